"""The root lemmatiser of Fjeldvig and Golden, "Automatisk rotlemmatisering" (1983).

A root lemma is a key that a word shares with its inflections and derivations; it need not be a word. The rule with the
longest string that ends the word, and whose conditions hold, is carried out, and may ask for the word to be treated
again. With the word list the rules start from the word's lemma, and need not guess at its inflection.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from softran.morphology.closed import function_words, irregular_words, is_prefix
from softran.morphology.lookup import listed_lemmas
from softran.morphology.rulefile import read_sections
from softran.morphology.spelling import VOWELS, normal

__all__ = ["Rule", "Step", "explain", "forget", "root", "rule_use"]

_KEY_LENGTH = 3
_LONGEST_WORD = 100
_SYLLABLE = f"[{''.join(VOWELS)}]"
_has_vowel = re.compile(_SYLLABLE).search
_has_two_syllables = re.compile(f"{_SYLLABLE}.+{_SYLLABLE}").search


class Rule(NamedTuple):
    string: str
    type: str
    delete: int
    add: str
    again: bool
    conditions: frozenset[str] = frozenset()
    shortest: int = 2

    def __str__(self) -> str:
        becomes = self.string[: len(self.string) - self.delete] + self.add
        return f"{self.string} → {becomes}" if "whole" in self.conditions else f"-{self.string} → -{becomes}"


class Step(NamedTuple):
    rule: Rule | None  # None when the word list gave the lemma
    result: str


def root(word: str, *, rules_only: bool = False) -> str:
    """The key of the word's family: "bok" for bøkene. A function word's is in brackets, so "(men)" is not mene."""
    return _remembered(word, rules_only)


def explain(word: str, *, rules_only: bool = False) -> list[Step]:
    """The steps from the word to its root."""
    steps: list[Step] = []
    _root(word, rules_only, steps)
    return steps


def rule_use(words: Iterable[str], *, rules_only: bool = False) -> Counter[Rule]:
    """How often each rule is used on some words, which tells what rules earn their place."""
    return Counter(step.rule for word in words for step in explain(word, rules_only=rules_only) if step.rule)


def _root(word: str, rules_only: bool, steps: list[Step] | None = None) -> str:
    word = normal(word)
    if word in function_words("nb"):
        marked = f"({function_words('nb')[word]})"
        if steps is not None:
            steps.append(Step(Rule(word, "function", len(word), marked, False, frozenset({"whole"})), marked))
        return marked
    if len(word) > _LONGEST_WORD:
        return word
    lemmas = None if rules_only else listed_lemmas(word)
    if not lemmas:
        return _treated(word, _guessing_rules(), steps)
    if steps is not None and lemmas[0] != word:
        steps.append(Step(None, lemmas[0]))
    return _treated(lemmas[0], _sure_rules(), steps)


_remembered = lru_cache(maxsize=100_000)(_root)
forget = _remembered.cache_clear


def _treated(word: str, rules: "_Index", steps: list[Step] | None) -> str:
    untouched = True
    while True:
        for rule in rules[word[-_KEY_LENGTH:]]:
            if word.endswith(rule.string):
                result = word[: len(word) - rule.delete] + rule.add
                if len(result) < rule.shortest or not _has_vowel(result):
                    continue
                if not rule.conditions or _holds(rule, word, result, untouched):
                    break
        else:
            return word
        if steps is not None:
            steps.append(Step(rule, result))
        if not rule.again:
            return result
        # The genitive -s comes after all other endings, so a word is as good as untouched without it.
        word, untouched = result, untouched and word == result + "s"


def _holds(rule: Rule, word: str, result: str, untouched: bool) -> bool:
    conditions = rule.conditions
    return not (
        ("closed" in conditions and not untouched)
        or ("whole" in conditions and word != rule.string)
        or ("prefix" in conditions and not is_prefix(word.removesuffix(rule.string), "nb"))
        or ("long" in conditions and not _has_two_syllables(result))
    )


class _Index(dict[str, list[Rule]]):
    """For a word's last letters, the few rules that may fit, longest string first."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._by_end = defaultdict(list)
        for rule in rules:
            self._by_end[rule.string[-_KEY_LENGTH:]].append(rule)

    def __missing__(self, end: str) -> list[Rule]:
        fitting = [rule for at in range(len(end)) for rule in self._by_end.get(end[at:], ())]
        self[end] = sorted(fitting, key=lambda rule: -len(rule.string))
        return self[end]


@cache
def _guessing_rules() -> _Index:
    rules = [*_irregular_rules(), *_written_rules()]
    return _Index(rule._replace(conditions=rule.conditions - {"guess"}) for rule in rules)


@cache
def _sure_rules() -> _Index:
    return _Index(rule for rule in [*_irregular_rules(), *_written_rules()] if "guess" not in rule.conditions)


def _written_rules() -> Iterator[Rule]:
    for type_, rows in read_sections("roots.txt").items():
        for strings, delete, add, then, *conditions in rows:
            shortest = max((int(each) for each in conditions if each.isdigit()), default=2)
            named = frozenset(each for each in conditions if not each.isdigit())
            for string in strings.split(","):
                yield Rule(string, type_, int(delete), add.strip("-"), then == "again", named, shortest)


def _irregular_rules() -> Iterator[Rule]:
    """A rule for each irregular form, which puts the lemma in its place: -tok → -ta after a verb prefix."""
    lemmas = {word.lemma for word in irregular_words("nb")}
    for word in irregular_words("nb"):
        lemma, place = word.lemma, frozenset({word.place} - {"end"})
        is_short_verb = word.word_class == "VB" and not _has_two_syllables(lemma)
        forms = [form for form, _ in word.forms if is_short_verb or not form.startswith(lemma.removesuffix("e"))]
        if word.word_class == "VB":
            forms += [form + "e" for form, label in word.forms if label == "PERF" and form in forms]
            forms += [form[:-2] + "ne" for form in forms if form.endswith("et")]
        if is_short_verb:  # its vowel is not an ending
            yield Rule(lemma, "vowel", 0, "", False, place)
            forms += [lemma + "s", lemma + "ende"]
        for form in dict.fromkeys(forms):
            if form not in lemmas:
                yield Rule(form, "vowel", len(form), lemma, not is_short_verb, place | {"closed", "guess"})
