"""The entry point: runs one command, and turns whatever stops it into a message and an exit status.

Each command's code is imported only when it is run, so that a single question starts quickly.
"""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from softran import lang
from softran.cli.options import WORD_TOOLS, Options, chosen_language, read_options
from softran.cli.terminal import safe_lines
from softran.errors import SoftranError
from softran.lang import say
from softran.text import cause

__all__ = ["main"]

_INTERRUPTED = 130

# A command is the function of the same name in one of these modules.
_MODULES = {
    "talk": "asking",
    "ask": "asking",
    "lex": "asking",
    "parse": "asking",
    "teach": "teaching",
    "export": "teaching",
    "test": "testing",
    "graph": "graph",
}
_FOR_A_QUESTION = ("softran.cli.asking", "softran.machine.here")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run softran and return its exit status."""
    _collect_garbage_seldom()
    _prepare_streams()
    arguments = sys.argv[1:] if arguments is None else arguments
    with lang.speaking(chosen_language(arguments) or lang.current().code):
        return _status(arguments)


def _status(arguments: Sequence[str]) -> int:
    command = None
    try:
        options = read_options(arguments)
        command = options.command
        status = _run(options)
        sys.stdout.flush()
    except SoftranError as error:
        return _fail(str(error), error.status)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader has all it wants. Only a test that was cut short cannot be called a success.
        _abandon_output()
        return 1 if command == "test" else 0
    except OSError as error:
        _abandon_output()
        name = error.filename or say("usage.streams")
        return _fail(say("usage.unusable", name=name, cause=cause(error)), SoftranError.status)
    return status


def _run(options: Options) -> int:
    if options.command == "help":
        print(say("usage.help"))
        return 0
    if options.command == "version":
        from importlib.metadata import version

        print("softran", version("softran"))
        return 0
    if options.command == "reader":
        from softran.hosts.reader import serve

        return serve()
    if options.command == "setup" and options.hosts:
        from softran.hosts import set_up

        return set_up(options.hosts, options.ssh_config)
    if options.command == "setup":
        from softran.bridge.install import setup

        return setup()
    if options.command in WORD_TOOLS:
        from softran.cli import word_tools

        return word_tools.main(options.command, list(options.arguments))
    if options.command in ("ask", "talk"):
        from softran.bridge import warm_up

        warm_up(_FOR_A_QUESTION[: 1 if options.blank or options.hosts else None])
    module = import_module(f"softran.cli.{_MODULES[options.command]}")
    status: int = getattr(module, options.command)(options)
    return status


def _collect_garbage_seldom() -> None:
    """Starting makes many objects and no garbage. Looking for it then, and at exit, is a tenth of a question's time."""
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def _prepare_streams() -> None:
    """Pipes and files get UTF-8 whatever the locale, no character fails to print, and a closed stream is empty."""
    for name in ("stdin", "stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "r+", encoding="utf-8"))  # noqa: SIM115
        elif name != "stdin" and isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def _abandon_output() -> None:
    """Keep Python from complaining at exit about what it could not write."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _fail(message: str, status: int) -> int:
    with suppress(OSError):
        print(*safe_lines(message), sep="\n", file=sys.stderr)
    return status
