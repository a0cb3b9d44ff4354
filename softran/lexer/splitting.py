"""Splits a text into sentences, as people write them: several on a line, or one over several."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from softran.lexer.tokens import OPENING_QUOTES, quotation_end

__all__ = ["Splitter"]

_MARKS = r"""(?<![^\s(])[«"“”„'‘’`]|[.?!]+(?=\s)"""
_FULL_LINE = 60  # characters; a shorter line was not broken for want of room


class Splitter(NamedTuple):
    """Where a stop is missing or doubtful, only the words can tell. A few are enough to see if a sentence is whole."""

    #: The core's finite verbs.
    verbs: frozenset[str]
    question_words: frozenset[str]
    #: What a sentence often begins with, what it seldom begins with, and what it seldom ends with.
    openers: frozenset[str]
    links: frozenset[str]
    unfinished: frozenset[str]
    #: Words whose stop never ends the sentence, and words whose stop may.
    abbreviations: frozenset[str]
    shortened: frozenset[str]
    #: What a rule or a definition begins with. A letter that it has used before is a variable, and no initial.
    with_variables: frozenset[str]
    #: The word that opens a relative clause, and a word after which it does not.
    relative: str
    not_relative: str = ""
    #: What an afterthought begins with. It belongs to the request before it on the line.
    riders: tuple[str, ...] = ()
    #: Whether the stop after a number makes it an ordinal, given the words up to the stop and the one after it.
    is_ordinal: Callable[[list[str], str], bool] | None = None

    def sentences(self, text: str, wrapped: bool) -> list[tuple[int, str]]:
        """Each sentence with the number of the line that it starts on. With `wrapped`, it may go on over several."""
        found: list[tuple[int, str]] = []
        for lines in self._paragraphs(text, wrapped):
            joined = " ".join(line for _, line in lines)
            place, line_end = 0, len(lines[0][1])
            for start, end in self._spans(joined):
                while start > line_end:
                    place += 1
                    line_end += len(lines[place][1]) + 1
                found.append((lines[place][0], joined[start:end]))
        return found

    def _paragraphs(self, text: str, wrapped: bool) -> Iterator[list[tuple[int, str]]]:
        """The numbered lines, in groups that no sentence crosses."""
        group: list[tuple[int, str]] = []
        for number, raw in enumerate(text.split("\n"), 1):
            line = raw.strip()
            if line.startswith("#"):
                continue
            if "#" in line:
                line = self._without_comment(line)
            if group and not (wrapped and line and self._continues(group, line)):
                yield group
                group = []
            if line:
                group.append((number, line))
        if group:
            yield group

    def _without_comment(self, line: str) -> str:
        """Only after the end of a sentence is # sure to begin a comment: «Ola har rom # 3»."""
        line = re.sub(r"(?<=\w[.?!])#(?=\s|$)(?![^«]*»)(?![^\"]*\")", " #", line)
        return line[: next((start for start, _ in self._spans(line) if line[start] == "#"), len(line))].rstrip()

    def _continues(self, group: list[tuple[int, str]], line: str) -> bool:
        """Whether a line goes on with the sentence before it."""
        previous = group[-1][1]
        if previous[-1] in "?!":
            return False
        if previous[-1] == ".":
            return not self._ends_sentence(f"{previous} {line}", 0, len(previous) - 1, len(previous))
        before = " ".join(text for _, text in group[-8:])
        before = before[max((start for start, _ in self._spans(before)), default=0) :]
        words, following = before.lower().split(), line[: next(self._spans(line))[1]].lower().split()
        if before.count("«") > before.count("»") or previous[-1] == "," or words[-1] in self.unfinished:
            return True
        if following[0] in self.links:
            return True
        if not self._is_whole(words) and self._is_set_apart(before, previous, line, following):
            return False
        one_between_them = (
            not (self._is_whole(words) and self._is_whole(following)) and following[0] not in self.openers
        )
        if one_between_them and following[-1].endswith("."):  # a writer who uses stops has not left one out
            return True
        if not self._is_whole(words):  # though «Kari bor i Oslo» is whole without er or har
            return len(words) < 3 or (line[0].islower() and (before[0].isupper() or following[0] in self.verbs))
        if self._is_whole(following) or following[0] in self.openers:
            return False
        if line[0].islower():
            return len(following) <= 2 or before[0].isupper()
        return line[0].isdecimal()

    def _is_set_apart(self, before: str, previous: str, line: str, following: list[str]) -> bool:
        """Whether some words with no verb are a heading or a remark, which would otherwise pass for part of a name."""
        if before[-1] == ":" or not (before[0].isalnum() or before[0] in OPENING_QUOTES or "." in before.split()[0]):
            return True
        is_short_line = (
            len(before) <= len(previous) < _FULL_LINE and previous.removesuffix(before).strip("0123456789.) ") == ""
        )
        if not is_short_line or following[0] in self.verbs:
            return False
        if line[0].islower():
            return self._is_whole(following) and (before[0].islower() or " " not in before)
        return len(following) >= 3

    def _is_whole(self, words: list[str]) -> bool:
        """Whether there is a verb besides those of the relative clauses."""
        return sum(word in self.verbs for word in words) > words.count(self.relative) - words.count(self.not_relative)

    def _spans(self, line: str) -> Iterator[tuple[int, int]]:
        start = resume = 0
        unclosed = ""
        for mark in re.finditer(_MARKS, line):
            if mark.start() < resume:
                continue
            if mark[0] in OPENING_QUOTES:
                if mark[0] not in unclosed:
                    resume = quotation_end(line, mark.start()) or 0
                    unclosed += "" if resume else mark[0]
            elif self._ends_sentence(line, start, *mark.span()):
                yield start, mark.end()
                start = mark.end()
                while line[start : start + 1].isspace():
                    start += 1
        if start < len(line):
            yield start, len(line)

    def _ends_sentence(self, line: str, start: int, stop: int, end: int) -> bool:
        """Whether the marks at line[stop:end] end the sentence that began at `start`."""
        before = line[max(start, stop - 80) : stop].split()
        after = line[end : end + 80].split()
        if not before or not after:
            return bool(before)
        if " ".join(after).lower().startswith(self.riders) or _is_last_remark(line, end):
            return False
        word, following = before[-1], after[0]
        runs_on = following[0].islower()
        if line[stop - 1].isspace() or word.endswith("/"):  # the folders . and ..
            return line[stop] != "." or not runs_on
        if "?" in line[stop:end]:  # a wildcard, unless the writer uses no capitals at all
            wildcard = runs_on and (line[start].isupper() or "*" in word or line[stop] == ".")
            return following in self.question_words or not wildcard
        if line[stop:end] != ".":
            return True
        lower = word.lower().lstrip("(")
        if lower in self.abbreviations:
            return False
        if lower in self.shortened:
            return not (runs_on or following[0].isdecimal())
        if word.isdecimal():
            return len(word) > 2 or not (self.is_ordinal and self.is_ordinal(before, following))
        is_rule = line[start : start + 12].split()[0].lower() in self.with_variables
        is_variable = is_rule and re.search(rf"\b{re.escape(word)}\b.", line[start:stop])
        return bool(is_variable) or not self._is_initial(before, after)

    def _is_initial(self, before: list[str], after: list[str]) -> bool:
        """«Per O. Hansen er ...» goes on; «Per har klasse B. Kari har ...» is two whole sentences."""
        if not all(len(letter) == 1 and letter.isupper() for letter in before[-1].split(".")):
            return False
        if not after[0][0].isupper() or after[0].lower() in self.openers:
            return after[0] in self.links | self.verbs
        rest = []
        for word in after:
            rest.append(word.lower())
            if word[-1] in ".?!" and len(word) > 2:
                break
        return not (self._is_whole([word.lower() for word in before]) and self._is_whole(rest))


def _is_last_remark(line: str, start: int) -> bool:
    """Words in parentheses at the end of a line belong to the sentence before them."""
    return re.compile(r"\s*\([^()]*\)\.?\s*").fullmatch(line, start) is not None
