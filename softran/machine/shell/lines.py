"""Commands for the lines of files: head, tail, sed and grep. Each prints the text of the lines, or their number."""

from __future__ import annotations

import os

from softran.machine.shell import find
from softran.machine.shell.predicates import grep_options
from softran.machine.shell.words import NoCommand, conjuncts, quote
from softran.machine.sources.lines import files_of, of_the_file
from softran.machine.table import Term


def command(folder: str, selection: Term, output: Term) -> str:
    if selection[2][0] == "keys":
        raise NoCommand
    files = files_of(selection)
    tests = [part for part in conjuncts(selection[3]) if of_the_file(part) is None]
    match files[2], conjuncts(files[3]):
        case ("keys", [str(path)]), [] if path.startswith("/") and os.path.isfile(path):
            return _of_one(quote(path), tests, output)
    found = find.command(folder, [files], ("rows", [])).removesuffix(" -print")
    grep = f"{found} -exec grep {_options('hI', tests)} {{}} +"
    match output:
        case ("rows", _) | ("values", "tekst"):
            return grep
        case "count":
            return f"{grep} | wc -l"
    raise NoCommand


def _of_one(file: str, tests: list[Term], output: Term) -> str:
    match tests, output:
        case _, ("top", int(wanted), direction, "nummer") if wanted > 0:
            end = f"{'tail' if direction == 'max' else 'head'} -n {wanted}"
            return f"grep {_options('', tests)} {file} | {end}" if tests else f"{end} {file}"
        case [("cmp", "nummer", "eq", int(number))], ("rows", _) | ("values", "tekst") if number > 0:
            return f"sed -n {number}p {file}"
        case _, ("rows", _) | ("values", "tekst"):
            return f"grep {_options('', tests)} {file}" if tests else f"cat {file}"
        case _, "count":
            return f"grep {_options('c', tests)} {file}"
    raise NoCommand


def _options(letters: str, tests: list[Term]) -> str:
    match tests:
        case []:
            return f"-{letters} ''"
        case [("not", test)]:
            return _options(letters + "v", [test])
        case [("is", "tom")]:
            return grep_options(letters, "regex", r"^\s*$")
        case [("cmp", "tekst", operator, given)]:
            return grep_options(letters, operator, given)
    raise NoCommand
