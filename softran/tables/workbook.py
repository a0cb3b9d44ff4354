"""Excel's and OpenDocument's workbooks, by calamine. A formula is its last computed value."""

from __future__ import annotations

import io
import zlib
from datetime import date, time, timedelta
from decimal import Decimal
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

import python_calamine as calamine

from softran import text
from softran.errors import SoftranError
from softran.lang import say
from softran.tables.layout import first_heading
from softran.tables.looks import Look, Looks, looks
from softran.tables.sheet import Sheet, Typed

__all__ = ["sheets"]

_DAMAGE = (calamine.CalamineError, BadZipFile, ParseError, zlib.error, EOFError, LookupError, RuntimeError, ValueError)


def sheets(data: bytes, file: str) -> list[Sheet]:
    """Those that have anything in them."""
    if len(data) > text.MAX_BYTES:
        raise text.TooLarge(file)
    try:
        found = _sheets(data, file)
    except calamine.PasswordError as error:
        raise SoftranError(say("tables.locked", file=file)) from error
    except _DAMAGE as error:
        raise SoftranError(say("tables.no_workbook", file=file)) from error
    if len(found) <= 1:
        return [Sheet(file, found[0].rows if found else [])]
    main = first_heading(max(found, key=_weight))
    return [sheet._replace(is_aside=first_heading(sheet) != main) for sheet in found]


def _weight(sheet: Sheet) -> int:
    return 0 if sheet.is_hidden else sum(bool(cell) for row in sheet.rows for cell in row)


def _sheets(data: bytes, file: str) -> list[Sheet]:
    shown = looks(data, file)  # first, since it refuses what would fill the memory
    book = calamine.load_workbook(io.BytesIO(data))
    found = []
    for about in book.sheets_metadata:
        if about.typ == calamine.SheetTypeEnum.WorkSheet:
            values = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
            rows = _with_looks([[_cell(value) for value in row] for row in values], shown.get(about.name, {}))
            if any(map(any, rows)):
                found.append(
                    Sheet(file, rows, about.name, is_hidden=about.visible != calamine.SheetVisibleEnum.Visible)
                )
    return found


def _cell(value: object) -> str:
    match value:
        case bool():
            return str(value).lower()
        case int() | float():
            return Typed(_digits(Decimal(f"{value:.15g}")))  # as many as a spreadsheet keeps
        case timedelta():
            return Typed(f"{round(value.total_seconds())} s")
        case date() | time():
            return value.isoformat()
    return text.clean(str(value))


def _digits(number: Decimal) -> str:
    return format(number.normalize(), "f")


def _with_looks(rows: list[list[str]], shown: Looks) -> list[list[str]]:
    for (row, column), look in shown.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = _as_shown(rows[row][column], look)
    return rows


def _as_shown(cell: str, look: Look) -> str:
    if look.error:
        return cell or look.error
    if not isinstance(cell, Typed) or " " in cell:
        return cell
    if look.unit:
        return Typed(f"{_digits(Decimal(cell) * (100 if look.unit == '%' else 1))} {look.unit}")
    return cell.zfill(look.digits) if cell.isdecimal() else cell
