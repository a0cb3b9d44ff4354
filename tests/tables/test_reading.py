"""However a table is saved, it gives the same knowledge, or a message with the row and the column."""

import pytest

from softran.tables import Faulty

PLAIN = "Navn;Født;Vekt (kg);Postnummer\nÅse Bø;13.05.1985;62,5;0150\nOla;02.11.1992;1080;5003\n"
FACTS = [
    *(
        "Åse Bø er et medlem.",
        "Åse Bø er født 13. mai 1985.",
        "Åse Bø har vekt 62,5 kg.",
        "Åse Bø har postnummer 0150.",
    ),
    *("Ola er et medlem.", "Ola er født 2. november 1992.", "Ola har vekt 1080 kg.", "Ola har postnummer 5003."),
]
SAVED = {
    "plain": PLAIN,
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16 with tabs": PLAIN.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "windows": PLAIN.encode("cp1252"),
    "declared separator": "sep=:\n" + PLAIN.replace(";", ":"),
    "bars": PLAIN.replace(";", " | "),
    "commas and points": PLAIN.replace(",", ".").replace(";", ",").replace("1080", '"1,080"'),
    "quoted decimal comma": PLAIN.replace("62,5", '"62,5"').replace(";", ","),
    "thousands": PLAIN.replace("1080", "1\xa0080,00"),
    "units in cells": PLAIN.replace(" (kg)", "").replace("62,5", "62,5 kg").replace("1080", "1080kg"),
    "units in a row": PLAIN.replace(" (kg)", "").replace("\nÅse", "\n;;kg\nÅse"),
    "iso dates": PLAIN.replace("13.05.1985", "1985-05-13T00:00:00").replace("02.11.1992", "1992-11-02"),
    "american dates": PLAIN.replace("13.05.1985", "5/13/1985").replace("02.11.1992", "11/2/1992"),
    "named months": PLAIN.replace("13.05.1985", "13. MAI 1985").replace("02.11.1992", "02-Nov-1992"),
    "other headings": PLAIN.replace("Født;Vekt (kg);Postnummer", "FØDT;vekten i kg;Postnr."),
    "guarded code": PLAIN.replace("0150", '"=""0150"""'),
    "title and sum": "Klubben, 2024;;;\nSkrevet ut:;1.2.2024\n\n"
    + PLAIN.replace("\nOla", "\n;;;\nOla")
    + "Sum;;1142,5\n",
    "margin": "".join(f";{line};\n" for line in PLAIN.splitlines()),
    "row numbers": "".join(f"{at};{line}\n" for at, line in zip(["", 0, 1], PLAIN.splitlines(), strict=True)),
    "repeated rows": PLAIN + PLAIN,
}


@pytest.mark.parametrize("how", SAVED)
def test_the_same_knowledge(pupil, how):
    pupil.learn(SAVED[how])
    assert pupil.facts() == FACTS


@pytest.mark.parametrize(
    ("heading", "cells", "said"),
    [
        ("Pris", ["kr 1 200,-", "99,50"], ["har pris 1200 kroner", "har pris 99,5 kroner"]),
        ("Pris", ["1.200", "99,50"], ["har pris 1200", "har pris 99,5"]),
        ("Pris", ["1.200", "99.50"], ["har pris 1,2", "har pris 99,5"]),
        ("Salg (mill. kr)", ["1,5", "−2"], ["har salg 1 500 000 kroner", "har salg -2 000 000 kroner"]),
        ("Rabatt", ["15 %", "2,5%"], ["har rabatt 15 prosent", "har rabatt 2,5 prosent"]),
        ("Effekt (hk)", ["150"], ["har effekt 150 hk"]),
        ("Høyde", ["1,7 m", "182 cm"], ["har høyde 1,7 meter", "har høyde 182 cm"]),
        ("Lengde (min)", ["95"], ["har lengde-verdi 95 minutter"]),
        ("Alder", ["41"], ["har alder 41 år"]),
        ("Tlf", ["22 33 44 55", "+4791234567"], ["har telefon 22 33 44 55", "har telefon +4791234567"]),
        ("E-mail", ["kari@example.no"], ["har e-post kari@example.no"]),
        ("Klasse", ["1B", "2"], ["har klasse 1B", "har klasse 2"]),
        ("Land", ["NO", "NO"], ["har land NO", "har land NO"]),
        ("Aktiv", ["JA", "nei"], ["er aktiv", "er ikke aktiv"]),
        ("Har bil?", ["J", "N"], ["har bil", "har ikke bil"]),
        ("Styremedlem", ["x"], ["er et styremedlem"]),
        ("Antall barn", ["2", "0"], ["har 2 barn", "har 0 barn"]),
        ("Født", ["1985", "mai 1990"], ["er født i 1985", "er født i mai 1990"]),
        ("Siste innbetaling", ["2024-01-02 12:30"], ["har siste-innbetaling 2. januar 2024 klokken 12:30"]),
        ("Adresse 2", ["Storgata 1"], ["har adresse-to Storgata 1"]),
        ("Zyxkvamp", ["3"], ["har zyxkvamp 3"]),
        ("Notater", ["ukjent", "-", "'); DROP TABLE triple"], ["har notat '); DROP TABLE triple"]),
    ],
)
def test_a_column(pupil, heading, cells, said):
    pupil.learn(f"Navn;{heading}\n" + "".join(f'P{at};"{cell}"\n' for at, cell in enumerate(cells)))
    assert [fact[3:-1] for fact in pupil.facts() if not fact.endswith("er et medlem.")] == said


@pytest.mark.parametrize(
    ("table", "place", "cause"),
    [
        ("Navn;Pris\nA;3\nB;1.200", "rad 3, kolonne B", "både 1200 og 1,2"),
        ('Navn,Pris\nA,"1,200"', "rad 2, kolonne B", "både 1200 og 1,2"),
        ("Navn;Født\nA;03/05/1985", "rad 2, kolonne B", "både 3. mai 1985 og 5. mars 1985"),
        ("Navn;Født\nA;03.05.85", "rad 2, kolonne B", "århundre"),
        ("Navn;Frist\nA;1.2.2024\nB;2.2.2024\nC;30.2.2024", "rad 4, kolonne B", "ikke en dato"),
        ("Navn;Vekt (kg)\nA;60\n\nB;ca. 70", "rad 4, kolonne B", "ikke et tall"),
        ("Navn;Vekt\nA;5 kg\nB;5 cm", "rad 3, kolonne B", "passer ikke som vekt"),
        ("Navn;Høyde\nA;2 m\nB;180 cm\nC;3", "rad 4, kolonne B", "mangler enhet"),
        ("Navn;Kontonummer\nA;1,23E+10", "rad 2, kolonne B", "rundet av"),
        ("Navn;Andel\nA;#DIV/0!", "rad 2, kolonne B", "#DIV/0!"),
        ("Navn;Vekt\nKari;60\nKARI;61", "rad 3, kolonne A", "også i rad 2"),
        ("Navn;Vekt\nA;60\n;61", "rad 3, kolonne A", "mangler navn"),
        ("Navn,Vekt\nA,62,5", "rad 2, kolonne C", "uten overskrift"),
        ("Kari;62\nOla;80\nPer;70", "rad 1, kolonne B", "ikke ut som en overskrift"),
        ("Navn;Vekt;VEKTEN\nA;1;2", "rad 1, kolonne C", "kolonne B"),
        ('Navn;Notat\nA;"hei\nB;du', "rad 2", "anførselstegn"),
        (f"Navn;Notat\nA;{'x' * 2000}", "rad 2, kolonne B", "2000 tegn"),
        ("Navn;Vekt\n", "medlemmer.csv", "minst én rad"),
        ("", "medlemmer.csv", "minst én rad"),
    ],
)
def test_a_fault_has_its_place_and_nothing_is_learnt(pupil, table, place, cause):
    try:
        text = pupil.teach(table).text
    except Faulty as faulty:
        text = str(faulty)
    assert f"{place}: " in text and cause in text, text
    assert pupil.conversation.known(None) == []


@pytest.mark.parametrize(
    ("file", "word", "said"),
    [
        ("Mine bøker 2024 (1).csv", None, "er en bok"),
        ("ANSATTE.TSV", None, "er en ansatt"),
        ("medlemsliste.csv", None, "er et medlem"),
        ("hus.csv", None, "er et hus"),
        ("liste.txt", "Hunder", "er en hund"),
    ],
)
def test_the_class(pupil, file, word, said):
    pupil.learn("Navn\nPan", file, word)
    assert pupil.facts() == [f"Pan {said}."]


def test_a_name_that_gives_no_class_asks_for_one(pupil):
    assert "--class" in pupil.teach("Navn\nPan", "2024-01.csv").text
    assert "--class" in pupil.teach("Navn\nPan", "Bok1.csv").text
    assert "ett substantiv" in pupil.teach("Navn\nPan", word="to ord").text


def test_the_columns_of_an_unknown_class_are_its_own(pupil):
    pupil.learn("Navn;Farge\nPan;rød", "kvamper.csv")
    assert [arrow[0] for arrow in pupil.conversation.net("farge") if arrow[2] == "farge"] == ["kvamp"]


def test_brackets_tell_two_columns_apart(pupil):
    text = pupil.learn("Navn;Telefon;Telefon (jobb)\nKari;11 11 11 11;22 22 22 22")
    assert "C «Telefon (jobb)»: telefon-jobb, kode" in text
    assert pupil.ask("Hva er telefon-jobb til Kari?") == "22 22 22 22"
