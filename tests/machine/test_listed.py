"""Users, processes, terminals, ports, disks and the machine, compared with the usual commands."""

import ctypes
import os
import pty
import shutil
import signal
import socket
import subprocess
import time

import psutil
import pytest

from softran.machine import system


def test_users_and_groups(keys, value, shell, machine):
    assert keys("bruker") == set(shell("getent passwd | cut -d: -f1"))
    assert keys("gruppe") == set(shell("getent group | cut -d: -f1"))
    assert [machine.me()] == shell("id -un")
    assert [value("bruker", "daemon", "hjemmemappe")] == shell("getent passwd daemon | cut -d: -f6")
    assert keys("gruppe", ("cmp", "medlem", "eq", "daemon")) == set(shell("id -Gn daemon")[0].split())
    assert keys("bruker", ("cmp", "uid", "eq", "0")) == {"root"}


def test_a_process(start, keys, value, shell, machine):
    pid = start("en-svaert-langt-navngitt").pid
    assert keys("prosess", ("cmp", "navn", "eq", "en-svaert-langt-navngitt")) == {pid}
    assert machine.lookup("prosess", "EN-svaert-langt-navngitt", False) == [pid]
    assert value("prosess", pid, "forelder") == os.getpid()
    assert value("prosess", pid, "eier") == machine.me()
    assert value("prosess", pid, "minne") == pytest.approx(int(shell(f"ps -o rss= -p {pid}")[0]) * 1024, rel=0.1)
    assert [value("prosess", pid, "kommandolinje")] == shell(f"ps -ww -o args= -p {pid}")
    assert value("prosess", pid, "alder") < 60
    assert os.getpid() in keys("prosess", ("cmp", "barn", "eq", pid))


def test_the_whole_name_of_a_script(scratch, value):
    script = scratch / "et-skript-med-langt-navn"
    script.write_text("#!/bin/sh\necho\nread line\n")
    script.chmod(0o755)
    with subprocess.Popen([script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        assert value("prosess", process.pid, "navn") == script.name


def test_stopped_zombie_and_gone(start, keys, value, machine):
    process = start("dovendyr")
    own = ("keys", [process.pid])

    def properties():
        return [name for name in ("aktiv", "sovende", "stoppet", "terminert") if keys("prosess", ("is", name), own)]

    assert properties() == ["aktiv", "sovende"]
    process.send_signal(signal.SIGSTOP)
    os.waitid(os.P_PID, process.pid, os.WSTOPPED | os.WNOWAIT)
    assert properties() == ["stoppet"]
    os.kill(process.pid, signal.SIGKILL)
    os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
    assert properties() == ["terminert"]
    assert process.pid in keys("prosess", ("cmp", "tilstand", "eq", "zombie"))
    assert [value("prosess", process.pid, name) for name in ("navn", "minne", "kommandolinje")] == ["dovendyr", 0, None]
    machine.begin()
    assert machine.scan([("select", "prosess", own, "true")], "count") == [[1]]
    process.wait()
    assert machine.scan([("select", "prosess", own, "true")], ("rows", ["navn"])) == []
    assert machine.warnings == []


def test_cpu_is_sampled_twice(start, value):
    with subprocess.Popen(["sh", "-c", "while :; do :; done"]) as busy:
        try:
            assert value("prosess", busy.pid, "cpu") > 0
        finally:
            busy.kill()
    assert value("prosess", start("dovendyr").pid, "cpu") == 0


def test_other_users_processes_are_counted_as_unread(keys, machine, ordinary_user):
    if psutil.Process(1).uids().effective == os.geteuid() != 0:
        pytest.skip("no process of another user")
    keys("prosess", ("has", "åpen fil"), ("keys", [1]))  # imports what is needed, while that is allowed
    with ordinary_user():
        assert keys("prosess", ("not", ("has", "åpen fil")), ("keys", [1])) == set()
    assert machine.warnings == ["Noen opplysninger om 1 prosess kunne ikke leses: 1."]


def test_a_terminal_opened_after_the_first_question(start, keys, value, machine):
    keys("terminal", ("is", "tilkoblet"))
    master, slave = pty.openpty()
    path = os.ttyname(slave)
    try:
        assert path in keys("terminal", ("not", ("is", "tilkoblet")))
        pid = start("vekter", "setsid", "--ctty", stdin=slave).pid
        assert path in keys("terminal", ("is", "tilkoblet"))
        assert machine.lookup("terminal", path.removeprefix("/dev/"), False) == [path]
        assert (value("prosess", pid, "terminal"), value("terminal", path, "prosess")) == (path, pid)
        assert value("terminal", path, "bruker") == machine.me()
    finally:
        os.close(master)
        os.close(slave)


@pytest.mark.skipif(not shutil.which("utmpdump"), reason="needs utmpdump to write the record")
def test_a_real_login_record(scratch, keys, value, shell):
    with subprocess.Popen(["true"]) as gone:
        pass
    records = "".join(
        f"[7] [{pid:05}] [ts/{n}] [{user}] [pts/90{n}] [{host}] [0.0.0.0] [2024-05-17T08:00:00,000000+00:00]\n"
        for n, (pid, user, host) in enumerate([(os.getpid(), "daemon", "hytta"), (gone.pid, "bin", "borte")])
    )
    utmp = scratch / "utmp"
    utmp.write_bytes(subprocess.run(["utmpdump", "-r"], input=records.encode(), capture_output=True).stdout)
    assert shell(f"who {utmp}")[0].startswith("daemon")
    assert "daemon" not in keys("bruker", ("is", "pålogget"))
    libc = ctypes.CDLL(None)
    libc.utmpname(bytes(utmp))
    try:
        assert keys("bruker", ("is", "pålogget")) & {"daemon", "bin"} == {"daemon"}
        assert value("bruker", "daemon", "terminal") == "/dev/pts/900"
        assert value("terminal", "/dev/pts/900", "vert") == "hytta"
        assert value("terminal", "/dev/pts/900", "påloggingstid") == 1715932800
    finally:
        libc.utmpname(b"/var/run/utmp")


def test_a_logind_session(scratch, keys, monkeypatch):
    sessions = scratch / "sessions"
    sessions.mkdir()
    (sessions / "2").write_text("# private\nUSER=daemon\nSTATE=active\nCLASS=user\nREALTIME=1715932800000000\n")
    (sessions / "3").write_text("USER=bin\nSTATE=closing\nCLASS=user\n")
    (sessions / "c1").write_text("USER=sys\nSTATE=online\nCLASS=greeter\n")
    os.mkfifo(sessions / "2.ref")
    monkeypatch.setattr(system, "SESSIONS", str(sessions))
    assert keys("bruker", ("is", "pålogget")) & {"daemon", "bin", "sys"} == {"daemon"}


def test_a_port_has_every_process_that_shares_it(start, keys, value):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        pids = [start("lytter", pass_fds=[server.fileno()]).pid for _ in range(2)]
    assert value("port", port, "prosess") == sorted(pids)
    assert (value("port", port, "adresse"), value("prosess", pids[0], "port")) == ("127.0.0.1", port)
    assert port in keys("port", ("cmp", ("matches", "protokoll", ("cmp", "protokoll", "eq", "TCP")), "ge", 1))


def test_ports_where_the_platform_hides_them(session, monkeypatch):
    def denied(kind):
        raise psutil.AccessDenied

    monkeypatch.setattr(psutil, "net_connections", denied)  # as on macOS
    answer = session.ask("Hvilke porter er åpne?")
    assert answer.kind == "unknown" and "portene" in answer.warnings[0]


def test_without_linux_psutil_is_enough(keys, machine, monkeypatch):
    monkeypatch.setattr(system, "LINUX", False)
    assert os.getpid() in keys("prosess", ("or", [("has", "terminal"), ("not", ("has", "terminal"))]))
    assert machine.command([("select", "fil", "all", "true")], "count") is None


def test_disks_cards_commands_and_the_machine(keys, value, shell):
    assert "/" in keys("disk")
    assert "/proc" not in keys("disk")
    assert value("disk", "/", "størrelse") == int(shell("df -B1 --output=size /")[1])
    assert keys("nettverkskort") == {name for _, name in socket.if_nameindex()}
    assert keys("nettverkskort", ("cmp", "ip-adresse", "eq", "127.0.0.1")) == {"lo"}
    assert value("kommando", "find", "sti") == shutil.which("find")
    [name] = keys("maskin")
    assert value("maskin", name, "dato") == time.strftime("%Y-%m-%d")
    assert value("maskin", name, "minne") == os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
