"""Terms as text, on their own and through the real SWI-Prolog."""

import math
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from softran.bridge import BridgeError, Engine, Raw, read_term, write_term

AWKWARD = [
    *"\0'\"`\\\n\r\t\x1b\x7f\x85\xa0 ,|()[]{}%._Aax0æÅ😀\ufeff\uffff\ud83d\ude00\udc80\U0010f7ff\U0010f800\U0010ffff"
]
texts = st.one_of(
    st.text(st.characters(exclude_categories=()) | st.sampled_from(AWKWARD)),
    st.text(st.sampled_from(AWKWARD), max_size=3),
    st.sampled_from(["[]", "{}", ":-", "-", "+", "\\+", "dynamic", "$VAR", "/*", "end_of_file", "inf", "dict", "1"]),
)
terms = st.recursive(
    texts | st.integers() | st.integers(-(2**200), 2**200) | st.floats(allow_nan=False),
    lambda inner: st.lists(inner) | st.builds(lambda name, rest: (name, *rest), texts, st.lists(inner, max_size=3)),
    max_leaves=12,
)


@pytest.fixture(scope="module")
def engine():
    with Engine(Path(__file__).with_name("echo.pl"), "echo:serve") as engine:
        yield engine


@settings(max_examples=500)
@given(terms)
@example("x'), shell('touch hacked'), y('")
@example([("blåbær", 2**70), "[]", [], ("[]",), ("{}", (",", 1, 2)), ("-", 1), -1, ("$VAR", 1), -0.0, 5e-324, 1e22])
def test_any_term_crosses_both_ways_unchanged(engine, term):
    assert repr(read_term(write_term(term))) == repr(term)
    assert repr(engine.send(("echo", term))) == repr(term)


def test_characters_from_all_of_unicode_cross(engine):
    everything = "".join(map(chr, [*range(0x10000), *range(0x10000, 0x10F000, 61), *range(0x10F000, 0x110000)]))
    assert engine.send(("echo", everything)) == everything
    alone = [*everything[:0x3100], *("a" + character for character in everything[:0x3100])]
    assert engine.send(("echo", alone)) == alone


def test_prolog_sees_the_characters_themselves(engine):
    assert engine.send(("codes", "å\0'\\😀")) == [229, 0, 39, 92, 0x1F600]


def test_numbers_that_have_no_short_form(engine):
    huge = -(7**9000)
    assert engine.send(("echo", huge)) == huge == read_term(write_term(huge))
    assert math.isnan(engine.send(("echo", math.nan)))


def test_the_written_form_is_stable_since_it_is_stored():
    term = ("f", "Ola's", "a\n\udce5", [1, -2.5, 1e22], True)
    assert write_term(term) == r"'f'('Ola\'s','a\u000a\U0010fce5',[1,-2.5,1.0e+22],'true')"


def test_prologs_own_notations_are_read(engine):
    assert engine.send(("text", 'f("en streng", a-1, {x}, - 1)')) == (
        "f",
        "en streng",
        ("-", "a", 1),
        ("{}", "x"),
        ("-", 1),
    )


def test_raw_text_is_passed_on_as_data(engine):
    rows = [("t", 1, "Åse"), ("halt", 1)]
    assert engine.send(("echo", Raw(write_term(rows)))) == rows


@pytest.mark.parametrize("text", ["f(", "X", "{|string(X)||x|}", "a)), halt((1"])
def test_raw_text_that_is_no_value_is_refused_and_harms_nothing(engine, text):
    with pytest.raises(BridgeError):
        engine.send(("echo", Raw(text)))
    assert engine.send(("echo", 1)) == 1


@pytest.mark.parametrize("text", ["f(X)", "[a|b]", "1r3"])
def test_a_reply_that_python_has_no_value_for(engine, text):
    with pytest.raises(BridgeError):
        engine.send(("text", text))


@pytest.mark.parametrize("value", [None, (), (1, 2), {"a": 1}, b"a"])
def test_other_values_are_not_terms(value):
    with pytest.raises(TypeError):
        write_term(value)


@pytest.mark.parametrize("text", ["", "f(", "[1)", "a b", "'a", "]", "1x", "'\\q'", "'\\x110000\\'", "(a)"])
def test_broken_text_is_refused(text):
    with pytest.raises(ValueError):
        read_term(text)


@settings(max_examples=500)
@given(st.text(st.sampled_from([*AWKWARD, *"-1e9uU"])))
def test_whatever_the_reader_accepts_can_be_written_again(text):
    term = []
    with suppress(ValueError):
        term = read_term(text)
    assert read_term(write_term(term)) == term


def test_depth_is_no_limit_to_reading():
    term, depth = read_term("[" * 5000 + "]" * 5000), 1
    while term:
        term, depth = term[0], depth + 1
    assert depth == 5000
