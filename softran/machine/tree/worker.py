"""The program of a worker process: it compiles the same request as the main process, and walks in turns."""

from __future__ import annotations

import pickle
import sys
from typing import Any

from softran.lang import Message, speaking
from softran.machine.query.joins import Joins
from softran.machine.query.plan import Plan
from softran.machine.query.scanner import Scanner
from softran.machine.question import Gap, Lasting, Question
from softran.machine.tree.walk import Walk


def serve() -> None:
    warnings: list[Gap | Message] = []
    lasting = Lasting()
    _reply(sys.getfilesystemencoding())  # names must be read as the main process reads them
    while True:
        try:
            job, folders, seconds, language = pickle.load(sys.stdin.buffer)
        except EOFError:
            lasting.close()
            return
        with speaking(language):
            if job:
                walk = _walk(job, warnings, lasting)
            walk.advance(folders, seconds)
        _reply((walk.take(), folders, warnings))
        warnings.clear()


def _walk(job: Any, warnings: list[Gap | Message], lasting: Lasting) -> Walk:
    (folder, now, joins, manners, selections, output), kind, walked, route, remembers = job
    question = Question(folder, warnings.append, lasting=lasting)
    question.now, question.joins = now, joins
    question.walk_in(manners)
    plan = Plan(selections, output, Joins(question, Scanner(question).scan))
    walk: Walk = kind(plan, [plan.branches[position] for position in walked], route)
    if remembers:
        walk.take_notes()
    return walk


def _reply(message: Any) -> None:
    pickle.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()
