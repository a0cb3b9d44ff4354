"""A host that cannot answer is named, with the cause, and is tried again."""

import contextlib
import json
import signal
import subprocess
import sys
import time

import psutil
import pytest
from sample_machine import FILES

from softran import Session
from softran.hosts import connect, set_up, ssh, wire
from softran.machine.table import everything

COUNT = "Hvor mange filer er det?"
GREETING = json.dumps({"version": wire.version(), "folder": "/", "me": "ola", "utc_offset": 0})
GREETS = f"read -r line; echo 'softran-reply {GREETING}'; read -r line; "


def replies(result, warnings=()):
    reply = json.dumps({"result": result, "warnings": list(warnings), "has_gaps": False})
    return GREETS + f"printf '%s\\n' 'softran-reply {reply}'; read -r line"


def warning_of(network, host, **options):
    with Session(hosts=host, ssh_config=network.config, **options) as session:
        answer = session.ask(COUNT)
    assert (answer.kind, answer.values) == ("unknown", [])
    (warning,) = answer.warnings
    return warning


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_down(network):
    assert warning_of(network, "nede") == "Fikk ikke kontakt med nede (Connection refused)."


def test_an_unknown_key_is_not_accepted(network):
    network.add("fremmed", known=False)
    known = (network.folder / "known_hosts").read_text()
    assert "Vertsnøkkelen til fremmed er ukjent" in warning_of(network, "fremmed")
    assert set_up(["fremmed"], network.config) == 2
    assert (network.folder / "known_hosts").read_text() == known


def test_no_login(network):
    assert "Fikk ikke logget inn på ingen@web1" in warning_of(network, "ingen@web1")


def test_no_start_folder(network):
    assert warning_of(network, "web1", folder="borte") == "Startmappen ~/borte finnes ikke på web1."


@pytest.mark.parametrize(
    ("program", "said"),
    [
        ("echo 'Ukjent valg: --reader.' >&2; exit 2", "annen versjon av softran på bar"),
        ("""echo 'softran-reply {"version": "0.1"}'; cat""", "annen versjon av softran på bar"),
        (r"printf 'a\033[2Jb\n' >&2; exit 1", r"Noe gikk galt på bar (a\x1b[2Jb)"),
        (GREETS + "printf 'softran-reply {\"result\": [['", "Mistet forbindelsen til bar"),
        (GREETS + "echo 'softran-reply {'; cat", "ikke til å forstå"),
        (replies([["mange"]]), "ikke til å forstå"),
        (GREETS + "printf 'softran-reply '; head -c 3000000 /dev/zero; cat", "for stort"),
    ],
    ids=["older", "newer", "broken", "lost", "no JSON", "wrong type", "too large"],
)
def test_a_reader_that_misbehaves(network, bare, monkeypatch, program, said):
    monkeypatch.setattr(ssh, "MOST_BYTES", 1_000_000)
    bare.program("softran", program)
    assert said in warning_of(network, "bar")


def test_silence(network, bare, monkeypatch):
    monkeypatch.setenv("SOFTRAN_HOST_TIMEOUT", "0.5")
    bare.program("softran", "cat >/dev/null")
    assert warning_of(network, "bar") == "Fikk ikke svar fra bar i tide."


def test_a_host_that_works_on_and_on_does_not_hold_up_the_others(network, bare, monkeypatch):
    bare.program("softran", GREETS + "while echo 'softran-pulse 1'; do sleep 0.1; done")
    with contextlib.closing(connect(["web1", "bar"], network.config, None)) as machine:
        machine.reach()
        monkeypatch.setattr(ssh, "_LAG", 0.02)
        assert machine.scan([everything("fil")], "count") == [[len(FILES)]]
        assert machine.warnings == ["Ga opp å vente på bar, som brukte mye lengre tid enn de andre."]


def test_a_hosts_own_warnings_are_made_safe(network, bare):
    bare.program("softran", "echo Velkommen; " + replies([[7]], ["a\x1b[2J\nb"]))
    with Session(hosts="bar", ssh_config=network.config) as session:
        answer = session.ask(COUNT)
    assert (answer.values, answer.warnings[0], answer.command) == ([7], r"a\x1b[2J\nb", None)


def test_from_a_bare_host_to_an_answer(network, bare, capsys):
    with Session(hosts="bar", ssh_config=network.config) as session:
        assert session.ask(COUNT).warnings == ["softran mangler på bar. Kjør «softran setup --host bar»."]
        assert set_up(["bar", "nede"], network.config) == 2
        answer = session.ask(COUNT)
    assert (answer.values, answer.warnings) == ([0], [])
    assert str(bare.home) in answer.understood
    printed = capsys.readouterr()
    assert "på plass på bar" in printed.out and "kontakt med nede" in printed.err


def test_a_connection_that_is_cut_between_questions_is_made_again(network):
    with Session(hosts="web2", ssh_config=network.config) as session:
        for process in psutil.Process().children():
            if process.name() == "ssh" and "web2" in process.cmdline():
                process.kill()
                eventually(lambda process=process: not process.is_running())
        assert session.ask(COUNT).values == [len(FILES)]
        assert session.ask(COUNT).warnings == []


def test_ctrl_c_leaves_no_process_on_either_side(network, bare):
    """The reader is kept busy by a large file that is all text as far as its first pages tell."""
    bare.program("softran", f"exec {network['web1'].own}/data/softran/reader/run")
    folder = network.folder / "stor"
    folder.mkdir()
    with (folder / "lang.txt").open("w") as file:
        file.write("ord\n" * 100_000)
        file.truncate(10**12)
    program = (
        "import softran, sys\n"
        "with softran.Session(hosts='bar', ssh_config=sys.argv[1], folder=sys.argv[2]) as session:\n"
        "    session.ask('Hvor mange linjer har lang.txt?')"
    )

    def is_reading():
        with contextlib.suppress(psutil.Error):
            return any(
                "lang.txt" in file.path
                for each in bare.sessions()
                if "python" in each.name()
                for file in each.open_files()
            )

    with subprocess.Popen([sys.executable, "-c", program, network.config, folder], stderr=subprocess.PIPE) as asking:
        eventually(is_reading)
        started = [*psutil.Process(asking.pid).children(), *bare.sessions()]
        asking.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in asking.communicate()[1]
    eventually(lambda: not any(map(is_alive, started)))


def is_alive(process):
    with contextlib.suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE
