"""Utfør: the one way to run a program. Only the prompt imports this, so no script, dialogue or pipe can."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import signal
import subprocess
from collections.abc import Callable
from pathlib import Path

from softran import lang
from softran.cli.terminal import safe
from softran.errors import SoftranError
from softran.lang import say
from softran.lang.cues import run_order
from softran.text import cause

__all__ = ["execute", "order", "words_of"]

_QUOTED = r"""\\.|"(?:\\.|[^"\\])*"|'[^']*'|«(?P<angled>[^»]*)»|“(?P<curly>[^”]*)”"""
_SHELL_SIGNS = set("|&;<>*?$`~")


def order(line: str) -> str | None:
    """What follows Utfør, if the line begins with it."""
    found = run_order(line)
    return found[0] if found else None


def words_of(text: str) -> list[str]:
    """The program and its arguments. Quotes of any kind hold a word together, and nothing is expanded."""

    def plainly_quoted(found: re.Match[str]) -> str:
        return shlex.quote(found[found.lastgroup]) if found.lastgroup else found[0]

    try:
        words = shlex.split(re.sub(_QUOTED, plainly_quoted, text))
    except ValueError as error:
        raise SoftranError(say("execute.open_quote")) from error
    if not words:
        raise SoftranError(say("execute.no_program"))
    if "\0" in text:
        raise SoftranError(say("execute.zero_byte"))
    return words


def execute(text: str, folder: Path, tell: Callable[[str], None], ask: Callable[[str], str]) -> None:
    """Show the exact words, and run them in the start folder, without a shell, if the answer is ja."""
    words = words_of(text)
    program = shutil.which(folder / words[0] if os.sep in words[0] else words[0])
    if program is None:
        raise SoftranError(safe(say("execute.not_found", program=words[0])))
    tell(safe(say("execute.announcement", folder=folder)))
    print(safe(f"  {shlex.join(words)}"))
    if _SHELL_SIGNS & set(text):
        tell(say("execute.no_shell"))
    if ask(say("execute.confirm")).strip().lower().rstrip(".!") not in lang.current().cues.CONSENT:
        tell(say("execute.declined"))
        return
    status = _run(os.path.abspath(program), words, folder)
    if status > 0:
        tell(say("execute.status", status=status))
    elif status < 0:
        tell(say("execute.signal", signal=-status))


def _run(program: str, words: list[str], folder: Path) -> int:
    # Ctrl-C belongs to the program while it runs. It would inherit SIG_IGN, but not a handler.
    previous = signal.signal(signal.SIGINT, lambda *_: None)
    try:
        return subprocess.run(words, executable=program, cwd=folder).returncode
    except OSError as error:
        raise SoftranError(safe(say("execute.failed", program=words[0], cause=cause(error)))) from error
    finally:
        signal.signal(signal.SIGINT, previous)
