"""The largest of 300,000 files that are all equally large, beside a list of the same files with their sizes."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import report

FOLDERS, FILES_IN_FOLDER = 300, 1000
SENTENCES = "Hvilken fil er størst?", "Hvilke filer er mindre enn 1 kB?"

# Prints the best time of a question, and the peak memory of the process.
PROBE = """
import resource, sys, time, softran
with softran.Session(folder=sys.argv[1]) as session:
    times = []
    for _ in range(3):
        start = time.perf_counter()
        assert len(session.ask(sys.argv[2]).values) == int(sys.argv[3])
        times.append(time.perf_counter() - start)
    print(min(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def grow(root: Path) -> None:
    for folder in range(FOLDERS):
        (root / f"d{folder}").mkdir()
        for number in range(FILES_IN_FOLDER):
            os.close(os.open(f"{root}/d{folder}/f{number}-{folder}.txt", os.O_WRONLY | os.O_CREAT, 0o644))
    os.sync()


def probe(root: Path, sentence: str) -> list[float]:
    command = [sys.executable, "-c", PROBE, str(root), sentence, str(FOLDERS * FILES_IN_FOLDER)]
    return [float(word) for word in subprocess.run(command, capture_output=True, check=True).stdout.split()]


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
        root = Path(scratch).resolve()
        grow(root)
        turns = [[probe(root, sentence) for sentence in SENTENCES] for _ in range(3)]  # so both meet the same load
    ranked, listed = map(min, zip(*turns, strict=True))
    report("the largest of 300,000 that tie / listing them, in time", ranked[0] / listed[0], at_most=1.1)
    report("the same, in memory", ranked[1] / listed[1], at_most=1.2)
