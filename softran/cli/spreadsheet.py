"""`--csv`: an answer's table, in a form that a spreadsheet opens without running any of it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence

from softran.answer import Answer, Field, Value
from softran.cli.terminal import safe

__all__ = ["as_csv"]

# A spreadsheet that is set to Norwegian begins a new cell after a semicolon, even inside quotes.
_FORMULA = r"""(^|;)(?=[\s"]*[-=+@－＝＋＠])"""


def as_csv(answer: Answer) -> str:
    """The table under its headings. An answer that has none is one column: its values, or else its text."""
    rows: Sequence[Sequence[Field]]
    if answer.columns:
        rows = [answer.columns, *answer.rows]
    else:
        rows = [[value] for value in answer.values or answer.text.split("\n")]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def _cell(field: Field) -> Value | None:
    """An apostrophe keeps a spreadsheet from reading text as a formula. A negative number is no text."""
    if isinstance(field, list):
        field = ", ".join(map(str, field))
    return re.sub(_FORMULA, r"\1'", safe(field)) if isinstance(field, str) else field
