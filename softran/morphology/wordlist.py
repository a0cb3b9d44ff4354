"""Norsk Ordbank: the forms of Bokmål nouns, adjectives, verbs and adverbs, with their lemmas. All is in lower case.

One memory-mapped trie holds both directions. A word is stored as a change to the word it is found by ("2e": drop two
letters, add "e"), so that all words with one paradigm share the tail of their keys:

    bilene<TAB>n3           a form, its class and its lemma
    bil<LF>n0 0en 0ene 0er  a lemma, its class and its forms
"""

from collections.abc import Iterable
from functools import cache
from os.path import commonprefix

import marisa_trie

from softran.paths import LEXICON

__all__ = ["analyses", "forms", "is_word"]

FILE = LEXICON / "morphology" / "ordbank.marisa"

_CLASSES = {"n": "noun", "a": "adj", "v": "verb", "d": "adv"}
_CODES = {pos: code for code, pos in _CLASSES.items()}
_RANK = {pos: rank for rank, pos in enumerate(_CODES)}
_ZERO = ord("0")


def analyses(form: str) -> list[tuple[str, str]]:
    """Every (lemma, class) that the form can be: nouns, then "adj", "verb" and "adv", shortest lemma first."""
    found = [(_changed(form, entry[1:]), _CLASSES[entry[0]]) for entry in _entries(form + "\t")]
    if len(found) > 1:
        found.sort(key=lambda analysis: (_RANK[analysis[1]], len(analysis[0]), analysis[0]))
    return found


def forms(lemma: str, pos: str) -> list[str]:
    """Every form of a lemma in one class ("noun", "adj", "verb" or "adv"), the lemma itself first."""
    if pos not in _CODES:
        return []
    return [_changed(lemma, change) for entry in _entries(f"{lemma}\n{_CODES[pos]}") for change in entry.split()]


def is_word(form: str) -> bool:
    return bool(_entries(form + "\t"))


def keys_for(lemma: str, pos: str, its_forms: Iterable[str]) -> list[str]:
    """The trie's keys for one lemma; scripts/build-wordlist writes what the functions above read."""
    code = _CODES[pos]
    ordered = sorted(its_forms, key=lambda form: (form != lemma, len(form), form))
    by_lemma = f"{lemma}\n{code}" + " ".join(_change(lemma, form) for form in ordered)
    return [by_lemma, *(f"{form}\t{code}{_change(form, lemma)}" for form in ordered)]


def _change(source: str, target: str) -> str:
    shared = len(commonprefix([source, target]))
    return chr(_ZERO + len(source) - shared) + target[shared:]


def _changed(source: str, change: str) -> str:
    return source[: len(source) - (ord(change[0]) - _ZERO)] + change[1:]


def _entries(prefix: str) -> list[str]:
    if "\0" in prefix:  # the trie would read no further
        return []
    try:
        return [key[len(prefix) :] for key in _trie().keys(prefix)]
    except UnicodeEncodeError:  # from a file name that is not UTF-8
        return []


@cache
def _trie() -> marisa_trie.Trie:
    trie = marisa_trie.Trie()
    trie.mmap(str(FILE))
    return trie
