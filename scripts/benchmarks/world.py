"""What CHAT-80's 23 questions cost, in empty pyswip queries. Its world is read from beside the checkout."""

from functools import partial
from pathlib import Path
from statistics import median

from measure import best_of, report

from softran import Session

WORLD = Path(__file__).resolve().parents[3] / "shared" / "acceptance" / "world.txt"


def main() -> None:
    if not WORLD.exists():
        print(f"Left out: there is no {WORLD}")
        return
    sentences = [line[3:] for line in WORLD.read_text(encoding="utf-8").splitlines() if line.startswith("B: ")]
    with Session(blank=True) as session:
        for sentence in sentences:
            assert session.ask(sentence).kind != "rejected", sentence

        from pyswip import Prolog  # after softran has started it

        def empty_queries() -> None:
            for _ in range(500):
                list(Prolog.query("true"))

        costs = []
        for question in (sentence for sentence in sentences if sentence.endswith("?")):
            rounds = [(best_of(1, partial(session.ask, question)), best_of(1, empty_queries)) for _ in range(9)]
            asking, empty = (min(times) for times in zip(*rounds, strict=True))
            costs.append(asking / (empty / 500))
        report(f"the median of {len(costs)} questions, in empty queries", median(costs), at_most=400)
        report("the worst of them", max(costs), at_most=4000)
