"""What an engine knows before it is taught: the lexicon's tables, the schema, the verbs and the machine's script."""

from __future__ import annotations

from collections.abc import Set
from typing import TYPE_CHECKING, Any

from softran import lang
from softran.bridge import Raw, read_term, write_term
from softran.conversation.own_words import without
from softran.conversation.reasoner import Reasoner
from softran.conversation.snapshot import through_cache
from softran.lexer import Lexer

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["untaught", "yielded"]


def untaught(lexer: Lexer, machine: AnyMachine | None, script: str, own_words: Set[str]) -> Reasoner:
    """A new engine. Its machine does without the user's `own_words`."""
    reasoner = Reasoner([], machine)
    tables, schema = lexer.tables(), machine.schema() if machine else []

    def learn() -> Any:
        from softran.conversation.verbs import verb_frames

        reasoner.ask(("world", yielded(own_words, verb_frames(schema, script))))
        reasoner.ask(("world", [*tables, *without(own_words, schema)]))
        return reasoner.ask(("learn", [], yielded(own_words, script)))

    through_cache(reasoner, "world", learn, f"{lang.current().code} {tables} {schema} {script} {sorted(own_words)}")
    if machine:
        reasoner.ask(("world", [("start_folder", machine.folder), ("login", machine.me())]))
    return reasoner


def yielded(own_words: Set[str], terms: str) -> Raw:
    """The machine's triples or verbs, without those that have one of the user's own words."""
    return Raw(write_term(without(own_words, read_term(terms))) if own_words else terms)
