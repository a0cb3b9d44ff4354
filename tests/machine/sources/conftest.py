"""Stand-ins for the places that the sources read: a root folder of the test's own, and a PATH of chosen tools."""

import subprocess

import pytest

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
