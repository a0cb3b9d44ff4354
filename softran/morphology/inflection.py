"""The word class and the whole paradigm of a lemma, from its head form and the forms that a text has of it."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from softran.morphology import wordlist
from softran.morphology.closed import LABELS, function_words, irregular_words
from softran.morphology.lookup import listed_part
from softran.morphology.paradigms import paradigms
from softran.morphology.spelling import VOWELS

__all__ = ["Inflection", "inflections"]

_CLASSES = {"noun": "SUBST", "adj": "ADJ", "verb": "VB"}


class Inflection(NamedTuple):
    word_class: str  # SUBST, ADJ or VB
    number: int | None  # of the paradigm; an irregular word has none
    forms: list[tuple[str, str]]  # (form, label), the head form first

    def covers(self, forms: Collection[str]) -> set[str]:
        own = {form for form, _ in self.forms}
        return {form for form in forms if form in own or form.removesuffix("s") in own}


def inflections(
    head: str, forms: Collection[str], language: str = "nb", rules_only: bool = False, word_class: str | None = None
) -> list[Inflection]:
    """The inflection that explains most of the forms, and then those of other classes that explain the rest.

    "stemme" is a noun beside "stemmen", and also a verb beside "stemte". A function word or an adverb has none.
    """
    if word_class is None and head in function_words(language):
        return []
    candidates = [*_irregular(head, language), *_regular(head, language)]
    if word_class:
        candidates = [each for each in candidates if each.word_class == word_class]
        candidates = candidates or [Inflection(word_class, None, [(head, LABELS[word_class][0])])]
    if language == "nb" and not rules_only and (listed := _listed_forms(head)) is not None:
        candidates = _narrowed(candidates, listed, forms) or (candidates if word_class else [])
    chosen: list[Inflection] = []
    left = set(forms)
    while candidates:
        best = max(candidates, key=lambda each: len(each.covers(left)))
        if chosen and not best.covers(left):
            break
        chosen.append(best)
        left -= best.covers(left)
        candidates = [each for each in candidates if each.word_class != best.word_class]
    return chosen


def _irregular(head: str, language: str) -> Iterator[Inflection]:
    for word in irregular_words(language):
        start = head.removesuffix(word.lemma)
        if head.endswith(word.lemma) and word.may_follow(start, language):
            forms = word.forms + ([(_imperative(word.lemma), "IMPT")] if word.word_class == "VB" else [])
            yield Inflection(word.word_class, None, [(start + form, label) for form, label in forms])


def _imperative(infinitive: str) -> str:
    """Finne gives finn and komme kom, but ta stays ta."""
    stem = infinitive[:-1]
    return stem.replace("mm", "m") if VOWELS.intersection(stem) else infinitive


def _regular(head: str, language: str) -> Iterator[Inflection]:
    """By each paradigm that can have this head form, first the one that its last letters suggest."""
    table = paradigms(language)
    _, suggested = table.alone(head)
    for paradigm in sorted(table.numbered.values(), key=lambda each: (each is not suggested, each.number)):
        stem = head.removesuffix(paradigm.head_ending)
        if head.endswith(paradigm.head_ending) and paradigm.fits(stem):
            forms = [(stem + ending, label) for ending, label in paradigm.endings]
            yield Inflection(paradigm.word_class, paradigm.number, forms)


def _listed_forms(head: str) -> dict[str, set[str]] | None:
    """The word list's forms of a lemma in each class, the commonest class first; None if it does not have the lemma."""
    last = listed_part(head)
    classes = [pos for lemma, pos in wordlist.analyses(last) if lemma == last]
    if not classes:
        return None
    classes.sort(key=lambda pos: -wordlist.uses(last, pos))
    start = head.removesuffix(last)
    return {_CLASSES[pos]: {start + form for form in wordlist.forms(last, pos)} for pos in classes if pos in _CLASSES}


def _narrowed(candidates: list[Inflection], listed: dict[str, set[str]], seen: Collection[str]) -> list[Inflection]:
    """For each listed class the candidate that fits the text and the list best, with only the forms that they have."""

    def fit(candidate: Inflection) -> tuple[int, int, int]:
        wanted = listed[candidate.word_class]
        unwanted = {form for form, _ in candidate.forms} - wanted
        return len(candidate.covers(seen)), len(candidate.covers(wanted)), -len(unwanted)

    narrowed = []
    for word_class, forms in listed.items():
        if best := max((each for each in candidates if each.word_class == word_class), key=fit, default=None):
            real = forms.union(seen, best.forms[0][:1])
            narrowed.append(best._replace(forms=[(form, label) for form, label in best.forms if form in real]))
    return narrowed
