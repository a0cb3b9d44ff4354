"""Orders, lines and groups, from the terms that Prolog gives."""

from contextlib import closing

import pytest

from softran import lang
from softran.answer import Reply
from softran.cli.render import for_pipe, for_terminal
from softran.cli.terminal import Screen
from softran.conversation.reasoner import Kept
from softran.lexer import Lexer
from softran.machine.here import ThisMachine
from softran.wording.results import Presenter

NAMES = ["øl", "b10", "Ås", "b2"]


@pytest.fixture
def machine(tmp_path):
    with closing(ThisMachine(tmp_path)) as opened:
        yield opened


@pytest.fixture
def reply(machine):
    presenter = Presenter(lang.current().speaker(Lexer(machine=True)), machine)

    def worded(result, kept=None) -> Reply:
        return presenter.reply("?", result, [], [], kept)

    return worded


@pytest.mark.parametrize(
    "order, lines",
    [
        ("reversed", ["Ås", "øl", "b10", "b2"]),
        (("first", 2, "sorted"), ["b2", "b10", "… og 2 til."]),
        (("first", 1, "reversed"), ["Ås", "… og 3 til."]),
        (("first", 3, "ranked"), ["øl", "b10", "Ås", "… og 1 til."]),
        (("first", 4, "sorted"), ["b2", "b10", "øl", "Ås"]),
    ],
)
def test_orders(reply, tmp_path, order, lines):
    kept = Kept("fil", [], [[f"{tmp_path}/{name}"] for name in NAMES])
    names = [line for line in lines if line in NAMES]
    for each in (reply(("things", order, [], []), kept), reply(("things", order, [], [[("name", n)] for n in NAMES]))):
        assert each.answer.text.split("\n") == for_terminal(each, Screen(), None) == lines
        assert [value.removeprefix(f"{tmp_path}/") for value in each.answer.values] == for_pipe(each) == names


def test_the_first_rows_of_a_table(reply, tmp_path):
    kept = Kept("fil", ["størrelse"], [[f"{tmp_path}/{name}", size] for size, name in enumerate(NAMES)])
    first = reply(("things", ("first", 1, "sorted"), ["størrelse"], []), kept)
    assert first.answer.rows == [[f"{tmp_path}/b2", 3]]
    assert for_terminal(first, Screen(), None) == ["fil  størrelse", "b2      3 byte", "… og 3 til."]


def test_keys_of_several_tables(reply, tmp_path):
    kept = Kept("fil", [], [[f"{tmp_path}/a"], [12], ["root"], [3]])
    assert reply(("things", "sorted", [], []), kept).answer.values[:2] == [3, 12]


def test_lines(reply, machine, tmp_path):
    (tmp_path / "kl 12:30:00").write_text("te\nmelk\nte\n")
    everything = [("select", "fillinje", "all", "true")]
    one = reply(("things", "sorted", [], []), Kept("fillinje", [], machine.scan(everything, ("rows", [])))).answer
    assert (one.values, one.text, one.columns) == (["te", "melk"], "te\nmelk\nte", ["fil", "nummer", "tekst"])
    assert one.rows == [[f"{tmp_path}/kl 12:30:00", *row] for row in enumerate(["te", "melk", "te"], 1)]
    (tmp_path / "annen").write_text("\x1b:1:\n")
    last = [[("the", "fillinje", key), at] for key, at in machine.scan(everything, ("top", 2, "max", "nummer"))]
    several = reply(("things", "ranked", ["nummer"], last[::-1]))
    assert for_pipe(several) == ["annen:1:\\x1b:1:", "kl 12:30:00:2:melk", "kl 12:30:00:3:te"]


def test_a_group_is_shown_with_its_key(reply):
    by_type = [[("text", "pdf", "pdf"), 3]]
    assert reply(("values", [("key", "type"), "antall"], by_type)).table == (["type", "antall"], [["pdf", "3"]])
    assert reply(("things", "ranked", [("key", "type"), "antall"], by_type)).answer.columns == ["type", "antall"]
    by_owner = reply(("values", ["antall"], [[("the", "bruker", "root"), 3]])).answer
    assert (by_owner.values, by_owner.columns, by_owner.rows) == ([3], ["bruker", "antall"], [["root", 3]])
