"""Random knowledge about classes, against a search through every model. The answers must be sound and complete.

A kind of thing is the words that are true of it, with its name if it has one. A phrase means a set of kinds, and a
sentence says that the number of things in such a set is within bounds.
"""

from collections.abc import Callable
from functools import cache
from itertools import product
from random import Random
from typing import NamedTuple

from softran import Answer, Session

NOUNS = {"baker": "bakere", "maler": "malere", "sanger": "sangere"}
ADJECTIVES = {"snill": "snille", "flink": "flinke"}
NAMES = ["Ola", "Kari", "Per"]
WORDS = [*NOUNS, *ADJECTIVES]
PLURAL = NOUNS | ADJECTIVES
KINDS = [
    {name, *(word for word, bit in zip(WORDS, bits, strict=True) if bit)}
    for name in ["", *NAMES]
    for bits in product([0, 1], repeat=len(WORDS))
]
IS = {word: frozenset(i for i, kind in enumerate(KINDS) if word in kind) for word in [*WORDS, *NAMES]}
ALL = frozenset(range(len(KINDS)))
MANY = 99

# Makes every word known and sayable of everybody, and rules nothing out.
OPENING = [
    *(f"Alle {plural} er personer." for plural in NOUNS.values()),
    *(f"Personer kan være {plural}." for plural in ADJECTIVES.values()),
    "Ola, Kari og Per er personer.",
]


class Bound(NamedTuple):
    kinds: frozenset[int]
    least: int
    most: int


GIVEN = [*(Bound(IS[name], 1, 1) for name in NAMES), *(Bound(IS[noun], 1, MANY) for noun in NOUNS)]


def has_model(stated: list[Bound]) -> bool:
    """Add things one at a time, each of a kind that some lower bound still asks for."""
    bounds = GIVEN + stated
    steps = {tuple(kind in bound.kinds for bound in bounds) for kind in ALL}

    @cache
    def completes(counts: tuple[int, ...]) -> bool:
        if any(count > bound.most for count, bound in zip(counts, bounds, strict=True)):
            return False
        lacking = [i for i, bound in enumerate(bounds) if counts[i] < bound.least]
        if not lacking:
            return True
        room = [step for step in steps if all(c + s <= b.most for c, s, b in zip(counts, step, bounds, strict=True))]
        options = min(([step for step in room if step[i]] for i in lacking), key=len)
        return any(completes(added(counts, step)) for step in options)

    def added(counts: tuple[int, ...], step: tuple[bool, ...]) -> tuple[int, ...]:
        return tuple(
            c + s if b.most < MANY else min(c + s, b.least) for c, s, b in zip(counts, step, bounds, strict=True)
        )

    return completes((0,) * len(bounds))


def verdict(known: list[Bound], claim: Bound) -> str:
    below = claim.least > 0 and has_model([*known, Bound(claim.kinds, 0, claim.least - 1)])
    above = claim.most < MANY and has_model([*known, Bound(claim.kinds, claim.most + 1, MANY)])
    return "yes" if not below and not above else "unknown" if has_model([*known, claim]) else "no"


def predicate(random: Random, plural: bool) -> tuple[str, frozenset[int]]:
    def said(word: str) -> str:
        return PLURAL[word] if plural else f"en {word}" if word in NOUNS else word

    first, second = random.sample(WORDS, 2)
    return random.choice(
        [
            *[(said(first), IS[first])] * 4,
            *[(f"ikke {said(first)}", ALL - IS[first])] * 2,
            (f"{said(first)} og {said(second)}", IS[first] & IS[second]),
            (f"{said(first)} eller {said(second)}", IS[first] | IS[second]),
            (f"{said(first)}, men ikke {said(second)}", IS[first] - IS[second]),
        ]
    )


def subject(random: Random, clauses: bool = True) -> tuple[str, frozenset[int]]:
    noun, other = random.sample(list(NOUNS), 2)
    adjective, word = random.choice(list(ADJECTIVES)), random.choice([other, *ADJECTIVES])
    short = [*[(PLURAL[noun], IS[noun])] * 4, (f"{PLURAL[adjective]} {PLURAL[noun]}", IS[noun] & IS[adjective])]
    long = [
        (f"{PLURAL[noun]} som er {PLURAL[word]},", IS[noun] & IS[word]),
        (f"{PLURAL[noun]} som ikke er {PLURAL[word]},", IS[noun] - IS[word]),
        (f"personer som ikke er {PLURAL[word]},", ALL - IS[word]),
    ]
    return random.choice(short + long if clauses else short)


def clause(random: Random, numbers: bool) -> tuple[str, str, Bound]:
    """A subject, what is said of it, and what that means."""
    forms = ["name"] * 4 + ["alle"] * 4 + ["ingen", "noen", "noen", "bare"]
    form = random.choice(forms + ["minst", "minst", "høyst", "høyst", "nøyaktig", "either", "only"] * numbers)
    name, other = random.sample(NAMES, 2)
    said, fitting = predicate(random, plural=form not in ("name", "either", "only"))
    if form == "name":
        return name, said, Bound(IS[name] & fitting, 1, MANY)
    if form == "either":
        return f"{name} eller {other}", said, Bound((IS[name] | IS[other]) & fitting, 1, MANY)
    if form == "only":
        adjective = random.choice(list(ADJECTIVES))
        return f"bare {name}", adjective, Bound(IS[adjective] ^ IS[name], 0, 0)
    phrase, among = subject(random)
    if form in ("ingen", "bare"):
        word = random.choice(WORDS)
        return f"{form} {phrase}", PLURAL[word], Bound(IS[word] & among if form == "ingen" else IS[word] - among, 0, 0)
    if form == "alle":
        return f"alle {phrase}", said, Bound(among - fitting, 0, 0)
    if form == "noen":
        return f"noen {phrase}", said, Bound(among & fitting, 1, MANY)
    count = random.randint(2, 3)
    least, most = {"minst": (count, MANY), "høyst": (0, count), "nøyaktig": (count, count)}[form]
    return f"{form} {count} {phrase}", said, Bound(among & fitting, least, most)


class Lesson:
    """One conversation, and the meaning of what it has accepted."""

    def __init__(self, session: Session, seed: int) -> None:
        self.session, self.random, self.numbers = session, Random(seed), seed % 2 == 1
        self.known: dict[str, Bound] = {}
        self.log = [f"seed {seed}"]

    def ask(self, sentence: str) -> Answer:
        answer = self.session.ask(sentence)
        self.log.append(f"{sentence} => {answer.text} [{answer.understood}] {answer.warnings}")
        return answer

    def check(self, condition: bool, expected: object) -> None:
        assert condition, "\n".join([*self.log, f"expected: {expected}"])

    def quoted(self, answer: Answer) -> list[Bound]:
        return [bound for sentence, bound in self.known.items() if sentence in answer.text]

    def verdict(self, claim: Bound) -> str:
        return verdict(list(self.known.values()), claim)

    def state(self) -> None:
        who, said, bound = clause(self.random, self.numbers)
        sentence = f"{who[0].upper()}{who[1:]} er {said}."
        answer = self.ask(sentence)
        if has_model([*self.known.values(), bound]):
            self.check(answer.kind == "ok", "OK")
            self.known[sentence] = bound
        else:
            self.check(answer.reason == "contradiction", "a contradiction")
            self.check(not has_model([*self.quoted(answer), bound]), "sentences that conflict with it")

    def whether(self) -> None:
        who, said, claim = clause(self.random, self.numbers)
        if "," in who or who.startswith("bare") or (who.split()[0] not in NAMES and "eller" in said):
            return  # without a verb between them, it is not clear where the subject ends
        answer, expected = self.ask(f"Er {who} {said}?"), self.verdict(claim)
        if who.startswith("nøyaktig") and (answer.kind, expected) == ("yes", "unknown"):
            self.check(bool(answer.warnings), "a warning that only the named are counted")
            return
        self.check(answer.kind == expected, expected)
        if expected != "unknown":
            reasons = self.quoted(self.ask("Hvorfor?"))
            self.check(verdict(reasons, claim) == expected, "reasons that give the answer")

    def which(self) -> None:
        (phrase, among), (said, fitting) = subject(self.random, clauses=False), predicate(self.random, plural=True)
        kinds = among & fitting
        verdicts = {name: self.verdict(Bound(IS[name] & kinds, 1, MANY)) for name in NAMES}
        members = {name for name in NAMES if verdicts[name] == "yes"}
        answer = self.ask(f"Hvilke {phrase} er {said}?")
        self.check(set(answer.values) == members and answer.kind != "rejected", members)
        exists = self.verdict(Bound(kinds, 1, MANY))
        if not members and exists != "unknown":
            self.check(answer.kind == ("none" if exists == "no" else "unknown"), f"existence: {exists}")
        noun = IS[phrase.split()[-1][:-1]]
        if not members and any(
            verdicts[name] == "unknown" and self.verdict(Bound(IS[name] & noun, 1, MANY)) == "yes" for name in NAMES
        ):
            self.check(answer.kind == "unknown", "UKJENT, since it is open for a candidate")

        answer = self.ask(f"Hvor mange {phrase} er {said}?")
        if answer.kind == "unknown":
            has_unnamed = self.verdict(Bound(kinds, len(members) + 1, MANY)) == "yes"
            self.check(has_unnamed or (self.numbers and not members), "a number")
        else:
            (count,) = answer.values
            claim = Bound(kinds, int(count), MANY if answer.warnings else int(count))
            self.check(int(count) >= len(members) and self.verdict(claim) == "yes", "a count that follows")
            self.check(count != 0 or exists != "yes", "no 0 when there are some")


def converse(seed: int) -> None:
    with Session(blank=True) as session:
        lesson = Lesson(session, seed)
        for sentence in OPENING:
            lesson.check(session.ask(sentence).kind == "ok", sentence)
        for _ in range(lesson.random.randint(2, 9)):
            lesson.state()
        for _ in range(8):
            lesson.whether()
        for _ in range(2):
            lesson.which()


def test_answers_and_refusals_agree_with_the_models(seeds: Callable[[int], range]) -> None:
    for seed in seeds(50):
        converse(seed)
