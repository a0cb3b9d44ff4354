"""Tables as people save them, read into names, headings and values. docs/tables.md describes what is understood.

    file ─ delimited, workbook ─▶ Sheet ─ layout ─▶ Table ─ columns ─▶ a Column for each heading

Nothing here knows the net: softran/conversation/tables.py learns what comes out.
"""

from __future__ import annotations

from pathlib import Path

from softran.tables.sheet import Faulty, Sheet

__all__ = ["Faulty", "Sheet", "is_table", "read_sheets"]

_DELIMITED = (".csv", ".tsv", ".tab")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def is_table(path: Path) -> bool:
    """Whether the file's name says that it is one."""
    return path.suffix.lower() in (*_DELIMITED, *_WORKBOOKS)


def read_sheets(data: bytes, file: str) -> list[Sheet]:
    """The sheets in a file. Its content tells its format, since programs also save plain text as .xls."""
    if data.startswith(_WORKBOOK_MARKS):
        from softran.tables.workbook import sheets

        return sheets(data, file)
    from softran.tables.delimited import sheet

    return [sheet(data, file)]
