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
_ON_RIGHTS = re.compile(r"(?:permission|privilege|bit)s?|(?:read|write?|execut)able")
_OF_RIGHTS = re.compile(r"read|write|execute|(?:read|writ|execut)able|user|owner|group|others?|all")
_BEFORE_RIGHTS = re.compile(r"for|by|to|and|or|,|not?|the|have|has|with|without|only|are|is")
_GLUED = re.compile(r"([a-z]+)\(([a-z]*)")  # to a remark in parentheses
_WILDCARDS = re.compile(r"\S*(?:\?\S|\[\w-\w\])\S*")  # in quotes as at a shell, but "why?" and "[a]" are text
_ORDINAL = re.compile(r"([1-9][0-9]{0,5})(?:st|nd|rd|th)")
_TIME_OF_DAY = re.compile(r"(1[0-2]|0?[1-9])(?:[:.]([0-5][0-9]))? ?(?:([ap])\.?m|o'clock)")


def refined(tokens: list[Word]) -> list[Word]:
    """The same sentence with "isn't" as two tokens, and "3 pm" as one."""
    result: list[Word] = []
    is_on_rights = any(_ON_RIGHTS.fullmatch(token.lower) for token in tokens)
    for token in tokens:
        if result and (clock := _clock(result[-1], token)):
            result[-1] = clock
        elif (
            is_on_rights and result and _OF_RIGHTS.fullmatch(token.lower) and _BEFORE_RIGHTS.fullmatch(result[-1].lower)
        ):
            result.append(token._replace(shape="lower"))  # no name, though quoted: 'read' permission for 'others'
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
    if token.shape == "quoted" and _WILDCARDS.fullmatch(token.text):
        return [token._replace(shape="name")]
    if token.shape == "quoted" or len(lower) != len(token.text):
        return [token]
    if found := _GLUED.fullmatch(lower):
        word, rest = cut(token, found.end(1))
        sign, *after = cut(rest, 1) if found[2] else [rest]
        return [word, sign._replace(shape="sign"), *after]
    if token.text == ";":
        return [token._replace(text=",", lower=",")]
    if "*" in lower and lower.count("'") == 1 and lower[-1] == "'":  # its partner was forgotten
        return [token._replace(text=token.text[:-1], lower=lower[:-1])]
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
