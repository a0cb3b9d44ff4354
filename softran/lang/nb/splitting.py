"""Splits a text into sentences, as people write them: several on a line, or one over several."""

import re
from collections.abc import Iterator

from softran.lang.nb.formats import MONTHS
from softran.lang.nb.orthography import ABBREVIATIONS
from softran.lexer.tokens import OPENING_QUOTES, quotation_end

__all__ = ["sentences"]

_MARKS = r"""(?<![^\s(])[«"“”„'‘’`]|[.?!]+(?=\s)"""
_SHORT_MONTHS = frozenset({"sept", *(month[:3] for month in MONTHS)})
_SHORTENED = frozenset({*_SHORT_MONTHS, "kr", "min", "sek", "mill", "mrd", "maks", "osv", "etc"})

# Where a stop is missing or doubtful, only the words can tell. These few are enough to see if a sentence is whole.
_VERBS = frozenset({"er", "har"})
_QUESTION_WORDS = frozenset({"hvem", "hva", "hvor", "hvilke", "hvilken", "hvilket", "når"})
_OPENERS = _QUESTION_WORDS | _VERBS | {"alle", "noen", "ingen"}
_WITH_VARIABLES = frozenset({"hvis", "dersom", "når", "at", "å"})
_LINKS = frozenset({"og", "eller", "men", "som", "med", "uten", "enn", "til", "av", "fra", "på", "for", "i", "mellom"})
_UNFINISHED = _VERBS | _LINKS | {"en", "et", "ei", "ikke", "også", "både", "alle", "noen", "ingen", "over", "under"}
_FULL_LINE = 60  # characters; a shorter line was not broken for want of room


def sentences(text: str, wrapped: bool) -> list[tuple[int, str]]:
    """Each sentence with the number of the line that it starts on. With `wrapped`, it may go on over several."""
    found: list[tuple[int, str]] = []
    for lines in _paragraphs(text, wrapped):
        joined = " ".join(line for _, line in lines)
        place, line_end = 0, len(lines[0][1])
        for start, end in _spans(joined):
            while start > line_end:
                place += 1
                line_end += len(lines[place][1]) + 1
            found.append((lines[place][0], joined[start:end]))
    return found


def _paragraphs(text: str, wrapped: bool) -> Iterator[list[tuple[int, str]]]:
    """The numbered lines, in groups that no sentence crosses."""
    group: list[tuple[int, str]] = []
    for number, raw in enumerate(text.split("\n"), 1):
        line = raw.strip()
        if line.startswith("#"):
            continue
        if "#" in line:
            line = _without_comment(line)
        if group and not (wrapped and line and _continues(group, line)):
            yield group
            group = []
        if line:
            group.append((number, line))
    if group:
        yield group


def _without_comment(line: str) -> str:
    """Only after the end of a sentence is # sure to begin a comment: «Ola har rom # 3»."""
    line = re.sub(r"(?<=\w[.?!])#(?=\s|$)(?![^«]*»)(?![^\"]*\")", " #", line)
    return line[: next((start for start, _ in _spans(line) if line[start] == "#"), len(line))].rstrip()


def _continues(group: list[tuple[int, str]], line: str) -> bool:
    """Whether a line goes on with the sentence before it."""
    previous = group[-1][1]
    if previous[-1] in "?!":
        return False
    if previous[-1] == ".":
        return not _ends_sentence(f"{previous} {line}", 0, len(previous) - 1, len(previous))
    before = " ".join(text for _, text in group[-8:])
    before = before[max((start for start, _ in _spans(before)), default=0) :]
    words, following = before.lower().split(), line[: next(_spans(line))[1]].lower().split()
    if before.count("«") > before.count("»") or previous[-1] == "," or words[-1] in _UNFINISHED:
        return True
    if following[0] in _LINKS:
        return True
    if not _is_whole(words) and _is_set_apart(before, previous, line, following):
        return False
    one_between_them = not (_is_whole(words) and _is_whole(following)) and following[0] not in _OPENERS
    if one_between_them and following[-1].endswith("."):  # a writer who uses stops has not left one out
        return True
    if not _is_whole(words):  # though «Kari bor i Oslo» is whole without er or har
        return len(words) < 3 or (line[0].islower() and (before[0].isupper() or following[0] in _VERBS))
    if _is_whole(following) or following[0] in _OPENERS:
        return False
    if line[0].islower():
        return len(following) <= 2 or before[0].isupper()
    return line[0].isdecimal()


def _is_set_apart(before: str, previous: str, line: str, following: list[str]) -> bool:
    """Whether some words with no verb are a heading or a remark, which would otherwise pass for part of a name."""
    if before[-1] == ":" or not (before[0].isalnum() or before[0] in OPENING_QUOTES or "." in before.split()[0]):
        return True
    is_short_line = (
        len(before) <= len(previous) < _FULL_LINE and previous.removesuffix(before).strip("0123456789.) ") == ""
    )
    if not is_short_line or following[0] in _VERBS:
        return False
    if line[0].islower():
        return _is_whole(following) and (before[0].islower() or " " not in before)
    return len(following) >= 3


def _is_whole(words: list[str]) -> bool:
    """Whether there is a verb besides those of the som-clauses."""
    return sum(word in _VERBS for word in words) > words.count("som") - words.count("samme")


def _spans(line: str) -> Iterator[tuple[int, int]]:
    start = resume = 0
    unclosed = ""
    for mark in re.finditer(_MARKS, line):
        if mark.start() < resume:
            continue
        if mark[0] in OPENING_QUOTES:
            if mark[0] not in unclosed:
                resume = quotation_end(line, mark.start()) or 0
                unclosed += "" if resume else mark[0]
        elif _ends_sentence(line, start, *mark.span()):
            yield start, mark.end()
            start = mark.end()
            while line[start : start + 1].isspace():
                start += 1
    if start < len(line):
        yield start, len(line)


def _ends_sentence(line: str, start: int, stop: int, end: int) -> bool:
    """Whether the marks at line[stop:end] end the sentence that began at `start`."""
    before = line[max(start, stop - 80) : stop].split()
    after = line[end : end + 80].split()
    if not before or not after:
        return bool(before)
    word, following = before[-1], after[0]
    runs_on = following[0].islower()
    if line[stop - 1].isspace() or word.endswith("/"):  # the folders . and ..
        return line[stop] != "." or not runs_on
    if "?" in line[stop:end]:  # a wildcard, unless the writer uses no capitals at all
        wildcard = runs_on and (line[start].isupper() or "*" in word or line[stop] == ".")
        return following in _QUESTION_WORDS or not wildcard
    if line[stop:end] != ".":
        return True
    lower = word.lower().lstrip("(")
    if lower in ABBREVIATIONS:
        return False
    if lower in _SHORTENED:
        return not (runs_on or following[0].isdecimal())
    if word.isdecimal():
        return len(word) > 2 or not (_is_month(following) or (runs_on and before[-2:-1] in (["den"], ["det"])))
    is_variable = line[start : start + 8].split()[0].lower() in _WITH_VARIABLES and re.search(
        rf"\b{re.escape(word)}\b.", line[start:stop]
    )
    return bool(is_variable) or not _is_initial(before, after)


def _is_month(word: str) -> bool:
    name = word.lower().rstrip(",.?!")
    return name in MONTHS or (name in _SHORT_MONTHS and word != "Jan")


def _is_initial(before: list[str], after: list[str]) -> bool:
    """«Per O. Hansen er ...» goes on; «Per har klasse B. Kari har ...» is two whole sentences."""
    if not all(len(letter) == 1 and letter.isupper() for letter in before[-1].split(".")):
        return False
    if not after[0][0].isupper() or after[0].lower() in _OPENERS:
        return after[0] in _LINKS | _VERBS
    rest = []
    for word in after:
        rest.append(word.lower())
        if word[-1] in ".?!" and len(word) > 2:
            break
    return not (_is_whole([word.lower() for word in before]) and _is_whole(rest))
