"""Writes a name so that the lexer reads it back as that name, with quotes only where they are needed."""

from softran.lexer import Lexer, Word

__all__ = ["quoted", "spelled"]

_QUOTES = (("«", "»"), ('"', '"'), ("“", "”"), ("‘", "’"))
_CONTENT_WORDS = frozenset({"subst", "adj"})
_FIT_FOR_NAMES = _CONTENT_WORDS | {"måned"}


def spelled(lexer: Lexer, kind: str, text: str, is_first: bool) -> str:
    """`kind` is that of prolog/speech/paraphrase.pl: name, ordinary, label or text."""
    words = lexer.words(f"{text} , {text}?")  # a sign at its end may be taken for punctuation
    own = words[: len(words) // 2 - 1]
    is_whole = [word.text for word in words] == [*text.split(" "), ",", *text.split(" "), "?"]
    is_plain = is_whole and text.isprintable() and not {"*", "?"}.intersection(text)
    return text if is_plain and _is_only_a_name(own, kind, is_first) else quoted(lexer, text)


def quoted(lexer: Lexer, text: str) -> str:
    """In the first kind of quotes that the text does not break out of; failing that, with escapes."""
    escaped = "".join(map(_escape, text.replace("\\u{", "\\u{5c}u{")))
    for opening, closing in _QUOTES:
        if not {opening, closing}.intersection(text):
            said = opening + escaped + closing
            if opening == "«" or [word.text for word in lexer.words(said)] == [text]:
                return said
    return "«" + escaped.replace("«", "\\u{ab}").replace("»", "\\u{bb}") + "»"


def _escape(character: str) -> str:
    return character if character.isprintable() else f"\\u{{{ord(character):x}}}"


def _is_only_a_name(words: list[Word], kind: str, is_first: bool) -> bool:
    if all(word.shape in ("capital", "upper") for word in words):
        return all(_is_proper(word, kind, is_first and word is words[0]) for word in words)
    if len(words) > 1 or words[0].shape not in ("lower", "name") or kind == "ordinary":
        return False
    readings = [reading for reading in words[0].readings if reading.source != "guess" and not reading.is_correction]
    if kind == "label":
        return all(reading.word_class in _CONTENT_WORDS or reading.source == "list" for reading in readings)
    return all(reading.source == "list" and kind == "text" for reading in readings)


def _is_proper(word: Word, kind: str, is_first: bool) -> bool:
    """A capital letter makes a name of a noun or an adjective, but not at the start of a sentence."""
    known = {reading.word_class for reading in word.readings if reading.source == "lexicon"}
    if not is_first or word.shape == "upper":
        return known <= _FIT_FOR_NAMES and not (is_first and kind == "ordinary")
    is_plural = any(reading[1:] == ("subst", "ubest-pl", "list") for reading in word.readings)
    return known <= {"måned"} and kind != "ordinary" and not is_plural
