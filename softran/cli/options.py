"""The command line, read into `Options`.

This is not argparse, which speaks English and cannot let a bare question of many words stand where a command may.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from softran.errors import SoftranError

__all__ = ["HELP", "WORD_TOOLS", "Options", "UsageError", "read_options"]

HELP = """\
Spør maskinen om seg selv på vanlig norsk, og lær den nye ting.

Bruk:
  softran                          start en samtale, eller svar på det som sendes inn
  softran "Hvilke filer har jeg?"  svar og avslutt (også: softran ask …)
  softran teach FIL…               lær et skript med påstander: alt eller ingenting
  softran export                   skriv ut det som er lært, som et skript
  softran test [--update] FIL…     kjør dialoger med B:- og S:-linjer
  softran graph [ORD] [-o FIL]     tegn det semantiske nettet som DOT, SVG eller PNG
  softran lex "…"                  vis hvordan hvert ord kan leses
  softran parse "…"                vis det semantiske treet
  softran root|split|lemmas ORD…   finn rot, ledd eller grunnform (har egen --help)
  softran setup                    hent SWI-Prolog hvis det mangler

Valg:
  --blank          bare språket: ingen maskin, og ingenting lagres uten --kb
  --kb FIL         filen der det du lærer bort, blir lagret
  -C MAPPE         startmappen (ellers mappen du står i)
  --lexicon FIL    flere ord, i Stålhanes notasjon; kan gjentas
  --json           ett JSON-objekt på én linje for hver setning
  --version        vis versjonen
  -h, --help       vis denne hjelpen

Sluttstatus: 0 alt er besvart, 1 en setning ble avvist eller en test feilet,
2 feil bruk eller uleselig fil, 3 SWI-Prolog mangler."""

WORD_TOOLS = ("root", "split", "lemmas")

# For each command: what it must be given, and whether it takes anything at all.
_NEEDS = {"ask": "en setning", "lex": "en setning", "parse": "en setning", "teach": "en fil", "test": "en fil"}
_TAKE_NOTHING = ("export", "setup", "help")
_COMMANDS = (*_NEEDS, *_TAKE_NOTHING, "graph", *WORD_TOOLS)

_FLAGS = ("--blank", "--json", "--update", "--help", "--version")
_VALUED = {"--kb": "en fil", "--lexicon": "en fil", "--output": "en fil", "-C": "en mappe"}
_SHORT = {"-h": "--help", "-o": "--output"}
_ONLY_FOR = {"--update": "test", "--output": "graph"}


class UsageError(SoftranError):
    """The command line makes no sense."""

    def __init__(self, message: str) -> None:
        super().__init__(f"{message} Se «softran --help».")


class Options(NamedTuple):
    """What was asked for. The command is "talk" when there is neither a command nor a question."""

    command: str
    arguments: Sequence[str] = ()
    blank: bool = False
    kb: Path | None = None
    folder: Path = Path()
    lexicons: Sequence[Path] = ()
    json: bool = False
    update: bool = False
    output: Path | None = None

    @property
    def text(self) -> str:
        """The arguments as one text. In an unquoted question, what the shell held together is a name."""
        if self.arguments and " " in self.arguments[0]:
            return " ".join(self.arguments)
        return " ".join(f"«{word}»" if " " in word and word[0] not in "«\"'“" else word for word in self.arguments)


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
    command = command or ("ask" if words else "talk")
    _check(command, words, given)
    if command not in ("teach", "test"):  # a sentence is UTF-8 even where the locale says ASCII; a path stays as it is
        words = [word.encode(errors="surrogateescape").decode(errors="surrogateescape") for word in words]
    paths = {name: [Path(os.path.expanduser(value)) for value in given.get(name, [])] for name in _VALUED}
    return Options(
        command,
        words,
        blank="--blank" in given,
        kb=paths["--kb"][-1] if paths["--kb"] else None,
        folder=_start_folder(paths["-C"][-1] if paths["-C"] else Path()),
        lexicons=paths["--lexicon"],
        json="--json" in given,
        update="--update" in given,
        output=paths["--output"][-1] if paths["--output"] else None,
    )


def _option(argument: str, rest: Iterator[str]) -> tuple[str, str]:
    """One option and its value, which is attached (--kb=FILE, -CDIR) or comes next."""
    typed, _, value = argument.partition("=") if argument.startswith("--") else (argument[:2], "", argument[2:])
    name = _SHORT.get(typed, typed)
    if name in _VALUED:
        value = next(rest, "") if typed == argument else value
        if not value or value.startswith("--"):
            raise UsageError(f"Etter {typed} må det stå {_VALUED[name]}.")
    elif name not in _FLAGS or typed != argument:
        raise UsageError(_unknown(argument))
    return name, value


def _unknown(argument: str) -> str:
    from difflib import get_close_matches

    near = get_close_matches(argument.partition("=")[0], [*_FLAGS, *_VALUED], n=1, cutoff=0.75)
    advice = f"Mente du {near[0]}?" if near else "Hører det til en setning, må setningen stå i anførselstegn."
    return f"Ukjent valg: {argument}. {advice}"


def _check(command: str, words: list[str], given: dict[str, list[str]]) -> None:
    for name, owner in _ONLY_FOR.items():
        if name in given and command != owner:
            raise UsageError(f"Valget {name} hører bare til «softran {owner}».")
    if command in _NEEDS and not "".join(words).strip():
        raise UsageError(f"«softran {command}» trenger {_NEEDS[command]}.")
    if command in _TAKE_NOTHING and words:
        raise UsageError(f"«softran {command}» tar ingen argumenter, men fikk «{words[0]}».")


def _start_folder(folder: Path) -> Path:
    if not os.path.isdir(folder):
        fault = "er ikke en mappe" if os.path.exists(folder) else "finnes ikke"
        raise SoftranError(f"Startmappen {folder} {fault}.")
    try:
        return folder.resolve()
    except FileNotFoundError as error:
        raise SoftranError("Mappen du står i, finnes ikke lenger. Velg en annen med -C.") from error
