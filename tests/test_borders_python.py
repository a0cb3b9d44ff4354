"""Only softran/lang knows a language. Elsewhere a string may be the stem of a concept, but never Norwegian wording.

The word tools in softran/morphology are the papers' methods for Norwegian and Swedish, and are left out.
"""

import ast
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from softran.lexer import Lexer
from softran.morphology import wordlist

ROOT = Path(__file__).parent.parent
CODE = [path for path in ROOT.glob("softran/**/*.py") if path.relative_to(ROOT).parts[1] not in ("lang", "morphology")]

# Fixed words of a notation, which are the same in every language.
NOTATIONS = {
    "machine/sources/rights.py": {"sS"},
    "machine/sources/users.py": {"admin"},  # a group
    "cli/dialogue.py": {
        "RETTET",
    },
    "cli/expected.py": {"JA", "NEI", "UKJENT", "INGEN", "VALG", "AVVIST"},
    "cli/testing.py": {"RETTET"},
    "cli/graph.py": {"ER", "ER?", "ER-EN", "HAR", "HAR?"},
    "conversation/export.py": {"er?", "har?"},
    "lexer/numerals.py": {"og", "klokken"},  # stems, which the words of each language lead to
    "lexer/word.py": {"TALL", "ORDENSTALL", "DATO", "KLOKKESLETT"},
    "wording/amble.py": {"TID(", "siden"},
}
SMALL_WORDS = ("konj", "prep", "interj")


@cache
def lexer():
    return Lexer(machine=True)


@cache
def english():
    """The words that the code's own names are made of."""
    nodes = (node for path in CODE for node in ast.walk(ast.parse(path.read_text("utf-8"))))
    names = (getattr(node, field, None) for node in nodes for field in ("id", "attr", "name", "arg"))
    words = {word.lower() for name in names if isinstance(name, str) for word in re.findall("[A-Z]?[a-z]+", name)}
    return words | {*"abcdefghijklmnopqrstuvwxyz", "at", "do", "for", "ident", "none", "tty", "under"}


def lexical(text):
    words = lexer().words(text)
    return [reading for reading in words[0].readings if reading.source == "lexicon"] if len(words) == 1 else []


def is_norwegian(word):
    """The word list has many short words that are also the names of programs."""
    return word.isalpha() and (bool(lexical(word)) or (len(word) > 3 and wordlist.is_word(word)))


def is_concept(text):
    """A stem such as "fil" or "ledig plass", or another bare word that is no small word and no inflected noun."""
    readings = lexical(text)
    if any(reading.stem == text and reading.word_class not in SMALL_WORDS for reading in readings):
        return True
    is_bare = text.isalpha() and text.islower()
    return is_bare and not (readings and all(reading.word_class in (*SMALL_WORDS, "subst") for reading in readings))


def is_wording(text):
    """Most of its words are Norwegian, and at least half of them are not English as well."""
    words = [word for part in text.lower().split() if re.search(r"\w", word := part.lstrip("«(").rstrip("»).,:!?…"))]
    norwegian = list(filter(is_norwegian, words))
    telling = [word for word in norwegian if word not in english()]
    return len(norwegian) > len(words) / 2 and len(telling) >= len(words) / 2 and not is_concept(text)


def wording_in(source):
    """The strings that are Norwegian. Docstrings may quote it."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
    strings = [node for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    return [node.value for node in strings if node not in docstrings and is_wording(node.value)]


def test_no_norwegian_outside_lang():
    found = {str(path.relative_to(ROOT / "softran")): wording_in(path.read_text("utf-8")) for path in CODE}
    assert [(name, text) for name in found for text in found[name] if text not in NOTATIONS.get(name, ())] == []


@pytest.mark.parametrize(
    "source",
    [
        'raise SoftranError("Samtalen er avsluttet.")',
        'warn(f"{count} filer kunne ikke leses: {path}.")',
        'print("Avbrutt.")',
        'plural = "filer"',
        'heading = "Navn"',
        'names = " og ".join(names)',
        'is_clause = word in ("som", "(")',
        'agrees = answer == "ja"',
    ],
)
def test_wording_is_caught(source):
    assert len(wording_in(source)) == 1


def test_concepts_and_english_are_let_through():
    source = '"Hvem er jeg?"\nuse("fil", "ledig plass", "størrelse", "ubest-pl", "not a filter: ", "ps -o rss= -p {}")'
    assert wording_in(source) == []


def test_a_second_language_is_a_sibling_folder(tmp_path):
    """A copy of nb/ under another name, with one word and one message of its own, and no other change."""
    for folder in ("softran", "prolog", "lexicon"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copytree(tmp_path / "lexicon/nb", tmp_path / "lexicon/nn")
    with (tmp_path / "lexicon/nn/function.lex").open("a", encoding="utf-8") as file:
        file.write("\nÆ (-(VÆR VB PRES)).\n")
    for path in shutil.copytree(tmp_path / "softran/lang/nb", tmp_path / "softran/lang/nn").rglob("*.py"):
        code = path.read_text("utf-8").replace("lang.nb", "lang.nn").replace('"nb"', '"nn"')
        path.write_text(code.replace('"JA"', '"JAU"'), "utf-8")
    program = """
from softran import Session, lang
for code in ("nn", "nb"):
    with lang.speaking(code), Session(blank=True) as session:
        session.ask("Pus er en katt.")
        print(session.ask("Er Pus en katt?").text, session.ask("\\xc6 Pus en katt?").text == "JAU")
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.splitlines() == ["JAU True", "JA False"], done.stderr
