"""From stems back to Bokmål."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from softran.lexer import Lexer
from softran.morphology import wordlist

FORMS = {
    "subst": ("ubest-sing", "best-sing", "ubest-pl", "best-pl", "best-sing-gen"),
    "adj": ("pos", "nøyt", "pl", "komp", "sup", "best-sup"),
}


def lost_forms(lexer: Lexer, stem: str, word_class: str) -> list[str]:
    """The forms that are not read back as the stem."""
    words = [lexer.inflect(stem, word_class, form) for form in FORMS[word_class]]
    return [
        word
        for word in words
        if not any(r[:2] == (stem, word_class) and not r.is_correction for r in lexer.words(word)[-1].readings)
    ]


@pytest.mark.parametrize(
    ("gender", "forms"),
    [
        ("m", "bok, boken, bøker, bøkene, bokens"),
        ("m", "gås, gåsen, gjess, gjessene, gåsens"),
        ("m", "puddel, puddelen, pudler, pudlene, puddelens"),
        ("m", "baker, bakeren, bakere, bakerne, bakerens"),
        ("m", "konto, kontoen, kontoer, kontoene, kontoens"),
        ("m", "nordmann, nordmannen, nordmenn, nordmennene, nordmannens"),
        ("n", "museum, museet, museer, museene, museets"),
        ("n", "tak, taket, tak, takene, takets"),
        ("n", "pdfdokument, pdfdokumentet, pdfdokumenter, pdfdokumentene, pdfdokumentets"),
        ("m", "zorkebok, zorkeboken, zorkebøker, zorkebøkene, zorkebokens"),
        ("m", "blork, blorken, blorker, blorkene, blorkens"),
        ("n", "fullt navn, fulle navnet, fulle navn, fulle navnene, fulle navnets"),
    ],
)
def test_nouns(lexer: Lexer, gender: str, forms: str) -> None:
    stem = forms.split(", ")[0]
    assert [lexer.inflect(stem, "subst", form) for form in FORMS["subst"]] == forms.split(", ")
    assert lexer.gender(stem) == gender
    assert lost_forms(lexer, stem, "subst") == []


@pytest.mark.parametrize(
    "forms",
    [
        "liten, lite, små, mindre, minst, minste",
        "gammel, gammelt, gamle, eldre, eldst, eldste",
        "full, fullt, fulle, fullere, fullest, fulleste",
        "vakker, vakkert, vakre, vakrere, vakrest, vakreste",
        "fri, fritt, frie, friere, friest, frieste",
        "parkert, parkert, parkerte, mer parkert, mest parkert, mest parkerte",
        "blorkig, blorkig, blorkige, blorkigere, blorkigst, blorkigste",
    ],
)
def test_adjectives(lexer: Lexer, forms: str) -> None:
    stem = forms.split(", ")[0]
    assert [lexer.inflect(stem, "adj", form) for form in FORMS["adj"]] == forms.split(", ")
    assert lost_forms(lexer, stem, "adj") == []


def test_units_have_their_usual_spelling(lexer: Lexer) -> None:
    units = ("mb", "kib", "kg", "krone", "år")
    assert [lexer.inflect(unit, "subst", "ubest-pl") for unit in units] == ["MB", "KiB", "kg", "kroner", "år"]


def test_a_synonym_is_no_form(lexer: Lexer) -> None:
    assert lexer.forms("mappe", "subst") == ["mappe", "mappen", "mapper", "mappene", "mappa"]


def test_every_lexicon_word_is_read_back(lexer: Lexer) -> None:
    vocabulary = lexer.vocabulary().items()
    assert [word for stem, kind in vocabulary if kind in FORMS for word in lost_forms(lexer, stem, kind)] == []


ENDINGS = ["", "e", "el", "kel", "er", "en", "et", "a", "ig", "som", "isk", "eri", "mann", "hus", "ski", "liten", "mm"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.from_regex(r"z[aeø](k|l|m|r|ll|rk|lm)", fullmatch=True), st.sampled_from(ENDINGS), st.sampled_from(list(FORMS))
)
def test_every_invented_word_is_read_back(lexer: Lexer, start: str, ending: str, word_class: str) -> None:
    assume(not any(map(wordlist.is_word, lexer.forms(start + ending, word_class))))
    assert lost_forms(lexer, start + ending, word_class) == []


@pytest.mark.parametrize(("stem", "word_class"), [("boke", "subst"), ("midel", "subst"), ("grumm", "adj")])
def test_a_taught_word_is_read_back_where_its_forms_are_other_words_too(stem: str, word_class: str) -> None:
    lexer = Lexer(machine=False)
    assert lost_forms(lexer, stem, word_class)
    lexer.learn(stem, word_class)
    assert lost_forms(lexer, stem, word_class) == []
