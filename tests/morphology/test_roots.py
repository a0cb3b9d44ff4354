import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.morphology import root
from softran.morphology.roots import explain, rule_use

both_modes = pytest.mark.parametrize("rules_only", [False, True])


@both_modes
@pytest.mark.parametrize(
    "family",
    [
        "amerika amerikas amerikansk amerikanske amerikaner amerikanere amerikanerne amerikanisere amerikanisert",
        "anta antas antok antatt antatte antakelse antagelse antagelsen antakelig",
        "produsere produksjon produserte produsent",
        "anvende anvendelse anvendelig",
        "vinne vant vunnet",
        "innlegge innla",
        "bil Bilene bilens",
        "bok bøkene boka",
        "lærebok lærebøker",
        "sykkel sykler sykkelen",
        "kollega kollegaen kollegaer",
        "fram frem",
        "rom rommet",
        "arv arve arven",
        "plan planer",
        "sette satte setter",
        "bildemappe bildemappene",
        "blåbær bla\u030abær",
    ],
)
def test_a_family_has_one_root(family: str, rules_only: bool) -> None:
    assert len({root(word, rules_only=rules_only) for word in family.split()}) == 1


@both_modes
@pytest.mark.parametrize(
    "pair",
    [
        "men mene",
        "stat statisk",
        "kommune kommunist",
        "beholde beholdning",
        "oppdrag oppdragelse",
        "bil bildet",
        "bil bilder",
        "var vare",
        "mat materiale",
        "oversette overse",
        "fetter fett",
    ],
)
def test_lookalikes_stay_apart(pair: str, rules_only: bool) -> None:
    one, other = pair.split()
    assert root(one, rules_only=rules_only) != root(other, rules_only=rules_only)


@pytest.mark.parametrize("pair", ["vente venn", "ful full", "stolt stol"])
def test_the_word_list_prevents_false_endings(pair: str) -> None:
    one, other = pair.split()
    assert root(one, rules_only=True) == root(other, rules_only=True)
    assert root(one) != root(other)


def test_a_word_is_treated_again_where_the_rule_says_so() -> None:
    assert [step.result for step in explain("lærernes", rules_only=True)] == ["lærerne", "lærer", "lær"]


def test_a_strong_verb_needs_a_prefix() -> None:
    assert (root("innla", rules_only=True), root("kula", rules_only=True)) == ("innlegg", "kul")


def test_rule_use_counts_words() -> None:
    use = rule_use(["bilen", "båten", "huset"], rules_only=True)
    assert {rule.string: count for rule, count in use.items()} == {"en": 2, "et": 1}


@both_modes
@settings(derandomize=True, max_examples=300)
@given(word=st.text("aeinrstklgmå", max_size=14) | st.text(max_size=6))
def test_any_text_has_a_root_and_the_explanation_ends_there(word: str, rules_only: bool) -> None:
    key, steps = root(word, rules_only=rules_only), explain(word, rules_only=rules_only)
    assert bool(key) == bool(word)
    assert not steps or steps[-1].result == key
