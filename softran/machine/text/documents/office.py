"""Word, PowerPoint and OpenDocument files: XML in a zip archive, where one word may be spread over many elements."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import BinaryIO
from xml.etree.ElementTree import Element, fromstring

from softran.machine.text.documents import document, sheets
from softran.machine.text.documents.document import Document, Part, Unit, Unparsed

_RELATED = re.compile(r"/(header|footer|footnotes|endnotes|comments|notesSlide|diagramData|chart)$")
_OOXML_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OOXML_UNSEEN = {"del", "moveFrom", "Fallback", "pPr", "fld"}  # a Fallback repeats its Choice; a fld numbers a slide
_ODF_SIGNS = {"tab": "\t", "line-break": "\n", "s": " "}
_ODF_UNSEEN = {"tracked-changes", "note-citation", "creator", "date", "desc", "binary-data", "sender-initials"}
_ODF_ASIDES = {"note", "annotation", "frame", "custom-shape"}
_MOST_REPEATS = 100


def parse(file: BinaryIO) -> Document:
    with zipfile.ZipFile(file) as archive:
        # zipfile gives no more of a member than the size that is stated for it.
        pictures = ("/media/", "Pictures/")
        stated = [member for member in archive.infolist() if not any(name in member.filename for name in pictures)]
        if sum(member.file_size for member in stated) > document.MOST_UNPACKED:
            raise Unparsed("too_large")
        names = archive.namelist()
        parts = list(_open_document(archive) if "content.xml" in names else _office_open_xml(archive, file))
    is_scanned = any(name in each for name in pictures for each in names) and not any(p.text.strip() for p in parts)
    return Document(parts, "scanned" if is_scanned else None)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.endswith("}" + name)), "")


def _all(root: Element, name: str) -> list[Element]:
    return root.findall(f".//{{*}}{name}")


def _office_open_xml(archive: zipfile.ZipFile, file: BinaryIO) -> Iterator[Part]:
    roots = [target for kind, target in _relations(archive, "").values() if kind.endswith("/officeDocument")]
    main = roots[0] if roots else "word/document.xml"
    if main not in archive.namelist():
        raise Unparsed("unknown_format" if "mimetype" in archive.namelist() else "damaged")
    if main.startswith("xl/"):
        yield from sheets.parts(file)
    elif main.startswith("ppt/"):
        targets = _relations(archive, main)
        for number, slide in enumerate(_all(fromstring(archive.read(main)), "sldId"), 1):
            yield Part(_with_related(archive, targets[_attribute(slide, "id")][1]), "slide", str(number))
    else:
        yield Part(_with_related(archive, main))


def _relations(archive: zipfile.ZipFile, member: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each member that this one refers to."""
    folder, name = posixpath.split(member)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        relation.attrib["Id"]: (
            relation.attrib["Type"],
            posixpath.normpath(posixpath.join(folder, relation.attrib["Target"])).lstrip("/"),
        )
        for relation in (fromstring(archive.read(listing)) if listing in archive.namelist() else ())
        if relation.get("TargetMode") != "External"
    }


def _with_related(archive: zipfile.ZipFile, member: str) -> str:
    names = set(archive.namelist())
    related = [name for kind, name in _relations(archive, member).values() if _RELATED.search(kind) and name in names]
    return "\n".join("".join(_runs(fromstring(archive.read(name)))) for name in dict.fromkeys([member, *related]))


def _runs(element: Element) -> Iterator[str]:
    name = _name(element)
    if name in ("t", "text"):
        yield element.text or ""
    elif name in _OOXML_SIGNS:
        yield _OOXML_SIGNS[name]
    elif name not in _OOXML_UNSEEN:
        yield "\n" * (name == "txbxContent")
        for child in element:
            yield from _runs(child)
        yield "\n" * (name == "p")


def _open_document(archive: zipfile.ZipFile) -> Iterator[Part]:
    names = archive.namelist()
    if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Unparsed("locked")
    [[body]] = _all(fromstring(archive.read("content.xml")), "body")
    if _name(body) == "spreadsheet":
        for sheet in body.findall("{*}table"):
            yield Part("\n".join(_rows(sheet)), "sheet", _attribute(sheet, "name"))
    elif _name(body) in ("presentation", "drawing"):
        unit: Unit = "slide" if _name(body) == "presentation" else "page"
        for number, page in enumerate(body.findall("{*}page"), 1):
            yield Part("\n".join(_paragraphs(page)), unit, str(number))
    else:
        margins = _all(fromstring(archive.read("styles.xml")), "master-page") if "styles.xml" in names else []
        yield Part("\n".join(line for element in (body, *margins) for line in _paragraphs(element)))


def _rows(sheet: Element) -> Iterator[str]:
    """Equal neighbours are saved as one cell or row with a count, which at the sheet's edge can be a million."""

    def repeats(element: Element, what: str) -> int:
        return min(int(_attribute(element, f"number-{what}-repeated") or 1), _MOST_REPEATS)

    for row in _all(sheet, "table-row"):
        cells = [text for cell in row if (text := " ".join(_paragraphs(cell))) for _ in range(repeats(cell, "columns"))]
        yield from ["\t".join(cells)] * repeats(row, "rows") if cells else ()
    for shapes in sheet.findall("{*}shapes"):
        yield from _paragraphs(shapes)


def _paragraphs(element: Element) -> Iterator[str]:
    """A note or a frame comes after the paragraph that it is anchored in, so that it cuts no word or phrase."""
    for child in element:
        if _name(child) in ("p", "h"):
            asides: list[Element] = []
            yield "".join(_spans(child, asides))
            for aside in asides:
                yield from _paragraphs(aside)
        elif _name(child) not in _ODF_UNSEEN:
            yield from _paragraphs(child)


def _spans(element: Element, asides: list[Element]) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        name = _name(child)
        if name in _ODF_SIGNS:
            yield " " * int(_attribute(child, "c") or 1) if name == "s" else _ODF_SIGNS[name]
        elif name in _ODF_ASIDES or _all(child, "p"):
            asides.append(child)
        elif name not in _ODF_UNSEEN:
            yield from _spans(child, asides)
        yield child.tail or ""
