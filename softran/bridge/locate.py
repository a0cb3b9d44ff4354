"""Finding SWI-Prolog: the private copy that `softran setup` made, or else the system's."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from softran.cache import cached
from softran.errors import PrologMissing
from softran.lang import say
from softran.paths import data_folder

__all__ = ["UTF8_LOCALE", "Installation", "examine", "find", "private_folders", "stamp", "utf8_environment"]

_OLDEST = 80400  # 8.4.0, as SWI-Prolog numbers its versions

UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"

# Homebrew and the macOS application are often not on the PATH.
_MACOS_FOLDERS = ["/opt/homebrew/bin", "/usr/local/bin", "/Applications/SWI-Prolog.app/Contents/MacOS"]


class Installation(NamedTuple):
    """One SWI-Prolog: the command, the shared library that Python loads, and the folder of its Prolog libraries."""

    executable: str
    library: str
    home: str
    version: str


def private_folders() -> list[Path]:
    """Where a private copy may be, best place first. In a virtual environment it serves all who use that."""
    environment = [Path(sys.prefix)] if sys.prefix != sys.base_prefix else []
    return [folder / "swi-prolog" for folder in [*environment, data_folder()]]


def find() -> Installation:
    """The first SWI-Prolog that softran can use."""
    problem = PrologMissing()
    for executable in _executables():
        try:
            return _remembered(executable)
        except PrologMissing as error:
            problem = error
    raise problem


def _executables() -> Iterator[str]:
    folders = [str(folder / "bin") for folder in private_folders()] + os.get_exec_path()
    for folder in folders + (_MACOS_FOLDERS if sys.platform == "darwin" else []):
        executable = os.path.join(folder, "swipl")
        # A relative folder on the PATH would run a program from wherever the user happens to stand.
        if os.path.isabs(folder) and os.path.isfile(executable) and os.access(executable, os.X_OK):
            yield executable


def _remembered(executable: str) -> Installation:
    """Asking swipl about itself takes longer than starting it inside Python, so the answer is cached."""
    salt = stamp(executable) + os.environ.get("SWI_HOME_DIR", "")
    answer = cached("swipl", [Path(__file__)], lambda: os.fsencode("\0".join(examine(executable))), salt)
    known = Installation(*os.fsdecode(answer).split("\0"))
    return known if all(map(os.path.exists, known[:3])) else examine(executable)


def stamp(file: str) -> str:
    """A text that changes when the file is replaced."""
    status = os.stat(file)
    return f"{file} {status.st_ino} {status.st_size} {status.st_mtime_ns}"


def utf8_environment() -> dict[str, str]:
    """The environment to run swipl in. In the C locale it cannot open a file with æ, ø or å in its path."""
    return os.environ | {"LC_ALL": UTF8_LOCALE}


def examine(executable: str) -> Installation:
    """Ask a swipl where its parts are. Raises PrologMissing, with the reason, if softran cannot use it."""
    variables = _runtime_variables(executable)
    home, number = variables.get("PLBASE", ""), variables.get("PLVERSION", "")
    if not (os.path.isdir(home) and number.isdecimal()):
        raise PrologMissing(say("prolog.no_start", executable=executable))
    version = f"{int(number) // 10000}.{int(number) // 100 % 100}.{int(number) % 100}"
    if int(number) < _OLDEST:
        raise PrologMissing(say("prolog.too_old", executable=executable, version=version))
    if variables.get("PLTHREADS") != "yes":
        raise PrologMissing(say("prolog.no_threads", executable=executable))
    library = next(filter(os.path.isfile, _libraries(variables)), None)
    if library is None:
        raise PrologMissing(say("prolog.no_library", executable=executable))
    return Installation(executable, library, home, version)


def _runtime_variables(executable: str) -> dict[str, str]:
    import subprocess

    command = [executable, "--dump-runtime-variables"]
    try:
        output = subprocess.check_output(
            command, stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=utf8_environment(), timeout=60
        )
    except (OSError, subprocess.SubprocessError):
        return {}
    lines = (line.partition("=") for line in os.fsdecode(output).splitlines())  # PLBASE="/usr/lib/swi-prolog";
    return {name: value.removesuffix(";").strip('"') for name, _, value in lines}


def _libraries(variables: dict[str, str]) -> Iterator[str]:
    """Since 9.0.1, swipl names its library. Before that, and in the macOS application, it must be looked for."""
    yield variables.get("PLLIBSWIPL", "")
    home = Path(variables["PLBASE"])
    for pattern in ("lib/*/libswipl.*", "../libswipl.*", "../*-linux-*/libswipl.*", "../Frameworks/libswipl.*"):
        yield from sorted(str(library) for library in home.glob(pattern) if library.suffix != ".a")
