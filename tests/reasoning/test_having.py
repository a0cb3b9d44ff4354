"""Random knowledge about people and their animals, against every small world. The answers must be sound.

A world has five animals, two of them named, and looks at one person at a time. Each bit of a large integer is one
world, so a phrase is evaluated in all of them at once. What a person has not been told to have, he does not have,
so an answer need not hold in every world. But one world must fit all the answers together, and an answer that only
uses what has been told must hold in them all.
"""

from collections.abc import Callable, Iterable
from functools import cache, reduce
from operator import and_, or_
from random import Random

from softran import Answer, Session

PETS = ["Fido", "Pus"]
PEOPLE = ["Ola", "Kari"]
ANIMALS = range(5)
ANIMAL_ATOMS = [(word, animal) for word in ("hund", "katt", "svart") for animal in ANIMALS]
ATOMS = [*ANIMAL_ATOMS, *(("har", animal) for animal in ANIMALS), "snill"]
WORLDS = 1 << len(ATOMS)
TRUE = (1 << WORLDS) - 1

OPENING = [
    "Alle hunder er dyr.",
    "Alle katter er dyr.",
    "Dyr kan være svarte.",
    "Personer kan være snille.",
    "Ola og Kari er personer.",
    "Fido og Pus er dyr.",
]
KINDS = [  # singular, plural, the words that it takes
    ("en hund", "hunder", ["hund"]),
    ("en katt", "katter", ["katt"]),
    ("et dyr", "dyr", []),
    ("en svart hund", "svarte hunder", ["hund", "svart"]),
    ("et svart dyr", "svarte dyr", ["svart"]),
]


@cache
def atom(name: object) -> int:
    run = 1 << ATOMS.index(name)
    pattern, width = ((1 << run) - 1) << run, 2 * run
    while width < WORLDS:
        pattern, width = pattern | pattern << width, 2 * width
    return pattern


def every(parts: Iterable[int]) -> int:
    return reduce(and_, parts, TRUE)


def fits(words: list[str], animal: int) -> int:
    return every(atom((word, animal)) for word in words)


def at_least(count: int, parts: Iterable[int]) -> int:
    reached = [TRUE] + [0] * count
    for part in parts:
        reached = [TRUE] + [reached[n] | reached[n - 1] & part for n in range(1, count + 1)]
    return reached[count]


def has(count: int, words: list[str]) -> int:
    return at_least(count, (atom(("har", animal)) & fits(words, animal) for animal in ANIMALS))


def some_person(worlds: int) -> int:
    """The ways that the animals can be if some person is to fit."""
    for place in reversed(range(len(ANIMAL_ATOMS), len(ATOMS))):
        worlds = worlds >> (1 << place) | worlds & ((1 << (1 << place)) - 1)
    return worlds


INHABITED = every(reduce(or_, (atom((word, animal)) for animal in ANIMALS)) for word in ("hund", "katt"))
Meaning = tuple[str, int]  # of whom (a name, "alle" or "noen"), and the worlds where it is true of that person


def has_model(meanings: list[Meaning]) -> bool:
    rules = every([INHABITED, *(worlds for who, worlds in meanings if who == "alle")])
    people = [every(worlds for who, worlds in meanings if who == name) for name in PEOPLE]
    people += [worlds for who, worlds in meanings if who == "noen"]
    return every(some_person(rules & person) for person in people) != 0


def denied(meaning: Meaning) -> Meaning:
    who, worlds = meaning
    return {"alle": "noen", "noen": "alle"}.get(who, who), TRUE ^ worlds


def having(random: Random) -> tuple[str, int]:
    (one, many, words), (other, _, other_words) = random.sample(KINDS, 2)
    pet = random.randrange(len(PETS))
    light_dogs = reduce(or_, (atom(("har", a)) & atom(("hund", a)) & ~atom(("svart", a)) for a in ANIMALS))
    return random.choice(
        [
            *[lambda: (PETS[pet], atom(("har", pet)))] * 2,
            *[lambda: (one, has(1, words))] * 3,
            lambda: (f"ingen {many}", TRUE ^ has(1, words)),
            lambda: (f"minst 2 {many}", has(2, words)),
            lambda: (f"høyst 2 {many}", TRUE ^ has(3, words)),
            lambda: (f"høyst 1 {one.split(' ', 1)[1]}", TRUE ^ has(2, words)),
            lambda: (f"{one} eller {other}", has(1, words) | has(1, other_words)),
            lambda: ("bare svarte hunder", has(1, ["hund", "svart"]) & ~light_dogs),
        ]
    )()


def clause(random: Random) -> tuple[str, str, Meaning]:
    """A statement, the question whether it is so, and its meaning."""
    form = random.choice(["name"] * 6 + ["pet"] * 3 + ["kind", "alle", "snille", "noen", "rule", "rule", "animals"])
    name, (had, worlds), kind = random.choice(PEOPLE), having(random), atom("snill")
    denial, flip = random.choice([("", 0), ("", 0), ("ikke ", TRUE)])
    if form == "pet":
        pet, (said, word) = (
            random.randrange(2),
            random.choice([("en hund", "hund"), ("en katt", "katt"), ("svart",) * 2]),
        )
        said = denial + said
        return f"{PETS[pet]} er {said}.", f"Er {PETS[pet]} {said}?", ("alle", atom((word, pet)) ^ flip)
    if form == "kind":
        return f"{name} er {denial}snill.", f"Er {name} {denial}snill?", (name, kind ^ flip)
    if form == "animals":
        apart = every(TRUE ^ fits(["hund", "katt"], animal) for animal in ANIMALS)
        black = every((TRUE ^ atom(("hund", animal))) | atom(("svart", animal)) for animal in ANIMALS)
        rule, worlds = random.choice([("Ingen hunder er katter.", apart), ("Alle hunder er svarte.", black)])
        return rule, "", ("alle", worlds)
    if form == "rule":
        return f"Alle personer som har {had}, er snille.", "", ("alle", (TRUE ^ worlds) | kind)
    subject, meaning = {
        "name": (name, (name, worlds)),
        "alle": ("alle personer", ("alle", worlds)),
        "snille": ("alle snille personer", ("alle", (TRUE ^ kind) | worlds)),
        "noen": ("noen personer", ("noen", worlds)),
    }[form]
    return f"{subject[0].upper()}{subject[1:]} har {had}.", f"Har {subject} {had}?", meaning


class Lesson:
    def __init__(self, session: Session, seed: int) -> None:
        self.session, self.random = session, Random(seed)
        self.known: dict[str, Meaning] = {}
        self.answered: list[Meaning] = []
        self.log = [f"seed {seed}"]

    def ask(self, sentence: str) -> Answer:
        answer = self.session.ask(sentence)
        self.log.append(f"{sentence} => {answer.text} [{answer.understood}] {answer.warnings}")
        return answer

    def check(self, condition: bool, expected: str) -> None:
        assert condition, "\n".join([*self.log, f"expected: {expected}"])

    def state(self) -> None:
        sentence, _, meaning = clause(self.random)
        if has_model([*self.known.values(), meaning]):
            self.check(self.ask(sentence).kind == "ok", "OK")
            self.known[sentence] = meaning
        else:
            answer = self.ask(sentence)
            quoted = [known for said, known in self.known.items() if said in answer.text]
            self.check(answer.reason == "contradiction", "a contradiction")
            self.check(not has_model([*quoted, meaning]), "sentences that conflict with it")

    def accept(self, meaning: Meaning) -> None:
        self.answered.append(meaning)
        self.check(has_model([*self.known.values(), *self.answered]), "answers that can all be true")

    def whether(self) -> None:
        _, question, meaning = clause(self.random)
        if not question:
            return
        answer = self.ask(question)
        self.check(answer.kind in ("yes", "no", "unknown"), "an answer")
        if answer.kind != "unknown":
            self.accept(meaning if answer.kind == "yes" else denied(meaning))
        has_default = any(
            " som har ingen" in said or " som har høyst" in said or " som har bare" in said for said in self.known
        )
        if answer.kind == "yes" and not has_default and not any(w in question for w in ("ingen", "høyst", "bare")):
            self.check(not has_model([*self.known.values(), denied(meaning)]), "no JA unless it follows")

    def how_many(self) -> None:
        name, (_, many, words) = self.random.choice(PEOPLE), self.random.choice(KINDS)
        answer = self.ask(f"Hvor mange {many} har {name}?")
        if answer.kind != "unknown":
            count = int(answer.values[0])
            if not answer.warnings:
                self.accept((name, has(count, words) & ~has(count + 1, words)))
        answer = self.ask(f"Hvilke {many} har {name}?")
        for value in map(str, answer.values):
            if value in PETS:
                self.accept((name, atom(("har", PETS.index(value))) & fits(words, PETS.index(value))))
            else:  # a kind, such as «hunder»
                self.accept((name, has(1, words)))
        if answer.kind == "none":
            self.accept((name, TRUE ^ has(1, words)))


def converse(seed: int) -> None:
    with Session(blank=True) as session:
        lesson = Lesson(session, seed)
        declaration = "Personer kan ha dyr." if seed % 2 else "Personer kan ha hunder og katter."
        for sentence in [*OPENING, declaration]:
            lesson.check(session.ask(sentence).kind == "ok", sentence)
        for _ in range(lesson.random.randint(2, 8)):
            lesson.state()
        for _ in range(8):
            lesson.whether()
        lesson.how_many()


def test_answers_can_all_be_true(seeds: Callable[[int], range]) -> None:
    for seed in seeds(40):
        converse(seed)
