"""Scripts and tables in, and scripts out: `softran teach`, `/les` and `softran export`."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from softran import lang, text
from softran.answer import Answer, Reply
from softran.cli.opening import open_conversation
from softran.cli.options import Options
from softran.cli.render import show
from softran.cli.terminal import is_dumb, safe, safe_lines
from softran.lang import say
from softran.tables import Faulty, Sheet, is_table, read_sheets

if TYPE_CHECKING:
    from softran.conversation import Conversation

__all__ = ["export", "learn", "summary", "teach"]

Part = tuple[str, str | Sheet]
Remarks = list[tuple[str, Answer]]

_LONG_SCRIPT = 200
_LONGEST_QUOTE = 200
_STANDARD_INPUT = Path("-")


def teach(options: Options) -> int:
    """Learn every file, or nothing if a sentence or a cell in any of them is faulty."""
    with open_conversation(options) as conversation:
        answer = _taught(conversation, options)
    with lang.speaking(conversation.languages.spoken):
        return _report(answer, options)


def _taught(conversation: Conversation, options: Options) -> Answer:
    said = " ".join(options.arguments)
    try:
        learnt = learn(conversation, list(map(Path, options.arguments)), options.class_word)
    except Faulty as error:
        return Answer(said, "rejected", f"{error}\n{say('tables.refused')}", reason=error.reason)
    except text.TooLarge as error:
        return Answer(said, "rejected", str(error), reason="limit")
    with lang.speaking(conversation.languages.spoken):
        return summary(said, *learnt)


def _report(answer: Answer, options: Options) -> int:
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


def learn(
    conversation: Conversation, paths: Sequence[Path], word: str | None = None
) -> tuple[int, Remarks, list[Answer]]:
    """Teach some scripts and tables as one change. `word` is what the rows of the tables are.

    Gives the number of sentences, the remarks on them with their places, and the answer to each table.
    """
    are_all_tables = word is not None and not any(map(is_table, paths))
    parts: list[Part] = []
    for path in paths:
        parts += _sheets(path, word) if are_all_tables or is_table(path) else _sentences(conversation, path)
    with _progress_bar(parts) as counted:
        remarks = conversation.teach(counted)
    tables = {place for place, part in parts if isinstance(part, Sheet)}
    on_sentences = [(place, answer) for place, answer in remarks if place not in tables]
    on_tables = [answer for place, answer in remarks if place in tables]
    return len(parts) - len(on_tables), on_sentences, on_tables


def summary(said: str, total: int, remarks: Remarks, tables: Sequence[Answer] = ()) -> Answer:
    """One answer for all the files, with every fault in its text, or else every correction."""
    answers = [*(answer for _, answer in remarks), *tables]
    first = next((answer for answer in answers if answer.kind != "ok"), None)
    if first is None:
        lines = [say("script.learnt", total=total)] * (total > 0 or not tables)
        lines += [line for table in tables for line in safe_lines(table.text)]
        return Answer(said, "ok", "\n".join(lines), corrections=[made for each in answers for made in each.corrections])
    faults = [(place, answer) for place, answer in remarks if answer.kind != "ok"]
    lines = [line for table in tables if table.kind != "ok" for line in safe_lines(table.text)]
    lines += [line for place, answer in faults for line in _fault(place, answer)]
    lines.append(say("script.refused", faulty=len(faults), total=total) if faults else say("tables.refused"))
    return Answer(said, "rejected", "\n".join(lines), reason=first.reason or "syntax")


def _fault(place: str, answer: Answer) -> list[str]:
    quote = answer.input if len(answer.input) <= _LONGEST_QUOTE else answer.input[:_LONGEST_QUOTE] + " …"
    details = [*answer.text.split("\n"), *(say("script.try", sentence=sentence) for sentence in answer.suggestions)]
    if answer.input[-1] not in ".?!":
        details.append(say("script.heading"))
    return [safe(f"{place}: {quote}"), *(safe(f"  {line}") for line in details)]


def _sentences(conversation: Conversation, path: Path) -> list[Part]:
    found = conversation.languages.sentences(text.decode(*_read(path)), wrapped=True)
    return [(f"{path}:{line}", sentence) for line, sentence in found]


def _sheets(path: Path, word: str | None) -> list[Part]:
    return [(sheet.title, sheet._replace(word=word)) for sheet in read_sheets(*_read(path))]


def _read(path: Path) -> tuple[bytes, str]:
    """A file's content, and what a message calls it."""
    if path == _STANDARD_INPUT:
        return sys.stdin.buffer.read(text.MAX_BYTES + 1), say("text.standard_input")
    return text.read_bytes(path), str(path)


@contextmanager
def _progress_bar(script: list[Part]) -> Iterator[Iterable[Part]]:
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
