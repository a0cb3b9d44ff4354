"""The regular Bokmål paradigms, forwards to make a word's forms and backwards to guess an unknown word's stem."""

from softran.lexer.word import Reading

__all__ = ["VOWELS", "adjective", "genitive", "guesses", "noun", "weak_stems"]

VOWELS = "aeiouyæøåé"

_NEUTER_ENDINGS = ("eri", "ment", "ium", "eum", "gram", "verk")
_ADJECTIVE_ENDINGS = ("ig", "sk", "bar", "som", "løs", "full", "aktig", "ete", "ende", "ert", "iv", "øs", "ell", "abel")
_NO_DEGREES = ("isk", "ete", "ende", "ert", "et", "a")

# An ending, the form that it shows, and what the stem may have ended in. The likeliest stems come first.
_NOUN_ENDINGS = (
    ("erne", "best-pl", ("er",)),
    ("ene", "best-pl", ("", "e")),
    ("ere", "ubest-pl", ("er",)),
    ("er", "ubest-pl", ("", "e")),
    ("en", "best-sing", ("", "e")),
    ("et", "best-sing", ("", "e")),
    ("", "ubest-sing", ("",)),
    ("a", "best-sing", ("", "e")),
    ("e", "ubest-pl", ("",)),
)
_ADJECTIVE_FORMS = (
    ("este", "best-sup", ("", "e")),
    ("est", "sup", ("", "e")),
    ("igste", "best-sup", ("ig",)),
    ("igst", "sup", ("ig",)),
    ("ere", "komp", ("", "e")),
    ("ede", "pl", ("et",)),
    ("e", "pl", ("",)),
    ("", "pos", ("",)),
    ("tt", "nøyt", ("",)),
    ("t", "nøyt", ("",)),
)


def _weak(stem: str) -> str:
    """The stem before a vowel: sykkel, sykl-er; sulten, sultn-e."""
    if len(stem) > 4 and stem.endswith(("el", "en", "er")) and stem[-3] not in VOWELS + stem[-1]:
        body = stem[:-3] if stem[-3] == stem[-4] and stem[-5] in VOWELS else stem[:-2]
        return body + stem[-1]
    return stem.removesuffix("e")


def weak_stems(stem: str) -> set[str]:
    """Every way that a stem may be written before a vowel."""
    return {stem, stem.removesuffix("e"), stem + stem[-1:], _weak(stem)}


def _strong(weak: str) -> list[str]:
    """The stems that a weak one may come from, apart from itself."""
    if weak.endswith("mm"):
        return [weak[:-1]]
    if len(weak) > 3 and weak[-1] in "lnr" and weak[-2] not in VOWELS + weak[-1]:
        doubled = [weak[:-1] + weak[-2] + "e" + weak[-1]] if weak[-3] in VOWELS else []
        return [weak[:-1] + "e" + weak[-1], *doubled]
    return []


def noun(stem: str) -> dict[str, str]:
    """The forms of a noun that nothing is known about."""
    neuter = stem.endswith(_NEUTER_ENDINGS)
    body = stem.removesuffix("e") or stem
    singular = {"ubest-sing": stem, "best-sing": body + ("et" if neuter else "en")}
    if stem.endswith("er") and len(stem) > 3:
        return singular | {"ubest-pl": stem + "e", "best-pl": stem + "ne"}
    if stem.endswith("el"):
        body = _weak(stem)
    return singular | {"ubest-pl": body + "er", "best-pl": body + "ene"}


def adjective(stem: str) -> dict[str, str]:
    """The forms of an adjective that nothing is known about. It has no degrees if it takes «mer» and «mest»."""
    if stem.endswith(("e", "a", "o")):
        return {"pos": stem, "nøyt": stem, "pl": stem}
    body = stem + "m" if stem.endswith("som") else _weak(stem) if stem.endswith(("el", "en")) else stem
    unchanged = stem.endswith(("ig", "sk", "t", "dd"))
    forms = {"pos": stem, "nøyt": stem if unchanged else stem + "t", "pl": body + "e"}
    if stem.endswith("et") and len(stem) > 4:
        forms["pl"] = stem[:-1] + "de"
    if stem.endswith(_NO_DEGREES):
        return forms
    superlative = stem + "st" if stem.endswith("ig") else body + "est"
    return forms | {"komp": body + "ere", "sup": superlative, "best-sup": superlative + "e"}


def genitive(word: str) -> str:
    return word + ("'" if word.endswith(("s", "x", "z")) else "s")


def guesses(word: str) -> list[Reading]:
    """Every noun and adjective that the paradigms allow a word to be, likeliest first."""
    nouns = _undone(word, "subst", _NOUN_ENDINGS)
    if word.endswith(("s", "'", "’")):
        nouns += [r._replace(form=f"{r.form}-gen") for r in _undone(word[:-1], "subst", _NOUN_ENDINGS)]
    adjectives = _undone(word, "adj", _ADJECTIVE_FORMS)
    likely = [reading for reading in adjectives if reading.stem.endswith(_ADJECTIVE_ENDINGS)]
    return list(dict.fromkeys(likely + nouns + adjectives))


def _undone(word: str, word_class: str, endings: tuple[tuple[str, str, tuple[str, ...]], ...]) -> list[Reading]:
    readings = []
    for ending, form, stem_endings in endings:
        if not word.endswith(ending) or len(word) == len(ending):
            continue
        body = word[: len(word) - len(ending)]
        if ending == "tt" and body[-1] not in VOWELS:
            continue
        stems = [body + stem_ending for stem_ending in stem_endings]
        if ending.startswith(("e", "a")) and "" in stem_endings:
            stems += _strong(body)
        readings += [Reading(stem, word_class, form, "guess") for stem in stems]
    return readings
