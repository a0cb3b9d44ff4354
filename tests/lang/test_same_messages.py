"""The languages have the same messages, with the same values."""

import inspect
from importlib import import_module
from pathlib import Path
from string import Formatter

import pytest

from softran import lang

FOLDER = Path(lang.__file__).parent
AREAS = sorted({path.stem for path in FOLDER.glob("*/messages/[!_]*.py")})


def outline(code, area):
    """The names of each message's values."""
    messages = import_module(f"softran.lang.{code}.messages.{area}").MESSAGES
    return {
        name: set(inspect.signature(wording).parameters)
        if callable(wording)
        else {field for _, field, _, _ in Formatter().parse(wording) if field}
        for name, wording in messages.items()
    }


@pytest.mark.parametrize("area", AREAS)
def test_the_same_names_and_values(area):
    assert outline("en", area) == outline("nb", area)


def test_the_same_slash_commands():
    assert lang.language("en").cues.COMMANDS.keys() == lang.language("nb").cues.COMMANDS.keys()


def test_one_message_is_worded_in_each_language():
    sent = lang.message("machine.unread", kind="prosess", count=2, example=1)
    with lang.speaking("en"):
        assert str(sent) == "Some details of 2 processes could not be read, among them 1."
    assert str(sent) == "Noen opplysninger om 2 prosesser kunne ikke leses, blant annet 1."


def test_english_formats():
    formats = lang.language("en").formats
    assert [formats.number(1234567.5, grouped=True), formats.number(1981)] == ["1,234,567.5", "1981"]
    assert [formats.size(1), formats.size(4_560_000), formats.percent(12.34)] == ["1 byte", "4.6 MB", "12.3%"]
    assert [formats.duration(s) for s in (0, 3660, 86460)] == ["0 seconds", "1 hour and 1 minute", "1 day"]
    assert formats.named_day("1981-07-13") == "Monday 13 July 1981"
    assert [formats.heading(column) for column in ("størrelse", "ledig plass")] == ["size", "free space"]
