"""Questions about the words of a sentence that could not be mended."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from string import Formatter
from typing import TYPE_CHECKING

from softran import lang
from softran.conversation.draft import Draft, stems
from softran.conversation.reasoner import Reasoner
from softran.wording.speech import Speaker

if TYPE_CHECKING:
    from softran.machine.protocol import AnyMachine

__all__ = ["associations", "questions_about"]

_MOST_OF_A_KIND = 2


def associations(draft: Draft) -> Iterator[str]:
    """What people want to know when they use such words: «treg» leads to the processes."""
    used = {stem for word in draft.words for stem in stems(word)}
    for words, questions in lang.current().rewording.ASSOCIATIONS:
        if used.intersection(words):
            yield from questions


def questions_about(draft: Draft, speaker: Speaker, reasoner: Reasoner, machine: AnyMachine | None) -> Iterator[str]:
    """The language's patterns, filled with the sentence's words. Many will not make sense."""
    words = reasoner.ask("words")
    kinds = {stem: kind for _, stem, kind in words} | {stem: kind for _, stem, kind in words if kind == "klasse"}
    terms = [word for word, role in zip(draft.words, draft.roles, strict=True) if role == "term"]
    met = list(
        dict.fromkeys(r.stem for word in terms for r in word.readings if r.stem in kinds and not r.is_correction)
    )
    classes, attributes, properties = (
        [stem for stem in met if kinds[stem] == kind] for kind in ("klasse", "attributt", "egenskap")
    )
    schema = machine.schema() if machine else []
    owners = classes or list(dict.fromkeys(term[1] for term in schema if term[2] in (*attributes, *properties)))
    fillings = {
        "things": [speaker.noun(stem, "ubest-pl") for stem in owners],
        "attribute": [speaker.noun(stem) for stem in attributes],
        "the_attribute": [speaker.noun(stem, "best-sing") for stem in attributes],
        "property": [speaker.adjective(stem, "pl") for stem in properties],
        "name": [draft.typed(place, place + 1) for place, role in enumerate(draft.roles) if role == "name"],
        "text": sorted(
            (word.text for word, role in zip(draft.words, draft.roles, strict=True) if role in ("strange", "name")),
            key=lambda text: -len(text),
        ),
    }
    fillings["text"] = [text for text in fillings["text"] if text.isprintable() and not set("«»").intersection(text)]
    for pattern in lang.current().rewording.QUESTIONS_ABOUT:
        slots = [slot for _, slot, _, _ in Formatter().parse(pattern) if slot]
        for chosen in product(*(fillings[slot][:_MOST_OF_A_KIND] for slot in slots)):
            yield pattern.format(**dict(zip(slots, chosen, strict=True)))
