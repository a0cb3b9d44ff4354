"""Runs every dialogue in this folder, and those below it, through `softran test` on the sample machine.

The files are in the format of `softran test`, with additions that are made literal first:

    == title [root]     the conversation is held only as root, who can give the sample files to other owners
    == title [odd]      the conversation starts in the folder of odd names
    $PID $TTY $PORT     the sample machine's; also $ODD and $SCRATCH
    S: $ command        the lines that bash prints, or INGEN; `$> ` in order; `$~ ` a number, within 10 %
    S?: answer          the right answer to a sentence that should work, but is still refused

An S?: line is an expected failure. It fails the tests when the sentence gets a wrong answer, and also when it gets the
right one: then remove the question mark. AVVIST is only for what ought to be refused.

In a command, `holds COMMAND` prints JA or NEI, `some` prints whether its input has a line, `sum` adds its input, and
`top N` takes lines of "number name" and prints the names with the N highest numbers.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from contextlib import nullcontext
from functools import cache
from pathlib import Path
from string import Template
from typing import NamedTuple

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


class Outcome(NamedTuple):
    """A file's run. The turns are known by the number of their B: line."""

    answers: dict[int, dict]
    differences: dict[int, str]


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
    line = re.sub(r"^S\?:", "S:", line)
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


def turns(lines: list[str]) -> list[int]:
    return [number for number, line in enumerate(lines, 1) if line.startswith("B:")]


def awaited(lines: list[str]) -> list[int]:
    """The turns that have an S?: line."""
    return [turns(lines[:place])[-1] for place, line in enumerate(lines) if line.startswith("S?:")]


def needs_machine(lines: list[str]) -> bool:
    return any(line.startswith("==") and "[blank]" not in line for line in lines)


@cache
def outcome(path: Path, start: str) -> Outcome:
    lines = lines_for(path, start)
    machine = sample_machine() if needs_machine(lines) else nullcontext({})
    with machine as variables, tempfile.TemporaryDirectory() as scratch:
        folder, copy = variables.get(start, scratch), Path(scratch, path.name)
        copy.write_text("\n".join(literal(line, folder, variables) for line in lines), encoding="utf-8")
        done = subprocess.run(
            [sys.executable, "-m", "softran", "test", "--json", "-C", folder, copy],
            env=os.environ | {"SOFTRAN_DEBUG": "1"},
            capture_output=True,
            encoding="utf-8",
        )
    report, answers = done.stderr.replace(str(copy), str(path)), list(map(json.loads, done.stdout.splitlines()))
    found = re.finditer(rf"(?m)^{re.escape(str(path))}:(\d+): .*(\n  .*)*", report)
    differences = {int(difference[1]): difference[0] for difference in found}
    if len(answers) != len(turns(lines)) or done.returncode != bool(differences):
        pytest.fail(report, pytrace=False)
    return Outcome(dict(zip(turns(lines), answers, strict=True)), differences)


def case(path: Path, start: str, *turn: int):
    """One process runs all the tests of a file, and all the files that would wait for the one sample machine."""
    name = f"{path.relative_to(HERE)}{'-odd' * (start == 'ODD')}"
    group = pytest.mark.xdist_group("sample-machine" if needs_machine(lines_for(path, start)) else path.stem)
    return pytest.param(path, start, *turn, id=":".join([name, *map(str, turn)]), marks=group)


FILES = [
    (path, start) for path in sorted(HERE.rglob("*.txt")) for start in ("ROOT", "ODD") if turns(lines_for(path, start))
]


@pytest.mark.parametrize(("path", "start"), [case(*file) for file in FILES])
def test_dialogue(path: Path, start: str) -> None:
    answers, differences = outcome(path, start)
    excused = [turn for turn in awaited(lines_for(path, start)) if answers[turn]["kind"] in ("rejected", "choice")]
    if wrong := [text for turn, text in differences.items() if turn not in excused]:
        pytest.fail("\n\n".join(wrong), pytrace=False)
    refusals = [answer for answer in answers.values() if answer["kind"] == "rejected"]
    assert [a["input"] for a in refusals if not a["suggestions"] and a["reason"] not in NEED_NO_SUGGESTION] == []


@pytest.mark.xfail(strict=True, raises=AssertionError, reason="not understood yet; once it is, make its S?: an S:")
@pytest.mark.parametrize(
    ("path", "start", "turn"), [case(*file, turn) for file in FILES for turn in awaited(lines_for(*file))]
)
def test_awaited_answer(path: Path, start: str, turn: int) -> None:
    assert turn not in outcome(path, start).differences
