"""A real tree, real processes, and a way to be an ordinary user even when the tests run as root."""

import contextlib
import os
import pwd
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest

from softran import Answer, Session
from softran.machine import Machine
from softran.machine.tree import workers

DAY = 86400

# path: (text or size, age in days, mode)
FILES: dict[str, tuple[str | int, float, int]] = {
    "liste.txt": ("melk\nbrød\nblåbær\n", 0.01, 0o644),
    "tom.txt": ("", 3.5, 0o644),
    ".profil": ("EDITOR=nano\n", 200.5, 0o600),
    "Makefile": ("all:\n\ttrue", 5.5, 0o644),
    "dok/rapport.pdf": (2_400_000, 12.5, 0o644),
    "dok/Årsmelding.PDF": (830_000, 380.5, 0o640),
    "dok/notater.txt": ("TODO: ring\n", 0.2, 0o644),
    "dok/brev/søknad.txt": ("Jeg søker om fritak.\n", 45.5, 0o600),
    "dok/brev/klage.txt": ("Hilsen Åse\n", 1.5, 0o444),
    "dok/gammelt/arkiv.tar.gz": (150_000_000, 800.5, 0o644),
    "dok/gammelt/notater.txt": ("En bok om bilder.\n", 500.5, 0o666),
    "kode/bygg.sh": ("#!/bin/sh\n# TODO\n", 15.5, 0o755),
    "kode/src/main.py": ("import os\n", 2.5, 0o644),
    "kode/src/__init__.py": ("", 17.5, 0o644),
    "rart/it's a [1].txt": (830_000, 6.5, 0o644),
    "rart/$(touch fanget)": (7, 7.5, 0o644),
    "rart/-rf": (8, 8.5, 0o644),
    "rart/bak\\strek*.txt": (9, 9.5, 0o644),
    "rart/bla\u030abær.txt": (10, 10.5, 0o644),
}
LINKS = {"snarvei": "dok/rapport.pdf", "kode/brutt": "borte", "dok/rundt": "..", "selv": "selv", "brevene": "dok/brev"}


@pytest.fixture
def scratch() -> Iterator[Path]:
    """An empty folder that every user may enter. `rm` removes it, since it may be too deep for shutil."""
    folder = Path(tempfile.mkdtemp(prefix="softran-machine-")).resolve()
    folder.chmod(0o755)
    yield folder
    subprocess.run(["chmod", "-R", "u+rwx", folder], check=True)
    subprocess.run(["rm", "-rf", folder], check=True)


@pytest.fixture
def home(scratch: Path) -> Path:
    root = scratch / "hjem"
    for name, (content, days, mode) in FILES.items():
        path = root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content if isinstance(content, str) else "", encoding="utf-8")
        if isinstance(content, int):
            os.truncate(path, content)
        path.chmod(mode)
        os.utime(path, (time.time() - days * DAY,) * 2)
    (root / "tom mappe").mkdir()
    os.mkfifo(root / "rør")
    for name, target in LINKS.items():
        (root / name).symlink_to(target)
    return root


@pytest.fixture
def open_machine() -> Iterator[Callable[..., Machine]]:
    with contextlib.ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(contextlib.closing(Machine(*arguments)))


@pytest.fixture
def machine(home: Path, open_machine: Callable[..., Machine]) -> Machine:
    return open_machine(home)


@pytest.fixture
def keys(machine: Machine, home: Path) -> Callable[..., set[Any]]:
    """The keys that a filter chooses in a new question, with paths relative to the start folder."""

    def chosen(table: str, condition: Any = "true", scope: Any = "all") -> set[Any]:
        machine.begin()
        found = [key for (key,) in machine.scan([("select", table, scope, condition)], ("rows", []))]
        assert len(found) == len(set(found))
        return {key.removeprefix(f"{home}/") if isinstance(key, str) else key for key in found}

    return chosen


@pytest.fixture
def value(machine: Machine, home: Path) -> Callable[..., Any]:
    """One measure of one row, in a new question."""

    def read(table: str, key: Any, measure: Any) -> Any:
        machine.begin()
        key = str(home / key) if table in ("fil", "mappe", "lenke") else key
        [[_, found]] = machine.scan([("select", table, ("keys", [key]), "true")], ("rows", [measure]))
        return found

    return read


@pytest.fixture
def shell(home: Path) -> Callable[[str], list[str]]:
    """The lines that a command prints."""

    def run(command: str) -> list[str]:
        environment = {**os.environ, "LC_ALL": "C.UTF-8"}
        done = subprocess.run(command, shell=True, cwd=home, env=environment, capture_output=True, timeout=20)
        assert not done.stderr, command
        return [line.strip().removeprefix("./") for line in os.fsdecode(done.stdout).splitlines()]

    return run


@pytest.fixture
def ordinary_user() -> Callable[[], contextlib.AbstractContextManager[None]]:
    @contextlib.contextmanager
    def switch() -> Iterator[None]:
        root = os.geteuid() == 0
        if root:
            nobody = pwd.getpwnam("nobody")
            os.setegid(nobody.pw_gid)
            os.seteuid(nobody.pw_uid)
        try:
            yield
        finally:
            if root:
                os.seteuid(0)
                os.setegid(0)

    return switch


@pytest.fixture
def session(home: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Session]:
    monkeypatch.setenv("SOFTRAN_DEBUG", "1")
    with Session(folder=home) as opened:
        yield opened


@pytest.fixture(params=["as started", "as an ordinary user"])
def ask(request: pytest.FixtureRequest, session: Session, ordinary_user: Any) -> Callable[[str], Answer]:
    """Asks a whole sentence. When the tests run as root, they are run again with nobody's rights."""
    if request.param == "as started":
        return session.ask
    if os.geteuid() != 0:
        pytest.skip("already an ordinary user")

    def as_nobody(sentence: str) -> Answer:
        with ordinary_user():
            return session.ask(sentence)

    return as_nobody


@pytest.fixture
def said(ask: Callable[[str], Answer], home: Path) -> Callable[[str], Any]:
    """An answer's values as a set of texts, with paths relative to the start folder; otherwise its kind."""

    def values(sentence: str) -> Any:
        answer = ask(sentence)
        return {str(value).removeprefix(f"{home}/") for value in answer.values} or answer.reason or answer.kind

    return values


@pytest.fixture
def start(scratch: Path) -> Iterator[Callable[..., subprocess.Popen[bytes]]]:
    """Starts a sleeping process with the given name, and waits until it bears it."""
    with contextlib.ExitStack() as stack:

        def run(name: str, *wrapper: str, **options: Any) -> subprocess.Popen[bytes]:
            program = scratch / name
            if not program.exists():
                shutil.copy(shutil.which("sleep") or "/bin/sleep", program)
            process = subprocess.Popen([*wrapper, program, "600"], **options)
            stack.callback(process.wait)
            stack.callback(process.kill)
            deadline = time.monotonic() + 10
            while f"({name[:15]}) S" not in Path(f"/proc/{process.pid}/stat").read_text():
                assert time.monotonic() < deadline
                time.sleep(0.005)
            return process

        yield run


@pytest.fixture
def eager_workers(monkeypatch: pytest.MonkeyPatch) -> None:
    """Every tree counts as large, and each turn is one folder, so that small trees exercise the workers."""
    for name in ("PROVES_LARGE", "SHORT_TURN", "LONG_TURN"):
        monkeypatch.setattr(workers, name, 0)
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 2)
    speaking = workers.Workers._speaking
    monkeypatch.setattr(  # wait for them to start, instead of walking on alone
        workers.Workers,
        "_speaking",
        lambda self, timeout: speaking(self, None if any(not w.ready for w in self._workers) else timeout),
    )
