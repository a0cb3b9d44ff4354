"""CSV and its kin, in any usual encoding and with any usual separator."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from functools import partial

from softran import text
from softran.lang import say
from softran.tables.sheet import Fault, Faulty, Sheet

__all__ = ["sheet"]

_SEPARATORS = "\t;|,"  # of two that fit equally well, the first is the less likely to be part of a cell
_DECLARED = re.compile(r'"?sep=(.)"?[\t;|, ]*$', re.IGNORECASE | re.MULTILINE)
_QUOTED = re.compile(r'(?<![^\n\t;|, ])"[^"]*(?:""[^"]*)*"')
_SAMPLE = 100_000  # characters


def sheet(data: bytes, file: str) -> Sheet:
    content = text.decode(data, file)
    if declared := _DECLARED.match(content):
        separator, content = declared[1], content[declared.end() :]
    else:
        lines = _QUOTED.sub("", content[:_SAMPLE]).split("\n")
        separator = max(_SEPARATORS, key=partial(_fit, lines))
    return Sheet(file, _rows(content, separator, file), separator=separator)


def _fit(lines: list[str], separator: str) -> tuple[int, int]:
    """How many lines have the separator, and how many of those agree on the number of cells."""
    widths = Counter(line.count(separator) for line in lines if separator in line)
    return widths.total(), max(widths.values(), default=0)


def _rows(content: str, separator: str, file: str) -> list[list[str]]:
    """The reader is strict, since a stray quote would otherwise swallow the rows after it."""
    if separator in ' "':
        raise Faulty(file, [Fault(say("tables.separator", separator=separator), 1)])
    unpadded = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', content, flags=re.MULTILINE)
    rows: list[list[str]] = []
    try:
        for row in csv.reader(io.StringIO(unpadded), delimiter=separator, skipinitialspace=True, strict=True):
            rows.append(row)
    except csv.Error as error:
        raise Faulty(file, [Fault(say("tables.stray_quote"), len(rows) + 1)]) from error
    return rows
