"""Stålhane's bit vectors, and the rule for what is corrected."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.lexer import Lexer, stalhane
from softran.lexer.spelling import Speller, difference, edit_distance, index, threshold

WORDS = st.text("abcø", min_size=1, max_size=7)


def corrections(lexer: Lexer, text: str) -> list[tuple[object, ...]]:
    (word,) = lexer.words(text)
    return list(dict.fromkeys(tuple(reading.source[1:]) for reading in word.readings if reading.is_correction))


def test_his_distance_and_thresholds() -> None:
    assert difference("allf", "alle") == 2
    assert [threshold(word) for word in ("fil", "alle")] == [1, 2]


def test_filler_brings_up_his_candidates_with_the_nearest_first(lexer: Lexer) -> None:
    printed = stalhane(lexer.words("filler"))
    assert printed.startswith("((FILLER (? FILLER IDENT -)")
    nearest = printed.index("(? FIL SUBST UBEST-PL)")
    for other in ("(? FIL SUBST BEST-PL)", "(? FLERE ", "(? FINN VB PRES)", "(? FEIL SUBST BEST-SING)"):
        assert printed.index(other) > nearest
    assert corrections(lexer, "filler") == [("filer", 1)]


@pytest.mark.parametrize(
    ("typed", "read", "distance"),
    [
        *[("allf", "alle", 1), ("hivlken", "hvilken", 1), ("mnage", "mange", 1), ("hvilkee", "hvilke", 1)],
        *[("størelsen", "størrelsen", 1), ("operatvisytem", "operativsystem", 2), ("ledig plas", "ledig plass", 1)],
        *[("stoerste", "største", 0), ("storste", "største", 0), ("paa", "på", 0), ("kjoerbare", "kjørbare", 0)],
    ],
)
def test_the_likeliest_correction_is_first(lexer: Lexer, typed: str, read: str, distance: int) -> None:
    assert corrections(lexer, typed)[0] == (read, distance)


def test_a_slip_in_the_first_letter(lexer: Lexer) -> None:
    assert ("hvilke", 1) in corrections(lexer, "vilke")


@pytest.mark.parametrize("word", ["biler", "filtre", "piler", "for", "har"])
def test_real_words_are_not_corrected(lexer: Lexer, word: str) -> None:
    assert corrections(lexer, word) == []


def test_real_words_get_suggestions_other_than_themselves(lexer: Lexer) -> None:
    assert set(lexer.near("biler")) >= {"filer", "bilder"}
    assert "bilen" not in lexer.near("biler")
    assert "filer" in lexer.near("Filtre")
    assert "endret" in lexer.near("endringene")


def test_a_taught_word_is_not_corrected() -> None:
    lexer = Lexer(machine=True)
    lexer.learn("fille", "subst")
    assert corrections(lexer, "filler") == []


@settings(derandomize=True, deadline=None)
@given(st.sets(WORDS), WORDS, st.integers(1, 4))
def test_the_index_finds_what_a_walk_through_all_words_would(words: set[str], typed: str, dmax: int) -> None:
    found = Speller(index(words)).candidates(typed, dmax)
    assert sorted(found) == sorted(word for word in words if difference(typed, word) <= dmax)


def full_table(one: str, other: str) -> int:
    table = [[max(i, j) for j in range(len(other) + 1)] for i in range(len(one) + 1)]
    for i in range(1, len(one) + 1):
        for j in range(1, len(other) + 1):
            costs = [table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (one[i - 1] != other[j - 1])]
            if i > 1 and j > 1 and one[i - 2 : i] == other[j - 2 : j][::-1]:
                costs.append(table[i - 2][j - 2] + 1)
            table[i][j] = min(costs)
    return table[-1][-1]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(WORDS, WORDS, st.integers(1, 3))
def test_edit_distance_agrees_with_the_full_table(one: str, other: str, limit: int) -> None:
    assert edit_distance(one, other, limit) == min(full_table(one, other), limit + 1)
