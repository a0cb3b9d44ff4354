"""How replies look, and that nothing in them can steer a terminal."""

import json
import unicodedata

from hypothesis import given, settings
from hypothesis import strategies as st

from softran.answer import Answer, Reply, Table
from softran.cli.render import as_json, for_pipe, for_terminal, remarks
from softran.cli.terminal import Screen, safe

FILES = Reply(
    Answer(
        "største filler",
        "values",
        "/a/ferie.mp4\n/a/写真.jpg",
        values=["/a/ferie.mp4", "/a/写真.jpg"],
        understood="Hvilke filer i /a er størst?",
        corrections=[{"typed": "filler", "read": "filer"}],
        warnings=["1 mappe kunne ikke leses."],
        command="find /a -type f",
    ),
    Table(["fil", "størrelse", "eier"], [["ferie.mp4", "1,2 GB", "åse"], ["写真.jpg", "900 kB", "ola"]]),
)
HOSTILE = st.text(st.sampled_from("aå \n\r\t\0\x1b\x07\x7f\x9b\u202e\u2066\u2028\udcff"), max_size=8)


def many(total: int) -> Reply:
    names = [f"fil{number}" for number in range(total)]
    return Reply(Answer("?", "values", "\n".join(names), values=list(names)))


def test_a_terminal_gets_an_aligned_table_and_all_that_explains_it() -> None:
    assert for_terminal(FILES, Screen(), None) == [
        "fil        størrelse  eier",
        "ferie.mp4     1,2 GB  åse",
        "写真.jpg      900 kB  ola",
        "Rettet: «filler» er lest som «filer».",
        "Merk: 1 mappe kunne ikke leses.",
        "Forstått som: Hvilke filer i /a er størst?",
        "I skallet: find /a -type f",
    ]


def test_a_narrow_terminal_gets_one_attribute_to_a_line() -> None:
    assert for_terminal(FILES, Screen(columns=20), None)[:3] == ["ferie.mp4", "  størrelse: 1,2 GB", "  eier: åse"]


def test_explanations_are_quieter_than_the_answer() -> None:
    lines = for_terminal(FILES, Screen(styled=True), None)
    assert "\x1b" not in lines[1]
    assert lines[-1] == "\x1b[2mI skallet: find /a -type f\x1b[0m"


def test_a_long_list_is_shortened_only_on_a_terminal_and_says_so() -> None:
    lines = for_terminal(many(1500), Screen(), "Skriv /alle.")
    assert lines[-2:] == ["fil16", "… viser 17 av 1 500. Skriv /alle."]
    assert for_terminal(many(1500), Screen(), None)[-2:] == ["fil1499", "1 500 i alt."]
    assert for_pipe(many(1500)) == many(1500).answer.values


def test_a_pipe_gets_the_values_with_the_remarks_apart() -> None:
    assert for_pipe(FILES) == FILES.answer.values
    assert remarks(FILES.answer) == ["Rettet: «filler» er lest som «filer».", "Merk: 1 mappe kunne ikke leses."]


def test_a_choice_is_numbered() -> None:
    choice = Answer("?", "choice", "Hvilken mener du?", suggestions=["a/x", "b/x"])
    assert for_pipe(Reply(choice)) == ["Hvilken mener du?", "  1. a/x", "  2. b/x"]


def test_a_refusal_marks_the_place_and_says_what_to_type() -> None:
    refusal = Answer("Hvilke er filer?", "rejected", "Her stopper det.", suggestions=["Hvilke filer er det?"])
    assert for_pipe(Reply(refusal, span=(7, 9))) == [
        "Her stopper det.",
        "  Hvilke er filer?",
        "         ^^",
        "Prøv:",
        "  Hvilke filer er det?",
    ]


def test_the_mark_stays_under_its_word_in_a_long_sentence() -> None:
    refusal = Answer("og " * 50 + "FEIL" + " og" * 50, "rejected", "Nei.")
    _, sentence, carets = for_terminal(Reply(refusal, span=(150, 154)), Screen(columns=30), None)
    assert len(sentence) <= 30
    assert sentence.index("FEIL") == carets.index("^^^^")


def test_a_name_with_a_line_break_stays_one_line() -> None:
    answer = Answer("?", "values", "to\nlinjer\nvanlig", values=["/a/to\nlinjer", "/a/vanlig"])
    assert for_pipe(Reply(answer)) == ["to\\nlinjer", "vanlig"]


def test_escapes_show_what_was_there() -> None:
    assert safe("blå\x1b[2J\udcff\u202e👩‍🔬") == "blå\\x1b[2J\\xff\\u202e👩‍🔬"


@settings(derandomize=True, database=None)
@given(HOSTILE, st.sampled_from(["values", "choice", "rejected"]))
def test_no_field_can_steer_a_terminal_and_json_keeps_it_whole(name: str, kind) -> None:
    answer = Answer(
        name, kind, name, [name], name, name + "x", [{"typed": name, "read": name}], None, [name], [name], name
    )
    reply = Reply(answer, Table([name, name], [[name, name]]), (0, 2))
    piped = [line.replace("\t", "", 1) for line in for_pipe(reply)]  # the one between the two columns
    shown = "".join([*for_terminal(reply, Screen(), None), *piped, as_json(answer)])
    assert not {unicodedata.category(sign) for sign in shown} & {"Cc", "Cf", "Cs", "Zl"}
    assert json.loads(as_json(answer).encode()) == vars(answer)
