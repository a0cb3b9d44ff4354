"""The Norwegian words that tell where a sentence ends."""

from softran.lang.nb.formats import MONTHS
from softran.lang.nb.orthography import ABBREVIATIONS
from softran.lexer.splitting import Splitter

__all__ = ["sentences"]

_SHORT_MONTHS = frozenset({"sept", *(month[:3] for month in MONTHS)})
_SHORTENED = frozenset({*_SHORT_MONTHS, "kr", "min", "sek", "mill", "mrd", "maks", "osv", "etc"})

_VERBS = frozenset({"er", "har"})
_QUESTION_WORDS = frozenset({"hvem", "hva", "hvor", "hvilke", "hvilken", "hvilket", "når"})
_OPENERS = _QUESTION_WORDS | _VERBS | {"alle", "noen", "ingen"}
_WITH_VARIABLES = frozenset({"hvis", "dersom", "når", "at", "å"})
_LINKS = frozenset({"og", "eller", "men", "som", "med", "uten", "enn", "til", "av", "fra", "på", "for", "i", "mellom"})
_PLACING = frozenset({"i", "på", "fra"})
_UNFINISHED = _VERBS | _LINKS | {"en", "et", "ei", "ikke", "også", "både", "alle", "noen", "ingen", "over", "under"}


def _is_ordinal(before: list[str], following: str) -> bool:
    """«2. mars», «den 3. linjen», «i 3. etasje»."""
    previous = before[-2].lower() if len(before) > 1 else ""
    is_in_a_phrase = previous in ("den", "det") or (previous in _PLACING and following not in _OPENERS)
    return _is_month(following) or (following[0].islower() and is_in_a_phrase)


def _is_month(word: str) -> bool:
    name = word.lower().rstrip(",.?!")
    return name in MONTHS or (name in _SHORT_MONTHS and word != "Jan")


sentences = Splitter(
    verbs=_VERBS,
    question_words=_QUESTION_WORDS,
    openers=_OPENERS,
    links=_LINKS,
    unfinished=_UNFINISHED,
    abbreviations=ABBREVIATIONS,
    shortened=_SHORTENED,
    with_variables=_WITH_VARIABLES,
    relative="som",
    not_relative="samme",
    riders=("ignorer ", "hopp over ", "ikke ta med ", "ikke gå ", "ikke søk ", "ikke vis ", "se bort fra ", "uten å "),
    is_ordinal=_is_ordinal,
).sentences
