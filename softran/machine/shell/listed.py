"""Commands for the tables outside the file tree: ps, pgrep, getent, df and their kin."""

from __future__ import annotations

import re
from collections.abc import Sequence

from softran.machine.query.comparisons import as_text
from softran.machine.question import Question
from softran.machine.shell.words import NoCommand, conjuncts, quote
from softran.machine.sources import accounts, processes
from softran.machine.sources.processes import KERNEL_NAME_LENGTH
from softran.machine.table import Term, is_id

# What prints one attribute of one row; {} is its key.
VALUES = {
    ("prosess", "forelder"): "ps -o ppid= -p {}",
    ("prosess", "eier"): "ps -o user:32= -p {}",
    ("prosess", "kommandolinje"): "ps -ww -o args= -p {}",
    ("prosess", "tråd"): "ps -o nlwp= -p {}",
    ("prosess", "alder"): "ps -o etimes= -p {}",
    ("prosess", "minne"): "ps -o rss= -p {} | numfmt --from-unit=1024",
    ("prosess", "virtuelt minne"): "ps -o vsz= -p {} | numfmt --from-unit=1024",
    ("prosess", "prioritet"): "ps -o ni= -p {}",
    ("prosess", "arbeidsmappe"): "readlink /proc/{}/cwd",
    ("prosess", "barn"): "pgrep -P {}",
    ("bruker", "uid"): "id -u {}",
    ("bruker", "gid"): "id -g {}",
    ("bruker", "gruppe"): "id -Gn {} | tr ' ' '\\n'",
    ("bruker", "fullt navn"): "getent passwd {} | cut -d: -f5 | cut -d, -f1",
    ("bruker", "hjemmemappe"): "getent passwd {} | cut -d: -f6",
    ("bruker", "skall"): "getent passwd {} | cut -d: -f7",
    ("bruker", "prosess"): "pgrep -u {}",
    ("gruppe", "gid"): "getent group {} | cut -d: -f3",
    ("kommando", "sti"): "which {}",
    ("disk", "størrelse"): "df -B1 --output=size {} | tail -1",
    ("disk", "brukt plass"): "df -B1 --output=used {} | tail -1",
    ("disk", "ledig plass"): "df -B1 --output=avail {} | tail -1",
    ("disk", "inoder"): "df --output=itotal {} | tail -1",
    ("disk", "ledig inode"): "df --output=iavail {} | tail -1",
    ("disk", "filsystem"): "df --output=fstype {} | tail -1",
    ("disk", "enhet"): "df --output=source {} | tail -1",
    ("maskin", "navn"): "uname -n",
    ("maskin", "kjerne"): "uname -r",
    ("maskin", "prosessor"): "getconf _NPROCESSORS_ONLN",
    ("maskin", "minne"): "free -b | awk 'NR == 2 {print $2}'",
    ("maskin", "ledig minne"): "free -b | awk 'NR == 2 {print $7}'",
    ("maskin", "brukt minne"): "free -b | awk 'NR == 2 {printf \"%.0f\\n\", $2 - $7}'",
    ("maskin", "last"): "cut -d' ' -f1 /proc/loadavg",
    ("maskin", "oppetid"): "cut -d. -f1 /proc/uptime",
    ("maskin", "klokke"): "date +%T",
    ("maskin", "dato"): "date +%F",
}
ACCOUNT_FIELDS = {
    "bruker": ("passwd", {"uid": 3, "gid": 4, "hjemmemappe": 6, "skall": 7}),
    "gruppe": ("group", {"gid": 3}),
}


def command(branches: Sequence[Term], output: Term) -> str:
    if len(branches) != 1:
        raise NoCommand
    _, table, scope, condition = branches[0]
    parts = [_single(part) for part in conjuncts(condition)]
    match scope, output:
        case _, ("values" | "sum", str(attribute)) if not parts and table == "maskin":
            return _value(table, attribute, "maskin")
        case ("keys", [key]), ("values" | "sum", str(attribute)) if not parts:
            return _value(table, attribute, key)
        case "all", ("rows", _):
            return _keys(table, parts)
        case "all", "count":
            keys = _keys(table, parts)
            return keys.replace("pgrep", "pgrep -c", 1) if table == "prosess" else f"{keys} | wc -l"
        case "all", ("top", int(wanted), direction, "minne") if table == "prosess" and not parts and wanted > 0:
            order = "-rss" if direction == "max" else "rss"
            return f"ps -eo rss=,pid= --sort={order} | awk 'NR <= {wanted} {{v = $1}} $1 == v {{print $2}}'"
    raise NoCommand


def _single(condition: Term) -> Term:
    match condition:
        case ("cmp", attribute, "in", [value]):
            return ("cmp", attribute, "eq", value)
    return condition


def _value(table: str, attribute: str, key: object) -> str:
    nameless = table == "bruker" and not accounts.account(str(key))
    if (table, attribute) not in VALUES or str(key).startswith("-") or nameless:
        raise NoCommand
    return VALUES[table, attribute].replace("{}", quote(key))


def _keys(table: str, parts: list[Term]) -> str:
    if table == "prosess":
        options = dict(map(_pgrep_option, parts))
        if len(options) < len(parts):
            raise NoCommand
        return " ".join(["pgrep", *(f"{option} {options[option]}" for option in sorted(options))]) + " ." * (not parts)
    if table in ACCOUNT_FIELDS:
        return _accounts(table, parts)
    if table == "port" and parts in ([], [("is", "åpen")]):
        return "ss -ltunH | awk '{sub(/.*:/, \"\", $5); print $5}' | sort -un"
    raise NoCommand


def _pgrep_option(condition: Term) -> tuple[str, str]:
    match condition:
        case ("cmp", "navn", "eq", name) if re.fullmatch(r"\w[\w .:/-]*", text := as_text(name), re.ASCII):
            if len(text) < KERNEL_NAME_LENGTH and not _is_a_second_name(text):  # pgrep sees no more of a name
                return "-x", quote(text.replace(".", "\\."))
        case ("cmp", "eier", "eq", name) if accounts.account(str(name)) or is_id(str(name)):
            return "-u", quote(name)
        case ("cmp", "forelder", "eq", pid) if is_id(str(pid)) and int(pid):
            return "-P", str(pid)
        case ("cmp", "terminal", "eq", str(path)) if path.startswith("/dev/") and "," not in path:
            return "-t", quote(path.removeprefix("/dev/"))
    raise NoCommand


def _is_a_second_name(name: str) -> bool:
    """Whether some process has it from its script or its interpreter."""
    question = Question("/", lambda warning: None)
    return any(processes.name(process, question) != name for process in processes.by_name(question).get(name, ()))


def _accounts(table: str, parts: list[Term]) -> str:
    database, fields = ACCOUNT_FIELDS[table]
    match parts:
        case []:
            return f"getent {database} | cut -d: -f1"
        case [("cmp", str(attribute), "eq", given)] if attribute in fields and "\\" not in as_text(given):
            wanted = quote("v=" + as_text(given))
            last_part = '{sub(/.*\\//, "", $7)} ' * (attribute == "skall" and "/" not in as_text(given))
            return f"getent {database} | awk -F: -v {wanted} '{last_part}${fields[attribute]} == v {{print $1}}'"
    raise NoCommand
