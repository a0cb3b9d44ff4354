"""Scripts in and out: `softran teach`, `/les` and `softran export`."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from softran import text
from softran.answer import Answer, Reply
from softran.cli.opening import open_conversation
from softran.cli.options import Options
from softran.cli.render import show
from softran.cli.terminal import is_dumb, safe, safe_lines
from softran.lang import say
from softran.lexer import sentences

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["export", "learn", "summary", "teach"]

Remarks = list[tuple[str, Answer]]

_LONG_SCRIPT = 200
_LONGEST_QUOTE = 200
_STANDARD_INPUT = Path("-")


def teach(options: Options) -> int:
    """Learn every file, or nothing if a sentence in any of them is faulty."""
    said = " ".join(options.arguments)
    try:
        with open_conversation(options) as conversation:
            answer = summary(said, *learn(conversation, [Path(name) for name in options.arguments]))
    except text.TooLarge as error:
        answer = Answer(said, "rejected", str(error), reason="limit")
    if answer.kind == "ok" and options.blank and options.kb is None:
        answer.warnings.append(say("script.not_stored"))
    if answer.kind == "ok" or options.json:
        show(Reply(answer), options.json)
    else:
        print("\n".join(safe_lines(answer.text)), file=sys.stderr)
    return int(answer.kind != "ok")


def export(options: Options) -> int:
    """Print what was taught. Only a terminal gets escapes, since a file must read back to the same knowledge."""
    with open_conversation(options) as conversation:
        script = conversation.export()
    for sentence in map(safe, script.sentences) if sys.stdout.isatty() else script.sentences:
        print(sentence)
    for sentence in map(safe, script.left_out):
        print("#", say("script.left_out", sentence=sentence))
        print(say("script.only_a_comment", sentence=sentence), file=sys.stderr)
    return 0


def learn(conversation: Conversation, paths: Sequence[Path]) -> tuple[int, Remarks]:
    """Teach some scripts as one change. Gives the number of sentences, and the remarks with their places."""
    script = [(f"{path}:{line}", sentence) for path in paths for line, sentence in sentences(_read(path), wrapped=True)]
    with _progress_bar(script) as counted:
        return len(script), conversation.teach(counted)


def summary(said: str, total: int, remarks: Remarks) -> Answer:
    """One answer for a whole script, with every fault in its text, or else every correction."""
    faults = [(place, answer) for place, answer in remarks if answer.kind != "ok"]
    if not faults:
        made = [correction for _, answer in remarks for correction in answer.corrections]
        return Answer(said, "ok", say("script.learnt", total=total), corrections=made)
    lines = [line for place, answer in faults for line in _fault(place, answer)]
    lines.append(say("script.refused", faulty=len(faults), total=total))
    first = faults[0][1]
    return Answer(said, "rejected", "\n".join(lines), reason=first.reason or "syntax")


def _fault(place: str, answer: Answer) -> list[str]:
    quote = answer.input if len(answer.input) <= _LONGEST_QUOTE else answer.input[:_LONGEST_QUOTE] + " …"
    details = [*answer.text.split("\n"), *(say("script.try", sentence=sentence) for sentence in answer.suggestions)]
    if answer.input[-1] not in ".?!":
        details.append(say("script.heading"))
    return [safe(f"{place}: {quote}"), *(safe(f"  {line}") for line in details)]


def _read(path: Path) -> str:
    if path == _STANDARD_INPUT:
        return text.decode(sys.stdin.buffer.read(text.MAX_BYTES + 1), say("text.standard_input"))
    return text.read_text(path)


@contextmanager
def _progress_bar(script: list[tuple[str, str]]) -> Iterator[Iterable[tuple[str, str]]]:
    if len(script) < _LONG_SCRIPT or not sys.stderr.isatty() or is_dumb():
        yield script
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (
        say("script.progress"),
        BarColumn(),
        MofNCompleteColumn(separator=say("script.progress_of")),
        TimeRemainingColumn(),
    )
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        yield bar.track(script)
