"""Readings and paradigms from Norsk Ordbank. The list gives lemmas but no features, so the endings must tell them."""

from functools import lru_cache

from softran.lang.nb import paradigms
from softran.lexer.word import Reading
from softran.morphology import wordlist

__all__ = ["conjugation", "inflections", "readings", "verb_forms"]

_PARTICIPLE_ENDINGS = (("ede", "et"), ("ete", "et"), ("ne", "et"), ("en", "et"), ("a", "et"), ("e", ""), ("", ""))


def readings(word: str) -> list[Reading]:
    """What the list says that a word is. A genitive is made by rule."""
    found = [reading for lemma, pos in _commonest_first(word) for reading in _readings(word, lemma, pos)]
    if len(word) > 2 and word.endswith(("s", "'", "’")) and paradigms.genitive(word[:-1]) == word.replace("’", "'"):
        nouns = [lemma for lemma, pos in wordlist.analyses(word[:-1]) if pos == "noun"]
        found += [(lemma, "subst", f"{form}-gen") for lemma in nouns for form in _noun_features(word[:-1], lemma)]
    return [Reading(*reading, "list") for reading in dict.fromkeys(found)]


def _commonest_first(word: str) -> list[tuple[str, str]]:
    """«kokker» is more likely of kokk than of kokke, to judge by the compounds that end in each."""
    analyses = wordlist.analyses(word)
    nouns = [analysis for analysis in analyses if analysis[1] == "noun"]
    if len(nouns) < 2:
        return analyses
    nouns.sort(key=lambda noun: -wordlist.uses(*noun))
    return nouns + [analysis for analysis in analyses if analysis not in nouns]


def inflections(stem: str, word_class: str) -> list[tuple[str, str]]:
    """The (form, word) pairs of a noun or adjective, with the usual spelling first; none if the list lacks it."""
    if word_class == "subst":
        words = sorted(wordlist.forms(stem, "noun"), key=lambda word: _unusual_noun(word, stem))
        return [(form, word) for word in words for form in _noun_features(word, stem)]
    if word_class != "adj":
        return []
    lemmas = sorted((lemma for lemma, pos in wordlist.analyses(stem) if pos == "adj"), key=lambda lemma: lemma != stem)
    found = [(form, word) for lemma in lemmas for word, its, form in _adjective(lemma) if its == stem]
    regular = paradigms.adjective(stem)
    return sorted(dict.fromkeys(found), key=lambda pair: regular.get(pair[0]) != pair[1])


def conjugation(stem: str) -> list[tuple[str, str]]:
    """The (form, word) pairs of a verb, with the usual spelling of each form first."""
    verbs = [verb for verb in (stem + "e", stem, stem + "me") if (verb, "verb") in wordlist.analyses(verb)]
    if not verbs:
        return []
    features = {word: _verb_features(word, verbs[0]) for word in wordlist.forms(verbs[0], "verb")}
    words = sorted(
        features,
        key=lambda word: (word.endswith("a") and len(word) > 3, not word.startswith(stem), len(features[word])),
    )
    return [(form, word) for word in words for form in features[word]]


def verb_forms(word: str) -> list[str]:
    """All the forms of the verbs that a word can be."""
    return [form for lemma, pos in wordlist.analyses(word) if pos == "verb" for form in wordlist.forms(lemma, pos)]


def _readings(word: str, lemma: str, pos: str) -> list[tuple[str, str, str]]:
    if pos == "noun":
        return [(lemma, "subst", form) for form in _noun_features(word, lemma)]
    if pos == "adj":
        return [(stem, "adj", form) for written, stem, form in _adjective(lemma) if written == word]
    if pos == "verb":
        return [(_imperative(lemma), "vb", form) for form in _verb_features(word, lemma)]
    return [(lemma, "adv", "-")]


def _noun_features(word: str, lemma: str) -> list[str]:
    forms = wordlist.forms(lemma, "noun")
    if word != lemma:
        return [_noun_ending(word, lemma, forms)]
    endings = {_noun_ending(other, lemma, forms) for other in forms[1:]}
    short_neuter = lemma + "et" in forms and sum(letter in paradigms.VOWELS for letter in lemma) == 1
    if short_neuter and all(other.startswith(lemma) for other in forms):
        endings.discard("ubest-pl")
    return ["ubest-sing"] if "ubest-pl" in endings else ["ubest-sing", "ubest-pl"]


def _noun_ending(word: str, lemma: str, forms: list[str]) -> str:
    """The form of a noun that differs from its lemma."""
    if word.endswith("ne") and word != lemma + "e":
        return "best-pl"
    if word.endswith(("en", "et", "én")) or word in (lemma + "n", lemma + "t"):
        return "best-sing"
    if word.endswith("a"):
        return "best-sing" if any(other.endswith("en") for other in forms[1:]) or len(forms) < 3 else "best-pl"
    return "ubest-pl"


def _unusual_noun(word: str, lemma: str) -> tuple[bool, ...]:
    """Sorts moderate Bokmål first: boken before boka, gjess before gjæser, kontorer before kontora."""
    foreign = word.removesuffix("ene").endswith(("i", "s"))  # konti, jeans
    return word != lemma, word.endswith("a"), word.endswith("et"), word.endswith("erene"), "æse" in word, foreign


@lru_cache(maxsize=4096)
def _adjective(lemma: str) -> tuple[tuple[str, str, str], ...]:
    """(word, stem, form) for all that the list files under one adjective, which may be a verb with its participles."""
    words = wordlist.forms(lemma, "adj")
    of_verb = wordlist.forms(lemma, "verb")
    stems = {word: stem for word in words if word != lemma and (stem := _participle(word, of_verb))}
    rows = [(word, stem, form) for word, stem in stems.items() for form in _participle_features(word, stem)]
    plain = [word for word in words if word not in stems]
    if lemma in plain:
        rows += [(word, lemma, form) for word, form in _adjective_features(lemma, plain)]
    return tuple(rows)


def _participle(word: str, of_verb: list[str]) -> str | None:
    """The stem of a participle: its uninflected form."""
    if word.endswith("ende") and of_verb:
        return word
    for ending, replacement in _PARTICIPLE_ENDINGS:
        stem = word.removesuffix(ending) + replacement
        if word.endswith(ending) and stem.endswith(("t", "d")) and stem in of_verb:
            return stem
    if word.endswith("ne"):  # drukne, drukket
        stem = word[:-2] + word[-3:-2] + "et"
        return stem if stem in of_verb else None
    return None


def _participle_features(word: str, stem: str) -> tuple[str, ...]:
    if word.endswith("ende"):
        return ("pos", "nøyt", "pl")
    return ("pl",) if word.endswith("e") else ("pos", "nøyt") if word == stem else ("pos",)


def _adjective_features(lemma: str, words: list[str]) -> list[tuple[str, str]]:
    plurals = {weak + "e" for weak in paradigms.weak_stems(lemma)}
    superlatives = {word for word in words[1:] if word.endswith("st") and word + "e" in words and word != lemma + "t"}
    found = [(lemma, "pos")]
    for word in words[1:]:
        if word in superlatives:
            found.append((word, "sup"))
        elif word[:-1] in superlatives:
            found.append((word, "best-sup"))
        elif word.endswith("re") and word not in plurals:
            found.append((word, "komp"))
        else:
            found.append((word, "nøyt" if word.endswith("t") else "pl" if word.endswith("e") else "pos"))
    return found + [(lemma, form) for form in ("nøyt", "pl") if all(form != known for _, known in found)]


def _imperative(verb: str) -> str:
    """Stålhane's stem for a verb."""
    stem = verb[:-1] if verb.endswith("e") and any(letter in paradigms.VOWELS for letter in verb[:-1]) else verb
    return stem[:-1] if stem.endswith("mm") else stem


def _verb_features(word: str, verb: str) -> list[str]:
    """The strong verbs that this gets wrong are in the lexicon."""
    regular = {verb + "s": "passiv", verb + "es": "passiv", verb + "r": "pres", _imperative(verb): "impt", verb: "inf"}
    if word in regular:
        return [regular[word]]
    forms = wordlist.forms(verb, "verb")
    if word.endswith(("et", "a")) and {verb[:-1] + "et", verb[:-1] + "a"}.issubset(forms):
        return ["imperf", "perf"]
    return ["perf"] if word.endswith(("t", "dd")) or word + "e" in forms else ["imperf"]
