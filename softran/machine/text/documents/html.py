"""Web pages, by the Lexbor engine, which mends faulty markup as a browser does."""

from __future__ import annotations

import re
from contextlib import suppress

from selectolax.lexbor import LexborHTMLParser

from softran.machine.text import plain
from softran.machine.text.documents.document import Document, Part, Unparsed

_UNSEEN = ["script", "style", "template", "iframe", "noembed", "noframes"]
_BLOCKS = (
    "address,article,aside,blockquote,br,caption,dd,details,div,dl,dt,fieldset,figcaption,figure,footer,form,"
    "h1,h2,h3,h4,h5,h6,header,hr,legend,li,main,nav,ol,p,pre,section,summary,table,title,tr,ul"
)
_BOXES = "td,th,button,option,textarea,img"
_BREAK = "\u2029"  # stands for a line break while those of the source are turned into spaces
_DECLARED = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)


def parse(data: bytes) -> Document:
    page = LexborHTMLParser(_decoded(data))
    page.strip_tags(_UNSEEN, recursive=True)
    for node in page.css("pre"):
        for text in [inner for inner in node.traverse(include_text=True) if inner.is_text_node]:
            text.replace_with(text.text().replace("\n", _BREAK))
    for selector, gap in ((_BLOCKS, _BREAK), (_BOXES, " ")):
        for node in page.css(selector):
            node.insert_before(gap)
            node.insert_after(gap)
    lines = page.root.text().split(_BREAK) if page.root else []
    return Document([Part("\n".join(filter(None, (" ".join(line.split()) for line in lines))))])


def _decoded(data: bytes) -> str:
    """What a page declares counts only if it is not UTF-8, since pages are often saved anew without changing that."""
    encoding = plain.encoding(data[: plain.HEAD])
    if encoding is None:
        raise Unparsed("not_text")
    if encoding != plain.NARROW:
        return data.decode(encoding, "replace")
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8-sig")
    if (declared := _DECLARED.search(data, 0, 1024)) and not re.match(rb"(?i)utf|iso-8859-1$|latin-?1$", declared[1]):
        with suppress(LookupError, UnicodeError):
            return data.decode(declared[1].decode())
    return plain.decode(data)
