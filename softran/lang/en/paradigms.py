"""The regular English paradigms, forwards to make a word's forms and backwards to guess an unknown word's stem."""

import re

from softran.lexer.word import Reading

__all__ = ["genitive", "guesses", "regular", "with_ending", "with_s"]

_CONSONANT_AND_Y = re.compile(r".*[^aeiou]y")
_SHORT_SYLLABLE = re.compile(r"(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]")


def with_s(word: str) -> str:
    """The plural of a noun, or the third person of a verb: files, boxes, copies."""
    if word.endswith(("s", "x", "z", "ch", "sh")):
        return word + "es"
    return word[:-1] + "ies" if _CONSONANT_AND_Y.fullmatch(word) else word + "s"


def with_ending(word: str, ending: str) -> str:
    """With -ed, -ing, -er or -est: moved, copied, lying, bigger."""
    if _SHORT_SYLLABLE.fullmatch(word):
        return word + word[-1] + ending
    if ending != "ing":
        return (word[:-1] + "i" if _CONSONANT_AND_Y.fullmatch(word) else word.removesuffix("e")) + ending
    if word.endswith("ie"):
        return word[:-2] + "ying"
    return (word if word.endswith(("ee", "oe", "ye")) or len(word) < 3 else word.removesuffix("e")) + ending


def genitive(word: str) -> str:
    return word + ("'" if word.endswith("s") and not word.endswith("ss") else "'s")


def regular(stem: str, word_class: str) -> list[tuple[str, str]]:
    """The (form, word) pairs of a word that nothing is known about. Such an adjective takes "more" and "most"."""
    if word_class == "subst":
        return [("ubest-sing", stem), ("ubest-pl", with_s(stem))]
    if word_class == "adj":
        return [("pos", stem), ("pl", stem)]
    past, going = with_ending(stem, "ed"), with_ending(stem, "ing")
    forms = [("inf", stem), ("impt", stem), ("pres", with_s(stem)), ("pres", stem)]
    return [*forms, ("imperf", past), ("perf", past), ("pres-part", going)] if word_class == "vb" else []


def guesses(word: str) -> list[Reading]:
    """Every noun and adjective that the paradigms allow a word to be, likeliest first."""
    stems = (word[:-3] + "y", word[:-2], word[:-1])
    singulars = [stem for stem in stems if len(stem) > 1 and with_s(stem) == word]
    found = [(stem, "subst", "ubest-pl") for stem in singulars]
    found += [(word, "subst", "ubest-sing"), (word, "adj", "pos"), (word, "adj", "pl")]
    return [Reading(*reading, "guess") for reading in found]
