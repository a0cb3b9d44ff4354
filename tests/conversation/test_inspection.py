"""What the prompt and the graph get to see: completions, unknown words, and the net."""

import getpass
from collections.abc import Iterator

import pytest
from sample_machine import write_tree

from softran.conversation import Conversation

LESSONS = (
    "Alle katter er dyr.",
    "Alle dyr har alder.",
    "Katter kan ha halsbånd.",
    "Katter kan være myke.",
    "Pusur er en katt.",
    "Pusur har alder 3.",
)


@pytest.fixture(scope="module")
def machine(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Conversation]:
    folder = tmp_path_factory.mktemp("hjem")
    write_tree(folder, odd=False)
    with Conversation(folder=folder) as conversation:
        assert conversation.teach(("", lesson) for lesson in LESSONS) == []
        yield conversation


@pytest.mark.parametrize(
    ("typed", "offered", "withheld"),
    [
        ("", "Hvem Hvilke Er", "Enn Filer"),
        ("hvi", "hvilke", "hvor"),
        ("Hvilke ", "filer prosesser katter", "enn størrelse tomme"),
        ("Hvilke filer ", "er har som", "enn prosesser"),
        ("Hvilke filer er ", "tomme større ikke", "påloggede sovende myke har"),
        ("Hvilke filer har ", "størrelse eier mappe", "pid halsbånd er"),
        ("Hvor mange prosesser har ", "pid porter", "størrelse"),
        ("Hvilke katter er ", "myke eldre", "tomme skjulte"),
        ("Har Pusur en ald", "alder", ""),
        ("Hvilke filer er større ", "enn", "filer er"),
        ("Hvilke filer er større enn 5 ", "MB", "kroner"),
        ("Hvilke filer er i ", "dokumenter/", "tom.txt root"),
        ("Hvilke filer er i dokumenter/", "dokumenter/brev/", "dokumenter/rapport.pdf"),
        ("Hvilke filer er i /et", "/etc/", ""),
        ("Hvor stor er søk", "søknad.txt", ""),
        ("Hvem eier rap", "rapport.pdf rapport.bak", ""),
        ("Hvilke filer har eier ", "root", "tom.txt"),
        ("Hvem er jeg? Hvor gammel er Pu", "Pusur", ""),
    ],
)
def test_completion_follows_the_grammar_and_the_net(machine, typed: str, offered: str, withheld: str) -> None:
    found = set(machine.completions(typed))
    assert set(offered.split()) <= found
    assert not found.intersection(withheld.split())


def test_a_name_with_a_space_is_quoted_and_can_be_asked_about(machine: Conversation) -> None:
    for typed in ("budsj", "«budsjett 2"):
        assert machine.completions(f"Hvor stor er {typed}") == ["«budsjett 2026.ods»"]
    assert machine.reply("Hvor stor er «budsjett 2026.ods»?").answer.values == [41_000]


def test_running_processes_are_offered(machine: Conversation) -> None:
    with open("/proc/self/comm", encoding="utf-8") as file:
        name = file.read().strip()
    assert name in machine.completions(f"Hvor mye minne har prosessen {name[:3]}")


@pytest.mark.parametrize("start", ["Hvilke filer er ", "Hvilke prosesser er ", "Hvilke katter er "])
def test_each_offered_adjective_begins_a_sentence_that_is_answered(machine: Conversation, start: str) -> None:
    adjectives = [word for word in machine.completions(start) if word.endswith(("e", "st")) and word != "ikke"]
    assert len(adjectives) > 2
    for word in adjectives:
        endings = ("?", " i dag?", " enn 3 dager?", " enn tom.txt?")
        assert any(machine.reply(start + word + ending).answer.kind != "rejected" for ending in endings), word


@pytest.mark.parametrize(
    ("text", "unknown"),
    [
        ("Hvilke kvasarer har xyzzy ", ["kvasarer", "xyzzy"]),
        ("Hvor mnage filer er det?", ["mnage"]),
        ("Hvilke myke katter har halsbånd? Er pusur gammel?", []),
        ("Hvem eier filene med type odt, xcf eller qqq i brev? Hva er filstørrelsen til handleliste?", []),
        (f"Kan du vise meg prosessene til {getpass.getuser()}?", []),
    ],
)
def test_unknown_words_are_found(machine: Conversation, text: str, unknown: list[str]) -> None:
    assert [text[start:end] for start, end in machine.unknown_words(text)] == unknown


def test_the_net_has_five_kinds_of_arrow_and_values() -> None:
    with Conversation(blank=True) as conversation:
        conversation.teach(("", lesson) for lesson in LESSONS)
        assert set(conversation.net(None)) == {
            ("Pusur", "ER-EN", "katt"),
            ("katt", "ER", "dyr"),
            ("katt", "ER?", "myk"),
            ("dyr", "HAR", "alder"),
            ("katt", "HAR?", "halsbånd"),
            ("Pusur", "alder", "3 år"),
        }
        assert {start for start, _, _ in conversation.net("kattene")} == {"Pusur", "katt"}


def test_what_is_known_about_a_word_includes_the_machines_script(machine: Conversation) -> None:
    assert machine.known("pusur") == ["Pusur er en katt.", "Pusur har alder 3 år."]
    assert "Alle filer med type log er loggfiler." in machine.known("loggfilene")
