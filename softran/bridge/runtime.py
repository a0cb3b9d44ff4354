"""The one SWI-Prolog of this process, and how it is called.

Only pyswip's bindings to the C interface are used. Its queries quote nothing and lose data, so each call here hands
bridge:call_text/2 one string and takes one string back.
"""

import ctypes
import signal
import sys
import threading
from ctypes import byref, c_bool, c_char_p, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any

from softran.bridge.boot import boot, join_host
from softran.bridge.errors import BridgeError
from softran.bridge.locate import find
from softran.bridge.terms import Term, read_term, write_term

__all__ = ["Runtime", "running"]

_lock = threading.RLock()
_runtime: "Runtime | None" = None


def running(program: Path) -> "Runtime":
    """SWI-Prolog with the program loaded. A process's first program starts from its saved state; others from source."""
    global _runtime
    program = program.absolute()
    with _lock:
        if _runtime is None:
            _runtime = Runtime(program)
        _runtime.load(program)
        return _runtime


class Runtime:
    """Calls into SWI-Prolog, one at a time, from any thread."""

    def __init__(self, program: Path) -> None:
        self._programs: set[Path] = set()
        if "pyswip" in sys.modules:
            join_host()
        else:
            boot(find(), program)
            self._programs.add(program)
        from pyswip import core

        self._core: Any = core
        # What pyswip leaves out.
        self._create_engine = ctypes.CFUNCTYPE(c_void_p, c_void_p)(("PL_create_engine", core._lib))
        self._set_engine = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(("PL_set_engine", core._lib))
        self._get_text = ctypes.CFUNCTYPE(c_bool, c_void_p, c_void_p, c_void_p, c_int)(("PL_get_nchars", core._lib))
        self._spare: int | None = None
        self._entry = core.PL_predicate("call_text", 2, "bridge")
        # Straight from C to C: any Python code in between would raise KeyboardInterrupt where nobody can catch it.
        self._ctrl_c = ctypes.CFUNCTYPE(c_size_t)(
            ctypes.PYFUNCTYPE(c_int)(("PyOS_InterruptOccurred", ctypes.pythonapi))
        )
        register = ctypes.CFUNCTYPE(c_bool, c_char_p, c_char_p, c_int, c_void_p, c_int)
        register(("PL_register_foreign_in_module", core._lib))(b"bridge", b"ctrl_c", 0, self._ctrl_c, 0)

    def load(self, program: Path) -> None:
        """Load a program from its source, unless it is there already."""
        if program not in self._programs:
            self.call(("load", str(program)))
            self._programs.add(program)

    def post(self, engine: int, request: Term) -> Term:
        """Resume an engine. Ctrl-C stops it at once, unless the program has other plans for that signal."""
        is_main = threading.current_thread() is threading.main_thread()
        is_watched = is_main and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        return self.call(("post", engine, request, "ctrl_c" if is_watched else "fail"))

    def call(self, command: Term) -> Term:
        """Run one of the commands in prolog/bridge.pl."""
        request = write_term(command).encode()
        with _lock:
            reply = self._exchange(request) if self._core.PL_thread_self() > 0 else self._exchange_as_guest(request)
        try:
            outcome: Any = read_term(reply)
        except ValueError as error:
            raise BridgeError(f"{error} in the reply {reply[:2000]}") from None
        if outcome == "interrupted":
            raise KeyboardInterrupt
        if outcome[0] == "error":
            raise BridgeError(outcome[1])
        result: Term = outcome[1]
        return result

    def _exchange_as_guest(self, request: bytes) -> str:
        """A thread that Prolog does not know borrows a spare engine. One attached for good would outlive it."""
        if not self._spare:
            self._spare = self._create_engine(None)
        try:
            if not self._spare or self._set_engine(self._spare, None) != 0:
                raise BridgeError("no Prolog engine could be attached to this thread")
            return self._exchange(request)
        finally:
            self._set_engine(None, None)

    def _exchange(self, request: bytes) -> str:
        """The query is opened, run and closed within one C call, so not even Ctrl-C can leave it half read."""
        core, reply, size, mark = self._core, c_void_p(), c_size_t(), c_void_p()
        core.PL_mark_string_buffers(byref(mark))
        frame = core.PL_open_foreign_frame()
        try:
            arguments = core.PL_new_term_refs(2)
            if not (
                core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, len(request), request)
                and core.PL_call_predicate(None, core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION, self._entry, arguments)
                and self._get_text(arguments + 1, byref(size), byref(reply), core.CVT_STRING | core.REP_UTF8)
            ):
                raise BridgeError("bridge:call_text/2 gave no reply")
            return ctypes.string_at(reply, size.value).decode()  # by size, since SWI-Prolog 10 may write NUL as it is
        finally:
            core.PL_discard_foreign_frame(frame)
            core.PL_release_string_buffers_from_mark(mark)
