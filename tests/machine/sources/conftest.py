"""Stand-ins for the places that the sources read: a root folder of the test's own, and a PATH of chosen tools."""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from softran.bridge import debian
from softran.machine.sources.readers import kernel


@pytest.fixture
def root(scratch, monkeypatch):
    """Writes files below the folder that the readers now take for /, and gives that folder."""
    folder = scratch / "rot"
    folder.mkdir()
    monkeypatch.setattr(kernel, "ROOT", str(folder))

    def write(files):
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        return folder

    return write


@pytest.fixture(scope="session")
def real():
    """The command that runs a real tool. What this system lacks is unpacked in the virtual environment."""

    def find(path, *packages):
        if installed := shutil.which(os.path.basename(path)) or shutil.which(f"/{path}"):
            return [installed]
        folder = Path(sys.prefix, packages[0])
        if not folder.exists():
            if not shutil.which("apt-get"):
                pytest.skip(f"needs {path}")
            with tempfile.TemporaryDirectory(dir=sys.prefix) as draft:
                debian.unpack(list(packages), Path(draft, "new"))
                Path(draft, "new").rename(folder)
        libraries = os.pathsep.join(sorted({str(library.parent) for library in folder.rglob("lib*.so*")}))
        settings = [f"LD_LIBRARY_PATH={libraries}", f"RPM_CONFIGDIR={folder}/usr/lib/rpm"]
        program = next(filter(Path.exists, (folder / path, folder / "usr" / path)))
        return [shutil.which("env"), *settings, f"RPM_POPTEXEC_PATH={folder}/usr/bin", str(program)]

    return find


@pytest.fixture
def only_tools(scratch, session, monkeypatch):
    """Leaves nothing on PATH but these. Each is a command to put before its arguments, or the lines of a script."""
    folder = scratch / "bin"
    folder.mkdir()

    def install(**tools):
        for name, tool in tools.items():
            lines = tool if isinstance(tool, str) else f'exec {shlex.join(map(str, tool))} "$@"'
            (folder / name).write_text(f"#!/bin/sh\nPATH={shlex.quote(whole_path)}\n{lines}\n")
            (folder / name).chmod(0o755)
        monkeypatch.setenv("PATH", str(folder))

    whole_path = os.environ["PATH"]
    return install


@pytest.fixture
def told(session):
    """An answer's values as a set, and otherwise its kind."""

    def values(sentence):
        answer = session.ask(sentence)
        return set(answer.values) or answer.reason or answer.kind

    return values


@pytest.fixture
def why_unknown(session):
    def reason(sentence):
        answer = session.ask(sentence)
        assert answer.kind == "unknown", answer
        return answer.warnings[0]

    return reason


@pytest.fixture
def script():
    """Starts a command that prints a line when it is ready and then waits for its input to end."""
    started = []

    def run(*command, **options):
        started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options))
        assert started[-1].stdout.readline()
        return started[-1].pid

    yield run
    for process in started:
        process.kill()
        process.communicate()
