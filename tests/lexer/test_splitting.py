"""A text's sentences."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.lexer import sentences


@pytest.mark.parametrize(
    "parts",
    [
        ["Pus er en katt.", "Er Pus myk?", "Hvem er jeg?"],
        ["hvem er jeg?", "er pus myk?"],
        ["Hvor stor er a.txt?", "hvem eier den"],
        ["Pål er født 2. mars 1976.", "Kari har alder 41.", "Jan har alder 3.", "ola er snill."],
        ["Noen filer er viktige, f.eks. rapport.pdf.", "a.txt er viktig."],
        ["Per O. Hansen har klasse B.", "Sult har forfatter K. Hamsun.", "Alle A er B.", "Alle B er C."],
        ["Ola har avdeling «Drift. Og mer».", 'Kari har motto "Hva? Nei."'],
        ["Hvem er jeg?", "Finn tomme filer. (Ikke mapper.)"],
        ["Hvilke filer med navn fil? er i . og ..?", "Hva er den 2. største filen?"],
    ],
)
def test_several_on_a_line(parts: list[str]) -> None:
    assert sentences(" ".join(parts), wrapped=False) == [(1, part) for part in parts]


def test_comments_and_blank_lines_are_counted_but_skipped() -> None:
    assert sentences("# Hei. Du.\r\n\r\n  Pus er myk\r\nog snill", wrapped=False) == [
        (3, "Pus er myk"),
        (4, "og snill"),
    ]


@pytest.mark.parametrize(
    "sentence",
    [
        "Alle røde ansatte som er eldre enn 60 år, er seniorer.",
        "Alle biler som har tilhenger er tunge.",
        "Kari Nordmann har alder 41 og lønn 720 000.",
        "Per Olav Hansen er født 2. mars 1976.",
        "Sult har forfatter K. Hamsun.",
        "Kari, Ola, Åse og Per Olav er ansatte.",
        "Ola har avdeling «Drift og vedlikehold».",
    ],
)
def test_a_sentence_may_be_wrapped_anywhere(sentence: str) -> None:
    for at in (at for at, letter in enumerate(sentence) if letter == " "):
        text = f"Pus er myk. {sentence[:at]}\n{sentence[at + 1 :]} Mons er myk.\n"
        assert sentences(text, wrapped=True) == [(1, "Pus er myk."), (1, sentence), (2, "Mons er myk.")], text


def test_lines_without_stops_stay_apart() -> None:
    lines = ["Kari bor i Oslo", "Ola er slem", "sokrates er en mann", "er sokrates dødelig", "alle menn har hatt"]
    assert sentences("\n".join(lines), wrapped=True) == list(enumerate(lines, 1))


PIECES = [*"«»\"'.?! \n\n(,/", "er ", "Per", "O.", "2. ", "mars", "og", "\r", "\x0c", "\xa0"]


@settings(derandomize=True, deadline=None, max_examples=1000)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join), st.booleans())
def test_nothing_is_lost(text: str, wrapped: bool) -> None:
    found = sentences(text, wrapped)
    assert "".join("".join(sentence.split()) for _, sentence in found) == "".join(text.split())
    assert all(sentence.split()[0] in text.split("\n")[number - 1] for number, sentence in found)
