"""A word in 1,000 PDF files in one folder, beside pdfgrep: when they must be parsed, and when the index has them."""

import os
import random
import shutil
import tempfile
import zlib
from functools import partial
from itertools import accumulate
from pathlib import Path

from measure import answered, best_of, lines, report

import softran
from softran.morphology import wordlist
from softran.paths import cache_folder

DOCUMENTS, PAGES, LINES, WORDS = 1000, 3, 45, 9
VOCABULARY = 30_000
SOUGHT = "faktura"


def pdf(pages: list[list[str]]) -> bytes:
    """The least that a reader takes: a catalogue, the pages, a font that every reader has, and each page's text."""
    kids = " ".join(f"{4 + 2 * number} 0 R" for number in range(len(pages)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]/MediaBox[0 0 595 842]>>".encode(),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ]
    for page in pages:
        shown = " ".join(f"({line}) '" for line in page)
        stream = zlib.compress(f"BT /F 8 Tf 16 TL 30 800 Td {shown} ET".encode("cp1252", "replace"))
        objects.append(
            b"<</Type/Page/Parent 2 0 R/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R>>" % (len(objects) + 2)
        )
        objects.append(b"<</Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (len(stream), stream))
    pieces = [b"%PDF-1.4\n", *(b"%d 0 obj\n%s\nendobj\n" % numbered for numbered in enumerate(objects, 1))]
    *starts, end = accumulate(map(len, pieces))
    table = b"".join(b"%010d 00000 n \n" % start for start in starts)
    ending = b"xref\n0 %d\n0000000000 65535 f \n%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n"
    return b"".join(pieces) + ending % (len(pieces), table, len(pieces), end)


def write(root: Path) -> None:
    """Norwegian words with the frequencies of Zipf's law. One document in twenty has the word that is sought."""
    chance = random.Random(DOCUMENTS)
    lemmas = sorted({lemma for lemma, _ in wordlist.lemmas() if lemma.isalpha() and SOUGHT[:6] not in lemma})
    words = sorted(chance.sample(lemmas, VOCABULARY), key=len)
    weights = list(accumulate(1 / rank for rank in range(1, VOCABULARY + 1)))
    for number in range(DOCUMENTS):
        text = [" ".join(chance.choices(words, cum_weights=weights, k=WORDS)) for _ in range(PAGES * LINES)]
        if number % 20 == 0:
            text[chance.randrange(len(text))] = f"Vi sender {SOUGHT}en i morgen."
        (root / f"{number}.pdf").write_bytes(pdf([text[page::PAGES] for page in range(PAGES)]))
    os.sync()


def compare(root: Path, word: str) -> None:
    question, pdfgrep = f"Hvilke pdf-filer har ordet {word}?", partial(lines, ["pdfgrep", "-rl", word, str(root)])

    def first_time() -> int:
        shutil.rmtree(cache_folder() / "text", ignore_errors=True)
        with softran.Session(folder=root) as session:
            return answered(session, question)

    found: set[int] = set()
    turns = [[best_of(1, lambda each=each: found.add(each())) for each in (first_time, pdfgrep)] for _ in range(3)]
    assert len(found) == 1, "another answer than pdfgrep"
    ours, theirs = map(min, zip(*turns, strict=True))
    report("a word in 1,000 documents, the first time / pdfgrep", ours / theirs, at_most=1.0)
    with softran.Session(folder=root) as session:
        for words, at_most in (("ordet", 0.05), ("noe om", None), ("teksten", None)):
            times = sorted(best_of(1, partial(answered, session, question.replace("ordet", words))) for _ in range(9))
            report(f"«har {words}» with the index / pdfgrep", times[4] / theirs, at_most=at_most)


def main() -> None:
    if not shutil.which("pdfgrep"):
        print("left out: pdfgrep is not installed")
        return
    with tempfile.TemporaryDirectory(prefix="softran-bench-") as scratch:
        write(Path(scratch))
        compare(Path(scratch).resolve(), SOUGHT)
