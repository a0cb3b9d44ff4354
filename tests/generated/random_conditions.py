"""Conditions in Norwegian, each with a naive test of what it means.

A test gives None for a file that is asked about its text and has none: that file fits neither it nor its negation.
"""

import fnmatch
import operator
import os
import time
from collections.abc import Callable
from datetime import date, timedelta
from random import Random
from typing import NamedTuple

from random_tree import DAY, Thing, World

MONTHS = "januar februar mars april mai juni juli august september oktober november desember".split()  # noqa: SIM905
WEEKDAYS = "mandag tirsdag onsdag torsdag fredag lørdag søndag".split()  # noqa: SIM905
SIZES = {"1 kB": 1000, "1 KiB": 1024, "2,5 kB": 2500, "500 byte": 500, "1 MB": 10**6, "1 MiB": 2**20, "20 byte": 20}
SPANS = {"2 dager": 2, "en uke": 7, "tre dager": 3, "30 dager": 30, "ett år": 365, "6 timer": 0.25}
ORDERS = {"over": operator.gt, "under": operator.lt, "minst": operator.ge, "høyst": operator.le}
PATTERNS = ["test_*", "*.?y", "r*", "*a*.txt", "*.PDF"]


class Condition(NamedTuple):
    """«er større enn 1 kB». `{one|many}` in the words stands for a singular and a plural."""

    verb: str
    words: str
    test: Callable[[Thing], bool | None]
    deniable: bool = True


def has_type(thing: Thing, *types: str) -> bool:
    return thing.name.lower().endswith(tuple(f".{each}" for each in types))


def type_of(thing: Thing) -> str | None:
    return os.path.splitext(thing.name)[1][1:].lower() or None


def lines_of(thing: Thing) -> int | None:
    return None if thing.text is None else len(thing.text.splitlines())


def age_of(thing: Thing) -> float:
    return (time.time() - thing.changed) / DAY


def may(user: Thing, thing: Thing, bit: int) -> bool:
    if user.number == 0:
        return bit != 1 or thing.kind == "mappe" or bool(thing.mode & 0o111)
    return bool(thing.mode & bit << (6 if thing.owner is user else 3 if thing.group in user.groups else 0))


class Simple:
    """The conditions that speak of no other things than named ones."""

    def __init__(self, world: World, chance: Random) -> None:
        self.world = world
        self.chance = chance
        self.pick = chance.choice
        self.taught: dict[str, list[Callable[[], Condition]]] = {"fil": [], "mappe": [], "bruker": []}

    def condition(self, kind: str, with_text: bool = True) -> Condition:
        entries = [self.name, self.age, self.day, self.owner, self.place, self.hidden]
        sized = [*entries, self.size, self.size, self.rights, self.empty]
        makers = {
            "fil": [*sized, self.type, self.type, self.sort, *[self.text] * with_text],
            "mappe": sized,
            "lenke": [*entries, self.broken],
            "bruker": [self.uid, self.shell, self.membership],
            "gruppe": [self.gid, self.members],
        }
        return self.pick(makers[kind] + self.taught.get(kind, []))()

    def named(self, thing: Thing) -> str:
        path = thing.key.removeprefix(self.world.start.key + "/")
        word = {"fil": "filen", "mappe": "mappen", "lenke": "lenken", "bruker": "brukeren", "gruppe": "gruppen"}
        plain = path.replace("/", "").replace(".", "").isalnum() and self.chance.random() < 0.7
        return f"{word[thing.kind]} {path if plain else f'«{path}»'}"

    def name(self) -> Condition:
        name, pattern = self.pick(self.world.start.below).name, self.pick(PATTERNS)
        part = self.pick(["rap", "a", "T", "ø", "t_", ".p"])
        lower = part.lower()
        return self.pick([
            Condition("har", f"navn «{name}»", lambda x: x.name == name),
            Condition("har", f"navn {pattern}", lambda x: fnmatch.fnmatchcase(x.name, pattern)),
            Condition("har", f"«{part}» i navnet", lambda x: lower in x.name.lower()),
            Condition("har", f"«{part}» først i navnet", lambda x: x.name.lower().startswith(lower)),
            Condition("har", f"«{part}» sist i navnet", lambda x: x.name.lower().endswith(lower)),
        ])  # fmt: skip

    def type(self) -> Condition:
        types = self.chance.sample(["txt", "py", "pdf", "jpg", "c", "tar.gz", "gz", "bak"], self.pick([1, 1, 2, 3]))
        listed = " eller ".join(filter(None, [", ".join(types[:-1]), types[-1]]))
        return Condition("har", f"type {listed}", lambda x: has_type(x, *types))

    def sort(self) -> Condition:
        """The rules of the machine's own script."""
        return self.pick([
            Condition("er", "{et bilde|bilder}", lambda x: has_type(x, "jpg", "png")),
            Condition("er", "{en loggfil|loggfiler}", lambda x: has_type(x, "log")),
            Condition("er", "{stor|store}", lambda x: x.size > 10**8),
            Condition("er", "{liten|små}", lambda x: x.size < 10**5),
            Condition("er", "{ny|nye}", lambda x: age_of(x) < 7),
            Condition("er", "{gammel|gamle}", lambda x: age_of(x) > 366),
        ])  # fmt: skip

    def size(self) -> Condition:
        (words, size), (order, holds) = self.pick(list(SIZES.items())), self.pick(list(ORDERS.items()))
        slack = 50 if "," in words else 0  # a size with a decimal is every size that is printed so
        return self.pick([
            Condition("er", f"større enn {words}", lambda x: x.size > size),
            Condition("er", f"mindre enn {words}", lambda x: x.size < size),
            Condition("har", f"størrelse {order} {words}", lambda x: holds(x.size, size)),
            Condition("har", f"størrelse {words}", lambda x: size - slack <= x.size <= size + max(slack - 1, 0)),
            Condition("har", "størrelse mellom 1 og 100 kB", lambda x: 1000 <= x.size <= 100_000),
        ])  # fmt: skip

    def age(self) -> Condition:
        (words, days), whole = self.pick(list(SPANS.items())), self.pick([2, 3, 7])
        return self.pick([
            Condition("er", f"eldre enn {words}", lambda x: age_of(x) > days),
            Condition("er", f"nyere enn {words}", lambda x: age_of(x) < days),
            Condition("er", f"endret for mer enn {words} siden", lambda x: age_of(x) > days),
            Condition("er", f"endret de siste {whole} dagene", lambda x: age_of(x) < whole),
            Condition("er", f"{whole} dager {{gammel|gamle}}", lambda x: int(age_of(x)) == whole),
        ])  # fmt: skip

    def day(self) -> Condition:
        today = date.today()
        then, recent = (today - timedelta(self.pick(backs)) for backs in ([2, 7, 21, 46, 200], range(1, 7)))
        written = f"{then.day}. {MONTHS[then.month - 1]} {then.year}"
        words, holds = self.pick([
            ("i dag", lambda day: day == today),
            ("i går", lambda day: day == today - timedelta(1)),
            (f"på {WEEKDAYS[recent.weekday()]}", lambda day: day == recent),
            (f"før {written}", lambda day: day < then),
            (f"etter {written}", lambda day: day > then),
            (f"i {MONTHS[then.month - 1]}", lambda day: (day.year, day.month) == (then.year, then.month)),
            (f"i {then.year}", lambda day: day.year == then.year),
        ])  # fmt: skip
        return Condition("er", f"endret {words}", lambda x: holds(date.fromtimestamp(x.changed)))

    def owner(self) -> Condition:
        user, group = self.pick(self.world.owners), self.pick(self.world.start.below).group
        return self.pick([
            Condition("har", f"eier {user.name}", lambda x: x.owner is user),
            Condition("har", f"gruppe {group.name}", lambda x: x.group is group),
            Condition("er", "{min|mine}", lambda x: x.owner is self.world.me),
        ])  # fmt: skip

    def rights(self) -> Condition:
        word, bit = self.pick([("{lesbar|lesbare}", 4), ("{skrivbar|skrivbare}", 2), ("{kjørbar|kjørbare}", 1)])
        user, mode = self.pick(self.world.owners), self.pick([0o644, 0o755, 0o600])
        return self.pick([
            Condition("er", word, lambda x: may(self.world.me, x, bit)),
            Condition("er", f"{word} for alle", lambda x: bool(x.mode & bit)),
            Condition("er", f"{word} for eieren", lambda x: bool(x.mode & bit << 6)),
            Condition("er", f"{word} for {user.name}", lambda x: may(user, x, bit)),
            Condition("er", "{skrivebeskyttet|skrivebeskyttede}", lambda x: not x.mode & 0o222),
            Condition("har", f"rettigheter {mode:o}", lambda x: x.mode == mode),
        ])  # fmt: skip

    def place(self) -> Condition:
        folder, other = (self.pick(self.world.all("mappe")) for _ in range(2))
        one, two = self.named(folder), self.named(other)
        return self.pick([
            Condition("er", f"{self.pick(['i', 'under'])} {one}", lambda x: folder in x.above),
            Condition("er", f"direkte i {one}", lambda x: x.above[0] is folder),
            Condition("er", f"i {one} eller {two}", lambda x: folder in x.above or other in x.above),
        ])  # fmt: skip

    def hidden(self) -> Condition:
        return Condition("er", "{skjult|skjulte}", lambda x: x.name.startswith("."))

    def empty(self) -> Condition:
        return Condition("er", "{tom|tomme}", lambda x: not x.below if x.kind == "mappe" else x.size == 0)

    def broken(self) -> Condition:
        return Condition("er", "{brutt|brutte}", lambda x: not os.path.exists(x.key))

    def text(self) -> Condition:
        sought, count = self.pick(["TODO", "brød", "to tre"]), self.pick([2, 3, 4])
        words, holds, deniable = self.pick([
            (f"teksten «{sought}»", lambda x: sought in x.text, True),
            (f"minst {count} linjer", lambda x: lines_of(x) >= count, False),
            (f"færre enn {count} linjer", lambda x: lines_of(x) < count, False),
            (f"flere enn {count} ord", lambda x: len(x.text.split()) > count, False),
        ])  # fmt: skip
        return Condition("har", words, lambda x: None if x.text is None else holds(x), deniable)

    def uid(self, word: str = "uid") -> Condition:
        (order, holds), number = self.pick(list(ORDERS.items())), self.pick([1, 5, 100, 1000])
        return Condition("har", f"{word} {order} {number}", lambda x: holds(x.number, number))

    def gid(self) -> Condition:
        return self.uid("gid")

    def shell(self) -> Condition:
        shell = self.pick(self.world.owners).shell
        return Condition("har", f"skall {shell}", lambda x: x.shell == shell)

    def membership(self) -> Condition:
        group = self.pick(self.pick(self.world.owners).groups)
        return self.pick([
            Condition("er", f"i gruppen {group.name}", lambda x: group in x.groups),
            Condition("er", "i minst 2 grupper", lambda x: len(x.groups) >= 2, False),
        ])  # fmt: skip

    def members(self) -> Condition:
        least = self.pick([1, 2])
        words = "medlemmer" if least == 1 else "minst 2 medlemmer"
        return Condition("har", words, lambda x: sum(x in u.groups for u in self.world.users) >= least, least == 1)
