"""What every benchmark shares. Figures are ratios within one run, so they carry over between machines."""

import statistics
import subprocess
import time
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from softran import Session

__all__ = ["answered", "beside", "best_of", "lines", "missed", "report", "typical"]

missed: list[str] = []
"""The names of the figures that have missed their targets in this process."""


def best_of(n: int, fn: Callable[[], object]) -> float:
    """The shortest of n runs of fn, in seconds: noise only ever adds time."""
    times = []
    for _ in range(n):
        start = time.perf_counter()
        fn()
        times.append(time.perf_counter() - start)
    return min(times)


def typical(ours: Callable[[], object], theirs: Callable[[], object], turns: int = 5) -> float:
    """The median of our time over theirs. The two take turns, so that both meet the same load."""
    return statistics.median(best_of(1, ours) / best_of(1, theirs) for _ in range(turns))


def lines(command: list[str]) -> int:
    return subprocess.run(command, capture_output=True, check=True).stdout.count(b"\n")


def answered(session: "Session", sentence: str) -> int:
    """How many things an answer lists or counts."""
    values = session.ask(sentence).values
    return values[0] if sentence.startswith("Hvor mange") else len(values)


def beside(ours: Callable[[], int], theirs: list[str], turns: int = 11) -> float:
    """The typical ratio to a command that prints a line for each thing that we find."""
    if ours() != lines(theirs):
        raise AssertionError(f"another answer than {theirs}")
    return typical(ours, partial(lines, theirs), turns)


def report(name: str, ratio: float, at_most: float | None = None, at_least: float | None = None) -> None:
    """Print one figure, with its target and whether it holds."""
    limits = {"at most": at_most, "at least": at_least}
    target = ", ".join(f"{words} {limit:g}" for words, limit in limits.items() if limit is not None)
    holds = (at_most is None or ratio <= at_most) and (at_least is None or ratio >= at_least)
    if not holds:
        missed.append(name)
    verdict = f"  {'ok' if holds else 'MISSED'} ({target})" if target else ""
    print(f"{name:<72} {ratio:8.2f}{verdict}", flush=True)
