"""Tables, rankings and cards, laid out for the width of a terminal."""

from __future__ import annotations

import re

from softran.answer import Table
from softran.cli.terminal import Screen, safe, width
from softran.lang import say
from softran.wording.views import Card, Ranking

__all__ = ["card", "ranking", "table"]

_GAP = "  "
_AMOUNT = r"-?\d[\d\s]*([,.]\d+)?(\s?[^\W\d]+|\s?%)?|[-–]?"
_EIGHTHS = " ▏▎▍▌▋▊▉█"
_LONGEST_BAR, _SHORTEST_BAR = 24, 8

Rows = list[list[str]]


def table(shown: Table, screen: Screen) -> list[str]:
    """Aligned columns, with amounts to the right; on a screen too narrow for that, one attribute to a line."""
    headings, *rows = _safe([shown.headings, *shown.rows])
    if all(len(row) == 1 for row in rows):
        return [row[0] for row in rows]
    if _width([headings, *rows]) > screen.columns:
        return [line for row in rows for line in _stacked(headings, row, screen)]
    top, *lines = _aligned([headings, *rows])
    return [screen.paint(top, "strong"), *lines]


def ranking(shown: Ranking, screen: Screen) -> list[str]:
    """The winners, then the next. Names too long for their column go last, where they can run on and stay whole."""
    if not shown.below and not shown.shares:
        return table(shown, screen)
    rows = _safe([shown.headings, *shown.rows, *shown.below])
    spare = screen.columns - _width(rows) - len(_GAP)
    if spare >= (_SHORTEST_BAR if shown.shares else -len(_GAP)):
        rows = _with_bars(rows, shown.shares, min(spare, _LONGEST_BAR))
    else:
        amounts = _with_bars([row[-1:] for row in rows], shown.shares, min(screen.columns // 8, _SHORTEST_BAR))
        rows = [amount + row[:-1] for amount, row in zip(amounts, rows, strict=True)]
    top, *lines = _aligned(rows)
    winners, below = lines[: len(shown.rows)], lines[len(shown.rows) :]
    divider = [screen.paint(say("screen.next"), "quiet")] if below else []
    return [screen.paint(top, "strong"), *winners, *divider, *below]


def card(shown: Card, screen: Screen) -> list[str]:
    """Each value beside its attribute, and wrapped under itself."""
    rows = _safe(shown.rows)
    room = max(width(label) for label, _ in rows)
    margin = room + 2 * len(_GAP)
    beside = screen._replace(columns=max(screen.columns - margin, _SHORTEST_BAR))
    lines = []
    for label, text in rows:
        first, *rest = beside.prose(text) or [""]
        lines.append(_GAP + screen.paint(_padded(label, room, right=False), "quiet") + _GAP + first)
        lines += [" " * margin + part for part in rest]
    return lines


def _safe(rows: Rows) -> Rows:
    return [[safe(cell) for cell in row] for row in rows]


def _widths(rows: Rows) -> list[int]:
    return [max(map(len if "".join(column).isascii() else width, column)) for column in zip(*rows, strict=True)]


def _width(rows: Rows) -> int:
    return sum(_widths(rows)) + len(_GAP) * (len(rows[0]) - 1)


def _aligned(rows: Rows) -> list[str]:
    """The first row is the headings."""
    widths = _widths(rows)
    amounts = [all(re.fullmatch(_AMOUNT, cell) for cell in set(column)) for column in zip(*rows[1:], strict=True)]
    return [_GAP.join(map(_padded, row, widths, amounts)).rstrip() for row in rows]


def _padded(cell: str, room: int, right: bool) -> str:
    padding = " " * (room - (len(cell) if cell.isascii() else width(cell)))
    return padding + cell if right else cell + padding


def _stacked(headings: list[str], row: list[str], screen: Screen) -> list[str]:
    lines = row[:1]
    for heading, cell in zip(headings[1:], row[1:], strict=True):
        first, *rest = screen.prose(f"{_GAP}{heading}: {cell}")
        lines += [first.replace(f"{heading}:", screen.paint(f"{heading}:", "quiet"), 1), *rest]
    return lines


def _with_bars(rows: Rows, shares: list[float], room: int) -> Rows:
    if not shares:
        return rows
    return [[*row, _bar(share, room)] for row, share in zip(rows, [0, *shares], strict=True)]


def _bar(share: float, room: int) -> str:
    """Only nothing at all has no bar."""
    whole, eighths = divmod(max(round(share * room * 8), share > 0), 8)
    return (_EIGHTHS[-1] * whole + _EIGHTHS[eighths]).rstrip()
