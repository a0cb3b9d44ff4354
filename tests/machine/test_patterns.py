"""Regular expressions, wildcards and letter case, beside find and grep."""

import shlex

import pytest

from softran.machine.table import Malformed

KEYS = ("rows", [])
TEXTS = {
    "a.txt": "MAKS=10\nimport math\n",
    "b.txt": "i år og i fjor\n\nslutt",
    "c.txt": "vår\nprint(x)\nmaks = 3\n",
    "d.txt": "Ærlig talt\na\\b\nmain()\n",
    "e.txt": "x" * 131_070 + " midt i\nsist\n",
}


def files(condition, scope="all"):
    return [("select", "fil", scope, condition)]


@pytest.fixture
def texts(home):
    (home / "tekster").mkdir()
    for name, text in TEXTS.items():
        (home / "tekster" / name).write_text(text, encoding="utf-8")
    return ("under", [f"{home}/tekster"])


@pytest.fixture
def checked(machine, keys, shell, home):
    """The keys that a filter chooses. If it has a shell command, that must print the same."""

    def chosen(condition, scope="all", has_command=True):
        found = keys("fil", condition, scope)
        command = machine.command(files(condition, scope), KEYS)
        assert bool(command) == has_command, command
        assert not command or {path.removeprefix(f"{home}/") for path in shell(command)} == found, command
        return found

    return chosen


@pytest.mark.parametrize(
    "options, expression, has_command",
    [
        ("-E", "[A-Z]+=[0-9]", True),
        ("-Ei", "^maks ?=", True),
        ("-E", "^import|slutt$", True),
        ("-E", "^$", True),
        ("-E", "^[[:upper:]][[:lower:]]+ ", True),
        ("-E", r"^\w{3}$", True),
        ("-E", r"\bår\b", False),
        ("-E", r"\<r", True),
        ("-E", r"\<i\>.*\<fjor\>", True),
        ("-Ei", "æRLIG", False),
        ("-E", r"10\s+import", True),
        ("-E", r"print\(", True),
        ("-E", r"main\(\)", True),
        ("-E", r"a[\]b", True),
        ("-E", "^(midt|i$)", True),
        ("-E", "^s.{,3}$", True),
        ("-G", r"^\(import\|print\)", True),
        ("-G", r"[0-9]\{2\}", True),
        ("-P", r"=\d\d", True),
        ("-P", r"(?i)^MAKS[\s=]+\d$", False),
    ],
)
def test_an_expression_in_the_text(checked, shell, texts, options, expression, has_command):
    condition = ("cmp", "tekst", "iregex" if "i" in options else "regex", expression)
    expected = set(shell(f"grep -rl {options} -e {shlex.quote(expression)} tekster"))
    assert checked(condition, texts, has_command) == expected


@pytest.mark.parametrize(
    "attribute, operator, given, for_find, has_command",
    [
        ("navn", "regex", r"^[a-m].*\.txt$", "-name '[a-m]*.txt'", True),
        ("navn", "regex", "o.*t", "-name '*o*t*'", True),
        ("navn", "regex", "^[^.]+$", "! -name '*.*'", True),
        ("navn", "iregex", r"\.\(pdf\|py\)$", r"\( -iname '*.pdf' -o -name '*.py' \)", True),
        ("navn", "regex", "^Make|^bygg", r"\( -name 'Make*' -o -name 'bygg*' \)", False),
        ("sti", "regex", r".*/brev/.*\.txt", "-path '*/brev/*.txt'", True),
        ("sti", "regex", r"\./dok/[^/]*$", r"-regex '\./dok/[^/]*'", False),
        ("sti", "regex", "^kode/", "-path './kode/*'", False),
        ("sti", "regex", r"\.[^/]*$", "-name '*.*'", True),
        ("sti", "glob", "./kode/*.py", "-path './kode/*.py'", True),
        ("sti", "iglob", "DOK/*.pdf", "-ipath './dok/*.pdf'", True),
        ("sti", "glob", "*/brev/*", "-path '*/brev/*'", True),
        ("navn", "glob", "[a-m]*.[!p]?", "-name '[a-m]*.[!p]?'", True),
        ("navn", "glob", "[[:upper:]]*", "-name '[[:upper:]]*'", True),
        ("navn", "iglob", "[K-M]*", "-iname '[k-m]*'", True),
        ("navn", "glob", "*[[]1]*", "-name '*[[]1]*'", True),
        ("navn", "cends", ".PDF", "-name '*.PDF'", True),
        ("navn", "cstarts", "M", "-name 'M*'", True),
        ("navn", "ccontains", "[1]", r"-name '*\[1]*'", True),
    ],
)
def test_names_and_paths(checked, shell, attribute, operator, given, for_find, has_command):
    expected = set(shell(f"find . -type f {for_find}"))
    assert expected
    assert checked(("cmp", attribute, operator, given), has_command=has_command) == expected


def test_a_path_from_the_place(checked, home):
    place = ("under", [f"{home}/kode"])
    assert checked(("cmp", "sti", "glob", "./src/m*"), place) == {"kode/src/main.py"}
    assert checked(("cmp", "sti", "regex", "^src/m"), place, has_command=False) == {"kode/src/main.py"}


def test_text_in_any_case(checked, shell, texts, home):
    assert checked(("cmp", "tekst", "icontains", "Maks"), texts) == set(shell("grep -rliF maks tekster"))
    assert checked(("cmp", "tekst", "ccontains", "maks"), texts) == {"tekster/c.txt"}
    (home / "tekster/latin.txt").write_bytes("BLÅTT\xa0HAV\r\n".encode("cp1252"))
    assert checked(("cmp", "tekst", "icontains", "blått hav"), texts, False) == {"tekster/latin.txt"}
    assert checked(("cmp", "tekst", "regex", "HAV$"), texts, False) == {"tekster/latin.txt"}


def test_the_line_that_matched_is_shown(machine, texts, home):
    for expression, name, line in (("m.th", "a.txt", "import math"), (r"a\\", "d.txt", "a\\b")):
        found = machine.scan(files(("cmp", "tekst", "regex", expression), texts), ("rows", ["treff"]))
        assert found == [[f"{home}/tekster/{name}", line]]


def test_in_the_workers(keys, shell, texts, eager_workers):
    condition = ("and", [("cmp", "sti", "regex", "^tekster/"), ("cmp", "tekst", "iregex", "^maks")])
    assert keys("fil", condition) == set(shell("grep -rli ^maks tekster"))


def test_other_tables_and_odd_names(keys, shell, home):
    assert keys("bruker", ("cmp", "navn", "regex", "^(r|d).*[tn]$")) == set(
        shell("getent passwd | cut -d: -f1 | grep -E '^(r|d).*[tn]$'")
    )
    (home / "bl\udce5.gml").touch()
    assert keys("fil", ("cmp", "navn", "regex", r"^bl.\.gml$")) == {"bl\udce5.gml"}


def test_an_expression_that_others_need_ages_for(keys, home):
    (home / ("a" * 200)).touch()
    assert keys("fil", ("cmp", "navn", "regex", "^(a*)*$")) == {"a" * 200}
    assert keys("fil", ("cmp", "navn", "regex", "^(a*)*b$")) == set()


def test_a_group_that_may_be_parentheses_is_told_of(machine, keys, texts):
    assert keys("fil", ("cmp", "tekst", "regex", r"\(math\)"), texts) == {"tekster/a.txt"}
    assert ["som en gruppe" in warning for warning in machine.warnings] == [True]


@pytest.mark.parametrize(
    "expression, cause",
    [
        ("(a", "parentesene"),
        ("a)", "parentesene"),
        ("[a", "mangler sin ]"),
        ("[z-a]", "baklengs"),
        ("[:digit:]", "doble"),
        ("*.txt", "noe å gjenta"),
        ("a{2000}", "1000"),
        ("a\\", "til slutt"),
        (r"(a)\1", "tilbakereferanser"),
        ("a(?=b)", "ikke støttet"),
    ],
)
def test_a_fault_is_explained(machine, capfd, expression, cause):
    with pytest.raises(Malformed) as refusal:
        machine.scan(files(("cmp", "navn", "regex", expression)), KEYS)
    assert f"«{expression}»" in str(refusal.value)
    assert cause in str(refusal.value)
    assert capfd.readouterr().err == ""
