"""Word lists: the forms of nouns, adjectives, verbs and adverbs, with their lemmas. All is in lower case.

The functions of this module are those of the Bokmål list, which is Norsk Ordbank.

One memory-mapped trie holds three kinds of key. A word is stored as a change to the word it is found by ("2e": drop
two letters, add "e"), so that all words with one paradigm share the tail of their keys:

    biler<TAB>2 1 1<TAB>nnv    a form, its lemmas and their classes
    bil<LF>n0 0en 0er 0ene     a lemma, its class and its forms
    bil<CR>f212                a word, a role in compounds, and how many lemmas have it in that role
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from softran.paths import LEXICON

if TYPE_CHECKING:
    import marisa_trie

__all__ = ["FIRST", "WordList", "analyses", "forms", "is_word", "lemmas", "lemmas_of", "uses"]

FILE = LEXICON / "nb" / "morphology" / "ordbank.marisa"
FIRST = "first"

_CLASSES = {"n": "noun", "a": "adj", "v": "verb", "d": "adv"}
_ROLES = _CLASSES | {"f": FIRST}
_CODES = {role: code for code, role in _ROLES.items()}
_ZERO = ord("0")


class WordList:
    """The words of one file, which is opened on first use."""

    def __init__(self, file: Path) -> None:
        self._file = file

    def analyses(self, form: str) -> list[tuple[str, str]]:
        """Every (lemma, class) that the form can be: "noun" first, then "adj", "verb" and "adv", each likeliest first.

        A participle used as an adjective has its verb for lemma: "kastede" is ("kaste", "adj").
        """
        found = [(form[:keep] + add, pos) for keep, add, pos in _decoded(self._entry(form, "\t") or "")]
        return sorted(found, key=lambda analysis: list(_CODES).index(analysis[1]))

    def lemmas_of(self, form: str) -> list[str]:
        """The lemmas of a form, each once and the likeliest first."""
        found = []
        for keep, add in _distinct_changes(
            self._entry(form, "\t")
        ):  # the tools' innermost loop; a comprehension is slower
            found.append(form[:keep] + add)
        return found

    def forms(self, lemma: str, pos: str) -> list[str]:
        """Every form of a lemma in one class ("noun", "adj", "verb" or "adv"), the lemma itself first."""
        changes = self._entry(lemma, "\n" + _CODES[pos]) if pos in _CODES else None
        return [lemma[:keep] + add for keep, add in map(_decoded_change, (changes or "").split())]

    def lemmas(self) -> Iterator[tuple[str, str]]:
        """Every (lemma, class) in the list. It takes about a second."""
        for key in self._trie.iterkeys():
            lemma, found, entry = key.partition("\n")
            if found:
                yield lemma, _CLASSES[entry[0]]

    def is_word(self, form: str) -> bool:
        """True also for prepositions, pronouns, numerals and the like, which have no analyses."""
        return self._entry(form, "\t") is not None

    def uses(self, word: str, role: str) -> int:
        """How many lemmas have the word as their FIRST part, or as their last part in a class such as "noun"."""
        return int(self._entry(word, "\r" + _CODES[role]) or 0)

    def _entry(self, word: str, kind: str) -> str | None:
        """The rest of the word's one key of this kind."""
        if not word.isprintable():  # a control character would be read as part of the key, and a surrogate would raise
            return None
        prefix = word + kind
        keys = self._trie.keys(prefix)
        return keys[0][len(prefix) :] if keys else None

    @cached_property
    def _trie(self) -> "marisa_trie.Trie":
        import marisa_trie

        trie = marisa_trie.Trie()
        trie.mmap(str(self._file))
        return trie


_ORDBANK = WordList(FILE)
analyses = _ORDBANK.analyses
forms = _ORDBANK.forms
is_word = _ORDBANK.is_word
lemmas = _ORDBANK.lemmas
lemmas_of = _ORDBANK.lemmas_of
uses = _ORDBANK.uses


def keys_for(
    classes: Mapping[str, Mapping[str, set[str]]],
    small_words: set[str],
    counts: Mapping[tuple[str, str], int],
    likelihood: Callable[[str, str, str], float],
) -> Iterator[str]:
    """The trie's keys: the build scripts write what a WordList reads."""
    by_form: dict[str, list[tuple[str, str]]] = {word: [] for word in small_words}
    for pos, entries in classes.items():
        for lemma, its_forms in entries.items():
            ordered = sorted(its_forms, key=lambda form: (form != lemma, len(form), form))
            yield f"{lemma}\n{_CODES[pos]}" + " ".join(_change(lemma, form) for form in ordered)
            for form in ordered:
                by_form.setdefault(form, []).append((lemma, pos))
    for form, found in by_form.items():
        found.sort(key=lambda analysis: (-likelihood(form, *analysis), analysis))
        changes = " ".join(_change(form, lemma) for lemma, _ in found)
        yield f"{form}\t{changes}\t" + "".join(_CODES[pos] for _, pos in found)
    for (word, role), count in counts.items():
        yield f"{word}\r{_CODES[role]}{count}"


def shared_length(one: str, other: str) -> int:
    """How many letters two words begin alike."""
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _change(source: str, target: str) -> str:
    shared = shared_length(source, target)
    return chr(_ZERO + len(source) - shared) + target[shared:]


def _decoded_change(change: str) -> tuple[int | None, str]:
    """Where to cut a word, as the end of a slice, and what to add."""
    return _ZERO - ord(change[0]) or None, change[1:]


@cache
def _decoded(entry: str) -> list[tuple[int | None, str, str]]:
    changes, _, codes = entry.partition("\t")
    return [(*_decoded_change(change), _CLASSES[code]) for change, code in zip(changes.split(), codes, strict=True)]


@cache
def _distinct_changes(entry: str | None) -> list[tuple[int | None, str]]:
    return list(dict.fromkeys((keep, add) for keep, add, _ in _decoded(entry or "")))
