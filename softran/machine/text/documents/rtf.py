"""RTF, by striprtf, which gives only the running text unless the rest is made to look like it."""

from __future__ import annotations

import re

from striprtf.striprtf import rtf_to_text

from softran.machine.text.documents.document import Document, Part, Unparsed

_REWRITTEN = (
    (r"\{\s*(?:\\\*\s*)?\\(?:(?:header|footer)[lrf]?|footnote|annotation|shptxt)(?![a-z]) ?", r"{\\par "),
    (r"\{\s*(?:\\\*\s*)?\\shp(?:inst)?(?![a-z]) ?", "{"),  # a shape, which holds a text box
    (r"(?<!\\)\\deleted(?![a-z0])", r"\\*\\deleted"),
    (r"(?<!\\)\\(?:nest)?cell(?![a-z])", r"\\tab"),
    (r"(\\fldinst[^}]{0,500}?)HYPERLINK", r"\1"),  # or the address is shown beside the link's text
)


def parse(data: bytes) -> Document:
    source = data.decode("cp1252", "replace")
    if not source.rstrip("\0\r\n\t ").endswith("}"):
        raise Unparsed("damaged")
    for pattern, replacement in _REWRITTEN:
        source = re.sub(pattern, replacement, source)
    text: str = rtf_to_text(source, errors="replace")  # type: ignore[no-untyped-call]
    return Document([Part(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))])  # emoji come in halves
