"""What an S: line accepts."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.answer import Answer, Value
from softran.cli.expected import differences, fits, written
from softran.text import clean

START = Path("/start")


def values(*them: Value) -> Answer:
    return Answer("?", "values", "", values=list(them))


REFUSAL = Answer("?", "rejected", "", reason="not_found")
CASES = [
    (Answer("?", "yes", "JA"), ["JA", "ja", "NEI / JA"], ["NEI", "«JA»", "OK", ""]),
    (Answer("?", "choice", ""), ["VALG", "AVVIST not_found / VALG"], ["AVVIST"]),
    (REFUSAL, ["AVVIST", "AVVIST not_found", "AVVIST syntax not_found"], ["AVVIST syntax", "INGEN", ""]),
    (values("Pus", "Mons"), ["Mons, Pus", "pus, MONS", "> Pus, Mons"], ["Pus", "> Mons, Pus", "Pus, Mons, Fido"]),
    (values("/start/a/b.txt"), ["a/b.txt", "./a/b.txt", "/start/a/b.txt"], ["b.txt", "A/B.txt"]),
    (values("/start", "/start2/x"), ["., /start2/x", "/start/, ../start2/x"], ["., 2/x"]),
    (values("/start/bla\u030a"), ["blå"], ["bla"]),
    (values(615000.5), ["615000.5", "615 000,50"], ["615000", "615 000, 50"]),
    (values(42.0), ["42"], ["43", "INGEN"]),
    (values(2**70), [str(2**70)], [str(2**70 + 1)]),
    (values("007"), ["007"], ["7"]),
    (values("JA"), ["«JA»"], ["JA"]),
    (values("Makefile", "makefile"), ["makefile, Makefile"], ["Makefile"]),
    (values("Drift, bygg / anlegg", "Salg"), ["Salg, «Drift, bygg / anlegg»"], ["Salg, Drift, bygg / anlegg"]),
]


@pytest.mark.parametrize(("answer", "right", "wrong"), CASES)
def test_an_answer_fits_the_right_lines_only(answer: Answer, right: list[str], wrong: list[str]) -> None:
    assert [line for line in right + wrong if fits(line, answer, START)] == right


def test_a_difference_names_what_is_missing_and_what_is_extra() -> None:
    assert differences("Pus, Fido", values("Pus", "Mons"), START) == ["mangler: Fido", "til overs: Mons"]
    assert "rekkefølgen" in differences("> b, a", values("a", "b"), START)[0]


NAMES = st.lists(st.sampled_from([*"aÅ ,/>«»$#\n\udcff", "JA", "AVVIST", ", ", " / "]), max_size=5).map("".join)
VALUES = NAMES | NAMES.map("/start/x{}".format) | st.integers() | st.floats(allow_nan=False, allow_infinity=False)


@settings(derandomize=True, database=None, max_examples=300)
@given(st.lists(VALUES, min_size=1, max_size=4, unique=True), st.sampled_from(["", "> a"]))
def test_an_answer_fits_the_line_written_for_it(them: list[Value], like: str) -> None:
    line = clean(written(values(*them), START, like)).strip()
    assert fits(line, values(*them), START)
    assert "\n" not in line
    assert not line.startswith("$")
