"""The three borders of docs/architecture.md, and the order of the Prolog folders. Each check is also shown a breach."""

import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from softran.bridge.locate import find, utf8_environment
from softran.lexer import Lexer
from softran.machine.sources import TABLES
from softran.paths import PROLOG

FOLDERS = ["terms", "net", "reason", "plan", "answer", "meaning", "learn"]
FACADE = Path("lang/languages")
WORD_TERMS = {"word/6", "r/4", "token/4", "sense/4", "ledger/2"}


def outline(root):
    """(file, kind, what) for all that the files import and mention."""
    files = sorted(str(path.relative_to(root)) for path in root.rglob("*.pl"))
    command = [find().executable, "-q", "-g", "main", "-t", "halt", Path(__file__).with_name("prolog") / "outline.pl"]
    done = subprocess.run(
        [*command, "--", *files], cwd=root, env=utf8_environment(), capture_output=True, encoding="utf-8", check=True
    )
    rows = {tuple(line.split("\t", 2)) for line in done.stdout.splitlines()}
    return [(Path(file), kind, what) for file, kind, what in sorted(rows)]


def may_import(file, target):
    own, other = file.parts[0], target.parts[0]
    if len(file.parts) == 1:
        return other != "lang" or target == FACADE
    if own != "lang":
        return other in FOLDERS[: FOLDERS.index(own) + 1]
    if other != "lang":
        return other in FOLDERS[:2]
    return file.with_suffix("") == FACADE or target.parts[1] in ("common", file.parts[1])


def breaches(root):
    found = []
    for file, kind, what in outline(root):
        if kind == "whole":
            found.append(f"{file} imports {what} without a list")
        elif kind == "import" and not may_import(file, (root / file.parent / what).resolve().relative_to(root)):
            found.append(f"{file} may not import {what}")
        elif kind in ("atom", "compound") and what.partition("/")[0] in TABLES:
            found.append(f"{file} names the machine's class {what}")
        elif what in WORD_TERMS and file.parts[0] != "lang":
            found.append(f"{file} looks at words: {what}")
    return found


def test_the_prolog_keeps_within_its_borders():
    assert breaches(PROLOG.resolve()) == []


@pytest.mark.parametrize(
    ("file", "text", "complaint"),
    [
        ("net/net.pl", ":- use_module('../plan/planner', [plan/3]).", "may not import"),
        ("lang/common/completion.pl", ":- use_module('../../meaning/naming', [look_up/4]).", "may not import"),
        ("lang/common/parser.pl", ":- use_module('../nb/spellings', [spelt_otherwise/5]).", "may not import"),
        ("turn.pl", ":- use_module(lang/common/words/tokens, [tokens/2]).", "may not import"),
        ("plan/joins.pl", ":- use_module(scopes).", "without a list"),
        ("meaning/naming.pl", "special(mappe).", "names the machine's class"),
        ("meaning/naming.pl", "opens([word(_, og, _, _, _, _)|_]).", "looks at words"),
    ],
)
def test_a_breach_is_found(tmp_path, file, text, complaint):
    (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(PROLOG / file, tmp_path / file)
    with (tmp_path / file).open("a", encoding="utf-8") as out:
        out.write(text + "\n")
    (breach,) = breaches(tmp_path.resolve())
    assert complaint in breach


LEXER = Lexer(machine=True)
WORDS = "hvilke filer fil størrelse eier bruker heter ligger kan du vise meg ikke som takk pdf i ? hvor mye plass tar"


@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=8))
def test_python_neither_moves_nor_adds_nor_drops_a_word(typed):
    """Only the grammar knows word order. The lexer may join neighbours, and no more."""
    for variant in LEXER.variants(LEXER.words(" ".join(typed))):
        assert " ".join(word.text for word in variant).split() == typed
