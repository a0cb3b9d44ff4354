"""All 256 syllogisms, against the Venn diagrams in which no class is empty."""

from itertools import product

import pytest

from softran import Session

NOUNS = {"S": "bakere", "M": "malere", "P": "sangere"}
FIGURES = {1: ("MP", "SM"), 2: ("PM", "SM"), 3: ("MP", "MS"), 4: ("PM", "MS")}
VALID = {
    1: {"AAA", "EAE", "AII", "EIO", "AAI", "EAO"},
    2: {"EAE", "AEE", "EIO", "AOO", "EAO", "AEO"},
    3: {"AAI", "IAI", "AII", "EAO", "OAO", "EIO"},
    4: {"AAI", "AEE", "IAI", "EAO", "EIO", "AEO"},
}
STATEMENTS = {"A": "Alle {} er {}.", "E": "Ingen {} er {}.", "I": "Noen {} er {}.", "O": "Noen {} er ikke {}."}
QUESTIONS = {"A": "Er alle {} {}?", "E": "Er ingen {} {}?", "I": "Er noen {} {}?", "O": "Er noen {} ikke {}?"}

REGIONS = ["S", "M", "P", "SM", "SP", "MP", "SMP"]
SHADINGS = ([r for r, kept in zip(REGIONS, bits, strict=True) if kept] for bits in product([0, 1], repeat=7))
DIAGRAMS = [regions for regions in SHADINGS if set("".join(regions)) == set("SMP")]


def holds(form: str, terms: str, diagram: list[str]) -> bool:
    members = [terms[1] in region for region in diagram if terms[0] in region]
    return {"A": all(members), "E": not any(members), "I": any(members), "O": not all(members)}[form]


@pytest.mark.parametrize("figure", FIGURES)
def test_exactly_the_traditional_moods_are_valid(figure: int) -> None:
    affirmed = set()
    for forms in product("AEIO", repeat=2):
        premises = list(zip(forms, FIGURES[figure], strict=True))
        diagrams = [diagram for diagram in DIAGRAMS if all(holds(*premise, diagram) for premise in premises)]
        with Session(blank=True) as session:
            for form, terms in premises:
                assert session.ask(STATEMENTS[form].format(*map(NOUNS.get, terms))).kind == "ok"
            for form, question in QUESTIONS.items():
                truths = {holds(form, "SP", diagram) for diagram in diagrams}
                expected = "unknown" if len(truths) == 2 else "yes" if True in truths else "no"
                kind = session.ask(question.format(NOUNS["S"], NOUNS["P"])).kind
                assert kind == expected, (premises, form)
                if kind == "yes":
                    affirmed.add("".join(forms) + form)
    assert affirmed == VALID[figure]
