"""The searches that must decode all of a text: for a regular expression, and for letters in any case."""

from __future__ import annotations

from softran.machine.text.exact import spaced
from softran.machine.text.hit import Hit, Search, line_at
from softran.machine.text.lines import whole_lines
from softran.machine.text.reading import OpenText
from softran.machine.text.vocabulary import lower


class Regex(Search):
    """As in grep, a match lies within one line."""

    def __init__(self, text: str, any_case: bool) -> None:
        from softran.machine.query.expressions import expression

        self._expression = expression(text, any_case)

    def find(self, text: OpenText) -> Hit | None:
        places = ((part, self._expression.place_in(part.text)) for part in whole_lines(text))
        return next((Hit(line_at(part, place)) for part, place in places if place is not None), None)


class AnyCase(Search):
    """As `Exact`, but without regard to case."""

    def __init__(self, text: str) -> None:
        self._text = lower(text)
        self._in_line, self._in_document = spaced(self._text)

    def find(self, text: OpenText) -> Hit | None:
        pattern = self._in_document if text.format else self._in_line
        for part in whole_lines(text):
            if match := pattern.search(lower(part.text)):
                text.is_as_stored &= match[0] == self._text
                return Hit(line_at(part, match.start()))
        return None
