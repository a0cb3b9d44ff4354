"""Questions about a tree of 200,000 files, and about /usr, beside find, fd, bfs and du.

SOFTRAN_BENCH_LARGE=1 adds how they grow up to 2,000,000 files, a tree that takes some minutes to build and remove.
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import NamedTuple

from measure import answered, beside, lines, report, typical

import softran
from softran import cache

DAY = 86400
FILES_IN_FOLDER = 50
REAL_TREE = Path("/usr")


class Case(NamedTuple):
    title: str
    question: str
    find: str  # its tests
    at_most: float  # times find
    fd: str = ""  # its options, for a case that must also be ahead of fd and bfs


MADE = [
    Case("count by name", "Hvor mange filer har navn f7*.log?", "-name f7*.log", 0.3, "-s -g f7*.log"),
    Case("count by type", "Hvor mange filer har type log?", "-iname *.log", 0.3, "-e log"),
    Case("list by name", "Hvilke filer har navn f7*.log?", "-name f7*.log", 0.3),
    Case("list by name", "Hvilke filer har navn *.log?", "-name *.log", 0.8),
    Case("list by size", "Hvilke filer er større enn 1 MB?", "-size +1000000c", 1.0),
    Case("list by size", "Hvilke filer er større enn 960 kB?", "-size +960000c", 1.0),
    Case("list by age", "Hvilke filer er nyere enn 35 dager?", "-mtime -35", 1.0),
]
REAL = [
    Case("count by name", "Hvor mange filer har navn lib*.a?", "-name lib*.a", 0.3, "-s -g lib*.a"),
    Case("list by name", "Hvilke filer har navn *.h?", "-name *.h", 0.8),
    Case("list by size", "Hvilke filer er større enn 1 MB?", "-size +1000000c", 1.0),
]
STREAMED = {
    "count": "Hvor mange filer er større enn 1 kB?",
    "sum": "Hva er samlet størrelse for filene?",
    "top 10": "Hva er de 10 største filene?",
}

# Prints the time of a question, and the peak memory of the process and its workers together.
PROBE = """
import re, sys, time, psutil, softran
with softran.Session(folder=sys.argv[1]) as session:
    times = []
    for _ in range(3):
        start = time.perf_counter()
        assert session.ask(sys.argv[2]).kind == "values"
        times.append(time.perf_counter() - start)
    pids = ["self", *(child.pid for child in psutil.Process().children())]
    print(min(times), sum(int(re.search(r"VmHWM:\\s*(\\d+)", open(f"/proc/{pid}/status").read())[1]) for pid in pids))
"""


def grow(root: Path, files: int) -> None:
    """Sparse files three folders down. One in five is a log."""
    chance, now = random.Random(files), time.time()
    for number in range(files // FILES_IN_FOLDER):
        folder = root / f"a{number // 400}" / f"b{number // 20 % 20}" / f"c{number % 20}"
        folder.mkdir(parents=True)
        for index, extension in enumerate(
            chance.choices(["txt", "py", "log", "pdf"], [50, 29, 20, 1], k=FILES_IN_FOLDER)
        ):
            file = os.open(f"{folder}/f{index}-{number}.{extension}", os.O_WRONLY | os.O_CREAT, 0o644)
            os.ftruncate(file, chance.randrange(1_010_000))
            os.utime(file, (now, now - (chance.randrange(700) + 0.5) * DAY))
            os.close(file)
    os.sync()  # or the kernel writes the tree out while it is being timed


def compare(root: Path, name: str, cases: list[Case]) -> None:
    fd = shutil.which("fdfind") or shutil.which("fd")
    with softran.Session(folder=root) as session:
        for case in cases:
            ours, tests = partial(answered, session, case.question), [str(root), "-type", "f", *case.find.split()]
            title = f"{name}: {case.title}, {ours():,} files"
            report(f"{title} / find", beside(ours, ["find", *tests]), at_most=case.at_most)
            if case.fd and fd:
                options = ["-u", "-t", "f", *case.fd.split(), "--search-path", str(root)]
                report(f"{title} / fd", beside(ours, [fd, *options], turns=3), at_most=1.0)
            if case.fd and shutil.which("bfs"):
                report(f"{title} / bfs", beside(ours, ["bfs", *tests], turns=3), at_most=1.0)
        largest = partial(session.ask, "Hva er de ti største mappene?")
        assert len(largest().values) >= 10
        report(f"{name}: the ten largest folders / du", typical(largest, partial(lines, ["du", "-b", str(root)])), 1.0)


def compare_processes(root: Path, name: str, case: Case) -> None:
    """With the start of Python and Prolog, and with the names read from the cache, or not yet there."""
    ours = partial(lines, [str(Path(sys.executable).with_name("softran")), "-C", str(root), case.question])
    theirs = partial(lines, ["find", str(root), "-type", "f", *case.find.split()])
    report(f"{name}: {case.title} as a whole process / find", typical(ours, theirs, turns=15), at_most=1.0)

    def first_time() -> None:
        cache.discard("names")
        ours()

    report(f"{name}: the same with nothing remembered / find", typical(first_time, theirs, turns=3))


def probe(root: Path, sentence: str) -> list[float]:
    printed = subprocess.run([sys.executable, "-c", PROBE, root, sentence], capture_output=True, check=True).stdout
    return [float(word) for word in printed.split()]


def compare_growth(root: Path) -> None:
    """Adds to the tree, so that the large one is ten times the small."""
    small = {name: probe(root, sentence) for name, sentence in STREAMED.items()}
    grow(root / "more", 1_800_000)
    for name, sentence in STREAMED.items():
        seconds, memory = probe(root, sentence)
        report(f"{name}: time at 2,000,000 files / at 200,000", seconds / small[name][0], at_most=12)
        report(f"{name}: memory at 2,000,000 files / at 200,000", memory / small[name][1], at_most=1.5)


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
        root = Path(scratch).resolve()
        grow(root, 200_000)
        compare(root, "made", MADE)
        compare_processes(root, "made", MADE[0])
        if os.environ.get("SOFTRAN_BENCH_LARGE"):
            compare_growth(root)
    listing = subprocess.run(["find", REAL_TREE], capture_output=True)
    if listing.returncode or listing.stdout.count(b"\n") < 100_000:
        print(f"{REAL_TREE} is left out: it must be readable, and have 100,000 entries")
        return
    compare(REAL_TREE, str(REAL_TREE), REAL)
    compare_processes(REAL_TREE, str(REAL_TREE), REAL[0])
