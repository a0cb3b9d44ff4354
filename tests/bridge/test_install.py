"""Finding SWI-Prolog, and getting it. The packages come from a small apt archive that the tests build."""

import io
import os
import shlex
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import pytest

from softran.bridge import install
from softran.bridge.locate import find, private_folders
from softran.errors import PrologMissing


@pytest.fixture
def real():
    return find()


@pytest.fixture
def tools(real, tmp_path, monkeypatch):
    """An empty folder as the whole PATH, and an empty virtual environment: a machine without SWI-Prolog."""
    folder = tmp_path / "bin"
    folder.mkdir()
    (tmp_path / "Åses miljø").mkdir()
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "Åses miljø"))
    return folder


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


def fake_swipl(path, real, **changes):
    variables = {"PLBASE": real.home, "PLVERSION": 100002, "PLTHREADS": "yes", "PLLIBSWIPL": real.library} | changes
    script(path, "\n".join(f"""echo '{name}="{value}";'""" for name, value in variables.items()))


def test_the_message_for_no_prolog_names_the_cure(tools):
    with pytest.raises(PrologMissing, match="softran setup") as caught:
        find()
    assert caught.value.status == 3


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"PLVERSION": 70604}, "for gammel .versjon 7.6.4"),
        ({"PLTHREADS": "no"}, "uten tråder"),
        ({"PLBASE": "/finnes/ikke"}, "starter ikke"),
        ({"PLBASE": "/dev/fd", "PLLIBSWIPL": ""}, "mangler biblioteket"),
    ],
)
def test_an_unusable_prolog_is_named_with_the_reason(tools, real, changes, reason):
    fake_swipl(tools / "swipl", real, **changes)
    with pytest.raises(PrologMissing, match=f"{reason}.*softran setup"):
        find()


def test_an_upgrade_is_noticed(tools, real):
    fake_swipl(tools / "swipl", real, PLVERSION=90209)
    assert find().version == "9.2.9"
    fake_swipl(tools / "swipl", real)
    assert find().version == "10.0.2"


def test_a_private_copy_comes_first_unless_it_is_broken(tools, real):
    private = private_folders()[-1] / "bin/swipl"
    fake_swipl(tools / "swipl", real)
    fake_swipl(private, real)
    assert find().executable == str(private)
    script(private, "exit 1")
    assert find().executable == str(tools / "swipl")


def test_a_swipl_in_the_working_folder_is_not_run(tools, real, monkeypatch):
    fake_swipl(tools / "swipl", real)
    monkeypatch.chdir(tools)
    monkeypatch.setenv("PATH", ".:")
    with pytest.raises(PrologMissing):
        find()


def test_setup_leaves_a_working_prolog_alone(real, capsys):
    assert install.setup() == 0
    assert capsys.readouterr().out == f"SWI-Prolog {real.version} ({real.executable}) er allerede på plass.\n"


def answer(monkeypatch, typed):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed)))


@pytest.mark.parametrize("typed", [b"", b"\n", b"nei\n", b"jada\n", b"\xff\n"])
def test_setup_shows_the_command_and_runs_it_only_after_a_yes(tools, capsys, monkeypatch, typed):
    script(tools / "brew", f': >"{tools}/ran"')
    answer(monkeypatch, typed)
    assert install.setup() == 3
    printed = capsys.readouterr()
    assert "  brew install swi-prolog\nSkal jeg kjøre den?" in printed.out
    assert printed.err.startswith("Ingenting er kjørt.")
    assert not (tools / "ran").exists()


def test_setup_elsewhere_uses_the_package_manager(tools, real, capsys, monkeypatch):
    answer(monkeypatch, b"ja\nJa.\n")
    assert install.setup() == 3
    assert "Fant ingen kjent pakkebehandler" in capsys.readouterr().err
    script(tools / "brew", "exit 1")
    assert install.setup() == 3
    assert "«brew install swi-prolog» mislyktes" in capsys.readouterr().err
    script(tools / "brew", f'[ "$*" = "install swi-prolog" ] && /bin/mv "{tools}/new" "{tools}/swipl"')
    fake_swipl(tools / "new", real)
    assert install.setup() == 0


def add_package(archive, name, depends, files):
    tree = archive / name
    (tree / "DEBIAN").mkdir(parents=True)
    control = f"Package: {name}\nVersion: 1\nArchitecture: all\nMaintainer: test\nDescription: test\n{depends}"
    (tree / "DEBIAN/control").write_text(control)
    for path, text in files.items():
        script(tree / path, text)
    subprocess.run(["dpkg-deb", "--root-owner-group", "--build", tree, f"{tree}.deb"], check=True, capture_output=True)
    data = (archive / f"{name}.deb").read_bytes()
    with (archive / "Packages").open("a") as index:
        index.write(f"{control}Filename: ./{name}.deb\nSize: {len(data)}\nSHA256: {sha256(data).hexdigest()}\n\n")


@pytest.fixture
def archive(tools, tmp_path, monkeypatch):
    """An empty archive as apt's only source."""
    if not Path("/etc/debian_version").exists():
        pytest.skip("needs Debian or Ubuntu")
    for name in ("apt-get", "dpkg", "dpkg-deb", "dpkg-query", "tar", "rm"):
        (tools / name).symlink_to(shutil.which(name, path=os.defpath))
    folder = tmp_path / "archive"
    folder.mkdir()
    (folder / "Packages").touch()
    (folder / "sources.list").write_text(f"deb [trusted=yes] copy:{folder} ./\n")
    (folder / "apt.conf").write_text(f'Dir::Etc "{folder}";\n')
    monkeypatch.setenv("APT_CONFIG", str(folder / "apt.conf"))
    return folder


def test_setup_unpacks_the_packages_and_only_what_the_system_lacks(archive, real, capsys):
    facts = f"PLVERSION=90004 PLTHREADS=yes PLLIBSWIPL={shlex.quote(real.library)}"
    swipl = f'[ "$1" = -q ] && : >"$SWI_HOME_DIR/indexed"; printf "%s\\n" "PLBASE=$SWI_HOME_DIR" {facts}'
    add_package(archive, "swi-prolog-core", "Depends: dpkg, libtest\n", {"usr/lib/swi-prolog/bin/a/swipl": swipl})
    add_package(archive, "swi-prolog-core-packages", "", {"usr/lib/swi-prolog/library/plunit.pl": ""})
    add_package(archive, "libtest", "", {"usr/lib/a/libtest.so.1": ""})
    add_package(archive, "dpkg", "", {"usr/lib/a/libinstalled.so.1": ""})
    assert install.setup() == 0, capsys.readouterr().err
    copy = private_folders()[0]
    assert find().executable == str(copy / "bin/swipl")
    assert sorted(os.listdir(find().home)) == ["bin", "indexed", "library"]
    assert [(library.name, library.is_file()) for library in (copy / "lib").iterdir()] == [("libtest.so.1", True)]


def test_a_failed_download_says_why_and_leaves_nothing(archive, capsys):
    assert install.setup() == 3
    assert "swi-prolog-core" in capsys.readouterr().err
    assert os.listdir(sys.prefix) == []
