"""`softran setup`: getting SWI-Prolog where it is missing."""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from softran import lang
from softran.bridge import debian
from softran.bridge.boot import open_library
from softran.bridge.locate import Installation, examine, find, private_folders
from softran.bridge.state import ISOLATED
from softran.errors import PrologMissing
from softran.lang import say

__all__ = ["setup"]

_PACKAGES = ["swi-prolog-core", "swi-prolog-core-packages"]  # plunit is in the second

_PACKAGE_MANAGERS = [
    ["dnf", "install", "--assumeyes", "pl"],
    ["pacman", "--sync", "--noconfirm", "swi-prolog"],
    ["zypper", "--non-interactive", "install", "swipl"],
    ["apk", "add", "swi-prolog"],
    ["brew", "install", "swi-prolog"],
    ["port", "-N", "install", "swi-prolog"],
]

_LAUNCHER = """#!/bin/sh
# Runs softran's private SWI-Prolog, wherever this copy lies.
copy=${{0%/bin/swipl}}
export SWI_HOME_DIR="$copy/{home}"
export LD_LIBRARY_PATH="$copy/lib${{LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}}"
exec "$copy/{executable}" "$@"
"""


class _Declined(Exception):
    """The user did not agree to the command."""


def setup(private: bool = False) -> int:
    """Make sure that there is a SWI-Prolog, and return the exit status. `private` passes over one that is there."""
    if not private:
        with suppress(PrologMissing):
            print(say("prolog.present", prolog=_described(_usable())))
            return 0
    try:
        _install()
        print(say("prolog.installed", prolog=_described(_usable())))
    except _Declined:
        print(say("prolog.declined"), file=sys.stderr)
        return PrologMissing.status
    except (PrologMissing, OSError) as error:
        print(say("prolog.not_installed", error=error), file=sys.stderr)
        return PrologMissing.status
    return 0


def _usable() -> Installation:
    swipl = find()
    open_library(swipl)
    return swipl


def _described(swipl: Installation) -> str:
    return f"SWI-Prolog {swipl.version} ({swipl.executable})"


def _install() -> None:
    if os.path.exists("/etc/debian_version") and shutil.which("apt-get"):
        folders = private_folders()
        folder = next((folder for folder in folders if os.access(folder.parent, os.W_OK)), folders[-1])
        print(say("prolog.fetching", folder=folder), flush=True)
        _make_private_copy(folder)
    else:
        _use_package_manager()


def _make_private_copy(folder: Path) -> None:
    """Build the copy beside its place and rename it, so that an interrupted set-up leaves no half of one."""
    folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix="swi-prolog-") as scratch:
        draft = Path(scratch, "new")
        draft.mkdir()
        debian.unpack(_PACKAGES, draft / "files")
        launcher = _add_launcher(draft)
        # What the packages' own installation script does; autoloading needs it.
        debian.run([launcher, *ISOLATED, "-g", "make_library_index(swi(library))", "-t", "halt"])
        examine(launcher)
        with suppress(FileNotFoundError):
            folder.rename(Path(scratch, "old"))
        draft.rename(folder)


def _add_launcher(copy: Path) -> str:
    """Gather the shared libraries in lib/, and write bin/swipl, which tells SWI-Prolog where it has ended up."""
    executable = next(copy.glob("files/usr/lib/*/bin/*/swipl"), None)
    if executable is None:
        raise PrologMissing(say("prolog.not_in_packages"))
    (copy / "lib").mkdir()
    patterns = ("files/lib/*/lib*.so*", "files/usr/lib/lib*.so*", "files/usr/lib/*/lib*.so*")
    for name, library in {file.name: file for pattern in patterns for file in copy.glob(pattern)}.items():
        (copy / "lib" / name).symlink_to(".." / library.relative_to(copy))
    launcher, executable = copy / "bin/swipl", executable.relative_to(copy)
    launcher.parent.mkdir()
    launcher.write_text(_LAUNCHER.format(home=executable.parents[2], executable=executable))
    launcher.chmod(0o755)
    return str(launcher)


def _use_package_manager() -> None:
    command = next((command for command in _PACKAGE_MANAGERS if shutil.which(command[0])), None)
    if command is None:
        raise PrologMissing(say("prolog.no_package_manager"))
    if command[0] != "brew" and os.geteuid() != 0:
        if not shutil.which("sudo"):
            raise PrologMissing(say("prolog.ask_administrator", command=shlex.join(command)))
        command = ["sudo", *command]
    _ask_leave(shlex.join(command))
    print(say("prolog.running", command=shlex.join(command)), flush=True)
    if subprocess.run(command).returncode != 0:
        raise PrologMissing(say("prolog.command_failed", command=shlex.join(command)))


def _ask_leave(command: str) -> None:
    """A package manager changes the system, so anything but a yes is a no, the end of input too."""
    print(say("prolog.confirm", command=command), end="", flush=True)
    answer = sys.stdin.buffer.readline().decode(errors="replace")
    if not (sys.stdin.isatty() and answer.endswith("\n")):
        print(flush=True)
    if answer.strip().lower().rstrip(".!") not in lang.current().cues.CONSENT:
        raise _Declined
