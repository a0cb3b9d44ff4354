"""Questions about a tree of 200,000 files, beside find, fd and bfs, and how they grow up to 2,000,000.

SOFTRAN_BENCH_LARGE=1 adds the large tree, which takes some minutes to build and remove.
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from measure import best_of, report

import softran

DAY = 86400
FILES_IN_FOLDER = 50
RUNS = 9

# name, question, find's test, fd's options, at most
CASES = [
    ("name", "har navn f7*.log", "-name f7*.log", "-s -g f7*.log", 0.8),
    ("type", "har type pdf", "-iname *.pdf", "-e pdf", 0.8),
    ("size", "er større enn 1 MB", "-size +1000000c", "-S +1000001b", 1.0),
    ("age", "er nyere enn 7 dager", "-mtime -7", "--changed-within 7d", 1.0),
    ("name", "har navn f1*.log", "-name f1*.log", "-s -g f1*.log", 0.8),
    ("size", "er større enn 960 kB", "-size +960000c", "-S +960001b", 1.0),
    ("age", "er nyere enn 35 dager", "-mtime -35", "--changed-within 35d", 1.0),
]
STREAMED = {
    "count": "Hvor mange filer er det?",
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
    """Sparse files three folders down. One in a hundred matches the first cases, and one in twenty the rest."""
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


def lines(command: list[str]) -> int:
    return subprocess.run(command, capture_output=True, check=True).stdout.count(b"\n")


def beside(ours: Callable[[], int], theirs: list[str]) -> float:
    """Our time over theirs. The two take turns, so that both meet the same load."""
    if ours() != lines(theirs):
        raise AssertionError(f"another answer than {theirs}")
    pairs = [(best_of(1, ours), best_of(1, partial(lines, theirs))) for _ in range(RUNS)]
    return min(pair[0] for pair in pairs) / min(pair[1] for pair in pairs)


def answered(session: softran.Session, sentence: str) -> int:
    return len(session.ask(sentence).values)


def compare_questions(root: Path) -> None:
    with softran.Session(folder=root) as session:
        for name, words, test, options, at_most in CASES:
            ours = partial(answered, session, f"Hvilke filer {words}?")
            title, find = f"question by {name}, {ours():,} rows", [str(root), "-type", "f", *test.split()]
            report(f"{title} / find", beside(ours, ["find", *find]), at_most=at_most)
            if fd := shutil.which("fdfind") or shutil.which("fd"):
                report(
                    f"{title} / fd", beside(ours, [fd, "-u", "-t", "f", *options.split(), "--search-path", str(root)])
                )
            if shutil.which("bfs"):
                report(f"{title} / bfs", beside(ours, ["bfs", *find]))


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
        compare_questions(root)
        if os.environ.get("SOFTRAN_BENCH_LARGE"):
            compare_growth(root)
