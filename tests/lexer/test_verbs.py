"""The verb table, and the engine that applies it."""

from pathlib import Path

import pytest

from softran.errors import SoftranError
from softran.lexer import Lexer
from softran.lexer.rewriting import VerbTable

REWRITINGS = """
Hvem eier feil.log                              > hvem har feil.log
Hvilken bruker bruker mest minne                > hvilken bruker har mest minne
Hvilke filer eies ikke av root                  > hvilke filer har ikke eier root
Hvem er det som eier a.txt                      > hvem har a.txt
Hva heter maskinen                              > hva er navnet til maskinen
Kvar ligg fila som heiter main.py               > kvar er fila som har navn main.py
Finn filer som slutter på .log                  > filer som har .log sist i navnet
List filer som ikke begynner med test           > filer som ikke har test først i navnet
Hvilke filer inneholder «TODO»                  > hvilke filer har teksten todo
Hvor mye plass tar mappen bilder                > hvor mye plass har mappen bilder
Hvilken mappe tar mest plass                    > hvilken mappe er størst
Hvor mye minne er ledig                         > hvor mye ledig minne er det
Kjører vakthund                                 > er vakthund aktiv
Hvilke prosesser kjører nå                      > hvilke prosesser er aktiv
Hvilken prosess lytter på port 80               > hvilken prosess har port 80
Finnes det tomme mapper                         > er det tomme mapper
Tell filene i logg                              > hvor mange filene er det i logg
Har a.txt blitt endret i dag                    > er a.txt endret i dag
Hvem er logget inn                              > hvem er pålogget
Hei, kan du vise meg de to største filene, takk > de to største filene
Kan du si meg hvor mange filer jeg har          > hvor mange filer har jeg
Jeg lurer på om vakthund kjører                 > er vakthund aktiv
Koster Sult mer enn Pan                         > har sult høyere pris enn pan
Kari bor i Oslo                                 > kari har bosted oslo
Hvem mangler bil                                > hvem har ingen bil
Hvilke filer kan jeg lese                       > hvilke filer er lesbar for jeg
Hva slags filer bortsett fra a.txt              > hvilke filer utenom a.txt
"""


def rewritings(lexer: Lexer, text: str) -> list[str]:
    typed = lexer.words(text)
    return [" ".join(word.lower for word in words) for words in lexer.variants(typed) if words != typed]


@pytest.mark.parametrize("line", REWRITINGS.strip().splitlines())
def test_everyday_verbs_are_rewritten(lexer: Lexer, line: str) -> None:
    sentence, expected = (side.strip() for side in line.split(">"))
    assert expected + " ?" in rewritings(lexer, sentence + "?")[:2]


@pytest.mark.parametrize("text", ["Hvem er eier av a.txt?", "Hvilken bruker har uid 0?", "Hvor stor er «eier»?"])
def test_nouns_and_names_are_not_taken_for_verbs(lexer: Lexer, text: str) -> None:
    assert rewritings(lexer, text) == []


@pytest.mark.parametrize("text", ["Finn eier en bil", "Finn Hansen eier en bil", "Finn og Kari eier en bil"])
def test_finn_may_be_a_name(lexer: Lexer, text: str) -> None:
    assert {sentence.split()[0] for sentence in rewritings(lexer, text)} == {"finn"}


def test_the_typed_sentence_yields_only_to_a_rule_that_is_always_taken(lexer: Lexer) -> None:
    optional, always = lexer.words("Hvem eier a.txt"), lexer.words("Hva heter maskinen")
    assert (lexer.variants(optional).index(optional), lexer.variants(always).index(always)) == (0, 1)


def test_new_words_stand_where_the_verb_stood(lexer: Lexer) -> None:
    words = lexer.variants(lexer.words("Sult koster 199"))[1]
    assert [(word.text, word.start, word.end) for word in words[1:3]] == [("har", 5, 11), ("pris", 5, 11)]


def test_a_misspelt_verb_is_still_shown_as_corrected(lexer: Lexer) -> None:
    verb = lexer.variants(lexer.words("Hvilke filer inneholdr ordet bil"))[1][2]
    assert (verb.text, verb.readings) == ("inneholdr", (("ha", "vb", "pres", ("spelling", "inneholder", 1)),))


@pytest.mark.parametrize(
    ("text", "stem"), [("pdf filer", "fil"), ("fil størrelse", "størrelse"), ("hjemme mappen", "hjemmemappe")]
)
def test_words_written_apart_are_joined_last(lexer: Lexer, text: str, stem: str) -> None:
    (word,) = lexer.variants(lexer.words(text))[-1]
    assert (word.text, word.readings[0].stem) == (text, stem)


@pytest.mark.parametrize("text", ["rare filer", "tmome filer", "alle filer"])
def test_an_adjective_is_never_joined(lexer: Lexer, text: str) -> None:
    assert rewritings(lexer, text) == []


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("Slett alle filene mine", "Slett"),
        ("Hei, kan du flytte a.txt til logg?", "flytte"),
        ("Jeg vil drepe prosess 12", "drepe"),
        ("Finn tomme filer og slett dem", "slett"),
        ("Lag en mappe som er tom", "Lag"),
        ("Lag er grupper.", None),
        ("Hvilke filer har navn slett?", None),
        ("Åpne filer til vakthund", None),
        ("Hvilke filer kan jeg kjøre?", None),
    ],
)
def test_verbs_that_would_change_the_machine(lexer: Lexer, text: str, verb: str | None) -> None:
    found = lexer.changing(lexer.words(text))
    assert (found and found.text) == verb


@pytest.mark.parametrize(
    "phrase", ["bruker eier nå ", "hvilke kjører som heter ", "fil navn ", "kan du si om har blitt "]
)
def test_long_sentences_give_few_variants(lexer: Lexer, phrase: str) -> None:
    words = lexer.words(phrase * (200 // len(phrase.split())))
    assert 1 < len(lexer.variants(words)) <= 16


def table(folder: Path, lexer: Lexer, text: str) -> VerbTable:
    path = folder / "verbs.txt"
    path.write_text(text, encoding="utf-8")
    return VerbTable(path, lexer.words)


@pytest.mark.parametrize(
    ("rules", "sentence", "expected"),
    [
        ("~bil => båt", "bilene og bil", ["båt og båt", "båt og bil", "bilene og båt"]),
        ("~bil ==> båt\nbåt ==> fly", "bilene og bil", ["fly og fly"]),
        ("^ X/og [ og ] Y=:subst $ => Y X", "en rød bil ?", ["bil en rød ?"]),
        ("<!en bil >%number => båt", "en bil 1 bil 2 bil", ["en bil 1 båt 2 bil"]),
        ("@dyr = katt hund\n( @dyr | en fugl ) ==> dyr", "hund og en fugl", ["dyr og dyr"]),
        ("for katt pus, hund vov:\n    {1} ==> {2}", "katt hund", ["pus vov"]),
    ],
)
def test_the_notation(tmp_path: Path, lexer: Lexer, rules: str, sentence: str, expected: list[str]) -> None:
    typed = lexer.words(sentence)
    found = [words for words in table(tmp_path, lexer, rules).variants(typed) if words != typed]
    assert [" ".join(word.text for word in words) for words in found] == expected


@pytest.mark.parametrize("rule", ["bil", "( bil => båt", "bil ] => båt", "@ukjent => båt", "bil => X", "=> båt"])
def test_a_faulty_rule_gives_its_line(tmp_path: Path, lexer: Lexer, rule: str) -> None:
    with pytest.raises(SoftranError, match=r"verbs\.txt, linje 2: "):
        table(tmp_path, lexer, f"# først\n{rule}\n")
