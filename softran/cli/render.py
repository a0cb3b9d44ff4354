"""A reply as lines of text: JSON for programs, plain for pipes, and laid out for a terminal."""

from __future__ import annotations

import re
import sys

from softran.answer import Answer, Reply, Table
from softran.cli import tables
from softran.cli.terminal import UNSAFE, Screen, Style, safe, safe_lines, width
from softran.lang import say
from softran.wording.views import Card, Ranking, Shortened

__all__ = ["as_json", "for_pipe", "for_terminal", "remarks", "show", "show_csv"]

_GAP = "  "
_FEWEST_ROWS = 10
_ROWS_AROUND_A_LIST = 7


def show(reply: Reply, json: bool = False, whole: bool = False) -> None:
    """Print a reply outside the prompt, at once, since a program may be waiting for it.

    With `whole`, a terminal gets the same plain text as a pipe.
    """
    if json:
        print(as_json(reply.answer), flush=True)
    elif sys.stdout.isatty() and not whole:
        more = say("screen.use_a_pager")
        print("\n".join(for_terminal(reply, Screen.of(sys.stdout), more)), flush=True)
    else:
        print("\n".join(for_pipe(reply)), flush=True)
        for remark in _left_out(reply) + remarks(reply.answer):
            print(safe(remark), file=sys.stderr)


def show_csv(reply: Reply, is_first: bool) -> bool:
    """Print an answer for a spreadsheet, and say whether there was one. All else goes to standard error."""
    from softran.cli.spreadsheet import as_csv

    is_answer = reply.answer.kind not in ("rejected", "choice")
    if is_answer:
        print(as_csv(reply.answer) if is_first else "\n" + as_csv(reply.answer), end="", flush=True)
    for line in [*(() if is_answer else for_pipe(reply)), *_left_out(reply), *remarks(reply.answer)]:
        print(safe(line), file=sys.stderr)
    return is_answer


def as_json(answer: Answer) -> str:
    """Every field, on one line. Letters stay readable; what a terminal or UTF-8 cannot take becomes an escape."""
    import json

    line = json.dumps({name: getattr(answer, name) for name in Answer.__annotations__}, ensure_ascii=False)
    return line if line.isprintable() else re.sub(UNSAFE, lambda found: f"\\u{ord(found[0]):04x}", line)


def for_pipe(reply: Reply) -> list[str]:
    """The whole answer and nothing else. Its `remarks` belong on standard error."""
    if reply.table and reply.answer.kind == "values" and ("\t" in reply.answer.text or not reply.table.headings):
        # The tabs between columns are ours; one in a name is not.
        return ["\t".join(map(safe, row)).rstrip("\t") for row in reply.table.rows]
    return [*_text(reply.answer), *_marked(reply, Screen()), *map(safe, _ways_on(reply))]


def for_terminal(reply: Reply, screen: Screen, more: str | None) -> list[str]:
    """The answer with all that explains it. A long list is shortened if `more` says how to see the rest."""
    answer = reply.answer
    if isinstance(reply.table, Card):
        title = [] if answer.columns == reply.table.headings else screen.prose(", ".join(_text(answer)), "strong")
        lines = title + tables.card(reply.table, screen)
    elif answer.kind == "values":
        lines = _listing(reply, screen, more) + [screen.paint(note, "quiet") for note in _left_out(reply)]
    else:
        style: Style = "strong" if _is_one_word(answer) else "plain"
        lines = screen.prose("\n".join(_text(answer)), "error" if answer.kind == "rejected" else style)
        lines += tables.table(reply.table, screen) if reply.table else []
    lines += _marked(reply, screen)
    lines += [part for line in _ways_on(reply) for part in screen.prose(safe(line))]
    for correction in _corrections(answer):
        lines += screen.prose(safe(correction), "quiet")
    for warning in _warnings(answer):
        lines += screen.prose(safe(warning), "warning")
    if answer.understood and answer.understood.casefold().rstrip(".?") != answer.input.casefold().rstrip(".?"):
        lines += screen.prose(safe(say("screen.understood", sentence=answer.understood)), "quiet")
    if answer.command:
        lines.append(screen.paint(safe(say("screen.command", command=answer.command)), "quiet"))
    return lines


def remarks(answer: Answer) -> list[str]:
    """What must never be hidden from the one who asked."""
    return _corrections(answer) + _warnings(answer)


def _left_out(reply: Reply) -> list[str]:
    """That a list goes on is said beside it, so that a pipe gets only its rows."""
    return [reply.table.note] if isinstance(reply.table, Shortened) else []


def _is_one_word(answer: Answer) -> bool:
    return answer.kind not in ("choice", "rejected") and answer.text == say(f"verdict.{answer.kind}")


def _corrections(answer: Answer) -> list[str]:
    return [say("screen.corrected", typed=made["typed"], read=made["read"]) for made in answer.corrections]


def _warnings(answer: Answer) -> list[str]:
    return [say("screen.warning", warning=warning) for warning in answer.warnings]


def _text(answer: Answer) -> list[str]:
    """The answer's safe lines. A line break inside a name must not pass for the start of another name."""
    text = answer.text
    for value in answer.values:
        if isinstance(value, str) and "\n" in value:
            parts = value.split("/")
            tails = ("/".join(parts[start:]) for start in range(len(parts)))
            shown = next((tail for tail in tails if tail in text), value)
            text = text.replace(shown, safe(shown))
    return safe_lines(text)


def _ways_on(reply: Reply) -> list[str]:
    """A choice's menu, or what to type instead."""
    answer = reply.answer
    if answer.kind == "choice":
        return [f"  {number}. {choice}" for number, choice in enumerate(answer.suggestions, 1)]
    return [say("screen.try"), *(f"  {sentence}" for sentence in answer.suggestions)] if answer.suggestions else []


def _marked(reply: Reply, screen: Screen) -> list[str]:
    """The sentence with carets under the place where it went wrong, cut to fit on one line."""
    if reply.span is None:
        return []
    sentence, (start, end) = reply.answer.input, reply.span
    before, fault, after = safe(sentence[:start]), safe(sentence[start:end]), safe(sentence[end:])
    room = max(screen.columns - len(_GAP) - 1, 12)
    fault = _cut(fault, room - 2)
    room -= len(fault)
    before = _cut(before[::-1], max(room // 2, room - len(after)))[::-1]
    after = _cut(after, room - len(before))
    carets = " " * width(before) + screen.paint("^" * max(width(fault), 1), "error")
    return [_GAP + before + fault + after, _GAP + carets]


def _cut(text: str, room: int) -> str:
    return text if len(text) <= room else text[: room - 1] + "…"


def _listing(reply: Reply, screen: Screen, more: str | None) -> list[str]:
    table = reply.table or Table([], [[line] for line in _text(reply.answer)])
    total = len(table.rows)
    room = max(screen.rows - _ROWS_AROUND_A_LIST, _FEWEST_ROWS)
    if more is None or total <= room:
        footer = (
            screen.prose(say("screen.total", total=total), "quiet")
            if total > _FEWEST_ROWS and not _left_out(reply)
            else []
        )
        return (tables.ranking(table, screen) if isinstance(table, Ranking) else tables.table(table, screen)) + footer
    lines = tables.table(Table(table.headings, table.rows[:room]), screen)
    return lines + screen.prose(say("screen.shortened", shown=room, total=total, advice=more), "warning")
