"""The net as a picture, checked by what Graphviz makes of it."""

import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

from softran.cli.graph import as_dot, save
from softran.errors import SoftranError

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")

NET = [
    ("Pus", "ER-EN", "katt"),
    ("katt", "ER", "dyr"),
    ("dyr", "ER?", "sulten"),
    ("dyr", "HAR", "alder"),
    ("dyr", "HAR?", "eier"),
    ("Pus", "alder", "3"),
]


def test_each_relation_has_its_own_arrow() -> None:
    assert len(set(re.findall(r'-> \w+ \[label="[^"]*", (.*)\]', as_dot(NET)))) == 6


@needs_graphviz
def test_names_stay_text(folder: Path) -> None:
    names = ['si "hei"', "a\\", "\\N", "&amp;", "<b>blå</b>", '"]; x -> y; //', "node"]
    save(as_dot([(name, "ER-EN", "ting") for name in [*names, "to\nlinjer\udcff"]]), folder / "nett.svg")
    texts = {text.text for text in ElementTree.parse(folder / "nett.svg").iterfind(".//{*}text")}
    assert texts == {*names, "to\\nlinjer\\xff", "ting", " ER-EN"}


@needs_graphviz
def test_the_ending_chooses_the_format(folder: Path) -> None:
    save(as_dot(NET), folder / "nett.PNG")
    assert (folder / "nett.PNG").read_bytes().startswith(b"\x89PNG")


def test_only_dot_works_without_graphviz(folder: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(folder))
    save(as_dot(NET), folder / "nett.dot")
    with pytest.raises(SoftranError, match="apt install graphviz"):
        save(as_dot(NET), folder / "nett.svg")
    assert [path.name for path in folder.iterdir()] == ["nett.dot"]


def test_the_command_draws_the_whole_net_or_a_part(softran) -> None:
    options = ["--blank", "--kb", "k.db"]
    softran(*options, "Alle katter er dyr. Pus er en katt. Alle biler er kjøretøy.")
    whole, part = softran("graph", *options).stdout, softran("graph", "katt", *options).stdout
    assert '"Pus"' in whole and '"bil"' in whole
    assert '"Pus"' in part and '"bil"' not in part
    assert softran("graph", "kvasar", *options).returncode == 1
    assert softran("graph", "-o", "nett.txt", *options).returncode == 2
