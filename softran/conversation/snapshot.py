"""Large knowledge is learnt from its triples once, and after that read back from the cache."""

from contextlib import suppress
from tempfile import NamedTemporaryFile
from typing import Any

from softran.bridge import BridgeError, Raw
from softran.cache import cached, discard
from softran.conversation.reasoner import Reasoner
from softran.paths import LEXICON, PROLOG

__all__ = ["learn_through_cache"]


class _Damaged(Exception):
    """Keeps a half-learnt net out of the cache."""


def learn_through_cache(reasoner: Reasoner, script: str, triples: str) -> Any:
    """Give an engine that knows only the machine's script all the triples. Returns what `learn` would."""
    outcome = None

    def learn() -> Any:
        return reasoner.ask(("learn", [], Raw(triples)))

    with suppress(_Damaged, OSError, BridgeError), NamedTemporaryFile() as file:  # a full disk only costs time

        def saved() -> bytes:
            nonlocal outcome
            if (outcome := learn()) == "damaged":
                raise _Damaged
            discard("net")  # an older one may hold what has since been forgotten
            reasoner.ask(("save", file.name))
            return file.read()

        salt = f"{reasoner.ask('version')} {script} {triples}"
        net = cached("net", [PROLOG, LEXICON], saved, salt)
        if outcome is None:
            file.write(net)
            file.flush()
            outcome = reasoner.ask(("restore", file.name))
    return learn() if outcome is None else outcome
