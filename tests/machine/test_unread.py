"""What was not read is never counted as no, none or 0."""

import os

import pytest

from softran import Session


@pytest.mark.parametrize(
    "sentence",
    [
        "Har rapport.pdf ordet skatt?",
        "Har rapport.pdf teksten «skatt»?",
        "Har rapport.pdf noe om skatt?",
        "Har liste.txt ordet melk og har rapport.pdf ordet melk?",
        "Hvor mange ord har rapport.pdf?",
        "Hvor mange linjer har rapport.pdf?",
        "Har rapport.pdf flere enn 5 linjer?",
        "Hvilke pdf-filer har ordet skatt?",
        "Hvilke pdf-filer har ikke ordet skatt?",
        "Hvor mange pdf-filer har ordet skatt?",
        "Har alle pdf-filer ordet skatt?",
        "Har ingen pdf-filer ordet skatt?",
        "Hvilken pdf-fil har flest linjer?",
        "Hvor mange linjer har pdf-filene til sammen?",
        "Hvilke mapper har pdf-filer med ordet skatt?",
    ],
)
def test_no_candidate_has_text(session, sentence):
    answer = session.ask(sentence)
    assert (answer.text, answer.values, answer.command) == ("UKJENT", [], None)
    assert any("ikke tekst" in warning for warning in answer.warnings)


@pytest.mark.parametrize(
    ("sentence", "text"),
    [
        ("Har liste.txt ordet skatt?", "NEI"),
        ("Hvilke filer har ordet skatt?", "INGEN"),
        ("Hvor mange filer har ordet skatt?", "0"),
        ("Hvilke py-filer har ordet skatt?", "INGEN"),
        ("Hvor mange linjer har tom.txt?", "0"),
        ("Har rapport.pdf eller liste.txt ordet melk?", "JA"),
    ],
)
def test_what_was_read_is_answered(session, sentence, text):
    assert session.ask(sentence).text == text


@pytest.mark.parametrize("workers", [False, True])
def test_what_is_closed_to_the_user(scratch, ordinary_user, request, workers):
    if workers:
        request.getfixturevalue("eager_workers")
    for name in ("stengt/a.txt", "bare navn/b.txt", "åpen/hemmelig.txt", "åpen/under/c.txt"):
        (scratch / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch / name).write_text("passord\n")
    for name, mode in (("stengt", 0), ("bare navn", 0o444), ("åpen/hemmelig.txt", 0)):
        os.chmod(scratch / name, mode)
    answers = {
        "Har åpen/hemmelig.txt ordet passord?": "UKJENT",
        "Hvor mange linjer har åpen/hemmelig.txt?": "UKJENT",
        "Hvor mange filer er det i stengt?": "UKJENT",
        "Hvilke filer er i stengt?": "UKJENT",
        "Er stengt tom?": "UKJENT",
        "Hvor stor er stengt?": "UKJENT",
        "Hvilke filer i «bare navn» er større enn 1 byte?": "UKJENT",
        "Hvor mange filer er det i «bare navn»?": "1",
        "Hvilke filer er større enn 1 MB?": "INGEN, så langt jeg kunne lese",
        "Hvilke filer i åpen har ordet skatt?": "INGEN, så langt jeg kunne lese",
    }
    with Session(folder=scratch) as session, ordinary_user():
        assert {sentence: session.ask(sentence).text for sentence in answers} == answers
