"""Searching one line of text. What the system writes is in English, so a topic is sought by its English words too."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache

from softran import lang
from softran.machine.query.comparisons import as_text, fold

_WORD = re.compile(r"\w+")
_ENGLISH_ENDINGS = "(?:e?s|e?d|e|ing|ion|ions|er|ers|or|ors|ies|y)?"


def finder(operator: str, given: str) -> Callable[[str], bool] | None:
    if operator in ("contains", "ccontains"):
        letters = " ".join(given.split())
        return lambda text: letters in " ".join(as_text(text).split())
    if operator == "icontains":
        folded = " ".join(fold(given).split())
        return lambda text: folded in " ".join(fold(text).split())
    searching = lang.current().searching
    words = _WORD.findall(fold(given))
    if operator == "word":
        wanted = " ".join(["", *map(searching.descriptor, words), ""])
        return lambda text: wanted in " ".join(["", *map(searching.descriptor, _WORD.findall(fold(text))), ""])
    if operator == "about":
        topics = [_topic(word) for word in [word for word in words if not searching.is_noise(word)] or words]
        return lambda text: all(topic.search(fold(text)) for topic in topics)
    return None


def _topic(word: str) -> re.Pattern[str]:
    """The word itself or any of its translations, with the usual English endings."""
    language = lang.current()
    english = _glossary(language.code).get(language.searching.descriptor(word), [])
    stems = (re.escape(re.sub(r"(?<=...)(?:e?s|e|y)$", "", each)) for each in (word, *english))
    return re.compile(rf"\b(?:{'|'.join(stems)})s?{_ENGLISH_ENDINGS}\b")


@cache
def _glossary(code: str) -> dict[str, list[str]]:
    language = lang.current()
    path = language.lexicon / "english.tsv"
    found: dict[str, list[str]] = {}
    for line in path.read_text(encoding="utf-8").splitlines() if path.exists() else ():
        own, _, english = line.partition("#")[0].partition("\t")
        for word in own.split():
            found.setdefault(language.searching.descriptor(word), []).extend(english.split())
    return found
