"""Lemmas written as lexicon entries, in the notation of Stålhane's "Leksikalsk analyse i Mjuke System" (1981)."""

from collections import defaultdict
from collections.abc import Iterator

from softran.morphology.inflection import Inflection

__all__ = ["entries"]


def entries(inflection: Inflection) -> Iterator[str]:
    """An entry for the stem and its endings, and one with out-info for each form that begins otherwise.

    BOK (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING)).
    BØKER (-(BOK SUBST UBEST-PL)).
    """
    stem = _stem(inflection)
    labels = defaultdict(list)
    for form, label in inflection.forms:
        labels[form].append(label)

    def rule(ending: str, out: str, form: str) -> str:
        meanings = " ".join(f"({out} {inflection.word_class} {label})" for label in labels[form])
        return f"({ending or '-'}{meanings})"

    if regular := [rule(form.removeprefix(stem), "-", form) for form in labels if form.startswith(stem)]:
        yield f"{stem} {' '.join(regular)}.".upper()
    for form in labels:
        if not form.startswith(stem):
            yield f"{form} {rule('', stem, form)}.".upper()


def _stem(inflection: Inflection) -> str:
    """Stålhane's stem is the head form, but for a verb the imperative."""
    return next((form for form, label in inflection.forms if label == "IMPT"), inflection.forms[0][0])
