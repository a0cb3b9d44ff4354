"""What a workbook shows of a cell that calamine does not tell: 150 shown as 0150, 0.15 as 15 %, and errors."""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from softran import text
from softran.lang import say
from softran.tables.sheet import UNCOMPUTED, Fault, Faulty

__all__ = ["Look", "Looks", "looks"]

_MOST_CELLS = 20_000_000  # in the rectangle that a sheet's content spans
_MOST_UNPACKED = 10 * text.MAX_BYTES
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_CURRENCY = re.compile(r"(?<![a-z])kr(?![a-z])|NOK|SEK|DKK|EUR|USD|GBP|[€£$]")


class Look(NamedTuple):
    """One of: the digits that a number is filled out to, its unit, or the error in its place."""

    digits: int = 0
    unit: str = ""
    error: str = ""


Looks = dict[tuple[int, int], Look]
"""By row and column, both from 0."""

_Cells = Iterator[tuple[int, int, Look | None]]


def looks(data: bytes, file: str) -> dict[str, Looks]:
    """For each sheet's name. The old binary format tells none."""
    if not data.startswith(b"PK"):
        return {}
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
            raise text.TooLarge(file)
        sheets = _open_document(archive) if "content.xml" in archive.namelist() else _excel(archive)
        return {name: _gathered(cells, file) for name, cells in sheets}


def _gathered(cells: _Cells, file: str) -> Looks:
    found: Looks = {}
    height = width = 0
    for row, column, look in cells:
        height, width = max(height, row + 1), max(width, column + 1)
        if height * width > _MOST_CELLS:
            raise Faulty(file, [Fault(say("tables.too_many_cells", most=_MOST_CELLS), row + 1, column, "limit")])
        if look:
            found[row, column] = look
    return found


def _attributes(element: Element) -> dict[str, str]:
    """Without their namespaces, which differ between versions of the formats."""
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _excel(archive: ZipFile) -> Iterator[tuple[str, _Cells]]:
    targets = {
        each.get("Id"): each.get("Target", "") for each in fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    }
    styles = _excel_styles(fromstring(archive.read("xl/styles.xml"))) if "xl/styles.xml" in archive.namelist() else {}
    for sheet in map(_attributes, fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")):
        yield sheet["name"], _excel_cells(archive, posixpath.join("/xl", targets[sheet["id"]])[1:], styles)


def _excel_styles(styles: Element) -> dict[str, Look | None]:
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = {**_BUILT_IN_FORMATS, **own}
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(number): _excel_look(formats.get(style.get("numFmtId", ""), "")) for number, style in enumerate(used)}


def _excel_look(code: str) -> Look | None:
    """A number format, such as 0000, 0.0% or [$kr-414] #,##0."""
    code = re.sub(r"\[\$([^]-]*)[^]]*\]|\[[^]]*\]|[_*].", r"\1", code.partition(";")[0])
    if re.fullmatch("00+", code):
        return Look(digits=len(code))
    if "%" in re.sub(r'"[^"]*"|\\.', "", code):
        return Look(unit="%")
    currency = _CURRENCY.search(code.replace("\\", ""))
    return Look(unit=currency[0]) if currency else None


def _excel_cells(archive: ZipFile, member: str, styles: dict[str, Look | None]) -> _Cells:
    row = -1
    with archive.open(member) as stream:
        for _, element in iterparse(stream):
            if element.tag.endswith("}row"):
                row, column = int(element.get("r", row + 2)) - 1, -1
                for cell in element:
                    column = _column(cell.attrib["r"]) if "r" in cell.attrib else column + 1
                    if len(cell):
                        yield row, column, _excel_error(cell) or styles.get(cell.get("s", "0"))
                element.clear()


def _excel_error(cell: Element) -> Look | None:
    if cell.get("t") == "e":
        return Look(error=cell.findtext("{*}v") or UNCOMPUTED)
    if cell[0].tag.endswith("}f") and cell.get("t") != "str" and not cell.findtext("{*}v"):
        return Look(error=UNCOMPUTED)
    return None


def _column(reference: str) -> int:
    """AA7 is in column 26."""
    number = 0
    for letter in reference.rstrip("0123456789"):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _open_document(archive: ZipFile) -> Iterator[tuple[str, _Cells]]:
    for table in fromstring(archive.read("content.xml")).iterfind(".//{*}spreadsheet/{*}table"):
        yield _attributes(table).get("name", ""), _open_document_cells(table)


def _open_document_cells(table: Element) -> _Cells:
    """A row or a cell may stand for any number of equal ones."""
    top = 0
    for row in table.iterfind(".//{*}table-row"):
        rows = range(top, top + int(_attributes(row).get("number-rows-repeated", 1)))
        top, left = rows.stop, 0
        for cell in row:
            about = _attributes(cell)
            columns = range(left, left + int(about.get("number-columns-repeated", 1)))
            left = columns.stop
            if len(cell) or "value-type" in about or "formula" in about:
                look = _open_document_look(about, cell.findtext("{*}p") or "")
                yield rows.stop - 1, columns.stop - 1, None  # the far corner first, for the sake of the limit
                yield from ((each, column, look) for each in (rows if look else ()) for column in columns)


def _open_document_look(about: dict[str, str], shown: str) -> Look | None:
    match about.get("value-type"):
        case "percentage":
            return Look(unit="%")
        case "currency":
            return Look(unit=about.get("currency", ""))
        case "float" if re.fullmatch("0[0-9]+", shown):
            return Look(digits=len(shown))
        case "error":
            return Look(error=shown if shown.startswith("#") else UNCOMPUTED)
        case None if "formula" in about and not shown:
            return Look(error=UNCOMPUTED)
    return None
