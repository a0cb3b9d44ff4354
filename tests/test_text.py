"""Text reads the same however it was saved, or the message names the cause."""

import codecs
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.errors import SoftranError
from softran.text import MAX_BYTES, TooLarge, decode, lines, read_text, unpack

CLEAN = "Åse er en blåbærplukker.\n\nØystein har lønn 720 000 og tittel «PÅ».\n"
SAVED = {
    "utf-8": CLEAN.encode(),
    "utf-8 with mark": CLEAN.encode("utf-8-sig"),
    "utf-16-le": CLEAN.encode("utf-16-le"),
    "utf-16-be": CLEAN.encode("utf-16-be"),
    "utf-16-le with mark": codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
    "utf-16-be with mark": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-32 with mark": CLEAN.encode("utf-32"),
    "windows-1252": CLEAN.encode("cp1252"),
    "notepad": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "non-breaking": CLEAN.replace(" ", "\u00a0").encode("cp1252"),
    "narrow space": CLEAN.replace("720 ", "720\u202f").encode(),
    "soft hyphen": CLEAN.replace("bær", "bær\u00ad").encode(),
    "two files joined": b"".join(line.encode("utf-8-sig") for line in CLEAN.splitlines(keepends=True)),
}


@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_reads_the_same(way: str, tmp_path: Path) -> None:
    (tmp_path / "skript.txt").write_bytes(SAVED[way])
    assert read_text(tmp_path / "skript.txt") == CLEAN


@pytest.mark.parametrize("size", [1, 3, 1000])
@pytest.mark.parametrize("way", SAVED)
def test_a_stream_reads_the_same_however_it_is_cut(way: str, size: int) -> None:
    data = SAVED[way]
    chunks = [data[start : start + size] for start in range(0, len(data), size)]
    assert list(lines(chunks, "inndata")) == CLEAN.splitlines()


@pytest.mark.parametrize("way", SAVED)
def test_unpacked_text_can_be_saved_as_it_was(way: str) -> None:
    saved = unpack(SAVED[way], "x")
    assert saved.mark + saved.text.encode(saved.encoding) == SAVED[way]


def test_lines_may_differ_in_encoding() -> None:
    assert decode("blå\n".encode() + "grønn\n".encode("cp1252"), "x") == "blå\ngrønn\n"


def test_a_line_is_given_before_the_next_is_asked_for() -> None:
    def chunks() -> Iterator[bytes]:
        yield b"2\n"
        raise AssertionError("read too far")

    assert next(lines(chunks(), "inndata")) == "2"


def test_a_stream_goes_on_after_a_bad_line() -> None:
    assert list(lines([b"a\x81\nb"], "inndata")) == ["a\udc81", "b"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n", "PDF"),
        (b"PK\x03\x04\x14\0", "Word"),
        (b"{\\rtf1\\ansi Alle katter er dyr.}", "RTF"),
        (b"Pus er en katt.\n\x7fELF\x02\x01\0\0", "x:2: Dette er ikke en tekstfil"),
        (CLEAN.encode("utf-16")[:-1], "UTF-16, men er avkuttet"),
        ("en\nblå og ".encode() + "grønn".encode("cp1252"), "x:2: .* blander to tegnsett"),
        ("Pus er blå.".encode("mac-roman"), "verken UTF-8 eller Windows-1252"),
        ("Pus er grønn.".encode("cp865"), "verken UTF-8 eller Windows-1252"),
    ],
)
def test_the_rest_is_refused_with_the_cause(data: bytes, cause: str) -> None:
    with pytest.raises(SoftranError, match=cause) as refusal:
        decode(data, "x")
    assert refusal.value.status == 2


def test_unreadable_files_are_named(tmp_path: Path) -> None:
    with pytest.raises(SoftranError, match=r"borte\.txt: filen eller mappen finnes ikke"):
        read_text(tmp_path / "borte.txt")
    with pytest.raises(SoftranError, match="det er en mappe"):
        read_text(tmp_path)


def test_the_size_limit_is_named(tmp_path: Path) -> None:
    with (tmp_path / "stor.txt").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(TooLarge, match="100 MB"):
        read_text(tmp_path / "stor.txt")


@settings(derandomize=True, max_examples=300, database=None)
@given(st.binary())
def test_any_bytes_give_clean_text_or_a_message(data: bytes) -> None:
    try:
        text = decode(data, "x")
    except SoftranError as error:
        assert str(error).startswith("x")
    else:
        assert not set(text) & set("\r\0\u00a0\ufeff")
        assert text.encode().decode() == text


def test_colour_codes_in_a_file_are_no_part_of_its_text():
    assert decode(b"\x1b[1;32mPus\x1b(B\x1b[m er \x1b[01;31m\x1b[Kmyk\x1b[0m.\n", "s.txt") == "Pus er myk.\n"
