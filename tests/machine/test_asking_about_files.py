"""Whole sentences about a tree that is awkward in every way, and how much of it they walk."""

import os
import subprocess
from collections import Counter

import pytest

from softran import Session
from softran.machine.tree.walk import Walk


@pytest.fixture
def visits(monkeypatch):
    """How many times each folder has been listed."""
    counted, visit = Counter(), Walk.visit

    def counting(walk, path, descriptor):
        counted[path] += 1
        return visit(walk, path, descriptor)

    monkeypatch.setattr(Walk, "visit", counting)
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 1)
    return counted


@pytest.mark.parametrize(
    "sentence",
    [
        "Hvor stor er dok/rapport.pdf?",
        "Hvem er eieren av /etc/passwd?",
        "Er tom.txt større enn liste.txt?",
        "Er det /etc/finnesikke?",
        "Hvilken disk er dok/rapport.pdf på?",
        "Hvilke prosesser har root?",
        "Hvilken prosess har mest minne?",
        "Er firefox aktiv?",
        "Hvilke grupper har daemon?",
        "Hvem er pålogget?",
        "Hvor mye ledig plass er det?",
    ],
)
def test_a_named_path_and_processes_need_no_walk(session, visits, sentence):
    assert session.ask(sentence).kind in ("values", "yes", "no", "none")
    assert not visits


@pytest.mark.parametrize(
    "sentence",
    [
        "Hvilke mapper har en fil med type py?",
        "Hvilke mapper har en mappe som har en tom fil?",
        "Hvilken mappe har flest filer?",
        "Hvilke brukere har tomme filer?",
        "Hvilken bruker har flest filer?",
        "Hvilke filer har en eier som har uid 0?",
        "Hvilke filer er i en mappe som har navn brev?",
        "Hvilke filer er ikke i en mappe som har navn brev?",
        "Hvilke filer er direkte i en mappe som er nyere enn 1 dag?",
        "Hvilke filer og mapper er skjulte?",
        "Hvem er eieren av den største filen?",
        "Hvilke disker har pdf-filer?",
        "Hvor stor er rapport.pdf?",
    ],
)
def test_a_join_walks_the_tree_once(session, visits, sentence):
    assert session.ask(sentence).kind in ("values", "none")
    assert set(visits.values()) == {1}


def test_the_command_for_a_folder_known_by_its_name(session, shell):
    for verb, count in [("er", 2), ("er ikke", 17)]:
        answer = session.ask(f"Hvor mange filer {verb} i en mappe som har navn brev?")
        assert (answer.values, shell(answer.command)) == ([count], [str(count)])


def test_only_the_named_places_are_walked(session, visits, home):
    answer = session.ask("Hvilke filer er direkte i dok eller er i kode/src?")
    assert len(answer.values) == 5
    assert visits == {f"{home}/dok": 1, f"{home}/kode/src": 1}


def test_places_outside_the_start_folder(said, scratch):
    (scratch / "ute/inne").mkdir(parents=True)
    for name in ("ute/a.txt", "ute/b.txt", "ute/inne/c.txt"):
        (scratch / name).write_text("x")
    outside = {f"{scratch}/ute/a.txt", f"{scratch}/ute/b.txt"}
    assert said(f"Hvilke filer har samme mappe som {scratch}/ute/a.txt?") == {f"{scratch}/ute/b.txt"}
    assert said(f"Hvilke txt-filer er direkte i {scratch}/ute eller er tomme?") == {*outside, "tom.txt"}
    assert said(f"Hvilke filer har sti {scratch}/ute/a.txt?") == {f"{scratch}/ute/a.txt"}


def test_an_unreadable_folder_makes_the_answer_uncertain(session, home, ordinary_user):
    (home / "dok/gammelt").chmod(0)
    with ordinary_user():
        listed, denied = map(session.ask, ["Hvilke filer har type gz?", "Er det noen filer med type gz?"])
        count, whole = map(session.ask, ["Hvor mange filer er det i dok?", "Er det noen filer med type gz i kode?"])
    assert (listed.kind, denied.kind, count.values) == ("none", "no", [5])
    for answer in (listed, denied, count):
        assert answer.warnings == [f"1 mappe kunne ikke leses: {home}/dok/gammelt."]
    assert "kunne lese" in listed.text
    assert "kunne lese" in denied.text
    assert (whole.text, whole.warnings) == ("NEI", [])


def test_links_are_not_followed_unless_named(said):
    assert said("Hvor mange filer er det?") == {"19"}
    assert said("Hvilke lenker er brutte?") == {"selv", "kode/brutt"}
    assert said("Hvilke filer er i mappen brevene?") == {"brevene/søknad.txt", "brevene/klage.txt"}


def test_a_fifo_and_a_device_are_never_opened(said, home):
    """Opening the FIFO would hang, and reading the device would never end."""
    (home / "uendelig").symlink_to("/dev/zero")
    assert said("Hvilke filer har teksten «TODO»?") == {"dok/notater.txt", "kode/bygg.sh"}
    assert said("Hvor mange linjer har filen rør?") == "not_found"
    assert said("Hvor mange linjer har filen /dev/zero?") == "not_found"


def test_files_that_vanish_during_the_question(session, home, monkeypatch):
    sort_out = Walk.sort_out

    def after_removing(walk, *arguments):
        subprocess.run(["rm", "-rf", home / "tom.txt", home / "dok", home / "rart"], check=True)
        return sort_out(walk, *arguments)

    monkeypatch.setattr(Walk, "sort_out", after_removing)
    answer = session.ask("Hvilke filer er mindre enn 1 GB?")
    assert (len(answer.values), answer.warnings) == (6, [])


def test_a_tree_2000_folders_deep(session, home):
    folder = os.open(home, os.O_RDONLY)
    for _ in range(2000):
        os.mkdir("dyp", dir_fd=folder)
        folder, above = os.open("dyp", os.O_RDONLY, dir_fd=folder), folder
        os.close(above)
    with open(os.open("bunn.txt", os.O_WRONLY | os.O_CREAT, 0o644, dir_fd=folder), "w") as file:
        file.write("nederst\n")
    os.close(folder)
    bottom = f"{home}{'/dyp' * 2000}"
    assert session.ask("Hvilke filer har teksten «nederst»?").values == [f"{bottom}/bunn.txt"]
    assert session.ask("Hvor er den?").values == [bottom]
    assert session.ask("Hvor mange filer er i minst 2000 mapper?").values == [1]
    assert session.ask("Hvor mange mapper har størrelse 8 byte?").values == [2000]


def test_names_that_are_not_utf8(said, home):
    name = os.fsdecode(b"\xe6\xf8\xe5/latin-\xe6.dat")
    (home / name).parent.mkdir()
    (home / name).write_text("x\n")
    assert said("Hvilke filer har type dat?") == {name}
    assert said("Hvor stor er den største filen med type dat?") == {"2"}
    assert said("Hvilke filer er i den minste mappen som har en fil med type dat?") == {name}


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_an_owner_with_no_name(said, home):
    os.chown(home / "tom.txt", 54321, 54321)
    assert said("Hvem er eieren av tom.txt?") == {"54321"}
    assert said("Hvilke brukere har tomme filer?") == {"root", "54321"}
    assert said("Hvilke filer har en eier som har uid over 1000?") == {"tom.txt"}
    assert said("Hvilke filer har samme eier som tom.txt?") == "none"


def test_a_search_from_the_root_says_what_it_skips():
    with Session(folder="/") as session:
        answer = session.ask("Hvilke mapper har dybde 2?")
    assert "/usr/bin" in answer.values
    assert not any(path.startswith(("/proc/", "/sys/", "/dev/")) for path in answer.values)
    assert "Søket hopper over /proc, /sys og /dev, som ikke har lagrede filer." in answer.warnings


def test_only_means_nothing_else(said):
    assert said("Hvilke mapper har bare filer?") == {"dok/brev", "dok/gammelt", "kode/src", "rart"}


def test_folders_in_a_sum_and_in_an_average(said):
    letters, old = 22 + 12, 150_000_018
    assert said("Hva er samlet størrelse for mappene i dok?") == {str(letters + old)}
    assert said("Hva er gjennomsnittlig størrelse for mappene som har en fil med type gz?") == {"151615040.5"}
    assert said("Hva er samlet navn for filene?") == "meaningless"
