"""Reading and saving dialogue files."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.cli.dialogue import DialogueFile
from softran.errors import SoftranError


def saved(folder: Path, content: str, encoding: str = "utf-8") -> Path:
    path = folder / "dialog.txt"
    path.write_bytes(content.encode(encoding))
    return path


def test_titles_start_new_conversations(folder: Path) -> None:
    path = saved(folder, "B: a\nS: OK\n\n# merknad\n== dyr [blank]\nB: b\nS: JA\nRETTET: x y\nFORSLAG: z\n")
    first, second = DialogueFile(path).dialogues
    assert (first.blank, second.blank) == (False, True)
    assert second.turns[0].said == (6, "B", "b")
    assert [check.text for check in second.turns[0].checks] == ["JA", "x y", "z"]


def test_every_faulty_line_is_reported(folder: Path) -> None:
    path = saved(folder, "S: JA\nhei\nB: a\nB: b\nS: $ ls\nS: OK\nRETTET: x\nB: c\nS: $> ls\n")
    with pytest.raises(SoftranError) as refusal:
        DialogueFile(path)
    faults = dict(line.removeprefix(f"{path}:").split(": ", 1) for line in str(refusal.value).split("\n"))
    assert list(faults) == ["1", "2", "3", "5", "6", "7", "9"]
    assert "skallkommandoer" in faults["5"]


def test_a_file_that_tests_nothing_is_refused(folder: Path) -> None:
    with pytest.raises(SoftranError, match="ingenting å teste"):
        DialogueFile(saved(folder, "# tom\n== tittel\n"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_saving_changes_only_what_was_replaced(folder: Path, encoding: str, end: str) -> None:
    path = saved(folder, "# blå\u00a0merknad \n  B: a\n  S: NEI\nRETTET: x y\n\nB: b".replace("\n", end), encoding)
    path.chmod(0o640)
    (folder / "lenke").symlink_to(path)
    file = DialogueFile(folder / "lenke", answers_required=False)
    first, second = file.dialogues[0].turns
    file.replace(first.checks[0], "Åse")
    file.replace(first.checks[1], None)
    file.add_answer(second.said, "OK")
    file.save()
    assert path.read_bytes() == "# blå\u00a0merknad \n  B: a\n  S: Åse\n\nB: b\nS: OK".replace("\n", end).encode(
        encoding
    )
    assert path.stat().st_mode & 0o777 == 0o640
    assert sorted(entry.name for entry in folder.iterdir()) == ["dialog.txt", "lenke"]


def test_an_answer_that_the_encoding_lacks_leaves_the_file_alone(folder: Path) -> None:
    path = saved(folder, "B: blå\nS: NEI\n", "cp1252")
    file = DialogueFile(path)
    file.replace(file.dialogues[0].turns[0].checks[0], "Łukasz")
    with pytest.raises(SoftranError, match="mangler tegnet «Ł»"):
        file.save()
    assert path.read_text("cp1252") == "B: blå\nS: NEI\n"


@settings(derandomize=True, database=None)
@given(st.lists(st.sampled_from(["B:", "S:", "RETTET:", "==", "#", "$", " ", "a", "\n", "\r", "\0"])).map("".join))
def test_any_text_is_a_dialogue_or_a_message(tmp_path_factory: pytest.TempPathFactory, content: str) -> None:
    path = saved(tmp_path_factory.getbasetemp(), "B: a\nS: OK\n" + content)
    try:
        assert all(turn.has_answer for dialogue in DialogueFile(path).dialogues for turn in dialogue.turns)
    except SoftranError as error:
        assert str(error).startswith(f"{path}:")
