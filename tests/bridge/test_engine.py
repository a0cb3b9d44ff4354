"""Engines in this process."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

from softran.bridge import BridgeError, Engine


def echo():
    return Engine(Path(__file__).with_name("echo.pl"), "echo:serve")


def test_engines_share_no_knowledge():
    with echo() as first, echo() as second:
        first.send(("learn", "a"))
        second.send(("learn", "b"))
        assert (first.send("known"), second.send("known")) == (["a"], ["b"])
    with echo() as third:
        assert third.send("known") == []


def test_prolog_can_ask_back_in_the_middle_of_a_request():
    with echo() as engine:
        assert engine.send("total") == "scan"
        assert engine.send([1, 2, 3]) == 6


@pytest.mark.parametrize(("request_", "detail"), [(("throw", ("uff", "å")), "uff(å)"), ("unheard_of", "failed")])
def test_an_exception_or_a_failure_ends_the_engine_quietly(request_, detail, capfd):
    with echo() as engine:
        with pytest.raises(BridgeError, match="intern feil") as caught:
            engine.send(request_)
        assert detail in caught.value.detail
        assert detail not in str(caught.value)
        with pytest.raises(BridgeError):
            engine.send("known")
    assert capfd.readouterr() == ("", "")


def test_a_closed_engine_refuses():
    engine = echo()
    engine.close()
    engine.close()
    with pytest.raises(BridgeError):
        engine.send("known")


def test_closed_and_forgotten_engines_are_freed():
    with echo() as witness:
        before = witness.send("engines")
        for _ in range(20):
            echo().send("known")
        echo().close()
        assert witness.send("engines") <= before


def test_a_faulty_program_is_reported_with_its_place(tmp_path, capfd):
    echo().close()
    (tmp_path / "faulty.pl").write_text(":- module(faulty, []).\nserve :- (.\n")
    with pytest.raises(BridgeError) as caught:
        Engine(tmp_path / "faulty.pl", "faulty:serve")
    assert "faulty.pl:2" in caught.value.detail
    assert capfd.readouterr() == ("", "")


def test_threads_may_have_their_own_engines_and_share_one():
    def work(name):
        with echo() as own:
            for number in range(100):
                own.send(("learn", [name, number]))
                assert shared.send(("echo", [name, number])) == [name, number]
            return own.send("known")

    with echo() as shared, ThreadPoolExecutor(6) as pool:
        assert list(pool.map(work, range(12))) == [[[name, number] for number in range(100)] for name in range(12)]


def test_memory_does_not_grow():
    def memory_after(numbers):
        for number in numbers:
            engine.send(("echo", f"{'å' * 1000}{number}"))
        return psutil.Process().memory_info().rss

    with echo() as engine:
        before = memory_after(range(15_000))
        assert memory_after(range(15_000, 45_000)) - before < 15_000_000  # keeping the texts would take 30 MB
