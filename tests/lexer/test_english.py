"""English words lead to the Norwegian stems, and the stems are said in English."""

import pytest

from softran import lang
from softran.conversation import Conversation
from softran.conversation.verbs import definitions
from softran.lang.en import wordnet
from softran.lexer import Lexer, sentences


@pytest.fixture
def english():
    with lang.speaking("en"):
        yield Lexer(machine=True)


def meanings(lexer, text):
    (word,) = lexer.words(text)
    return [reading[:3] for reading in word.readings]


@pytest.mark.parametrize(
    ("text", "shapes"),
    [
        ("2,350,000.5 4.5", [("number", 2350000.5), ("number", 4.5)]),
        ("10MB 700k 100M", [("number", 10), "upper", ("number", 700), "lower", ("number", 100), "lower"]),
        ("7*24 5B", [("number", 168), "name"]),
        ("two hundred and fifty-one", [("number", 251)]),
        ("21st March", [("ordinal", 21), "capital"]),
        ("13/7/1981 7/13/1981 1981-07-13", [("date", 1981, 7, 13)] * 3),
        ("3/4/2020 3.4.2020", ["name", ("date", 2020, 4, 3)]),
        ("3 pm 12:30am 14:05", [("clock", 15, 0), ("clock", 0, 30), ("clock", 14, 5)]),
        ("'a b' \"it's\" `c d'", ["quoted"] * 3),
        ("Tom's users' a.txt's", ["capital", "lower", "name"]),
    ],
)
def test_shapes(english, text, shapes):
    assert [word.shape for word in english.words(text)] == shapes


def test_contractions_are_read_in_full(english):
    words = english.words("isn't can’t won't dont what's they're cannot non-empty")
    assert " ".join(w.lower for w in words) == "is not can not will not do not what 's they are can not not empty"
    assert [word.text for word in words[:2]] == ["is", "n't"]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("the", ("den", "det", "sing")),
        ("larger", ("stor", "adj", "komp")),
        ("directories", ("mappe", "subst", "ubest-pl")),
        ("children's", ("barn", "subst", "ubest-pl-gen")),
        ("home directories", ("hjemmemappe", "subst", "ubest-pl")),
        ("taking", ("ta", "vb", "pres-part")),
        ("persons", ("person", "subst", "ubest-pl")),
        ("teeth", ("tooth", "subst", "ubest-pl")),
        ("sang", ("sing", "vb", "imperf")),
        ("sung", ("sing", "vb", "perf")),
        ("blorks", ("blork", "subst", "ubest-pl")),
        ("pdf-files", ("fil", "subst", "ubest-pl")),
        ("mnay", ("mange", "det", "-")),
    ],
)
def test_readings(english, text, meaning):
    assert meaning in meanings(english, text)


def test_a_word_of_the_lexicon_has_no_second_stem(english):
    assert [stem for stem, word_class, _ in meanings(english, "files") if word_class == "subst"] == ["fil"]


def test_only_the_last_word_of_a_phrase_is_inflected(english):
    assert [len(english.words(text)) for text in ("used memory", "uses memory", "file's type")] == [1, 2, 2]


def test_every_phrase_is_found(english):
    assert [phrase for phrase in english._lexicon.phrases if len(english.words(phrase)) != 1] == []


def test_variants(english):
    variants = english.variants(english.words("Tom's a host name"))
    assert [[word.text for word in variant] for variant in variants[1:]] == [
        ["Tom", "'s", "a", "host", "name"],
        ["Tom's", "a", "host name"],
    ]


@pytest.mark.parametrize(
    ("stem", "word_class", "form", "word"),
    [
        ("mappe", "subst", "ubest-pl", "folders"),
        ("mappe", "subst", "best-sing", "the folder"),
        ("person", "subst", "ubest-pl-gen", "people's"),
        ("dyr", "adj", "sup", "most expensive"),
        ("pålogget", "adj", "pl", "logged in"),
        ("tooth", "subst", "ubest-pl", "teeth"),
        ("sports bil", "subst", "ubest-pl", "sports cars"),
        ("kb", "subst", "ubest-pl", "kB"),
    ],
)
def test_a_stem_is_said(english, stem, word_class, form, word):
    assert english.inflect(stem, word_class, form) == word


def test_a_taught_word_has_a_plural_a_genitive_and_slips(english):
    english.learn("blorkfish", "subst")
    assert meanings(english, "blorkfish's")[0] == ("blorkfish", "subst", "ubest-sing-gen")
    assert english.near("blorkfishs")[0] == "blorkfish"


def test_all_that_the_machine_knows_has_an_english_word(tmp_path):
    with Conversation(folder=tmp_path) as conversation:
        stems = {stem for _, stem, _ in conversation._knowledge.current().ask("words")}
    with lang.speaking("en"):
        lexer = Lexer(machine=True)
        stems |= {row[1] for row in lexer.tables() if row[0] in ("scale", "unit", "measure")}
        assert stems - lexer.vocabulary().keys() == set()
        lost = [stem for stem in stems if stem not in {r.stem for r in lexer.words(lexer.word_for(stem))[0].readings}]
    assert lost == []


def test_no_common_word_has_the_stem_of_another(english):
    rare = {"buss", "hale", "roman", "ting", "far", "last", "summer", "over"}  # in that word class
    lexicon = english._lexicon
    listed = [(stem, kind) for stem, kind in lexicon.stems() if wordnet.inflections(stem, kind)]
    assert {stem for stem, kind in listed if all(r.word_class != kind for r in lexicon.readings(stem))} <= rare


def test_the_definitions_use_words_of_the_lexicon(english):
    said = [sentence for path in lang.current().lexicon.rglob("*.verbs") for _, sentence in definitions(path)]
    words = [word for sentence in said for word in english.words(sentence) if word.text not in set("WXYZ")]
    assert {word.text for word in words if all(r.source != "lexicon" for r in word.readings)} == {"rid"}


def test_an_extra_file_belongs_to_the_language_in_its_name(tmp_path):
    (tmp_path / "ord.lex").write_text("ALEN SUBST_0 (-(LENGDE ENHET 0.63)).", encoding="utf-8")
    (tmp_path / "words.en.lex").write_text("ELL NOUN > ALEN.", encoding="utf-8")
    files = sorted(tmp_path.iterdir())
    assert Lexer(machine=False, extra=files).word_for("alen") == "alen"
    with lang.speaking("en"):
        assert [word.text for word in Lexer(machine=False, extra=files).words("3ells")] == ["3", "ells"]


def test_sentences(english):
    text = "All A are B. Ann was with Mr. Smith on Dec. 5.\nAll cats are\nanimals. # a remark"
    assert sentences(text, wrapped=True) == [
        (1, "All A are B."),
        (1, "Ann was with Mr. Smith on Dec. 5."),
        (2, "All cats are animals."),
    ]


def test_a_search_finds_the_same_root():
    descriptor = lang.language("en").searching.descriptor
    assert {descriptor(word) for word in ("install", "installs", "installed", "installation")} == {"install"}
    assert descriptor("bilene") == descriptor("biler")
