"""Words that belong together: compounds that were written apart, and the lexicon's idioms."""

import pytest

from softran.lexer import Lexer


@pytest.mark.parametrize(
    ("text", "stem"), [("pdf filer", "fil"), ("fil størrelse", "størrelse"), ("hjemme mappen", "hjemmemappe")]
)
def test_words_written_apart_are_joined_last(lexer: Lexer, text: str, stem: str) -> None:
    (word,) = lexer.variants(lexer.words(text))[-1]
    assert (word.text, word.readings[0].stem) == (text, stem)


@pytest.mark.parametrize("text", ["rare filer", "tmome filer", "alle filer"])
def test_an_adjective_is_never_joined(lexer: Lexer, text: str) -> None:
    assert len(lexer.variants(lexer.words(text))) == 1


def test_long_sentences_give_few_variants(lexer: Lexer) -> None:
    assert 1 < len(lexer.variants(lexer.words("fil navn " * 100))) <= 9


def test_an_idiom_leaves_its_words_and_adds_a_reading(lexer: Lexer) -> None:
    first, second, _ = lexer.words("Bortsett fra logg")
    assert ("utenom", "prep", "-", ("idiom", second.end)) in first.readings
    assert second.readings[0].stem == "fra"


def test_a_quoted_word_is_no_part_of_an_idiom(lexer: Lexer) -> None:
    assert [reading.source for reading in lexer.words("bortsett «fra»")[0].readings] == ["lexicon"]
