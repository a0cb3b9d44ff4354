"""Asks generated questions about one random tree, and yields what is wrong with the answers."""

import os
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from random_exclusions import Exclusions
from random_groups import Groups
from random_joined import Joined
from random_questions import Question, Questions
from random_tree import World
from random_verbs import Verbs

from softran import Answer, Session, lang

KINDS = {"core": Questions, "verbs": Verbs, "exclusions": Exclusions, "joined": Joined, "groups": Groups}
STRAY_WORDS = ["ikke", "bare", "alle", "to", "store", "også", "eller", "mine", "direkte", "nye", "mapper", "uten"]
CHANGED = 0.2  # the share of questions that are asked again with one word dropped, added or misspelt
LETTERS = "abdefgiklmnoprstuvæøå"


class Fault(NamedTuple):
    kind: str  # wrong, refused, limit, command, understood or changed
    sentence: str
    detail: str


def faults(folder: Path, seed: int, questions: int, kinds: Sequence[str], english: bool = False) -> Iterator[Fault]:
    """The kinds of question take turns. With `english`, each is asked as softran says it in that language."""
    chance = Random(seed)
    world = World(folder.resolve(), chance)
    teacher, sources = Questions(world, chance), [KINDS[kind](world, chance) for kind in kinds]
    for source in sources:
        source.taught = teacher.taught
    with Session(folder=world.start.key) as session:
        for statement in teacher.lessons():
            if (answer := session.ask(statement)).kind != "ok":
                yield Fault("refused", statement, answer.text)
                return
        for turn in range(questions):
            question = sources[turn % len(sources)].question()
            changed = _one_word_changed(question.sentence, chance) if chance.random() < CHANGED else None
            if not english:
                yield from _checked(session, question, changed)
            elif session.ask(question.sentence).kind not in ("rejected", "choice"):
                yield from _checked(session, Question(_in_english(session), question.expected, question.rows), None)


def _in_english(session: Session) -> str:
    conversation = session._conversation
    with lang.speaking("en"):
        words = conversation._knowledge.current().ask("last_question")
        return lang.current().speaker(conversation._lexer).sentence(words)


def _checked(session: Session, question: Question, changed: str | None) -> Iterator[Fault]:
    sentence = question.sentence
    answer = session.ask(sentence)
    question = _without_the_ungrouped(question, answer)
    if answer.kind in ("rejected", "choice"):
        yield Fault("limit" if answer.reason == "limit" else "refused", sentence, answer.text)
    elif answer.kind == "unknown" and _may_be_unread(answer, question):
        return
    elif not _same(_content(answer), question.expected):
        yield Fault(
            "wrong", sentence, f"{_difference(_content(answer), question.expected)}; read as {answer.understood}"
        )
    elif question.rows and (rows := [(row[0], row[-1]) for row in answer.rows]) and not _same_rows(rows, question.rows):
        yield Fault("wrong", sentence, f"rows {rows}, not {question.rows}; read as {answer.understood}")
    elif question.rows and len(question.rows) > 1 and not answer.rows:
        yield Fault("wrong", sentence, f"no rows, not {question.rows}; read as {answer.understood}")
    else:
        yield from _echoes(session, answer)
        if changed and _is_hidden(other := session.ask(changed), answer):
            yield Fault("changed", changed, f"{other.text}; read as {other.understood}")


def _without_the_ungrouped(question: Question, answer: Answer) -> Question:
    """The files with no type may have a row, or be named in a warning. They may not just be gone."""
    if not (question.rows and None in question.rows and answer.warnings) or any(not row[0] for row in answer.rows):
        return question
    rows = {key: result for key, result in question.rows.items() if key is not None}
    return Question(question.sentence, set(rows.values()), rows)


def _same_rows(rows: list[tuple], expected: dict) -> bool:
    return len(rows) == len(expected) and {key or None: result for key, result in rows} == expected


def _difference(found: object, expected: object) -> str:
    if isinstance(found, set) and isinstance(expected, set) and len(found | expected) > 4:
        lacking, extra = (sorted(each, key=str) for each in (expected - found, found - expected))
        return f"lacks {len(lacking)} {lacking[:3]}, and has {len(extra)} too many {extra[:3]}"
    return f"{found}, not {expected}"


def _may_be_unread(answer: Answer, question: Question) -> bool:
    """The naive evaluator only leaves files without text out. If every candidate is one, softran does not know."""
    found_nothing = isinstance(question.expected, bool) or not any(question.expected)
    return found_nothing and any("ikke tekst" in warning or "not text" in warning for warning in answer.warnings)


def _is_hidden(other: Answer, answer: Answer) -> bool:
    """Whether a changed word gave another answer, or taught something, with nothing to show for it."""
    is_shown = other.understood != answer.understood or other.corrections
    return other.kind == "ok" or not (is_shown or _same(_content(other), _content(answer)))


def _echoes(session: Session, answer: Answer) -> Iterator[Fault]:
    """`understood` and `command` must both give the answer again."""
    again = session.ask(answer.understood or "")
    if not _same(_content(again), _content(answer)):
        yield Fault("understood", answer.input, f"{answer.understood} gives {again.text}; read as {again.understood}")
    if answer.command and not _same(printed := _printed(answer), _content(answer)):
        yield Fault("command", answer.input, f"{answer.command} prints {printed}, not {_content(answer)}")


def _content(answer: Answer) -> bool | set | str:
    known = {"yes": True, "no": False, "none": set(), "values": set(answer.values)}
    return known.get(answer.kind, answer.kind)


def _printed(answer: Answer) -> bool | set | str:
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    done = subprocess.run(["sh", "-c", answer.command or ""], env=environment, capture_output=True, text=True, cwd="/")
    lines = set(done.stdout.splitlines())
    if done.stderr:
        return done.stderr
    if answer.kind in ("yes", "no"):
        return {"JA\n": True, "NEI\n": False, "YES\n": True, "NO\n": False}.get(done.stdout, done.stdout)
    is_numeric = answer.values and not isinstance(answer.values[0], str)
    return {float(line) if line.replace(".", "", 1).isdigit() else line for line in lines} if is_numeric else lines


def _same(found: object, expected: object) -> bool:
    """An average need only be right to the first decimal."""
    if isinstance(found, set) and isinstance(expected, set) and len(found) == len(expected) == 1:
        (one,), (other,) = found, expected
        if not isinstance(one, str) and not isinstance(other, str):
            return abs(one - other) < 0.06
    return found == expected


def _one_word_changed(sentence: str, chance: Random) -> str:
    words = sentence.rstrip("?.").split()
    place = chance.randrange(len(words))
    word = words[place]
    cut = chance.randrange(len(word))
    misspelt = word[:cut] + chance.choice(["", word[cut] * 2, chance.choice(LETTERS)]) + word[cut + 1 :]
    if "/" in word:  # a misspelt path might name all of the machine
        misspelt = word
    words[place : place + 1] = chance.choice([[], [word, chance.choice(STRAY_WORDS)], [misspelt]])
    return " ".join(words) + "?"
