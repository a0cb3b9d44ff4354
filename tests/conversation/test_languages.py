"""One conversation in two languages."""

import subprocess
import sys

import pytest

from softran import lang
from softran.cli.graph import as_dot
from softran.cli.main import main
from softran.cli.teaching import learn
from softran.cli.turns import Turns
from softran.conversation import Conversation
from softran.lang.cues import bare_command, run_order


@pytest.fixture
def talk():
    with Conversation(blank=True) as conversation:
        yield conversation


def texts(conversation, *inputs):
    turns = Turns(conversation, [])
    return [turns.take(said).answer.text for said in inputs]


def test_each_sentence_is_answered_in_its_own_language(talk):
    assert texts(talk, "Tom is a cat.", "Er Tom en katt?", "Is Tom a cat?") == ["OK", "JA", "YES"]


def test_a_word_is_shown_in_the_language_of_the_turn_and_has_one_value(talk):
    talk.reply("Tom er en katt.")
    english, norwegian = talk.reply("What is Tom?").answer, talk.reply("Hva er Tom?").answer
    assert (english.text, norwegian.text, english.values) == ("cat", "katt", norwegian.values)


def test_one_language_may_be_chosen():
    with Conversation(blank=True, language="nb") as conversation:
        conversation.reply("Tom er en katt.")
        assert conversation.reply("Is Tom a cat?").answer.kind != "yes"
        assert conversation.languages.spoken == "nb"


def test_a_slash_command_is_answered_in_the_language_of_its_name(talk):
    english, norwegian = texts(talk, "/help", "/hjelp")
    assert ("/undo" in english, "/angre" in english, "/angre" in norwegian) == (True, False, True)


def test_commands_without_a_slash_are_known_in_both():
    assert [bare_command(said) for said in ("help", "hjelp", "?", "exit")] == ["/help", "/hjelp", "/hjelp", "/quit"]
    assert [run_order("Execute ls"), run_order("Utfør ls")] == [("ls", "en"), ("ls", "nb")]


def test_export_and_undo_keep_each_statements_language(talk):
    texts(talk, "Tom is a cat.", "Kari er en hund.", "/glem Tom er en katt.", "/angre")
    script = talk.export()
    assert (script.sentences, script.left_out) == (["Tom is a cat.", "Kari er en hund."], [])


def test_a_unit_that_only_english_has_is_known_at_the_next_start(tmp_path):
    with Conversation(blank=True, kb=tmp_path / "kb") as conversation:
        texts(conversation, "Tom is a road.", "Tom has length 2 miles.")
    with Conversation(blank=True, kb=tmp_path / "kb") as conversation:
        assert texts(conversation, "Har Tom lengde over 3 km?") == ["JA"]


def test_a_script_is_split_by_the_language_of_each_line(talk):
    text = "Ola er født 3. mars 1980.\nAnn was with Mr. Smith.\nIf X is a cat, Y has X. Tom is\nsoft.\n\nPer er glad."
    assert talk.languages.sentences(text, wrapped=True) == [
        (1, "Ola er født 3. mars 1980."),
        (2, "Ann was with Mr. Smith."),
        (3, "If X is a cat, Y has X."),
        (3, "Tom is soft."),
        (6, "Per er glad."),
    ]


def test_a_table_is_reported_in_english(tmp_path):
    (tmp_path / "katter.csv").write_text("navn;vekt\nTom;4 kg\n", encoding="utf-8")
    with Conversation(blank=True, language="en") as conversation:
        _, _, (report,) = learn(conversation, [tmp_path / "katter.csv"])
        assert (report.kind, "name" in report.text) == ("ok", True)
        assert texts(conversation, "Is Tom a cat?") == ["YES"]


def test_the_graph_has_english_labels(talk):
    talk.reply("Tom is a cat.")
    assert talk.net("cats") == [("Tom", "ER-EN", "cat")]
    with lang.speaking("en"):
        assert '" IS-A"' in as_dot(talk.net(None))


def test_completion_is_in_the_language_of_the_text(talk):
    talk.reply("Tom er en katt.")
    assert "cat" in talk.completions("Is Tom a ca")
    assert talk.languages.spoken == "nb"


def test_the_option_decides_the_language_of_help_and_faults(capsys):
    assert main(["--help", "--language", "en"]) == 0
    assert "the start folder" in capsys.readouterr().out
    assert main(["--language=en", "--nothing"]) == main(["--language", "sv"]) == 2
    assert "Unknown option" in capsys.readouterr().err


def test_norwegian_imports_nothing_english():
    program = """
import sys
from softran.cli.main import main
main(["--blank", "Pus er en katt. Er Pus en katt?\\n/vet"])
assert not [name for name in sys.modules if name.startswith("softran.lang.en")]
"""
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).returncode == 0
