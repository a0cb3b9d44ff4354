"""The real command, through pipes and in a pseudo-terminal, with a data folder of its own."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import pexpect
import pyte
import pytest

COMMAND = [sys.executable, "-m", "softran"]
PATIENCE = 20


@pytest.fixture
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """An empty folder to stand in."""
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    (tmp_path / "her").mkdir()
    monkeypatch.chdir(tmp_path / "her")
    return tmp_path / "her"


@pytest.fixture
def softran(folder: Path) -> Callable[..., subprocess.CompletedProcess[str]]:
    """Runs the command to its end. No run may show a traceback."""

    def run(*arguments: str | Path, send: str | bytes = b"") -> subprocess.CompletedProcess[str]:
        data = send.encode() if isinstance(send, str) else send
        done = subprocess.run([*COMMAND, *arguments], input=data, capture_output=True, timeout=PATIENCE)
        assert b"Traceback" not in done.stderr, done.stderr.decode()
        return subprocess.CompletedProcess(done.args, done.returncode, done.stdout.decode(), done.stderr.decode())

    return run


class Terminal:
    """softran on an emulated screen."""

    def __init__(self, arguments: list[str], columns: int, rows: int, environment: dict[str, str]) -> None:
        self.screen = pyte.Screen(columns, rows)
        self.raw = b""
        self._stream = pyte.ByteStream(self.screen)
        self.child = pexpect.spawn(
            COMMAND[0], [*COMMAND[1:], *arguments], dimensions=(rows, columns), env=os.environ | environment
        )
        self.child.delaybeforesend = None

    @property
    def lines(self) -> list[str]:
        return "\n".join(line.rstrip() for line in self.screen.display).rstrip().split("\n")

    @property
    def text(self) -> str:
        return "\n".join(self.lines)

    def wait(self, wanted: str | Callable[[], object]) -> None:
        """Read until a text is on the screen, or a condition holds."""
        deadline = time.monotonic() + PATIENCE
        while not (wanted in self.text if isinstance(wanted, str) else wanted()):
            assert time.monotonic() < deadline and not self.child.eof(), f"never saw {wanted!r} in:\n{self.text}"
            self._read()

    def type(self, keys: str) -> None:
        self.child.send(keys.encode())

    def say(self, line: str, then: str = ">") -> str:
        """Enter a line, and give what was printed before the next prompt."""
        self.screen.reset()
        self.type(line + "\r")
        self.wait(lambda: len(self.lines) > 1 and self.lines[-1].endswith(then))
        return "\n".join(self.lines[1:-1]).strip("\n")

    def finish(self) -> int | None:
        """Read to the end, and give the exit status."""
        self.wait(self.child.eof)
        self.child.close()
        return self.child.exitstatus

    def _read(self) -> None:
        with suppress(pexpect.TIMEOUT, pexpect.EOF):
            data = self.child.read_nonblocking(65536, timeout=0.05)
            self.raw += data
            self._stream.feed(data)


@pytest.fixture
def terminal(folder: Path) -> Iterator[Callable[..., Terminal]]:
    """Starts softran on a terminal and, unless told otherwise, waits for its prompt."""
    started: list[Terminal] = []

    def start(*arguments: str, columns: int = 100, rows: int = 40, prompt: bool = True, **environment: str) -> Terminal:
        screen = Terminal(list(arguments), columns, rows, environment)
        started.append(screen)
        if prompt:
            screen.wait(lambda: screen.lines[-1] == ">")
        return screen

    yield start
    for screen in started:
        screen.child.close(force=True)
        assert b"Traceback" not in screen.raw
