"""The names that a process goes by, the files that it holds, and who counts as logged in."""

import os
import pty
import shutil
import subprocess
import sys
import time

import pytest

from softran.machine.sources.readers import scripts

WAITING = "print(flush=True); input()"


def named(name):
    return ("cmp", "navn", "eq", name)


def test_a_script_goes_by_its_own_name_and_its_interpreters(scratch, script, keys, machine, session):
    (scratch / "vaktbikkje.py").write_text(WAITING)
    (scratch / "nattevakt").write_text("#!/bin/sh\necho\nread line\n")
    (scratch / "nattevakt").chmod(0o755)
    python = script(sys.executable, "-u", "-W", "ignore", scratch / "vaktbikkje.py")
    shell = script(scratch / "nattevakt")
    assert keys("prosess", named("vaktbikkje.py")) == keys("prosess", named("vaktbikkje")) == {python}
    assert keys("prosess", named("nattevakt")) == {shell} and shell in keys("prosess", named("sh"))
    assert machine.lookup("prosess", "vaktbikkje.py", False) == [python]
    assert session.ask("Kjører vaktbikkje.py?").kind == "yes"
    assert machine.command([("select", "prosess", "all", named("vaktbikkje"))], "count") is None  # pgrep -x misses it


def test_a_file_that_a_program_only_reads_is_not_its_name(scratch, script, keys):
    (scratch / "vaktbikkje.py").write_text(WAITING + "\n")
    script("cat", scratch / "vaktbikkje.py", "-")
    script(sys.executable, "-c", WAITING, "vaktbikkje.py")
    assert keys("prosess", named("vaktbikkje.py")) == set()


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("/usr/bin/python3.11 -m http.server 80", "http.server"),
        ("bash -eu -o pipefail ./kopi.sh dit", "kopi.sh"),
        ("bash -lc kopi.sh", None),
        ("-bash", None),
        ("java -Xmx1g -cp lib -jar /opt/tjener.jar", "tjener.jar"),
        ("node --require dotenv app.js", "app.js"),
        ("perl -ne print fil", None),
        ("vim kopi.sh", None),
    ],
)
def test_the_script_in_a_command_line(line, name):
    assert scripts.script(line.split()) == name


def test_no_is_not_bare_beside_a_longer_name(start, session):
    for name in ("ildrev-esr", "ildrev3.11", "ildreven"):
        start(name)
    answer = session.ask("Kjører ildrev?")
    assert answer.kind == "no"
    assert answer.warnings == ["Ingen prosess heter akkurat «ildrev», men det finnes «ildrev-esr» og «ildrev3.11»."]
    start("ildrev")
    answer = session.ask("Kjører ildrev?")
    assert (answer.kind, answer.warnings) == ("yes", [])


def test_a_deleted_file_is_still_open(scratch, start, value, keys, machine):
    with open(scratch / "borte.log", "w") as gone, open(scratch / "her.log", "w") as kept:
        pid = start("skriver", stdin=subprocess.DEVNULL, stdout=gone, stderr=kept).pid
    (scratch / "borte.log").unlink()
    (scratch / "borte.log").touch()  # as when a log is rotated
    assert sorted(value("prosess", pid, "åpen fil")) == [f"{scratch}/borte.log (deleted)", f"{scratch}/her.log"]
    assert "slettet" in machine.warnings[0]
    assert keys("prosess", ("cmp", "åpen fil", "eq", f"{scratch}/borte.log"), ("keys", [pid])) == set()
    assert machine.warnings == []


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can start a process as daemon")
@pytest.mark.parametrize(
    ("command", "is_logged_in"), [(["sleep", "60"], False), (["sh", "-c", "read line"], False), (["sh"], True)]
)
def test_only_a_shell_makes_a_terminal_a_login(command, is_logged_in, keys, value):
    master, slave = pty.openpty()
    as_daemon = ["setsid", "--ctty", "setpriv", "--reuid=daemon", shutil.which(command[0]), *command[1:]]
    with subprocess.Popen(as_daemon, stdin=slave, stdout=slave, stderr=slave) as process:
        try:
            deadline = time.monotonic() + 10
            while not (value("prosess", process.pid, "kommandolinje") or "").startswith(as_daemon[4]):
                assert time.monotonic() < deadline
            assert ("daemon" in keys("bruker", ("is", "pålogget"))) == is_logged_in
            assert value("terminal", os.ttyname(slave), "bruker") == "daemon"
        finally:
            process.kill()
            os.close(master)
            os.close(slave)
