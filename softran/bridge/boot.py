"""Starting SWI-Prolog inside this process, and leaving the process as it was.

Importing pyswip would start it too, but with the user's init file and packs, and with no saved state.
"""

import atexit
import ctypes
import locale
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path

from softran.bridge.errors import BridgeError
from softran.bridge.locate import UTF8_LOCALE, Installation
from softran.bridge.state import BRIDGE, ISOLATED, saved_state
from softran.bridge.terms import write_term
from softran.errors import PrologMissing
from softran.lang import say

__all__ = ["boot", "join_host", "open_library"]

_lent: list[object] = []  # Prolog keeps pointers into these for as long as it runs


def boot(swipl: Installation, program: Path, modules: Sequence[str] = ()) -> None:
    """Start Prolog from the program's saved state, and import the modules meanwhile. All signals stay Python's."""
    library = open_library(swipl)
    state = saved_state(swipl, program)
    words = [swipl.executable, f"--home={swipl.home}", "--no-signals", "--sigalert=0", *ISOLATED]
    arguments = (ctypes.c_char_p * (len(words) + 1))(*map(os.fsencode, words))
    _lent.extend([state, arguments])
    library.PL_set_resource_db_mem(state, ctypes.c_size_t(len(state)))
    library.PL_initialise.restype = ctypes.c_bool
    with _unicode_locale(), _importing(modules):
        if not library.PL_initialise(len(words), arguments):
            raise BridgeError("PL_initialise failed")
    _import_pyswip(swipl)


def join_host() -> None:
    """Add the bridge to a Prolog that the calling program has started, by importing pyswip for its own use."""
    from pyswip import Prolog

    list(Prolog.query(f"use_module({write_term(str(BRIDGE))}, [])"))


def open_library(swipl: Installation) -> ctypes.CDLL:
    """Load libswipl into this process."""
    try:
        return _open_with_neighbours(Path(swipl.library))
    except OSError as error:
        raise PrologMissing(say("prolog.cannot_load", error=error)) from None


def _open_with_neighbours(library: Path) -> ctypes.CDLL:
    """A private copy has the libraries that the system lacks beside its own, where the linker does not look."""
    tried = {library}
    while True:
        try:
            return ctypes.CDLL(str(library), mode=ctypes.RTLD_GLOBAL)
        except OSError as error:
            neighbour = library.parent / str(error).partition(":")[0]  # libgmp.so.10: cannot open shared object file
            if neighbour in tried or not neighbour.is_file():
                raise
            tried.add(neighbour)
            _open_with_neighbours(neighbour)


@contextmanager
def _importing(modules: Sequence[str]) -> Iterator[None]:
    """Prolog reads its state without Python's lock, so another core can do this in the same time."""

    def import_all() -> None:
        with suppress(Exception):  # whoever needs the module gets the error
            for module in modules:
                import_module(module)

    helper = threading.Thread(target=import_all, daemon=True)
    helper.start()
    yield
    helper.join()


@contextmanager
def _environment(**variables: str) -> Iterator[None]:
    """Set environment variables for a moment, so that programs started later do not inherit them."""
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)


@contextmanager
def _unicode_locale() -> Iterator[None]:
    """Prolog sets the process's locale as it starts. Give it one that knows æøå, and put the rest back afterwards."""
    before = locale.setlocale(locale.LC_ALL)
    characters = locale.setlocale(locale.LC_CTYPE)
    if characters in ("C", "POSIX"):
        characters = UTF8_LOCALE
    try:
        with _environment(LC_ALL=characters):
            yield
    finally:
        locale.setlocale(locale.LC_ALL, before)
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, characters)


def _import_pyswip(swipl: Installation) -> None:
    """Import pyswip, which finds Prolog started already, and undo what else its import does to the process."""
    arguments, leave = sys.argv, sys.exit
    sys.argv = []  # it encodes them, and fails on one that is not UTF-8
    try:
        with _environment(LIBSWIPL_PATH=swipl.library, SWI_HOME_DIR=swipl.home):
            from pyswip import core
    finally:
        sys.argv, sys.exit = arguments, leave
    # Prolog has nothing to save, and its clean-up is slow, and unsafe while another thread is in a call.
    atexit.unregister(core.cleanupProlog)
