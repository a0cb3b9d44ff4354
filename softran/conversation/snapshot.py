"""What takes long to learn is learnt once, and after that read back from the cache."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from softran.bridge import BridgeError, Raw
from softran.bridge.state import program_version
from softran.cache import cached, discard
from softran.conversation.reasoner import Reasoner
from softran.paths import LEXICON

__all__ = ["learn_through_cache", "through_cache"]


class _Damaged(Exception):
    """Keeps a half-learnt net out of the cache."""


def learn_through_cache(reasoner: Reasoner, script: str, triples: str) -> Any:
    """Give an engine that knows only the machine's script all the triples. Returns what `learn` would."""

    def learn() -> Any:
        discard("net")  # an older one may hold what has since been forgotten
        return reasoner.ask(("learn", [], Raw(triples)))

    return through_cache(reasoner, "net", learn, f"{script} {triples}")


def through_cache(reasoner: Reasoner, part: str, learn: Callable[[], Any], salt: str) -> Any:
    """Do as `learn` does to a part of what the engine knows, "world" or "net". The salt tells what it learns."""
    outcome = None
    with suppress(_Damaged, OSError, BridgeError), NamedTemporaryFile() as file:  # a full disk only costs time

        def saved() -> bytes:
            nonlocal outcome
            if (outcome := learn()) == "damaged":
                raise _Damaged
            reasoner.ask(("save", part, file.name))
            return file.read()

        versions = f"{reasoner.ask('version')} {program_version()}"
        facts = cached(part, [LEXICON, Path(__file__).parent], saved, f"{versions} {salt}")
        if outcome is None:
            file.write(facts)
            file.flush()
            outcome = reasoner.ask(("restore", part, file.name))
    return learn() if outcome is None else outcome
