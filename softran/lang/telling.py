"""Tells which language a sentence is in.

A few hundred small words settle nearly every sentence, with no lexicon. Only when they are silent or even are the word
lists asked. Names, paths and quoted text say nothing, and one word of the other language is outweighed by the rest.
"""

import re
from collections.abc import Container, Iterator

from softran import lang

__all__ = ["language_for", "language_of", "passages"]

# The verbs and question words that carry a sentence, other words of one language, and words that are rare in the other.
_CARRYING, _TELLING, _LIKELY = 3, 2, 1
_NORWEGIAN = {
    _CARRYING: """er har kan hva hvem hvor hvilke hvilken hvilket når hvorfor hvordan kva kven kor kvar finnes fins
        finst vis finn søk hent skriv gi si fortell sjekk sorter slett fjern flytt kopier lag drep utfør heter ligger
        eier bruker kjører inneholder betyr vil skal ble blir vet""",
    _TELLING: """og eller ikke ikkje som med uten utenom av til fra på om etter før siden mellom hos enn en et ei ein
        eit det de dem denne dette disse jeg eg meg du deg vi han hun mitt hans hennes alle noen noe ingen hver mange
        mye mer mest flest minst høyst både også samme antall ja nei takk hei opp ut nå å dag går siste større mindre
        største minste eldre nyere eldste nyeste endret tomme skjulte fil filer filen filene mappe mappen mapper mappene
        prosesser brukere navn navnet størrelse teksten ordet plass minne ledig""",
    _LIKELY: "var den der min bare alt hjelp tell",
}
_ENGLISH = {
    _CARRYING: """are was were has does did can could would what who whom whose which where when why how whats isnt
        doesnt find show display search count give locate delete remove create execute means""",
    _TELLING: """the of in on with without from than that this these those there it its they them their my you your we
        he she his an any some every each many much more most less least not or but both also only same been about
        between before after since ago except please yes thanks today yesterday everything anything nothing larger
        smaller largest smallest biggest older newer oldest newest modified empty hidden named called running owns files
        folders directories links processes users ports disks packages name size space memory usage current
        number""",
    _LIKELY: "is am have do a and no as me up print look get",
}
_WEIGHTS = {
    word: sign * weight
    for sign, words in ((1, _NORWEGIAN), (-1, _ENGLISH))
    for weight, text in words.items()
    for word in text.split()
}
_LINKS_IN_NAMES = ("of", "the", "and", "in", "on", "with")
_QUOTE_MARKS = frozenset("«\"“„'‘`")

# Seldom needed, so left for `re` to compile on first use.
_QUOTED = r"""«.*?»|["“„].*?["”“]|(?<!\S)['‘`].*?['’`](?!\w)"""
_CONTRACTION = r"(?i)(?<=\w)(?:n['’]t|['’](?:s|re|ve|m|ll))\b"


def language_of(sentence: str, taught: Container[str] = ()) -> str | None:
    """The code of the sentence's language, or None if both could read it. `taught` words belong to both."""
    words = _plain_words(sentence)
    return _leader(_lead(words, taught) or _by_word_lists(_common_words(words, taught)))


def language_for(sentence: str, before: str, taught: Container[str] = ()) -> str:
    """The language to answer in, after a sentence in `before`. Norwegian that goes on opens no English word list."""
    words = _plain_words(sentence)
    if lead := _lead(words, taught):
        return _leader(lead) or before
    common = _common_words(words, taught)
    if before == "nb" and all(map(_is_norwegian, common)):
        return before
    return _leader(_by_word_lists(common)) or before


def passages(text: str, before: str, taught: Container[str] = ()) -> Iterator[tuple[str, int, str]]:
    """A text's runs of lines in one language: its code, how many lines come before, and the lines."""
    lines = text.split("\n")
    start, is_open = 0, False
    for at, line in enumerate(map(str.strip, lines)):
        if line.startswith("#"):
            continue
        if line and not is_open and (code := language_for(line, before, taught)) != before:
            if at:
                yield before, start, "\n".join(lines[start:at])
            before, start = code, at
        is_open = line[-1:] not in ".?!"
    yield before, start, "\n".join(lines[start:])


def _leader(lead: int) -> str | None:
    return "nb" if lead > 0 else "en" if lead < 0 else None


def _plain_words(sentence: str) -> list[str]:
    """The sentence's words, with "" for each that is quoted or shaped like a file's name or a number."""
    if not _QUOTE_MARKS.isdisjoint(sentence) or "’" in sentence:
        sentence = re.sub(_CONTRACTION, "", re.sub(_QUOTED, "-", sentence))
    words = [word.lstrip("(").rstrip(",.?!;:)") for word in sentence.split()]
    return [word if word.isalpha() else "" for word in words]


def _lead(words: list[str], taught: Container[str]) -> int:
    """One word that is merely likelier in English does not settle it: «Brage spiste fire is»."""
    lead = _by_small_words(words)
    return 0 if lead == -_LIKELY and _by_word_lists(_common_words(words, taught)) > 0 else lead


def _by_small_words(words: list[str]) -> int:
    """How far Norwegian leads. What follows a question word or an order may be any text, so that counts double."""
    has_lower_case = any(map(str.islower, words))
    weights = [
        _WEIGHTS.get(word.lower(), 0) if at == 0 or not has_lower_case or _is_outside_names(words, at) else 0
        for at, word in enumerate(words)
    ]
    return sum(weights) + sum(weight for weight in weights[:1] if abs(weight) == _CARRYING)


def _is_outside_names(words: list[str], at: int) -> bool:
    """Neither "Rings" nor "of the" in "Lord of the Rings"."""
    if words[at] not in _LINKS_IN_NAMES:
        return words[at].islower()
    sides = (words[at::-1], words[at:])
    return not all(next((word for word in side if word not in _LINKS_IN_NAMES), "").istitle() for side in sides)


def _common_words(words: list[str], taught: Container[str]) -> list[str]:
    """Those that are hardly names, such as the verb that opens a Norwegian question. One word alone may be a name."""
    if len(words) < 2:
        return []
    first = words[0].lower()
    is_verb = first.endswith("er") and any(kind == "verb" for _, kind in lang.language("nb").wordlist.analyses(first))
    opener = [first] if words[0].istitle() and (is_verb or (len(words) == 2 and words[1].islower())) else []
    return [word for word in (*opener, *filter(str.islower, words)) if word not in taught]


def _by_word_lists(words: list[str]) -> int:
    return sum(_is_norwegian(word) - lang.language("en").wordlist.is_word(word) for word in words)


def _is_norwegian(word: str) -> bool:
    """Many English words with -s only happen to be a Norwegian passive: "loves", "likes"."""
    wordlist = lang.language("nb").wordlist
    is_passive = word.endswith("s") and {kind for _, kind in wordlist.analyses(word)} == {"verb"}
    return wordlist.is_word(word) and not is_passive
