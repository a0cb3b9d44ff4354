"""Conversations with web1 and web2, whose files differ as conftest.py says."""

import subprocess

import pytest
from sample_hosts import ACCOUNT
from sample_machine import FILES

from softran import Session

COUNT = "Hvor mange filer er det?"


@pytest.fixture(scope="module")
def both(network):
    with Session(hosts=["web[1-2]"], ssh_config=network.config) as session:
        yield session


def spelt_out(network, value):
    """web1:tom.txt is short for the whole path."""
    host, colon, path = str(value).partition(":")
    return f"{host}:{network[host].home / path}" if colon and not path.isdigit() else value


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("Hvilke maskiner er det?", ["web1", "web2"]),
        (COUNT, [2 * len(FILES)]),
        ("Hvor mange loggfiler er det på web2?", [3]),
        ("Hvor mange filer er i logg?", [7]),
        ("Hvilke loggfiler er ikke på web2?", ["web1:logg/feil.log", "web1:logg/tilgang.log"]),
        ("Hva er den største filen på web2?", ["web2:dokumenter/gammelt/arkiv.tar.gz"]),
        (
            "Hva er de 2 største filene?",
            ["web1:musikk/konsert.mp4", "web1:dokumenter/gammelt/arkiv.tar.gz", "web2:dokumenter/gammelt/arkiv.tar.gz"],
        ),
        ("Hvor mange filer er det i store mapper?", [2]),
        ("Hvilken maskin har flest loggfiler?", ["web2"]),
        ("Hvilke maskiner har ingen videoer?", ["web2"]),
        ("Hvilke maskiner har handleliste.txt?", ["web1", "web2"]),
        ("Hvilken maskin har omstart.log?", ["web2"]),
        ("Har alle maskiner en video?", "no"),
        ("Hvilke maskiner har under 100 % ledig plass?", ["web1", "web2"]),
        ("Hvilke maskiner har over 100 % ledig plass?", "none"),
        ("Kjører sshd på web1?", "yes"),
        ("Kjører sshd på alle maskinene?", "yes"),
        ("Hvilke maskiner kjører sshd?", ["web1", "web2"]),
        ("Hvilke maskiner kjører git?", "none"),
        ("Er det noen videoer på hver maskin?", "no"),
        ("Finnes handleliste.txt på alle maskinene?", "yes"),
        ("Finnes omstart.log på alle maskinene?", "no"),
        ("Hvor stor er handleliste.txt på web2?", [3]),
        ("Er alle maskinene oppe?", "yes"),
        ("Har alle maskiner samme kjerne?", "yes"),
        ("Har alle filer i logg samme eier?", "yes"),
        ("Hvor er handleliste.txt?", ["web1:", "web2:"]),
        ("Hva er stien til omstart.log?", ["web2:logg/omstart.log"]),
        ("Hvor stor er handleliste.txt?", [3, 20]),
        ("Hvor stor er web2:handleliste.txt?", [3]),
        ("Hvem eier handleliste.txt?", [ACCOUNT.pw_name]),
        ("Hvilke brukere på web2 har uid 0?", ["root"]),
        ("Hvilke prosesser har pid 1?", ["web1:1", "web2:1"]),
        ("Hva er pid til prosessen web2:1?", ["web2:1"]),
    ],
)
def test_answers(both, network, question, answer):
    given = both.ask(question)
    wanted = answer if isinstance(answer, str) else [spelt_out(network, value) for value in answer]
    assert (given.values or given.kind) == wanted
    again = both.ask(given.understood)
    assert (again.kind, again.values) == (given.kind, given.values)


@pytest.mark.parametrize(
    "question",
    [
        "Hvilke filer er på alle maskiner?",
        "Hvilke brukere på web1 er ikke på web2?",
        "Hvilke brukere finnes på både web1 og web2?",
        "Hvilke filer er større enn handleliste.txt?",
        "handleliste.txt er viktig.",
        "Alle filer i logg er viktige.",
    ],
)
def test_what_would_mislead_is_refused(both, question):
    assert both.ask(question).reason == "limit"


def test_a_thing_on_each_host_is_not_passed_off_as_one(both):
    assert both.ask("Er handleliste.txt større enn 5 byte?").warnings == [
        "Svaret er ikke det samme på web1 som på web2."
    ]
    lines = both.ask("Hvor mange linjer har handleliste.txt?")
    assert (lines.values, lines.warnings) == ([4], ["Tallet er summen for web1, web2."])


@pytest.mark.parametrize("question", [COUNT, "Hvilke filer er større enn 100 MB?", "Hvilke loggfiler er på web2?"])
@pytest.mark.parametrize("same_folder", [False, True])
def test_the_command_gives_the_same_answer(both, network, question, same_folder):
    place = f" i {network['web1'].home}" * same_folder
    answer = both.ask(question.replace("filer", "filer" + place, 1))
    printed = subprocess.run(answer.command, shell=True, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert sorted(printed.stdout.splitlines()) == sorted(map(str, answer.values))


def test_what_is_taught(network, tmp_path):
    def opened(hosts):
        return Session(kb=tmp_path / "kb", hosts=hosts, ssh_config=network.config)

    with opened("web[1-2]") as session:
        for statement in ("web1:tom.txt er viktig.", "Alle filer med type mp3 er viktige.", "root er en sjef."):
            assert session.ask(statement).kind == "ok"
        important = ["web1:musikk/sang.mp3", "web1:tom.txt", "web2:musikk/sang.mp3"]
        assert session.ask("Hvilke filer er viktige?").values == [spelt_out(network, each) for each in important]
        assert session.ask("Hvor mange sjefer er det?").values == [1]
    with opened("web1") as session:
        assert session.ask("Hvilke filer er viktige?").text.split() == ["musikk/sang.mp3", "tom.txt"]


@pytest.mark.parametrize(
    "question",
    ["Hvor mye ledig plass har web2?", "Hvor mye plass er det igjen på web2?", "Hvor stor er disken på web2?"],
)
def test_the_room_of_a_host_is_that_of_its_start_folders_disk(both, network, question):
    column = "size" if "stor" in question else "avail"
    df = subprocess.check_output(["df", "-B1", f"--output={column},target", network["web2"].home], text=True).split()
    answer = both.ask(question)
    assert answer.values == [pytest.approx(int(df[-2]), rel=0.05)]
    assert f"web2:{df[-1]}?" in answer.understood


def test_a_follow_up_changes_the_host(both):
    assert both.ask("Hvilke loggfiler ligger på web2?").kind == "values"
    assert [value.partition(":")[0] for value in both.ask("Og på web1?").values] == ["web1", "web1"]


def test_a_silent_host_is_down(network):
    with Session(hosts=["web1", "nede1"], ssh_config=network.config) as session:
        assert session.ask("Hvilke maskiner er nede?").values == ["nede1"]
        assert session.ask("Hvilke maskiner er oppe?").values == ["web1"]
        assert session.ask("Er alle maskinene oppe?").text == "NEI"
        assert session.ask("Er nede1 oppe?").kind == "no"


def test_the_others_answer_and_the_missing_host_is_tried_again(network, bare):
    with Session(hosts=["web1", "nede[1-3]", "bar"], ssh_config=network.config) as session:
        answer = session.ask(COUNT)
        assert answer.values == [len(FILES)]
        assert answer.warnings == [
            "Fikk ikke kontakt med nede[1-3] (Connection refused).",
            "softran mangler på bar. Kjør «softran setup --host bar».",
        ]
        assert session.ask("Er det noen tomme loggfiler?").text == "NEI, så langt jeg kunne lese"
        assert session.ask("Hvor mange filer er det på bar?").kind == "unknown"
        assert session.ask("Hvilke maskiner har ingen videoer?").values == []
        bare.program("softran", f"exec {network['web1'].own}/data/softran/reader/run")
        assert session.ask("Hvilke maskiner har ingen videoer?").values == ["bar"]
