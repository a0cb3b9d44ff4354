"""Random tables of values, taught sentence by sentence, against a naive evaluator."""

import operator
from collections.abc import Callable, Iterable
from datetime import date
from fractions import Fraction
from random import Random
from typing import NamedTuple

import pytest

from softran import Answer, Session

NAMES = ["Ada", "Emil", "Ida", "Nora", "Ola"]
MONTHS = ["januar", "februar", "mars"]
GRAMS = {"kg": 1000, "gram": 1}
ORDERS = {"over": operator.gt, "under": operator.lt, "minst": operator.ge, "høyst": operator.le, "": operator.eq}
OPENING = [
    "Alle elever har alder, vekt og avdeling.",
    "Noen elever har bonus.",
    "Ada, Emil, Ida, Nora og Ola er elever.",
]


class Value(NamedTuple):
    text: str
    amount: Fraction


def some_value(random: Random, attribute: str) -> Value:
    number = random.randint(1, 4)
    if attribute == "vekt":
        half_kilos = [f"{number * 500} gram", f"{number / 2:g} kg".replace(".", ",")]
        return Value(random.choice(half_kilos), Fraction(number * 500))
    if attribute == "alder":
        return Value(random.choice([f"{10 + number}", f"{10 + number} år"]), Fraction(10 + number))
    if attribute == "avdeling":
        return Value(["Salg", "Drift", "Lager", "Kantine"][number - 1], Fraction(number))
    return Value(f"{number * 1000:,}".replace(",", " "), Fraction(number * 1000))


class Lesson:
    def __init__(self, session: Session, seed: int) -> None:
        self.session, self.random = session, Random(seed)
        self.told: dict[tuple[str, str], dict[Fraction, str]] = {}  # the amounts, and the sentence behind each
        self.born: dict[str, date] = {}
        self.log = [f"seed {seed}"]

    def ask(self, sentence: str) -> Answer:
        answer = self.session.ask(sentence)
        self.log.append(f"{sentence} => {answer.text} [{answer.understood}] {answer.warnings}")
        return answer

    def check(self, found: object, expected: object) -> None:
        assert found == expected, "\n".join([*self.log, f"expected: {expected}"])

    def amounts(self, name: str, attribute: str) -> list[Fraction]:
        return list(self.told.get((name, attribute), {}))

    def lacking(self, attribute: str) -> list[str]:
        """Under HAR? a missing value is no value."""
        return [name for name in NAMES if not self.amounts(name, attribute) and attribute != "bonus"]

    def truth(self, name: str, attribute: str, test: Callable[[Fraction], bool]) -> str:
        if name in self.lacking(attribute):
            return "unknown"
        return "yes" if any(map(test, self.amounts(name, attribute))) else "no"

    def check_list(self, answer: Answer, truths: dict[str, str]) -> None:
        fitting = [name for name, truth in truths.items() if truth == "yes"]
        kind = "values" if fitting else "unknown" if "unknown" in truths.values() else "none"
        self.check((answer.kind, list(answer.values)), (kind, fitting))

    def check_warned(self, answer: Answer, names: Iterable[str]) -> None:
        self.check([name for name in NAMES if name in " ".join(answer.warnings)], list(names))

    def state(self) -> None:
        name, attribute = self.random.choice(NAMES), self.random.choice(["alder", "vekt", "avdeling", "bonus"])
        value, old = some_value(self.random, attribute), self.told.setdefault((name, attribute), {})
        adds = attribute in ("avdeling", "bonus") and self.random.random() < 0.4
        sentence = f"{name} har {'også ' * adds}{attribute} {value.text}."
        answer = self.ask(sentence)
        self.check(answer.kind, "ok")
        if not adds:
            if old.keys() - {value.amount}:
                self.check("Gjelder ikke lenger" in answer.text, True)
            kept = {value.amount: old[value.amount]} if "fra før" in answer.text or value.amount in old else {}
            old.clear()
            old.update(kept)
        old.setdefault(value.amount, sentence)

    def against_a_value(self) -> None:
        attribute = self.random.choice(["alder", "vekt", "avdeling", "bonus"])
        word = "" if attribute == "avdeling" else self.random.choice(list(ORDERS))
        value, name = some_value(self.random, attribute), self.random.choice(NAMES)
        phrase = " ".join(filter(None, [attribute, word, value.text]))
        truths = {each: self.truth(each, attribute, lambda a: ORDERS[word](a, value.amount)) for each in NAMES}
        self.check_list(self.ask(f"{self.random.choice(['Hvem', 'Hvilke elever'])} har {phrase}?"), truths)
        answer = self.ask(f"Hvor mange elever har {phrase}?")
        self.check(list(answer.values), [list(truths.values()).count("yes")])
        self.check_warned(answer, (each for each in NAMES if truths[each] == "unknown"))
        self.check(self.ask(f"Har {name} {phrase}?").kind, truths[name])
        if truths[name] == "yes":
            reasons = self.ask("Hvorfor?").text.splitlines()
            self.check([line.startswith(f"{name} har") and attribute in line for line in reasons], [True])

    def against_another(self) -> None:
        attribute, word, order = self.random.choice(
            [("alder", "eldre", operator.gt), ("alder", "yngre", operator.lt), ("vekt", "tyngre", operator.gt)]
        )
        name, other = self.random.sample(NAMES, 2)
        standard = self.amounts(other, attribute)
        truths = {
            each: self.truth(each, attribute, lambda a: order(a, standard[0])) if standard else "unknown"
            for each in NAMES
        }
        self.check(self.ask(f"Er {name} {word} enn {other}?").kind, truths[name])
        self.check_list(self.ask(f"Hvem er {word} enn {other}?"), truths)

    def superlative(self) -> None:
        attribute, said, best = self.random.choice(
            [
                ("alder", "er eldst", max),
                ("alder", "er yngst", min),
                ("vekt", "er tyngst", max),
                ("bonus", "har høyest bonus", max),
            ]
        )
        amounts = [amount for name in NAMES for amount in self.amounts(name, attribute)]
        truths = {name: self.truth(name, attribute, lambda amount: amount == best(amounts)) for name in NAMES}
        answer = self.ask(f"Hvem {said}?")
        self.check(sorted(answer.values), [name for name in NAMES if truths[name] == "yes"])
        self.check_warned(answer, self.lacking(attribute))
        name, (verb, rest) = self.random.choice(NAMES), said.split(" ", 1)
        answer = self.ask(f"{verb.title()} {name} {rest}?")
        self.check(answer.kind, truths[name])
        self.check_warned(answer, self.lacking(attribute))

    def total(self) -> None:
        attribute, word = (
            self.random.choice(["alder", "vekt", "bonus"]),
            self.random.choice(["samlet", "gjennomsnittlig"]),
        )
        amounts = [amount for name in NAMES for amount in self.amounts(name, attribute)]
        answer = self.ask(f"Hva er {word} {attribute} for elevene?")
        self.check_warned(answer, self.lacking(attribute))
        if amounts:
            found = float(answer.values[0]) * GRAMS.get(answer.unit or "", 1)
            self.check(found, pytest.approx(float(sum(amounts) / (1 if word == "samlet" else len(amounts)))))
        else:
            self.check(answer.kind, "unknown" if self.lacking(attribute) else "none")

    def look_up(self) -> None:
        name, attribute = self.random.choice(NAMES), self.random.choice(["alder", "bonus"])
        answer, amounts = self.ask(f"Hvilken {attribute} har {name}?"), self.amounts(name, attribute)
        kind = "values" if amounts else "unknown" if attribute == "alder" else "none"
        self.check((answer.kind, sorted(answer.values)), (kind, sorted(amounts)))

    def dates(self) -> None:
        self.check(self.ask("Liv, Per og Tor er lærere.").kind, "ok")
        for name in ["Liv", "Per", "Tor", "Per"]:
            day = self.born[name] = date(
                self.random.randint(1975, 1976), self.random.randint(1, 3), self.random.randint(1, 2)
            )
            written = self.random.choice([f"{day.day}. {MONTHS[day.month - 1]} {day.year}", f"{day:%d.%m.%Y}"])
            self.check(self.ask(f"{name} er født {written}.").kind, "ok")
        born = self.born
        self.check(list(self.ask("Når er Per født?").values), [born["Per"].isoformat()])
        self.check(self.ask("Er Liv eldre enn Per?").kind, "yes" if born["Liv"] < born["Per"] else "no")
        self.check(
            sorted(self.ask("Hvilken lærer er eldst?").values), [n for n in born if born[n] == min(born.values())]
        )
        for phrase, test in {
            "i 1975": lambda day: day.year == 1975,
            "etter 1975": lambda day: day.year > 1975,
            "i februar": lambda day: day.month == 2,
            "før 2. februar 1976": lambda day: day < date(1976, 2, 2),
        }.items():
            truths = {name: "yes" if test(day) else "no" for name, day in born.items()}
            self.check_list(self.ask(f"Hvilke lærere er født {phrase}?"), truths)


def converse(seed: int) -> None:
    with Session(blank=True) as session:
        lesson = Lesson(session, seed)
        for sentence in OPENING:
            lesson.check(session.ask(sentence).kind, "ok")
        for _ in range(2):
            for _ in range(lesson.random.randint(3, 25)):
                lesson.state()
            lesson.against_a_value()
            lesson.against_another()
            lesson.superlative()
            lesson.total()
            lesson.look_up()
        lesson.dates()


def test_answers_agree_with_the_table(seeds: Callable[[int], range]) -> None:
    for seed in seeds(15):
        converse(seed)
