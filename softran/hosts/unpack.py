"""The far side of `softran setup --host`. Its text is sent to the host's own Python, so it stands alone.

It tells what kind of Python it is, and then puts the archive that it is sent in place of any earlier copy.
"""

import base64
import io
import json
import os
import platform
import shlex
import subprocess
import sys
import tempfile
import zipfile

_LAUNCHER = """#!/bin/sh
# Runs softran's reader. `softran setup --host` put it here, and the folder can be deleted at any time.
exec {python} -I -S -c 'import sys; sys.path.insert(0, sys.argv[1]); import softran.hosts.reader as r; r.serve()' \\
    "${{0%/run}}/lib"
"""


def reply(**fields: object) -> None:
    print("\nsoftran-reply", json.dumps(fields), flush=True)


def unpack(archive: bytes, folder: str) -> None:
    """The copy is built and tried beside its place, so that a set-up that fails leaves the old one."""
    os.makedirs(os.path.dirname(folder), mode=0o700, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=os.path.dirname(folder), prefix="reader-") as scratch:
        draft = os.path.join(scratch, "new")
        zipfile.ZipFile(io.BytesIO(archive)).extractall(os.path.join(draft, "lib"))
        launcher = os.path.join(draft, "run")
        with open(launcher, "w", encoding=sys.getfilesystemencoding(), errors="surrogateescape") as file:
            file.write(_LAUNCHER.format(python=shlex.quote(sys.executable)))
        os.chmod(launcher, 0o755)
        trial = subprocess.run([launcher], stdin=subprocess.DEVNULL, capture_output=True)
        if trial.returncode:
            raise OSError(trial.stderr.decode(errors="replace").strip().rpartition("\n")[2])
        if os.path.lexists(folder):
            os.rename(folder, os.path.join(scratch, "old"))
        os.rename(draft, folder)


def main(folder: str) -> None:
    python = ".".join(platform.python_version_tuple()[:2])
    reply(python=python, system=sys.platform, processor=platform.machine(), glibc=platform.libc_ver()[1])
    if archive := sys.stdin.buffer.readline():
        try:
            unpack(base64.b64decode(archive), folder)
            reply(folder=folder)
        except OSError as error:
            reply(error=str(error))
        sys.stdin.buffer.read()


if __name__ == "__main__":
    main(sys.argv[1])
