"""Applies the verb table, which turns sentences with everyday verbs into verb-free ones."""

import marshal
import sys
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from softran.cache import cached
from softran.lexer.matching import Match, Matcher, Pattern, Token, token
from softran.lexer.word import Word

__all__ = ["VerbTable"]

_BEAM = 24  # rewritings kept between one rule and the next
_WAYS = 3  # places where one rule is tried by itself
_STEPS = 40_000


class _Rule(NamedTuple):
    needs: list[frozenset[str]]  # a sentence must have a key of each set, and the first is the rarest
    pattern: Pattern
    replacement: list[str]
    always: bool  # taken wherever it fits, and never left


class _Draft(NamedTuple):
    tokens: list[Token]
    keys: frozenset[str]
    foreign: int  # words that the grammar will not know


class VerbTable:
    """The rules run once each, in order. Most may be taken or left, since «eier» may as well be a noun."""

    def __init__(self, path: Path, lex: Callable[[str], list[Word]]) -> None:
        def build() -> bytes:
            from softran.lexer.patterns import compile_table

            return compile_table(path)

        table = cached("verbs", [path, Path(__file__).with_name("patterns.py")], build, salt=sys.version)
        self._foreign: frozenset[str]
        self._native: frozenset[str]
        self._foreign, self._native, rules, changing = marshal.loads(table)
        self._rules = [_Rule(*rule) for rule in rules]
        self._changing = [_Rule(*rule) for rule in changing]
        self._lex = lex

    def variants(self, words: list[Word]) -> list[list[Word]]:
        """The sentence and its rewritings with the fewest foreign words left, in the order of the rules that made them.

        The sentence as typed comes first, unless a rule that is always taken has changed it: then it comes second.
        """
        original = self._draft([token(word) for word in words])
        drafts = [original]
        keys = original.keys
        matcher = Matcher(_STEPS)
        for rule in self._rules:
            if not rule.needs or not rule.needs[0].isdisjoint(keys):
                drafts = self._step(rule, drafts, matcher)
                keys = keys.union(*(draft.keys for draft in drafts))
        best = [draft for draft in drafts if draft.foreign == drafts[0].foreign and draft is not original]
        found = [[each.word for each in draft.tokens] for draft in best]
        found.insert(0 if any(draft is original for draft in drafts) else 1, words)
        return found

    def _step(self, rule: _Rule, drafts: list[_Draft], matcher: Matcher) -> list[_Draft]:
        """The drafts after one more rule, best first."""
        kept, added = [], []
        for draft in drafts:
            results = [self._draft(tokens) for tokens in self._applied(rule, draft, matcher) if _has_words(tokens)]
            kept += results[:1] if rule.always and results else [draft]
            added += [] if rule.always else results
        if kept == drafts and not added:
            return drafts
        distinct: dict[object, _Draft] = {}
        for draft in kept + added:
            distinct.setdefault(tuple((each.word.text, each.keys) for each in draft.tokens), draft)
        return sorted(distinct.values(), key=lambda draft: draft.foreign)[:_BEAM]

    def changing(self, words: list[Word]) -> Word | None:
        tokens = [token(word)._replace(slips=frozenset()) for word in words]
        draft, matcher = self._draft(tokens), Matcher(_STEPS)
        for rule in self._changing:
            for match in _matches(rule, draft, matcher):
                return words[match.variables[rule.replacement[0]][0] if rule.replacement else match.start]
        return None

    def _draft(self, tokens: list[Token]) -> _Draft:
        keys = frozenset().union(*(each.keys | each.slips for each in tokens))
        foreign = sum(
            bool(each.slips) or (not self._foreign.isdisjoint(each.keys) and self._native.isdisjoint(each.keys))
            for each in tokens
        )
        return _Draft(tokens, keys, foreign)

    def _applied(self, rule: _Rule, draft: _Draft, matcher: Matcher) -> Iterator[list[Token]]:
        """The rule applied wherever it fits, and then at each of the first few places alone."""
        found = [
            (match, new)
            for match in islice(_matches(rule, draft, matcher), len(draft.tokens))
            if (new := self._replacement(rule, match, draft.tokens)) is not None
        ]
        apart = found[:1]
        for match, new in found:
            if match.start >= apart[-1][0].end:
                apart.append((match, new))
        for changes in ([apart] if len(apart) > 1 else []) + [[change] for change in found[:_WAYS]]:
            tokens = list(draft.tokens)
            for match, new in reversed(changes):
                tokens[match.start : match.end] = new
            yield tokens

    def _replacement(self, rule: _Rule, match: Match, tokens: list[Token]) -> list[Token] | None:
        """New words stand where the replaced ones stood. The first of them answers for a slip among those."""
        kept = {at for name in rule.replacement if name in match.variables for at in range(*match.variables[name])}
        gone = [tokens[at] for at in range(match.start, match.end) if at not in kept] or [tokens[match.start]]
        slips = [slip for each in gone if each.slips and (slip := _slip(each, rule.pattern))]
        result = []
        for item in rule.replacement:
            if len(item) == 1 and item.isupper():
                result += tokens[slice(*match.variables.get(item, (0, 0)))]
                continue
            for word in self._lex(item.replace("_", " ")):
                new = token(word._replace(start=gone[0].word.start, end=gone[-1].word.end))
                result.append(_blamed(new, slips.pop()) if slips else new)
        return None if slips else result


def _matches(rule: _Rule, draft: _Draft, matcher: Matcher) -> Iterator[Match]:
    if all(not needed.isdisjoint(draft.keys) for needed in rule.needs):
        yield from matcher.matches(rule.pattern, draft.tokens)


def _slip(each: Token, pattern: Pattern) -> Word | None:
    """The word with only the correction that the pattern took it for, if it was taken for one."""
    wanted = set(_keys_in(pattern))
    if wanted.isdisjoint(each.slips):
        return None
    readings = [
        reading
        for reading in each.word.readings
        if reading.is_correction and wanted & {f"~{reading.stem}", f"~{reading.stem}:{reading.form}", reading.source[1]}
    ]
    return each.word._replace(readings=tuple(readings[:1]))


def _keys_in(pattern: Pattern) -> Iterator[str]:
    for node in pattern:
        if node[0] == "word":
            yield from node[1]
        elif node[0] == "choice":
            for choice in node[1]:
                yield from _keys_in(choice)


def _blamed(new: Token, slip: Word) -> Token:
    """No correction is hidden: the new word shows the typed text, and its readings are corrections."""
    readings = tuple(reading._replace(source=slip.readings[0].source) for reading in new.word.readings)
    return new._replace(word=slip._replace(shape="lower", readings=readings))


def _has_words(tokens: list[Token]) -> bool:
    return any(each.word.shape != "sign" for each in tokens)
