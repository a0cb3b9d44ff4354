"""How Norwegians head and fill their tables, and how a cell is said. softran/tables/language.py explains each name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from softran.lang.nb.formats import MONTHS
from softran.lexer import Lexer
from softran.lexer.word import Reading
from softran.tables.language import Heading, Phrasebook, Sort, Unit, Wording

TRUTHS = {"ja": True, "nei": False, "sann": True, "usann": False, "yes": True, "true": True, "false": False}
SHORT_TRUTHS = {"j": True, "y": True, "x": True, "1": True, "n": False, "no": False, "0": False}
BLANKS = frozenset({"-", "–", "—", "--", "?", "..", "ukjent", "vet ikke", "n/a", "#n/a", "#i/t", "null", "nan", "\\n"})
NAME_HEADINGS = frozenset({"navn", "namn", "name", "fullt navn"})
TOTALS = frozenset({"sum", "total", "totalt", "totalsum", "i alt", "til sammen", "snitt", "gjennomsnitt"})
CURRENCIES = frozenset({"kr", "kr.", "nok", "sek", "dkk", "eur", "usd", "gbp"})
AT = r"kl\.? ?|klokk(?:en|a) "

_ENGLISH_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
MONTH_NUMBERS = {
    name[:length]: number
    for names in (MONTHS, _ENGLISH_MONTHS)
    for number, name in enumerate(names, 1)
    for length in (3, 4, None)
}

_SHORTENED = {
    "tlf": "telefon",
    "mob": "mobil",
    "adr": "adresse",
    "ant": "antall",
    "e-mail": "e-post",
    "email": "e-post",
}
_CODES = ("nummer", "kode", "telefon", "mobil", "konto", "isbn", "versjon", "-id")
_SAME_WORDS = (("født", "fødselsdato"), ("telefon", "telefonnummer"), ("mobil", "mobilnummer"))
# Plurals that look like their singulars, but are counted all the same; and plurals that are sums of money.
_COUNTED = frozenset({"barn", "barnebarn", "søsken", "poeng", "mål", "soverom", "bad", "dyr", "hjul", "egg", "besøk"})
_NOT_COUNTED = ("utgift", "avgift", "inntekt", "kostnad", "rente", "penge")

_NO_CLASS = re.compile(r"(?:bok|book|mappe) ?[0-9]|(?:data|ark|sheet|tabell|liste|regneark|eksport|export)[\W\d_]*")

_UNITS = {"%": "prosent", "nok": "krone", "€": "euro", "eur": "euro", "$": "dollar", "usd": "dollar", "£": "pund"}
_UNITS |= {"gbp": "pund", "m²": "m2", "kvm": "m2", "m³": "m3", "km²": "km2", "stk": "", "antall": ""}
_SCALES = {"1000": 1000, "1 000": 1000, "tusen": 1000, "mill": 10**6, "millioner": 10**6, "mrd": 10**9}
_SCALED = re.compile(rf"(?:i )?(?:({'|'.join(_SCALES)})\b\.? ?)?(.*?)\.?")
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*|[0-9]+|%")

_ONES = "null en to tre fire fem seks sju åtte ni ti elleve tolv tretten fjorten femten seksten sytten atten nitten"
_TENS = "tjue tretti førti femti seksti sytti åtti nitti"


def phrasebook(lexer: Lexer) -> Phrasebook:
    return _Phrasebook(lexer)


class _Phrasebook:
    def __init__(self, lexer: Lexer) -> None:
        self._lexer = lexer
        facts = lexer.tables()
        self._dimensions = {fact[1]: fact[2] for fact in facts if fact[0] == "unit"}
        self._measures = {fact[1]: fact[2] for fact in facts if fact[0] == "measure"}
        self._events = {fact[2] for fact in facts if fact[:2] == ("scale", "gammel") and fact[3] == "ned"}
        people = [fact for fact in facts if fact[0] == "mark" and fact[2] == "person"]
        self._people = re.compile("|".join(".*" * (fact[3] == "etterledd") + fact[1] for fact in people))

    def class_word(self, name: str, is_chosen: bool) -> str | None:
        """«Mine bøker 2024» has one plural. In «medlemsliste» the class is the first part."""
        words = [word for word in _WORD.findall(name.lower().replace("-", "-" if is_chosen else " ")) if len(word) > 1]
        words = [word for word in words if word[0].isalpha()]
        if is_chosen:
            return self._noun(words[0], "ubest-sing") if words == [name.strip().lower()] else None
        if plural := self.plural_in(name):
            return plural
        if len(words) != 1 or _NO_CLASS.fullmatch(name.lower()):
            return None
        listed = re.fullmatch("(.{3,}?)(s?)(?:liste|register|oversikt)", words[0])
        firsts = [listed[1] + listed[2], listed[1]] if listed else []
        known = (first for first in firsts if any(each.form == "ubest-sing" for each in self._nouns(first, True)))
        return self._noun(first, "ubest-sing") if (first := next(known, None)) else self._noun(words[0], "ubest-pl")

    def plural_in(self, name: str) -> str | None:
        words = re.findall(r"[^\W\d_]+", name.lower())
        plurals = {self._noun(word, "ubest-pl") for word in words if self._is_plural(word)}
        return plurals.pop() if len(plurals) == 1 else None

    def heading(self, text: str) -> Heading:
        lower = text.lower().replace("#", " nr ")
        remark = " ".join(" ".join(_BRACKETS.findall(lower)).split())
        words = _WORD.findall(_BRACKETS.sub(" ", lower)) or _WORD.findall(remark)
        if not remark and len(words) > 1 and self._ends_in_unit(words):
            remark = words.pop()
            words = words[:-1] if len(words) > 1 and words[-1] == "i" else words
        words = ["prosent" if word == "%" else word for word in words]
        full = [_in_full(word) for word in words] or [""]
        is_counted = full[0] == "antall" and len(full) > 1
        return Heading(
            tuple(words),
            remark,
            is_code=not is_counted and (full[-1] == "id" or full[0].endswith(_CODES) or full[-1].endswith(_CODES)),
            is_dated=full[-1].endswith("dato") or full[-1] == "siden" or self._is_event(full[-1]),
            is_quality=full[0] in ("er", "har") or remark == "ja/nei" or self._is_only_adjective(full[-1]),
            is_counted=is_counted or (len(full) == 1 and self._is_counted(full[0])),
            is_measured=len(full) == 1 and self._dimension(words) not in (None, "data"),  # a size may be XL
        )

    def unit(self, text: str, heading: Heading) -> Unit | None:
        if not text:
            return Unit("år") if heading.words == ("alder",) else None
        scaled = _SCALED.fullmatch(text.lower())
        scale, word = (_SCALES.get(scaled[1], 1), scaled[2]) if scaled else (1, text)
        if not word or word in _UNITS:
            return Unit(_UNITS.get(word, ""), scale)
        measured = self._dimension(heading.words)
        if word == "t" and measured == "masse":
            return Unit("tonn", scale)
        if stems := self._units(word):
            return Unit(next((stem for stem in stems if self._dimensions[stem] == measured), stems[0]), scale)
        return Unit(word, scale, is_known=False) if re.fullmatch(r"[^\W\d_]+[23]?(?:/[^\W\d_]+[23]?)?", word) else None

    def wordings(self, heading: Heading, sort: Sort) -> Iterator[Wording]:
        words = list(map(_in_full, heading.words))
        verb = words.pop(0) if len(words) > 1 and words[0] in ("er", "har", "antall") else ""
        if sort == "count":
            for word in self._spellings(words)[:-1]:
                yield Wording(word, f"har {{}} {self._lexer.inflect(word, 'subst', 'ubest-pl')}", is_count=True)
            return
        if verb == "antall" and sort != "empty":
            words.insert(0, verb)
        for word in self._spellings(words):
            if sort == "truth":
                yield from self._claims(word, verb)
            else:
                if sort == "time" and self._is_adjective(word):
                    yield Wording(word, f"er {word} {{}}")
                yield Wording(word, f"har {word} {{}}")
                yield Wording(word, f"har {word} lik {{}}")

    def synonyms(self, heading: Heading, word: str) -> list[str]:
        others = [other for same in _SAME_WORDS if word in same for other in same]
        others += heading.words if list(map(_in_full, heading.words)) == [word.replace("-nummer", "nummer")] else ()
        return [f"{other.capitalize()} er det samme som {word}." for other in others if other != word]

    def membership(self, noun: str) -> str:
        return f"er {'et' if self._lexer.gender(noun) == 'n' else 'en'} {noun}"

    def possibilities(self, noun: str, wording: Wording) -> list[str]:
        """A word that no list has is taken for a noun only before a value."""
        things = self._lexer.inflect(noun, "subst", "ubest-pl").capitalize()
        if wording.predicate == f"er {wording.word}":
            return [f"{things} kan være {wording.word}."]
        had = wording.predicate.partition("har {} ")[2] or wording.word
        return [f"{things} kan ha {had}.", f"{things} kan ha {had} lik 0."]

    def introduced(self, noun: str, name: str) -> str:
        definite = self._lexer.inflect(noun, "subst", "best-sing")
        is_adjective = definite == self._lexer.inflect(noun, "subst", "ubest-pl")  # den ansatte
        return f"Den {definite} {name}" if is_adjective else f"{definite.capitalize()} {name}"

    def period(self, said: str, is_day: bool) -> str:
        return said if is_day else f"i {said}"

    def _claims(self, word: str, verb: str) -> Iterator[Wording]:
        """Ja is «er aktiv», «er et styremedlem» or «har bil»."""
        if self._is_only_adjective(word) or (self._is_adjective(word) and verb != "har"):
            yield Wording(word, f"er {word}", f"er ikke {word}")
        if verb == "er" or (not verb and self._people.fullmatch(word)):
            yield Wording(word, self.membership(word), self.membership(word).replace("er", "er ikke", 1))
        yield Wording(word, f"har {word}", f"har ikke {word}")

    def _spellings(self, words: Sequence[str]) -> list[str]:
        """One word for a heading. The last is a noun whatever the heading is."""
        if not words:
            return []
        parts = [_spelt_out(word) if word.isdecimal() else word for word in words]
        if len(parts) > 1 and parts[-1] == "siden":
            parts[-2:] = [parts[-2] + "start"]
        whole = (word for word in (" ".join(parts), "".join(parts)) if self._nouns(word, is_sure=True))
        word = next(whole, None)
        if word is None:
            word = re.sub("(?<=[^-])nummer$", "-nummer", "-".join(parts))  # which could be taken for a plural
        elif not any(each.stem == word and each.source != "guess" for each in self._readings(word)):
            stem = self._noun(word, "ubest-sing") or word
            word = stem if stem[0] == word[0] and len(stem) <= len(word) + 1 else word  # and is not a synonym's
        return [word, f"{word}-verdi"]

    def _readings(self, text: str) -> list[Reading]:
        """A stand-in for æ, ø or å is no slip."""
        words = self._lexer.words(text)
        readings = words[0].readings if len(words) == 1 else ()
        return [each for each in readings if not each.is_correction or each.source[2] == 0]

    def _nouns(self, word: str, is_sure: bool = False) -> list[Reading]:
        """From the best source that has any."""
        nouns = [each for each in self._readings(word) if each.word_class == "subst" and "-gen" not in each.form]
        for source in ("lexicon", "list", "spelling", *(() if is_sure else ("guess",))):
            if found := [each for each in nouns if source in (each.source, each.source[0])]:
                return found
        return []

    def _noun(self, word: str, likeliest: str) -> str | None:
        nouns = sorted(self._nouns(word), key=lambda each: (each.form != likeliest, "-pl" not in each.form))
        return nouns[0].stem if nouns else None

    def _is_plural(self, word: str) -> bool:
        forms = {each.form for each in self._nouns(word, is_sure=True)}
        return bool(forms & {"ubest-pl", "best-pl"}) and "ubest-sing" not in forms

    def _is_counted(self, word: str) -> bool:
        stem = self._noun(word, "ubest-pl") or word
        return word in _COUNTED or (self._is_plural(word) and not stem.endswith(_NOT_COUNTED))

    def _is_adjective(self, word: str) -> bool:
        """Or a participle. A noun of the lexicon's is not one just because the word list allows it."""
        readings = [each for each in self._readings(word) if each.source in ("lexicon", "list")]
        best = [each for each in readings if each.source == "lexicon" and each.word_class != "vb"] or readings
        return any(each.word_class == "adj" and each.form == "pos" for each in best)

    def _is_only_adjective(self, word: str) -> bool:
        return self._is_adjective(word) and not any(each.source == "lexicon" for each in self._nouns(word))

    def _is_event(self, word: str) -> bool:
        return any(each.word_class == "adj" and each.stem in self._events for each in self._readings(word))

    def _units(self, word: str) -> list[str]:
        return [
            each.stem for each in self._readings(word) if each.stem in self._dimensions and each.source == "lexicon"
        ]

    def _dimension(self, words: Sequence[str]) -> str | None:
        return self._measures.get(self._noun(words[-1], "ubest-sing") or "") if words else None

    def _ends_in_unit(self, words: list[str]) -> bool:
        """«Vekt i kg» and «Vekt kg», but neither «Pris per kg» nor «Siste dag»."""
        *before, last = words
        stems = self._units(last)
        if before[-1] in ("per", "pr", "antall", "ant") or not (stems or _UNITS.get(last)):
            return False
        return before[-1] == "i" or not stems or self._dimensions[stems[0]] != "tid" or bool(self._dimension(before))


def _in_full(word: str) -> str:
    return _SHORTENED.get(word) or re.sub("^tlf", "telefon", re.sub("-?nr$", "nummer", word))


def _spelt_out(digits: str) -> str:
    """A noun has no digits: «Adresse 2» is adresse-to, and a year is said in pairs."""
    ones, tens = _ONES.split(), _TENS.split()
    if len(digits) > 2 or (len(digits) == 2 and digits[0] == "0"):
        cut = 2 if len(digits) % 2 == 0 and digits[0] != "0" else 1
        return _spelt_out(digits[:cut]) + _spelt_out(digits[cut:])
    ten, one = divmod(int(digits), 10)
    return ones[int(digits)] if ten < 2 else tens[ten - 2] + (ones[one] if one else "")
