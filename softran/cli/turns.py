"""One input, one reply. An input is a sentence or a slash command, at the prompt, in a pipe or in a dialogue."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from softran.answer import Answer, Reason, Reply
from softran.errors import SoftranError
from softran.lexer import sentences
from softran.text import TooLarge

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["COMMANDS", "RULE", "Turns", "inputs", "slash_command"]

RULE = "Skriv vanlig norsk, helst med «er» og «har» som eneste verb."


class Command(NamedTuple):
    """How /hjelp describes a slash command. An argument in brackets may be left out."""

    argument: str
    purpose: str


COMMANDS = {
    "/vet": Command("[ORD]", "viser det jeg har lært, om alt eller om ett ord"),
    "/glem": Command("SETNING", "glemmer en setning"),
    "/angre": Command("", "angrer den siste endringen"),
    "/les": Command("FIL", "lærer et skript med påstander"),
    "/ord": Command("[START]", "viser ordene jeg kan"),
    "/tre": Command("[SETNING]", "viser treet til en setning, eller til den forrige"),
    "/alle": Command("", "viser hele det forrige svaret"),
    "/hjelp": Command("", "viser denne hjelpen"),
    "/slutt": Command("", "avslutter"),
}


def slash_command(said: str) -> tuple[str, str] | None:
    """The command's name and argument. A sentence may begin with a path, so only our own names count."""
    name, argument = [*said.split(maxsplit=1), "", ""][:2]
    return (name.lower(), argument.strip()) if name.lower() in COMMANDS else None


def inputs(line: str) -> list[str]:
    """What a line says: one slash command, or any number of sentences."""
    return [line.strip()] if slash_command(line) else [sentence for _, sentence in sentences(line, wrapped=False)]


class Turns:
    """A conversation with the slash commands added. `/les` looks for its file in `folders`, in order."""

    def __init__(self, conversation: Conversation, folders: Sequence[Path]) -> None:
        self._conversation = conversation
        self._folders = folders
        self._last_sentence = ""
        self._last_reply: Reply | None = None

    def take(self, said: str) -> Reply | None:
        """The reply, or None when the user has ended the conversation."""
        command = slash_command(said)
        if command and command[0] == "/slutt":
            return None
        if command and command[0] == "/alle":
            return self._last_reply or Reply(_refusal(said, "not_found", "Det er ikke noe svar å vise ennå."))
        self._last_reply = Reply(self._obey(said, *command)) if command else self._reply(said)
        return self._last_reply

    def _reply(self, sentence: str) -> Reply:
        if re.fullmatch(r"/[^\W\d]*", sentence) and (sentence == "/" or not os.path.lexists(sentence)):
            return Reply(_unknown_command(sentence))
        settles = self._last_reply and (self._last_reply.answer.kind == "choice" or self._last_reply.offer)
        reply = self._conversation.reply(sentence)
        self._last_sentence = (reply.answer.understood or sentence) if settles else sentence
        return reply

    def _obey(self, said: str, name: str, argument: str) -> Answer:
        wanted = COMMANDS[name].argument
        if (argument and not wanted) or (not argument and wanted.isalpha()):
            return _refusal(said, "syntax", f"Skriv kommandoen slik: {name} {wanted}".rstrip(), ["/hjelp"])
        actions: dict[str, Callable[[], Answer]] = {
            "/vet": lambda: self._known(said, _unquoted(argument)),
            "/glem": lambda: self._conversation.forget(_unquoted(argument)),
            "/angre": self._conversation.undo,
            "/les": lambda: self._read(said, _unquoted(argument)),
            "/ord": lambda: self._words(said, argument),
            "/tre": lambda: self._tree(said, argument or self._last_sentence),
            "/hjelp": lambda: Answer(said, "ok", _help()),
        }
        return replace(actions[name](), input=said)

    def _known(self, said: str, word: str) -> Answer:
        known = self._conversation.known(word or None)
        if not known:
            return Answer(said, "none", f"Jeg vet ingenting om «{word}»." if word else "Jeg har ikke lært noe ennå.")
        return Answer(said, "values", "\n".join(known), values=list(known))

    def _read(self, said: str, name: str) -> Answer:
        from softran.cli.teaching import learn, summary

        candidates = [folder / os.path.expanduser(name) for folder in self._folders]
        path = next(filter(os.path.exists, candidates), candidates[0])
        try:
            return summary(said, *learn(self._conversation, [path]))
        except TooLarge as error:
            return _refusal(said, "limit", str(error))
        except SoftranError as error:
            return _refusal(said, "syntax" if os.path.isfile(path) else "not_found", str(error))

    def _words(self, said: str, start: str) -> Answer:
        groups = {
            heading: [word for word in words if word.casefold().startswith(start.casefold())]
            for heading, words in self._conversation.words().items()
        }
        lines = [f"{heading}:\n  {', '.join(words)}" for heading, words in groups.items() if words]
        if not lines:
            return Answer(said, "none", f"Jeg kan ingen ord som begynner med «{start}».")
        return Answer(said, "ok", "\n".join(lines))

    def _tree(self, said: str, sentence: str) -> Answer:
        if not sentence:
            return _refusal(said, "not_found", "Skriv en setning først, eller skriv den etter /tre.")
        return self._conversation.parse(sentence)


def _help() -> str:
    usages = {f"{name} {command.argument}": command.purpose for name, command in COMMANDS.items()}
    room = max(map(len, usages))
    return "\n".join(
        [
            RULE,
            "Et spørsmål får svar. En påstand blir lært. «Hvorfor?» viser hva det siste svaret bygger på.",
            "Navn med mellomrom eller rare tegn kan stå i anførselstegn.",
            "",
            *(f"  {usage:{room}}  {purpose}" for usage, purpose in usages.items()),
            "",
            "I en terminal: Tab foreslår neste ord, pil opp og Ctrl-R finner det du har skrevet før, og Ctrl-C "
            "avbryter et spørsmål. «Utfør PROGRAM …» kjører et program etter at du har svart ja.",
        ]
    )


def _unknown_command(said: str) -> Answer:
    from difflib import get_close_matches

    near = get_close_matches(said.lower(), COMMANDS, n=1) or ["/hjelp"]
    return _refusal(said, "unknown_word", f"{said} er verken en kommando jeg kjenner eller et spørsmål.", near)


def _refusal(said: str, reason: Reason, text: str, suggestions: Sequence[str] = ()) -> Answer:
    return Answer(said, "rejected", text, reason=reason, suggestions=list(suggestions))


def _unquoted(text: str) -> str:
    quoted = re.fullmatch("«([^«»]*)»|\"([^\"]*)\"|“([^“”]*)”|'([^']*)'", text)
    return text[1:-1] if quoted else text
