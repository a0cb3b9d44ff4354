"""prosess: the running programs, zombies included."""

from __future__ import annotations

import contextlib
import os
import re
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from softran.lang import message
from softran.machine import system
from softran.machine.query.comparisons import as_text, comparison, fold
from softran.machine.question import Question
from softran.machine.sources import accounts
from softran.machine.sources.spellings import EQUALITIES, in_any_case
from softran.machine.table import (
    BYTES,
    CONTENT,
    FREE,
    LISTING,
    NUMBER,
    PERCENT,
    SECONDS,
    STAT,
    TEXT,
    TIME,
    Attribute,
    Listed,
    Property,
    Test,
)
from softran.machine.traits import Traits

if TYPE_CHECKING:
    import psutil

KERNEL_NAME_LENGTH = 15
CPU_SAMPLE_SECONDS = 0.25
STATES = {
    "running": "kjørende",
    "waking": "kjørende",
    "stopped": "stoppet",
    "tracing-stop": "stoppet",
    "zombie": "terminert",
    "dead": "terminert",
}  # in every other state a process waits for something, and is «sovende»


class Process:
    """A process whose values are each read once, with psutil's errors turned into the usual OSErrors."""

    def __init__(self, pid: int) -> None:
        self.pid = pid
        self._process: psutil.Process | None = None
        self._values: dict[str, Any] = {}

    def get(self, method: str) -> Any:
        if method not in self._values:
            self._values[method] = self.read(method)
        return self._values[method]

    def read(self, method: str) -> Any:
        """The result of one of `psutil.Process`'s methods, or None for what a zombie no longer has."""
        import psutil

        try:
            self._process = self._process or psutil.Process(self.pid)
            return getattr(self._process, method)()
        except psutil.ZombieProcess:
            return None
        except psutil.NoSuchProcess as error:
            raise ProcessLookupError(self.pid) from error
        except psutil.AccessDenied as error:
            raise PermissionError(self.pid) from error


def _processes(question: Question) -> dict[int, Process]:
    import psutil

    pids = psutil.pids()
    if 1 not in pids:
        question.warn(message("machine.hidden_processes"))
    return {pid: Process(pid) for pid in pids}


def name(process: Process, question: Question) -> str | None:
    """The whole name. psutil restores a program's from its first argument, but a script's is in a later one."""
    short: str | None = process.get("name")
    if short and len(os.fsencode(short)) == KERNEL_NAME_LENGTH:
        start = os.fsencode(short)
        with contextlib.suppress(PermissionError):
            for word in map(os.path.basename, (process.get("cmdline") or [])[:3]):
                if os.fsencode(word).startswith(start):
                    return str(word)
    return short


def names(process: Process, question: Question) -> list[str]:
    """A process that runs a script goes by the script's name, with or without its type, and by the interpreter's."""
    from softran.machine.sources.readers import scripts

    found = [name(process, question)]
    with contextlib.suppress(PermissionError):
        if script := scripts.script(words := process.get("cmdline") or []):
            found += [script, script.rpartition(".")[0], scripts.program(words)]
    return list(dict.fromkeys(filter(None, found)))


def by_name(question: Question) -> dict[str, list[Process]]:
    found: dict[str, list[Process]] = {}
    for process in PROCESSES.rows(question).values():
        with contextlib.suppress(OSError):
            for each in names(process, question):
                found.setdefault(as_text(each), []).append(process)
    return found


def longer_names(question: Question, wanted: str) -> list[str]:
    """Those that have the name as one of their words, in any case: firefox-esr, python3.11, gnome-terminal."""
    has_it = re.compile(rf"(?<![^\W_]){re.escape(fold(wanted))}(?![^\W\d_]{{2}})").search
    return sorted(other for other in question.once(by_name, question) if other != wanted and has_it(fold(other)))


def _point_out_near_misses(question: Question, wanted: str) -> None:
    if wanted not in question.once(by_name, question) and (others := longer_names(question, wanted)):
        question.warn(message("sources.longer_names", name=wanted, others=tuple(others[:5])))


def _compare_name(operator: str, given: Any) -> Test | None:
    if operator in ("lt", "le", "gt", "ge"):
        return None
    holds = comparison(operator, given, numeric=False)

    def test(process: Process, question: Question) -> bool:
        if operator == "eq":
            question.once(_point_out_near_misses, question, as_text(given))
        return any(map(holds, names(process, question)))

    return test


def owner(process: Process, question: Question) -> str | None:
    uids = process.get("uids")
    return question.once(accounts.user_name, uids.effective) if uids else None


def state(process: Process, question: Question) -> str:
    return STATES.get(process.get("status") or "zombie", "sovende")


def terminal_devices() -> dict[int, str]:
    """Terminals by device number. psutil keeps such a map for good, and so misses terminals opened later."""
    import glob

    devices = {}
    for path in ("/dev/console", *glob.glob("/dev/tty?*"), *glob.glob("/dev/hvc*"), *glob.glob("/dev/pts/[0-9]*")):
        with contextlib.suppress(OSError):
            devices[os.stat(path).st_rdev] = path
    return devices


def terminal(process: Process, question: Question) -> str | None:
    device = system.terminal_device(process.pid)
    if device is None:
        path: str | None = process.get("terminal")
        return path
    return question.once(terminal_devices).get(device) if device else None


def _cpu_sample(question: Question) -> dict[int, tuple[float, float]]:
    sample = {}
    for process in PROCESSES.rows(question).values():
        with contextlib.suppress(OSError):
            times = process.read("cpu_times")
            sample[process.pid] = (times.user + times.system if times else 0.0), time.monotonic()
    return sample


def _cpu_shares(question: Question) -> dict[int, float]:
    """Use of one processor in percent. It takes two samples, and one pause serves all processes."""
    before = _cpu_sample(question)
    time.sleep(CPU_SAMPLE_SECONDS)
    return {
        pid: round(100 * max(used - before[pid][0], 0) / (moment - before[pid][1]), 1)
        for pid, (used, moment) in _cpu_sample(question).items()
        if pid in before
    }


def _cpu(process: Process, question: Question) -> float | None:
    share = question.once(_cpu_shares, question).get(process.pid)
    if share is None:
        process.read("cpu_times")  # raises the reason why it was not sampled
    return share


def _memory(process: Process, question: Question) -> int:
    memory = process.get("memory_info")
    return int(memory.rss) if memory else 0


def _virtual_memory(process: Process, question: Question) -> int:
    memory = process.get("memory_info")
    return int(memory.vms) if memory else 0


def _cpu_time(process: Process, question: Question) -> float | None:
    times = process.get("cpu_times")
    return round(float(times.user + times.system), 2) if times else None


def _niceness(process: Process, question: Question) -> int | None:
    """The number runs the other way from what the word suggests, and the answer says so."""
    nice: int | None = process.get("nice")
    if nice:
        question.warn(message("sources.niceness"))
    return nice


def _age(process: Process, question: Question) -> float | None:
    started = process.get("create_time")
    return None if started is None else max(question.now - float(started), 0.0)


def _held_files(process: Process) -> list[str]:
    held = system.open_files(process.pid)
    return list(dict.fromkeys([file.path for file in process.get("open_files") or []] if held is None else held))


def _open_files(process: Process, question: Question) -> list[str]:
    held = _held_files(process)
    if any(path.endswith(system.DELETED) for path in held):
        question.warn(message("sources.deleted_open"))
    return held


def _compare_open_file(operator: str, given: Any) -> Test | None:
    """Whoever asks about one file need not hear of the deleted ones."""
    holds = comparison(operator, given, numeric=False)
    return (lambda process, question: any(map(holds, _held_files(process)))) if operator in EQUALITIES else None


def _service(process: Process, question: Question) -> str | None:
    from softran.machine.sources.readers.cgroups import service

    return (service(process.pid) or "").removesuffix(".service") or None


def _in_state(*states: str) -> Callable[[Process, Question], bool]:
    return lambda process, question: state(process, question) in states


PROCESSES: Listed[Process] = Listed(
    "prosess",
    rows=_processes,
    key=lambda process: process.pid,
    attributes=[
        Attribute("pid", NUMBER, FREE, lambda process, _: process.pid),
        Attribute("navn", TEXT, STAT, name, compare=_compare_name),
        Attribute("eier", ("ref", "bruker"), STAT, owner),
        Attribute("forelder", ("ref", "prosess"), STAT, lambda process, _: process.get("ppid") or None),
        Attribute("barn", ("reverse", "prosess", "forelder"), LISTING),
        Attribute("kommandolinje", TEXT, STAT, lambda process, _: " ".join(process.get("cmdline") or []) or None),
        Attribute("minne", BYTES, STAT, _memory),
        Attribute("cpu", PERCENT, CONTENT, _cpu),
        Attribute("virtuelt minne", BYTES, STAT, _virtual_memory),
        Attribute("cpu-tid", SECONDS, STAT, _cpu_time),
        Attribute("prioritet", NUMBER, STAT, _niceness),
        Attribute("arbeidsmappe", ("ref", "mappe"), STAT, lambda process, _: process.get("cwd") or None),
        Attribute("tråd", NUMBER, STAT, lambda process, _: process.get("num_threads")),
        Attribute("alder", SECONDS, STAT, _age),
        Attribute("startet", TIME, STAT, lambda process, _: process.get("create_time")),
        Attribute("tilstand", TEXT, STAT, state, compare=in_any_case(state, {**STATES, "sleeping": "sovende"})),
        Attribute("terminal", ("ref", "terminal"), STAT, terminal),
        Attribute("port", ("reverse", "port", "prosess"), LISTING),
        Attribute("forbindelse", ("reverse", "forbindelse", "prosess"), LISTING),
        Attribute("tjeneste", ("ref", "tjeneste"), STAT, _service),
        Attribute("åpen fil", ("ref", "fil"), LISTING, _open_files, several=True, compare=_compare_open_file),
    ],
    properties=[
        Property("aktiv", STAT, _in_state("kjørende", "sovende")),
        Property("sovende", STAT, _in_state("sovende")),
        Property("stoppet", STAT, _in_state("stoppet")),
        Property("terminert", STAT, _in_state("terminert")),
    ],
    traits=Traits(
        rank=40,
        topic=20,
        exists="aktiv",
        agent=True,
        details=("eier", "minne", "cpu", "kommandolinje"),
        roles={"key": "pid", "birth": "startet"},
    ),
)
