"""One conversation's Prolog engine."""

import itertools
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Self

from softran.bridge.errors import BridgeError
from softran.bridge.terms import Term
from softran.errors import PrologMissing
from softran.paths import PROLOG

__all__ = ["Engine", "warm_up"]

_PROGRAM = PROLOG / "softran.pl"
_numbers = itertools.count(1)
_abandoned: list[int] = []  # engines that were dropped without close()


def warm_up(modules: Sequence[str]) -> None:
    """Start Prolog ahead of the first engine, and import the modules meanwhile."""
    from softran.bridge.runtime import running

    with suppress(PrologMissing):  # the first engine says so
        running(_PROGRAM, modules)


class Engine:
    """A Prolog goal that is resumed by each `send`, and runs until it calls engine_yield/1.

    Its thread_local predicates are its own, so engines share no knowledge. Any thread may use it.
    """

    _number: int | None = None

    def __init__(self, program: Path = _PROGRAM, goal: str = "softran:serve") -> None:
        from softran.bridge.runtime import running  # starts Prolog, which those who only write terms can do without

        self._prolog = running(program)
        module, _, name = goal.rpartition(":")
        number = next(_numbers)
        with suppress(IndexError):  # until none is left
            while True:
                self._prolog.call(("stop", _abandoned.pop()))
        self._prolog.call(("start", number, module or "user", name))
        self._number = number

    def send(self, term: Term) -> Term:
        """Hand the term to the engine's engine_fetch/1, and return what it yields next.

        If the goal raises an exception or ends, this raises BridgeError, and so does every later call. Ctrl-C in a
        long computation is an exception in the goal too.
        """
        if self._number is None:
            raise BridgeError("the engine is closed")
        return self._prolog.call(("post", self._number, term))

    def close(self) -> None:
        """Free the engine and all that it knows. Closing twice is harmless."""
        number, self._number = self._number, None
        if number is not None and self._prolog.is_callable:
            self._prolog.call(("stop", number))
        elif number is not None:
            _abandoned.append(number)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __del__(self) -> None:
        # The garbage collector may strike in the middle of a call to Prolog, so the next engine clears up.
        if self._number is not None:
            _abandoned.append(self._number)
