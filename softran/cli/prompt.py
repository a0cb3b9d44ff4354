"""The conversation on a terminal."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from softran import lang
from softran.answer import Reply
from softran.cli import execute, new_word
from softran.cli.editor import Editor
from softran.cli.opening import open_conversation
from softran.cli.options import Options
from softran.cli.render import for_terminal
from softran.cli.terminal import ScanProgress, Screen, Style, safe
from softran.cli.turns import Turns, inputs, slash_command
from softran.errors import SoftranError
from softran.lang import say
from softran.lang.cues import bare_command, is_no, is_yes, run_order
from softran.paths import data_folder
from softran.text import clean

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["converse"]


def converse(options: Options) -> int:
    """Talk until /slutt or Ctrl-D. A refusal at the prompt is part of the talk, not a failure."""
    progress = ScanProgress()
    with open_conversation(options, progress, is_watched=True) as conversation:
        _greet(options.blank)
        Prompt(conversation, options, progress).run()
    return 0


class Prompt:
    """Reads lines and shows replies, and holds the two dialogues that need a person: Utfør and new words."""

    def __init__(self, conversation: Conversation, options: Options, progress: ScanProgress) -> None:
        stores_nothing = options.blank and options.kb is None
        self._editor = Editor(conversation, options.folder, None if stores_nothing else data_folder() / "history")
        self._conversation = conversation
        self._turns = Turns(conversation, [options.folder])
        self._folder = options.folder
        self._has_hosts = bool(options.hosts)
        self._progress = progress
        self._last: Reply | None = None

    def run(self) -> None:
        """Ctrl-C and errors end the question, not the program."""
        while True:
            try:
                # Pasted text may have several lines.
                for line in self._editor.read().replace("\r", "\n").split("\n"):
                    self._take_line(line)
            except EOFError:
                return
            except KeyboardInterrupt:
                self._last = None
                print()
                with lang.speaking(self._conversation.languages.spoken):
                    _tell(say("prompt.interrupted"), "quiet")
            except SoftranError as error:
                _tell(str(error), "error")

    def _take_line(self, line: str) -> None:
        languages = self._conversation.languages
        if ordered := run_order(line):
            self._drop_open_question(line)
            with lang.speaking(languages.turn_to(ordered[1])):
                if self._has_hosts:
                    raise SoftranError(say("hosts.only_reads"))
                execute.execute(ordered[0], self._folder, _tell, self._editor.ask)
            return
        for said in inputs(clean(line), self._conversation):
            with lang.speaking(languages.spoken):
                if not self._take_lesson(said):
                    self._answer(bare_command(said.lower().rstrip(".!")) or said)

    def _drop_open_question(self, line: str) -> None:
        """Like any sentence, Utfør drops a choice or an offer. The conversation itself only ever refuses it."""
        if self._last and (self._last.offer or self._last.answer.kind == "choice"):
            self._turns.take(line)
        self._last = None

    def _answer(self, said: str) -> Reply:
        with self._progress:
            reply = self._turns.take(said)
        if reply is None:
            raise EOFError
        with lang.speaking(self._conversation.languages.spoken):
            more = None if slash_command(said) == ("all", "") else say("prompt.see_all")
            print("\n".join(for_terminal(reply, Screen.of(sys.stdout), more)))
            if invitation := _invitation(reply):
                _tell(invitation)
        self._last = reply
        return reply

    def _take_lesson(self, said: str) -> bool:
        """Whether the input answers the offer to learn a word. If it does, the word is taught and used at once."""
        refusal = self._last
        word = refusal and _word_to_learn(refusal)
        if not refusal or not word:
            return False
        choice = said.lower().rstrip(".!")
        if choice in new_word.LESSONS:
            self._last = None
            self._teach(word, new_word.LESSONS[choice], refusal.answer.input)
        elif is_no(choice):
            self._last = None
        elif is_yes(choice) or choice.isdigit():
            _tell(say("prompt.choose_a_lesson", last=len(new_word.LESSONS)))
        else:
            return False
        return True

    def _teach(self, word: str, lesson: str, question: str) -> None:
        _tell(say(f"lesson.question_{lesson}", word=safe(word)))
        answer = clean(self._editor.ask("… ")).strip(' .!?«»"\n')
        if not answer:
            _tell(say("prompt.nothing_learnt"), "quiet")
            return
        sentence = say(f"lesson.sentence_{lesson}", word=word.lower(), answer=answer)
        sentence = sentence[0].upper() + sentence[1:]
        _tell(safe(say("prompt.learning", sentence=sentence)), "quiet")
        if self._answer(sentence).answer.kind == "ok":
            _tell(safe(say("prompt.trying_again", question=question)), "quiet")
            self._answer(question)


def _word_to_learn(reply: Reply) -> str | None:
    return None if reply.offer else reply.unknown_word


def _invitation(reply: Reply) -> str | None:
    """What the next input may be, when the reply has left something open."""
    if reply.offer:
        return safe(say("prompt.offer", declaration=reply.offer))
    if reply.answer.kind == "choice":
        return say("prompt.yes_or_no") if len(reply.answer.suggestions) == 1 else say("prompt.a_number")
    word = _word_to_learn(reply)
    return new_word.menu(safe(word)) if word else None


def _greet(blank: bool) -> None:
    _tell(say("prompt.blank_greeting") if blank else say("prompt.greeting"), "strong")
    _tell(say("prompt.rule"))
    _tell(say("prompt.blank_examples") if blank else say("prompt.examples"))
    _tell(say("prompt.keys"), "quiet")


def _tell(text: str, style: Style = "plain") -> None:
    print("\n".join(Screen.of(sys.stdout).prose(text, style)))
