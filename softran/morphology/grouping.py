"""The lemmatiser of Gavare and Hellberg, "Automatisk lemmatisering utan stamlexikon" (1979), in its improved form.

The forms are taken in alphabetical order. The first that is left opens a lemma, and others join it if they have the
same stem and a paradigm number in common with all that are already there. The more forms a list has, the surer that is.
For Bokmål the word list goes first, and the paradigms take the words that it does not know.
"""

from collections.abc import Container, Iterable
from functools import reduce
from itertools import pairwise
from operator import or_

from softran.morphology.closed import function_words, irregular_lemma
from softran.morphology.lookup import listed_lemmas
from softran.morphology.paradigms import Paradigms, paradigms
from softran.morphology.spelling import normal

__all__ = ["lemmas"]

_COMMON_ENDINGS = ("e", "en", "er", "et")
_AFTER_OWN_S = (*_COMMON_ENDINGS, "a", "ar", "ene")

Relative = tuple[str, int]  # a form, and the paradigm numbers of its ending


def lemmas(words: Iterable[str], *, language: str = "nb", rules_only: bool = False) -> dict[str, str]:
    """The head form, in lower case, of each word in a list: {"Bilene": "bil"}. The language is "nb" or "sv"."""
    if isinstance(words, str):
        raise TypeError("lemmas() takes a list of words, not one string")
    table = paradigms(language)
    forms = {word: normal(word) for word in dict.fromkeys(words)}
    closed = function_words(language)
    heads = {form: closed[form] for form in closed.keys() & forms.values()}
    rest = set(forms.values()).difference(heads)
    if language == "nb" and not rules_only:
        heads |= _by_word_list(rest)
        rest.difference_update(heads)
    for form, head in _by_rules(rest, language, table).items():
        heads.setdefault(form, head)
    return {word: heads[form] for word, form in forms.items()}


def _by_word_list(forms: set[str]) -> dict[str, str]:
    """The forms that leave no doubt are settled first, and then speak for their lemmas where a form has several."""
    heads, doubtful = {}, []
    for form in forms:
        candidates = listed_lemmas(form)
        if len(candidates) == 1:
            heads[form] = candidates[0]
        elif form in candidates and not form.endswith(_COMMON_ENDINGS) and not irregular_lemma(form, "nb"):
            heads[form] = form  # "lag" is far more often a noun than the imperative of lage
        elif candidates:
            doubtful.append((form, candidates))
    attested = set(heads.values())
    for form, candidates in doubtful:
        if form.endswith("er") and form[:-1] in attested and form[:-1] in candidates:
            heads[form] = form[:-1]  # "håper" is more often a present tense than a plural
        else:
            heads[form] = next(filter(attested.__contains__, candidates), candidates[0])
    return heads


def _by_rules(forms: set[str], language: str, table: Paradigms) -> dict[str, str]:
    without_s = _without_s(forms, table)
    plain = forms.difference(without_s).union(without_s.values())
    heads = {form: lemma for form in plain if (lemma := irregular_lemma(form, language))}
    heads |= _by_paradigms(sorted(plain.difference(heads)), table)
    return heads | {form: heads[rest] for form, rest in without_s.items()}


def _without_s(forms: set[str], table: Paradigms) -> dict[str, str]:
    """Hellberg's treatment of the genitive and passive -s: it can follow any ending, so it is taken off first.

    He had stems in s marked beforehand. Here the list shows them: "dans" keeps its s beside "dansen".
    """
    return {
        form: form[:-1]
        for form in forms
        if len(form) > 2 and form[-1] == "s" and not table.keeps_s(form)
        if not any(form + ending in forms for ending in _AFTER_OWN_S)
    }


def _by_paradigms(forms: list[str], table: Paradigms) -> dict[str, str]:
    """The forms are sorted, so those with one stem stand together, and a lemma is finished where its stem ends."""
    heads: dict[str, str] = {}
    for at, (form, neighbour) in enumerate(pairwise([*forms, ""])):
        if form in heads:
            continue
        head = ""
        members: list[str] = []
        for stem, numbers in table.shared_stems(form, neighbour):
            joining, common = _largest_lemma(numbers, _relatives(forms, at, stem, heads, table))
            if len(joining) > len(members):
                head, members = stem + table.lowest(common).head_ending, joining
        if not members:
            stem, paradigm = table.alone(form)
            head = stem + paradigm.head_ending
        heads[form] = head
        for member in members:
            heads[member] = head
    return heads


def _relatives(forms: list[str], at: int, stem: str, taken: Container[str], table: Paradigms) -> list[Relative]:
    """The later forms that are this stem and an ending."""
    found = []
    for later in range(at + 1, len(forms)):
        form = forms[later]
        if not form.startswith(stem):
            break
        if (numbers := table.gamma.get(form[len(stem) :])) and form not in taken:
            found.append((form, numbers))
    return found


def _largest_lemma(numbers: int, relatives: list[Relative]) -> tuple[list[str], int]:
    """The most relatives that have one of these paradigm numbers in common, and the lowest such number."""
    numbers &= reduce(or_, [its_numbers for _, its_numbers in relatives], 0)
    best: tuple[list[str], int] = [], 0
    while numbers and len(best[0]) < len(relatives):
        lowest = numbers & -numbers
        members = [form for form, its_numbers in relatives if its_numbers & lowest]
        if len(members) > len(best[0]):
            best = members, lowest
        numbers -= lowest
    return best
