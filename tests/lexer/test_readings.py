"""What a word can be: by the lexicon, the word list, its parts and the paradigms."""

import pytest

from softran.lexer import Lexer, stalhane

AMBLE = """
all alle alt at av bare både de den denne det dette din dine du eldre eller et en for forskjellig han hun hans hennes
hva hvem hvilke hvilken hvilket hvor hvorfor hvordan i ikke ingen jeg lik liten med mellom men mest min mindre minst
noe noen og også over på samme sin som stor større størst til ulik under vi yngre å
"""

MACHINE = """
fil navn sti mappe type størrelse eier gruppe rettighet endret åpnet alder linje ord tekst tom skjult kjørbar lesbar
skrivbar skrivebeskyttet symbolsk relokerbar stor liten ny gammel lenke mål brutt bruker fullt_navn uid hjemmemappe
skall prosess terminal pålogget gid medlem vert påloggingstid tilkoblet pid forelder barn kommandolinje minne cpu tråd
tilstand port åpen_fil aktiv sovende stoppet terminert kommando installert disk enhet filsystem brukt_plass
ledig_plass full nummer protokoll adresse åpen nettverkskort ip-adresse mac-adresse maskin operativsystem kjerne
prosessor ledig_minne last oppetid klokke dato bilde video lydfil dokument tekstfil loggfil arkiv regneark undermappe
"""


def stems(lexer: Lexer, text: str, source: str, word_class: str | None = None) -> list[str]:
    (word,) = lexer.words(text)
    readings = [r for r in word.readings if source in (r.source, r.source[0]) and word_class in (None, r.word_class)]
    return list(dict.fromkeys(reading.stem for reading in readings))


def test_stalhanes_list_format(lexer: Lexer) -> None:
    assert stalhane(lexer.words("Hvilke filer har jeg?")).splitlines() == [
        "((HVILKE (: HVILKE PRON PL))",
        " (FILER (: FIL SUBST UBEST-PL))",
        " (HAR (: HA VB PRES))",
        " (JEG (: JEG PRON -))",
        ' (? (: "?" TEGN SPØRSMÅL)))',
    ]


def test_the_general_lexicon_has_ambles_words_and_four_hundred_in_all(blank: Lexer) -> None:
    assert [word for word in AMBLE.split() if not stems(blank, word, "lexicon")] == []
    assert len(blank.vocabulary()) >= 400


def test_each_word_of_the_machine_is_its_own_stem(lexer: Lexer) -> None:
    words = [word.replace("_", " ") for word in MACHINE.split()]
    assert [word for word in words if word not in stems(lexer, word, "lexicon")] == []


@pytest.mark.parametrize(
    ("word", "stem"),
    [
        *[("kven", "hvem"), ("eg", "jeg"), ("ikkje", "ikke"), ("kva for", "hvilke"), ("eigaren", "eier")],
        *[("brukarane", "bruker"), ("fila", "fil"), ("mappa", "mappe"), ("tilkoplet", "tilkoblet"), ("mitt", "min")],
        *[("katalogene", "mappe"), ("programmer", "prosess"), ("programmer", "kommando"), ("filmer", "video")],
        *[("pc-en", "maskin"), ("megabyte", "mb"), ("åpne filene", "åpen fil"), ("ledig diskplass", "ledig plass")],
    ],
)
def test_variants_and_synonyms_lead_to_one_stem(lexer: Lexer, word: str, stem: str) -> None:
    assert stem in stems(lexer, word, "lexicon")


def test_a_blank_lexer_has_no_synonyms_of_the_machine(blank: Lexer) -> None:
    assert [stems(blank, word, "lexicon") for word in ("filmer", "katalog")] == [["film"], []]


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("pudler", ("puddel", "subst", "ubest-pl")),
        ("museets", ("museum", "subst", "best-sing-gen")),
        ("knærne", ("kne", "subst", "best-pl")),
        ("vakreste", ("vakker", "adj", "best-sup")),
        ("sikre", ("sikker", "adj", "pl")),
        ("parkerte", ("parkert", "adj", "pl")),
        ("parkert", ("parkert", "adj", "pos")),
        ("vaskede", ("vasket", "adj", "pl")),
        ("stjålne", ("stjålet", "adj", "pl")),
        ("svømmer", ("svøm", "vb", "pres")),
        ("TILKOPLER", ("tilkoblet", "adj", "pos")),
    ],
)
def test_the_word_list_gives_stem_class_and_form(lexer: Lexer, word: str, reading: tuple[str, ...]) -> None:
    assert (*reading, "list") in lexer.words(word)[0].readings


def test_function_words_are_nothing_else(lexer: Lexer) -> None:
    assert [stems(lexer, word, "list") for word in ("har", "er", "men", "for", "mine")] == [[]] * 5


def test_invented_words_are_guessed_likeliest_first(blank: Lexer) -> None:
    assert stems(blank, "blorker", "guess", "subst") == ["blork", "blorke", "blorker"]
    assert stems(blank, "blorke", "guess", "subst") == ["blorke", "blork"]
    assert blank.words("blorkelige")[0].readings[0][:3] == ("blorkelig", "adj", "pl")
    assert "vakre" in stems(blank, "vakre", "guess", "subst")


@pytest.mark.parametrize(
    ("word", "first", "last"),
    [
        *[("pdf-filer", "pdf", "fil"), (".py-filer", ".py", "fil"), ("tar.gz-filer", "tar.gz", "fil")],
        *[("Python-filer", "Python", "fil"), ("pdffiler", "pdf", "fil"), ("mp3filer", "mp3", "fil")],
        *[("filstørrelse", "fil", "størrelse"), ("filstorrelsen", "fil", "størrelse"), ("fileieren", "fil", "eier")],
        *[("prosessnavnet", "prosess", "navn"), ("bildemappen", "bilde", "mappe"), ("sportsbil", "sport", "bil")],
    ],
)
def test_compounds(lexer: Lexer, word: str, first: str, last: str) -> None:
    compounds = [reading for reading in lexer.words(word)[0].readings if reading.source[0] == "compound"]
    assert [(reading.source[1], reading.stem) for reading in compounds][:1] == [(first, last)]


@pytest.mark.parametrize("word", ["profil", "rapport", "eksport", "endrett"])
def test_what_only_ends_as_a_noun_is_no_compound(lexer: Lexer, word: str) -> None:
    assert stems(lexer, word, "compound") == []


def test_a_hyphenated_word_is_also_the_solid_one(lexer: Lexer) -> None:
    assert stems(lexer, "Python-filer", "guess")[0] == "pythonfil"


def test_taught_words_are_corrected_to_and_compounded_in_their_own_lexer_only() -> None:
    taught, other = Lexer(machine=False), Lexer(machine=False)
    assert stems(taught, "pudlre", "spelling") == []
    taught.learn("puddel", "subst")
    assert stems(taught, "pudlre", "spelling") == stems(taught, "dvergpudlene", "compound") == ["puddel"]
    assert stems(other, "pudlre", "spelling") == stems(other, "dvergpudlene", "compound") == []


def test_tables(lexer: Lexer) -> None:
    tables = lexer.tables()
    old = [row[2:] for row in tables if row[:2] == ("scale", "gammel")]
    assert old[:2] == [("alder", "opp"), ("født", "ned")]
    assert {("unit", "kib", "data", 1024), ("unit", "kg", "masse", 1000), ("measure", "vekt", "masse")} <= set(tables)
