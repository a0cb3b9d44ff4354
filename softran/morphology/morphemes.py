"""What one member of a compound can be made of: the first phases of Fjeldvig and Golden's splitter (1985).

    member = prefix* root suffix* (link | ending)?        or a free grammatical morpheme, such as "inn"
    root   = initial vowel final                          arv, båt
           | initial vowel medial e (l | n | r)?          jente, sirkel
           | initial vowel (medial vowel)+ final          foreign: kontor, paraply

Roots are known only by the consonant clusters that Norwegian allows in each place (phase 1), affixes by being listed
(phase 2). Every rule in compounds.txt has a cost, and the cheapest way to build a member is its analysis.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from softran.morphology.rulefile import read_sections

__all__ = ["IMPOSSIBLE", "Analysis", "Rule", "cost_of", "costs", "first_member", "last_member"]

IMPOSSIBLE = float("inf")

_NUCLEUS = re.compile("(ai|au|ei|øy|[aeiouyæøåé])")
_LONGEST_AFFIX = 8
_CONDITIONS = "prefix conditions"
_OTHER = "*"
_NOTHING = "-"


Rule = tuple[str, str]  # a heading in the rule file, and an entry under it


class Analysis(NamedTuple):
    cost: float
    morphemes: tuple[tuple[str, str], ...]  # (text, kind), from left to right
    rules: tuple[Rule, ...]

    @property
    def shape(self) -> str:
        """What kind of root the member has."""
        return next((entry for heading, entry in self.rules if heading == "shapes"), "registered")

    def then(self, other: "Analysis") -> "Analysis":
        return Analysis(self.cost + other.cost, self.morphemes + other.morphemes, self.rules + other.rules)


_NONE = Analysis(IMPOSSIBLE, (), ())


@cache
def costs() -> dict[str, dict[str, float]]:
    """The cost of each entry under each heading."""
    return {
        heading: {"" if entry == _NOTHING else entry: float(cost) for cost, *entries in rows for entry in entries}
        for heading, rows in read_sections("compounds.txt").items()
        if heading != _CONDITIONS
    }


def cost_of(rules: Iterable[Rule]) -> float:
    table = costs()
    total = 0.0
    for heading, entry in rules:
        entries = table[heading]
        total += entries[entry] if entry in entries else entries.get(_OTHER, IMPOSSIBLE)
    return total


@lru_cache(maxsize=20_000)
def first_member(text: str) -> Analysis:
    """The best reading of text as a member that another follows, with its linking -s- or -e-."""
    readings = [_listed(text, "particles", "particle"), _linked(text, "")]
    readings += [_linked(text[:-1], link) for link in "se" if text.endswith(link)]
    return min(readings)


@lru_cache(maxsize=20_000)
def last_member(text: str) -> Analysis:
    """The best reading of text as the member that ends a word, with its inflection."""
    readings = (_joined(_stem(rest), _listed(ending, "endings", "ending")) for rest, ending in _ends(text, "endings"))
    return min(readings, default=_NONE)


def _linked(text: str, link: str) -> Analysis:
    """Whether a link may or must follow depends on the stem's suffix, or else on its last cluster."""
    stem = _stem(text)
    if not stem.morphemes:
        return _NONE
    last, kind = stem.morphemes[-1]
    context = f"-{last}" if kind == "suffix" else _NUCLEUS.split(last)[-1]
    return stem.then(_built(link, "link", (f"link {link or 'none'}", context)))


@lru_cache(maxsize=50_000)
def _stem(text: str) -> Analysis:
    return min(_stems(text))


def _stems(text: str) -> Iterator[Analysis]:
    yield _root(text)
    yield _listed(text, "registered roots", "root")
    for rest, suffix in _ends(text, "suffixes"):
        yield _joined(_stem(rest), _listed(suffix, "suffixes", "suffix"))
    for length in range(1, min(_LONGEST_AFFIX, len(text) - 1)):
        prefix, rest = text[:length], text[length:]
        if prefix in costs()["prefixes"] and _may_precede(prefix, rest):
            yield _joined(_listed(prefix, "prefixes", "prefix"), _stem(rest))


def _may_precede(prefix: str, rest: str) -> bool:
    """Some prefixes fit only before certain letters: kom- before b, m and p."""
    allowed = _prefix_conditions().get(prefix)
    return allowed is None or rest[0] in allowed


@cache
def _prefix_conditions() -> dict[str, str]:
    return {row[0]: row[1] for row in read_sections("compounds.txt")[_CONDITIONS]}


def _root(text: str) -> Analysis:
    """Phase 1: can these letters be a root, by their clusters alone?"""
    match _NUCLEUS.split(text):
        case [initial, vowel, final]:
            rules = [("shapes", "one-syllable"), ("vowels", vowel), ("final clusters", final)]
        case [initial, vowel, medial, "e", "" | "l" | "n" | "r" as final]:
            rules = [("shapes", f"light-e{final}"), ("vowels", vowel), ("medial clusters", medial)]
        case [initial, *middle, vowel, final]:
            rules = [("shapes", "foreign"), ("foreign last syllables", vowel + final)]
            rules += [("foreign vowels", each) for each in middle[::2]]
            rules += [("foreign medial clusters", each) for each in middle[1::2]]
        case _:
            return _NONE
    return _built(text, "root", ("initial clusters", initial), *rules)


def _ends(text: str, heading: str) -> Iterator[tuple[str, str]]:
    """Phase 2: each way to cut a listed morpheme off the end."""
    listed = costs()[heading]
    for at in range(max(2, len(text) - _LONGEST_AFFIX), len(text) + 1):
        if text[at:] in listed:
            yield text[:at], text[at:]


def _listed(text: str, heading: str, kind: str) -> Analysis:
    return _built(text, kind, (heading, text)) if text in costs()[heading] else _NONE


def _built(text: str, kind: str, *rules: Rule) -> Analysis:
    cost = cost_of(rules)
    return Analysis(cost, ((text, kind),) if text else (), rules) if cost < IMPOSSIBLE else _NONE


def _joined(left: Analysis, right: Analysis) -> Analysis:
    return left.then(right) if left.cost + right.cost < IMPOSSIBLE else _NONE
