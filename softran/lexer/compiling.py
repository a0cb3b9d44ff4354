"""Turns lexicon entries into the plain data that is cached: trees, bit vectors, forms and tables."""

import marshal
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from softran.lexer import notation, spelling, trees
from softran.lexer.notation import Entry, Rule

__all__ = ["compile_lexicon"]

_TABLE_CLASSES = ("skala", "enhet", "mål", "trekk")


def compile_lexicon(paths: Sequence[Path]) -> bytes:
    """Each part is packed by itself, so that a sentence pays only for the parts that it needs."""
    entries = notation.read(paths)
    words = dict.fromkeys(word for entry in entries for word, _ in _words(entry) if word.replace("-", "").isalpha())
    parts = {
        "trees": trees.plant(_stems(entries)),
        "phrases": _phrases(entries),
        "idioms": list(dict.fromkeys(entry.spelling for entry in entries if _is_idiom(entry))),
        "forms": _forms(entries),
        "spelling": spelling.index(words),
        "tables": list(dict.fromkeys(row for entry in entries for row in _table_rows(entry))),
    }
    return marshal.dumps({name: marshal.dumps(part) for name, part in parts.items()})  # type: ignore[arg-type]


def _words(entry: Entry) -> Iterator[tuple[str, Rule]]:
    """Every written form of an entry."""
    for paradigm in entry.paradigms:
        for rule in paradigm:
            if rule.word_class not in _TABLE_CLASSES:
                kept = len(entry.spelling) - rule.ending.count("<")
                yield entry.spelling[:kept] + rule.ending.lstrip("<"), rule


def _stems(entries: list[Entry]) -> dict[str, trees.Inflections]:
    """An ending that drops letters hangs on a shorter stem, as if that had been an entry with out-info."""
    stems: dict[str, trees.Inflections] = {}
    endings_of = cache(_endings)
    for entry in entries:
        for paradigm in entry.paradigms:
            for dropped, endings in endings_of(paradigm).items():
                stem = entry.spelling[: len(entry.spelling) - dropped]
                stems.setdefault(stem, []).append((entry.stem, endings))
    return stems


def _endings(paradigm: tuple[Rule, ...]) -> dict[int, trees.Endings]:
    by_dropped: dict[int, trees.Endings] = {}
    for rule in paradigm:
        if rule.word_class not in _TABLE_CLASSES:
            endings = by_dropped.setdefault(rule.ending.count("<"), {})
            ending = rule.ending.lstrip("<")
            endings[ending] = (*endings.get(ending, ()), (rule.out, rule.word_class, rule.form))
    return by_dropped


def _phrases(entries: list[Entry]) -> list[str]:
    """The entries of several words, longest first."""
    phrases = dict.fromkeys(entry.spelling for entry in entries if " " in entry.spelling)
    return sorted(phrases, key=lambda phrase: -phrase.count(" "))


def _is_idiom(entry: Entry) -> bool:
    return "+" in entry.spelling and all(part.isalpha() for part in entry.spelling.split("+"))


def _forms(entries: list[Entry]) -> dict[str, str]:
    """For "stem<TAB>class": its own forms, as lines of "form<TAB>word" with the preferred spelling first.

    A stem's own entry gives them. Other entries that lead to it add only the forms that it lacks, which tells the
    irregular (BØKER) from the synonym (KATALOG).
    """
    forms: dict[tuple[str, str], list[tuple[str, str]]] = {}
    for entry in entries:
        for word, rule in _words(entry):
            if (rule.out or entry.stem) == entry.spelling:
                forms.setdefault((entry.spelling, rule.word_class), []).append((rule.form, word))
    for entry in entries:
        for word, rule in _words(entry):
            known = forms.setdefault((rule.out or entry.stem, rule.word_class), [])
            if all(form != rule.form for form, _ in known):
                known.append((rule.form, word))
    return {"\t".join(key): "\n".join(map("\t".join, dict.fromkeys(pairs))) for key, pairs in forms.items()}


def _table_rows(entry: Entry) -> Iterator[tuple[Any, ...]]:
    for paradigm in entry.paradigms:
        for rule in paradigm:
            if rule.word_class == "skala":
                yield "scale", entry.stem, rule.out, rule.form
            elif rule.word_class == "enhet":
                yield "unit", entry.stem, rule.out, _factor(rule.form)
            elif rule.word_class == "mål":
                yield "measure", entry.stem, rule.out
            elif rule.word_class == "trekk":
                yield "mark", entry.stem, rule.form, rule.out


def _factor(text: str) -> int | float:
    return float(text) if "." in text else int(text)
