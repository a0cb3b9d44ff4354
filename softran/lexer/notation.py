"""Reads lexicon files in the notation of Stålhane's section 1.1.

    SUBST_1 = (-(- SUBST UBEST-SING)) (EN(- SUBST BEST-SING)).     a named paradigm
    BOKSTAV SUBST_1.                                               a word that follows it
    VAR (-(VÆR VB IMPERF)).                                        a word with its own rule, and out-info

Three things are added: `#` starts a comment, each `<` before an ending drops a letter from the stem, and
`> STEM` gives the out-info for a whole entry.
"""

import math
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, NoReturn

from softran.errors import SoftranError
from softran.lang import Message, message, say
from softran.text import read_text

__all__ = ["Entry", "Rule", "parse", "read"]

_NOUN_FORMS = ("ubest-sing", "best-sing", "ubest-pl", "best-pl")
_FORMS = {
    "subst": (*_NOUN_FORMS, *(f"{form}-gen" for form in _NOUN_FORMS)),
    "adj": ("pos", "nøyt", "pl", "komp", "sup", "best-sup"),
    "vb": ("inf", "pres", "imperf", "perf", "impt", "passiv", "pres-part"),
    "skala": ("opp", "ned"),
}
_BASE_FORMS = {"subst": "ubest-sing", "adj": "pos"}
_CLASSES = (
    *_FORMS,
    "navn",
    "pron",
    "det",
    "prep",
    "konj",
    "adv",
    "interj",
    "tall",
    "tegn",
    "måned",
    "ukedag",
    "enhet",
    "mål",
    "trekk",
)
_TOKEN = re.compile(r'#.*|"[^"\s]+"|[()=>]|(?:[^\s()=>.#]|(?<=\w)\.(?=\w))+|\.+')
_MARKS = ("(", ")", "=", ">", ".", "")


class Rule(NamedTuple):
    """One meaning of one ending. An empty `out` stands for the entry's own stem."""

    ending: str
    out: str
    word_class: str
    form: str


class Entry(NamedTuple):
    """A word: how it is spelt, the stem that it is passed on as, and its paradigms."""

    spelling: str
    stem: str
    paradigms: tuple[tuple[Rule, ...], ...]


def read(paths: Iterable[Path]) -> list[Entry]:
    """The entries of several files. A file may use the paradigms of those before it."""
    paradigms: dict[str, tuple[Rule, ...]] = {}
    return [entry for path in paths for entry in parse(read_text(path), str(path), paradigms)]


def parse(text: str, name: str, paradigms: dict[str, tuple[Rule, ...]]) -> list[Entry]:
    """The entries of one text. Its named paradigms are added to `paradigms`; a fault raises SoftranError."""
    return list(_Parser(text, name, paradigms).entries())


class _Parser:
    def __init__(self, text: str, name: str, paradigms: dict[str, tuple[Rule, ...]]) -> None:
        self._name = name
        self._paradigms = paradigms
        self._tokens = [
            ("." if token[0] == "." else token.lower(), number)
            for number, line in enumerate(text.split("\n"), 1)
            for token in _TOKEN.findall(line)
            if token[0] != "#"
        ]
        self._tokens.reverse()
        self._line = 1

    def entries(self) -> Iterable[Entry]:
        while self._tokens:
            head = self._symbol(message("notation.word_or_paradigm"))
            if self._accept("="):
                self._paradigms[head.replace("-", "_")] = tuple(rule for part in self._series(head) for rule in part)
            else:
                yield self._entry(head)
            self._expect(".", message("notation.stop", head=head.upper()))

    def _entry(self, head: str) -> Entry:
        spelling = _spelt(head)
        paradigms = self._series(head)
        if any(rule.ending.count("<") >= len(spelling) for paradigm in paradigms for rule in paradigm):
            self._fail(say("notation.no_stem_left", head=head.upper()))
        stem = _spelt(self._symbol(message("notation.stem"))) if self._accept(">") else spelling
        return Entry(spelling, stem, paradigms)

    def _series(self, head: str) -> tuple[tuple[Rule, ...], ...]:
        parts: list[tuple[Rule, ...]] = []
        while self._peek() == "(" or self._peek() not in _MARKS:
            parts.append(self._rule() if self._accept("(") else self._named_paradigm(head, bool(parts)))
        if not parts:
            self._fail(say("notation.no_paradigm", head=head.upper()))
        return tuple(parts)

    def _named_paradigm(self, head: str, could_have_ended: bool) -> tuple[Rule, ...]:
        name, line = self._tokens[-1]
        paradigm = self._paradigms.get(name.replace("-", "_"))
        if paradigm is None and could_have_ended and line > self._line:
            self._fail(say("notation.no_stop", head=head.upper()))
        self._take()
        if paradigm is None:
            self._fail(say("notation.undefined_paradigm", name=name.upper()))
        return paradigm

    def _rule(self) -> tuple[Rule, ...]:
        ending = self._symbol(message("notation.ending"))
        if not re.fullmatch(r"<*[^<]*", ending):
            self._fail(say("notation.misplaced_drop", ending=ending.upper()))
        self._expect("(", message("notation.meaning"))
        rules = [self._meaning(ending)]
        while self._accept("("):
            rules.append(self._meaning(ending))
        self._expect(")", message("notation.end_of_rule"))
        return tuple(rules)

    def _meaning(self, ending: str) -> Rule:
        out = self._symbol(message("notation.out_info"))
        word_class = self._symbol(message("notation.word_class")).replace("verb", "vb")
        if word_class not in _CLASSES:
            self._fail(say("notation.unknown_class", word_class=word_class.upper(), choices=_CLASSES))
        form = self._symbol(message("notation.form"))
        if form == "-":
            form = _BASE_FORMS.get(word_class, form)
        self._check(out, word_class, form)
        self._expect(")", message("notation.end_of_meaning"))
        return Rule("" if ending == "-" else ending, "" if out == "-" else _spelt(out), word_class, form)

    def _check(self, out: str, word_class: str, form: str) -> None:
        if word_class in _FORMS and form not in _FORMS[word_class]:
            self._fail(
                say(
                    "notation.unknown_form",
                    word_class=word_class.upper(),
                    form=form.upper(),
                    choices=_FORMS[word_class],
                )
            )
        if word_class in ("skala", "enhet", "mål") and out == "-":
            self._fail(say("notation.no_out_info", word_class=word_class.upper()))
        if word_class == "enhet" and not (re.fullmatch(r"\d+(\.\d+)?", form) and 0 < float(form) < math.inf):
            self._fail(say("notation.bad_factor", form=form.upper()))
        if word_class == "tall" and not re.fullmatch(r"[0-9]{1,18}(\.[0-9]{1,9})?", out):
            self._fail(say("notation.bad_number", out=out.upper()))

    def _peek(self) -> str:
        return self._tokens[-1][0] if self._tokens else ""

    def _take(self) -> str:
        token, self._line = self._tokens.pop()
        return token

    def _accept(self, mark: str) -> bool:
        return self._peek() == mark and bool(self._take())

    def _expect(self, mark: str, wanted: Message) -> None:
        if not self._accept(mark):
            self._unexpected(wanted)

    def _symbol(self, wanted: Message) -> str:
        if self._peek() in _MARKS:
            self._unexpected(wanted)
        return self._take()

    def _unexpected(self, wanted: Message) -> NoReturn:
        if not self._tokens:
            self._fail(say("notation.ended", wanted=wanted))
        self._fail(say("notation.unexpected", wanted=wanted, found=self._take().upper()))

    def _fail(self, cause: str) -> NoReturn:
        raise SoftranError(say("notation.fault", name=self._name, line=self._line, cause=cause))


def _spelt(symbol: str) -> str:
    if len(symbol) > 2 and symbol[0] == symbol[-1] == '"':
        return symbol[1:-1]
    return " ".join(symbol.replace("_", " ").split()) or symbol
