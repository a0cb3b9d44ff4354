"""The program of the parsing process. It is handed open files, and whatever one of them does to it costs only that."""

from __future__ import annotations

import errno
import gzip
import io
import json
import resource
import signal
import socket
import sys
from contextlib import suppress
from typing import BinaryIO
from unicodedata import normalize

from softran.lang import speaking
from softran.machine.text.documents import document
from softran.machine.text.documents.document import Document, Unparsed
from softran.machine.text.documents.formats import GZIP

_RESPELLED = {
    "\r\n": "\n",
    "\r": "\n",
    "\u2011": "-",
    **dict.fromkeys("\0\xad\u200b\ufeff", ""),
    **{ligature: normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆ"},
}


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for limit, most in ((resource.RLIMIT_AS, document.MOST_MEMORY), (resource.RLIMIT_CORE, 0)):
        with suppress(ValueError, OSError):  # it is lower already
            resource.setrlimit(limit, (most, most))
    channel = socket.socket(fileno=sys.stdin.fileno())
    channel.sendall(b"\n")
    while True:
        request, descriptors, *_ = socket.recv_fds(channel, 1000, 1)
        if not descriptors:
            return
        form, seconds, language = json.loads(request)
        signal.setitimer(signal.ITIMER_PROF, seconds)  # which ends the process, also inside a library
        with open(descriptors[0], "rb") as file, speaking(language):
            reply = json.dumps(read(form, file))
        signal.setitimer(signal.ITIMER_PROF, 0)
        channel.sendall(reply.encode() + b"\n")


def read(form: str, file: BinaryIO) -> Document | None:
    """None if the fault is not the document's."""
    try:
        parts, problem = _parsed(form, _unpacked(file))
        if sum(len(part.text) for part in parts) > document.MOST_TEXT:
            raise Unparsed("too_large")
        return Document([part._replace(text=_respelled(part.text)) for part in parts], problem)
    except Unparsed as error:
        return Document([], error.problem)
    except MemoryError:
        return Document([], "too_large")
    except ImportError:
        return None
    except Exception as error:  # each library has its own ways to fail
        is_disk_fault = isinstance(error, OSError) and error.errno in (errno.EIO, errno.ESTALE)
        return None if is_disk_fault else Document([], "damaged")


def _unpacked(file: BinaryIO) -> BinaryIO:
    file.seek(0)
    is_packed = file.read(len(GZIP)) == GZIP
    file.seek(0)
    return io.BytesIO(_whole(gzip.GzipFile(fileobj=file))) if is_packed else file


def _whole(file: BinaryIO | gzip.GzipFile) -> bytes:
    data = bytearray()
    while piece := file.read(1 << 20):
        data += piece
        if len(data) > document.MOST_UNPACKED:
            raise Unparsed("too_large")
    return bytes(data)


def _parsed(form: str, file: BinaryIO) -> Document:
    """Each library is imported when a file needs it."""
    if form == "pdf":
        from softran.machine.text.documents import pdf

        return pdf.parse(file)
    if form == "zip":
        from softran.machine.text.documents import office

        return office.parse(file)
    if form == "html":
        from softran.machine.text.documents import html

        return html.parse(_whole(file))
    if form == "rtf":
        from softran.machine.text.documents import rtf

        return rtf.parse(_whole(file))
    return _compound_file(file)


def _compound_file(file: BinaryIO) -> Document:
    """The container of Office's old formats, which it also puts a new document in when that has a password."""
    from softran.machine.text.documents import sheets

    data = _whole(file)

    def has_stream(name: str) -> bool:
        return f"{name}\0".encode("utf-16-le") in data

    if has_stream("EncryptedPackage"):
        raise Unparsed("locked")
    if has_stream("WordDocument") or has_stream("PowerPoint Document"):
        raise Unparsed("unknown_format")
    return Document(list(sheets.parts(file)))


def _respelled(text: str) -> str:
    for written, seen in _RESPELLED.items():
        text = text.replace(written, seen)
    return normalize("NFC", text)
