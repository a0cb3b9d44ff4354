"""What a warm question costs, in empty pyswip queries."""

from functools import partial

from measure import best_of, report

from softran import Session

SCRIPT = """Alle katter er dyr. Alle hunder er dyr. Ingen katter er hunder. Noen dyr er sultne. Pus og Mons er katter.
Fido er en hund. Pus er sulten. Alle ansatte har alder, lønn og avdeling. Noen ansatte har hunder.
Kari, Ola og Åse er ansatte. Kari har alder 41 og lønn 720 000. Ola har alder 29 og lønn 540 000. Åse har alder 35.
Kari og Åse har avdeling Salg. Ola har Fido. Alle ansatte som er eldre enn 40 år, er seniorer."""
QUESTIONS = {
    "Er Pus et dyr?": "yes",
    "Er Fido en katt?": "no",
    "Er Mons sulten?": "unknown",
    "Er noen hunder sultne?": "unknown",
    "Er alle dyr katter?": "no",
    "Hvor gammel er Kari?": "values",
    "Hvem har avdeling Salg?": "values",
    "Hvem er eldst?": "values",
    "Hvem er seniorer?": "values",
    "Hvor mange katter er det?": "values",
    "Hvilke ansatte har en hund?": "values",
    "Hvilke ansatte har lønn over 600 000?": "values",
}


def repeat(session: Session, question: str, times: int) -> None:
    for _ in range(times):
        session.ask(question)


def main() -> None:
    with Session(blank=True) as session:
        for sentence in SCRIPT.split(".")[:-1]:
            assert session.ask(sentence.strip() + ".").kind == "ok", sentence

        from pyswip import Prolog  # after softran has started it

        def empty_queries() -> None:
            for _ in range(500):
                list(Prolog.query("true"))

        for question, kind in QUESTIONS.items():
            assert session.ask(question).kind == kind, question
            rounds = [
                (best_of(1, partial(repeat, session, question, 10)), best_of(1, empty_queries)) for _ in range(15)
            ]
            asking, empty = (min(times) for times in zip(*rounds, strict=True))
            report(f"«{question}», in empty queries", (asking / 10) / (empty / 500), at_most=200)
