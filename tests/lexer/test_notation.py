"""The lexicon notation, and the trees that it is stored in."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from softran.errors import SoftranError
from softran.lexer import Lexer, trees
from softran.lexer.compiling import compile_lexicon


def with_lexicon(folder: Path, text: str, encoding: str = "utf-8") -> Lexer:
    path = folder / "egne.lex"
    path.write_text(text, encoding=encoding)
    return Lexer(machine=False, extra=[path])


def entries(lexer: Lexer, word: str) -> list[tuple[str, ...]]:
    return [reading[:3] for reading in lexer.words(word)[0].readings if reading.source == "lexicon"]


def test_named_paradigms_inline_rules_and_out_info(tmp_path: Path) -> None:
    lexer = with_lexicon(
        tmp_path,
        """MITT_1=(- (- SUBST UBEST-SING))
                  (EN(- SUBST BEST-SING)).
           KVASAR MITT-1.   # a comment
           pulsar subst_1.
           ZORK (-(- SUBST UBEST-SING)
                 (- SUBST UBEST-PL))
                (ET(- SUBST BEST-SING)).
           PLOTTER (-(TEGNEMASKIN SUBST UBEST-SING))....
           SNORKEL ENTALL (<<LER(- SUBST UBEST-PL)).
           SKARV SUBST_1 > FUGL.
           SVART_HULL SUBST_N.""",
    )
    assert entries(lexer, "kvasaren") == [("kvasar", "subst", "best-sing")]
    assert entries(lexer, "kvasarer") == []
    assert entries(lexer, "pulsarenes") == [("pulsar", "subst", "best-pl-gen")]
    assert entries(lexer, "zork") == [("zork", "subst", "ubest-sing"), ("zork", "subst", "ubest-pl")]
    assert entries(lexer, "plotter") == [("tegnemaskin", "subst", "ubest-sing")]
    assert entries(lexer, "snorkler") == [("snorkel", "subst", "ubest-pl")]
    assert entries(lexer, "skarvene") == [("fugl", "subst", "best-pl")]
    assert entries(lexer, "svarte hullet") == [("svart hull", "subst", "best-sing")]
    assert lexer.gender("zork") == "n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_are_read_as_people_save_them(tmp_path: Path, encoding: str) -> None:
    lexer = with_lexicon(tmp_path, "BLØRK SUBST_1.\r\n\r\nSNÅRK SUBST_N.\r\n", encoding)
    assert entries(lexer, "snårket") == [("snårk", "subst", "best-sing")]


def test_an_edited_file_is_read_again(tmp_path: Path) -> None:
    assert with_lexicon(tmp_path, "ZORK SUBST_1.").gender("zork") == "m"
    assert with_lexicon(tmp_path, "ZORK SUBST_N.").gender("zork") == "n"


def test_scales_units_and_measures_feed_the_tables_only(tmp_path: Path) -> None:
    lexer = with_lexicon(
        tmp_path, "ZUR ADJ_1 (-(PH SKALA NED)). ALEN SUBST_0 (-(LENGDE ENHET 0.63)). KJØL SUBST_1 (-(LENGDE MÅL -))."
    )
    rows = [("scale", "zur", "ph", "ned"), ("unit", "alen", "lengde", 0.63), ("measure", "kjøl", "lengde")]
    assert lexer.tables()[-3:] == rows
    assert entries(lexer, "zur") == [("zur", "adj", "pos")]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("A1 SUBST_1.\nZORK SUBST_99.", 2, "«SUBST_99» er ikke definert"),
        ("ZORK SUBST_1\nBLORK SUBST_1.", 1, "mangler punktum etter «ZORK»"),
        ("\n\nZORK (-(- SUBSTANTIV -)).", 3, "ordklassen «SUBSTANTIV» finnes ikke"),
        ("ZORK (-(- ADJ FLERTALL)).", 1, "har ikke formen «FLERTALL»"),
        ("ZORK (-(- ADJ POS).", 1, "ventet «)»"),
        ("ZORK (-(- ADJ", 1, "filen er slutt"),
        ("ZORK.", 1, "mangler bøyningsmønster"),
        ("ZO (<<A(- ADJ POS)).", 1, "fjerner hele stammen"),
        ("ZORK (-(MASSE ENHET MYE)).", 1, "positivt tall"),
        ("ZORK (-(MYE TALL -)).", 1, "et tall som ut-info"),
    ],
)
def test_a_fault_gives_file_line_and_cause(tmp_path: Path, text: str, line: int, cause: str) -> None:
    with pytest.raises(SoftranError) as raised:
        with_lexicon(tmp_path, text)
    assert f"egne.lex, linje {line}: " in str(raised.value)
    assert cause in str(raised.value)


def test_a_missing_file_is_named(tmp_path: Path) -> None:
    with pytest.raises(SoftranError, match=r"borte\.lex"):
        Lexer(machine=False, extra=[tmp_path / "borte.lex"])


PIECES = [
    "(",
    ")",
    "(-(",
    "-",
    ".",
    "=",
    ">",
    "<",
    "<A",
    "_",
    "P",
    "ORD",
    "SUBST",
    "ENHET",
    "TALL",
    "1",
    '"',
    "#",
    "\n",
]


@settings(derandomize=True, deadline=None, max_examples=400)
@given(st.lists(st.sampled_from([*PIECES, "(-(- SUBST -))", "P = (<E(- ADJ PL))."]) | st.text(max_size=3)))
def test_any_text_is_a_lexicon_or_a_located_fault(tmp_path_factory: pytest.TempPathFactory, pieces: list[str]) -> None:
    path = tmp_path_factory.getbasetemp() / "fuzz.lex"
    path.write_text(" ".join(pieces), encoding="utf-8")
    try:
        assert compile_lexicon([path])
    except SoftranError as error:
        assert "fuzz.lex" in str(error)


def depth(tree: trees.Tree) -> int:
    return 1 + max(depth(tree[2]), depth(tree[3])) if tree else 0


def test_stems_of_one_length_make_a_balanced_tree() -> None:
    planted = trees.plant({f"a{number:04}": [] for number in range(1023)} | {"b": []})
    assert {letter: depth(tree) for letter, tree in planted.items()} == {"a": 10, "b": 1}


@settings(derandomize=True, deadline=None)
@given(st.sets(st.text("abå", min_size=1, max_size=5)), st.text("abå", max_size=6))
def test_one_descent_finds_every_stem_with_a_lawful_ending(stems: set[str], word: str) -> None:
    endings: trees.Endings = {ending: (("", "subst", ending),) for ending in ("", "a", "ba", "åab")}
    found = trees.search(trees.plant({stem: [(stem, endings)] for stem in stems}), word)
    assert set(found) == {(stem, "subst", end) for stem in stems for end in endings if stem + end == word}
