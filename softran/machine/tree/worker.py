"""The program of a worker process: it compiles the same request as the main process, and walks in turns."""

from __future__ import annotations

import pickle
import sys
from typing import Any

from softran.lang import Message, speaking
from softran.machine.query.joins import Joins
from softran.machine.query.plan import Plan
from softran.machine.query.scanner import Scanner
from softran.machine.question import Gap, Question
from softran.machine.tree.walk import Walk


def serve() -> None:
    warnings: list[Gap | Message] = []
    _reply(sys.getfilesystemencoding())  # names must be read as the main process reads them
    while True:
        try:
            job, folders, seconds, language = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        with speaking(language):
            if job:
                walk = _walk(job, warnings)
            walk.advance(folders, seconds)
        _reply((walk.plan.collector.take(), folders, warnings, walk.question.seen))
        warnings.clear()
        walk.question.seen = 0


def _walk(job: Any, warnings: list[Gap | Message]) -> Walk:
    folder, now, joins, selections, output, route = job
    question = Question(folder, warnings.append)
    question.now, question.joins = now, joins
    plan = Plan(selections, output, Joins(question, Scanner(question).scan))
    return Walk(plan, plan.branches, route)


def _reply(message: Any) -> None:
    pickle.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()
