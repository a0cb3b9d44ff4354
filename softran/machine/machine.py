"""The machine as the rest of softran sees it."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from softran.machine import names, sources
from softran.machine.query.outputs import leaders
from softran.machine.query.scanner import Scanner, asks_for_ends
from softran.machine.question import Key, Lasting, Question, Warnings
from softran.machine.sources import accounts
from softran.machine.table import Term


class Machine:
    """Answers requests about this machine; docs/machine.md describes them. For one thread at a time.

    `progress` is told now and then how many entries of the file tree the question has looked at.
    """

    def __init__(self, folder: Path, progress: Callable[[int], None] | None = None) -> None:
        self.folder = os.path.realpath(folder) if ".." in Path(folder).parts else os.path.abspath(folder)
        self.progress = progress
        self._lasting = Lasting()
        self._new_question()

    def begin(self) -> None:
        """Start a new question: read the machine afresh, with a new `now` and no warnings."""
        self._scanner.question.end()
        self._new_question()

    def _new_question(self) -> None:
        self._warnings = Warnings()
        self._results: dict[str, list[list[Any]]] = {}
        self._rankings: dict[str, tuple[int, list[list[Any]]]] = {}  # how many were wanted, and the rows
        self._unseen: set[tuple[str, str]] = set()
        self._scanner = Scanner(Question(self.folder, self._warnings.add, self.progress, self._lasting), shared=True)

    @property
    def now(self) -> float:
        """The moment that this question's ages are counted from."""
        return self._scanner.question.now

    @property
    def warnings(self) -> list[str]:
        """What this question could not read, in the current language."""
        return list(map(str, self._warnings.messages()))

    @property
    def has_gaps(self) -> bool:
        """Whether something that could not be read might have changed this question's answer."""
        return self._warnings.has_gaps

    @property
    def is_blind(self) -> bool:
        """Whether a scan of this question found nothing, having failed to read every one of its candidates."""
        return bool(self._unseen)

    def schema(self) -> list[Term]:
        """Every table's attributes and properties, with their types and costs. Reads nothing."""
        return list(sources.schema())

    def scan(self, branches: Sequence[Term], output: Term) -> list[list[Any]]:
        """The output over the rows that the selections choose. A question that asks twice scans once."""
        request = repr((branches, output))
        if request not in self._results:
            is_ranking = output[0] == "top" and not asks_for_ends(branches, output)
            self._results[request] = (self._ranking if is_ranking else self._scanned)(branches, output)
        return self._results[request]

    def _ranking(self, branches: Sequence[Term], top: Term) -> list[list[Any]]:
        """The best few are among the best many, if the question has asked for those."""
        wanted, ranking = top[1], repr((branches, top[2:]))
        if ranking not in self._rankings or self._rankings[ranking][0] < wanted:
            self._rankings[ranking] = wanted, self._scanned(branches, top)
        return leaders(self._rankings[ranking][1], wanted)

    def _scanned(self, branches: Sequence[Term], output: Term) -> list[list[Any]]:
        sight = self._scanner.question.sight
        sight.clear()
        with self._interruptible():
            rows = self._scanner.scan(branches, output)
        if _is_nothing(rows, output):
            self._unseen |= {what for what, gave in sight.items() if not gave}
        else:  # "a.pdf or b.txt" is settled by the one that could be read
            self._unseen -= {what for what, gave in sight.items() if gave}
        return rows

    def lookup(self, table: str, name: str, deep: bool) -> list[Key]:
        """The keys that a name can mean. Only a `deep` look-up may walk the tree."""
        with self._interruptible():
            return names.lookup(self._scanner, table, str(name), deep)

    def near(self, table: str, name: str) -> list[str]:
        """Names that the user may have meant, best first."""
        with self._interruptible():
            return names.near(self._scanner, table, str(name))

    def command(self, branches: Sequence[Term], output: Term) -> str | None:
        """A shell command that gives the same answer as `scan`, where a short one exists."""
        from softran.machine.shell import command

        if self.is_blind or self._scanner.question.beyond_shell:
            return None
        return command(self.folder, self.now, branches, output)

    def me(self) -> str:
        return accounts.user_name(os.geteuid())

    def close(self) -> None:
        """Stop the processes that were started, if any, and let go of the index."""
        self._lasting.close()

    @contextlib.contextmanager
    def _interruptible(self) -> Iterator[None]:
        """After Ctrl-C, or any other failure, the workers may be in the middle of a turn."""
        try:
            yield
        except BaseException:
            self.close()
            raise


def _is_nothing(rows: list[list[Any]], output: Term) -> bool:
    """No rows, a total of zero, or rows with none of the values that were asked for."""
    is_measured = output[0] == "rows" and output[1]
    return not any(any(row[1:] if is_measured else row) for row in rows)
