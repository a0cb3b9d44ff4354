"""Sharing a large walk among worker processes.

Python's threads cannot run at once, and a fork would copy Prolog, so the workers are plain subprocesses.
A worker gets some folders and a few milliseconds, and returns what it collected and the folders it did not
reach. Those are dealt out again, which keeps all workers busy whatever shape the tree has.
"""

from __future__ import annotations

import contextlib
import os
import sys
import time
from typing import Any

from softran import lang
from softran.machine import system
from softran.machine.tree.processes import python_running
from softran.machine.tree.walk import Task, Walk

PROVES_LARGE = 0.03  # seconds of walking alone before workers are worth starting
SHORT_TURN = 0.002  # while some worker waits for folders
LONG_TURN = 0.015
LAST_WORDS = 0.05  # how long a worker may go on after the answer is known
MOST_WORKERS = 8


class Worker:
    """One subprocess, as the main process sees it. It speaks only when spoken to, after a first greeting."""

    def __init__(self) -> None:
        import subprocess

        # In a session of its own, Ctrl-C reaches only the main process. It ends when its input does.
        self.process = subprocess.Popen(
            python_running("softran.machine.tree.worker"),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd="/",
            start_new_session=True,
        )
        assert self.process.stdin and self.process.stdout
        self._input, self._output = self.process.stdin, self.process.stdout
        self.ready = False
        self.walk: Walk | None = None  # the one that it has been told about
        self.folders: list[Task] = []  # those it is working on

    def fileno(self) -> int:
        return self._output.fileno()

    def send(self, walk: Walk, folders: list[Task], seconds: float) -> None:
        import pickle

        question, selections = walk.question, [branch.selection for branch in walk.plan.branches]
        walked = [selections.index(branch.selection) for branch in walk.branches.values()]
        request = (question.folder, question.now, question.joins, question.manners, selections, walk.plan.output)
        job = (request, type(walk), walked, walk.route, bool(walk.notes))
        self.folders = folders
        with contextlib.suppress(BrokenPipeError):  # its death is noticed when the reply is due
            pickle.dump((None if self.walk is walk else job, folders, seconds, lang.current().code), self._input)
            self._input.flush()
        self.walk = walk

    def receive(self) -> Any:
        """The next message, or None if the worker has died."""
        import pickle

        try:
            return pickle.load(self._output)
        except (EOFError, pickle.UnpicklingError):
            return None

    def stop(self) -> None:
        """With the process that it may have started to parse documents."""
        import signal

        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self._output.close()
        with contextlib.suppress(BrokenPipeError):
            self._input.close()


class Workers:
    """The workers of one Machine. If they cannot start, or die, the walk goes on without them."""

    def __init__(self) -> None:
        self._workers: list[Worker] = []
        self._failed = False

    def run(self, walk: Walk, waiting: list[Task]) -> None:
        walk.advance(waiting, SHORT_TURN if self._workers else PROVES_LARGE)
        if not waiting or walk.plan.collector.done:
            return
        self._start()
        while (waiting or self._busy()) and not walk.plan.collector.done:
            self._deal(walk, waiting)
            if not self._busy():  # they are still starting
                walk.advance(waiting, SHORT_TURN)
            for worker in self._speaking(None if self._busy() else 0):
                self._listen(worker, walk, waiting)
        self._call_off()

    def close(self) -> None:
        while self._workers:
            self._workers[-1].stop()
            self._workers.pop()

    def _start(self) -> None:
        wanted = min(system.usable_processors(), MOST_WORKERS)
        try:
            while wanted > 1 and len(self._workers) < wanted and sys.executable and not self._failed:
                self._workers.append(Worker())
        except OSError:
            self._failed = True

    def _busy(self) -> list[Worker]:
        return [worker for worker in self._workers if worker.folders]

    def _speaking(self, timeout: float | None) -> list[Worker]:
        import select

        expected = {worker.fileno(): worker for worker in self._workers if worker.folders or not worker.ready}
        poll = select.poll()
        for descriptor in expected:
            poll.register(descriptor, select.POLLIN)
        return [expected[descriptor] for descriptor, _ in poll.poll(None if timeout is None else timeout * 1000)]

    def _deal(self, walk: Walk, waiting: list[Task]) -> None:
        """Each idle worker gets a share, and some is kept back for the next one that finishes."""
        for worker in self._workers:
            if waiting and worker.ready and not worker.folders:
                share = min(-(-len(waiting) // len(self._workers)), 500)
                folders, waiting[-share:] = waiting[-share:], []
                worker.send(walk, folders, LONG_TURN if len(waiting) >= len(self._workers) else SHORT_TURN)

    def _listen(self, worker: Worker, walk: Walk, waiting: list[Task]) -> None:
        message = worker.receive()
        if message is None or (not worker.ready and message != sys.getfilesystemencoding()):
            waiting += worker.folders
            self._dismiss(worker)
            self._failed = self._failed or not worker.ready
        elif not worker.ready:
            worker.ready = True
        else:
            collected, unreached, warnings = message
            worker.folders = []
            waiting += unreached
            self._deal(walk, waiting)  # first, so that it works while its results are merged
            walk.merge(collected)
            for warning in warnings:
                walk.question.warn(warning)

    def _call_off(self) -> None:
        """After an early answer, nobody may be left with a reply that the next walk would take for its own."""
        deadline = time.monotonic() + LAST_WORDS
        while self._busy() and (left := deadline - time.monotonic()) > 0:
            for worker in self._speaking(left):
                if worker.receive() is None or not worker.ready:
                    self._dismiss(worker)
                worker.folders = []
        for worker in self._busy():
            self._dismiss(worker)
        for worker in self._workers:
            worker.walk = None

    def _dismiss(self, worker: Worker) -> None:
        worker.stop()
        self._workers.remove(worker)
