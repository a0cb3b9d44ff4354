import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.morphology import lemmas
from softran.morphology.inflection import inflections

BOKMÅL = """\
SUBST bil bilen biler bilene bilens
SUBST sykkel sykkelen sykler syklene
SUBST medlem medlemmet medlemmer
SUBST lærebok lærebøker
SUBST dans dansen
SUBST kvorpel kvorpelen kvorpler
VB kjøpe kjøper kjøpte kjøpt kjøpes
VB anta antok antatt
ADJ viktig viktige viktigst
ADJ gammel gamle eldre"""
SWEDISH = """\
SUBST stol stolen stolar stolarnas
SUBST titel titeln titlar
SUBST flicka flickan flickor
SUBST adelsman adelsmän
SUBST äpple äpplet äpplen
VB arbeta arbetar arbetade arbetat arbetas
VB köpa köper köpte
VB förstå förstod
ADJ vacker vackert vackra"""


@pytest.mark.parametrize(
    ("text", "language", "rules_only"), [(BOKMÅL, "nb", False), (BOKMÅL, "nb", True), (SWEDISH, "sv", True)]
)
def test_a_list_is_grouped_under_head_forms_with_classes(text: str, language: str, rules_only: bool) -> None:
    rows = [line.split() for line in text.splitlines()]
    expected = {form: forms[0] for _, *forms in rows for form in forms}
    assert lemmas(expected, language=language, rules_only=rules_only) == expected
    for word_class, *forms in rows:
        assert inflections(forms[0], forms, language, rules_only)[0].word_class == word_class


def test_all_forms_must_have_one_paradigm_number_in_common() -> None:
    heads = lemmas(["blorfer", "blorfen", "blorfene", "blorfte"], rules_only=True)
    assert heads["blorfer"] == heads["blorfen"] == "blorf" != heads["blorfte"]


def test_a_head_form_need_not_be_in_the_list() -> None:
    assert set(lemmas(["blorfte", "blorfer"], rules_only=True).values()) == {"blorfe"}
    assert lemmas(["mulighetene"], rules_only=True) == {"mulighetene": "mulighet"}


def test_the_rest_of_the_list_settles_a_homograph() -> None:
    assert lemmas(["sykler", "sykkelen"])["sykler"] == "sykkel"
    assert lemmas(["sykler", "sykles"])["sykler"] == "sykle"


def test_a_new_compound_is_inflected_as_its_last_part() -> None:
    assert lemmas(["Robotgjessenes"]) == {"Robotgjessenes": "robotgås"}


def test_a_head_form_may_have_two_classes() -> None:
    assert {each.word_class for each in inflections("stemme", ["stemmen", "stemte"])} == {"SUBST", "VB"}


def test_wrong_arguments_are_named() -> None:
    with pytest.raises(ValueError, match="nb, sv"):
        lemmas(["bil"], language="da")
    with pytest.raises(TypeError, match="list of words"):
        lemmas("bilene")


@pytest.mark.parametrize(("language", "rules_only"), [("nb", False), ("nb", True), ("sv", True)])
@settings(derandomize=True, deadline=None)
@given(words=st.lists(st.text("aenrstl", min_size=1, max_size=7) | st.text(min_size=1, max_size=3), max_size=30))
def test_every_word_gets_a_head_whatever_the_order(words: list[str], language: str, rules_only: bool) -> None:
    heads = lemmas(words, language=language, rules_only=rules_only)
    assert heads.keys() == set(words)
    assert all(heads.values())
    assert heads == lemmas(reversed(words), language=language, rules_only=rules_only)
