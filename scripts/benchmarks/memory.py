"""Whether a long conversation, or many short ones, make the process grow."""

import gc
import tempfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

import psutil
from measure import report

from softran import Session

WARM_UP, QUESTIONS, SESSIONS = 3000, 6000, 300


def questions() -> Iterator[str]:
    """Of every kind of answer, and with names and numbers that have not been used before."""
    for number in count():
        yield from ("Hvilke katter har alder 3?", f"Er Pus eldre enn {number} år?", "Hvor gammel er den?", "Hvorfor?")
        yield from (f"Hvilke filer er større enn {number} byte?", f"Er det en fil med navn f{number}.txt?")
        yield from ("Hvem er jeg?", "Hvor mange filer er det?", "Er Pus et dyr?")
        yield f"Hvor stor er borte{number}.txt?" if number % 10 == 0 else "Hvor mnage katter er det?"


def resident() -> int:
    gc.collect()
    return psutil.Process().memory_info().rss


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Session(folder=folder) as session:
        Path(folder, "brev.txt").write_text("Hei\n")
        for statement in ("Alle katter er dyr.", "Pus er en katt.", "Pus har alder 3."):
            session.ask(statement)
        asked, sizes = questions(), []
        for many in (WARM_UP, QUESTIONS):
            for question in islice(asked, many):
                session.ask(question)
            sizes.append(resident())
        report(
            f"memory after {QUESTIONS:,} more questions / after the first {WARM_UP:,}",
            sizes[1] / sizes[0],
            at_most=1.05,
        )
        for many in (SESSIONS // 10, SESSIONS):
            for _ in range(many):
                Session(folder=folder).ask("Pus er en katt.")
            sizes.append(resident())
        report(
            f"memory after {SESSIONS} more sessions that are never closed / before", sizes[3] / sizes[2], at_most=1.1
        )
