"""Every verb in the lexicon, in every shape of clause, gives the query that its definition gives."""

import itertools
import re
from typing import NamedTuple

import pytest
from sample_machine import write_tree

from softran.conversation.conversation import Conversation
from softran.conversation.requests import sentence_request
from softran.conversation.verbs import definitions
from softran.paths import LEXICON

TAUGHT = [
    "Ola er en person.",
    "Ola har bosted Oslo, pris 5 kroner, lønn 5 kroner, vekt 5 kg og varighet 1 time.",
    "Ola har verdi 5 kroner.",
]
#: A class in the plural, and one of its members.
THINGS = {
    "fil": ("filer", "filen tom.txt"),
    "bruker": ("brukere", "brukeren root"),
    "prosess": ("prosesser", "prosess 1"),
    "lenke": ("lenker", "lenken snarvei"),
    "mappe": ("mapper", "mappen logg"),
    "disk": ("disker", "disken /"),
    "maskin": ("maskiner", "maskinen"),
    "nettverkskort": ("nettverkskort", "nettverkskortet lo"),
    "terminal": ("terminaler", "terminalen /dev/tty"),
    "kommando": ("kommandoer", "kommandoen ls"),
    "pakke": ("pakker", "pakken bash"),
    "person": ("personer", "Ola"),
}
MEMBERS = [member for _, member in THINGS.values()]
FILLERS = {
    "text": ["«melk»"],
    "time": ["i går"],
    "compared": ["5 MB"],
    "value": ["root", "80", "«tom.txt»", "Oslo"],
    "lik": ["i mappen logg"],
    "har": ["tomme filer", "noen prosessorer", "linjer"],
    "i": ["mappen logg"],
    "på": ["maskinen"],
    "relasjon": ["brukeren root"],
}
UNITS = {"data": "MB", "tid": "timer", "penger": "kroner", "masse": "kg", "andel": "prosent"}
DEFINITIONS = [
    sentence
    for path in sorted((LEXICON / "nb").rglob("*.verbs"))
    for _, sentence in definitions(path)
    if sentence.startswith("At ")
]


class Clause(NamedTuple):
    """The left side of a definition. Each part is a word, or a slot with its variable."""

    subject: str
    finite: str
    governed: str
    parts: list[str]

    def orders(self, without=""):
        """What follows the verb, with its prepositional phrases first and last."""
        parts = [part.replace(without, "") if without else part for part in self.parts]
        movable = [part for part in parts if re.fullmatch(r"(i|på|av) .*[W-Z]", part)]
        fronted = movable + [part for part in parts if part not in movable]
        return dict.fromkeys(" ".join([self.governed, *each]) for each in (parts, fronted))


@pytest.fixture(scope="module")
def talk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("verbs") / "hjem"
    write_tree(folder, odd=False)
    with Conversation(folder=folder) as conversation:
        assert {conversation.reply(sentence).answer.kind for sentence in TAUGHT} == {"ok"}
        yield conversation


def ask(talk, request):
    return talk._knowledge.current().ask(request)


def defined(talk, definition):
    return ask(talk, ("define", [word.term() for word in talk._lexer.words(definition[:-1])]))


def query(talk, sentence):
    """The typed query, with each conjunction as a set; or None if the sentence is refused."""

    def plain(term):
        if isinstance(term, tuple) and term[0] == "and":
            return frozenset(map(plain, term[1]))
        return tuple(map(plain, term)) if isinstance(term, tuple | list) else term

    sentence = " ".join(sentence.split())
    result = ask(talk, sentence_request("try", talk._lexer, talk._lexer.words(sentence[0].upper() + sentence[1:])))[1]
    return plain(result[1]) if result[0] == "meaning" else None


def left_side(definition):
    """The first of each set of alternatives, and no optional word but a label or a slot."""
    left = re.sub(r"(, \w+)* eller \w+", "", definition[3 : definition.index(", betyr at")])
    left = re.sub(r"\(([^)]*[W-Z]|plass)\)", r"\1", left)
    left = re.sub(
        r"\b(?!teksten|ordet|navnet «|porten|gruppen)\w+e[nt] («?[W-Z])", r"\1", re.sub(r" \([^)]*\)", "", left)
    )
    left = left.replace("«", "").replace("»", "").replace("porten", "port").replace("man ", "jeg ")
    subject, finite, rest = re.fullmatch(r"((?:\w+ )?[W-Z](?: plass| minne| swap)?|\w+) (\w+)(.*)", left).groups()
    governed, rest = re.fullmatch(
        r"( \w+)(.*)" if finite == "kan" or re.match(" logget| eid| brukt| montert", rest) else "()(.*)", rest
    ).groups()
    return Clause(
        subject, finite, governed, re.findall(r"(?:(?:i|på|av) )?(?:\w+ )??[W-Z](?: plass| minne| swap)?|\w+", rest)
    )


def candidates(talk, definition):
    """For each variable, the phrases that may fill it."""
    frame = defined(talk, definition)[0]
    variables = list(dict.fromkeys(re.findall(r"\b[W-Z]\b", definition)))
    if frame[4][0] == "plain":
        return dict(zip(variables, (MEMBERS, FILLERS["lik" if frame[4][1] == "vær" else "har"]), strict=True))
    roles = [role[1] if role[0] == "optional" else role for role in frame[3]]
    found = []
    for _, _, kind, link in (role for role in roles if role[0] == "role" and role[3][0] != "nobody"):
        name = link[1] if link[0] == "related" else link[0]
        if link == "topic" or (kind[1] in THINGS and link[0] != "text" and kind[1] != "port"):
            found.append([THINGS[kind[1]][1]] if kind[1] in THINGS else MEMBERS)
        elif name == "amount":
            (dimension,) = {row[2] for row in talk._lexer.tables() if row[:2] == ("measure", link[1])}
            found.append([f"over 5 {UNITS[dimension]}"])
        else:
            found.append(FILLERS[name if isinstance(name, str) else name[0]])
    return dict(zip(variables, found, strict=True))


def filled(text, fillers):
    return re.sub(r"\b[W-Z]\b", lambda variable: fillers[variable[0]], text)


def other_forms(talk, clause):
    """The same clause in the past and in the perfect."""
    stem = next(reading.stem for reading in talk._lexer.words(clause.finite)[0].readings if reading.word_class == "vb")
    forms = dict(reversed(talk._lexer._lexicon.forms(stem, "vb")))
    if clause.finite == forms["pres"] and stem != "kan":
        if "imperf" in forms:
            yield clause._replace(finite=forms["imperf"])
        if "perf" in forms:
            yield clause._replace(finite="har", governed=f"{forms['perf']} {clause.governed}")


def passive_shapes(talk, clause, definition):
    """Not where the object is what is had: as a subject, «tomme filer» would be all of them."""
    frames = defined(talk, definition)
    if (
        len(frames) > 1
        and not definition.endswith(" har Y.")
        and (subject := next((part for part in clause.parts if len(part) == 1), None))
    ):
        forms = dict(reversed(talk._lexer._lexicon.forms(frames[0][1], "vb")))
        agent = "" if clause.subject == "jeg" else f"av {clause.subject}"
        rest = " ".join([*(part for part in clause.parts if part != subject), agent])
        if clause.finite == "kan":
            yield f"Kan {subject} {forms['passiv']} {rest}?"
        else:
            yield from [f"{forms['passiv']} {subject} {rest}?"] if "passiv" in forms else []
            yield from [f"Har {subject} blitt {forms['perf']} {rest}?"] if "perf" in forms else []


def yes_no_shapes(clause):
    subject, finite = clause.subject, clause.finite
    for rest in clause.orders():
        yield f"{finite} {subject} {rest}?"
        yield f"{subject} {finite} {rest}?"
        yield f"Vet du om {subject} {finite} {rest}?"
        yield f"Jeg lurer på om {subject} egentlig {finite} {rest}."


def which_shapes(clause, topic, nouns, adverb):
    """Questions for the things that `topic` stands for."""
    finite = clause.finite
    if clause.subject.endswith(topic):
        nexus = [(f"{finite} {adverb} {rest}", f"som {adverb} {finite} {rest}") for rest in clause.orders()]
    else:
        subject, (rest, *_) = clause.subject, clause.orders(without=topic)
        nexus = [(f"{finite} {subject} {adverb} {rest}", f"som {subject} {adverb} {finite} {rest}")]
    for inverted, straight in nexus:
        yield f"Hvilke {nouns} {inverted}?"
        yield f"Hvilke {nouns} er det {straight}?"
        yield f"Vet du hvilke {nouns} {straight}?"
        yield f"{nouns} {straight}"
        yield f"Kan du vise meg {nouns} {straight}, er du snill?"


@pytest.mark.parametrize(
    "definition",
    [
        each
        for each in DEFINITIONS
        if not re.search(
            "navnet X|tingen|beskrivelse|feilet|påslått|batteriet|som Y, b.* er Y|porten X|jeg kjører|sti Y"
            "|på linjen|i terminalen|er verdt|det er montert \\(|tidssonen|miljøvariabelen|maskinen X kjører \\w+ Y",
            each,
        )
    ],
)
def test_a_verb_in_every_shape(talk, definition):
    """Left out are the few whose slot no named thing can fill. tests/dialogues and tests/machine have them."""
    clause, meaning = left_side(definition), definition[definition.index("betyr at") + 9 : -1]
    options = candidates(talk, definition)
    choices = (dict(zip(options, each, strict=True)) for each in itertools.product(*options.values()))
    fillers = next(each for each in choices if query(talk, filled(meaning, each) + "?"))
    clauses = [clause, *other_forms(talk, clause)]
    yes_no = [shape for each in clauses for shape in yes_no_shapes(each)]
    wanted = {query(talk, filled(meaning, fillers) + "?"): [*yes_no, *passive_shapes(talk, clause, definition)]}
    topic, said = meaning.split(" ", 1)
    if topic in fillers and not said.startswith("ikke"):
        nouns = dict(map(reversed, THINGS.values()))[fillers[topic]]
        for adverb in ("", "ikke") if " og " not in said else ("",):
            plain = query(talk, filled(f"{nouns} som {adverb} {said}", fillers))
            wanted[plain] = [shape for each in clauses for shape in which_shapes(each, topic, nouns, adverb)]
    sentences = {filled(shape, fillers): right for right, shapes in wanted.items() for shape in shapes}
    assert [
        " ".join(each.split()) for each, right in sentences.items() if not right or query(talk, each) != right
    ] == []
