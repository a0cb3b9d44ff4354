"""The command line, read into `Options`.

This is not argparse, which speaks English and cannot let a bare question of many words stand where a command may.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from pathlib import Path
from typing import NamedTuple

from softran import lang
from softran.errors import SoftranError
from softran.lang import message, say

__all__ = ["WORD_TOOLS", "Options", "UsageError", "chosen_language", "read_options"]

WORD_TOOLS = ("root", "split", "lemmas")

_SENTENCE, _FILE, _FOLDER = message("usage.a_sentence"), message("usage.a_file"), message("usage.a_folder")

# For each command: what it must be given, and whether it takes anything at all.
_NEEDS = {"ask": _SENTENCE, "lex": _SENTENCE, "parse": _SENTENCE, "teach": _FILE, "test": _FILE}
_TAKE_NOTHING = ("export", "setup", "help")
_COMMANDS = (*_NEEDS, *_TAKE_NOTHING, "graph", *WORD_TOOLS)

_FLAGS = ("--blank", "--json", "--csv", "--update", "--help", "--version", "--reader")
_PATHS = {"--kb": _FILE, "--lexicon": _FILE, "--output": _FILE, "--ssh-config": _FILE, "-C": _FOLDER}
_VALUED = {
    **_PATHS,
    "--host": message("usage.a_host"),
    "--class": message("usage.a_noun"),
    "--language": message("usage.a_language"),
}
_SHORT = {"-h": "--help", "-o": "--output"}
_ONLY_FOR = {"--update": "test", "--output": "graph", "--class": "teach"}


class UsageError(SoftranError):
    """The command line makes no sense."""

    def __init__(self, fault: str) -> None:
        super().__init__(say("usage.see_help", fault=fault, program="softran"))


class Options(NamedTuple):
    """What was asked for. The command is "talk" when there is neither a command nor a question."""

    command: str
    arguments: Sequence[str] = ()
    blank: bool = False
    kb: Path | None = None
    folder: Path = Path()
    lexicons: Sequence[Path] = ()
    json: bool = False
    csv: bool = False
    update: bool = False
    output: Path | None = None
    hosts: Sequence[str] = ()
    ssh_config: Path | None = None
    #: With hosts, -C names a folder of theirs, and `folder` is only where this side looks for scripts.
    far_folder: Path | None = None
    #: What the rows of a table are.
    class_word: str | None = None
    #: That of every sentence. None tells it from each.
    language: str | None = None

    @property
    def start(self) -> Path | None:
        """The start folder of the machine that is asked."""
        return self.far_folder if self.hosts else self.folder

    @property
    def text(self) -> str:
        """The arguments as one text. In an unquoted question, what the shell held together is a name."""
        if self.arguments and " " in self.arguments[0]:
            return " ".join(self.arguments)
        return " ".join(f"«{word}»" if " " in word and word[0] not in "«\"'“" else word for word in self.arguments)


def chosen_language(arguments: Sequence[str]) -> str | None:
    """Known before the options are read, so that a fault in them is told in that language."""
    words = [part for word in takewhile("--".__ne__, arguments) for part in word.split("=", 1)]
    chosen = [code for name, code in pairwise(words) if name == "--language" and code in lang.CODES]
    return chosen[-1] if chosen else None


def read_options(arguments: Sequence[str]) -> Options:
    """Options may stand anywhere, until `--`. A word tool reads all that follows its name itself."""
    given: dict[str, list[str]] = {}
    words: list[str] = []
    command = None
    rest = iter(arguments)
    for argument in rest:
        if argument == "--":
            words += rest
        elif re.match(r"--?[^\W\d]", argument):
            name, value = _option(argument, rest)
            given.setdefault(name, []).append(value)
        elif command is None and not words and argument in _COMMANDS:
            command = argument
            if command in WORD_TOOLS:
                return Options(command, [*(["--help"] if "--help" in given else []), *rest])
        else:
            words.append(argument)
    if "--help" in given or "--version" in given:
        return Options("help" if "--help" in given else "version")
    if "--reader" in given:
        return Options("reader")
    command = command or ("ask" if words else "talk")
    _check(command, words, given)
    if command not in ("teach", "test"):  # a sentence is UTF-8 even where the locale says ASCII; a path stays as it is
        words = list(map(_as_utf8, words))
    paths = {name: [Path(os.path.expanduser(value)) for value in given.get(name, [])] for name in _PATHS}
    hosts = given.get("--host", [])
    return Options(
        command,
        words,
        blank="--blank" in given,
        kb=paths["--kb"][-1] if paths["--kb"] else None,
        folder=_start_folder(paths["-C"][-1] if paths["-C"] and not hosts else Path()),
        lexicons=paths["--lexicon"],
        json="--json" in given,
        csv="--csv" in given,
        update="--update" in given,
        output=paths["--output"][-1] if paths["--output"] else None,
        hosts=hosts,
        ssh_config=paths["--ssh-config"][-1] if paths["--ssh-config"] else None,
        far_folder=Path(given["-C"][-1]) if hosts and "-C" in given else None,
        class_word=_as_utf8(given["--class"][-1]) if "--class" in given else None,
        language=given["--language"][-1] if "--language" in given else None,
    )


def _as_utf8(word: str) -> str:
    return word.encode(errors="surrogateescape").decode(errors="surrogateescape")


def _option(argument: str, rest: Iterator[str]) -> tuple[str, str]:
    """One option and its value, which is attached (--kb=FILE, -CDIR) or comes next."""
    typed, _, value = argument.partition("=") if argument.startswith("--") else (argument[:2], "", argument[2:])
    name = _SHORT.get(typed, typed)
    if name in _VALUED:
        value = next(rest, "") if typed == argument else value
        if not value or value.startswith("--") or (name == "--language" and value not in lang.CODES):
            raise UsageError(say("usage.no_value", option=typed, wanted=_VALUED[name]))
    elif name not in _FLAGS or typed != argument:
        raise UsageError(_unknown(argument))
    return name, value


def _unknown(argument: str) -> str:
    from difflib import get_close_matches

    near = get_close_matches(argument.partition("=")[0], [*_FLAGS, *_VALUED], n=1, cutoff=0.75)
    if near:
        return say("usage.misspelt_option", option=argument, meant=near[0])
    return say("usage.unknown_option", option=argument)


def _check(command: str, words: list[str], given: dict[str, list[str]]) -> None:
    for name, owner in _ONLY_FOR.items():
        if name in given and command != owner:
            raise UsageError(say("usage.only_for", option=name, command=owner))
    if "--ssh-config" in given and "--host" not in given:
        raise UsageError(say("usage.needs_host"))
    if "--csv" in given and (command not in ("ask", "talk") or "--json" in given):
        raise UsageError(say("usage.csv"))
    if command in _NEEDS and not "".join(words).strip():
        raise UsageError(say("usage.needs", command=command, wanted=_NEEDS[command]))
    if command in _TAKE_NOTHING and words:
        raise UsageError(say("usage.takes_nothing", command=command, argument=words[0]))


def _start_folder(folder: Path) -> Path:
    if not os.path.isdir(folder):
        if os.path.exists(folder):
            raise SoftranError(say("usage.not_a_folder", folder=folder))
        raise SoftranError(say("usage.no_folder", folder=folder))
    try:
        return folder.resolve()
    except FileNotFoundError as error:
        raise SoftranError(say("usage.folder_is_gone")) from error
