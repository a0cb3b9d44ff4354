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
from contextlib import closing
from functools import partial
from pathlib import Path

from measure import best_of, report

import softran
from softran.machine import Machine

DAY = 86400
FILES_IN_FOLDER = 50
RUNS = 5

# name, filter, question, find's test, fd's options, at most
CASES = [
    ("name", ("cmp", "navn", "glob", "f7*.log"), "har navn f7*.log", "-name f7*.log", "-s -g f7*.log", 0.8),
    ("type", ("cmp", "type", "eq", "pdf"), "har type pdf", "-iname *.pdf", "-e pdf", 0.8),
    ("size", ("cmp", "størrelse", "gt", 10**6), "er større enn 1 MB", "-size +1000000c", "-S +1000001b", 1.0),
    ("age", ("cmp", "alder", "lt", 7 * DAY), "er nyere enn 7 dager", "-mtime -7", "--changed-within 7d", 1.0),
]
STREAMED = {"count": "count", "sum": ("sum", "størrelse"), "top 10": ("top", 10, "max", "størrelse")}

# Prints the time of a scan, and the peak memory of the process and its workers together.
PROBE = """
import ast, re, sys, time
from softran.machine import Machine
machine, times = Machine(sys.argv[1]), []
for _ in range(3):
    start = time.perf_counter()
    machine.scan([("select", "fil", "all", "true")], ast.literal_eval(sys.argv[2]))
    times.append(time.perf_counter() - start)
pids = ["self", *open("/proc/thread-self/children").read().split()]
print(min(times), sum(int(re.search(r"VmHWM:\\s*(\\d+)", open(f"/proc/{pid}/status").read())[1]) for pid in pids))
machine.close()
"""


def grow(root: Path, files: int) -> None:
    """Sparse files three folders down. About one in a hundred matches each case."""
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


def lines(command: list[str]) -> int:
    return subprocess.run(command, capture_output=True, check=True).stdout.count(b"\n")


def beside(ours: Callable[[], int], theirs: list[str]) -> float:
    """Our time over theirs. The two take turns, so that both meet the same load."""
    if ours() != lines(theirs):
        raise AssertionError(f"another answer than {theirs}")
    pairs = [(best_of(1, ours), best_of(1, partial(lines, theirs))) for _ in range(RUNS)]
    return min(pair[0] for pair in pairs) / min(pair[1] for pair in pairs)


def scanned(machine: Machine, condition: object) -> int:
    machine.begin()
    return len(machine.scan([("select", "fil", "all", condition)], ("rows", [])))


def compare_scans(root: Path) -> None:
    with closing(Machine(root)) as machine:
        for name, condition, _, test, options, at_most in CASES:
            ours = partial(scanned, machine, condition)
            find = [str(root), "-type", "f", *test.split()]
            report(f"scan by {name} / find", beside(ours, ["find", *find]), at_most=at_most)
            if fd := shutil.which("fdfind") or shutil.which("fd"):
                command = [fd, "-u", "-t", "f", *options.split(), "--search-path", str(root)]
                report(f"scan by {name} / fd", beside(ours, command))
            if shutil.which("bfs"):
                report(f"scan by {name} / bfs", beside(ours, ["bfs", *find]))


def compare_questions(root: Path) -> None:
    with softran.Session(folder=root) as session:
        for name, _, words, test, _, at_most in CASES:
            find = ["find", str(root), "-type", "f", *test.split()]
            ours = partial(lambda sentence: len(session.ask(sentence).values), f"Hvilke filer {words}?")
            report(f"question by {name} / find", beside(ours, find), at_most=at_most)


def probe(root: Path, output: object) -> list[float]:
    printed = subprocess.run([sys.executable, "-c", PROBE, root, repr(output)], capture_output=True, check=True).stdout
    return [float(word) for word in printed.split()]


def compare_growth(root: Path) -> None:
    """Adds to the tree, so that the large one is ten times the small."""
    small = {name: probe(root, output) for name, output in STREAMED.items()}
    grow(root / "more", 1_800_000)
    for name, output in STREAMED.items():
        seconds, memory = probe(root, output)
        report(f"{name}: time at 2,000,000 files / at 200,000", seconds / small[name][0], at_most=12)
        report(f"{name}: memory at 2,000,000 files / at 200,000", memory / small[name][1], at_most=1.5)


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
        root = Path(scratch).resolve()
        grow(root, 200_000)
        compare_scans(root)
        compare_questions(root)
        if os.environ.get("SOFTRAN_BENCH_LARGE"):
            compare_growth(root)
