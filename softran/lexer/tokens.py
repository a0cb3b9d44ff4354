"""Cuts a sentence into tokens and tells their shapes apart. Nothing here knows what a word means."""

import re
import unicodedata
from collections.abc import Callable, Iterator

from softran import lang
from softran.lexer.word import Shape, Word

__all__ = ["OPENING_QUOTES", "letter_case", "normal", "quotation_end", "tokens"]

OPENING_QUOTES = {"«": "»", '"': '"”“', "“": '”“"', "”": '”"', "„": '“”"', "'": "'’", "‘": "’'", "’": "’", "`": "`"}

_CHUNK = re.compile(r"\S+")
_AFTER_QUOTE = ",.?!;:)"

# Seldom needed, so left for `re` to compile on first use.
_OPERATOR = r"([^\W\d_]*)([<>!]=|[<>=≤≥≠])(.*)"
_ESCAPE = r"\\u\{((?:10|[0-9a-fA-F])?[0-9a-fA-F]{1,4})\}"
_SERIES = r"[^\W\d_]+(?:,[^\W\d_]+)+|[0-9]+(?:,[0-9]+){2,}"

Span = tuple[int, int]
Test = Callable[[str], bool]


def normal(text: str) -> str:
    """Lower case, with å as one character."""
    return text.lower() if text.isascii() else unicodedata.normalize("NFC", text.lower())


def quotation_end(text: str, start: int) -> int | None:
    """Where the quotation that opens at `start` ends. A mark in the middle of a word closes nothing."""
    end = _closed_by(OPENING_QUOTES[text[start]], text, start)
    return _closed_by("'’", text, start) if end is None and text[start] == "`" else end  # `as in old manuals'


def _closed_by(closing: str, text: str, start: int) -> int | None:
    depth = 0
    for at in range(start + 1, len(text)):
        if text[at] == text[start] == "«":
            depth += 1
        elif text[at] in closing:
            following = text[at + 1 : at + 2]
            if depth and closing in text[at + 1 :]:
                depth -= 1
            elif not following or following.isspace() or following in _AFTER_QUOTE:
                return at + 1
    return None


def tokens(text: str, is_unit: Test, is_month: Test) -> list[Word]:
    """The tokens of one sentence, as yet without readings."""
    words = []
    last = len(text.rstrip())
    at = 0
    while chunk := _CHUNK.search(text, at):
        start, at = chunk.span()
        if chunk[0].isalpha():
            words.append(_word(text, start, at))
        elif text[start] == "(" and at > start + 1 and not _holds_brackets(chunk[0]):
            at = start + 1
            words.append(_word(text, start, at))
        elif text[start] in OPENING_QUOTES and (end := quotation_end(text, start)):
            at = end
            name = _unescaped(text[start + 1 : at - 1])
            is_pattern = "*" in name and text[start] in "\"'`" and text[start + 1 : at - 1] == name  # as in a shell
            words.append(Word(name, normal(name), start, at, "name" if is_pattern else "quoted"))
        else:
            if (grouped := lang.current().orthography.GROUPED.match(text, start)) and (
                rest := _CHUNK.match(text, grouped.end() - 1)
            ):
                at = rest.end()
            words += _chunk(text, start, at, at == last, (is_unit, is_month))
    return words


def _unescaped(name: str) -> str:
    """A script has one statement to a line, so a line break in a file's name is written \\u{a}."""
    return re.sub(_ESCAPE, lambda found: chr(int(found[1], 16)), name) if "\\u{" in name else name


def _holds_brackets(chunk: str) -> bool:
    """Whether a leading bracket is part of a name, as in (1).txt."""
    return ")" in chunk.rstrip(_AFTER_QUOTE)


def _chunk(text: str, start: int, end: int, is_last: bool, tests: tuple[Test, Test]) -> Iterator[Word]:
    """What stands between two spaces: a core, and the punctuation after it."""
    is_unit, is_month = tests
    stop = start + _core_length(text[start:end], is_last, alone=start == 0 or text[start - 1].isspace())
    core = text[start:stop]
    if not is_last and text[stop:end] == "." and _keeps_stop(core):
        if core.isdecimal():
            yield Word(core + ".", core + ".", start, end, ("ordinal", int(core)))
        else:
            yield Word(core + ".", normal(core) + ".", start, end, "name")
        return
    day, dot, month = core.partition(".")
    if dot and day.isdecimal() and lang.current().orthography.keeps_stop(day) and is_month(normal(month)):
        yield Word(day + dot, day + dot, start, start + len(day) + 1, ("ordinal", int(day)))
        yield _word(text, start + len(day) + 1, stop)
    elif core:
        yield from (_word(text, start + left, start + right) for left, right in _parts(core, is_unit) if left < right)
    yield from _punctuation(text, stop, end)


def _keeps_stop(core: str) -> bool:
    """An ordinal, an initial or an abbreviation."""
    are_initials = all(len(part) == 1 and part.isupper() for part in core.split("."))
    return are_initials or lang.current().orthography.keeps_stop(core)


def _core_length(chunk: str, is_last: bool, alone: bool) -> int:
    core = chunk.rstrip(_AFTER_QUOTE)
    rest = chunk[len(core) :]
    if rest.startswith(")") and core.count("(") > core.count(")"):
        return len(core) + 1
    if core.endswith("/") or (alone and not core):  # the folders . and ..
        dots = len(rest) - len(rest.lstrip("."))
        if dots == 2 or (dots == 1 and not (is_last and rest == ".")):
            return len(core) + dots
    marks = len(rest.lstrip(".")) - len(rest.lstrip(".").lstrip("?"))
    if core and marks and (rest.startswith(".?") or not is_last):  # wildcards
        kept = len(rest) - len(rest.lstrip(".")) + marks
        return len(core) + (kept if marks > 1 or not is_last else 0)
    return len(core)


def _punctuation(text: str, start: int, end: int) -> Iterator[Word]:
    """A run of stops («?!», «...») is one sign."""
    while start < end:
        run = len(text[start:end]) - len(text[start:end].lstrip(".?!"))
        stop = start + max(run, 1)
        sign = "?" if "?" in text[start:stop] else text[start]
        yield Word(text[start:stop], sign, start, stop, "sign")
        start = stop


def _parts(core: str, is_unit: Test) -> list[Span]:
    """Takes apart 5MB, >=5, størrelse>5 and py,c."""
    if core.isalpha():
        return [(0, len(core))]
    orthography = lang.current().orthography
    if number := orthography.GROUPED.match(core) or orthography.NUMBER.match(core):
        unit = core[number.end() :]
        if unit == "%" or (unit and not (len(unit) == 1 and unit.isupper()) and is_unit(normal(unit))):
            return [(0, number.end()), (number.end(), len(core))]
        if unit and " " in core:  # the last group began something else: 5 100x
            return [part.span() for part in _CHUNK.finditer(core)]
    if any(sign in core for sign in "<>=≤≥≠") and (match := re.fullmatch(_OPERATOR, core)):
        rest = match.start(3)
        if not match[3] or (orthography.NUMBER.match(match[3]) and not any(sign in match[3] for sign in "<>=≤≥≠")):
            after = [(rest + left, rest + right) for left, right in _parts(match[3], is_unit)]
            return [match.span(1), match.span(2), *after]
    if "," in core and re.fullmatch(_SERIES, core) and not orthography.GROUPED.fullmatch(core):
        return [part.span() for part in re.finditer(r",|[^,]+", core)]
    return [(0, len(core))]


def _word(text: str, start: int, end: int) -> Word:
    typed = text[start:end]
    lower = normal(typed)
    return Word(typed, lower, start, end, _shape(typed, lower))


def letter_case(typed: str) -> Shape:
    """The shape of a plain word."""
    return "lower" if not typed[0].isupper() else "upper" if typed.isupper() and len(normal(typed)) > 1 else "capital"


def _shape(typed: str, lower: str) -> Shape:
    if lower.isalpha() or all(part.isalpha() for part in lower.split("-")):
        return letter_case(typed)
    if typed in ("<=", ">=", "!=") or (len(typed) == 1 and typed in ",;:()<>=≤≥≠%&+-–—«»\"'“”„‘’`"):
        return "sign"
    return (lower[-1] in "0123456789-" and lang.current().orthography.numeric(lower)) or "name"
