"""Packages and commands: this system's dpkg and manuals, and rpm and pacman on small databases made here."""

import io
import os
import shutil
import subprocess
import tarfile

import pytest

from softran.machine.sources.readers import tools

needs_dpkg = pytest.mark.skipif(not os.path.exists("/var/lib/dpkg/status"), reason="needs Debian or Ubuntu")


@needs_dpkg
def test_this_systems_packages(told, shell, value):
    installed = shell("dpkg-query -W -f '${db:Status-Status} ${Installed-Size} ${Package}\\n' | grep ^installed")
    assert told("Hvor mange pakker er installert?") == {len(installed)}
    assert told("Hvilken pakke er størst?") == {max(map(str.split, installed), key=lambda row: int(row[1]))[2]}
    assert told("Hvilken versjon har pakken coreutils?") == set(shell("dpkg-query -W -f '${Version}' coreutils"))
    assert told("Hvilken versjon har bash?") == set(shell("dpkg-query -W -f '${Version}' bash"))
    assert told("Hvilken pakke hører /usr/bin/find til?") == told("Hvilken pakke tilhører xargs?") == {"findutils"}
    assert told(f"Hvilken pakke har {os.path.realpath('/bin/ls')}?") == {"coreutils"}
    files = shell("dpkg -L findutils | xargs -I{} find {} -maxdepth 0 -type f 2>/dev/null | xargs realpath")
    assert told("Hvilke filer hører til pakken findutils?") == set(files)
    assert value("fil", "liste.txt", "pakke") is None
    assert (told("Er pakken coreutils installert?"), told("Er sovehestfabrikk installert?")) == ("yes", "no")
    assert told("Er coreutils installert?") != "no"


@needs_dpkg
def test_dpkg_with_a_removed_package_two_architectures_and_a_diversion(scratch, only_tools, told, why_unknown):
    def record(name, status="install ok installed", architecture="amd64"):
        return (
            f"Package: {name}\nStatus: {status}\nArchitecture: {architecture}\nMulti-Arch: same\nVersion: 1\n"
            "Maintainer: ingen\nDescription: noe\n\n"
        )

    database, apt = scratch / "dpkg", scratch / "apt"
    for folder in (database / "info", database / "updates", apt / "lists/partial"):
        folder.mkdir(parents=True)
    removed = record("borte", "deinstall ok config-files")
    (database / "status").write_text(record("hest") + record("hest", architecture="i386") + record("sal") + removed)
    (database / "info/format").write_text("1\n")
    (database / "diversions").write_text(f"{scratch}/ri\n{scratch}/ri.ekte\nsal\n")
    for name, paths in {"hest:amd64": f"{scratch}/ri\n", "hest:i386": "", "sal:amd64": f"{scratch}/ri\n"}.items():
        (database / f"info/{name}.list").write_text(paths)
    for name in ("ri", "ri.ekte"):
        (scratch / name).touch()
    (apt / "sources.list").write_text(f"deb [trusted=yes] copy:{apt} ./\n")
    places = {
        "State::status": database / "status",
        "State::lists": apt / "lists",
        "Etc::sourcelist": apt / "sources.list",
    }
    options = [f"-oDir::{name}={path}" for name, path in places.items()]
    options += ["-oDir::Etc::sourceparts=-", "-oDir::Etc::parts=-", f"-oDir::Cache={apt}", "-oAPT::Architecture=amd64"]
    apt_get = [shutil.which("apt-get"), *options]
    dpkg_query = [shutil.which("dpkg-query"), f"--admindir={database}"]
    environment = dict(os.environ)
    only_tools(apt=[shutil.which("apt"), *options], **{"dpkg-query": dpkg_query, "apt-get": apt_get})
    assert told("Hvilke pakker er det?") == {"hest:amd64", "hest:i386", "sal"}
    assert told(f"Hvilken pakke har {scratch}/ri?") == {"sal"}
    assert told(f"Hvilken pakke har {scratch}/ri.ekte?") == {"hest:amd64"}
    assert "ingen pakkelister" in why_unknown("Hvilke pakker er utdatert?")
    (apt / "Packages").write_text("Package: sal\nArchitecture: amd64\nVersion: 2\nFilename: sal.deb\nSize: 1\n\n")
    subprocess.run([*apt_get, "update"], env=environment, capture_output=True, check=True)
    assert told("Hvilke pakker er utdatert?") == {"sal"}


def test_rpm(scratch, real, only_tools, told, why_unknown):
    rpm = [*real("usr/bin/rpm", "rpm"), "--define", f"_dbpath {scratch}/rpmdb"]
    build = [*real("usr/bin/rpmbuild", "rpm"), "--define", f"_topdir {scratch}/bygg", "--define", "__os_install_post :"]
    for version in ("1.0", "2.0"):
        (scratch / "hest.spec").write_text(
            f"Name: hest\nVersion: {version}\nRelease: 3\nSummary: Et firbeint dyr\nLicense: MIT\nBuildArch: noarch\n"
            f"AutoReqProv: no\n%description\nDyr.\n%install\nmkdir -p %{{buildroot}}{scratch}\n"
            f"printf vrinsk > %{{buildroot}}{scratch}/hest-{version}\n%files\n{scratch}/hest-{version}\n"
        )
        subprocess.run([*build, "--define", f"_dbpath {scratch}/bygg/db", "-bb", scratch / "hest.spec"], check=True)
    only_tools(rpm=rpm)
    assert "ingen pakker" in why_unknown("Hvilke pakker er det?")
    assert not (scratch / "rpmdb").exists()
    first, second = sorted(scratch.glob("bygg/RPMS/noarch/*.rpm"))
    subprocess.run([*rpm, "-i", "--justdb", "--nodeps", first], check=True)
    (scratch / "hest-1.0").touch()
    assert told("Hvilken versjon har pakken hest?") == {"1.0-3"}
    assert told("Hvor stor er pakken hest?") == {len("vrinsk")}
    assert told("Hva er beskrivelsen til pakken hest?") == {"Et firbeint dyr"}
    assert told(f"Hvilken pakke har {scratch}/hest-1.0?") == {"hest"}
    assert "dnf" in why_unknown("Hvilke pakker er utdatert?")
    subprocess.run([*rpm, "-i", "--justdb", "--nodeps", second], check=True)
    assert told("Hvilke pakker heter hest?") == {"hest-1.0-3.noarch", "hest-2.0-3.noarch"}


def test_pacman(scratch, real, only_tools, told, why_unknown):
    def described(name, version):
        return f"%NAME%\n{name}\n\n%VERSION%\n{version}\n\n%DESC%\nDyr : {name}\n\n"

    database = scratch / "pacman"
    for name in ("hest", "esel"):
        (folder := database / f"local/{name}-1.0-1").mkdir(parents=True)
        (folder / "desc").write_text(described(name, "1.0-1") + "%SIZE%\n1536\n\n")
        (folder / "files").write_text(f"%FILES%\n{str(scratch)[1:]}/\n{str(scratch)[1:]}/{name} 1\n\n")
        (scratch / f"{name} 1").touch()
    (database / "local/ALPM_DB_VERSION").write_text("9\n")
    (scratch / "pacman.conf").write_text(f"[options]\nDBPath = {database}\nSigLevel = Never\n[stall]\n")
    only_tools(pacman=[*real("usr/bin/pacman", "pacman-package-manager"), "--config", scratch / "pacman.conf"])
    assert told("Hvilke pakker er installert?") == {"hest", "esel"}
    assert told("Hvor stor er pakken hest?") == {1536}
    assert told("Hva er beskrivelsen til pakken esel?") == {"Dyr : esel"}
    assert told("Hvilke filer har pakken hest?") == {f"{scratch}/hest 1"}
    assert "ingen pakkelister" in why_unknown("Hvilke pakker er utdatert?")
    (database / "sync").mkdir(exist_ok=True)
    with tarfile.open(database / "sync/stall.db", "w:gz") as lists:
        member, data = tarfile.TarInfo("hest-2.0-1/desc"), described("hest", "2.0-1").encode()
        member.size = len(data)
        lists.addfile(member, io.BytesIO(data))
    assert told("Hvilke pakker er utdatert?") == {"hest"}


@pytest.mark.parametrize(
    ("lines", "reason"),
    [("echo databasen er låst >&2; exit 2", "som feilet: databasen er låst"), ("sleep 60", "ikke svarte innen")],
)
def test_a_tool_that_fails_or_hangs(lines, reason, scratch, only_tools, why_unknown, monkeypatch):
    monkeypatch.setattr(tools, "SECONDS", 0.5 if "sleep" in lines else tools.SECONDS)
    only_tools(**{"dpkg-query": lines})
    for sentence in ("Hvor mange pakker er det?", "Er pakken hest installert?", "Hvilken pakke har liste.txt?"):
        assert reason in why_unknown(sentence)
    assert reason in why_unknown("Hvilken versjon har pakken hest?")


@needs_dpkg
def test_a_version_is_never_found_by_running_the_program(scratch, only_tools, why_unknown):
    only_tools(**{"dpkg-query": [shutil.which("dpkg-query")], "sovehest": f"touch {scratch}/kjørt"})
    assert "kjører ikke" in why_unknown("Hvilken versjon har sovehest?")
    assert not (scratch / "kjørt").exists()


@pytest.mark.skipif(not shutil.which("mandb"), reason="needs man-db")
def test_commands_by_what_their_manuals_say(scratch, only_tools, told, why_unknown):
    pages = {"sekk": "store files in archives", "klem": "file compression", "arkitekt": "print the architecture"}
    (scratch / "man/man1").mkdir(parents=True)
    for name, purpose in pages.items():
        (scratch / f"man/man1/{name}.1").write_text(f".TH {name} 1\n.SH NAME\n{name} \\- {purpose}\n")
    mandb, whatis, environment = shutil.which("mandb"), shutil.which("whatis"), dict(os.environ)
    only_tools(**dict.fromkeys(pages, "exit 1"))
    assert "whatis, som ikke er installert" in why_unknown("Hva er beskrivelsen til sekk?")
    only_tools(whatis=[whatis, "-M", scratch / "man"])
    assert "ingen manualsider" in why_unknown("Hvilke kommandoer har noe om arkiv?")
    subprocess.run([mandb, "-q", scratch / "man"], env=environment, check=True)
    assert told("Hva gjør sekk?") == {"store files in archives"}
    assert told("Hvilke kommandoer har noe om arkiv?") == told("Hvilke kommandoer har noe om archive?") == {"sekk"}
    assert told("Hvilke kommandoer har noe om komprimering?") == {"klem"}
