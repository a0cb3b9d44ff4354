"""Runs every dialogue in this folder, and those below it, through `softran test` on the sample machine.

The files are in the format of `softran test`, with additions that are made literal first:

    == title [root]     the conversation is held only as root, who can give the sample files to other owners
    == title [odd]      the conversation starts in the folder of odd names
    $PID $TTY $PORT     the sample machine's; also $ODD and $SCRATCH
    S: $ command        the lines that bash prints, or INGEN; `$> ` in order; `$~ ` a number, within 10 %

In a command, `holds COMMAND` prints JA or NEI, `some` prints whether its input has a line, `sum` adds its input, and
`top N` takes lines of "number name" and prints the names with the N highest numbers.
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Template

import pytest
from sample_machine import sample_machine

from softran.cli.expected import KEYWORDS
from softran.cli.terminal import safe

HERE = Path(__file__).parent
NEED_NO_SUGGESTION = ("contradiction", "not_found", "read_only", "limit")
SHELL_HELPERS = """
holds() { "$@" &>/dev/null && echo JA || echo NEI; }
some() { holds read -r; }
sum() { local total=0 n; while read -r n _; do ((total += n)); done; echo "$total"; }
top() { sort --stable --key=1,1gr | sed -n "1,$1 s/^[^ ]* //p"; }
"""


@pytest.fixture(scope="module")
def variables() -> Iterator[dict[str, str]]:
    with sample_machine() as found:
        yield found


def lines_for(path: Path, start: str) -> list[str]:
    """The lines of the conversations that begin in ROOT or in ODD. Others are left blank, to keep the line numbers."""
    lines, wanted = [], start == "ROOT"
    for line in path.read_text(encoding="utf-8").split("\n"):
        if line.startswith("=="):
            wanted = ("[odd]" in line) == (start == "ODD") and ("[root]" not in line or os.geteuid() == 0)
        lines.append(line if wanted else "")
    return lines


def literal(line: str, folder: str, variables: dict[str, str]) -> str:
    """A line as `softran test` takes it."""
    oracle = re.match(r"S: \$([>~]?) (.*)", line)
    if not oracle:
        return Template(line).safe_substitute(variables)
    form, command = oracle.groups()
    shell = subprocess.run(
        ["bash", "-c", SHELL_HELPERS + command], cwd=folder, env=os.environ | variables, capture_output=True
    )
    assert not shell.stderr, f"`{command}` complained: {shell.stderr.decode()}"
    items = [item.strip() for item in os.fsdecode(shell.stdout).splitlines()] or ["INGEN"]
    if items[0] in KEYWORDS.values() or form == "~":
        return f"S: {'~ ' * (form == '~')}{items[0]}"
    return f"S: {'> ' * (form == '>')}" + ", ".join(f"«{safe(item).replace('»', '»»')}»" for item in items)


CASES = [
    pytest.param(path, start, id=f"{path.relative_to(HERE)}{'-odd' * (start == 'ODD')}")
    for path in sorted(HERE.rglob("*.txt"))
    for start in ("ROOT", "ODD")
    if any(line.startswith("B:") for line in lines_for(path, start))
]


@pytest.mark.parametrize(("path", "start"), CASES)
def test_dialogue(path: Path, start: str, variables: dict[str, str], tmp_path: Path) -> None:
    folder, copy = variables[start], tmp_path / path.name
    copy.write_text("\n".join(literal(line, folder, variables) for line in lines_for(path, start)), encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "softran", "test", "--json", "-C", folder, copy],
        env=os.environ | {"SOFTRAN_DEBUG": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    if done.returncode:
        pytest.fail(done.stderr.replace(str(copy), str(path)), pytrace=False)
    refusals = [answer for answer in map(json.loads, done.stdout.splitlines()) if answer["kind"] == "rejected"]
    assert [a["input"] for a in refusals if not a["suggestions"] and a["reason"] not in NEED_NO_SUGGESTION] == []
