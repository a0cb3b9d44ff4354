"""Rights, inodes and the like, beside find, df and ps."""

import os

import pytest

from softran.machine.table import Malformed

TYPES = {"fil": "f", "mappe": "d", "lenke": "l"}


@pytest.fixture
def same(machine, keys, shell, home):
    def check(table, condition, for_find):
        found = keys(table, condition)
        assert found
        assert found == set(shell(f"find . -mindepth 1 -type {TYPES[table]} {for_find}"))
        command = machine.command([("select", table, "all", condition)], ("rows", []))
        assert {path.removeprefix(f"{home}/") for path in shell(command)} == found

    return check


@pytest.mark.parametrize("given", [644, "644", "0644", "rw-r--r--", "-rw-r--r--", "u=rw,go=r", "a=rw,go-w", "a+r,u+w"])
def test_the_spellings_of_rights(same, given):
    same("fil", ("cmp", "rettighet", "eq", given), "-perm 644")


def test_some_of_the_bits(same, home):
    (home / "tom.txt").chmod(0o4755)
    (home / "Makefile").chmod(0o610)
    same("fil", ("cmp", "rettighet", "eq", 4755), "-perm 4755")
    same("fil", ("cmp", "rettighet", "ge", "u+s"), "-perm -u+s")
    same("fil", ("cmp", "rettighet", "ge", 644), "-perm -644")
    same("fil", ("is_for", "kjørbar", "noen"), "-perm /111")
    same("lenke", ("cmp", "rettighet", "eq", 777), "-perm 777")


@pytest.mark.parametrize("given", [999, "rwx", "u=q"])
def test_what_is_no_rights_is_refused(keys, given):
    with pytest.raises(Malformed, match=f"«{given}» er ikke rettigheter"):
        keys("fil", ("cmp", "rettighet", "eq", given))


def test_inodes_and_links(same, home):
    os.link(home / "liste.txt", home / "dok/samme.txt")
    status = (home / "liste.txt").stat()
    same("fil", ("cmp", "inode", "eq", status.st_ino), "-samefile liste.txt")
    same("fil", ("cmp", "hardlenke", "gt", 1), "-links +1")
    same("mappe", ("cmp", "hardlenke", "ge", 1), "")
    same("fil", ("cmp", "statusendret", "gt", int(status.st_ctime) - 3600), "-cmin -60")
    same("lenke", ("cmp", "størrelse", "le", 4), "-size -5c")


def test_no_such_owner(same, home):
    if os.geteuid():
        pytest.skip("only root can give a file away")
    os.chown(home / "liste.txt", 54321, -1)
    os.chown(home / "snarvei", -1, 54321, follow_symlinks=False)
    same("fil", ("is", "eierløs"), "-nouser")
    same("lenke", ("is", "gruppeløs"), "-nogroup")


def test_binary_files(keys, shell):
    assert keys("fil", ("is", "binær")) == set(shell(r"find . -type f ! -empty ! -exec grep -qI '' {} \; -print"))


def test_the_inodes_of_a_disk(value, shell):
    total, free = map(int, shell("df --output=itotal,iavail /")[1].split())
    assert value("disk", "/", "inoder") == (total or None)
    assert value("disk", "/", "ledig inode") == (pytest.approx(free, rel=0.1) if total else None)


def test_a_process(machine, value, shell, start, home):
    pid = start("snill", "nice", "-n", "7", cwd=home / "dok").pid
    for attribute in ("prioritet", "virtuelt minne", "arbeidsmappe"):
        found = value("prosess", pid, attribute)
        assert shell(machine.command([("select", "prosess", ("keys", [pid]), "true")], ("values", attribute))) == [
            str(found)
        ]
    assert value("prosess", pid, "arbeidsmappe") == f"{home}/dok"
    assert value("prosess", os.getpid(), "cpu-tid") == pytest.approx(
        int(shell(f"ps -o times= -p {os.getpid()}")[0]), abs=2
    )


def test_in_words(said, home):
    os.link(home / "liste.txt", home / "samme.txt")
    assert said("Hvilke filer har mer enn én hardlenke?") == {"liste.txt", "samme.txt"}
    assert said("Hva er inoden til liste.txt?") == {str((home / "liste.txt").stat().st_ino)}
    assert said("Hvilke binærfiler er det i dok/gammelt?") == {"dok/gammelt/arkiv.tar.gz"}
    assert said("Hvilke filer er eierløse?") == "none"
    assert said("Er liste.txt statusendret i dag?") == "yes"
    assert said("Hvor mange inoder har disken?") == ({str(os.statvfs(home).f_files)} - {"0"} or "none")
    assert said(f"Hvilken prioritet har prosess {os.getpid()}?") == {str(os.nice(0))}
