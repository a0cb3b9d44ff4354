"""Filters as find's expressions."""

from __future__ import annotations

import math
import os
import re
import time
from collections.abc import Sequence
from typing import Any
from unicodedata import normalize

from softran.machine.query import globs
from softran.machine.query.comparisons import GLOBS, KEEP_CASE, REGEXES, SHAPES, as_text
from softran.machine.shell.words import MIRRORED, NoCommand, number, quote
from softran.machine.sources import rights
from softran.machine.sources.entry import endings
from softran.machine.table import Term
from softran.machine.text.search import LETTERS
from softran.machine.tree import paths

DAY = 86400
COMMON_PROPERTIES = {"skjult": "-name '.*'", "eierløs": "-nouser", "gruppeløs": "-nogroup"}
PROPERTIES = {
    **COMMON_PROPERTIES,
    "tom": "-empty",
    "lesbar": "-readable",
    "skrivbar": "-writable",
    "kjørbar": "-executable",
    "skrivebeskyttet": "! -perm /222",
    "setuid": "-perm -4000",
    "setgid": "-perm -2000",
    "sticky": "-perm -1000",
    "world-writable": "-perm -002",
    "world-readable": "-perm -004",
}
LINK_PROPERTIES = {**COMMON_PROPERTIES, "symbolsk": "", "brutt": "! -exec test -e {} \\;"}
TIMES = {"endret": "m", "åpnet": "a", "statusendret": "c"}
NUMBERS = {"inode": "-inum", "hardlenke": "-links"}


def expression(table: str, condition: Term) -> str:
    """The empty text for a filter that everything passes."""
    match condition:
        case "true" | ("walk", _):
            return ""
        case "false":
            return "-false"
        case ("and", parts):
            return " ".join(filter(None, (expression(table, part) for part in parts)))
        case ("or", parts):
            return any_of([expression(table, part) for part in parts])
        case ("not", part):
            if "'tekst'" in repr(part):  # grep cannot leave out what is not text
                raise NoCommand
            return _negated(expression(table, part))
        case ("is", name) if name in (known := LINK_PROPERTIES if table == "lenke" else PROPERTIES):
            return known[name]
        case ("is_for", name, str(who)) if table != "lenke" and name in rights.ACCESS:
            return f"-perm {'/' if who == 'noen' else '-'}{rights.bits_for(who, rights.ACCESS[name]):03o}"
        case ("key", keys):
            return any_of([f"-path {quote(literal(key))}" for key in keys])
        case ("under", folders) if all(os.path.realpath(folder) == folder for folder in folders):
            return any_of([f"-path {quote(literal(paths.prefix(folder)) + '*')}" for folder in folders])
        case ("within", 1, ("and", parts)):
            return _in_folder_named(parts)
        case ("cmp", str(attribute), "in", values):
            return any_of([_comparison(table, attribute, "eq", value) for value in values])
        case ("cmp", str(attribute), operator, given):
            return _comparison(table, attribute, operator, given)
    raise NoCommand


def any_of(alternatives: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(alternatives))
    if "" in distinct:
        return ""
    return "\\( " + " -o ".join(distinct) + " \\)" if len(distinct) > 1 else distinct[0] if distinct else "-false"


def _in_folder_named(parts: Sequence[Term]) -> str:
    match sorted(parts, key=lambda part: part[0]):
        case [("cmp", "navn", "eq", str(name)), ("under", [root])] if name.isascii() and "/" not in name:
            if os.path.realpath(root) == root:
                start, end = literal(paths.prefix(root)), literal(name) + "/*"
                return any_of([f"-path {quote(start + between + end)}" for between in ("", "*/")])
    raise NoCommand


def _negated(inner: str) -> str:
    single = re.fullmatch(r"-\w+( ([^\s']+|'[^']*'))?", inner) and not re.search(r" -[a-z]", inner)
    grouped = inner.startswith("\\(") and inner.endswith("\\)") and inner.count("\\(") == 1
    return f"! {inner}" if single or grouped else f"! \\( {inner} \\)" if inner else "-false"


def literal(text: Any) -> str:
    """The text as a pattern that matches only itself."""
    return re.sub(r"[*?\[\\]", r"\\\g<0>", str(text))


def _comparison(table: str, attribute: str, operator: str, given: Any) -> str:
    match attribute, operator:
        case "navn" | "sti", "regex" | "iregex":
            from softran.machine.shell import regexes

            whole = (regexes.for_name if attribute == "navn" else regexes.for_path)(as_text(given))
            return f"-regextype posix-extended -{operator} {quote(whole)}"
        case "navn" | "sti", _:
            return _pattern("name" if attribute == "navn" else "path", operator, as_text(given))
        case "type", "eq" | "ieq" if table in ("fil", "mappe"):
            return _pattern("name", "ends", endings(given)[0])
        case "eier" | "gruppe", "eq":
            return f"{'-user' if attribute == 'eier' else '-group'} {quote(_existing(attribute, as_text(given)))}"
        case "rettighet", "eq" | "ieq" | "ge" if (mode := rights.parse_mode(given)) is not None:
            return f"-perm {'-' * (operator == 'ge')}{mode:03o}"
        case "størrelse", _ if table in ("fil", "lenke"):
            return _amount("-size {}c", operator, number(given))
        case "inode" | "hardlenke", _:
            return _amount(NUMBERS[attribute] + " {}", operator, number(given))
        case "alder", _ if operator in MIRRORED:
            return _age(operator, number(given))
        case _ if attribute in TIMES and operator in MIRRORED and (table, attribute) != ("lenke", "åpnet"):
            return _moment(TIMES[attribute], operator, number(given))
        case "tekst", _ if table == "fil" and operator in LETTERS:
            return f"-exec grep {grep_options('qI', operator, given)} {{}} \\;"
    raise NoCommand


def grep_options(letters: str, operator: str, given: Any) -> str:
    """These options, and those that make grep test a line. It would miss other letters than ASCII in some encodings."""
    text = as_text(given)
    if not text or not text.isascii():
        raise NoCommand
    if operator in REGEXES:
        from softran.machine.shell import regexes

        syntax, text = "E", regexes.for_grep(text)
    elif operator in ("starts", "cstarts", "ends", "cends"):
        plain = re.sub(r"[.*^$\[\\]", r"\\\g<0>", text)
        syntax, text = "G", f"^{plain}" if operator.endswith("starts") else f"{plain}$"
    elif operator in LETTERS:
        syntax = "F"
    else:
        raise NoCommand
    return f"-{letters}{'i' * (operator not in (*KEEP_CASE, 'contains'))}{syntax} -e {quote(text)}"


def _existing(attribute: str, name: str) -> str:
    """find refuses a name that the system does not know."""
    import grp
    import pwd

    try:
        return name if name.isdecimal() else (pwd.getpwnam if attribute == "eier" else grp.getgrnam)(name)[0]
    except (KeyError, ValueError) as error:
        raise NoCommand from error


def _pattern(test: str, operator: str, text: str) -> str:
    if operator in GLOBS and (text.isascii() or not globs.has_class(text)):  # a class cannot hold a decomposed letter
        pattern = text.replace("\\", "\\\\")
    elif operator in SHAPES:
        pattern = SHAPES[operator].format(literal(text))
    else:
        raise NoCommand
    option = f"-{test}" if operator in KEEP_CASE else f"-i{test}"
    return any_of([f"{option} {quote(normalize(form, pattern))}" for form in ("NFC", "NFD")])


def _amount(test: str, operator: str, limit: float) -> str:
    """A test of a whole number, where find takes +N for more and -N for less."""
    if limit < 0:
        raise NoCommand
    match operator:
        case "eq" if limit == int(limit):
            return test.format(limit)
        case "gt":
            return test.format(f"+{math.floor(limit)}")
        case "lt":
            return test.format(f"-{math.ceil(limit)}")
        case "ge":
            return test.format(f"+{math.ceil(limit) - 1}") if limit else ""
        case "le":
            return test.format(f"-{math.floor(limit) + 1}")
    raise NoCommand


def _age(operator: str, seconds: float) -> str:
    """The command runs a moment later in any case, so «over» and «minst» are the same."""
    younger = operator in ("lt", "le")
    if seconds <= 0 or not isinstance(seconds, int):
        raise NoCommand
    if seconds % DAY == 0:  # -mtime counts whole days, rounded down
        return f"-mtime -{seconds // DAY}" if younger else f"-mtime +{seconds // DAY - 1}"
    if seconds % 60 == 0:
        return f"-mmin {'-' if younger else '+'}{seconds // 60}"
    return f"{'' if younger else '! '}-newermt '{seconds} seconds ago'"


def _moment(which: str, operator: str, moment: float) -> str:
    """find has only "after". A float holds a file's time to within a microsecond, so the limit keeps clear of it."""
    if not 0 < moment < 2**33:
        raise NoCommand
    step = -1 if operator in ("ge", "lt") else 0 if isinstance(moment, int) else 1
    seconds, microseconds = divmod(round(moment * 1e6) + step, 10**6)
    local = time.localtime(seconds)
    ambiguous = any(time.localtime(seconds + shift)[:6] == local[:6] for shift in (-3600, 3600))  # summer time ends
    text = f"@{seconds}" if ambiguous else time.strftime("%Y-%m-%d %H:%M:%S", local)
    text += f".{microseconds:06}" if microseconds else ""
    return f"{'! ' if operator in ('lt', 'le') else ''}-newer{which}t {quote(text)}"
