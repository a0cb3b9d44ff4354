"""The parsing process, as the process that searches sees it."""

from __future__ import annotations

import errno
import json
import os
import signal
import socket
import subprocess
from contextlib import suppress

from softran import lang
from softran.machine.text.documents import document
from softran.machine.text.documents.document import Document, Problem
from softran.machine.tree.processes import python_running

# What a document has done to a process that ends so. Rust's libraries abort when they are refused memory.
_DEATHS: dict[int, Problem] = {
    -signal.SIGPROF: "too_large",
    -signal.SIGABRT: "too_large",
    **dict.fromkeys((-signal.SIGSEGV, -signal.SIGBUS, -signal.SIGILL, -signal.SIGFPE, -signal.SIGTRAP, 1), "damaged"),
}


class Parser:
    """Starts the process for the first document, and again after one has ended it."""

    def __init__(self) -> None:
        self._running: tuple[subprocess.Popen[bytes], socket.socket] | None = None

    def parse(self, form: str, descriptor: int) -> Document:
        """Raises OSError for a failure that says nothing about the document."""
        if self._running and self._running[0].poll() is not None:
            self.close()
        process, channel = self._running = self._running or _start()
        request, reply = json.dumps([form, document.MOST_SECONDS, lang.current().code]).encode(), b""
        with suppress(ConnectionError), channel.makefile("rb") as replies:
            socket.send_fds(channel, [request], [descriptor])
            reply = replies.readline()
        if reply.endswith(b"\n"):
            if parsed := json.loads(reply):
                return Document.from_json(parsed)
        elif problem := _DEATHS.get(process.wait()):
            return Document([], problem)
        raise OSError(errno.EIO, os.strerror(errno.EIO))

    def close(self) -> None:
        if self._running:
            (process, channel), self._running = self._running, None
            process.kill()
            process.wait()
            channel.close()


def _start() -> tuple[subprocess.Popen[bytes], socket.socket]:
    ours, theirs = socket.socketpair()
    command, quiet = python_running("softran.machine.text.documents.parsing"), subprocess.DEVNULL
    try:
        with theirs:
            process = subprocess.Popen(command, stdin=theirs.fileno(), stdout=quiet, stderr=quiet, cwd="/")
        if not ours.recv(1):  # its greeting
            raise OSError(process.wait())
    except OSError as error:  # no Python is no reason to take the document for gone
        ours.close()
        raise OSError(errno.EIO, os.strerror(errno.EIO)) from error
    return process, ours
