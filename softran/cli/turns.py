"""One input, one reply. An input is a sentence or a slash command, at the prompt, in a pipe or in a dialogue."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from softran import lang
from softran.answer import Answer, Reason, Reply
from softran.errors import SoftranError
from softran.lang import say
from softran.lang.cues import slash_action
from softran.text import TooLarge

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["Turns", "inputs", "purposes", "slash_command"]

_NEED_AN_ARGUMENT = ("forget", "read")
_MAY_HAVE_AN_ARGUMENT = ("known", "words", "tree")


def slash_command(said: str) -> tuple[str, str] | None:
    """What the command does, such as "undo", and its argument. A sentence may begin with a path, so few names count."""
    typed, argument = [*said.split(maxsplit=1), "", ""][:2]
    found = slash_action(typed.lower())
    return (found[0], argument.strip()) if found else None


def purposes() -> dict[str, str]:
    """What each command is for, by its name."""
    return {name: say(f"slash.purpose_{action}") for action, name in lang.current().cues.COMMANDS.items()}


def inputs(line: str, conversation: Conversation) -> list[str]:
    """What a line says: one slash command, or any number of sentences."""
    if slash_command(line):
        return [line.strip()]
    return [sentence for _, sentence in conversation.languages.sentences(line, wrapped=False)]


class Turns:
    """A conversation with the slash commands added. The one that reads a script looks in `folders`, in order."""

    def __init__(self, conversation: Conversation, folders: Sequence[Path]) -> None:
        self._conversation = conversation
        self._folders = folders
        self._last_sentence = ""
        self._last_reply: Reply | None = None

    def take(self, said: str) -> Reply | None:
        """The reply, or None when the user has ended the conversation. It is to be shown in the spoken language."""
        languages = self._conversation.languages
        command = slash_command(said)
        if command and command[0] == "quit":
            return None
        if command and command[0] == "all" and self._last_reply:
            return self._last_reply
        found = slash_action(said.split()[0].lower()) if command else None
        with lang.speaking(languages.turn_to(found[1]) if found else languages.spoken):
            if command and command[0] == "all":
                return Reply(_refusal(said, "not_found", say("slash.no_answer_yet")))
            self._last_reply = Reply(self._obey(said, *command)) if command else self._reply(said)
        return self._last_reply

    def _reply(self, sentence: str) -> Reply:
        if sentence == "/" or (sentence[:1] == "/" and sentence[1:].isalpha() and not os.path.lexists(sentence)):
            return Reply(_unknown_command(sentence))
        settles = self._last_reply and (self._last_reply.answer.kind == "choice" or self._last_reply.offer)
        reply = self._conversation.reply(sentence)
        self._last_sentence = (reply.answer.understood or sentence) if settles else sentence
        return reply

    def _obey(self, said: str, action: str, argument: str) -> Answer:
        if action not in _MAY_HAVE_AN_ARGUMENT and bool(argument) != (action in _NEED_AN_ARGUMENT):
            return _refusal(said, "syntax", say("slash.usage", usage=_usage(action)), [_name("help")])
        actions: dict[str, Callable[[], Answer]] = {
            "known": lambda: self._known(said, _unquoted(argument)),
            "forget": lambda: self._conversation.forget(_unquoted(argument)),
            "undo": self._conversation.undo,
            "read": lambda: self._read(said, _unquoted(argument)),
            "words": lambda: self._words(said, argument),
            "tree": lambda: self._tree(said, argument or self._last_sentence),
            "help": lambda: Answer(said, "ok", _help()),
        }
        return replace(actions[action](), input=said)

    def _known(self, said: str, word: str) -> Answer:
        known = self._conversation.known(word or None)
        if not known:
            return Answer(said, "none", say("slash.nothing_about", word=word) if word else say("slash.nothing_yet"))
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
        finally:
            self._conversation.languages.turn_to(lang.current().code)

    def _words(self, said: str, start: str) -> Answer:
        groups = {
            heading: [word for word in words if word.casefold().startswith(start.casefold())]
            for heading, words in self._conversation.words().items()
        }
        lines = [f"{heading}:\n  {', '.join(words)}" for heading, words in groups.items() if words]
        if not lines:
            return Answer(said, "none", say("slash.no_words", start=start))
        return Answer(said, "ok", "\n".join(lines))

    def _tree(self, said: str, sentence: str) -> Answer:
        if not sentence:
            return _refusal(said, "not_found", say("slash.no_sentence"))
        return self._conversation.parse(sentence)


def _name(action: str) -> str:
    return lang.current().cues.COMMANDS[action]


def _usage(action: str) -> str:
    takes_one = action in _NEED_AN_ARGUMENT + _MAY_HAVE_AN_ARGUMENT
    return " ".join([_name(action), say(f"slash.argument_{action}")]) if takes_one else _name(action)


def _help() -> str:
    usages = {_usage(action): say(f"slash.purpose_{action}") for action in lang.current().cues.COMMANDS}
    room = max(map(len, usages)) + 1
    commands = "\n".join(f"  {usage:{room}} {purpose}" for usage, purpose in usages.items())
    return say("slash.help", rule=say("prompt.rule"), commands=commands)


def _unknown_command(said: str) -> Answer:
    from difflib import get_close_matches

    near = get_close_matches(said.lower(), purposes(), n=1) or [_name("help")]
    return _refusal(said, "unknown_word", say("slash.unknown", said=said), near)


def _refusal(said: str, reason: Reason, text: str, suggestions: Sequence[str] = ()) -> Answer:
    return Answer(said, "rejected", text, reason=reason, suggestions=list(suggestions))


def _unquoted(text: str) -> str:
    quoted = re.fullmatch("«([^«»]*)»|\"([^\"]*)\"|“([^“”]*)”|'([^']*)'", text)
    return text[1:-1] if quoted else text
