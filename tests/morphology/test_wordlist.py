import subprocess
import sys

import pytest

from softran.morphology.wordlist import FIRST, analyses, forms, is_word, lemmas_of, uses


@pytest.mark.parametrize(
    ("form", "analysis"),
    [
        ("gjess", ("gås", "noun")),
        ("bønder", ("bonde", "noun")),
        ("sykler", ("sykkel", "noun")),
        ("sykler", ("sykle", "verb")),
        ("antok", ("anta", "verb")),
        ("små", ("liten", "adj")),
        ("størst", ("stor", "adj")),
        ("aldri", ("aldri", "adv")),
    ],
)
def test_a_form_and_its_lemma_find_each_other(form: str, analysis: tuple[str, str]) -> None:
    assert analysis in analyses(form)
    assert form in forms(*analysis)


@pytest.mark.parametrize(
    ("form", "lemma"), [("bilen", "bil"), ("bøkene", "bok"), ("filer", "fil"), ("var", "være"), ("vekt", "vekt")]
)
def test_a_shared_form_has_its_everyday_lemma_first(form: str, lemma: str) -> None:
    assert len(lemmas_of(form)) > 1
    assert lemmas_of(form)[0] == lemma


def test_forms_begin_with_the_lemma() -> None:
    assert forms("bil", "noun") == ["bil", "bilen", "biler", "bilene"]
    assert forms("bil", "verb") == forms("bil", "pronoun") == []


def test_a_preposition_is_a_word_without_analyses() -> None:
    assert is_word("på")
    assert analyses("på") == []


def test_uses_tell_a_real_first_part() -> None:
    assert uses("arbeids", FIRST) > 100 > uses("arbeid", FIRST)


@pytest.mark.parametrize("text", ["", "blorf", "bil\0", "bil\t", "bil\n", "bil\udcff", "Bil"])
def test_what_is_no_word_has_nothing(text: str) -> None:
    assert (is_word(text), analyses(text), forms(text, "noun"), uses(text, FIRST)) == (False, [], [], 0)


@pytest.mark.parametrize("module", ["wordlist", "alphabet"])
def test_importing_one_module_loads_no_other_tool(module: str) -> None:
    code = f"import sys, softran.morphology.{module}; print(*(m for m in sys.modules if 'morphology.' in m))"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert loaded.split() == [f"softran.morphology.{module}"]
