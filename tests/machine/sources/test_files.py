"""More about files, beside find, du, stat and their kin."""

import gzip
import os
import random
import socket
import subprocess
import tarfile
import zipfile

import pytest

from softran.machine import system
from softran.machine.sources.readers import checksums


@pytest.fixture
def paths(told, home):
    return lambda sentence: {str(path).removeprefix(f"{home}/") for path in told(sentence)}


def test_every_permission_bit(home, keys, shell, paths):
    (home / "biter").mkdir()
    for bit in range(12):
        (home / f"biter/{bit}").touch()
        (home / f"biter/{bit}").chmod(1 << bit)
    place = ("under", [f"{home}/biter"])
    filters = [
        ("is_for", right, who) for who in ("andre", "gruppe", "eier") for right in ("kjørbar", "skrivbar", "lesbar")
    ]
    for bit, condition in enumerate([*filters, ("is", "sticky"), ("is", "setgid"), ("is", "setuid")]):
        assert keys("fil", condition, place) == {f"biter/{bit}"}
    for sentence, test in {
        "finn suid-filer": "-4000",
        "Hvilke filer er setgid?": "-2000",
        "finn world-writable filer": "-002",
        "Hvilke filer har gruppen skriverett til?": "-020",
        "Hvilke vanlige filer har minst én kjørebit?": "/111",
    }.items():
        assert paths(sentence) == set(shell(f"find . -type f -perm {test}"))


def test_room_on_the_disk_is_what_du_counts(home, machine, value, shell):
    (home / "dok/film").write_bytes(os.urandom(300_000))
    for name in ("dok/brev/samme", "dok/gammelt/samme", "kode/samme"):
        os.link(home / "dok/film", home / name)
    folders = machine.scan([("select", "mappe", "all", "true")], ("rows", ["diskbruk"]))
    assert dict(folders) == {path: int(shell(f"du -sB1 '{path}'")[0].split()[0]) for path, _ in folders}
    nested = ("select", "mappe", ("keys", [f"{home}/dok", f"{home}/dok/brev"]), "true")
    assert machine.scan([nested], ("sum", "diskbruk"))[0][0] == dict(folders)[f"{home}/dok"]
    assert value("fil", "dok/rapport.pdf", "diskbruk") == int(shell("du -B1 dok/rapport.pdf")[0].split()[0])
    assert value("fil", "dok/film", "diskbruk") >= 300_000 and "harde lenker" in machine.warnings[0]


def test_when_it_was_made(value, shell, paths, why_unknown, monkeypatch):
    if made := int(shell("stat -c %W dok/rapport.pdf")[0]):
        assert int(value("fil", "dok/rapport.pdf", "opprettet")) == made
        assert "dok/rapport.pdf" in paths("Hvilke filer er laget de siste 2 timene?")
    monkeypatch.setattr(system, "birth_time", lambda *_, **__: None)
    assert "husker ikke" in why_unknown("Når ble liste.txt opprettet?")


def test_encodings(home, value, paths):
    (home / "tegn").mkdir()
    long = "a" * 200_000
    texts = {"ascii": "melk", "utf-8": long + "blåbær", "iso-8859-1": long + "å", "windows-1252": "5 €", "utf-16": "ø"}
    for encoding, text in texts.items():
        (home / "tegn" / encoding).write_bytes(text.encode(encoding))
        assert value("fil", f"tegn/{encoding}", "tegnsett") == encoding
    assert paths("Hvilke filer i tegn har tegnsett UTF8?") == {"tegn/ascii", "tegn/utf-8"}


def test_checksums(told, shell):
    for name in ("sha256", "sha1", "md5"):
        [wanted] = shell(f"{name}sum liste.txt | cut -d' ' -f1")
        assert told(f"Hva er {name}-summen til liste.txt?") == {wanted}
        assert told(f"Har liste.txt {name}-sum «{wanted.upper()}»?") == "yes"


def test_only_files_of_the_same_size_are_read(home, paths, monkeypatch):
    (home / "kode/kopi").write_bytes((home / "liste.txt").read_bytes())
    (home / "kode/like stor").write_bytes((home / "liste.txt").read_bytes().upper())
    sizes, digest = [], checksums.digest
    monkeypatch.setattr(
        checksums, "digest", lambda file, how: sizes.append(os.fstat(file).st_size) or digest(file, how)
    )
    assert paths("Hvilke filer har samme sjekksum som liste.txt?") == {"kode/kopi"}
    assert set(sizes) == {(home / "liste.txt").stat().st_size}


def test_what_an_archive_holds(home, told, session, shell):
    with zipfile.ZipFile(home / "a.zip", "w") as archive:
        archive.writestr("brev/søknad.txt", "hei")
    with tarfile.open(home / "b.tar.xz", "w:xz") as archive:
        archive.add(home / "kode", "kode")
    (home / "logg.1.gz").write_bytes(gzip.compress(b"hei"))
    whole = home / "c.tgz"
    (home / "støy").write_bytes(random.Random(1).randbytes(100_000))
    shell("tar czf c.tgz støy liste.txt")
    whole.write_bytes(whole.read_bytes()[:50_000])
    assert told("Hvilket arkivinnhold har a.zip?") == {"brev/søknad.txt"}
    assert told("Hvilket arkivinnhold har b.tar.xz?") == set(shell("tar tf b.tar.xz"))
    assert told("Hvilket arkivinnhold har logg.1.gz?") == {"logg.1"}
    assert session.ask("Hvilket arkivinnhold har c.tgz?").kind == "unknown"


def test_the_length_of_a_name_is_in_letters(paths):
    assert paths("Hvilke filer i rart har navnelengde 10?") == {"rart/bla\u030abær.txt"}


def test_mount_points(told):
    assert (told("Er /proc montert?"), told("Er dok montert?")) == ("yes", "no")


def test_disk_usage_is_the_files_own_and_not_its_disks(told, shell):
    assert told("Hva er diskbruken til liste.txt?") == {int(shell("du -B1 liste.txt")[0].split()[0])}
    assert told("Hva er diskbruken til dok?") == {int(shell("du -sB1 dok")[0].split()[0])}


def test_special_files_exist_and_are_not_their_disk(home, told, paths, session, shell):
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(home / "dok/tjener.sock"))
    assert told("Finnes tjener.sock?") == told("Finnes /dev/null?") == "yes"
    assert session.ask("Hvor stor er tjener.sock?").kind != "values"
    answer = session.ask("Hvilke spesialfiler er det?")
    assert set(answer.values) == set(shell(answer.command)) == {f"{home}/rør", f"{home}/dok/tjener.sock"}
    assert paths("Hvilke sockets er det i dok?") == {"dok/tjener.sock"}
    assert "dok/tjener.sock" in paths("Hva er i dok?")
    assert told("Hvilken type har /dev/null?") == {"tegnenhet"}


def test_duplicates_are_those_that_jdupes_finds(home, real, told, paths, monkeypatch):
    choose = random.Random(7)
    for number in range(200):
        path = home / f"kopier/{number % 5}/{number}"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"x" * choose.choice([0, 10, 5000, 9000]) + b"%d" % choose.randrange(60) * (number % 9 > 0))
    (home / "kopier/alene").write_bytes(b"y" * 20_000)
    os.link(home / "kopier/alene", home / "kopier/samme")
    for place in ("kopier", "kopier/1"):
        listed = subprocess.run([*real("usr/bin/jdupes", "jdupes"), "-rq", place], cwd=home, capture_output=True)
        assert paths(f"Hvilke duplikater er det i {place}?") == set(listed.stdout.decode().split())
    monkeypatch.setattr("softran.machine.sources.readers.twins._opened", None)  # no two sizes there are alike
    assert told("Er det noen duplikater i dok/brev?") == "no"
