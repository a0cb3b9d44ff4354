"""Asking one of the system's own tools: without a shell, in the C locale, and for a limited time."""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
from collections.abc import Container
from typing import NamedTuple

from softran.lang import message
from softran.machine.system import Unsupported

SECONDS = 10
_SETTINGS = {"LC_ALL": "C.UTF-8", "LANGUAGE": "C", "SYSTEMD_COLORS": "0", "SYSTEMD_URLIFY": "0", "COLUMNS": "10000"}


class Output(NamedTuple):
    lines: list[str]
    complaints: str  # what it wrote to standard error


def is_installed(tool: str) -> bool:
    return shutil.which(tool) is not None


def lines(tool: str, *arguments: str, fine: Container[int] = (0,)) -> list[str]:
    return run(tool, *arguments, fine=fine).lines


def run(tool: str, *arguments: str, fine: Container[int] = (0,)) -> Output:
    """Raises Unsupported if the tool is missing, hangs, or ends with a status that is not `fine`."""
    if not is_installed(tool):
        raise Unsupported(message("sources.tool_missing", tool=tool))
    try:
        status, output, errors = _finished([tool, *arguments])
    except subprocess.TimeoutExpired:
        raise Unsupported(message("sources.tool_silent", tool=tool, seconds=SECONDS)) from None
    except OSError as error:
        raise failure(tool, str(error)) from None
    complaints = errors.decode(errors="replace").strip()
    if status not in fine:
        raise failure(tool, complaints or f"exit {status}")
    return Output([line for line in os.fsdecode(output).split("\n") if line], complaints)


def failure(tool: str, complaints: str) -> Unsupported:
    return Unsupported(message("sources.tool_failed", tool=tool, complaint=complaints.partition("\n")[0][:200]))


def _finished(command: list[str]) -> tuple[int, bytes, bytes]:
    """In a session of its own, so that it cannot ask for a password, and so that its children can be ended too."""
    pipe, settings = subprocess.PIPE, os.environ | _SETTINGS
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=pipe, stderr=pipe, env=settings, start_new_session=True
    ) as process:
        try:
            output, errors = process.communicate(timeout=SECONDS)
        except BaseException:  # Ctrl-C too, which does not reach that session
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
            raise
    return process.returncode, output, errors
