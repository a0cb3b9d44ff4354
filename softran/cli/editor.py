"""Reading a line at the prompt: history, completion and unknown words marked while typing."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.lexers import Lexer
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.shortcuts import CompleteStyle
from prompt_toolkit.styles import Style

from softran import lang
from softran.cli.execute import order
from softran.cli.terminal import is_dumb, safe
from softran.cli.turns import purposes, slash_command
from softran.conversation.completion import last_word_start
from softran.errors import SoftranError

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["Editor", "PrivateHistory"]

_PROMPT = "> "
_STYLE = Style.from_dict({"prompt": "bold", "unknown": "underline ansired"})
_LONGEST_MARKED = 2000


class Editor:
    """prompt_toolkit where the terminal allows it, and the terminal's own line editing where it does not."""

    def __init__(self, conversation: Conversation, folder: Path, history_file: Path | None) -> None:
        self._history: History = PrivateHistory(history_file) if history_file else InMemoryHistory()
        self._session: PromptSession[str] | None = None
        if not is_dumb():
            # Asking the terminal where its cursor is earns an English warning from those that do not answer.
            os.environ.setdefault("PROMPT_TOOLKIT_NO_CPR", "1")
            self._session = PromptSession(
                [("class:prompt", _PROMPT)],
                history=self._history,
                enable_history_search=True,
                completer=NextWord(conversation, folder),
                complete_while_typing=False,
                complete_style=CompleteStyle.MULTI_COLUMN,
                reserve_space_for_menu=8,
                enable_suspend=True,
                color_depth=ColorDepth.MONOCHROME if os.environ.get("NO_COLOR") else None,
                lexer=UnknownWords(conversation),
                style=_STYLE,
            )

    def read(self) -> str:
        """The next line. Ctrl-C gives an empty one, and Ctrl-D raises EOFError."""
        print()
        try:
            if self._session:
                return self._session.prompt()
            line = _read_plainly(_PROMPT)
        except KeyboardInterrupt:
            return ""
        if line.strip():
            self._history.append_string(line)
        return line

    def ask(self, question: str) -> str:
        """The answer to a question of ours, kept out of the history. Ctrl-D answers nothing."""
        try:
            return PromptSession[str](question).prompt() if self._session else _read_plainly(question)
        except EOFError:
            return ""


def _read_plainly(prompt: str) -> str:
    print(prompt, end="", flush=True)
    line = b""
    try:
        line = sys.stdin.buffer.readline()
    finally:
        if not line.endswith(b"\n"):
            print()
    if not line:
        raise EOFError
    return line.decode(sys.stdin.encoding, "replace").rstrip("\n")


class PrivateHistory(FileHistory):
    """A history that only its owner can read. One that cannot be kept is no reason to stop talking."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._path = path

    def load_history_strings(self) -> Iterable[str]:
        try:
            return super().load_history_strings()
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._path.touch(mode=0o600)
            if self._path.is_file():
                self._path.chmod(0o600)
                super().store_string(string)


class NextWord(Completer):
    """Offers what the conversation allows next, and slash commands with their arguments."""

    def __init__(self, conversation: Conversation, folder: Path) -> None:
        self._conversation = conversation
        self._paths = PathCompleter(get_paths=lambda: [str(folder)], expanduser=True)

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        with suppress(SoftranError):
            for completion in self._candidates(document.current_line_before_cursor.lstrip(), complete_event):
                if safe(completion.text + completion.display_text) == completion.text + completion.display_text:
                    yield completion

    def _commands(self, typed: str) -> list[Completion]:
        """Those of the spoken language, or of another if it has none that begins so."""
        for code in dict.fromkeys([self._conversation.languages.spoken, *lang.CODES]):
            with lang.speaking(code):
                found = {name: purpose for name, purpose in purposes().items() if name.startswith(typed.lower())}
            if found:
                return [Completion(name, -len(typed), display_meta=purpose) for name, purpose in found.items()]
        return []

    def _candidates(self, typed: str, event: CompleteEvent) -> Iterator[Completion]:
        command = slash_command(typed) if " " in typed else None
        if command:
            typed = typed.partition(" ")[2].lstrip()
        elif typed.startswith("/"):
            yield from self._commands(typed)
        last_word = typed[last_word_start(typed) :]
        if command and command[0] == "read":
            yield from self._paths.get_completions(Document(typed), event)
        elif order(typed):
            yield from self._paths.get_completions(Document(last_word), event)
        elif command and command[0] in ("known", "words"):
            words = dict.fromkeys(word for words in self._conversation.words().values() for word in words)
            yield from (Completion(word, -len(typed)) for word in words if word.lower().startswith(typed.lower()))
        else:
            yield from (Completion(word, -len(last_word)) for word in self._conversation.completions(typed))


class UnknownWords(Lexer):
    """Underlines the words that softran does not know, except the one still being typed."""

    def __init__(self, conversation: Conversation) -> None:
        self._conversation = conversation
        self._last: tuple[str, list[tuple[int, int]]] = ("", [])  # most keystrokes finish no word

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        return lambda number: self._marked(document.lines[number])

    def _marked(self, line: str) -> StyleAndTextTuples:
        pieces: StyleAndTextTuples = []
        done = 0
        for start, end in self._unknown(line):
            if start >= done:
                pieces += [("", line[done:start]), ("class:unknown", line[start:end])]
                done = end
        return [*pieces, ("", line[done:])]

    def _unknown(self, line: str) -> list[tuple[int, int]]:
        if len(line) > _LONGEST_MARKED or slash_command(line) or order(line) is not None:
            return []
        finished = line[: len(line) - len(re.split(r"[\s?!,]", line)[-1])]
        if finished != self._last[0]:
            try:
                self._last = finished, self._conversation.unknown_words(finished)
            except SoftranError:
                return []
        return self._last[1]
