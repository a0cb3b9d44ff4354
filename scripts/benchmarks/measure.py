"""What every benchmark shares. Figures are ratios within one run, so they carry over between machines."""

import time
from collections.abc import Callable

__all__ = ["best_of", "missed", "report"]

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


def report(name: str, ratio: float, at_most: float | None = None, at_least: float | None = None) -> None:
    """Print one figure, with its target and whether it holds."""
    limits = {"at most": at_most, "at least": at_least}
    target = ", ".join(f"{words} {limit:g}" for words, limit in limits.items() if limit is not None)
    holds = (at_most is None or ratio <= at_most) and (at_least is None or ratio >= at_least)
    if not holds:
        missed.append(name)
    verdict = f"  {'ok' if holds else 'MISSED'} ({target})" if target else ""
    print(f"{name:<72} {ratio:8.2f}{verdict}", flush=True)
