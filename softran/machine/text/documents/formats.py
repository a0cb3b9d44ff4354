"""Which files are documents. The first bytes decide; the name helps only where several formats begin alike."""

from __future__ import annotations

import re

GZIP, ZIP, OLE = b"\x1f\x8b\x08", b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
MARKUP = ("html", "rtf")  # these are text files too, with lines of their own

_WEB_PAGES = (".html", ".htm", ".xhtml")
_MARKS, _TELLING_NAMES = (b"%PDF-", b"{\\rtf", ZIP, OLE), (".pdf", *_WEB_PAGES)
_OFFICE = re.compile(r"\.(?:(?:doc|dot|ppt|pps|pot|xls|xlt)[xmb]?|o[dt][tspg]|epub)$")
_FIRST_MEMBERS = (b"mimetypeapplication/vnd.oasis.opendocument.", b"[Content_Types].xml", b"_rels/.rels")


def format_of(name: str, head: bytes) -> str | None:
    """One of pdf, rtf, html, zip and ole, or None for what is no document."""
    name = name.lower()
    if not (head.startswith(_MARKS) or name.endswith(_TELLING_NAMES)):  # as for nearly every file
        return None
    if head.startswith(b"%PDF-") or (name.endswith(".pdf") and b"%PDF-" in head[:1024]):
        return "pdf"
    if head.startswith(b"{\\rtf"):
        return "rtf"
    if head.startswith(ZIP):
        return "zip" if _OFFICE.search(name) or head.startswith(_FIRST_MEMBERS, 30) else None
    if head.startswith(OLE):
        return "ole" if _OFFICE.search(name) else None
    return "html" if name.endswith(_WEB_PAGES) else None
