"""Joins compounds that were written apart."""

from collections.abc import Callable, Iterator, Sequence

from softran.lexer.word import PLAIN, Word

__all__ = ["written_apart"]


def written_apart(words: Sequence[Word], read: Callable[[Word], Word]) -> Iterator[list[Word]]:
    """The sentence with «fil størrelse» or «pdf filer» as one word: at all such places, then at each."""
    joints = {at: word for at in range(len(words) - 1) if (word := _compound(words[at], words[at + 1], read))}
    apart = [at for at in joints if at - 1 not in joints]
    for places in ([apart] if len(apart) > 1 else []) + [[at] for at in joints]:
        yield [joints[at] if at in places else word for at, word in enumerate(words) if at - 1 not in places]


def _compound(first: Word, last: Word, read: Callable[[Word], Word]) -> Word | None:
    if first.shape not in (*PLAIN, "name") or last.shape not in PLAIN or first.end >= last.start:
        return None
    is_noun = _has(last, "subst")
    if not (is_noun or _has(last, "adj")) or _is_finite_verb(first) or _is_finite_verb(last):
        return None
    text, lower = f"{first.text} {last.text}", f"{first.lower} {last.lower}"
    whole = Word(text, lower, first.start, last.end, first.shape)
    if _has(first, "prep") or _has(first, "adv") or _has(first, "vb") or _may_begin(first):
        solid = read(whole._replace(text=first.text + last.text, lower=first.lower + last.lower, shape="lower"))
        if known := tuple(r for r in solid.readings if r.source == "lexicon" and r.word_class in ("subst", "adj")):
            return whole._replace(readings=known)
    if not is_noun or not _may_begin(first):
        return None
    joint = "" if first.lower.endswith("-") else "-"
    hyphenated = Word(first.text + joint + last.text, first.lower + joint + last.lower, 0, 0, "name")
    readings = read(hyphenated).readings
    return whole._replace(readings=readings) if any(reading.source[0] == "compound" for reading in readings) else None


def _has(word: Word, word_class: str) -> bool:
    return any(reading.word_class == word_class and not reading.is_correction for reading in word.readings)


def _is_finite_verb(word: Word) -> bool:
    """In «prosessen bruker minne» nothing is written apart."""
    return any(reading[1:] == ("vb", "pres", "lexicon") for reading in word.readings)


def _may_begin(word: Word) -> bool:
    """A bare noun or a name may begin a compound. An adjective or a function word stands by itself."""
    for origin in ("lexicon", "list"):
        if readings := [reading for reading in word.readings if reading.source == origin]:
            if any(reading.word_class not in ("subst", "vb") for reading in readings):
                return False
            if any(reading.word_class == "subst" for reading in readings) or origin == "list":
                return any(reading.form in ("ubest-sing", "ubest-sing-gen") for reading in readings)
    return not any(reading.is_correction and reading.word_class != "subst" for reading in word.readings)
