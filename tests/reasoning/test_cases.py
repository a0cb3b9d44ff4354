"""Single cases in which a confident answer is easily wrong. A line is a sentence, then `=>` and its answer."""

import pytest

from softran import Answer, Session

CASES = {
    "a told number replaces the old one and covers the named": """
        Equinor er et firma. | Equinor har 400 ansatte. | Kari er en ansatt. | Equinor har Kari.
        Hvor mange ansatte har Equinor? => 400
        Equinor har 500 ansatte.
        Har Equinor mer enn 400 ansatte? => yes
        Telenor er et firma. | Telenor har 30 ansatte.
        Hvor mange ansatte har firmaene til sammen? => 530
        Hvor mange ansatte er det? => unknown""",
    "unnamed belongings": """
        Ola er en person. | Alle hunder er dyr. | Alle katter er dyr. | Fido er en hund. | Ola har en katt.
        Noen personer har hunder.
        Har Ola Fido? => no
        Ola har Fido.
        Hvor mange dyr har Ola? => 2
        Ola har en rød bil. | Ola har en rask bil.
        Hvor mange biler har Ola? => unknown""",
    "a belonging that is only described": """
        Tiril er en elev. | Tiril har en rød sykkel med to kurver. | Tiril har en bil som har farge blå.
        Hvor mange kurver har Tirils sykkel? => 2
        Hvilken farge har Tirils bil? => blå""",
    "the default gives way": """
        Ola er en person. | Noen personer har biler. | Alle personer som ikke har en bil, er fotgjengere.
        Er Ola en fotgjenger? => yes
        Ola er ikke en fotgjenger.
        Har Ola en bil? => yes""",
    "having by cases": """
        Alle leger er personer. | Alle lærere er personer. | Noen personer har biler. | Ola er en person.
        Ola er en lege eller en lærer. | Alle leger har en bil. | Alle lærere har en bil.
        Har Ola en bil? => yes
        Hvor mange biler har Ola? => unknown""",
    "owners": """
        Alle bøker har eier. | Pan er en bok. | Ida og Jon er personer.
        Hvem har Pan? => unknown
        Pan har eier Ida. | Pan har eier Jon.
        Har Ida Pan? => no
        Alle hunder har eier Ida. | Fido er en hund.
        Har Ida Fido? => yes""",
    "places": """
        Oslo er en by. | Norge og Sverige er land. | Oslo er i Norge. | Norge er i Europa. | Norge har nabo Sverige.
        Er Oslo i Europa? => yes
        Er Oslo i Sverige? => no
        Er Sverige i Norge? => unknown
        Europa er i Oslo. => contradiction
        Alle nordmenn er i Norge. | Kari er en nordmann.
        Er Kari i Europa? => yes""",
    "places of one class may lie within each other": """
        Oslo og Norge er steder. | Ola er i Oslo.
        Er Ola i Norge? => unknown""",
    "relations are open": """
        Ola, Per og Kari er personer. | Ola er gift med Kari.
        Er Per gift med Kari? => unknown""",
    "ranks chain with values": """
        Ola, Per og Kari er personer. | Ola er eldre enn Kari. | Kari er eldre enn Per.
        Hvem er eldst? => Ola
        Per er eldre enn Ola. => contradiction
        Ola er 30 år.
        Er Per yngre enn 40 år? => yes
        Per er 40 år. => contradiction""",
    "values from a class": """
        Alle biler har vekt over 500 kg. | Alle biler har farge svart. | Volvo er en bil.
        Hvilken farge har Volvo? => svart
        Er Volvo tyngre enn 400 kg? => yes
        Volvo har vekt 300 kg. => contradiction""",
    "a bare number of unclear unit": """
        Ola og Kari er personer. | Ola har høyde 180. | Kari har høyde 1,7 meter.
        Er Ola høyere enn 170 cm? => yes
        Er Ola høyere enn 2 meter? => unknown
        Hvem er høyest? => unknown""",
    "a year and a day in it": """
        Per og Pål er gutter. | Per er født i 1975. | Pål er født 2. mars 1975.
        Hvem er eldst? => unknown""",
    "large numbers": """
        Det er 3000 elever. | 1200 elever er jenter. | Minst 2000 elever er flinke.
        Hvor mange elever er ikke jenter? => 1800
        Er minst 200 jenter flinke? => yes
        Er minst 201 jenter flinke? => unknown""",
    "a class with no named member is not empty": """
        Alle katter er dyr.
        Hvor mange katter er det? => unknown""",
}


def summary(answer: Answer) -> str:
    return answer.reason or ", ".join(map(str, answer.values)) or answer.kind


@pytest.mark.parametrize("case", CASES)
def test_case(case: str) -> None:
    with Session(blank=True) as session:
        for line in CASES[case].strip().splitlines():
            sentences, _, expected = line.partition("=>")
            for sentence in sentences.split("|"):
                assert summary(session.ask(sentence.strip())) == (expected.strip() or "ok"), sentence


@pytest.mark.parametrize(
    ("question", "reasons"),
    [
        ("Er Pus et dyr?", ["Alle katter er dyr.", "Pus er en katt."]),
        ("Er Pus myk og en hund?", ["Ingen katter er hunder.", "Pus er en katt."]),
        ("Har Ola en katt?", ["Pus er en katt.", "Ola har Pus."]),
        ("Er minst 2 dyr sultne?", ["Alle katter er dyr.", "Minst 3 katter er sultne."]),
    ],
)
def test_why_gives_nothing_irrelevant(question: str, reasons: list[str]) -> None:
    script = """Alle katter er dyr.|Ingen katter er hunder.|Alle katter er myke.|Pus er en katt.|Fido er en hund.
        |Ola er en person.|Ola har Fido.|Ola har Pus.|Minst 3 katter er sultne.|Høyst 9 dyr er myke."""
    with Session(blank=True) as session:
        for sentence in script.split("|"):
            assert session.ask(sentence.strip()).kind == "ok", sentence
        session.ask(question)
        assert session.ask("Hvorfor?").text.splitlines() == reasons
