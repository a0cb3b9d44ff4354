"""Searching 200 MB of text, beside grep -rlF."""

import os
import random
import tempfile
from functools import partial
from pathlib import Path

from measure import answered, beside, best_of, report

import softran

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
    os.sync()  # or the kernel writes the files out while they are being timed


def compare(root: Path, shape: str, with_word_searches: bool) -> None:
    with softran.Session(folder=root) as session:
        for needle in NEEDLES:
            exact = partial(answered, session, f"Hvilke filer har teksten «{needle}»?")
            ratio = beside(exact, ["grep", "-rlF", needle, str(root)], turns=11)
            report(f"{shape}: {needle} / grep", ratio, at_most=2)
        searches = (("ordet", "which fills the index"), ("ordet", "again"), ("noe om", "with the index"))
        for words, when in searches if with_word_searches else ():
            seconds = best_of(1, partial(answered, session, f"Hvilke filer har {words} nettleser?"))
            report(f"MB a second for «har {words}», {when}", TOTAL / 1e6 / seconds)


def main() -> None:
    for index, (shape, (files, folders)) in enumerate(SHAPES.items()):
        with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
            root = Path(scratch).resolve()
            write(root, files, folders)
            compare(root, shape, with_word_searches=index == 0)
