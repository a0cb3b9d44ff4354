"""Readings and paradigms from the English word list. It gives lemmas but no features, so the endings must tell them."""

from softran.lang.en import paradigms
from softran.lexer.word import Reading
from softran.morphology.wordlist import WordList
from softran.paths import LEXICON

__all__ = ["FILE", "WORDS", "inflections", "readings"]

FILE = LEXICON / "en" / "morphology" / "wordnet.marisa"
WORDS = WordList(FILE)

_CLASSES = {"noun": "subst", "adj": "adj", "verb": "vb", "adv": "adv"}
_PARTICIPLE_ENDINGS = ("en", "wn", "rn", "ne", "ain")


def readings(word: str) -> list[Reading]:
    """What the list says that a word is. As in Norwegian, a past participle is an adjective too."""
    found = [
        (lemma, _CLASSES[pos], form)
        for lemma, pos in WORDS.analyses(word)
        for form, written in inflections(lemma, _CLASSES[pos])
        if written == word
    ]
    if any(form == "perf" and lemma != word for lemma, _, form in found):
        found += [(word, "adj", "pos"), (word, "adj", "pl")]
    return [Reading(*reading, "list") for reading in dict.fromkeys(found)]


def inflections(lemma: str, word_class: str) -> list[tuple[str, str]]:
    """The (form, word) pairs of a lemma, with the usual spelling first; none if the list lacks it."""
    pos = next((pos for pos, its in _CLASSES.items() if its == word_class), "")
    words = WORDS.forms(lemma, pos)
    if not words:
        return []
    others = words[1:]
    match word_class:
        case "subst":
            plurals = sorted(others, key=lambda word: _is_unusual_plural(word, lemma))
            return [("ubest-sing", lemma), *(("ubest-pl", word) for word in plurals or [lemma])]
        case "adj":
            return [("pos", lemma), ("pl", lemma), *(("sup" if w.endswith("st") else "komp", w) for w in others)]
        case "vb":
            return _verb(lemma, others)
    return [("-", lemma)]


def _is_unusual_plural(word: str, lemma: str) -> bool:
    """Sorts geese before gooses, but formulas before formulae."""
    is_learned = lemma.endswith(("a", "us", "um", "ex", "ix", "o", "er"))
    return (word == paradigms.with_s(lemma)) != is_learned


def _verb(lemma: str, others: list[str]) -> list[tuple[str, str]]:
    present = [word for word in others if word.endswith("s")]
    going = [word for word in others if word.endswith("ing") and len(word) > len(lemma)]
    pasts = [word for word in others if word not in present + going] or [lemma]  # put, put
    participles = [word for word in (*pasts, lemma) if _is_only_participle(word, lemma, pasts)]
    simple = [word for word in pasts if word not in participles]
    return [
        ("inf", lemma),
        ("impt", lemma),
        *(("pres", word) for word in (*present, lemma)),
        *(("imperf", word) for word in simple),
        *(("perf", word) for word in participles + [w for w in simple if w.endswith("ed") or not participles]),
        *(("pres-part", word) for word in going),
    ]


def _is_only_participle(word: str, lemma: str, pasts: list[str]) -> bool:
    """Written beside wrote, sung beside sang, and come beside came."""
    if word == lemma:
        return word.endswith(("come", "run"))
    return len(pasts) > 1 and (word.endswith(_PARTICIPLE_ENDINGS) or ("u" in word and word.replace("u", "a") in pasts))
