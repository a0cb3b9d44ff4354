"""A sieve's regular expression agrees with the filter that it stands in for."""

from hypothesis import given, settings
from hypothesis import strategies as st

from softran.machine.query.compiler import Compiler
from softran.machine.query.joins import Joins
from softran.machine.query.sieves import Sieve
from softran.machine.question import Question
from softran.machine.sources import TREE
from softran.machine.tree.entries import NamedEntry

LETTERS = "aaAb.*[{\nå\u030a\u212a"  # the last is the sign for kelvin, whose lower case is k
OPERATORS = ["eq", "ieq", "starts", "ends", "contains", "cstarts", "cends", "ccontains", "glob", "iglob", "called"]
TEXTS = st.text(LETTERS + "k**?/]!-", max_size=4)
CONDITIONS = st.recursive(
    st.tuples(st.just("cmp"), st.just("navn"), st.sampled_from(OPERATORS), TEXTS)
    | st.tuples(st.just("cmp"), st.just("type"), st.just("in"), st.lists(TEXTS, max_size=2))
    | st.just(("is", "skjult")),
    lambda inner: (
        st.tuples(st.just("not"), inner) | st.tuples(st.sampled_from(["and", "or"]), st.lists(inner, max_size=3))
    ),
    max_leaves=3,
)
ASCII = [a + b + c for a in "aAk.*" for b in ("", *"ab.\n") for c in ("", *"aK[")]


@settings(max_examples=600)
@given(CONDITIONS, st.lists(st.text(LETTERS, min_size=1, max_size=4), max_size=2))
def test_a_sieve_lets_through_what_the_filter_does(condition, odd):
    question, names = Question("/", print), list(dict.fromkeys(ASCII + odd))
    test = Compiler(Joins(question, print)).test(TREE["fil"], condition)
    passed, is_sure = Sieve(condition, question).by_name("/".join(names))
    chosen = passed if is_sure else [name for name in passed if test(NamedEntry(name), None)]
    assert sorted(chosen) == sorted(name for name in names if test(NamedEntry(name), None))


def test_many_stars_take_no_long_time():
    sieve = Sieve(("cmp", "navn", "glob", "*a" * 40 + "*b"), Question("/", print))
    assert sieve.by_name("a" * 250 + "/" + "a" * 40 + "b") == (["a" * 40 + "b"], True)
