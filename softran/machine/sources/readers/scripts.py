"""Which script an interpreter's command line runs."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Sequence
from typing import NamedTuple


class _Options(NamedTuple):
    """What must be known of an interpreter's options to find the first argument that is not one."""

    inline: str  # a pattern for those after which the program is on the command line, or on standard input
    with_value: tuple[str, ...] = ()


_SHELLS = "sh|bash|dash|ash|zsh|ksh|mksh|fish|csh|tcsh"
_INTERPRETERS = {
    _SHELLS: _Options(r"-[a-zA-Z]*[cs][a-zA-Z]*", ("-o", "+o", "-O", "+O", "--rcfile", "--init-file")),
    "python|pypy": _Options(r"-[a-zA-Z]*c|-", ("-W", "-X")),
    "perl|ruby": _Options(r"-[a-z]*[eE]|-", ("-I", "-r")),
    "node|nodejs": _Options(r"-e|-p|--eval|--print|-", ("-r", "--require", "--import")),
    "php": _Options(r"-r|-S", ("-c", "-d")),
    "lua|luajit|Rscript|tclsh|wish": _Options(r"-e|-"),
    "java": _Options(r"-version", ("-cp", "-classpath", "--class-path", "-p", "--add-opens", "--add-modules")),
}


def program(words: Sequence[str]) -> str:
    """A login shell has a hyphen before its name."""
    return os.path.basename(words[0]).removeprefix("-") if words else ""


def script(words: Sequence[str]) -> str | None:
    """The name of the file or the module, if the program is an interpreter and has been given one."""
    name = program(words).rstrip("0123456789.")
    options = next((each for names, each in _INTERPRETERS.items() if name in names.split("|")), None)
    arguments = iter(words[1:])
    for word in arguments:
        if options is None or re.fullmatch(options.inline, word):
            break
        if word in options.with_value:
            next(arguments, None)
        elif not word.startswith(("-", "+")):
            return os.path.basename(word.rstrip("/")) or None
    return None


def is_interactive_shell(words: Sequence[str]) -> bool:
    shells = set(_SHELLS.split("|"))
    with contextlib.suppress(OSError), open("/etc/shells", encoding="utf-8", errors="replace") as file:
        shells.update(os.path.basename(line.strip()) for line in file if line.startswith("/"))
    is_ordered = any(re.fullmatch(r"-[a-zA-Z]*c[a-zA-Z]*", word) for word in words[1:])
    return program(words) in shells and not is_ordered and not script(words)
