"""The tokens that only English has: contractions, the genitive's apostrophe, 1st and 3 pm."""

import re

from softran.lang.en.orthography import owner
from softran.lexer.tokens import letter_case
from softran.lexer.word import Word

__all__ = ["cut", "refined"]

_CONTRACTIONS = (
    re.compile(r"(is|are|was|were|has|have|had|do|does|did|could|would|should|must|ca|wo)n'?t"),
    re.compile(r"(what|which|who|where|when|how|that|there|here|it|he|she|i|you|we|they)'(?:s|re|ve|m|ll|d)"),
    re.compile(r"(what|who|where|there|that)s"),
    re.compile(r"(can)not"),
    re.compile(r"(non-)[a-z]+"),
)
_IN_FULL = {
    "n't": "not",
    "nt": "not",
    "non-": "not",
    "ca": "can",
    "wo": "will",
    "s": "'s",
    "'re": "are",
    "'ve": "have",
    "'m": "am",
    "'ll": "will",
    "'d": "would",  # 's is both is and has
}
_ORDINAL = re.compile(r"([1-9][0-9]{0,5})(?:st|nd|rd|th)")
_TIME_OF_DAY = re.compile(r"(1[0-2]|0?[1-9])(?:[:.]([0-5][0-9]))? ?(?:([ap])\.?m|o'clock)")


def refined(tokens: list[Word]) -> list[Word]:
    """The same sentence with "isn't" as two tokens, and "3 pm" as one."""
    result: list[Word] = []
    for token in tokens:
        if result and (clock := _clock(result[-1], token)):
            result[-1] = clock
        else:
            result += _pieces(token)
    return result


def cut(word: Word, at: int) -> list[Word]:
    """A word as two, each of which is read as it would be written in full."""
    lower = word.lower.replace("’", "'")
    pieces = ((word.text[:at], lower[:at], word.start), (word.text[at:], lower[at:], word.start + at))
    return [
        Word(text, _IN_FULL.get(short, short), start, start + len(text), letter_case(text))
        for text, short, start in pieces
    ]


def _pieces(token: Word) -> list[Word]:
    lower = token.lower.replace("’", "'")
    if token.shape == "quoted" or len(lower) != len(token.text):
        return [token]
    for pattern in _CONTRACTIONS:
        if found := pattern.fullmatch(lower):
            return cut(token, found.end(1))
    if (noun := owner(lower)) and noun.replace("-", "").isalpha():
        return [token._replace(lower=lower, shape=letter_case(token.text[: len(noun)]))]
    if found := _ORDINAL.fullmatch(lower):
        return [token._replace(shape=("ordinal", int(found[1])))]
    return [_clock(token) or token]


def _clock(*tokens: Word) -> Word | None:
    """A time of day on the twelve-hour clock, if that is what the tokens are together."""
    lower = " ".join(token.lower for token in tokens).replace("’", "'")
    found = _TIME_OF_DAY.fullmatch(lower)
    if not found or any(token.shape == "quoted" for token in tokens):
        return None
    hour = int(found[1]) % 12 + 12 * (found[3] == "p") if found[3] else int(found[1])
    text = " ".join(token.text for token in tokens)
    return Word(text, lower, tokens[0].start, tokens[-1].end, ("clock", hour, int(found[2] or 0)))
