"""The compound splitter of Fjeldvig and Golden, "Automatisk splitting av sammensatte ord" (1985).

morphemes.py finds what can be a member. Here members are put together (phase 3) and the proposals ranked (phase 4):
a compound has a first and a last part, each a member or itself a compound, and the cheapest proposal wins. As the
paper suggests, a word list then settles what clusters cannot: "bok+salg", for there is no "alg".
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from softran.morphology import wordlist
from softran.morphology.morphemes import IMPOSSIBLE, Analysis, Rule, cost_of, costs, first_member, last_member
from softran.morphology.spelling import cuts, normal

__all__ = ["Proposal", "members", "proposals", "split", "split_fully"]

LONGEST_WORD = 60  # the search is cubic, and Norwegian words are shorter
_LONGEST_MEMBER = 24
_WEIGHT_OF_CLUSTERS = 0.5  # beside the word list
_ALONE, _FIRST, _LAST = "alone", "first", "last"


class Proposal(NamedTuple):
    """One way to read some letters: as a member, which has an analysis, or as a compound, which has two halves."""

    cost: float
    text: str
    rules: tuple[Rule, ...] = ()
    halves: tuple["Proposal", ...] = ()
    analysis: Analysis | None = None

    @property
    def parts(self) -> list[str]:
        """The main division: lastebil, sjåfør."""
        return [half.text for half in self.halves] or [self.text]

    @property
    def leaves(self) -> list["Proposal"]:
        """The members that it was built from."""
        return [leaf for half in self.halves for leaf in half.leaves] or [self]

    @property
    def ends_in_link(self) -> bool:
        """Do the rules read its last letter as a linking -s-?"""
        analysis = self.leaves[-1].analysis
        return analysis is not None and analysis.morphemes[-1:] == (("s", "link"),)


def split(word: str, *, rules_only: bool = False) -> list[str]:
    """The word's first and last part, or the word alone: ["kjærlighets", "verset"]."""
    parts = proposals(word, rules_only=rules_only)[0].parts
    if len(parts) == 1:
        return [word]
    first, last = parts
    return [word[: len(first)], word[-len(last) :]] if len(word) == len(normal(word)) else parts


def split_fully(word: str, *, rules_only: bool = False) -> list[str]:
    """The word split, and its parts split again, as far as that goes: laste, bil, sjåfør. In lower case."""
    best = proposals(word, rules_only=rules_only)[0]
    if not best.halves:
        return [best.text]
    first, last = best.halves
    unlinked = _unlinked(first, rules_only)
    *start, linked = split_fully(unlinked, rules_only=rules_only)
    return [*start, linked + first.text.removeprefix(unlinked), *split_fully(last.text, rules_only=rules_only)]


def members(word: str, *, rules_only: bool = False) -> list[str]:
    """Every part that means something alone, for searching: laste, bil and sjåfør, but "avgift" whole.

    A linking -s- is taken off. Each part is split as it would be on its own.
    """
    best = proposals(word, rules_only=rules_only)[0]
    if not best.halves or best.parts[0] in costs()["particles"]:
        return [best.text]
    first, last = best.halves
    return members(_unlinked(first, rules_only), rules_only=rules_only) + members(last.text, rules_only=rules_only)


def proposals(word: str, *, rules_only: bool = False) -> list[Proposal]:
    """Every reading of the word, the best first. The word unsplit is always among them."""
    text = normal(word)
    whole = Proposal(IMPOSSIBLE, text)
    if len(text) > LONGEST_WORD:
        return [whole]
    first, _, last = text.rpartition("-")
    if first.strip("-") and last:
        return [Proposal(0, text, halves=(Proposal(0, first), Proposal(0, last))), whole]
    if not text.isalpha():
        return [whole]
    return sorted([_member(text, _ALONE, rules_only), *_compounds(text, _ALONE, rules_only)], key=_cost)


def _cost(proposal: Proposal) -> float:
    return proposal.cost


def _unlinked(first: Proposal, rules_only: bool) -> str:
    """A first part without its linking -s-: "dags" is dag, but "hus" is hus."""
    text = first.text
    if rules_only or not (wordlist.is_word(text) or wordlist.is_word(text[:-1])):
        return text[:-1] if first.ends_in_link else text
    is_own_word = wordlist.is_word(text) and wordlist.uses(text, "noun") >= wordlist.uses(text[:-1], "noun")
    return text if is_own_word or not wordlist.is_word(text[:-1]) else text.removesuffix("s")


def _compounds(text: str, place: str, rules_only: bool) -> Iterator[Proposal]:
    """Phase 3: each division into two parts that can both be built."""
    heading = "ranking" if rules_only else "listed ranking"
    for first_text, last_text in cuts(text):
        last = _part(last_text, _FIRST if place == _FIRST else _LAST, rules_only)
        first = _part(first_text, _FIRST, rules_only) if last.cost < IMPOSSIBLE else last
        if first.cost == IMPOSSIBLE:
            continue
        after_particle = "-particle" if first_text in costs()["particles"] else ""
        rules = [(heading, f"compound-{place}{after_particle}")]
        if first.halves and first.ends_in_link:
            rules.append((heading, "link-after-compound"))
        if len(first_text) + len(last_text) > len(text):
            rules.append((heading, "dropped-consonant"))
        if not rules_only and place == _ALONE:
            rules.append((heading, _agreement(text, last_text)))
        yield Proposal(first.cost + last.cost + cost_of(rules), text, tuple(rules), (first, last))


@lru_cache(maxsize=20_000)
def _part(text: str, place: str, rules_only: bool) -> Proposal:
    return min([_member(text, place, rules_only), *_compounds(text, place, rules_only)], key=_cost)


def _member(text: str, place: str, rules_only: bool) -> Proposal:
    """Phase 4 for one member: what it costs to build, and how usual such a member is in this place."""
    if len(text) > _LONGEST_MEMBER and (rules_only or not wordlist.is_word(text)):
        return Proposal(IMPOSSIBLE, text)
    analysis = first_member(text) if place == _FIRST else last_member(text)
    if rules_only:
        rules = [(place, analysis.shape), (place, f"length-{min(len(text), 9)}")]
        cost = analysis.cost
    else:
        rules = [(f"listed {place}", entry) for entry in (analysis.shape, *_evidence(text, place))]
        cost = analysis.cost * _WEIGHT_OF_CLUSTERS
    return Proposal(cost + cost_of(rules), text, tuple(rules), analysis=analysis)


def _evidence(text: str, place: str) -> Iterator[str]:
    """What the word list says of a member."""
    analyses = wordlist.analyses(text)
    if place == _FIRST:
        count = wordlist.uses(text, wordlist.FIRST)
        linked = text[-1] in "se" and (_is_lemma(text[:-1]) or _is_lemma(text[:-1] + "e"))
        kind = "lemma" if _is_lemma(text) else "linked" if linked else "inflected" if wordlist.is_word(text) else ""
    else:
        count = max((wordlist.uses(*analysis) for analysis in analyses), default=0)
        kind = "lemma" if _is_lemma(text) else "inflected" if wordlist.is_word(text) else ""
    yield kind or "unknown"
    yield f"uses-{min(2 ** count.bit_length() // 2, 64)}"
    yield f"length-{min(len(text), 9)}"
    if place != _ALONE and text in costs()["prefixes" if place == _FIRST else "suffixes"]:
        yield "affix"


def _is_lemma(text: str) -> bool:
    return text in wordlist.lemmas_of(text)


def _agreement(word: str, last: str) -> str:
    """A compound is inflected as its last part is; "kom+pott" may be, "lat+vier" is not."""
    whole, head = wordlist.analyses(word), wordlist.analyses(last)
    if not whole or not head:
        return "class-unknown"
    first = word.removesuffix(last)
    shared = [(lemma, pos) for lemma, pos in head if (first + lemma, pos) in whole]
    for lemma, pos in shared:
        if {first + form for form in wordlist.forms(lemma, pos)} >= set(wordlist.forms(first + lemma, pos)):
            return "same-paradigm"
    return "same-class" if shared or {pos for _, pos in whole} & {pos for _, pos in head} else "other-class"
