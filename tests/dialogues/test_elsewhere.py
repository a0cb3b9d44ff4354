"""A question about a folder outside the start folder."""

import softran


def test_hidden_folders_are_left_out_there_too(tmp_path):
    for name in ("start/a.txt", "annet/b.txt", "annet/.skjult/c.txt"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    with softran.Session(folder=tmp_path / "start") as session:
        answer = session.ask(f"Hvilke filer i mappen «{tmp_path}/annet» er det utenom skjulte mapper?")
    assert answer.values == [f"{tmp_path}/annet/b.txt"]
