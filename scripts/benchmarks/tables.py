"""Teaching a table, against starting softran, and how that grows with the rows."""

import subprocess
import sys
import tempfile
from functools import partial
from itertools import product
from pathlib import Path

from measure import best_of, report

SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstv" for vowel in "aiou"]
NAMES = [f"Z{first}{second} K{last}sen" for last, first, second in product(SYLLABLES, repeat=3)]
TOWNS = ["Oslo", "Bergen", "Tromsø", "Mo i Rana", "Ålesund"]
HEADINGS = "Navn;Født;Vekt (kg);Postnummer;Poststed;Aktiv"
QUESTION = f"Hva er postnummeret til {NAMES[150]}?"


def write(path: Path, rows: int, year: int = 1940) -> Path:
    lines = [
        f"{name};{1 + n % 28}.{1 + n % 12}.{year + n % 67};{50 + n % 53},{n % 10};{n % 9973:04};{TOWNS[n % 5]};"
        + ("ja" if n % 3 else "nei")
        for n, name in enumerate(NAMES[:rows])
    ]
    path.write_text("\n".join([HEADINGS, *lines]), encoding="utf-8")
    return path


def softran(kb: Path, *arguments: str | Path) -> str:
    command = [sys.executable, "-m", "softran", "--kb", kb, *arguments]
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


def teaching(kb: Path, table: Path) -> float:
    return best_of(1, partial(softran, kb, "teach", table, "--class", "medlem"))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        empty, kb, large = (folder / f"{size}.db" for size in ("empty", "small", "large"))
        start_up = best_of(7, partial(softran, empty, "Hvem er jeg?"))
        table = write(folder / "small.csv", 10_000)
        first = teaching(kb, table)
        assert softran(kb, QUESTION) == "0150\n"
        assert softran(kb, "Hvor mange medlemmer er det?") == "10 000\n"
        report("teaching 10,000 rows of 6 columns, in start-ups", first / start_up, at_most=40)
        report("opening them and answering, in start-ups", best_of(3, partial(softran, kb, QUESTION)) / start_up)
        report("teaching them again, in start-ups", teaching(kb, table) / start_up, at_most=40)
        changed = teaching(kb, write(table, 10_000, year=1941))
        report("teaching them with one column changed, in start-ups", changed / start_up)
        tenfold = teaching(large, write(folder / "large.csv", 100_000))
        report("teaching 100,000 rows against 10,000", tenfold / first, at_most=12)
