"""The lemmatiser of Gavare and Hellberg, "Automatisk lemmatisering utan stamlexikon" (1979), in its improved form.

The forms are taken in alphabetical order. The first that is left opens a lemma, and others join it if they have the
same stem and a paradigm number in common with all that are already there. The more forms a list has, the surer that is.
For Bokmål the word list goes first, and the paradigms take the words that it does not know.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable

from softran.morphology.closed import function_words, irregular_lemma
from softran.morphology.lookup import listed_lemmas
from softran.morphology.paradigms import Paradigms, paradigms
from softran.morphology.spelling import normal

__all__ = ["lemmas"]

Reading = tuple[str, int]  # a stem or a form, and a set of paradigm numbers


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
    heads |= _by_rules(rest, language, table)
    return {word: heads[form] for word, form in forms.items()}


def _by_word_list(forms: set[str]) -> dict[str, str]:
    """A form that several lemmas share goes to the one that has most of the list's unshared forms."""
    heads, shared = {}, []
    for form in forms:
        candidates = listed_lemmas(form)
        if len(candidates) == 1:
            heads[form] = candidates[0]
        elif candidates:
            shared.append((form, candidates))
    support = Counter(heads.values())
    for form, candidates in shared:
        heads[form] = max(candidates, key=lambda lemma: lemma in support)
    return heads


def _by_rules(forms: set[str], language: str, table: Paradigms) -> dict[str, str]:
    plain = _without_s(forms, language, table)
    heads = {}
    for form in set(plain.values()):
        if lemma := irregular_lemma(form, language):
            heads[form] = lemma
    heads |= _by_paradigms(sorted(set(plain.values()).difference(heads)), table)
    return {form: heads[plain[form]] for form in forms}


def _without_s(forms: set[str], language: str, table: Paradigms) -> dict[str, str]:
    """Hellberg's treatment of the genitive and passive -s: it can follow any ending, so it is taken off first.

    He had the words whose stem ends in s marked by hand. Here the list shows them: "pris" keeps its s beside "prisen".
    """
    plain = {form: form for form in forms}
    ending_in_s = [form for form in forms if form.endswith("s") and len(form) > 2]
    stems = {stem for form in forms if "s" in form[-5:-1] for stem, _ in table.readings(form) if stem != form}
    for form in ending_in_s:
        if form not in stems and not table.keeps_s(form):
            plain[form] = form[:-1]
    return plain


def _by_paradigms(forms: list[str], table: Paradigms) -> dict[str, str]:
    readings = {form: table.readings(form) for form in forms}
    by_stem: dict[str, list[Reading]] = defaultdict(list)
    for form in forms:
        for stem, numbers in readings[form]:
            by_stem[stem].append((form, numbers))
    heads: dict[str, str] = {}
    for form in forms:
        if form in heads:
            continue
        stem, members, numbers = form, [form], 0
        for its_stem, its_numbers in readings[form]:
            if len(by_stem[its_stem]) > len(members):
                left = [relative for relative in by_stem[its_stem] if relative[0] not in heads]
                joined, common = _largest_lemma(its_numbers, left)
                if len(joined) > len(members):
                    stem, members, numbers = its_stem, joined, common
        stem, paradigm = (stem, table.lowest(numbers)) if numbers else table.alone(form)
        head = stem + paradigm.head_ending
        for member in members:
            heads[member] = head
    return heads


def _largest_lemma(numbers: int, relatives: list[Reading]) -> tuple[list[str], int]:
    """The most forms of one stem that have one of these paradigm numbers in common, and the numbers they share."""
    lemmas_so_far: dict[int, list[str]] = {numbers: []}
    for form, its_numbers in relatives:
        for common, members in list(lemmas_so_far.items()):
            narrowed = common & its_numbers
            if narrowed and len(members) >= len(lemmas_so_far.get(narrowed, ())):
                lemmas_so_far[narrowed] = [*members, form]
    common = max(lemmas_so_far, key=lambda common: (len(lemmas_so_far[common]), -(common & -common)))
    return lemmas_so_far[common], common
