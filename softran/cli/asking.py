"""The commands that take sentences: one question, piped input, the prompt, `lex` and `parse`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable

from softran import text
from softran.answer import Answer, Reply
from softran.cli.opening import open_conversation
from softran.cli.options import Options, UsageError
from softran.cli.render import show, show_csv
from softran.cli.terminal import ScanProgress
from softran.cli.turns import Turns, inputs
from softran.lang import say

__all__ = ["ask", "lex", "parse", "talk"]

_CHUNK = 65536


def talk(options: Options) -> int:
    """The prompt on a terminal; otherwise one answer for each sentence, as it arrives."""
    if sys.stdin.isatty() and sys.stdout.isatty() and not (options.json or options.csv):
        from softran.cli.prompt import converse

        return converse(options)
    chunks = iter(lambda: os.read(sys.stdin.fileno(), _CHUNK), b"")
    lines = text.lines(chunks, say("text.standard_input"))
    return _answer((said for line in lines for said in inputs(line)), options)


def ask(options: Options) -> int:
    """Answer the sentences on the command line."""
    return _answer(_sentences(options), options)


def lex(options: Options) -> int:
    """Print each word's readings."""
    with open_conversation(options) as conversation:
        return _show_whole(map(conversation.lex, _sentences(options)), options)


def parse(options: Options) -> int:
    """Print each sentence's semantic tree."""
    with open_conversation(options) as conversation:
        return _show_whole(map(conversation.parse, _sentences(options)), options)


def _show_whole(answers: Iterable[Answer], options: Options) -> int:
    refused = False
    for answer in answers:
        show(Reply(answer), options.json, whole=True)
        refused |= answer.kind == "rejected"
    return int(refused)


def _sentences(options: Options) -> list[str]:
    found = [said for line in text.clean(options.text).split("\n") for said in inputs(line)]
    if not found:
        raise UsageError(say("usage.needs", command=options.command, wanted=say("usage.a_sentence")))
    return found


def _answer(sentences: Iterable[str], options: Options) -> int:
    progress = ScanProgress()
    refused = has_printed = False
    is_watched = sys.stdout.isatty() and not (options.json or options.csv)
    with open_conversation(options, progress, is_watched) as conversation:
        turns = Turns(conversation, [options.folder])
        for sentence in sentences:
            with progress:
                reply = turns.take(sentence)
            if reply is None:
                break
            if options.csv:
                has_printed |= show_csv(reply, is_first=not has_printed)
            else:
                show(reply, options.json)
            refused |= reply.answer.kind == "rejected"
    return int(refused)
