"""A file's size is its length. What it takes on the disk may be far less, and then the answer says so."""

from __future__ import annotations

import os
from typing import Any

from softran.lang import message
from softran.machine.query.comparisons import comparison
from softran.machine.table import Test
from softran.machine.tree.entries import Entry, Names, Place

BLOCK = 512  # the unit of st_blocks
MUCH = 1_000_000  # bytes that the sizes in one answer may overstate without a word


class _Overstated:
    amount = 0


def size(file: Entry, place: Place) -> int:
    status = file.stat(follow_symlinks=False)
    if status.st_size > status.st_blocks * BLOCK or status.st_nlink > 1:
        _mind_the_room([status], place)
    return status.st_size


def sizes(files: Names, place: Place) -> list[int]:
    _mind_the_room(statuses := files.statuses(), place)
    return [status.st_size for status in statuses]


def _mind_the_room(statuses: list[os.stat_result], place: Place) -> None:
    overstated = place.question.once(_Overstated)
    if overstated.amount >= MUCH:
        return
    for status in statuses:
        if status.st_size > status.st_blocks * BLOCK or status.st_nlink > 1:
            share = status.st_blocks * BLOCK // (status.st_nlink or 1)
            overstated.amount += status.st_size - share if status.st_size >= 1.5 * share else 0
    if overstated.amount >= MUCH:
        place.question.warn(message("sources.less_room"))


def compare_size(operator: str, given: Any) -> Test:
    """A size that only decides whether a file is wanted is no part of the answer, and needs no remark."""
    holds = comparison(operator, given, numeric=True)
    return lambda file, place: holds(file.stat(follow_symlinks=False).st_size)


def room(file: Entry, place: Place) -> int:
    """The blocks that the file has, whichever of its names it is asked by."""
    status = file.stat(follow_symlinks=False)
    if status.st_nlink > 1:
        place.question.warn(message("sources.hard_links"))
    return status.st_blocks * BLOCK


def folders_room(folder: Entry, place: Place) -> int:
    from softran.machine.sources.readers.room import Room

    return place.question.once(Room, place.question).of(place.prefix + folder.name)
