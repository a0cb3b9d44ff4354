"""The lexicon's entries of several words, found in a sentence."""

from operator import contains

from softran.lexer.lexicon import Lexicon
from softran.lexer.word import PLAIN, Reading, Word

__all__ = ["Phrases"]

_DEGREES = ("komp", "sup", "best-sup")


class Phrases:
    """Finds entries such as ÅPEN_FIL by the stems of their words, and so in any inflection.

    An idiom, such as BORTSETT+FRA, leaves its words as they are, and gives the first of them one more reading.
    Unless a phrase `inflects_whole`, only its last word changes: "used space" is not in "uses space".
    """

    def __init__(self, lexicon: Lexicon, inflects_whole: bool) -> None:
        self._lexicon = lexicon
        self._inflects_whole = inflects_whole
        self._by_first_stem: dict[str, list[tuple[str, list[set[str]]]]] = {}
        self._idioms: dict[str, list[list[str]]] = {}
        for first, *others in (idiom.split("+") for idiom in lexicon.idioms):
            self._idioms.setdefault(first, []).append([first, *others])
        for phrase in lexicon.phrases:
            stems = [{reading.stem for reading in lexicon.readings(word)} or {word} for word in phrase.split()]
            for stem in stems[0]:
                self._by_first_stem.setdefault(stem, []).append((phrase, stems))

    def joined(self, text: str, words: list[Word]) -> list[Word]:
        result, spellings = [], list(map(_spellings, words))
        at = 0
        while at < len(words):
            word, count = self._phrase_at(text, words, at) or (self._with_idioms(words, spellings, at), 1)
            result.append(word)
            at += count
        return result

    def _with_idioms(self, words: list[Word], spellings: list[list[str]], at: int) -> Word:
        first = words[at]
        found = [
            reading._replace(source=("idiom", words[at + len(parts) - 1].end))
            for spelling in spellings[at]
            for parts in self._idioms.get(spelling, ())
            if at + len(parts) <= len(words) and all(map(contains, spellings[at:], parts))
            for reading in self._lexicon.readings("+".join(parts))
        ]
        return first._replace(readings=(*first.readings, *found)) if found else first

    def _phrase_at(self, text: str, words: list[Word], at: int) -> tuple[Word, int] | None:
        first = words[at]
        for reading in first.readings:
            for phrase, stems in self._by_first_stem.get(reading.stem, ()):
                parts = words[at : at + len(stems)]
                fitting = [_fitting(part, wanted) for part, wanted in zip(parts, stems, strict=False)]
                if len(parts) == len(stems) and all(fitting) and (self._inflects_whole or self._is_set(phrase, parts)):
                    lower, end = " ".join(part.lower for part in parts), parts[-1].end
                    readings = self._readings(phrase, fitting)
                    return Word(text[first.start : end], lower, first.start, end, first.shape, readings), len(parts)
        return None

    def _is_set(self, phrase: str, parts: list[Word]) -> bool:
        """Whether each word is the entry's own, or a synonym of it that is no verb. The last may have any form."""
        for part, word in zip(parts, phrase.split(), strict=True):
            depth = 2 if part is parts[-1] else 3
            wanted = {r[:depth] for r in self._lexicon.readings(word) if r.word_class != "vb"} or {(word, "subst")}
            if part.lower != word and wanted.isdisjoint(reading[:depth] for reading in part.readings):
                return False
        return True

    def _readings(self, phrase: str, fitting: list[list[Reading]]) -> tuple[Reading, ...]:
        """The entry's own readings, in the form of its last word. A slip in one word corrects the whole phrase."""
        best = [readings[0] for readings in fitting]
        slips = [reading.source for reading in best if reading.is_correction]
        source: str | tuple[str, str, int] = "lexicon"
        if slips:
            spelt = (r.source[1] if r.is_correction else word for r, word in zip(best, phrase.split(), strict=True))
            source = ("spelling", " ".join(spelt), sum(int(slip[2]) for slip in slips))
        found = []
        for stem, word_class, form, _ in self._lexicon.readings(phrase):
            forms = [reading.form for reading in fitting[-1] if reading.word_class == word_class] or [form]
            found += [Reading(stem, word_class, its, source) for its in forms]
        return tuple(dict.fromkeys(found))


def _spellings(word: Word) -> list[str]:
    stems = (reading.stem for reading in word.readings if reading.source == "lexicon")
    return list(dict.fromkeys([word.lower, *stems])) if word.shape in PLAIN else []


def _fitting(word: Word, stems: set[str]) -> list[Reading]:
    return [
        reading
        for reading in word.readings
        if reading.stem in stems and reading.form not in _DEGREES and reading.source[0] != "compound"
    ]
