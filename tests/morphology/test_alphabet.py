from itertools import groupby

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from softran.morphology.alphabet import ordered, sort_key, sort_keys

TEXT = st.text("aAbyüæÆäåé e\u0301/.-012\0\1\udcff", max_size=6)


@pytest.mark.parametrize(
    "ordered",
    [
        ["anne", "Bjørn", "zebra", "Ære", "øl", "Åse"],
        ["god", "god mann", "god tro", "godartet", "gods"],
        ["ide", "Ide", "idé", "ideal", "idévalg", "idiom"],
        ["Myller", "Müller", "Mær", "Mär", "Møller", "Möller"],
        ["tv", "Tv", "TV"],
        ["uland", "u-land", "ulv"],
        ["491", "1981", "a"],
        ["side", "side2", "side10", "sider"],
        ["øl", "a\u030al", "år"],
        ["a", "a/z", "A/b", "a b/c", "ab", "a.txt"],
    ],
)
def test_order(ordered: list[str]) -> None:
    backwards = ordered[::-1]
    assert sorted(backwards, key=sort_key) == ordered


@settings(derandomize=True, max_examples=300)
@given(TEXT, TEXT)
@example("å", "a\u030a")
@example("01", "1")
def test_different_texts_never_tie(one: str, other: str) -> None:
    assert (sort_key(one) == sort_key(other)) == (one == other)


@settings(derandomize=True)
@given(st.lists(st.lists(st.text("aAé 1.\udcff", min_size=1, max_size=2), min_size=1, max_size=3), max_size=20))
def test_what_is_in_a_folder_stays_together(paths: list[list[str]]) -> None:
    tops = [top for top, _ in groupby(path.split("/")[0] for path in sorted(map("/".join, paths), key=sort_key))]
    assert len(tops) == len(set(tops))


@settings(derandomize=True, max_examples=300)
@given(st.sampled_from(["", "/", "/hjem/ola/"]), st.lists(TEXT | st.text("aA1/\n", max_size=6), max_size=8))
@example("/", ["123456789.txt", "side10", "side2", "side3", "side11"])  # its length was once coded as a line break
def test_many_texts_are_ordered_as_one_by_one(folder: str, names: list[str]) -> None:
    texts = [folder + name for name in names]
    assert sort_keys(texts) == list(map(sort_key, texts))
    assert [texts[place] for place in ordered(texts)] == sorted(texts, key=sort_key)
