"""With one host, all is as if softran ran there."""

import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from sample_hosts import ACCOUNT, give_away
from sample_machine import FILES, write_tree

from softran import Session, SoftranError
from softran.conversation import Conversation


@pytest.fixture(scope="module")
def web1(network):
    with Session(hosts=["web1"], ssh_config=network.config) as session:
        yield session


def test_it_starts_in_the_home_folder_as_the_user_who_logs_in(web1, network):
    assert web1.ask("Hvem er jeg?").values == [ACCOUNT.pw_name]
    assert web1.ask("Hvor mange filer har jeg?").values == [len(FILES)]
    assert web1.ask("Hvor er ~/logg/feil.log?").values == [str(network["web1"].home / "logg")]
    assert web1.ask("Hva er den største filen?").text.startswith("musikk/konsert.mp4")


def test_a_relative_start_folder_lies_in_the_home_folder(network):
    with Session(hosts="web2", ssh_config=network.config, folder="logg") as session:
        assert session.ask("Hvor mange filer er det?").values == [4]


def test_the_connection_stays_open_whichever_thread_asks(web1, network):
    log = network["web1"].home.with_suffix(".log")
    logins = log.read_text().count("Accepted")
    with ThreadPoolExecutor(3) as pool:
        assert [answer.values for answer in pool.map(web1.ask, ["Hvor stor er tom.txt?"] * 6)] == [[0]] * 6
    assert log.read_text().count("Accepted") == logins


@pytest.mark.parametrize("question", ["Hvilke pdf-filer er større enn 1 MB?", "Hvor mange filer er tomme?"])
def test_the_command_gives_the_same_answer(web1, question):
    answer = web1.ask(question)
    assert answer.command.startswith("ssh ")
    printed = subprocess.run(answer.command, shell=True, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert printed.stdout.splitlines() == [str(value) for value in answer.values]


def test_near_misses_and_completions_are_the_hosts(web1, network):
    assert "Hvor stor er rapport.pdf?" in web1.ask("Hvor stor er raport.pdf?").suggestions
    with Conversation(hosts=["web2"], ssh_config=network.config) as conversation:
        assert "omstart.log" in conversation.completions("Hvor stor er oms")


def test_odd_names_cross_whole(network):
    folder = network.folder / "rart"
    write_tree(folder, odd=True)
    give_away(folder)
    with Session(hosts="web1", ssh_config=network.config, folder=folder) as session:
        assert sorted(session.ask("Hvilke filer er det?").values) == sorted(map(str, folder.iterdir()))


def test_a_fact_belongs_to_its_host_and_a_rule_to_all(network, tmp_path):
    """The hosts share this machine's files, so the same path can be asked about in all three places."""
    folder = network["web1"].home

    def opened(*hosts):
        return Session(kb=tmp_path / "kb", folder=folder, hosts=hosts, ssh_config=network.config)

    with opened() as here:
        assert here.ask("tom.txt er viktig.").kind == "ok"
        assert here.ask("Alle filer i musikk er viktige.").kind == "ok"
    with opened("web1") as there:
        assert there.ask("handleliste.txt er viktig.").kind == "ok"
    music = {"musikk/konsert.mp4", "musikk/sang.mp3"}
    for hosts, own in [((), {"tom.txt"}), (["web1"], {"handleliste.txt"}), (["web2"], set())]:
        with opened(*hosts) as session:
            assert set(session.ask("Hvilke filer er viktige?").text.split()) == music | own
    with Conversation(kb=tmp_path / "kb", folder=folder, hosts=["web1"], ssh_config=network.config) as conversation:
        exported, left_out = conversation.export()
    assert f"Filen {folder}/handleliste.txt er viktig." in exported
    assert left_out == [f"Filen {folder}/tom.txt er viktig."]


def test_another_time_zone_is_told_where_it_matters(network, bare):
    bare.program("softran", f"TZ=XXX-13:45 exec {network['web1'].own}/data/softran/reader/run")
    with Session(hosts="bar", ssh_config=network.config) as session:
        assert "annen tidssone på bar" in session.ask("Hvilke filer er endret i dag?").warnings[0]
        assert session.ask("Hvilke filer er tomme?").warnings == []


def test_what_cannot_be_opened(network, monkeypatch):
    with pytest.raises(SoftranError, match="--blank og --host"):
        Session(blank=True, hosts="web1", ssh_config=network.config)
    with pytest.raises(SoftranError, match="SSH-oppsettet"):
        Session(hosts="127.0.0.1", ssh_config=network.folder / "borte")
    monkeypatch.setenv("SOFTRAN_HOST_TIMEOUT", "snart")
    with pytest.raises(SoftranError, match="antall sekunder"):
        Session(hosts="web1", ssh_config=network.config)


def test_what_the_host_could_not_read_is_unknown(web1):
    assert web1.ask("Har rapport.pdf ordet skatt?").kind == "unknown"
    assert web1.ask("Har handleliste.txt ordet skatt?").kind == "no"
