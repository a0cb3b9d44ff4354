"""Excel's workbooks, by calamine. A row is a line, with tabs between the cells."""

from __future__ import annotations

from collections.abc import Iterator
from typing import BinaryIO

from softran.machine.text.documents.document import Part, Unparsed


def parts(file: BinaryIO) -> Iterator[Part]:
    import python_calamine

    file.seek(0)
    try:
        book = python_calamine.load_workbook(file)
    except python_calamine.PasswordError as error:
        raise Unparsed("locked") from error
    for sheet in book.sheets_metadata:
        if sheet.typ == python_calamine.SheetTypeEnum.WorkSheet:
            rows = book.get_sheet_by_name(sheet.name).to_python()
            lines = ("\t".join(_shown(cell) for cell in row if cell != "") for row in rows)
            yield Part("\n".join(filter(None, lines)), "sheet", sheet.name)


def _shown(cell: object) -> str:
    """A number has fifteen digits at most, as in Excel, and no decimals if it is whole."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
