"""What softran says that it understood is read again as the same meaning, and is then said in the same words.

SOFTRAN_SENTENCES=5000 makes a longer run.
"""

import os
import random
from typing import Any, NamedTuple

import pytest

from softran import lang
from softran.bridge import BridgeError
from softran.conversation import Conversation
from softran.conversation.requests import sentence_request

SENTENCES = int(os.environ.get("SOFTRAN_SENTENCES", 150))


DECLARING = ("er?", "har?", ("antatt", "er?"), ("antatt", "har?"))


class Reading(NamedTuple):
    meaning: Any
    understood: str


def read(conversation: Conversation, sentence: str) -> Reading | None:
    """A question's query or a statement's triples, with nothing answered or learnt. None if it is refused.

    Declarations are left out, since a statement repeats those of the words that it happens to use.
    """
    lexer = conversation._lexer
    request = sentence_request("try", lexer, lexer.words(sentence))
    try:
        _, result, words, _ = conversation._knowledge.current().ask(request)
    except BridgeError as error:
        raise AssertionError(f"{sentence}: {error.detail}") from None
    if result[0] == "meaning":
        return Reading(unordered(result[1]), lang.current().speaker(lexer).sentence(words))
    if result[0] == "learned":
        triples = [triple for lesson in result[1] for triple in lesson[3] if triple[2] not in DECLARING]
        return Reading(unordered(("and", triples)), lang.current().speaker(lexer).sentence(words))
    return None


def unordered(term: Any) -> Any:
    match term:
        case ("and" | "or" as junction, list(parts)):
            members = frozenset().union(*(members_of(junction, unordered(part)) for part in parts))
            return next(iter(members)) if len(members) == 1 else (junction, members)
        case tuple() | list():
            return tuple(map(unordered, term))
    return term


def members_of(junction: str, term: Any) -> Any:
    return term[1] if isinstance(term, tuple) and term[0] == junction else {term}


def fault(conversation: Conversation, sentence: str, first: Reading) -> str | None:
    again = read(conversation, first.understood) if first.understood else None
    if again == first:
        return None
    what = "refused" if again is None else "other words" if again.meaning == first.meaning else "another meaning"
    if again and again.understood == first.understood:
        return f"{what}: {sentence}\n  -> {first.understood}\n  {first.meaning}\n  {again.meaning}"
    return f"{what}: {sentence}\n  -> {first.understood}\n  -> {again and again.understood}"


@pytest.mark.parametrize("kind", ["question", "statement"])
@pytest.mark.parametrize("place", ["town", "machine"])
def test_understood_is_read_as_the_same_meaning(place: str, kind: str, request: pytest.FixtureRequest) -> None:
    conversation, generate = request.getfixturevalue(place)
    chance = random.Random(1981)
    sentences = [generate(chance, kind) for _ in range(SENTENCES)]
    accepted = {sentence: first for sentence in sentences if (first := read(conversation, sentence))}
    faults = [found for sentence, first in accepted.items() if (found := fault(conversation, sentence, first))]
    assert len(accepted) > len(set(sentences)) / 8
    assert not faults, f"{len(faults)} of {len(accepted)}\n" + "\n".join(sorted(faults, key=len))
