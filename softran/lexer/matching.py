"""Matches one pattern of the verb table against a sentence, within a budget of steps."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from softran.lexer.word import Word

__all__ = ["Match", "Matcher", "Pattern", "Token", "token"]

Pattern = tuple[tuple[Any, ...], ...]
_FINAL = frozenset(".?!")


class Token(NamedTuple):
    """A word with the keys that patterns know it by. `slips` are the keys of the verbs that it may be a slip for."""

    word: Word
    keys: frozenset[str]
    slips: frozenset[str]


class Match(NamedTuple):
    start: int
    end: int
    variables: dict[str, tuple[int, int]]


def token(word: Word) -> Token:
    """Quoted text has no key but its shape, so no rule can take it for a verb."""
    shape = word.shape if isinstance(word.shape, str) else word.shape[0]
    keys = {"*", f"%{shape}"} if shape == "quoted" else {"*", f"%{shape}", word.lower}
    slips = set()
    known = bool(word.readings) and word.readings[0].source == "lexicon"
    for stem, word_class, form, source in word.readings:
        if source == "lexicon" or source[0] == "compound" or (source[0] == "spelling" and source[2] == 0):
            keys |= {f"~{stem}", f"~{stem}:{form}", f":{word_class}", f":{form}"}
        elif source == "list" and not known:
            keys |= {f":{word_class}", f":{form}"} if word_class != "vb" else {":vb?"}
        elif source[0] == "spelling" and word_class == "vb":
            slips |= {f"~{stem}", f"~{stem}:{form}", source[1]}
    return Token(word, frozenset(keys), frozenset(slips))


class Matcher:
    """Counts its steps over all the patterns that it tries, and finds nothing more once they are spent."""

    def __init__(self, steps: int) -> None:
        self._steps = steps

    def matches(self, pattern: Pattern, tokens: Sequence[Token]) -> Iterator[Match]:
        """From left to right, and at each place with the shortest variables first."""
        for start in range(1 if pattern[0][0] == "start" else len(tokens)):
            for end, variables in self._match(pattern, tokens, start):
                if end > start:
                    yield Match(start, end, variables)

    def _match(self, nodes: Pattern, tokens: Sequence[Token], at: int) -> Iterator[tuple[int, dict[str, Any]]]:
        self._steps -= 1
        if self._steps < 0:
            return
        if not nodes:
            yield at, {}
            return
        node, rest = nodes[0], nodes[1:]
        if node[0] == "choice":
            for choice in node[1]:
                yield from self._match(choice + rest, tokens, at)
            return
        for end in _ends(node, tokens, at):
            for last, variables in self._match(rest, tokens, end):
                yield last, ({node[2]: (at, end), **variables} if end > at and node[2] else variables)


def _ends(node: tuple[Any, ...], tokens: Sequence[Token], at: int) -> Iterator[int]:
    """Where a node that starts at `at` may end."""
    kind = node[0]
    if kind == "word":
        if at < len(tokens) and not (node[1].isdisjoint(tokens[at].keys) and node[1].isdisjoint(tokens[at].slips)):
            yield at + 1
    elif kind == "words":
        while not _is_end(tokens, at) and node[1].isdisjoint(tokens[at].keys):
            at += 1
            yield at
    elif kind in ("after", "before"):
        place = at - 1 if kind == "after" else at
        if node[2] == (0 <= place < len(tokens) and not node[1].isdisjoint(tokens[place].keys)):
            yield at
    elif at == 0 if kind == "start" else _is_end(tokens, at):
        yield at


def _is_end(tokens: Sequence[Token], at: int) -> bool:
    return at >= len(tokens) or (at == len(tokens) - 1 and not _FINAL.isdisjoint(tokens[at].keys))
