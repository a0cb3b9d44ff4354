"""What to ask next when NEI, INGEN or 0 came of a name that was nearly right, or sought in the wrong place."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING, Any

from softran.conversation.reasoner import Reasoner
from softran.conversation.trials import Judge
from softran.errors import Declined, Unread
from softran.lang import say
from softran.lexer import Lexer, Word
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["near_misses"]

_MOST = 3
_MOST_TRIED = 6


def near_misses(
    sentence: str, selection: Any, lexer: Lexer, speaker: Speaker, reasoner: Reasoner, machine: AnyMachine
) -> list[str]:
    """`selection` is the scan that found nothing. It is run once more, for names like the one that it asked for."""
    found: list[str] = []
    with suppress(Declined, Unread):
        questions = islice(_questions(sentence, lexer.words(sentence), selection, speaker, machine), _MOST_TRIED)
        found += islice(filter(Judge(lexer, reasoner).accepts, questions), _MOST)
    return found


def _questions(
    sentence: str, words: list[Word], selection: Any, speaker: Speaker, machine: AnyMachine
) -> Iterator[str]:
    _, table, scope, condition = selection
    conditions = condition[1] if condition[0] == "and" else [condition]
    if scope[0] == "keys":  # «Er rapport.pdf i bilder?»
        if condition[0] in ("under", "inside") and len(scope[1]) == 1:
            yield say("refusal.where_is", name=speaker.name(os.path.basename(scope[1][0])))
        return
    naming = next((part for part in conditions if part[:2] == ("cmp", "navn") and part[2] in ("eq", "glob")), None)
    word = naming and next((word for word in words if word.text == str(naming[3])), None)
    if not naming or not word:
        return
    rest = [part for part in conditions if part != naming]

    def names(where: Any, *tests: Any) -> list[str]:
        wanted = ("and", [("or", [("cmp", "navn", *test) for test in tests]), *rest])
        return [str(name) for (name,) in machine.scan([("select", table, where, wanted)], ("values", "navn"))]

    if naming[2] == "glob":
        others = _respelt_patterns(word.text, names(scope, ("iglob", word.text)))
    else:
        others = [speaker.name(name) for name in _alike(word.text, names, scope)]
    yield from (sentence[: word.start] + other + sentence[word.end :] for other in others)
    is_narrow = scope[0] == "inside" or (scope[0] == "under" and scope[1] != [machine.folder])
    if not others and is_narrow and naming[2] == "eq" and names("all", ("eq", word.text)):
        yield say("refusal.where_is", name=speaker.name(word.text))


def _alike(typed: str, names: Callable[..., list[str]], scope: Any) -> list[str]:
    """The same name in another case, then longer names that have it as a word (firefox-esr), then slips."""
    from difflib import SequenceMatcher

    lower = typed.lower()
    has_it = re.compile(rf"(?<![^\W_]){re.escape(lower)}(?![^\W\d_]{{2}})").search
    found = names(scope, ("near", typed), ("contains", typed))
    near = [
        name
        for name in found
        if name != typed and (has_it(name.lower()) or len(name) <= len(typed) + 1 or lower not in name.lower())
    ]
    return sorted(
        near, key=lambda name: (not has_it(name.lower()), -SequenceMatcher(a=lower, b=name.lower()).ratio(), name)
    )


def _respelt_patterns(pattern: str, names: list[str]) -> list[str]:
    """The pattern with its letters in the case that each of the names has."""
    pieces = re.split(r"([*?]+)", pattern)
    respelt = []
    for name in sorted(names)[:100]:
        found = (re.search(re.escape(piece), name, re.IGNORECASE) for piece in pieces)
        respelt.append("".join(match[0] if match else piece for piece, match in zip(pieces, found, strict=True)))
    return [other for other in dict.fromkeys(respelt) if other != pattern and other.isprintable()]
