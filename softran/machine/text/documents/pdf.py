"""PDF, by PDFium. A page has only lines, so words that were divided at their ends are put together here."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from typing import Any, BinaryIO

import pypdfium2
from pypdfium2 import raw

from softran import lang
from softran.machine.text.documents.document import Document, Part, Unparsed

_LOCKED = (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
_TEXT_FIELDS = (raw.FPDF_FORMFIELD_TEXTFIELD, raw.FPDF_FORMFIELD_COMBOBOX, raw.FPDF_FORMFIELD_LISTBOX)
_DIVIDED = "\ufffe"  # what PDFium puts for a hyphen at the end of a line, and for the line break
_FIRST_HALF = re.compile(r"[^\W_]{0,40}\Z")
_SECOND_HALF = re.compile(r"[^\W_]*")
_ACCENTS = {"˚": "\u030a", "¨": "\u0308", "´": "\u0301"}  # TeX's old fonts draw these apart, before the letter
_LOOSE_ACCENT = re.compile("([˚¨´])((?<=˚)[aA]|(?<=¨)[aeouAEOU]|(?<=´)[eE])")
_FEWEST_WORDS = 5  # a picture with less text than this, such as a page number, may be a scanned page


def parse(file: BinaryIO) -> Document:
    try:
        pdf = pypdfium2.PdfDocument(file)
    except pypdfium2.PdfiumError as error:
        raise Unparsed("locked" if error.err_code in _LOCKED else "damaged") from error
    with closing(pdf):
        pdf.init_forms()
        pages = [_page(page, pdf.formenv) for page in pdf]
    texts = whole_words([text for text, _ in pages])
    parts = [Part(text, "page", str(number)) for number, text in enumerate(texts, 1) if text.strip()]
    if not any(is_picture for _, is_picture in pages):
        return Document(parts)
    return Document(parts, "partly_scanned" if parts else "scanned")


def _page(page: Any, form: Any) -> tuple[str, bool]:
    """A page's text, and whether it shows something that may be writing and is not text."""
    with closing(page):
        text = "\n".join([page.get_textpage().get_text_range(), *filter(None, _written_on(page, form))])
        words = len(text.split(None, _FEWEST_WORDS))
        kinds = [raw.FPDF_PAGEOBJ_IMAGE] if words else None
        return text, words < _FEWEST_WORDS and next(page.get_objects(kinds), None) is not None


def _written_on(page: Any, form: Any) -> Iterator[str]:
    """What is filled into a form's fields, and comments. They lie over the page, and are no part of its text."""
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        kind = raw.FPDFAnnot_GetSubtype(note)
        if kind == raw.FPDF_ANNOT_WIDGET and form and raw.FPDFAnnot_GetFormFieldType(form, note) in _TEXT_FIELDS:
            yield _string(partial(raw.FPDFAnnot_GetFormFieldValue, form, note))
        elif kind not in (raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP):
            yield _string(partial(raw.FPDFAnnot_GetStringValue, note, b"Contents"))
        raw.FPDFPage_CloseAnnot(note)


def _string(fill: Callable[[Any, int], int]) -> str:
    """From a function of PDFium that tells how many bytes it needs, and then fills them with UTF-16."""
    size = fill(None, 0)
    buffer = (raw.FPDF_WCHAR * (size // 2))()
    fill(buffer, size)
    return bytes(buffer)[:-2].decode("utf-16-le", "replace")


def whole_words(pages: list[str]) -> list[str]:
    """A word that is divided between two pages goes to the first."""
    for number in range(1, len(pages)):
        before, after = pages[number - 1].rstrip(), pages[number]
        if before.endswith(("-", _DIVIDED)) and before[-2:-1].isalpha() and after[:1].islower():
            half = _second_half(after)
            pages[number - 1 : number + 1] = before[:-1] + _DIVIDED + half, after[len(half) :]
    pages = [_LOOSE_ACCENT.sub(lambda found: found[2] + _ACCENTS[found[1]], page) for page in pages]
    everything = "\n".join(pages).lower()
    if _DIVIDED not in everything:
        return pages
    hyphenated = set(re.findall(r"\b[^\W_]+-[^\W_]+", " ".join(word for word in everything.split() if "-" in word)))
    return [_joined(page, hyphenated) for page in pages]


def _joined(page: str, hyphenated: set[str]) -> str:
    text, *pieces = page.split(_DIVIDED)
    for piece in pieces:
        first = "".join(_FIRST_HALF.findall(text[-40:]))
        text += _seam(first, _second_half(piece), hyphenated) + piece
    return text


def _second_half(text: str) -> str:
    return _SECOND_HALF.findall(text, 0, 100)[0] if text else ""


def _seam(first: str, second: str, hyphenated: set[str]) -> str:
    """What stood between two halves before the line was broken: nothing, unless the hyphen was the writer's own."""
    if lang.current().searching.is_conjunction(second):  # "inn- og utland"
        return "- "
    same_case = (first.isupper() and second.isupper()) or (first[-1:].islower() and second.islower())
    is_own = len(first) == 1 or not same_case or f"{first}-{second}".lower() in hyphenated  # "e-post", "Nord-Norge"
    return "-" if is_own else ""
