"""Searching 200 MB of text, beside grep -rlF."""

import random
import tempfile
from contextlib import closing
from functools import partial
from pathlib import Path

from files import beside, scanned
from measure import best_of, report

import softran
from softran.machine import Machine

TOTAL = 200_000_000
SHAPES = {"2,000 files in 40 folders": (2000, 40), "20 files in one folder": (20, 1), "20,000 files": (20_000, 400)}
NEEDLES = ("TODO", "nettleseren", "blåbærsyltetøy")
WORDS = """og i det er som på en til av at for med har de ikke den om et fra var kan seg vil skal etter også år
filen mappen bruker maskinen søknad møtet avgift kommunen regjeringen høsten bøkene bilene veien arbeidet
spørsmål svaret først større mellom gjennom likevel rapporten økonomi skolen barna været fjellet sjøen"""


def write(root: Path, files: int, folders: int) -> None:
    """Lines of common words. One file in twenty has the needles, at its end."""
    chance, words = random.Random(files), WORDS.split()
    lines = [" ".join(chance.choices(words, k=12)).capitalize().encode() + b".\n" for _ in range(5000)]
    lines_in_file = TOTAL // files * len(lines) // sum(map(len, lines))
    for number in range(files):
        folder = root / str(number % folders)
        folder.mkdir(exist_ok=True)
        ending = " ".join(NEEDLES).encode() * (number % 20 == 0)
        (folder / f"{number}.txt").write_bytes(b"".join(chance.choices(lines, k=lines_in_file)) + ending)


def compare(root: Path, shape: str, with_questions: bool) -> None:
    with closing(Machine(root)) as machine:
        for needle in NEEDLES:
            exact = partial(scanned, machine, ("cmp", "tekst", "contains", needle))
            report(f"{shape}: scan for {needle} / grep", beside(exact, ["grep", "-rlF", needle, str(root)]), at_most=2)
        for operator in ("word", "about") if with_questions else ():
            seconds = best_of(2, partial(scanned, machine, ("cmp", "tekst", operator, "nettleser")))
            report(f"{shape}: MB a second in a search by {operator}", TOTAL / 1e6 / seconds)
    if with_questions:
        with softran.Session(folder=root) as session:
            for needle in NEEDLES:
                ask = partial(lambda text: len(session.ask(f"Hvilke filer har teksten «{text}»?").values), needle)
                ratio = beside(ask, ["grep", "-rlF", needle, str(root)])
                report(f"{shape}: question for {needle} / grep", ratio, at_most=2)


def main() -> None:
    for index, (shape, (files, folders)) in enumerate(SHAPES.items()):
        with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
            root = Path(scratch).resolve()
            write(root, files, folders)
            compare(root, shape, with_questions=index == 0)
