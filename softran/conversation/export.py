"""Stored knowledge as a script that `teach` reads back.

A statement was understood in the light of those before it. If one of those is gone, or a file that it names, it may now
be refused or read otherwise. So the script is first rehearsed on a system that knows nothing.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from softran import lang
from softran.bridge import read_term
from softran.conversation.knowledge import Knowledge
from softran.conversation.languages import Languages
from softran.conversation.requests import sentence_request
from softran.conversation.responder import Responder
from softran.lexer import sentences
from softran.store import Statement, Store

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["Script", "script"]

_ASSUMPTIONS = (("antatt", "er?"), ("antatt", "har?"))
_DECLARATIONS = ("er?", "har?", "slag", *_ASSUMPTIONS)
_ALWAYS_REHEARSED = 2000  # a longer script is trusted if nothing that it rests on can be gone


class Script(NamedTuple):
    """Statements in the order to teach them, and those that cannot be taught now."""

    sentences: list[str]
    left_out: list[str]


def script(store: Store, machine: AnyMachine | None, lexicons: Sequence[Path]) -> Script:
    statements = [each for each in store.statements() if not _is_assumed(each)]
    names_the_machines = any("'the'(" in part for each in statements for triple in each.triples for part in triple)
    if len(statements) > _ALWAYS_REHEARSED and not store.revision().removals and not names_the_machines:
        return Script([statement.sentence for statement in statements], [])
    with closing(_Rehearsal(Languages(machine=bool(machine), extra=lexicons), machine)) as rehearsal:
        while True:  # what supports a statement may have been taught after it
            refused = [statement for statement in statements if not rehearsal.learns(statement)]
            if len(refused) in (0, len(statements)):
                return Script(rehearsal.sentences(), [statement.sentence for statement in refused])
            statements = refused


class _Rehearsal:
    def __init__(self, languages: Languages, machine: AnyMachine | None) -> None:
        self._languages = languages
        self._knowledge = Knowledge(Store(None), languages, machine)
        self._responder = Responder(languages, self._knowledge, machine)
        self._script: list[str] = []
        self._learnt: set[tuple[str, str, str]] = set()

    def learns(self, statement: Statement) -> bool:
        """Teach a wording that means what the statement meant, if there is one."""
        with lang.speaking(self._knowledge.language_of(statement), keep_messages=True):
            return self._learns(statement)

    def _learns(self, statement: Statement) -> bool:
        triples = self._knowledge.triples(statement)
        wordings = [statement.sentence, _with_quoted_names(statement.sentence, triples)]
        if _only_declares(statement) and statement.triples and self._learnt.issuperset(statement.triples):
            return True
        if not _only_declares(statement):
            wordings.append(statement.typed)
        for wording in dict.fromkeys(wordings):
            result = self._tried(wording)
            while result[0] == "refused" and self._declares_for(wording):
                result = self._tried(wording)
            if result[0] == "learned" and _says_the_same(triples, *result[1:]) and _is_one_sentence(wording):
                return self._teach(wording)
        return False

    def sentences(self) -> list[str]:
        return self._script

    def close(self) -> None:
        self._knowledge.reset()
        self._knowledge.store.close()

    def _tried(self, wording: str) -> Any:
        lexer = self._languages.lexer
        return self._knowledge.current().ask(sentence_request("teach", lexer, lexer.words(wording)))[1]

    def _declares_for(self, wording: str) -> bool:
        """Say ja to the declaration that a user would have been offered."""
        offer = self._responder.reply("teach", wording).offer
        return offer is not None and offer not in self._script and self._teach(offer)

    def _teach(self, wording: str) -> bool:
        known = self._knowledge.store.revision().statements
        if self._responder.reply("teach", wording).answer.kind != "ok":
            return False
        added = self._knowledge.statements(range(known + 1, self._knowledge.store.revision().statements + 1))
        self._learnt.update(triple for each in added for triple in each.triples)
        self._script.append(wording)
        return True


def _is_one_sentence(wording: str) -> bool:
    """Also to the reader of a script, which looks for the end of each sentence."""
    return [sentence for _, sentence in sentences(f"{wording}\n{wording}", wrapped=True)] == [wording, wording]


def _is_assumed(statement: Statement) -> bool:
    """Softran declared it by itself, and will again."""
    return bool(statement.triples) and all(relation.startswith("'antatt'(") for _, relation, _ in statement.triples)


def _only_declares(statement: Statement) -> bool:
    return all(read_term(relation) in _DECLARATIONS for _, relation, _ in statement.triples)


def _says_the_same(triples: list[Any], lessons: list[Any], replaced: list[int], _again: list[int]) -> bool:
    """Declarations aside, which depend on what is known. With no lessons, it follows from what is known already."""
    now = [triple[1:] for lesson in lessons for triple in lesson[3]]
    return not replaced and (not _claims(now) or _claims(now) == _claims(triples))


def _claims(triples: Iterable[Any]) -> list[Any]:
    return [_plain(triple) for triple in triples if triple[1] not in _DECLARATIONS]


def _plain(term: Any) -> Any:
    """Without the spelling of names and the kind of words, which the first statement to use them decides."""
    match term:
        case ("name", key, _):
            return ("name", key)
        case ("class" | "property" | "attribute", word):
            return word
        case tuple() | list():
            return [_plain(part) for part in term]
    return term


def _with_quoted_names(sentence: str, triples: list[Any]) -> str:
    """«Sult» is a name even to a system that has never heard of the book."""
    names = sorted(set(_names(triples)), key=len, reverse=True)
    pattern = "|".join(["«[^»]*»", '"[^"]*"', *(rf"(?<!\w){re.escape(name)}(?!\w)" for name in names)])
    return re.sub(pattern, lambda found: found[0] if found[0][0] in '«"' else f"«{found[0]}»", sentence)


def _names(term: Any) -> Iterator[str]:
    match term:
        case ("name", key, str(text)) if key != "jeg":
            yield text
        case tuple() | list():
            for part in term:
                yield from _names(part)
