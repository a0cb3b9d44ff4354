"""Reading and searching what is inside files."""

import os
import random
import shutil
import subprocess
from unicodedata import normalize

import pytest

from softran import Session
from softran.machine.text import plain
from softran.machine.text.topic import search_terms, spread

LETTER = "Kjære Åse,\r\n  vi plukket «blåbær» på fjellet\r\nHilsen Pål på Å"
ENCODED = {
    "utf8": LETTER.encode(),
    "bom": LETTER.encode("utf-8-sig"),
    "nfd": normalize("NFD", LETTER).encode(),
    "windows": LETTER.encode("cp1252"),
    "utf16": LETTER.encode("utf-16"),
    "utf16be": LETTER.encode("utf-16-be"),
    "utf32": LETTER.encode("utf-32"),
    "mixed": LETTER[:12].encode("cp1252") + LETTER[12:].encode(),
}


@pytest.fixture
def search(scratch, open_machine):
    """Writes the files, and gives the (name, matching line) of those that a search finds, in its order."""
    machine = open_machine(scratch)

    def run(files, operator, text):
        for name, data in files.items():
            (scratch / name).write_bytes(data.encode() if isinstance(data, str) else data)
        machine.begin()
        rows = machine.scan([("select", "fil", "all", ("cmp", "tekst", operator, text))], ("rows", ["navn", "treff"]))
        return [(name, line) for _, name, line in rows]

    return run


@pytest.mark.parametrize(("operator", "text"), [("contains", "«blåbær» på"), ("word", "blåbærene"), ("about", "fjell")])
def test_the_usual_encodings(search, operator, text):
    assert dict(search(ENCODED, operator, text)) == dict.fromkeys(ENCODED, "vi plukket «blåbær» på fjellet")


def test_exact_means_exact(search):
    assert len(search(ENCODED, "contains", "på Å")) == len(ENCODED)
    assert search(ENCODED, "contains", "Blåbær") == search(ENCODED, "contains", "bla") == []
    assert search({"kinesisk": "坐"}, "contains", "å坐") == []
    assert "kinesisk" not in dict(search({}, "contains", "å"))


def test_matches_and_counts_across_chunks(search, scratch, open_machine, monkeypatch):
    monkeypatch.setattr(plain, "CHUNK", 64)
    chance = random.Random(1)
    for separator in ("\n", " "):
        texts = {
            str(n): separator.join(chance.choices(["blå", "bær", "og", "fløte", "blåbær"], [9, 9, 9, 9, 1], k=40))
            for n in range(60)
        }
        for operator in ("contains", "word"):
            found = dict(search(texts, operator, "blåbær"))
            assert set(found) == {name for name, text in texts.items() if "blåbær" in text}
        rows = open_machine(scratch).scan([("select", "fil", "all", "true")], ("rows", ["linje", "ord"]))
        assert {(lines, words) for _, lines, words in rows} == {(40 if separator == "\n" else 1, 40)}


def test_a_long_line_is_shown_around_the_match(search):
    [(_, line)] = search({"lang": "æ" * 200_000 + " nål " + "ø" * 200_000}, "contains", "nål")
    assert line == "…" + "æ" * 49 + " nål " + "ø" * 146 + "…"


def test_other_files_fail_a_search_and_its_negation(machine, keys):
    todo = ("cmp", "tekst", "contains", "TODO")
    assert keys("fil", todo) == {"dok/notater.txt", "kode/bygg.sh"}
    assert keys("fil", ("not", todo)) == keys("fil", ("is", "symbolsk")) - keys("fil", todo)
    assert machine.warnings == ["8 filer er ikke tekst og er holdt utenfor."]
    assert "dok/rapport.pdf" in keys("fil", ("or", [todo, ("cmp", "type", "eq", "pdf")]))
    assert "dok/rapport.pdf" in keys("fil", ("not", ("and", [todo, ("cmp", "type", "eq", "txt")])))


def test_what_is_not_text(search):
    files = {"pdf": b"%PDF-1.4\nord", "null": b"ord\0", "styr": b"ord\1\2\3\4", "farger": b"\x1b[31mord\x1b[0m"}
    assert list(dict(search(files, "contains", "ord"))) == ["farger"]


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_an_object_file_is_relocatable_and_a_program_is_not(keys, home):
    subprocess.run(["cc", "-c", "-x", "c", "-o", home / "en.o", "-"], input=b"int en;", check=True)
    shutil.copy("/bin/sh", home / "program")
    assert keys("fil", ("is", "relokerbar")) == {"en.o"}


def test_a_word_matches_its_root(search):
    files = {"a": "Først dette.\nBilene står i veien.", "b": "Vi antok at bildet var nok.", "c": "Husk BØKENE om C++."}
    assert search(files, "word", "bil") == [("a", "Bilene står i veien.")]
    assert list(dict(search(files, "word", "antakelse"))) == ["b"]
    assert list(dict(search(files, "word", "bok"))) == list(dict(search(files, "word", "c++"))) == ["c"]
    assert list(dict(search(files, "word", "bil står"))) == ["a"]
    assert search(files, "word", "står bil") == search(files, "word", "c#") == []


def test_a_compound_ranks_above_its_parts_and_all_parts_above_one(search):
    files = {
        "en del": "Arv, arv og atter arv.",
        "hele": "Først om arv.\nMøtet om arveavgiften er flyttet.",
        "ingen": "Det er noe om en bok.",
        "delene": "Jeg søker om fritak for avgift på arv.",
    }
    found = search(files, "about", "finnes det noe om arveavgift")
    assert [name for name, _ in found] == ["hele", "delene", "en del"]
    assert found[0][1] == "Møtet om arveavgiften er flyttet."
    assert set(dict(search(files, "about", "avgifter"))) == {"hele", "delene"}


def test_a_rare_term_weighs_more_than_a_widespread_one(search):
    files = {"a": "skatt", "b": "skatt skatt", "c": "skatt", "d": "hytte"}
    assert [name for name, _ in search(files, "about", "skatt på hytte")] == ["d", "b", "a", "c"]
    assert spread([1, 1, 1, 1]) == 4 * spread([4, 0, 0, 0])


def test_an_adjective_alone_finds_nothing_but_helps_the_rank(search):
    files = {"a": "En sykkel.", "b": "En koselig sykkel.", "c": "En koselig kveld."}
    assert [name for name, _ in search(files, "about", "koselige sykler")] == ["b", "a"]


def test_a_number_is_tied_to_its_word(search):
    files = {"a": "Se § 4.", "b": "Paragraf 9 har 4 unntak.", "c": "Etter paragraf 4 er det lov."}
    assert set(dict(search(files, "about", "paragraf 4"))) == {"a", "c"}


def test_noise_is_kept_when_there_is_nothing_else():
    assert len(search_terms("vi antok at det var en bil")) == 1
    assert len(search_terms("ikke")) == 1


def test_a_verb_that_is_all_over_the_collection_is_noise(scratch):
    cases = {f"saker/{number}.txt": f"Skjøtet ble tinglyst. Det ble tinglyst som sak {number}." for number in range(60)}
    for name, text in (cases | {"saker/hytte.txt": "En hytte.", "få/a.txt": "tinglyst", "få/b.txt": "hytte"}).items():
        (scratch / name).parent.mkdir(exist_ok=True)
        (scratch / name).write_text(text, encoding="utf-8")
    with Session(folder=scratch) as session:
        answer = session.ask("Hvilke filer i saker har noe om «tinglyst hytte»?")
        assert answer.values == [f"{scratch}/saker/hytte.txt"]
        assert answer.warnings == ["Søket ser bort fra «tinglyst», som står i for mange av filene til å skille dem."]
        counts = {
            "i saker har noe om «tinglyst hytte»": 1,
            "i saker har noe om tinglyst": 60,  # it is all that was asked for
            "i saker har noe om «sak hytte»": 61,  # a noun is never noise
            "i «få» har noe om «tinglyst hytte»": 2,  # too few files to tell
        }
        assert {words: session.ask(f"Hvor mange filer {words}?").values[0] for words in counts} == counts


AS_SAVED = {
    "no-break spaces": "Hei\nDet koster 10\xa0000\u202fkr på blåbærtur\nHa det\n".encode(),
    "no-break spaces from Windows": "Hei\r\nDet koster 10\xa0000\xa0kr på blåbærtur\r\nHa det\r\n".encode("cp1252"),
    "tabs": "Hei\nDet koster 10 000\tkr på blåbærtur\nHa det\n".encode(),
    "CR": "Hei\rDet koster 10 000 kr på blåbærtur\rHa det\r".encode(),
    "colours": "Hei\nDet \x1b[1;31mkoster\x1b[0m 10 \x1b[32m000\x1b(B\x1b[m kr på blå\x1b[Kbærtur\nHa det\n".encode(),
    "a link": "Hei\nDet koster 10 000 kr på \x1b]8;;file:///tur\x1b\\blåbærtur\x1b]8;;\x1b\\\nHa det\n".encode(),
    "soft hyphens": "Hei\nDet kos\xadter 10 000 kr på blå\u200bbær\xadtur\nHa det\n".encode(),
    "a stray byte": "Hei\nDet koster 10 000 kr på blåbærtur".encode() + b"\x85\nHa det\n",
    "a hole": b"Hei\n" + bytes(300) + "Det koster 10 000 kr på blåbærtur\nHa det\n".encode(),
}


@pytest.mark.parametrize(
    ("operator", "text"),
    [
        ("contains", "koster 10 000 kr på blåbærtur"),
        ("contains", "10\xa0000"),
        ("word", "kostet 10\xa0000 kr"),
        ("word", "blåbærturen"),
        ("about", "blåbær"),
    ],
)
def test_text_as_it_is_really_saved(search, operator, text):
    lines = {name: " ".join(line.split()).rstrip("…") for name, line in search(AS_SAVED, operator, text)}
    assert lines == dict.fromkeys(AS_SAVED, "Det koster 10 000 kr på blåbærtur")


@pytest.mark.parametrize("name", AS_SAVED)
def test_counts_and_commands_for_text_as_it_is_really_saved(scratch, open_machine, name):
    (scratch / "pris.txt").write_bytes(AS_SAVED[name])
    machine = open_machine(scratch)
    every, priced = (
        ("select", "fil", "all", "true"),
        ("select", "fil", "all", ("cmp", "tekst", "contains", "10 000 kr")),
    )
    for selection, output, number in ((every, ("sum", "linje"), 3), (every, ("sum", "ord"), 10), (priced, "count", 1)):
        machine.begin()
        assert machine.scan([selection], output)[0][0] == number
        if command := machine.command([selection], output):
            shell = subprocess.run(command, shell=True, capture_output=True, env=os.environ | {"LC_ALL": "C.UTF-8"})
            assert int(shell.stdout) == number, command


def test_codes_that_lie_across_chunks(search, monkeypatch):
    monkeypatch.setattr(plain, "CHUNK", 64)
    line = "10\xa0000 blå\x1b[1;31mbær\u200b\xadtur"
    files = {str(length): "x" * length + " " + line + " y" * 40 for length in range(30, 70)}
    assert len(search(files, "contains", "10 000 blåbærtur")) == len(search(files, "word", "blåbærtur")) == len(files)
