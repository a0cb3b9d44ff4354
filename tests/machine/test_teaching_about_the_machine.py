"""What is taught beside the machine takes part in every kind of question."""

import pytest

from softran import Session


@pytest.fixture
def teach(session):
    def statements(*sentences):
        for sentence in sentences:
            assert session.ask(sentence).kind == "ok", sentence

    return statements


def test_a_value_by_name_and_by_rule(teach, said):
    teach("Filer kan ha prioritet.", "liste.txt har prioritet 3.", "Alle filer med type py har prioritet 7.")
    python = {"kode/src/main.py", "kode/src/__init__.py"}
    assert said("Hvilke filer har høyest prioritet?") == python
    assert said("Hvilke filer har høyere prioritet enn liste.txt?") == python
    assert said("Hva er prioriteten til py-filene?") == {"7"}
    assert said("Hva er samlet prioritet for filene?") == {"17"}
    assert said("Hvilke mapper har ingen filer med prioritet over 5?") >= {"dok", "rart"}
    assert "kode" not in said("Hvilke mapper har ingen filer med prioritet over 5?")


def test_a_value_that_everyone_has_may_be_unknown(teach, said, ask):
    teach("Alle brukere har lønn.", "root har lønn 500 kroner.", "daemon har lønn 300 kroner.")
    assert said("Har bin lønn over 400 kroner?") == "unknown"
    assert said("Hvilke brukere har lønn over 600 kroner?") == "unknown"
    total = ask("Hva er samlet lønn for brukerne?")
    assert total.values == [800]
    assert "bin" in total.warnings[0]


def test_a_taught_attribute_is_not_ownership(teach, said):
    teach("daemon har favoritt tom.txt.")
    assert said("Hvilke brukere har favoritt tom.txt?") == {"daemon"}
    assert said("Hva er favoritten til root?") == "none"


def test_a_rule_that_leads_back_to_its_own_word(teach, said):
    teach("Mappen dok/brev er hemmelig.", "Alle filer i hemmelige mapper er hemmelige.")
    assert said("Hvilke filer er hemmelige?") == {"dok/brev/søknad.txt", "dok/brev/klage.txt"}
    teach("Mappen dok er hemmelig.", "Alle mapper direkte i hemmelige mapper er hemmelige.")
    assert said("Hvilke mapper er hemmelige?") == {"dok", "dok/brev", "dok/gammelt"}


def test_taught_things_and_the_machines_together(teach, said):
    teach("Kari er en person.", "Kari har alder 2 år.", "Kari har liste.txt.")
    assert said("Hvilke filer er eldre enn Kari?") == {"dok/gammelt/arkiv.tar.gz"}
    assert said("Hvilke filer har Kari?") == {"liste.txt"}
    assert said("Hvilke personer har en fil med type txt?") == {"Kari"}


def test_a_file_that_is_gone_is_in_no_answer(teach, said, home):
    teach("tom.txt er viktig.", "tom.txt har karakter 2.")
    (home / "tom.txt").unlink()
    assert said("Hvilke filer er viktige?") == "none"
    assert said("Hvilken fil har høyest karakter?") == "none"


def test_what_is_taught_about_a_process_ends_with_it(home, scratch, start, monkeypatch):
    pid = start("flyktig").pid
    with Session(kb=scratch / "kb", folder=home) as session:
        assert session.ask(f"Prosess {pid} er viktig.").kind == "ok"
    with Session(kb=scratch / "kb", folder=home) as session:
        assert session.ask("Hvilke prosesser er viktige?").values == [pid]
        monkeypatch.setattr("psutil.Process.create_time", lambda process: 2e9)  # the pid is used again
        assert session.ask("Hvilke prosesser er viktige?").kind == "none"
