"""A Prolog program compiled to a saved state.

A state holds the program together with the libraries that it uses, so a start reads no Prolog source at all.
"""

from functools import cache
from pathlib import Path

from softran.bridge.errors import BridgeError
from softran.bridge.locate import Installation, stamp, utf8_environment
from softran.cache import cached, fingerprint
from softran.paths import PROLOG

__all__ = ["BRIDGE", "ISOLATED", "program_version", "saved_state"]

BRIDGE = PROLOG / "bridge.pl"

ISOLATED = ["-q", "-f", "none", "-F", "none", "--no-packs", "--no-tty"]
"""The options that keep SWI-Prolog away from the user's own Prolog set-up, and from the terminal."""


@cache
def program_version() -> str | None:
    """A hash of softran's Prolog program. A process loads the program once, so later edits do not count."""
    return fingerprint([PROLOG], "")


def saved_state(swipl: Installation, program: Path) -> bytes:
    """The state of the program, compiled again only if SWI-Prolog or a source in or under its folder has changed."""
    sources = [Path(__file__), BRIDGE, program.parent]
    salt = f"{program} {swipl.version} {swipl.home} {stamp(swipl.library)}"
    return cached("prolog", sources, lambda: _compile(swipl, program), salt)


def _compile(swipl: Installation, program: Path) -> bytes:
    """Compile in a process of its own, so that a first start and a later one run from the very same state."""
    import subprocess
    import tempfile

    with tempfile.TemporaryDirectory(prefix="softran-") as folder:
        state = Path(folder, "state")
        goal = ["-g", "bridge:save_program", "-t", "halt"]
        command = [swipl.executable, *ISOLATED, *goal, str(BRIDGE), "--", str(program), str(state)]
        result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, env=utf8_environment())
        if result.returncode != 0:
            raise BridgeError(result.stderr.decode(errors="replace"))
        return _repacked(state)


def _repacked(state: Path) -> bytes:
    """A state is a zip file. Leave it uncompressed for speed, and without its note of SWI-Prolog's home folder.

    That note is written in one encoding and read in another, so an å in the path would abort every start.
    """
    import io
    import zipfile

    packed = io.BytesIO()
    with zipfile.ZipFile(state) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name == "$prolog/options.txt":
                content = b"".join(line for line in content.splitlines(True) if not line.startswith(b"home="))
            new.writestr(name, content)
    return packed.getvalue()
