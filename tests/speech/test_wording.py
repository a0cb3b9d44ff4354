"""`understood` reads as a Norwegian would write it."""

from pathlib import Path
from typing import Any

TOWN = {
    "Alle ansatte har alder og har lønn og har avdeling.": "Alle ansatte har alder, lønn og avdeling.",
    "Hva er de 2 yngste ansatte?": "Hvem er de to yngste ansatte?",
    "Når er Ola født?": "Når er Ola født?",
    "Hvilke katter er myke og er ikke sultne?": "Hvilke katter er myke, men ikke sultne?",
    "Hvilke av guttene er eldst?": "Hvem av guttene er eldst?",
    "Hvilke katter er tyngst?": "Hvilken katt er tyngst?",
    "Hvilke katter er ikke Ola sine?": "Hvilke katter har ikke Ola?",
    "Hvem har alder mellom 30 og 45?": "Hvem har alder mellom 30 og 45 år?",
    "Har Kari 1 katt?": "Har Kari én katt?",
    "Hvor mange dyr som har farge svart, er det?": "Hvor mange dyr har farge svart?",
    "Hvem har en katt som er tyngre enn 3 kg, og som er myk?": "Hvem har en myk katt som er tyngre enn 3 kg?",
    "JAN MAGNUS ER EN GUTT": "JAN MAGNUS er en gutt.",
    "Kari har lønn 615000": "Kari har lønn 615 000.",
}
MACHINE = {
    "Hva er eieren til rapport.pdf?": "Hvem er eieren til filen ~/rapport.pdf?",
    "Hvor mye minne er ledig?": "Hvor mye ledig minne har maskinen?",
    "filer med type pdf": "Hvilke pdf-filer er det i mappen ~?",
    "Finn alle filer som slutter på .log": "Hvilke filer i mappen ~ har «.log» sist i navnet?",
    "Hvilke filer ble endret siste time?": "Hvilke filer i mappen ~ er endret den siste timen?",
    "Hvilke filer er skrivbare for alle?": "Hvilke filer i mappen ~ er skrivbare for alle?",
    "Hvilke filer har rettigheter 600?": "Hvilke filer i mappen ~ har rettigheter 600?",
    "Hvor er skjulte?": "Hvor er skjulte i mappen ~?",
    "Hva er roots fulle navn?": "Hva er det fulle navnet til brukeren root?",
    "Hvilke 3 prosesser bruker mest minne?": "Hvilke tre prosesser har mest minne?",
    "Alle filer som har type bak eller tmp, er søppel.": "Alle filer med type bak eller tmp er søppel.",
}


def test_about_what_is_taught(town: Any) -> None:
    assert {typed: town.conversation.reply(typed).answer.understood for typed in TOWN} == TOWN


def test_about_the_machine(machine: Any, tmp_path: Path) -> None:
    said = {typed: machine.conversation.reply(typed).answer.understood for typed in MACHINE}
    assert said == {typed: wanted.replace("~", str(tmp_path)) for typed, wanted in MACHINE.items()}


def test_a_date_is_declared_with_its_participle(town: Any) -> None:
    assert "Katter kan være født på en dato." in town.conversation.reply("Mons er født i 2020.").answer.text
