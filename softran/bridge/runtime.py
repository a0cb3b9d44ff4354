"""The one SWI-Prolog of this process, and how it is called.

Only pyswip's bindings to the C interface are used. Its queries quote nothing and lose data, so each call here hands
bridge:call_text/2 one string and takes one string back.

Every call is made by one thread of our own. An engine remembers the C stack that it first ran on, and SWI-Prolog aborts
the process if it is resumed on another. The caller only waits, so Ctrl-C reaches it as usual.
"""

import atexit
import ctypes
import os
import sys
import threading
from collections.abc import Sequence
from ctypes import byref, c_bool, c_int, c_size_t, c_void_p
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from softran.bridge.boot import boot, join_host
from softran.bridge.errors import BridgeError
from softran.bridge.locate import find
from softran.bridge.terms import Term, read_term, write_term

__all__ = ["Runtime", "running"]

_Replies = SimpleQueue[str | Exception]

_lock = threading.RLock()
_runtime: "Runtime | None" = None


def running(program: Path, modules: Sequence[str] = ()) -> "Runtime":
    """SWI-Prolog with the program loaded. A process's first program starts from its saved state; others from source.

    The Python modules are imported while it starts.
    """
    global _runtime
    program = program.absolute()
    with _lock:
        if _runtime is None:
            _runtime = Runtime(program, modules)
        _runtime.load(program)
        return _runtime


class Runtime:
    """Calls into SWI-Prolog, one at a time, for any thread."""

    def __init__(self, program: Path, modules: Sequence[str] = ()) -> None:
        self._programs: set[Path] = set()
        if "pyswip" in sys.modules:
            join_host()
            atexit.register(self._retire)  # before pyswip's own clean-up, which waits for every thread
        else:
            boot(find(), program, modules)
            self._programs.add(program)
        from pyswip import core

        self._core: Any = core
        # What pyswip leaves out.
        self._detach = ctypes.CFUNCTYPE(c_bool)(("PL_thread_destroy_engine", core._lib))
        self._get_text = ctypes.CFUNCTYPE(c_bool, c_void_p, c_void_p, c_void_p, c_int)(("PL_get_nchars", core._lib))
        self._flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
        self._entry = core.PL_predicate("call_text", 2, "bridge")
        self._requests: SimpleQueue[tuple[bytes, _Replies] | None] = SimpleQueue()
        self._thread: threading.Thread | None = None
        os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=self._forked)

    @property
    def is_callable(self) -> bool:
        """False for clean-up code that the garbage collector runs where no answer could ever come."""
        return not sys.is_finalizing() and threading.current_thread() is not self._thread

    def load(self, program: Path) -> None:
        """Load a program from its source, unless it is there already."""
        if program not in self._programs:
            self.call(("load", str(program)))
            self._programs.add(program)

    def call(self, command: Term) -> Term:
        """Run one of the commands in prolog/bridge.pl."""
        request = write_term(command).encode()
        with _lock:
            reply = self._handed_over(request)
        if isinstance(reply, Exception):
            raise reply
        try:
            outcome: Any = read_term(reply)
        except ValueError as error:
            raise BridgeError(f"{error} in the reply {reply[:2000]}") from None
        if outcome[0] == "error":
            raise BridgeError(outcome[1])
        result: Term = outcome[1]
        return result

    def _handed_over(self, request: bytes) -> str | Exception:
        if self._thread is None:
            self._thread = threading.Thread(target=self._serve, name="softran-prolog", daemon=True)
            self._thread.start()
        replies: _Replies = SimpleQueue()
        self._requests.put((request, replies))
        try:
            return replies.get()
        except BaseException:
            self._interrupt(replies)
            raise

    def _interrupt(self, replies: _Replies) -> None:
        """Make a long call end. A short one is left to finish, and its reply may even have been taken already."""
        try:
            replies.get(timeout=0.05)
        except Empty:
            is_guest = self._core.PL_thread_self() < 0
            if not is_guest or self._core.PL_thread_attach_engine(None) > 0:
                self._core.PL_call_predicate(None, self._flags, self._core.PL_predicate("interrupt", 0, "bridge"), 0)
                if is_guest:
                    self._detach()

    def _forked(self) -> None:
        """A child process has none of its parent's threads."""
        self._requests, self._thread = SimpleQueue(), None
        _lock.release()

    def _serve(self) -> None:
        is_attached = self._core.PL_thread_attach_engine(None) > 0
        for request, replies in iter(self._requests.get, None):
            try:
                replies.put(self._exchange(request) if is_attached else BridgeError("Prolog has no room for a thread"))
            except Exception as error:
                replies.put(error)
        self._detach()

    def _retire(self) -> None:
        with _lock:
            if self._thread:
                self._requests.put(None)
                self._thread.join()
                self._thread = None

    def _exchange(self, request: bytes) -> str:
        """The query is opened, run and closed within one C call, so it is never left half read."""
        core, reply, size, mark = self._core, c_void_p(), c_size_t(), c_void_p()
        core.PL_mark_string_buffers(byref(mark))
        frame = core.PL_open_foreign_frame()
        try:
            arguments = core.PL_new_term_refs(2)
            if not (
                core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, len(request), request)
                and core.PL_call_predicate(None, self._flags, self._entry, arguments)
                and self._get_text(arguments + 1, byref(size), byref(reply), core.CVT_STRING | core.REP_UTF8)
            ):
                raise BridgeError("bridge:call_text/2 gave no reply")
            return ctypes.string_at(reply, size.value).decode()  # by size, since SWI-Prolog 10 may write NUL as it is
        finally:
            core.PL_discard_foreign_frame(frame)
            core.PL_release_string_buffers_from_mark(mark)
