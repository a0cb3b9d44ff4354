"""Teaching a table: what it was taken to say, and what can be wrong with it."""

from typing import Any

from softran.lang import Catalogue
from softran.lang.en.formats import count, number, period
from softran.lang.en.phrases import enumerated


def _things(total: int, one: str, many: str) -> str:
    return f"{count(total)} {one if total == 1 else many}"


def _learnt(total: int, one: str, many: str, title: str) -> str:
    return f"OK: {_things(total, one, many)} learnt from {title}."


def _amounts(word: str, units: list[str]) -> str:
    return f"{word}, numbers in {enumerated(units)}" if units else f"{word}, numbers"


def _left_out(rows: list[int]) -> str:
    return f"Not learnt, since it was taken for a title, a total or a remark: row {enumerated(map(str, rows))}."


def _others(total: int, one: str, many: str) -> str:
    return f"I also know {_things(total, one, many)} that the table does not list, and have kept what I know of them."


def _doubtful_number(cell: str, less: float, more: float) -> str:
    return f'"{cell}" may mean either {number(more)} or {number(less)}. Write {number(more)} or {less:.4f}.'


def _doubtful_date(cell: str, periods: list[Any]) -> str:
    return f'"{cell}" may mean {enumerated(map(period, periods), "or")}. Write the date as YYYY-MM-DD.'


def _too_many_cells(most: int) -> str:
    return f"The sheet is too large: the limit is {count(most, 'cell')}, the empty ones included."


MESSAGES: Catalogue = {
    "sheet": '{file}, sheet "{name}"',
    "row": "{title}, row {row}",
    "cell": "{title}, row {row}, column {column}",
    # What was learnt
    "learnt": _learnt,
    "column": '  {letter} "{title}": {meaning}',
    "names": "the name",
    "numbered": 'the name, as in "{name}"',
    "as_empty": "empty",
    "as_truth": 'yes or no, as in "{predicate}"',
    "as_time": "{word}, a time",
    "as_minutes": "{word}, a time without seconds",
    "as_count": "the number of {things}",
    "as_amount": _amounts,
    "as_text": "{word}, text",
    "as_code": "{word}, a code",
    "as_mixed": "{word}, both numbers and text",
    "left_out": _left_out,
    "others": _others,
    "kept": "Kept, though the cell is empty: {sentence}",
    "unchanged": "I knew all of this already.",
    "hidden": "{title} is hidden, and was not learnt.",
    "aside": "{title} is about something other than the largest sheet, and was not learnt.",
    "no_rows_here": "{title} has no rows under its headings, and was not learnt.",
    # Faults
    "refused": "Nothing was learnt.",
    "more_faults": "… and more faults.",
    "locked": "{file} is locked with a password. Save a copy without one.",
    "no_workbook": "{file} is not a spreadsheet, or is damaged.",
    "too_many_cells": _too_many_cells,
    "separator": '"{separator}" cannot be used as a separator.',
    "stray_quote": 'A quotation mark is not closed where the cell ends. Inside a cell, it is written twice: "".',
    "no_rows": "The table must have a row of headings, and at least one row under it.",
    "no_class": "The name does not say what the rows are. Say it with --class, for example --class member.",
    "no_noun": '"{word}" cannot be the name of a class. Give one noun with --class.',
    "other_class": "{problem} Choose another word with --class.",
    "no_headings": '"{cell}" does not look like a heading. The table must begin with a row that names its columns.',
    "no_heading": '"{cell}" is in a column with no heading. Does the cell before it have a separator in it?',
    "no_word": 'I cannot use the heading "{heading}" for what is under it. Try a single noun.',
    "same_heading": '"{heading}" means the same as the heading of column {other}. Give each a word of its own.',
    "no_name": "The row has no name.",
    "same_name": '"{name}" is also in row {other}, with other values. The first column must name each thing once.',
    "no_number": '"{cell}" is not a number, as the rest of "{heading}" is. Leave the cell empty if it is unknown.',
    "no_unit": '"{cell}" has no unit, and the column has several. Write the unit in the cell or in the heading.',
    "doubtful_number": _doubtful_number,
    "rounded": '"{cell}" is a number that the spreadsheet has rounded. Make the column text, and type it again.',
    "no_date": '"{cell}" is not a date that exists, as "{heading}" needs. Write it as YYYY-MM-DD.',
    "no_century": '"{cell}" does not say which century it is. Write the year with four digits.',
    "doubtful_date": _doubtful_date,
    "error": "The cell has the error {cell} instead of a value.",
    "uncomputed": "The formula has not been worked out. Open the file in a spreadsheet program, and save it again.",
    "too_long": "The cell is too long. The limit is {most} characters, together with the name and the heading.",
    "refused_cell": "{sentence}\n  {problem}",
}
