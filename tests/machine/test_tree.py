"""Files, folders and links, compared with find."""

import os
import subprocess
import sys
import time

import pytest

from softran.machine import Machine
from softran.machine.query import outputs
from softran.machine.sources.rights import parse_mode

FILES = ("select", "fil", "all", "true")
FOLDERS = ("select", "mappe", "all", "true")
PYTHON = ("select", "fil", "all", ("cmp", "type", "eq", "py"))
DAY = 86400


@pytest.mark.parametrize(
    ("table", "condition", "expression"),
    [
        ("fil", "true", "-type f"),
        ("mappe", "true", "-type d"),
        ("lenke", "true", "-type l"),
        ("fil", ("cmp", "type", "eq", ".PDF"), "-iname '*.pdf'"),
        ("fil", ("cmp", "type", "in", ["tar.gz", "py"]), "-name '*.tar.gz' -o -name '*.py'"),
        ("fil", ("not", ("has", "type")), "-type f ! -name '?*.*'"),
        ("fil", ("cmp", "navn", "glob", "*[[]1].???"), r"-name '*\[1].???'"),
        ("fil", ("cmp", "navn", "eq", "makefile"), "-false"),
        ("fil", ("cmp", "navn", "ieq", "makefile"), "-name Makefile"),
        ("fil", ("cmp", "navn", "starts", "års"), "-name 'Års*'"),
        ("fil", ("cmp", "navn", "eq", "blåbær.txt"), "-name 'bla*'"),
        ("fil", ("cmp", "størrelse", "gt", "830000"), "-type f -size +830000c"),
        ("fil", ("cmp", "alder", "lt", 7 * DAY), "-type f -mtime -7"),
        ("fil", ("cmp", "dybde", "le", 2), "-maxdepth 2 -type f"),
        ("fil", ("cmp", "rettighet", "eq", 600), "-type f -perm 600"),
        ("fil", ("cmp", "rettighet", "in", ["0755", "rw-r-----"]), r"-type f \( -perm 755 -o -perm 640 \)"),
        ("fil", ("is", "kjørbar"), "-type f -executable"),
        ("fil", ("is", "skrivebeskyttet"), "-type f ! -perm /222"),
        ("fil", ("is_for", "skrivbar", "alle"), "-type f -perm -002"),
        ("fil", ("is_for", "lesbar", "gruppe"), "-type f -perm -040"),
        ("fil", ("is_for", "lesbar", ("bruker", "bin")), "-type f -perm -004"),
        ("fil", ("is", "tom"), "-type f -empty"),
        ("mappe", ("is", "tom"), "-type d -empty"),
        ("mappe", ("not", ("has", "fil")), "-type d -empty"),
        ("lenke", ("is", "brutt"), "-name brutt -o -name selv"),
        ("lenke", ("cmp", "mål", "eq", "rapport.pdf"), "-name snarvei"),
        ("lenke", ("cmp", "diskbruk", "gt", 0), "-false"),
    ],
)
def test_filters_choose_what_find_does(keys, shell, table, condition, expression):
    assert keys(table, condition) == set(shell(f"find . -mindepth 1 {expression}"))


def test_rights_in_every_notation():
    assert {parse_mode(text) for text in (644, "0644", "rw-r--r--", "-rw-r--r--")} == {0o644}
    assert [parse_mode(text) for text in ("rwsr-xr-T", "888", "", "wr-r--r--")] == [0o5754, None, None, None]


def test_values(value, home):
    assert value("fil", "dok/Årsmelding.PDF", "type") == "pdf"
    assert value("fil", ".profil", "type") is None
    assert value("fil", ".profil", "rettighet") == "600"
    assert value("fil", "dok/brev/klage.txt", "mappe") == f"{home}/dok/brev"
    assert value("fil", "dok/brev/klage.txt", "dybde") == 3
    assert value("fil", "tom.txt", "alder") == pytest.approx(3.5 * DAY, abs=60)
    assert value("lenke", "snarvei", "mål") == f"{home}/dok/rapport.pdf"
    assert value("lenke", "dok/rundt", "mål") == str(home)
    assert value("mappe", "kode", "størrelse") == 27
    assert value("mappe", "kode", "linje") == 3
    assert sorted(value("mappe", "kode/src", "fil")) == [f"{home}/kode/src/__init__.py", f"{home}/kode/src/main.py"]
    assert value("mappe", "/", "forelder") is None


def test_places_may_overlap_and_be_links(keys, home):
    letters = {"dok/brev/søknad.txt", "dok/brev/klage.txt"}
    assert keys("fil", scope=("under", [f"{home}/brevene"])) == {"brevene/søknad.txt", "brevene/klage.txt"}
    assert keys("fil", scope=("under", [f"{home}/brevene", f"{home}/dok/brev"])) == letters
    assert len(keys("fil", scope=("under", [f"{home}/dok", f"{home}/dok/brev", f"{home}/brevene"]))) == 7
    assert keys("fil", ("under", [f"{home}/brevene"])) == letters
    assert (
        keys("fil", ("inside", [f"{home}/kode"])) == keys("fil", scope=("inside", [f"{home}/kode"])) == {"kode/bygg.sh"}
    )
    assert keys("mappe", ("not", ("under", [f"{home}/dok"]))) == {"dok", "kode", "kode/src", "rart", "tom mappe"}


def test_keys_of_other_tables_are_left_out(keys, home):
    named = ("keys", [f"{home}/{name}" for name in ("tom.txt", "dok", "brevene", "rør", "borte", "a\0b", "x" * 5000)])
    assert (keys("fil", scope=named), keys("mappe", scope=named)) == ({"tom.txt"}, {"dok", "brevene"})
    assert keys("lenke", scope=named) == {"brevene"}


def test_outputs(machine, home):
    top = machine.scan([FILES], ("top", 3, "max", "størrelse"))
    assert [size for _, size in top] == [150_000_000, 2_400_000, 830_000, 830_000]
    assert machine.scan([FILES], "count") == [[19]]
    assert machine.scan([PYTHON], ("sum", "størrelse")) == [[10, 2]]
    assert machine.scan([PYTHON], ("tally", "mappe")) == [[f"{home}/kode/src", 2]]
    assert len(machine.scan([FILES], ("first", 4))) == 4
    assert sorted(machine.scan([FILES], ("values", "type"))) == [["gz"], ["pdf"], ["py"], ["sh"], ["txt"]]
    code = ("select", "mappe", "all", ("cmp", "navn", "in", ["kode", "src"]))
    assert len(machine.scan([code], ("values", "fil"))) == 3
    assert machine.scan([code], ("sum", "størrelse")) == [[27, 2]]
    assert machine.scan([code, PYTHON], ("sum", "størrelse")) == [[27, 4]]


def test_a_crowd_of_ties_is_whole_when_it_wins(machine, home, monkeypatch):
    monkeypatch.setattr(outputs, "MOST_TIES", 2)
    monkeypatch.setattr(outputs, "TIDY_AFTER", 1)
    for number in range(40):
        (home / str(number)).touch()
    assert len(machine.scan([FILES], ("top", 1, "min", "størrelse"))) == 42
    assert len(machine.scan([FILES], ("top", 2, "max", "størrelse"))) == 2


def test_a_join_walks_the_tree_once(machine, home):
    with_python = ("select", "mappe", "all", ("cmp", ("count", "fil", PYTHON), "ge", 1))
    above_those = ("select", "mappe", "all", ("cmp", ("count", "mappe", with_python), "ge", 1))
    owners = ("select", "bruker", "all", ("cmp", ("count", "fil", PYTHON), "eq", 2))
    machine.scan([FILES], "count")
    entries = machine._scanner.question.seen
    sizes = ("sum", "fil", PYTHON, "størrelse")
    for selection, measure, expected in [
        (above_those, "størrelse", [f"{home}/kode", 27]),
        (owners, "navn", [machine.me(), machine.me()]),
        (("select", "bruker", ("keys", [machine.me()]), "true"), sizes, [machine.me(), 10]),
    ]:
        machine.begin()
        assert machine.scan([selection], ("rows", [measure])) == [expected]
        assert machine._scanner.question.seen == entries


def test_a_named_file_and_processes_need_no_walk(machine, home):
    [path] = machine.lookup("fil", "dok/rapport.pdf", True)
    machine.scan([("select", "fil", ("keys", [path]), "true")], ("rows", ["størrelse", "eier"]))
    machine.scan([("select", "prosess", "all", "true")], ("top", 1, "max", "minne"))
    assert machine._scanner.question.seen == 0


def test_unreadable_folders_are_counted_once(machine, home, ordinary_user):
    for name, mode in (("dok/brev", 0), ("dok/gammelt", 0), ("kode/src", 0o444)):
        (home / name).chmod(mode)
    with ordinary_user():
        assert machine.scan([FILES], "count") == [[15]]
        assert machine.scan([("select", "fil", "all", ("not", ("cmp", "størrelse", "lt", 0)))], "count") == [[13]]
        assert machine.scan([("select", "mappe", "all", ("cmp", "størrelse", "eq", 0))], "count") == [[2]]
        named = ("select", "mappe", ("keys", [f"{home}/dok/brev"]), "true")
        assert machine.scan([named], ("rows", ["størrelse"])) == [[f"{home}/dok/brev", None]]
    assert sorted(warning for warning in machine.warnings if "leses" in warning) == [
        f"2 filer kunne ikke leses, blant annet {home}/kode/src/__init__.py.",
        f"2 mapper kunne ikke leses, blant annet {home}/dok/brev.",
    ]


def test_an_excluded_folder_is_not_entered(machine, keys, home, ordinary_user):
    (home / "dok/brev").chmod(0)
    with ordinary_user():
        assert len(keys("fil", ("not", ("under", [f"{home}/dok"])))) == 12
    assert machine.warnings == []


def test_what_vanishes_is_left_out_quietly(home, open_machine, monkeypatch):
    machine = open_machine(home)
    real = os.scandir

    class Vanishing:
        """Lists a folder, and then removes some of what it listed."""

        def __init__(self, descriptor):
            self.entries = iter(list(real(descriptor)))
            subprocess.run(["rm", "-rf", home / "tom.txt", home / "dok", home / "rart"], check=True)

        def __enter__(self):
            return self.entries

        def __exit__(self, *_):
            pass

    monkeypatch.setattr(os, "scandir", Vanishing)
    assert machine.scan([("select", "fil", "all", ("not", ("cmp", "størrelse", "lt", 0)))], "count") == [[6]]
    assert machine.warnings == []


def test_names_that_are_not_utf8(machine, keys, home):
    name = os.fsdecode(b"latin-\xe6\xf8\xe5.dat")
    (home / name).write_text("x\n")
    assert keys("fil", ("cmp", "type", "eq", "dat")) == {name}
    assert machine.lookup("fil", name, False) == [f"{home}/{name}"]


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_an_owner_with_no_name(machine, keys, value, home):
    os.chown(home / "tom.txt", 54321, 54321)
    assert (value("fil", "tom.txt", "eier"), value("fil", "tom.txt", "gruppe")) == ("54321", "54321")
    assert keys("fil", ("cmp", "eier", "eq", 54321)) == {"tom.txt"}
    assert keys("bruker", ("has", "fil")) == {"root", "54321"}
    assert (machine.lookup("bruker", "54321", True), machine.lookup("bruker", "54322", True)) == (["54321"], [])


def test_a_search_from_the_root_skips_virtual_folders(machine, keys):
    found = keys("mappe", ("cmp", "dybde", "le", 2), ("inside", ["/"]))
    assert {"/proc", "/etc"} <= found
    assert machine.warnings == []
    root = Machine("/")
    found = {key for (key,) in root.scan([("select", "mappe", "all", ("cmp", "dybde", "le", 2))], ("rows", []))}
    root.close()
    assert "/usr/bin" in found
    assert not any(path.startswith(("/proc/", "/sys/", "/dev/")) for path in found)
    assert "Søket hopper over /proc, /sys og /dev, som ikke har lagrede filer." in root.warnings
    small = ("and", [("cmp", "navn", "eq", "proc"), ("cmp", "størrelse", "eq", 0)])
    assert keys("mappe", small, ("inside", ["/"])) == {"/proc"}


def test_reading_a_file_does_not_count_as_opening_it(value, home):
    long_ago = time.time() - 30 * DAY
    os.utime(home / "liste.txt", (long_ago, long_ago))
    assert value("fil", "liste.txt", "linje") == 3
    assert value("fil", "liste.txt", "åpnet") == pytest.approx(long_ago, abs=1)


def test_the_schema_needs_no_psutil():
    program = "import sys, softran.machine as m; assert m.Machine('.').schema(); sys.exit('psutil' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_every_declared_attribute_and_property_can_be_read(machine):
    tables = {term[1] for term in machine.schema()}
    for kind, table, name, *rest in (term for term in machine.schema() if term[0] in ("attribute", "property")):
        if kind == "property":
            [[yes]], [[no]] = (
                machine.scan([("select", table, "all", condition)], "count")
                for condition in (("is", name), ("not", ("is", name)))
            )
            assert machine.warnings or [[yes + no]] == machine.scan([("select", table, "all", "true")], "count")
            continue
        kind = rest[0]
        points = kind[0] in ("ref", "reverse", "below")
        assert not points or kind[1] in tables
        expected = (
            (int if kind[1] in ("prosess", "port") else str) if points else str if kind == "text" else int | float
        )
        for (found,) in machine.scan([("select", table, "all", "true")], ("values", name)):
            assert isinstance(found, expected), (table, name)


def test_a_short_ranking_is_taken_from_a_longer_one(machine, home, shell):
    files = [("select", "fil", "all", "true")]
    smallest = set(shell(f"find {home} -type f -empty"))
    assert len(machine.scan(files, ("top", 5, "min", "størrelse"))) == 5
    (home / "ny").touch()
    assert {path for path, _ in machine.scan(files, ("top", 1, "min", "størrelse"))} == smallest
