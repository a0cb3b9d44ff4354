"""Lemmas by the word list, also for what it cannot hold: genitives, and compounds that were made yesterday."""

from softran.morphology import wordlist

__all__ = ["listed_lemmas", "listed_part"]

_SHORTEST_PART = 3
_LONGEST_WORD = 40
_COMMON = 10  # uses as a first part


def listed_lemmas(word: str) -> list[str]:
    """The lemmas of a word in lower case, the likeliest first; none if the list does not know it or its last part."""
    lemmas = wordlist.lemmas_of(word)
    if lemmas:
        return lemmas
    if word.endswith("s"):
        return wordlist.lemmas_of(word[:-1]) or _by_last_part(word) or _by_last_part(word[:-1])
    return _by_last_part(word)


def listed_part(word: str) -> str:
    """The word if it is listed, or else its longest listed last part, or else nothing."""
    return word if wordlist.lemmas_of(word) else _last_part(word)


def _by_last_part(word: str) -> list[str]:
    last = _last_part(word)
    return [word.removesuffix(last) + lemma for lemma in wordlist.lemmas_of(last)] if last else []


def _last_part(word: str) -> str:
    for at in range(max(2, len(word) - _LONGEST_WORD), len(word) - _SHORTEST_PART + 1):
        if wordlist.is_word(word[at:]) and _can_be_first(word[:at], word[at:]):
            return word[at:]
    return ""


def _can_be_first(first: str, last: str) -> bool:
    """A long last part is not there by chance; a short one needs a word before it."""
    if len(last) > 2 * _SHORTEST_PART or first.endswith("-"):
        return True
    if len(first) < _SHORTEST_PART:
        return wordlist.uses(first, wordlist.FIRST) >= _COMMON
    return wordlist.is_word(first) or (first[-1] in "se" and wordlist.is_word(first[:-1]))
