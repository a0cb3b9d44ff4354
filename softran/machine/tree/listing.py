"""Reading the names in a folder. Only regular files, folders and links become rows, so a FIFO is never opened."""

from __future__ import annotations

import os
from collections.abc import Generator
from itertools import islice

BATCH = 1000  # entries held at once, however large the folder is

Batch = dict[str, str]  # for each table that has any: the names, with slashes between


def batches(descriptor: int) -> Generator[Batch]:
    with os.scandir(descriptor) as entries:
        while batch := list(islice(entries, BATCH)):
            yield {table: "/".join(names) for table, names in _by_table(batch).items() if names}


def entries_in(batch: Batch) -> int:
    return sum(names.count("/") + 1 for names in batch.values())


def _by_table(batch: list[os.DirEntry[str]]) -> dict[str, list[str]]:
    """Most batches have only files, or files and folders, and then the other kinds are not looked for."""
    found = {"fil": [entry.name for entry in batch if entry.is_file(follow_symlinks=False)]}
    if len(found["fil"]) < len(batch):
        found["mappe"] = [entry.name for entry in batch if entry.is_dir(follow_symlinks=False)]
        if len(found["fil"]) + len(found["mappe"]) < len(batch):
            found["lenke"] = [entry.name for entry in batch if entry.is_symlink()]
            if sum(map(len, found.values())) < len(batch):
                ordinary = {name for names in found.values() for name in names}
                found["spesialfil"] = [entry.name for entry in batch if entry.name not in ordinary]
    return found
