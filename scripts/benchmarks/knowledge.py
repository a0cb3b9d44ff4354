"""How teaching, opening and looking up grow with the amount of knowledge."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import count, islice, product
from multiprocessing import get_context
from pathlib import Path

from measure import best_of, report

from softran import Session
from softran.conversation import Conversation

SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstv" for vowel in "aiou"]
NAMES = ["Z" + "".join(parts) + "x" for parts in product(SYLLABLES, repeat=3)]
CLASSES = ["kv" + "".join(parts) + "vp" for parts in product(SYLLABLES, repeat=2)]  # none ends in a real word


def staff() -> Iterator[str]:
    """Many things of a few classes, with numbers, names, units, negative rules and values that are replaced."""
    yield "Alle ansatte har alder, nummer, vekt og sjef."
    yield "Alle leger er ansatte."
    yield "Alle bakere er ansatte."
    yield "Ingen leger er bakere."
    yield "Noen ansatte er flinke."
    yield "Alle ansatte som er eldre enn 60 år, er seniorer."
    yield "Ingen seniorer er lærlinger."
    for number, name in enumerate(NAMES):
        yield f"{name} er en {('lege', 'baker')[number % 2]}."
        yield f"{name} har nummer {number + 1}."
        yield f"{name} har sjef {NAMES[max(0, number - 1)]}."
        yield (f"{name} har alder {20 + number % 50}.", f"{name} har vekt {50 + number % 40} kg.")[number % 2]
        yield (f"{name} er flink.", f"{name} er ikke flink.", f"{NAMES[number // 2]} har alder {70 + number % 9}.")[
            number % 3
        ]


def catalogue() -> Iterator[str]:
    """A tree of some 2,000 classes that grows as its members arrive, with siblings that exclude each other."""
    yield f"Alle {CLASSES[0]}er har pris."
    names = iter(NAMES)
    for number in count(1):
        word = CLASSES[number]
        yield f"Alle {word}er er {CLASSES[(number - 1) // 8]}er."
        if number % 8 != 1:
            yield f"Ingen {word}er er {CLASSES[number - 1]}er."
        for place, name in enumerate(islice(names, 24)):
            yield f"{name} er en {word}."
            yield f"{name} har pris {number * 100 + place} kroner."


LOOK_UPS: dict[Callable[[], Iterator[str]], dict[str, str]] = {
    staff: {
        f"Er {NAMES[8]} en ansatt?": "yes",
        f"Er {NAMES[8]} en baker?": "no",
        f"Hvilket nummer har {NAMES[8]}?": "values",
        "Hvem har nummer 17?": "values",
        f"Hvilke ansatte har sjef {NAMES[8]}?": "values",
        "Hvilke leger har nummer 999 999?": "none",
        "Hvem har vekt 3 kg?": "unknown",
        "Har noen leger nummer 999 999?": "unknown",
    },
    catalogue: {
        f"Er {NAMES[8]} en {CLASSES[0]}?": "yes",
        f"Hva er prisen på {NAMES[8]}?": "values",
        f"Hvilke {CLASSES[0]}er har pris 203 kroner?": "values",
        f"Hvilke {CLASSES[0]}er har pris 5 kroner?": "none",
    },
}


def teach(conversation: Conversation, sentences: Iterable[str]) -> float:
    start = time.process_time()
    faults = conversation.teach(("", sentence) for sentence in sentences)
    assert not faults, faults[0]
    return time.process_time() - start


def teach_side_by_side(shape: Callable[[], Iterator[str]], large: Path) -> tuple[float, float]:
    """The time for 10,000 and for 100,000 sentences. They take turns, since the runs are too long to repeat."""
    few, small_time = shape(), 0.0

    def sentences() -> Iterator[str]:
        nonlocal small_time
        for number, sentence in enumerate(islice(shape(), 100_000)):
            if number % 2_000 == 0:
                small_time += teach(small, islice(few, 200))
            yield sentence

    with (
        tempfile.TemporaryDirectory() as folder,
        Conversation(blank=True, kb=Path(folder, "tenth.db")) as small,
        Conversation(blank=True, kb=large) as full,
    ):
        both = teach(full, sentences())
    return small_time, both - small_time


def repeat(session: Session, question: str) -> None:
    for _ in range(10):
        session.ask(question)


def look_ups(small: Path, large: Path, questions: dict[str, str]) -> None:
    with Session(blank=True, kb=small) as few, Session(blank=True, kb=large) as many:
        for question, kind in questions.items():
            assert few.ask(question).kind == many.ask(question).kind == kind, question
            rounds = [[best_of(1, partial(repeat, session, question)) for session in (few, many)] for _ in range(15)]
            base, full = (min(times) for times in zip(*rounds, strict=True))
            report(f"«{question}», 100,000 against 1,000", full / base, at_most=1.5)


def opening(large: Path, empty: Path, question: str) -> float:
    def run(path: Path) -> None:
        subprocess.run([sys.executable, "-m", "softran", "--blank", "--kb", path, question], capture_output=True)

    rounds = [[best_of(1, partial(run, path)) for path in (large, empty)] for _ in range(7)]
    full, base = (min(times) for times in zip(*rounds, strict=True))
    return full / base


def class_statement(path: Path, sentence: str, teaching: float) -> None:
    with Session(blank=True, kb=path) as session:
        start = time.process_time()
        assert session.ask(sentence).kind == "ok"
        report(f"«{sentence}», in % of teaching the members", 100 * (time.process_time() - start) / teaching, at_most=2)


def main() -> None:
    """Teaching is measured in processor time, so the two shapes can be taught at once."""
    with tempfile.TemporaryDirectory() as folder:
        # A folder is locked while a knowledge file is made in it, so each gets its own.
        files = {shape: Path(tempfile.mkdtemp(dir=folder), "large.db") for shape in LOOK_UPS}
        with ProcessPoolExecutor(len(files), get_context("spawn")) as pool:
            times = list(pool.map(teach_side_by_side, files, files.values()))
        for (shape, large), (tenth, whole) in zip(files.items(), times, strict=True):
            empty, small = (large.with_suffix(f".{name}") for name in ("empty", "small"))
            with Conversation(blank=True, kb=small) as conversation:
                teach(conversation, islice(shape(), 1_000))
            report(f"{shape.__name__}: teaching 100,000 against 10,000", whole / tenth, at_most=12)
            ratio = opening(large, empty, next(iter(LOOK_UPS[shape])))
            report(f"{shape.__name__}: opening 100,000 and answering, against an empty file", ratio, at_most=5)
            look_ups(small, large, LOOK_UPS[shape])
            wide = "ansatte" if shape is staff else f"{CLASSES[0]}er"
            class_statement(large, f"Ingen {wide} er steiner.", whole)
