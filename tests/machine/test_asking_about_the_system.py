"""Whole sentences about processes, users, terminals, ports, disks and the machine, beside ps, ss, df and their kin."""

import ctypes
import os
import pty
import shutil
import signal
import socket
import subprocess

import pytest

from softran.machine.sources import processes

pytestmark = pytest.mark.xdist_group("named-processes")  # two runs of one test would see each other's processes

PASSWD = "getent passwd | awk -F: "
FREE = "free -b | awk 'NR == 2 {print $2}'"


@pytest.mark.parametrize(
    ("sentence", "command"),
    [
        ("Hvilke brukere har uid mellom 1 og 5?", PASSWD + "'$3 >= 1 && $3 <= 5 {print $1}'"),
        ("Hva er den høyeste uid-en til brukerne?", "getent passwd | cut -d: -f3 | sort -n | tail -1"),
        ("Hvor mange skall har brukerne?", "getent passwd | cut -d: -f7 | sort -u | grep -c ."),
        ("Hva er hjemmemappen til nobody?", "getent passwd nobody | cut -d: -f6"),
        (
            "Hvilke brukere har høyere uid enn daemon og lavere uid enn nobody?",
            PASSWD + "'$3>1 && $3<65534 {print $1}'",
        ),
        ("Hvilke grupper har daemon?", "id -Gn daemon | tr ' ' '\\n'"),
        ("Hvor er kommandoen find?", "which find"),
        ("Hvilke kommandoer har navn mkfif?o eller mkfif*?", "echo mkfifo"),
        ("Hvilken disk er tom.txt på?", "df --output=target tom.txt | tail -1"),
        ("Hvilken disk er /proc/version på?", "df --output=target /proc/version | tail -1"),
        ("Hvilket filsystem har disken?", "df --output=fstype . | tail -1"),
        ("Hvor stor er disken /?", "df -B1 --output=size / | tail -1"),
        ("Hvor mye minne har maskinen?", FREE),
        ("Hvilken kjerne har maskinen?", "uname -r"),
        ("Hvilke nettverkskort er det?", "ls /sys/class/net"),
        ("Hvilke nettverkskort har ip-adresse 127.0.0.1?", "echo lo"),
    ],
)
def test_answers_and_their_commands(session, shell, sentence, command):
    answer = session.ask(sentence)
    assert set(map(str, answer.values)) == set(shell(command))
    assert not answer.command or set(shell(answer.command)) == set(shell(command))


def test_yes_and_no_about_the_machine(said):
    processors = os.cpu_count()
    assert said(f"Har maskinen minst {processors} prosessorer?") == "yes"
    assert said(f"Har maskinen flere enn {processors} prosessorer?") == "no"
    assert said("Har maskinen mer enn 1 MB minne?") == "yes"
    assert said("Er alle disker større enn 1 kB?") == "yes"
    assert said("Har alle brukere samme uid?") == "no"
    assert said("Er finnesikkeher installert?") == "no"


def test_processes_in_every_construction(said, ask, start, shell):
    first, second, other = (str(start(name).pid) for name in ("trekkhest", "trekkhest", "ridehest"))
    [me] = shell("id -un")
    assert said("Hvilke prosesser har navn trekkhest?") == {first, second}
    assert said("Hvor mange prosesser har navn trekkhest eller ridehest?") == {"3"}
    assert said("Hvilken prosess med navn trekkhest har høyest pid?") == {max(first, second, key=int)}
    assert said(f"Hvilke prosesser har samme navn som prosess {first}?") == {second}
    assert said("Hvilke prosesser har et barn med navn ridehest?") == set(shell(f"ps -o ppid= -p {other}"))
    assert said("Hvilke prosesser har minst 2 barn med navn trekkhest?") == {str(os.getpid())}
    assert said("Hvilke brukere har en prosess med navn ridehest?") == {me}
    assert said("Er alle prosesser med navn trekkhest nyere enn prosess 1?") == "yes"
    assert said("Hvor mange tråder har prosessene med navn trekkhest til sammen?") == {"2"}
    total = sum(map(int, shell("ps -o rss= -C trekkhest"))) * 1024
    assert ask("Hva er samlet minne for prosessene med navn trekkhest?").values == [pytest.approx(total, rel=0.25)]
    for sentence, printed in [
        (f"Hvilke prosesser har navn ridehest og eier {me}?", other),
        ("Er ridehest aktiv?", "JA"),
    ]:
        command = ask(sentence).command
        assert not command or shell(command) == [printed]


def test_a_stopped_process_a_zombie_and_one_that_is_gone(said, start):
    process = start("syvsover")
    assert said("Er syvsover aktiv?") == "yes"
    process.send_signal(signal.SIGSTOP)
    os.waitid(os.P_PID, process.pid, os.WSTOPPED | os.WNOWAIT)
    assert (said("Er syvsover aktiv?"), said("Er syvsover stoppet?")) == ("no", "yes")
    os.kill(process.pid, signal.SIGKILL)
    os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
    assert str(process.pid) in said("Hvilke prosesser er terminert?")
    assert said("Hvor mye minne har syvsover?") == {"0"}
    process.wait()
    assert said("Er syvsover aktiv?") == "no"


def test_a_process_that_ends_during_the_question(session, start, monkeypatch):
    process, read = start("mygg"), processes.Process.read

    def after_killing(self, method):
        process.kill()
        process.wait()
        return read(self, method)

    monkeypatch.setattr(processes.Process, "read", after_killing)
    answer = session.ask("Hvilke prosesser har minst 1 tråd?")
    assert os.getpid() in answer.values
    assert process.pid not in answer.values
    assert not answer.warnings


def test_other_users_processes_are_counted(session, ordinary_user):
    with ordinary_user():
        answer = session.ask("Hvilke prosesser har en åpen fil med type finnesikke?")
    assert answer.kind == "none"
    assert "kunne ikke leses" in answer.warnings[-1]


def test_a_terminal_opened_after_the_conversation_began(said, start, shell):
    said("Hvilke terminaler er tilkoblet?")
    master, slave = pty.openpty()
    path = os.ttyname(slave)
    try:
        assert said(f"Er {path} tilkoblet?") == "no"
        pid = start("nattevakt", "setsid", "--ctty", stdin=slave).pid
        assert said(f"Er {path} tilkoblet?") == "yes"
        assert said(f"Hva er påloggingstiden til {path}?") == "none"
        assert said("Hvilken terminal har nattevakt?") == {"/dev/" + shell(f"ps -o tty= -p {pid}")[0]}
        assert said("Hvilke terminaler har en prosess med navn nattevakt?") == {path}
    finally:
        os.close(master)
        os.close(slave)


@pytest.mark.skipif(not shutil.which("utmpdump"), reason="needs utmpdump to write the record")
def test_a_real_login_record(said, scratch):
    record = f"[7] [{os.getpid():05}] [ts/0] [daemon] [pts/900] [hytta] [0.0.0.0] [2024-05-17T08:00:00,000000+00:00]\n"
    utmp = scratch / "utmp"
    utmp.write_bytes(subprocess.run(["utmpdump", "-r"], input=record.encode(), capture_output=True).stdout)
    assert said("Er daemon pålogget?") == "no"
    libc = ctypes.CDLL(None)
    libc.utmpname(bytes(utmp))
    try:
        assert said("Er daemon pålogget?") == "yes"
        assert "daemon" in said("Hvem er pålogget?")
        assert said("Hvilken vert har terminalen til daemon?") == {"hytta"}
        assert said("Hvilke brukere har en terminal med vert hytta?") == {"daemon"}
    finally:
        libc.utmpname(b"/var/run/utmp")


@pytest.mark.skipif(not shutil.which("ss"), reason="needs ss to compare with")
def test_ports(session, start, shell):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        pid = start("portvakt", pass_fds=[server.fileno()]).pid
    assert f"pid={pid}," in shell(f"ss -ltnpH sport = :{port}")[0]
    assert session.ask(f"Hvilken prosess har port {port}?").values == [pid]
    assert session.ask("Hvilke porter har en prosess med navn portvakt?").values == [port]
    assert port in session.ask("Hvilke porter har protokoll TCP og nummer over 1024?").values
    assert port not in session.ask("Hvilke porter har protokoll udp?").values
    assert session.ask(f"Hvilke brukere har en prosess som har port {port}?").values == shell("id -un")
