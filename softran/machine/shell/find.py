"""Commands for files, folders and links: find, and stat or grep where they say it more simply."""

from __future__ import annotations

import os
from collections.abc import Sequence

from softran.machine import system
from softran.machine.query import relative
from softran.machine.question import FOLLOW, SAME_DISK
from softran.machine.shell.predicates import any_of, expression, grep_options
from softran.machine.shell.words import AVERAGE, SUM, NoCommand, conjuncts, number, quote, quote_all, top
from softran.machine.sources.entry import depth
from softran.machine.table import Term
from softran.machine.text.search import LETTERS
from softran.machine.tree import paths
from softran.machine.tree.route import manners, outermost

TYPES = {"fil": "f", "mappe": "d", "lenke": "l", "spesialfil": "p,s,b,c"}
FIELDS = {"navn": "%f", "sti": "%p", "forelder": "%h", "mappe": "%h", "eier": "%u", "gruppe": "%g", "størrelse": "%s"}
STAT_FIELDS = {"eier": "%U", "gruppe": "%G", "størrelse": "%s", "rettighet": "%a", "inode": "%i", "hardlenke": "%h"}
TIMES = {"endret": "%T@", "åpnet": "%A@", "statusendret": "%C@"}
COUNTS = {"inode": "%i", "hardlenke": "%n"}


def command(folder: str, branches: Sequence[Term], output: Term) -> str:
    scope = ("under", [folder]) if branches[0][2] == "all" else branches[0][2]
    if any(branch[2] != branches[0][2] for branch in branches) or not scope[1]:
        raise NoCommand
    if not all(isinstance(path, str) and path.startswith("/") and "\0" not in path for path in scope[1]):
        raise NoCommand
    tables = {branch[1] for branch in branches}
    if len(branches) == 1 and (line := _simpler(folder, branches[0][1], scope, branches[0][3], output)):
        return line
    line = _find(folder, scope, branches) + _ending(tables, output)
    return line if " -prune " in line or " -exec " in line else line.removesuffix(" -print")


def _simpler(folder: str, table: str, scope: Term, condition: Term, output: Term) -> str | None:
    how, places = scope
    asked = _asked_of_named(output) if how == "keys" and not conjuncts(condition) else None
    if table == "mappe" and asked == "størrelse" and (len(places) == 1 or output[0] == "sum"):
        # du would add the room that the folders themselves take, and count a hard link once.
        return command(folder, [("select", "fil", ("under", places), "true")], ("sum", "størrelse"))
    if table == "fil" and len(places) == 1 and os.path.isfile(places[0]):
        if asked in ("linje", "ord"):  # wc -l would miss a last line without a line break
            return f"grep -c '' {quote(places[0])}" if asked == "linje" else f"wc -w < {quote(places[0])}"
        if asked in STAT_FIELDS:
            return f"stat -c {STAT_FIELDS[asked]} {quote(places[0])}"
    match table, how, conjuncts(condition), output:
        case "fil", "under", [("cmp", "tekst", operator, text)], ("rows", [] | ["treff"]) if "/" not in places:
            if operator in LETTERS:
                return f"grep {grep_options('rlI', operator, text)} {quote_all(paths.outermost(places))}"
    return None


def _asked_of_named(output: Term) -> str | None:
    match output:
        case ("values" | "sum", str(attribute)):
            return attribute
    return None


def _find(folder: str, scope: Term, branches: Sequence[Term]) -> str:
    how, places = scope
    follows, same_disk = FOLLOW in manners(branches), SAME_DISK in manners(branches)
    roots = outermost(places, same_disk) if how == "under" else list(paths.distinct(places).values())
    roots = list(dict.fromkeys(places)) if how == "keys" else roots
    tables = {branch[1] for branch in branches}
    linked = any(os.path.realpath(root) != root for root in roots)
    if (linked or follows) and any("'under'" in repr(branch[3]) or how == "keys" for branch in branches):
        raise NoCommand
    least, most = (0, 0) if how == "keys" else (1, 1 if how == "inside" else None)
    filters = [conjuncts(_absolute(branch[3], [folder, *relative.places(branch)])) for branch in branches]
    if how != "keys" and len(roots) == 1 and paths.within(roots[0], {folder}):
        least, most = _depths(filters, depth(roots[0], folder), least, most)
    words = ["find", "-L" if follows else "-H" * linked, quote_all(roots), "-xdev" * same_disk]
    words.append(f"-mindepth {least}" * (least > 1 or (least == 1 and "mappe" in tables)))
    words.append(f"-maxdepth {most}" * (most is not None))
    if how == "under" and any(os.path.realpath(root) == "/" for root in roots):
        if roots != ["/"] or "mappe" in tables or least > 1:
            raise NoCommand
        words.append(any_of([f"-path /{name}" for name in system.VIRTUAL_FOLDERS]) + " -prune -o")
    tests = [expression(branch[1], ("and", parts)) for branch, parts in zip(branches, filters, strict=True)]
    if len(set(tests)) == 1:
        words += ["-type " + ",".join(letter for table, letter in TYPES.items() if table in tables), tests[0]]
    else:
        words.append(any_of([f"-type {TYPES[b[1]]} {test}".strip() for b, test in zip(branches, tests, strict=True)]))
    return " ".join(filter(None, words))


def _absolute(condition: Term, folders: list[str]) -> Term:
    """With each wildcard for a relative path written for the absolute one, which is what find is given."""
    match condition:
        case ("and" | "or" as word, parts):
            return (word, [_absolute(part, folders) for part in parts])
        case ("not", part):
            return ("not", _absolute(part, folders))
        case ("cmp", "sti", "glob" | "iglob" as operator, given):
            return ("or", [("cmp", "sti", operator, each) for each in relative.absolute_globs(str(given), folders)])
    return condition


def _depths(filters: list[list[Term]], base: int, least: int, most: int | None) -> tuple[int, int | None]:
    """Turn the limits on «dybde» that all branches share into find's options, and take them out of the filters."""
    for part in [part for part in filters[0] if part[:2] == ("cmp", "dybde") and all(part in f for f in filters)]:
        operator = part[2]
        if operator not in ("eq", "lt", "le", "gt", "ge") or not isinstance(limit := number(part[3]), int):
            raise NoCommand
        if operator in ("eq", "gt", "ge"):
            least = max(least, limit - base + (operator == "gt"))
        if operator in ("eq", "lt", "le"):
            steps = max(limit - base - (operator == "lt"), 0)
            most = steps if most is None else min(most, steps)
        for parts in filters:
            parts[:] = [other for other in parts if other != part]
    return least, most


def _field(tables: set[str], attribute: Term, fields: dict[str, str]) -> str:
    lacking = {"størrelse": {"mappe", "spesialfil"}, "mappe": {"mappe"}, "åpnet": {"lenke", "spesialfil"}}
    if not isinstance(attribute, str) or attribute not in fields or tables & lacking.get(attribute, set()):
        raise NoCommand
    return fields[attribute]


def _ending(tables: set[str], output: Term) -> str:
    match output:
        case ("rows", _):  # the measures are shown beside the answer, which is the keys
            return " -print"
        case "count":  # wc -l would count a name with a line break in it twice
            return " -printf . | wc -c"
        case ("values", attribute):
            return f" -printf '{_field(tables, attribute, FIELDS | COUNTS)}\\n' | sort -u"
        case ("sum", attribute):
            return f" -printf '{_field(tables, attribute, {'størrelse': '%s'})}\\n' | {SUM}"
        case ("average", attribute):
            return f" -printf '{_field(tables, attribute, {'størrelse': '%s'})}\\n' | {AVERAGE}"
        case ("top", wanted, direction, "alder"):
            return _ending(tables, ("top", wanted, "min" if direction == "max" else "max", "endret"))
        case ("top", wanted, direction, attribute) if wanted > 0:
            field = _field(tables, attribute, {"størrelse": "%s", **TIMES, **COUNTS})
            return f" -printf '{field} %p\\0' | {top(wanted, direction)}"
    raise NoCommand
