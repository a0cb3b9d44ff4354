"""`softran test`: runs dialogues, and shows or mends each difference. It never opens stored knowledge."""

from __future__ import annotations

import os
import pwd
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from softran.answer import Answer
from softran.cli import expected
from softran.cli.dialogue import Dialogue, DialogueFile, Line, Turn
from softran.cli.options import Options
from softran.cli.render import as_json
from softran.cli.terminal import safe
from softran.cli.turns import Turns
from softran.conversation import Conversation
from softran.lang import say

__all__ = ["test"]

_LONGEST_LINE = 400


class _Place(NamedTuple):
    """Where a dialogue is held, and as whom."""

    folder: Path
    me: str


def test(options: Options) -> int:
    """Every file is read before any is run, so that a fault in its format is seen at once."""
    files = [DialogueFile(Path(name), answers_required=not options.update) for name in options.arguments]
    report = sys.stderr if options.json else sys.stdout
    total = different = 0
    for file in files:
        for turn, answer, place in (each for dialogue in file.dialogues for each in _run(dialogue, file.path, options)):
            if options.json:
                print(as_json(answer), flush=True)
            failed = [check for check in turn.checks if not _holds(check, answer, place)]
            total += 1
            if failed or not turn.has_answer:
                different += 1
                lines = _difference(file.path, turn, failed, answer, place)
                print("\n".join(map(_shortened, lines)), end="\n\n", file=report, flush=True)
                _mend(file, turn, failed, answer, place)
        if options.update:
            file.save()
    if options.update:
        print(say("dialogue.updated", different=different, total=total), file=report)
        return 0
    print(say("dialogue.result", different=different, total=total), file=report)
    return int(different > 0)


def _run(dialogue: Dialogue, path: Path, options: Options) -> Iterator[tuple[Turn, Answer, _Place]]:
    hosts = () if dialogue.blank else options.hosts
    blank = options.blank or dialogue.blank
    settings = (options.start, options.lexicons, None, hosts, options.ssh_config, options.language)
    with Conversation(blank, None, *settings) as conversation:
        machine = conversation.machine
        place = _Place(Path(machine.folder), machine.me()) if machine else _Place(options.folder, _me())
        turns = Turns(conversation, [path.parent, options.folder])
        for turn in dialogue.turns:
            said = _filled_in(turn.said.text, place)
            reply = turns.take(said)
            yield turn, reply.answer if reply else Answer(said, "ok", say("verdict.ok")), place


def _filled_in(text: str, place: _Place) -> str:
    """$ROOT and $ME let one dialogue hold on anyone's machine. A quoted $ is left alone."""

    def value(found: re.Match[str]) -> str:
        return {"$ROOT": str(place.folder), "$ME": place.me}.get(found[0], found[0])

    return re.sub(r"«[^»]*»|\$(ROOT|ME)\b", value, text)


def _me() -> str:
    try:
        return pwd.getpwuid(os.geteuid()).pw_name
    except KeyError:
        return str(os.geteuid())


def _holds(check: Line, answer: Answer, place: _Place) -> bool:
    wanted = _filled_in(check.text, place)
    if check.label == "S":
        return expected.fits(wanted, answer, place.folder)
    if check.label == "RETTET":
        return wanted.casefold().split() in [made.casefold().split() for made in _found(check, answer)]
    return any(wanted.casefold() in suggestion.casefold() for suggestion in _found(check, answer))


def _found(check: Line, answer: Answer) -> list[str]:
    """What the answer has in the place of a RETTET: or FORSLAG: line."""
    if check.label == "RETTET":
        return [safe(f"{made['typed']} {made['read']}") for made in answer.corrections]
    return [safe(suggestion) for suggestion in answer.suggestions]


def _difference(path: Path, turn: Turn, failed: list[Line], answer: Answer, place: _Place) -> list[str]:
    lines = [] if turn.has_answer else [say("dialogue.new_answer", answer=expected.written(answer, place.folder))]
    for check in failed:
        if check.label == "S":
            lines += _compared(check.text, expected.written(answer, place.folder, check.text))
            lines += expected.differences(_filled_in(check.text, place), answer, place.folder)
        else:
            found = " | ".join(_found(check, answer)) or say("dialogue.none")
            lines += _compared(f"{check.label}: {check.text}", f"{check.label}: {found}")
    if answer.kind in ("rejected", "choice"):
        lines += answer.text.split("\n")
    elif answer.understood:
        lines.append(say("dialogue.understood", sentence=answer.understood))
    return [f"{path}:{turn.said.number}: {turn.said.text}", *(f"  {line}" for line in lines)]


def _compared(wanted: str, got: str) -> list[str]:
    return [say("dialogue.wanted", answer=wanted), say("dialogue.got", answer=got)]


def _shortened(line: str) -> str:
    hidden = len(line) - _LONGEST_LINE
    return safe(line if hidden <= 0 else say("dialogue.cut", shown=line[:_LONGEST_LINE], hidden=hidden))


def _mend(file: DialogueFile, turn: Turn, failed: list[Line], answer: Answer, place: _Place) -> None:
    """Note the lines that would make the turn pass. Only --update saves them."""
    if not turn.has_answer:
        file.add_answer(turn.said, expected.written(answer, place.folder))
    for check in failed:
        if check.label == "S":
            file.replace(check, expected.written(answer, place.folder, check.text))
        else:
            file.replace(check, next(iter(_found(check, answer)), None))
