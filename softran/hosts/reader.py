"""The far side: `softran --reader` answers requests about its own machine on standard input and output.

It needs no Prolog, and takes no request that could change anything. It ends when its input does, even in the middle of
a scan, so a connection that is cut leaves nothing running.
"""

from __future__ import annotations

import os
import queue
import signal
import threading
import time
from pathlib import Path
from typing import Any, BinaryIO

from softran.errors import SoftranError
from softran.hosts import wire
from softran.lang import speaking
from softran.machine.here import ThisMachine
from softran.machine.table import Malformed

__all__ = ["serve"]

_REQUESTS = ("scan", "lookup", "near", "completions", "command")  # methods of the machine
_PULSE_SECONDS = 0.25
_LAST_SECONDS = 1  # for a scan to stop its workers; one that hangs in the kernel is not waited for


def serve() -> int:
    """Reply to each line of input, and return the exit status."""
    output = _Output(os.fdopen(os.dup(1), "wb"))
    os.dup2(2, 1)  # whatever a library prints must not get into a reply
    reader = _Reader(output)
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        threading.Thread(target=_listen, args=[requests], daemon=True).start()
        threading.Thread(target=output.keep_pulse, daemon=True).start()
        output.send(b"\n")  # a login script may have left a line open
        while True:
            request = requests.get()
            output.is_working = True
            reply = wire.reply_line(reader.reply(request))
            output.is_working = False
            output.send(reply)
    except (KeyboardInterrupt, BrokenPipeError):
        return 0
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        reader.close()


def _listen(requests: queue.SimpleQueue[bytes]) -> None:
    for line in os.fdopen(os.dup(0), "rb"):
        requests.put(line)
    signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    time.sleep(_LAST_SECONDS)
    os._exit(0)


class _Output:
    """Replies, and between them a pulse that tells a busy reader from a dead one."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._lock = threading.Lock()
        self.is_working = False
        self.seen = 0

    def send(self, line: bytes) -> None:
        with self._lock:
            self._stream.write(line)
            self._stream.flush()

    def advance(self, seen: int) -> None:
        self.seen = seen

    def keep_pulse(self) -> None:
        try:
            while True:
                time.sleep(_PULSE_SECONDS)
                if self.is_working:
                    self.send(wire.PULSE + b"%d\n" % self.seen)
        except OSError:
            return


class _Reader:
    def __init__(self, output: _Output) -> None:
        self._output = output
        self._machine: ThisMachine | None = None
        self._question: int | None = None

    def reply(self, line: bytes) -> dict[str, Any]:
        try:
            return self._answer(wire.read_request(line))
        except Exception as error:  # one bad request must not end the conversation
            return {"fault": repr(error)}

    def close(self) -> None:
        if self._machine:
            self._machine.close()

    def _answer(self, request: Any) -> dict[str, Any]:
        match request:
            case ["hello", version, *_] if version != wire.version():
                return {"version": wire.version()}
            case ["hello", _, str(folder)] if not self._machine:
                return {"version": wire.version(), **self._open(folder)}
            case [int(question), str(language), str(name), *arguments] if self._machine and name in _REQUESTS:
                if question != self._question:
                    self._question, self._output.seen = question, 0
                    self._machine.begin()
                return _result(self._machine, language, name, arguments)
        raise ValueError("not a request")

    def _open(self, folder: str) -> dict[str, Any]:
        start = os.path.join(os.path.expanduser("~"), os.path.expanduser(folder))
        if not os.path.isdir(start):
            return {"folder": None}
        self._machine = ThisMachine(Path(start).resolve(), self._output.advance)
        return {"folder": self._machine.folder, "me": self._machine.me(), "utc_offset": time.localtime().tm_gmtoff}


def _result(machine: ThisMachine, language: str, name: str, arguments: list[Any]) -> dict[str, Any]:
    if not language.isalpha():
        raise ValueError("not a language")
    with speaking(language):
        try:
            result = getattr(machine, name)(*arguments)
        except Malformed as error:
            return {"malformed": str(error)}
        except SoftranError as error:
            return {"refusal": str(error)}
        return {
            "result": result,
            "warnings": machine.warnings,
            "has_gaps": machine.has_gaps,
            "is_blind": machine.is_blind,
        }
