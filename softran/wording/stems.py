"""A word of the net, as it is shown by itself."""

from typing import Any

from softran import lang
from softran.wording.speech import Speaker, plain

__all__ = ["shown"]


def shown(speaker: Speaker, word: Any) -> str:
    """In the language of the stems, that is the stem."""
    if lang.current().stems_from is None:
        return plain(word)
    if isinstance(word, str):
        return speaker.noun(word)
    return speaker.phrase([("relation", word[1])]) if word[0] == "rel" else speaker.adjective(word)
