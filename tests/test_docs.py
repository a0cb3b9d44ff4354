"""The examples in the README and the manual are run, and the links and paths that they name exist."""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from sample_machine import write_tree

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    found = re.findall(rf"^( *)```{language}\n(.*?)^\1```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    return [textwrap.dedent(text) for _, text in found]


def examples(language):
    return [
        pytest.param(text, id=f"{page.name}-{number}")
        for page in PAGES
        for number, text in enumerate(blocks(page, language), 1)
    ]


def run(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", **options)


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "hjem"
    write_tree(folder, odd=False)
    return folder


@pytest.mark.parametrize("dialogue", examples("dialogue"))
def test_dialogue(dialogue, tree, tmp_path):
    (tmp_path / "dialogue.txt").write_text(dialogue, encoding="utf-8")
    done = run("-m", "softran", "test", "-C", tree, tmp_path / "dialogue.txt")
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("program", examples("python"))
def test_python(program, tree):
    done = run("-c", program, cwd=tree)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_paths(page):
    text = page.read_text(encoding="utf-8")
    links = [page.parent / link for link in re.findall(r"\]\((?!https?:)([^)#]+)", text)]
    paths = [ROOT / path for path in re.findall(r"`((?:softran|prolog|lexicon|tests|scripts)/[\w./-]*)`", text)]
    assert [path for path in links + paths if not path.exists()] == []


def test_adding_a_class(tree, tmp_path):
    source, words, sentences = blocks(ROOT / "docs/architecture.md", "text")[-3:]
    for folder in ("softran", "prolog", "lexicon"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "softran/machine/sources/signals.py").write_text(source, encoding="utf-8")
    tables = tmp_path / "softran/machine/sources/__init__.py"
    listed = tables.read_text(encoding="utf-8").replace("_LISTED = {", '_LISTED = {"signal": "signals.SIGNALS",')
    tables.write_text(listed, encoding="utf-8")
    (tmp_path / "lexicon/nb/machine/signals.lex").write_text(words, encoding="utf-8")
    (tmp_path / "lexicon/nb/machine/signals.txt").write_text(sentences, encoding="utf-8")
    talk = {
        "Hvilket nummer har SIGKILL?": "9",
        "Er SIGTERM definert?": "JA",
        "Er SIGFOO definert?": "NEI",
        "Hvor mange signaler har nummer under 4?": "3",
    }
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    done = run("-m", "softran", "-C", tree, input="\n".join(talk), cwd=tmp_path, env=environment)
    assert done.stdout.split() == list(talk.values()), done.stderr
