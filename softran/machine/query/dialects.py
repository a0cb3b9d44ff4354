r"""Reading a regular expression as people write it for grep -E, grep, find or Perl, and spelling it for RE2.

It is grep -E that decides. To that come Perl's \d, (?:…) and (?i), and the \(a\|b\) of grep and find.
"""

from __future__ import annotations

import re
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from softran.lang import say
from softran.machine.table import Malformed

_TOKEN = re.compile(
    r"\[\^?+\]?+(?:\[:\w+:\]|[^\]])*+\]|\\?\{(?:\d+,?\d*|,\d+)\\?\}|\(\?[a-z]*[:)]?|\\[pP]\{\w+\}|\\x[0-9a-fA-F]{2}|\\?.",
    re.DOTALL,
)
_MEMBER = re.compile(r"\[:\w+:\]|\\[dswt]|.", re.DOTALL)
_WORD = r"\pL\pN_"  # RE2's own \w and [:alpha:] have no æ, ø or å
_MEMBERS = {"[:alpha:]": r"\pL", "[:alnum:]": r"\pL\pN", "[:upper:]": r"\p{Lu}", "[:lower:]": r"\p{Ll}"}
_MEMBERS |= {"[:print:]": r"\P{Cc}", "[:graph:]": r"\pL\pM\pN\pP\pS", r"\w": _WORD}
_MEMBERS |= {"\\": r"\\", "[": r"\[", "]": r"\]"}
_OPENERS = ("(", "(?:")


class Token(NamedTuple):
    kind: Literal["letter", "boundary", "sign"]  # a letter is anything that matches one
    for_re2: str
    for_grep: str | None  # None where grep -E has nothing like it


class Reading(NamedTuple):
    tokens: list[Token]
    is_doubtful: bool  # \( and \) were read as a group that does nothing, so the signs themselves may be meant


def read(expression: str) -> Reading:
    """Raises Malformed for the faults that RE2 would explain badly, or not see."""
    written = _TOKEN.findall(expression)
    if "[" in written:
        raise malformed(expression, "bracket")
    if "(?" in written:
        raise malformed(expression, "look_around")
    if any(re.fullmatch(r"\\[1-9]", token) for token in written):
        raise malformed(expression, "back_reference")
    if any(re.fullmatch(r"\[:\w+:\]", token) for token in written):
        raise malformed(expression, "bare_class")
    if not _is_basic(written):
        return Reading(list(map(_token, written)), False)
    written = [token.replace("\\", "") if re.match(r"\\[(){|+?]", token) else token for token in written]
    is_repeated = any(first == ")" and second[0] in "*+?{" for first, second in pairwise(written))
    return Reading(list(map(_token, written)), "(" in written and "|" not in written and not is_repeated)


def malformed(expression: str, fault: str) -> Malformed:
    return Malformed(say("machine.bad_expression", expression=expression, fault=fault))


def _is_basic(written: list[str]) -> bool:
    r"""Whether \(, \| and \{ are meant as in grep without -E. In «print\(» and «main\(\)» they cannot be."""
    if any(token[0] in "(|)" for token in written) or (r"\(", r"\)") in pairwise(written):
        return False
    depths = list(accumulate(((token == r"\(") - (token == r"\)") for token in written), initial=0))
    has_any = any(token in (r"\(", r"\|") or re.match(r"\\\{.", token) for token in written)
    return has_any and min(depths) == depths[-1] == 0


def _token(written: str) -> Token:
    if written[0] == "[":
        return _bracket(written)
    if written in (r"\b", r"\B", r"\<", r"\>"):
        return Token("boundary", written if written == r"\B" else r"\b", written)
    if written in (r"\w", r"\W"):
        return Token("letter", f"[{'^' * (written == written.upper())}{_WORD}]", written)
    if written in (r"\d", r"\D"):
        return Token("letter", written, "[0-9]" if written == r"\d" else "[^0-9]")
    if written in (r"\A", r"\z", r"\Z"):
        return Token("sign", "^" if written == r"\A" else "$", None)
    if written in _OPENERS:
        return Token("sign", "(?:", "(")
    if written.startswith("(?"):
        return Token("sign", written, None)
    if written in ("{", "}"):
        return Token("letter", "\\" + written, f"[{written}]")
    if written[0] in ")|*+?{^$":
        return Token("sign", written.replace("{,", "{0,"), written)
    is_in_grep = len(written) == 1 or written[1:] in ("s", "S", *".[]()*+?{}|^$\\")
    return Token("letter", written, written if is_in_grep else written[1] if written[1:] in ("/", "-", '"') else None)


def _bracket(written: str) -> Token:
    members = _MEMBER.findall(written[1:-1])
    is_in_grep = not any(len(member) == 2 for member in members)
    spelt = "".join(_MEMBERS.get(member, member) for member in members)
    return Token("letter", f"[{spelt}]", written if is_in_grep else None)
