"""Conditions put together: negation, og and eller, noun phrases, joins, comparisons, and what is taught."""

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from random_conditions import ORDERS, Condition, Simple, has_type, lines_of, type_of
from random_tree import Thing

Test = Callable[[Thing], bool | None]

NOUNS = {
    "fil": ("fil", "filen", "filer", "filene"),
    "mappe": ("mappe", "mappen", "mapper", "mappene"),
    "lenke": ("lenke", "lenken", "lenker", "lenkene"),
    "bruker": ("bruker", "brukeren", "brukere", "brukerne"),
    "gruppe": ("gruppe", "gruppen", "grupper", "gruppene"),
}
ONE, THE_ONE, MANY, THE_MANY = range(4)
COMPARATIVES = {
    "større": (lambda x: x.size, operator.gt),
    "mindre": (lambda x: x.size, operator.lt),
    "nyere": (lambda x: x.changed, operator.gt),
    "eldre": (lambda x: x.changed, operator.lt),
}
SUPERLATIVES = {
    "største": lambda x: x.size,
    "minste": lambda x: -x.size,
    "nyeste": lambda x: x.changed,
    "eldste": lambda x: -x.changed,
}
ALIKE = {"størrelse": lambda x: x.size, "eier": lambda x: x.owner, "navn": lambda x: x.name, "type": type_of}


class Clause(NamedTuple):
    """As it reads after «Hvilke filer», and after «som»."""

    main: str
    relative: str
    test: Test


class Phrase(NamedTuple):
    words: str
    things: list[Thing]


def inflected(words: str, form: int) -> str:
    return re.sub(r"\{([^|}]*)\|([^}]*)\}", r"\2" if form >= MANY else r"\1", words)


def leaders(things: list[Thing], count: int, measure: Callable[[Thing], float | None]) -> list[Thing]:
    """Those that fewer than `count` others are ahead of."""
    values = [value for value in map(measure, things) if value is not None]
    return [x for x in things if measure(x) is not None and sum(value > measure(x) for value in values) < count]


def kleene(decisive: bool, tests: list[Test]) -> Test:
    def test(thing: Thing) -> bool | None:
        found = [each(thing) for each in tests]
        return decisive if decisive in found else None if None in found else not decisive

    return test


class Phrases(Simple):
    def literal(self, condition: Condition) -> Clause:
        verb, words, test, deniable = condition
        if deniable and self.chance.random() < 0.25:
            denied = lambda x: None if test(x) is None else not test(x)  # noqa: E731
            return Clause(f"{verb} ikke {words}", f"ikke {verb} {words}", denied)
        return Clause(f"{verb} {words}", f"{verb} {words}", test)

    def clause(self, kind: str, depth: int, most: int = 2) -> Clause:
        """Only the last part may end in a clause of its own, so that it is clear what belongs to what."""
        parts = [self.literal(self.condition(kind)) for _ in range(min(most, self.pick([1, 1, 2, 2, 3])))]
        if depth and self.chance.random() < 0.5:
            parts[1:] = []
            parts[self.pick([0, 0, 1]) :] = [self.literal(self.join(kind, depth - 1))]
        word, other = self.chance.sample(["og", "eller"], 2)
        if len(parts) == 3 and self.chance.random() < 0.6:
            main, relative, test = self._joined(other, parts[:2])
            parts[:2] = [Clause(f"({main})", f"({relative})", test)]
        return self._joined(word, parts)

    def _joined(self, word: str, parts: list[Clause]) -> Clause:
        mains, relatives, tests = zip(*parts, strict=True)
        return Clause(f" {word} ".join(mains), f" {word} ".join(relatives), kleene(word == "eller", list(tests)))

    def phrase(self, kind: str, form: int, depth: int, narrowed: float = 0.6, placed: bool = True) -> Phrase:
        """«txt-filer i mappen brev som er tomme»"""
        words, things = NOUNS[kind][form], self.world.all(kind)
        if placed and kind in ("fil", "mappe", "lenke") and self.chance.random() < 0.3:
            folder = self.pick([self.world.elsewhere, *self.world.all("mappe")])
            directly = self.chance.random() < 0.25
            things = [x for x in folder.below if x.kind == kind and (x.above[0] is folder or not directly)]
            words += f" {'direkte ' * directly}i {self.named(folder)}"
        elif kind == "fil" and self.chance.random() < 0.2:
            ending = self.pick(["txt", "py", "pdf"])
            words, things = f"{ending}-{words}", [x for x in things if has_type(x, ending)]
        elif self.chance.random() < narrowed:
            clause = self.clause(kind, depth)
            words, things = f"{words} som {inflected(clause.relative, form)}", list(filter(clause.test, things))
        return Phrase(words, things)

    def join(self, kind: str, depth: int) -> Condition:
        entries = [self.within, self.owned, self.compared, self.alike]
        makers = {"fil": entries, "mappe": [*entries, *[self.holding] * 3], "lenke": [self.within, self.owned]}
        return self.pick(makers.get(kind, [self.holding]))(kind, depth)

    def quantifier(self, kind: str) -> tuple[str, int, Callable[[int], bool]]:
        count = self.pick([2, 2, 3, 5])
        return self.pick([
            ("en", ONE, lambda found: found >= 1),
            ("noen", MANY, lambda found: found >= 1),
            ("ingen", MANY, lambda found: found == 0),
            (f"minst {count}", MANY, lambda found: found >= count),
            (f"høyst {count}", MANY, lambda found: found <= count),
            (f"flere enn {count}", MANY, lambda found: found > count),
            (f"nøyaktig {count}", MANY, lambda found: found == count),
        ])  # fmt: skip

    def had_by(self, holder: Thing, kind: str) -> list[Thing]:
        if holder.kind == "mappe":
            return [x for x in holder.below if x.kind == kind]
        return [x for x in self.world.all(kind) if holder in (x.owner, x.group)]

    def holding(self, kind: str, depth: int) -> Condition:
        had = self.pick(["fil", "fil", "fil", "mappe", "lenke"])
        inner = self.clause(had, depth)
        if self.chance.random() < 0.12:

            def only(holder: Thing) -> bool:
                found = [inner.test(x) for x in self.had_by(holder, had)]
                return True in found and False not in found

            return Condition("har", f"bare {NOUNS[had][MANY]} som {inflected(inner.relative, MANY)}", only, False)
        words, form, enough = self.quantifier(had)
        words = f"{words} {NOUNS[had][form]} som {inflected(inner.relative, form)}"
        return Condition(
            "har", words, lambda x: enough(sum(bool(inner.test(y)) for y in self.had_by(x, had))), form == ONE
        )

    def within(self, kind: str, depth: int) -> Condition:
        inner = self.clause("mappe", depth)
        folders = set(filter(inner.test, self.world.all("mappe")))
        one, many = inflected(inner.relative, ONE), inflected(inner.relative, MANY)
        return self.pick([
            Condition("er", f"i en mappe som {one}", lambda x: not folders.isdisjoint(x.above)),
            Condition("er", f"direkte i en mappe som {one}", lambda x: x.above[0] in folders),
            Condition("er", f"i minst 2 mapper som {many}", lambda x: len(folders.intersection(x.above)) >= 2, False),
        ])  # fmt: skip

    def owned(self, kind: str, depth: int) -> Condition:
        inner = self.clause("bruker", depth)
        return Condition("har", f"en eier som {inflected(inner.relative, ONE)}", lambda x: inner.test(x.owner))

    def compared(self, kind: str, depth: int) -> Condition:
        word, (measure, holds) = self.pick(list(COMPARATIVES.items()))
        other = self.pick(self.world.all(self.pick(["fil", kind])))
        words, others = self.named(other), [other]
        if self.chance.random() < 0.4 and (several := self.phrase(kind, MANY, depth)).things:
            words, others = f"alle {several.words}", several.things
        elif self.chance.random() < 0.3:
            best, rank = self.pick(list(SUPERLATIVES.items()))
            words, others = f"den {best} filen", leaders(self.world.all("fil"), 1, rank)
        return Condition(
            "er", f"{word} enn {words}", lambda x: all(holds(measure(x), measure(y)) for y in others), False
        )

    def alike(self, kind: str, depth: int) -> Condition:
        other = self.pick(self.world.all(kind))
        named = self.named(other)
        if kind == "fil" and other.text is not None and self.chance.random() < 0.2:
            more = lambda x: None if x.text is None else lines_of(x) > lines_of(other)  # noqa: E731
            return Condition("har", f"flere linjer enn {named}", more, False)
        if kind == "mappe" and self.chance.random() < 0.4:
            least = len(self.had_by(other, "fil"))
            return Condition("har", f"flere filer enn {named}", lambda x: len(self.had_by(x, "fil")) > least, False)
        word, value = self.pick([(word, value) for word, value in ALIKE.items() if word != "type" or type_of(other)])
        same = (lambda x: has_type(x, type_of(other))) if word == "type" else lambda x: value(x) == value(other)
        return Condition("har", f"samme {word} som {named}", lambda x: x is not other and same(x), False)

    def lessons(self) -> list[str]:
        """Statements to teach. From now on the conditions use their words."""
        return [*self._property("fil", "viktig", "viktige"), *self._property("mappe", "rotete", "rotete"),
                *self._property("bruker", "flink", "flinke"), *self._priorities()]  # fmt: skip

    def _property(self, kind: str, one: str, many: str) -> list[str]:
        rule = self.literal(self.condition(kind, with_text=False))
        if kind == "mappe" and self.chance.random() < 0.5:
            rule = self.literal(self.holding(kind, 0))
        told = self.chance.sample(self.world.owners if kind == "bruker" else self.world.all(kind), 1)
        self.taught[kind].append(lambda: Condition("er", f"{{{one}|{many}}}", lambda x: x in told or rule.test(x)))
        statements = [f"Alle {NOUNS[kind][MANY]} som {inflected(rule.relative, MANY)}, er {many}."]
        return statements + [f"{self.named(thing)} er {one}." for thing in told]

    def _priorities(self) -> list[str]:
        statements = ["Filer kan ha prioritet.", "Alle filer med type py har prioritet 4."]
        for file in (x for x in self.world.start.below + self.world.elsewhere.below if x.kind == "fil"):
            if has_type(file, "py"):
                file.taught["prioritet"] = 4
            elif self.chance.random() < 0.2:
                file.taught["prioritet"] = self.chance.randint(1, 6)
                statements.append(f"{self.named(file)} har prioritet {file.taught['prioritet']}.")
        self.taught["fil"].append(self._priority)
        return statements

    def _priority(self) -> Condition:
        (order, holds), limit = self.pick([*ORDERS.items(), ("lik", operator.eq)]), self.chance.randint(2, 5)
        test = lambda x: "prioritet" in x.taught and holds(x.taught["prioritet"], limit)  # noqa: E731
        return Condition("har", f"prioritet {order} {limit}".replace("lik ", ""), test)
