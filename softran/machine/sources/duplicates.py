"""duplisert: a file has the same contents as another in the place that is searched."""

from __future__ import annotations

from functools import partial
from typing import Any

from softran.lang import message
from softran.machine.question import Question
from softran.machine.table import BYTES, CONTENT, STAT, Attribute, Property, Scan, Term, Untold
from softran.machine.tree.entries import Entry, Place
from softran.machine.tree.route import conjuncts

ASKED = ("is", "duplisert")


def _unsettled(file: Entry, place: Place) -> bool:
    """One file cannot tell. Only a selection says among which others it is to be sought."""
    place.question.warn(message("sources.duplicates_where"))
    raise Untold


# The size again, without the remark on room that goes with one that is shown.
LENGTH: Attribute[Entry, Place] = Attribute(
    "bytelengde", BYTES, STAT, lambda file, _: file.stat(follow_symlinks=False).st_size
)
DUPLICATED: Property[Entry, Place] = Property("duplisert", CONTENT, _unsettled)


def settled(selection: Term, question: Question, scan: Scan) -> Term:
    """The selection with the duplicates named. A named file is compared with those in the start folder too."""
    _, table, scope, condition = selection
    if repr(ASKED) not in repr(condition):
        return selection
    from softran.machine.sources.readers.twins import duplicates

    def sizes(place: Term, wanted: Term = "true") -> list[list[Any]]:
        return scan([("select", "fil", place, wanted)], ("rows", [LENGTH.name]))

    if table != "fil":
        rows = sizes(("under", scope[1]) if table == "mappe" and scope != "all" else "all")
    else:
        rows = sizes(scope)
        if scope[0] == "keys":
            rows = rows + sizes("all", ("cmp", "størrelse", "in", [size for _, size in rows]))
    found = sorted(duplicates(((path, size) for path, size in rows), partial(question.missed, "fil")))
    if table == "fil" and scope[0] != "keys" and ASKED in conjuncts(condition):  # no second walk is needed
        return ("select", table, ("keys", found), _replaced(condition, "true"))
    return ("select", table, scope, _replaced(condition, ("key", found)))


def _replaced(term: Term, keys: Term) -> Term:
    if term == ASKED:
        return keys
    return type(term)(_replaced(part, keys) for part in term) if isinstance(term, tuple | list) else term
