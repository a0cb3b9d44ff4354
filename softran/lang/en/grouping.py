"""What belongs together in an English text: its sentences, the words of a number, and a word written apart."""

import re
from collections.abc import Callable, Iterator, Sequence

from softran.lang.en.orthography import ABBREVIATIONS, NUMBER, SHORTENED, numeric
from softran.lang.en.tokens import cut
from softran.lexer import numerals
from softran.lexer.splitting import Splitter
from softran.lexer.word import PLAIN, Reading, Word

__all__ = ["joined_numbers", "sentences", "written_apart"]

Lookup = Callable[[str], Sequence[Reading]]

_VERBS = frozenset({"is", "are", "am", "was", "were", "has", "have"})
_QUESTION_WORDS = frozenset({"who", "what", "where", "which", "when", "how", "whose"})
_QUANTIFIERS = frozenset({"all", "some", "no", "every"})
_LINKS = frozenset({"and", "or", "but", "that", "with", "without", "than", "to", "of", "from", "on", "for", "in", "as"})

sentences = Splitter(
    verbs=_VERBS,
    question_words=_QUESTION_WORDS,
    openers=_QUESTION_WORDS | _VERBS | _QUANTIFIERS | {"the", "do", "does"},
    links=_LINKS,
    unfinished=_VERBS | _LINKS | _QUANTIFIERS | {"a", "an", "the", "not", "also", "both", "over", "under", "between"},
    abbreviations=ABBREVIATIONS,
    shortened=SHORTENED,
    with_variables=frozenset({"if", "when", "whenever", "that", "to"}),
    relative="that",
    riders=("ignore ", "ignoring ", "skip ", "exclude ", "do not display ", "do not show ", "do not search "),
).sentences


def joined_numbers(text: str, words: list[Word], lookup: Lookup) -> list[Word]:
    """The same sentence with each number as one token. `lookup` gives the lexicon's readings."""
    if any(word.shape == "lower" for word in words):
        words = list(map(_uncapitalised, words))
    return numerals.joined_numbers(text, [piece for word in words for piece in _size(word, lookup)], lookup)


def written_apart(words: Sequence[Word], read: Callable[[Word], Word]) -> Iterator[list[Word]]:
    """The sentence with "sub folders" as one word, and with the 's of "Tom's a cat" as a verb."""
    has_verb = any(word.lower in _VERBS or word.lower in ("'s", "do", "does", "did") for word in words)
    for at, word in enumerate(words[:-1]):
        if solid := _solid(word, words[at + 1], read):
            yield [*words[:at], solid, *words[at + 2 :]]
        if not has_verb and word.shape != "quoted" and word.lower.endswith(("'s", "’s")):
            owner, verb = cut(word, len(word.text) - 2)
            yield [*words[:at], read(owner._replace(shape=word.shape)), read(verb), *words[at + 1 :]]


def _uncapitalised(word: Word) -> Word:
    """The capital of "I", "March" and "Monday" is no sign of a name."""
    known = (reading for reading in word.readings if reading.source == "lexicon")
    has_its_own = word.lower == "i" or any(reading.word_class in ("måned", "ukedag") for reading in known)
    return word._replace(shape="lower") if word.shape == "capital" and has_its_own else word


def _size(word: Word, lookup: Lookup) -> list[Word]:
    """100M is a size, where the lexicon has such a unit. Another capital after a number makes a name: 5B."""
    if word.shape != "name" or not re.fullmatch(f"{NUMBER.pattern}[KMG]", word.text):
        return [word]
    number, letter = cut(word, len(word.text) - 1)
    units = tuple(reading for reading in lookup(letter.lower) if reading.stem == f"{letter.lower}b")
    shape = numeric(number.text)
    return [number._replace(shape=shape), letter._replace(shape="lower", readings=units)] if units and shape else [word]


def _solid(first: Word, last: Word, read: Callable[[Word], Word]) -> Word | None:
    """Two words that the lexicon has as one noun. Other compounds are the grammar's."""
    if first.shape not in PLAIN or last.shape not in PLAIN or first.end >= last.start:
        return None
    solid = read(Word(first.text + last.text, first.lower + last.lower, first.start, last.end, "lower"))
    nouns = tuple(r for r in solid.readings if r.source == "lexicon" and r.word_class == "subst")
    text, lower = f"{first.text} {last.text}", f"{first.lower} {last.lower}"
    return Word(text, lower, first.start, last.end, first.shape, nouns) if nouns and len(last.lower) > 1 else None
