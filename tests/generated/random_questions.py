"""Whole questions, each with its right answer: JA, NEI, or the values."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from random_conditions import ORDERS, lines_of, type_of
from random_phrases import ALIKE, MANY, NOUNS, ONE, SUPERLATIVES, THE_MANY, THE_ONE, Phrases, inflected, leaders
from random_tree import Thing

KINDS = ["fil"] * 6 + ["mappe"] * 3 + ["lenke", "bruker", "gruppe"]
DEPTH = 2


class Question(NamedTuple):
    sentence: str
    expected: bool | set
    rows: dict | None = None  # for groups: each one's result. The key None is for the files that are in no group


def keys(things: Iterable[Thing]) -> set:
    return {thing.key for thing in things}


def priority(thing: Thing) -> int | None:
    return thing.taught.get("prioritet")


class Questions(Phrases):
    def question(self) -> Question:
        makers = [self.which] * 5 + [self.whether, self.existence, self.about_one, self.ranking, self.most]
        return self.pick([*makers, self.total, self.values, self.sharing, self.depth])()

    def which(self) -> Question:
        kind = self.pick(KINDS)
        subject, said = self.phrase(kind, MANY, 0, narrowed=0.2), self.clause(kind, DEPTH, most=3)
        words = f"{subject.words}{',' * (' som ' in subject.words)} {inflected(said.main, MANY)}"
        found = keys(filter(said.test, subject.things))
        return self.pick([Question(f"Hvilke {words}?", found)] * 2 + [Question(f"Hvor mange {words}?", {len(found)})])

    def depth(self) -> Question:
        """Depth is counted from the place that the question names."""
        kind, folder = self.pick(["fil", "mappe"]), self.pick([self.world.start] * 3 + self.world.all("mappe"))
        (order, holds), steps = self.pick(list(ORDERS.items())), self.pick([1, 2, 3])
        found = keys(x for x in folder.below if x.kind == kind and holds(x.above.index(folder) + 1, steps))
        place = "" if folder is self.world.start else f" i {self.named(folder)}"
        return Question(f"Hvilke {NOUNS[kind][MANY]}{place} har dybde {order} {steps}?", found)

    def whether(self) -> Question:
        kind = self.pick(KINDS)
        verb, words, test, _ = self.condition(kind)
        form = self.pick([MANY, THE_MANY])
        subject = self.phrase(kind, form, 0, narrowed=0.2)
        found = [test(thing) for thing in subject.things]
        quantifier, truth = self.pick([
            ("alle", False not in found),
            ("noen", True in found),
            ("ingen", True not in found),
            ("minst 3", found.count(True) >= 3),
            ("høyst 2", found.count(True) <= 2),
        ])  # fmt: skip
        who = f"{quantifier}{' av' * (form == THE_MANY and quantifier != 'alle')} {subject.words}"
        return Question(f"{verb.capitalize()} {who}{',' * (' som ' in who)} {inflected(words, MANY)}?", truth)

    def existence(self) -> Question:
        kind = self.pick(KINDS)
        words, form, enough = self.quantifier(kind)
        phrase = self.phrase(kind, form, DEPTH, narrowed=1)
        return Question(f"Er det {words} {phrase.words}?", enough(len(phrase.things)))

    def about_one(self) -> Question:
        kind = self.pick(KINDS)
        accounts = {"bruker": self.world.owners, "gruppe": self.pick(self.world.owners).groups}  # on every machine
        thing = self.pick(accounts.get(kind) or self.world.all(kind))
        verb, words, test, _ = self.pick([self.condition(kind), self.join(kind, 1)])
        return Question(f"{verb.capitalize()} {self.named(thing)} {inflected(words, ONE)}?", bool(test(thing)))

    def ranking(self) -> Question:
        kind, count = self.pick(["fil", "fil", "mappe"]), self.pick([1, 1, 2, 3, 5])
        word, measure = self.pick(list(SUPERLATIVES.items()))
        phrase = self.phrase(kind, THE_ONE if count == 1 else THE_MANY, 1)
        best = leaders(phrase.things, count, measure)
        words = f"den {word} {phrase.words}" if count == 1 else f"de {count} {word} {phrase.words}"
        if count == 1 and self.chance.random() < 0.2:
            second = leaders([x for x in phrase.things if x not in best], 1, measure)
            return Question(f"Hva er den nest {word} {phrase.words}?", keys(second))
        if self.chance.random() < 0.25:
            return Question(f"Hvem er eieren av {words}?", keys(x.owner for x in best))
        return Question(f"Hva er {words}?", keys(best))

    def most(self) -> Question:
        kind = self.pick(["fil", "mappe", "mappe", "bruker", "gruppe"])
        subject = self.phrase(kind, MANY, 0, narrowed=0)
        if kind == "fil":
            words, measure = self.pick([("flest linjer", lines_of), ("høyest prioritet", priority)])
        else:
            had, (word, sign) = self.pick(["fil", "fil", "mappe"]), self.pick([("flest", 1), ("færrest", -1)])
            inner = self.clause(had, 1)
            words = f"{word} {NOUNS[had][MANY]} som {inflected(inner.relative, MANY)}"
            measure = lambda x: sign * sum(bool(inner.test(y)) for y in self.had_by(x, had))  # noqa: E731
        return Question(f"Hvilke {subject.words} har {words}?", keys(leaders(subject.things, 1, measure)))

    def total(self) -> Question:
        kind = self.pick(["fil", "fil", "mappe"])
        phrase = self.phrase(kind, THE_MANY, 1)
        word, measure = self.pick([("størrelse", lambda x: x.size)] * 3 + [("prioritet", priority)] * (kind == "fil"))
        values = [value for value in map(measure, phrase.things) if value is not None]
        if self.chance.random() < 0.5:
            average = {sum(values) / len(values)} if values else set()
            return Question(f"Hva er gjennomsnittlig {word} for {phrase.words}?", average)
        if kind == "mappe":  # no file is counted twice
            values = [x.size for x in phrase.things if set(x.above).isdisjoint(phrase.things)]
        return Question(
            f"Hva er samlet {word} for {phrase.words}?", {sum(values)} if values or word == "størrelse" else set()
        )

    def values(self) -> Question:
        phrase = self.phrase("fil", THE_MANY, 1)
        words, value = self.pick([
            ("typer", type_of),
            ("eiere", lambda x: x.owner.key),
            ("størrelser", lambda x: x.size),
            ("navn", lambda x: x.name),
            ("rettigheter", lambda x: f"{x.mode:o}"),
        ])  # fmt: skip
        found = set(map(value, phrase.things)) - {None}
        return self.pick([
            Question(f"Hvilke {words} har {phrase.words}?", found),
            Question(f"Hvor mange {words} har {phrase.words}?", {len(found)}),
            Question(f"Hvor er {phrase.words}?", keys(x.above[0] for x in phrase.things)),
        ])  # fmt: skip

    def sharing(self) -> Question:
        word, value = self.pick([pair for pair in ALIKE.items() if pair[0] != "type"])
        phrase = self.phrase("fil", MANY, 0, narrowed=0)
        tally = Counter(map(value, phrase.things))
        if phrase.things and self.chance.random() < 0.3:
            return Question(f"Har alle {phrase.words} samme {word}?", len(tally) == 1)
        return Question(
            f"Hvilke {phrase.words} har samme {word}?", keys(x for x in phrase.things if tally[value(x)] > 1)
        )
