"""What the two sides say to each other: lines of ASCII. docs/hosts.md describes them.

A request is one line of JSON. The reader's lines begin with a mark, which tells them from what a login script prints.
"""

from __future__ import annotations

import functools
import json
from hashlib import blake2b
from pathlib import Path
from typing import Any, NoReturn

from softran.machine.table import Term

PULSE = b"softran-pulse "  # and the number of entries looked at: the reader is still at work
REPLY = b"softran-reply "  # and JSON

_NUMBER = 1


@functools.cache
def version() -> str:
    """The number of this format, and a digest of the code that gives a request its meaning.

    A reader from another release might take the same request to mean something else, and answer wrongly.
    """
    here = Path(__file__)
    digest = blake2b(digest_size=6)
    for source in [here, here.with_name("reader.py"), *sorted(here.parents[1].glob("machine/**/*.py"))]:
        digest.update(source.read_bytes())
    return f"{_NUMBER}.{digest.hexdigest()}"


def request_line(*parts: Term) -> bytes:
    return json.dumps(_tagged(list(parts))).encode() + b"\n"


def read_request(line: bytes) -> Any:
    return json.loads(line, object_hook=lambda compound: tuple(compound["term"]))


def reply_line(reply: Any) -> bytes:
    return REPLY + json.dumps(reply, separators=(",", ":")).encode() + b"\n"


def read_reply(text: bytes) -> Any:
    """Raises ValueError for all that is not plain JSON."""
    try:
        return json.loads(text.decode("ascii"), parse_constant=_no_number)
    except RecursionError as error:
        raise ValueError("nested too deeply") from error


def _tagged(term: Term) -> Any:
    """JSON has no tuples, and a term's meaning depends on them."""
    if isinstance(term, tuple):
        return {"term": [_tagged(part) for part in term]}
    return [_tagged(part) for part in term] if isinstance(term, list) else term


def _no_number(name: str) -> NoReturn:
    raise ValueError(f"{name} is not a number")
