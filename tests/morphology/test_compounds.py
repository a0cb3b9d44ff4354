import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.morphology import members, split
from softran.morphology.compounds import proposals, split_fully
from softran.morphology.morphemes import first_member

BY_RULES = """kjærlighets+verset lese+lampe lastebil+sjåfør dags+reise barne+hage inngangs+billett anbefalings+brev
arve+avgift prosess+navnet Bilde+mappen"""


@pytest.mark.parametrize("rules_only", [False, True])
@pytest.mark.parametrize("compound", BY_RULES.split())
def test_compounds(compound: str, rules_only: bool) -> None:
    assert split(compound.replace("+", ""), rules_only=rules_only) == compound.split("+")


@pytest.mark.parametrize("compound", ["bok+salg", "fil+størrelsen", "fil+eieren", "tannlege+vakt", "inn+gang"])
def test_compounds_that_the_word_list_settles(compound: str) -> None:
    assert split(compound.replace("+", "")) == compound.split("+")


@pytest.mark.parametrize(
    ("word", "parts"), [("busstasjon", "buss stasjon"), ("fotballag", "fotball lag"), ("trafikkork", "trafikk kork")]
)
def test_a_dropped_third_consonant_comes_back(word: str, parts: str) -> None:
    assert split(word) == parts.split()


@pytest.mark.parametrize("rules_only", [False, True])
@pytest.mark.parametrize("word", ["bil", "mappene", "prosesser", "størrelse", "kjærlighet", "Kristiansen", "mp3", "-"])
def test_simple_words_stay_whole(word: str, rules_only: bool) -> None:
    assert split(word, rules_only=rules_only) == [word]


def test_rules_alone_propose_both_readings_of_an_s() -> None:
    best_two = {"+".join(proposal.parts) for proposal in proposals("boksalg", rules_only=True)[:2]}
    assert best_two == {"bok+salg", "boks+alg"}


def test_a_member_is_built_of_morphemes() -> None:
    expected = (("kjær", "root"), ("lig", "suffix"), ("het", "suffix"), ("s", "link"))
    assert first_member("kjærlighets").morphemes == expected


def test_three_or_more_parts() -> None:
    assert split_fully("lastebilsjåfør") == ["laste", "bil", "sjåfør"]
    assert split_fully("rødvinsglass") == ["rød", "vins", "glass"]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("arveavgift", "arve avgift"),
        ("dagsreise", "dag reise"),
        ("husleie", "hus leie"),
        ("inngangsbillett", "inngang billett"),
        ("TV-program", "tv program"),
    ],
)
def test_members_for_a_search_lose_the_link_and_keep_the_particle(word: str, expected: str) -> None:
    assert members(word) == expected.split()


def test_an_absurdly_long_word_is_left_alone() -> None:
    assert split("bil" * 1000) == ["bil" * 1000]
    assert len(members("a-" * 2000 + "b")) == 1


@pytest.mark.parametrize("rules_only", [False, True])
@settings(derandomize=True, deadline=None)
@given(word=st.text("aeiklnrstø-", max_size=12) | st.text(max_size=5))
def test_the_parts_begin_and_end_the_word(word: str, rules_only: bool) -> None:
    parts = split(word, rules_only=rules_only)
    assert word.lower().startswith(parts[0].lower())
    assert word.lower().endswith(parts[-1].lower())
    assert members(word, rules_only=rules_only)
