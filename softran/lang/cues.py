"""The answers and commands that are understood in any language, whichever is being spoken."""

import re
from collections.abc import Iterator

from softran import lang

__all__ = ["bare_command", "is_no", "is_yes", "run_order", "slash_action"]

_MOST_WORDS = 2  # a longer input is a sentence, for which no other language is loaded


def is_yes(said: str) -> bool:
    return any(said in language.cues.YES for language in _languages_for(said))


def is_no(said: str) -> bool:
    return any(said in language.cues.NO for language in _languages_for(said))


def slash_action(name: str) -> tuple[str, str] | None:
    """What a command such as /undo does, and the code of its language."""
    for language in _languages() if name.startswith("/") and name[1:].isalnum() else ():
        for action, its in language.cues.COMMANDS.items():
            if its == name:
                return action, language.code
    return None


def bare_command(said: str) -> str | None:
    """The slash command that a word such as "help" stands for."""
    for language in _languages_for(said):
        if action := language.cues.BARE_COMMANDS.get(said):
            return language.cues.COMMANDS[action]
    return None


def run_order(line: str) -> tuple[str, str] | None:
    """What follows the word that runs a program, and the code of its language."""
    for language in _languages() if line.strip() else ():
        if found := re.fullmatch(language.cues.RUN_ORDER, line):
            return found[1] or "", language.code
    return None


def _languages_for(said: str) -> Iterator[lang.Language]:
    if said.count(" ") < _MOST_WORDS and not said.isdigit():
        yield from _languages()


def _languages() -> Iterator[lang.Language]:
    """The current one first, so that the others are loaded only if it fails."""
    yield (current := lang.current())
    yield from (lang.language(code) for code in lang.CODES if code != current.code)
