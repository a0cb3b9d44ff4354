"""The text of documents. Those in tests/fixtures/documents were saved by LibreOffice; `save` there tells how."""

import gzip
import random
import shutil
import signal
import sys
import zipfile
from pathlib import Path

import psutil
import pytest

from softran import Session
from softran.machine.text.documents import document, html, pdf, rtf

SAVED = Path(__file__).parents[1] / "fixtures" / "documents"
LETTERS = ["brev.docx", "brev.html", "brev.odt", "brev.pdf", "brev.rtf", "vernet.pdf"]


@pytest.fixture
def put(scratch):
    return lambda *names: [shutil.copy(SAVED / name, scratch) for name in names]


@pytest.fixture
def machine(scratch, open_machine):
    return open_machine(scratch)


@pytest.fixture
def found(machine):
    """The matching line of each file that a search finds."""

    def search(operator, text):
        machine.begin()
        rows = machine.scan([("select", "fil", "all", ("cmp", "tekst", operator, text))], ("rows", ["navn", "treff"]))
        return {name: line for _, name, line in rows}

    return search


def parsers():
    return [child for child in psutil.Process().children(recursive=True) if "documents.parsing" in str(child.cmdline())]


def test_every_format_gives_the_letter_as_it_is_seen(put, found, machine):
    put(*LETTERS)
    line = "Her er fakturaen for «blåbær» & fløte."
    expected = {name: f"side 1: {line}" if name.endswith(".pdf") else line for name in LETTERS}
    assert found("word", "faktura") == found("contains", "fakturaen for «blåbær» &") == expected
    assert found("about", "fakturaer for blåbær") == expected
    for seen in ("10 000 kr", "vaskemaskin til salgs", "sykkel hjelm", "Solbakken borettslag", "Gebyret kommer i"):
        assert sorted(found("contains", seen)) == LETTERS, seen
    for divided in ("menneskerettighetsorganisasjonen på besøk til oss", "fra Nord-Norge."):
        assert sorted(found("contains", divided)) == LETTERS, divided
    for unseen in ("tura", "font", "DejaVu", "LibreOffice", "amp", "nbsp", "sykkelhjelm", "sjonen", "par"):
        assert found("word", unseen) == {}, unseen
    assert found("word", "husleie")["brev.pdf"] == "side 2: Vi betaler husleie i morgen."
    assert machine.warnings == []


def test_comments_and_frames_are_text_but_deleted_words_and_addresses_are_not(put, found):
    names = ["endret.docx", "endret.odt", "endret.rtf"]
    put(*names)
    for seen in ("Møtet er på tirsdag.", "Husk kake.", "Se planen.", "Tekst i ramme."):
        assert found("contains", seen) == dict.fromkeys(names, seen)
    assert found("contains", "mandag") == found("contains", "example") == found("contains", "Kari") == {}


def test_what_is_filled_into_a_pdf_form(put, found):
    put("skjema.pdf")
    assert found("about", "blåbær") == {"skjema.pdf": "side 1: ny blåbærplukker"}


def test_a_row_is_shown_with_its_sheet(put, found):
    names = ["regnskap.ods", "regnskap.xls", "regnskap.xlsx"]
    put(*names)
    assert found("word", "faktura") == dict.fromkeys(names, "ark Utgifter: Faktura for blåbær  1250")
    assert found("contains", "42000") == dict.fromkeys(names, "ark Inntekter: Lønn  42000  42000")


def test_a_line_is_shown_with_its_slide(put, found):
    names = ["foredrag.odp", "foredrag.pptx"]
    put(*names)
    assert found("word", "faktura") == dict.fromkeys(names, "lysbilde 2: Ubetalte fakturaer")
    assert found("word", "purring") == dict.fromkeys(names, "lysbilde 2: Nevn purringen.")


def test_gzipped_files_are_what_they_hold(scratch, found, machine):
    (scratch / "logg.1.gz").write_bytes(gzip.compress(b"ok\n" * 90_000) + gzip.compress(b"husleie mangler\n"))
    (scratch / "bilde.gz").write_bytes(gzip.compress(b"\0\1husleie\0\2"))
    for name in ("brev.pdf", "brev.html"):
        (scratch / f"{name}.gz").write_bytes(gzip.compress((SAVED / name).read_bytes()))
    assert found("word", "husleie") == {
        "logg.1.gz": "husleie mangler",
        "brev.pdf.gz": "side 2: Vi betaler husleie i morgen.",
        "brev.html.gz": "Vi betaler husleie i morgen.",
    }
    assert machine.warnings == ["1 fil er ikke tekst og er holdt utenfor."]


def test_the_contents_tell_the_format_not_the_name(scratch, found):
    for name, other in (("brev.pdf", "nedlastet"), ("brev.odt", "kopi.bak"), ("brev.rtf", "gammel.doc")):
        shutil.copy(SAVED / name, scratch / other)
    (scratch / "bare tekst.pdf").write_text("husleie\n")
    assert sorted(found("word", "husleie")) == ["bare tekst.pdf", "gammel.doc", "kopi.bak", "nedlastet"]


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("passord.pdf", "er låst med passord"),
        ("skannet.pdf", "har bare bilder, ingen tekst å lese"),
        ("brev.doc", "har et format som jeg ikke kan lese"),
    ],
)
def test_what_cannot_be_read_is_named_and_fails_the_negation_too(put, found, machine, name, warning):
    [path] = put(name)
    assert found("word", "husleie") == {}
    assert machine.scan([("select", "fil", "all", ("not", ("cmp", "tekst", "word", "husleie")))], "count") == [[0]]
    assert (machine.warnings, machine.has_gaps, machine.is_blind) == ([f"1 fil {warning}: {path}."], True, True)


def test_a_scanned_page_among_others_is_a_gap(put, found, machine):
    [path] = put("vedlegg.pdf")
    assert list(found("word", "husleie")) == ["vedlegg.pdf"]
    assert found("word", "kvittering") == {}
    assert (machine.warnings, machine.has_gaps) == ([f"1 fil har sider som er bilder og ikke er lest: {path}."], True)


def test_files_that_were_cut_short_are_damaged(scratch, put, found, machine):
    put("brev.pdf")
    for name in ("brev.pdf", "brev.docx", "brev.odt", "regnskap.xlsx", "regnskap.xls", "brev.rtf"):
        (scratch / f"halv {name}").write_bytes((SAVED / name).read_bytes()[:2001])
    (scratch / "halv.gz").write_bytes(gzip.compress(b"ord\n" * 1000)[:-12])
    assert list(found("word", "husleie")) == ["brev.pdf"]
    assert machine.warnings == [f"7 filer er skadet og kunne ikke leses, blant annet {scratch}/halv brev.docx."]


def test_random_damage_costs_only_the_damaged_file(scratch, put, found):
    chance = random.Random(14)
    for path in sorted(SAVED.glob("*.*")):
        for number in range(5):
            data = bytearray(path.read_bytes())
            for _ in range(10):
                data[chance.randrange(len(data))] = chance.randrange(256)
            (scratch / f"{number} {path.name}").write_bytes(data)
    put(*LETTERS)
    assert set(found("word", "husleie")) >= set(LETTERS)


def word_file(path, paragraphs, megabytes=0):
    archive = zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("word/document.xml", "w") as member:
        member.writelines([b"<document>", b"<p><t>husleie</t></p>" * paragraphs])
        member.writelines([b" " * 1_000_000] * megabytes + [b"</document>"])


def test_a_file_past_a_limit_costs_only_itself(scratch, put, found, machine, monkeypatch):
    monkeypatch.setattr("softran.machine.system.usable_processors", lambda: 1)  # workers would have the real limits
    put("brev.docx")
    word_file(scratch / "stor.docx", 1, megabytes=201)
    assert list(found("word", "husleie")) == ["brev.docx"]
    monkeypatch.setattr(document, "MOST_SECONDS", 0.2)
    monkeypatch.setattr(document, "MOST_UNPACKED", 100_000)
    word_file(scratch / "treg.docx", 1_000_000)
    (scratch / "stor.gz").write_bytes(gzip.compress(b"ord\n" * 100_000))
    put("brev.odt")
    assert sorted(found("word", "husleie")) == ["brev.docx", "brev.odt"]
    assert machine.warnings == [f"3 filer er for store eller tar for lang tid å lese, blant annet {scratch}/stor.docx."]


def test_a_parser_that_crashes_costs_only_its_file(scratch, put, found, machine, monkeypatch):
    put("brev.docx")
    assert list(found("word", "husleie")) == ["brev.docx"]
    [parser] = parsers()
    parser.suspend()

    def send_and_crash(*arguments):
        monkeypatch.undo()
        sys.modules["socket"].send_fds(*arguments)
        parser.send_signal(signal.SIGSEGV)
        parser.resume()

    monkeypatch.setattr("socket.send_fds", send_and_crash)
    (scratch / "brev.docx").unlink()
    put("brev.pdf", "brev.odt", "brev.rtf")
    assert len(found("word", "husleie")) == 2
    assert [warning.partition(":")[0] for warning in machine.warnings] == ["1 fil er skadet og kunne ikke leses"]
    machine.close()
    assert parsers() == []


@pytest.mark.parametrize("program", ["/finnes/ikke", "/bin/false"])
def test_without_a_parser_the_document_is_unread_and_not_damaged(put, found, machine, monkeypatch, program):
    [path] = put("brev.pdf")
    monkeypatch.setattr(sys, "executable", program)
    assert (found("word", "husleie"), machine.warnings) == ({}, [f"1 fil kunne ikke leses: {path}."])


@pytest.mark.usefixtures("eager_workers")
def test_workers_share_the_documents_of_one_folder(scratch, found, machine):
    for number in range(40):
        shutil.copy(SAVED / ("brev.docx" if number % 4 else "endret.docx"), scratch / f"{number}.docx")
    assert len(found("word", "husleie")) == 30
    assert len(parsers()) == 3  # this process's own, and one for each worker
    started = parsers()
    machine.close()
    _, alive = psutil.wait_procs(started, timeout=5)
    assert [process for process in alive if process.status() != psutil.STATUS_ZOMBIE] == []


@pytest.mark.parametrize(
    ("pages", "whole"),
    [
        (["en fak¬tura"], ["en faktura"]),
        (["FAK¬TURA, Fak¬tura"], ["FAKTURA, Faktura"]),
        (["e¬post, Nord¬Norge, TV¬serie, 17¬åring"], ["e-post, Nord-Norge, TV-serie, 17-åring"]),
        (["bl˚a M¨oller, kaf´e, 5˚C"], ["bla\u030a Mo\u0308ller, kafe\u0301, 5˚C"]),
        (["inn¬og utland"], ["inn- og utland"]),
        (["ikke¬røyker", "en ikke-røyker"], ["ikke-røyker", "en ikke-røyker"]),
        (["en fak-\r\n", "tura til"], ["en faktura", " til"]),
    ],
)
def test_words_that_a_pdf_has_in_pieces(pages, whole):
    assert pdf.whole_words([page.replace("¬", "\ufffe") for page in pages]) == whole


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        (b"<title>Tittel</title><p>en<p>to <b>t</b>re<!-- nei --><script>nei()</script>", "Tittel\nen\nto tre"),
        (b"<pre>en\n<i>to\ntre</i></pre><ul><li>a<li>b</ul>x &lt; y &aring;", "en\nto\ntre\na\nb\nx < y å"),
        ("<meta charset=iso-8859-10><p>Kárášjohka".encode("iso-8859-10"), "Kárášjohka"),
        ("<meta charset=iso-8859-1><p>blåbær".encode(), "blåbær"),
        ("<p>blåbær".encode("cp1252"), "blåbær"),
        ("<p>blåbær".encode("utf-16"), "blåbær"),
        (b"", ""),
    ],
)
def test_web_pages(source, seen):
    assert [part.text for part in html.parse(source).parts] == [seen]


def test_rtf_spells_an_emoji_in_two_halves():
    assert rtf.parse(rb"{\rtf1\ansi bl\'e5 \u-10179?\u-8704?}").parts[0].text == "blå 😀"


def test_in_a_conversation(scratch, put):
    put("brev.pdf", "brev.docx", "passord.pdf", "regnskap.xlsx")
    with Session(folder=scratch) as session:
        answer = session.ask("Hvilke pdf-filer har ordet faktura?")
        assert answer.text == "brev.pdf\tside 1: Her er fakturaen for «blåbær» & fløte."
        assert session.ask("Har brev.docx teksten «husleie»?").text == "JA"
        assert session.ask("Har brev.docx ordet kvittering?").text == "NEI"
        assert session.ask("Hvilke pdf-filer har ordet kvittering?").text == "INGEN, så langt jeg kunne lese"
        assert session.ask("Har passord.pdf ordet husleie?").text == "UKJENT"
        words = session.ask("Hvor mange ord har regnskap.xlsx?")
        assert (words.values, words.command) == ([7], None)
        assert session.ask("Hvilke filer har teksten «husleie»?").command is None  # grep would not find them
