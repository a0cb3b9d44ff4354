"""Tokens and their shapes."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.bridge import read_term, write_term
from softran.lexer import Lexer, stalhane

NAMES = "rapport.pdf .log test_*.py it's.txt /dev/pts/0 / 5B 0644 v1.2.3 ~/a gla😀.txt -rf .. pdf- 10.0.0.1 31.02.2020"


@pytest.mark.parametrize("name", [*NAMES.split(), "kopi(1)", "(1).txt", "a=b.txt", "*.???", "9" * 1500])
def test_a_name_is_one_token_before_the_final_sign(lexer: Lexer, name: str) -> None:
    assert [(word.text, word.shape) for word in lexer.words(f"Er {name} her?")][1] == (name, "name")
    if "?" not in name:
        assert [word.text for word in lexer.words(f"Er {name}?")] == ["Er", name, "?"]


@pytest.mark.parametrize(
    ("text", "shape"),
    [
        ("filer", "lower"),
        ("Anne-Lise", "capital"),
        ("ASTRAL", "upper"),
        ("615 000,50", ("number", 615000.5)),
        ("1\xa0000\xa0000", ("number", 1000000)),
        ("1.000.000", ("number", 1000000)),
        ("-4.5", ("number", -4.5)),
        ("500,-", ("number", 500)),
        ("én", ("number", 1)),
        ("Tre", ("number", 3)),
        ("tjuefem", ("number", 25)),
        ("femogtjue", ("number", 25)),
        ("to hundre og femti", ("number", 250)),
        ("tohundreogfemtitusen", ("number", 250000)),
        ("en million to hundre tusen", ("number", 1200000)),
        ("1,1 millioner", ("number", 1100000)),
        ("halvannen", ("number", 1.5)),
        ("en halv", ("number", 0.5)),
        ("to og et halvt", ("number", 2.5)),
        ("en", "lower"),
        ("13/7-1981", ("date", 1981, 7, 13)),
        ("13.07.1981", ("date", 1981, 7, 13)),
        ("1981-07-13", ("date", 1981, 7, 13)),
        ("08:05", ("clock", 8, 5)),
        (">=", "sign"),
    ],
)
def test_shapes(lexer: Lexer, text: str, shape: object) -> None:
    assert [(word.text, word.shape) for word in lexer.words(text + ".")] == [(text, shape), (".", "sign")]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("1, 2 og 3", "1|,|2|og|3"),
        ("5MB 3kg 50%", "5|MB|3|kg|50|%"),
        ("størrelse>=5MB", "størrelse|>=|5|MB"),
        ("py,c (og h)", "py|,|c|(|og|h|)"),
        ("mellom to tusen og tre tusen", "mellom|to tusen|og|tre tusen"),
        ("mellom fem og tjue", "mellom|fem|og|tjue"),
        ("Per O. Hansen", "Per|O.|Hansen"),
        ("Hvem er jeg?!", "Hvem|er|jeg|?!"),
        ("navn fil? er", "navn|fil?|er"),
        ("i .?", "i|.|?"),
        ("det fulle navnet", "det|fulle navnet"),
        ("Kva for ein fil", "Kva for ein|fil"),
    ],
)
def test_where_tokens_part(lexer: Lexer, text: str, tokens: str) -> None:
    assert [word.text for word in lexer.words(text)] == tokens.split("|")


@pytest.mark.parametrize("text", ["2. mars", "2.mars", "02. mars", "andre mars"])
def test_a_day_before_a_month(lexer: Lexer, text: str) -> None:
    day, month = lexer.words(text)
    assert (day.shape, month.readings[0][:2]) == (("ordinal", 2), ("3", "måned"))


def test_a_time_after_klokken(lexer: Lexer) -> None:
    klokken, time = lexer.words("kl. 10.30")
    assert (klokken.readings[0].stem, time.shape) == ("klokken", ("clock", 10, 30))


@pytest.mark.parametrize("marks", ["«»", "“”", '""', "''"])
@pytest.mark.parametrize("inner", ["filer", "to  rom.txt", "it's. Og?x", "«a» b", ""])
def test_quoted_text_is_kept_and_has_no_readings(lexer: Lexer, marks: str, inner: str) -> None:
    _, word, _ = lexer.words(f"Er {marks[0]}{inner}{marks[1]}?")
    assert word[:6] == (inner, inner.lower(), 3, 5 + len(inner), "quoted", ())


def test_decomposed_letters_keep_their_text(lexer: Lexer) -> None:
    (word,) = lexer.words("Pa\u030a")
    assert word.term() == ("word", "Pa\u030a", "på", 0, 3, "capital", [("r", "på", "prep", "-", "lexicon")])


PIECES = [
    *"«»\"'().,?!-/*<=%0159² \u030aİß\0\udcff٣",
    "en ",
    "og ",
    "to",
    "hundre",
    " halv",
    "fil",
    "kl. ",
    " 000",
    "MB",
    " mars",
]


@settings(derandomize=True, deadline=None, max_examples=1000)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=25).map("".join))
def test_no_character_is_lost_or_read_twice(lexer: Lexer, text: str) -> None:
    words = lexer.words(text)
    at = 0
    for word in words:
        assert at <= word.start < word.end
        assert not text[at : word.start].strip()
        inside, whole = text[word.start + 1 : word.end - 1], text[word.start : word.end]
        is_pattern_in_quotes = word.shape == "name" and "*" in inside and word.text == inside
        assert word.text == (inside if word.shape == "quoted" or is_pattern_in_quotes else whole)
        assert read_term(write_term(word.term())) == word.term()
        at = word.end
    assert not text[at:].strip()
    assert stalhane(words).startswith("(")
    assert lexer.variants(words)[0] == words
