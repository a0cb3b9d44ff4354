"""The changes that may mend a sentence, each with what it costs. Only the grammar can tell which of them do."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, product

from softran import lang
from softran.conversation.draft import Draft, Edit, stems
from softran.lexer import Lexer, Word
from softran.wording.names import quoted

__all__ = ["Editor"]

# An edit costs its price, and the worth of the words that are lost.
_KINDRED = 0.3  # «svære» for «store»
_RESPELLING = 0.5
_ANOTHER_REAL_WORD = 0.5  # more, since «biler» was perhaps no slip for «filer»
_DROP = 0.5
_TORN = 1.0  # more, for an ending that leaves half a phrase behind
_EXCLUSION = 0.4  # «men se bort fra» as «utenom»
_STAND_IN = 0.5  # «har» for an unknown verb
_LABELLING = 0.6  # «teksten» before a name
_QUOTING = 1.1
_SPLITTING = 0.8
_INSERTION = 1.1
_SWAP = 1.1
_EACH_LATER = 0.2  # among several of one kind

# The share of their worth that words cost when they go together.
_PHRASE = 0.75
_RIDER = 0.5
_PREAMBLE = 0.25

_LONGEST_LOOSE_DROP = 3
_LONGEST_EXCLUSION = 6
_SHORTEST_MEMBER = 3
_DOUBTFUL = ("strange", "slip")
_OPEN_ENDED = ("comma", "joint", "denial")


class Editor:
    """Proposes edits of one draft."""

    def __init__(self, draft: Draft, lexer: Lexer) -> None:
        self._draft = draft
        self._roles = draft.roles
        self._lexer = lexer
        self._rewording = lang.current().rewording
        self._vocabulary = lexer.vocabulary()
        known = self._vocabulary.items()
        self._stems = {lexer.translated(stem, kind): stem for stem, kind in known if kind in ("subst", "adj")}

    def edits(self) -> list[Edit]:
        rewordings = (self._kindred, self._respellings, self._stand_ins, self._quotings, self._splittings)
        kinds = (*rewordings, self._exclusions, self._drops, self._joinings)
        return [edit for place in range(len(self._draft)) for kind in kinds for edit in kind(place)]

    def endings(self) -> list[Edit]:
        """The drops that cut the sentence short, the least first."""
        size = len(self._draft)
        breaks = [at for at in range(1, size) if self._is_after_a_noun(at) or self._roles[at] in ("comma", "verb")]
        return [edit for first in reversed(breaks) for edit in self._drops(first) if edit.after == size]

    def questions_for(self, verb: int) -> Iterator[tuple[Edit, ...]]:
        """Ways to ask about the things that a verb would change."""
        draft, rewording = self._draft, self._rewording
        own = stems(draft.words[verb])
        after = verb + 1
        while after < len(draft) - 1 and draft.words[after].lower in rewording.PARTICLES:
            after += 1
        ways = next(
            (ways for stem, ways in rewording.INSTEAD_OF_CHANGING.items() if stem in own), rewording.SHOWING[:1]
        )
        aims = [place for place in range(after + 1, len(draft)) if draft.words[place].lower in rewording.AIMS]
        lost = sum(role in ("term", "name", "asking") for role in self._roles[:verb])
        for rank, way in enumerate(ways):
            opening = Edit(0, after, way, lost + rank * _EACH_LATER)
            if own & rewording.AIMING:
                yield from ((opening, Edit(aim, len(draft), "", -_DROP)) for aim in aims[-1:])
            yield (opening,)
        ending = len(draft)
        while ending > after + 1 and draft.words[ending - 1].lower in rewording.PARTICLES:
            ending -= 1
        if ending < len(draft):  # «gi a.txt nytt navn»
            yield (Edit(0, after, ways[0], lost), Edit(ending, len(draft), "", -_DROP))
        if "asking" in self._roles[verb:]:
            yield (Edit(0, self._roles.index("asking", verb), "", 0),)
        start = verb
        while start and self._roles[start - 1] not in ("term", "name", "strange", "slip"):
            start -= 1
        if start and lost:
            yield (Edit(start, len(draft), "", 0),)

    def _kindred(self, first: int) -> Iterator[Edit]:
        words = self._draft.words
        if self._roles[first] == "courtesy":
            return
        for after in range(first + 1, min(first + 5, len(words)) + 1):
            typed = " ".join(word.lower for word in words[first:after] if word.shape != "quoted")
            keys = (
                stems(words[first]) if after == first + 1 else {typed} if typed.count(" ") == after - first - 1 else ()
            )
            for key in sorted(self._rewording.KINDRED.keys() & keys):
                for rank, other in enumerate(self._rewording.KINDRED[key]):
                    said = other if key == typed else self._like(other, words[first], key)
                    yield Edit(first, after, said, _KINDRED + rank * _EACH_LATER, is_apt=True)

    def _respellings(self, place: int) -> Iterator[Edit]:
        """Near spellings, and words with the same root."""
        word = self._draft.words[place]
        if self._roles[place] in _DOUBTFUL:
            is_real = any(reading.source in ("lexicon", "list") for reading in word.readings)
            price = _RESPELLING + _ANOTHER_REAL_WORD * is_real * (2 if len(word.lower) < 5 and place else 1)
            for rank, other in enumerate(self._lexer.near(word.text)[:4]):
                yield Edit(place, place + 1, other, price + rank * _EACH_LATER, is_apt=True)

    def _stand_ins(self, place: int) -> Iterator[Edit]:
        """A known verb for an unknown one, alone or with the verb before it and the small word after it."""
        draft, roles, rewording = self._draft, self._roles, self._rewording
        real = [reading for reading in draft.words[place].readings if reading.source in ("lexicon", "list")]
        forms = {reading.form for reading in real if reading.word_class == "vb"}
        if roles[place] not in (*_DOUBTFUL, "verb"):
            return
        ways: list[tuple[int, tuple[str, ...]]] = []
        if self._is_polite(place) and (place == 0 or not real or forms & {"impt", "inf"}):
            ways.append((0, rewording.SHOWING))
        elif "perf" in forms and "verb" in roles[:place]:
            ways.append((place, rewording.PLAIN_PARTICIPLES))
        elif forms or not real:
            ways.append((place, rewording.PLAIN_VERBS))
        if place > 1 and roles[place - 1] == "verb":
            ways.append((place - 1, rewording.PLAIN_VERBS[:1]))
        has_particle = roles[place + 1 : place + 2] in (["joint"], ["small"])
        is_core = bool(stems(draft.words[place]).intersection(rewording.PLAIN_VERBS))
        price = _STAND_IN + _ANOTHER_REAL_WORD * is_core
        for (first, verbs), after in product(ways, range(place + 1, place + 2 + has_particle)):
            for rank, verb in enumerate(verbs):
                cost = price + draft.worth(place, place + 1) * _RIDER + draft.worth(place + 1, after) * _PHRASE
                is_apt = not (rank or is_core) and first == place == after - 1 > 0
                yield Edit(first, after, verb, cost + rank * _EACH_LATER, is_apt, is_local=is_core)

    def _quotings(self, first: int) -> Iterator[Edit]:
        """What is not a known word may be a name, or a text to search for."""
        draft = self._draft
        word = draft.words[first]
        is_loose_name = self._roles[first] == "name" and word.shape in ("quoted", "upper", "capital")
        if is_loose_name:
            typed, is_text = draft.typed(first, first + 1), word.shape in ("quoted", "upper")
            for rank, label in enumerate(self._rewording.LABELS):
                yield Edit(first, first + 1, f"{label} {typed}", _LABELLING + rank * 2 * _EACH_LATER, is_text)
        is_last = first == len(draft) - 1 and self._roles[first] in ("term", "joint", "small", "verb")
        if self._roles[first - 1 : first + 2] in (["verb", "joint", "joint"], ["verb", "small", "joint"]):
            yield Edit(first, first + 1, quoted(self._lexer, word.text), _QUOTING)  # «har til i navnet»
        for after in range(first + 1, min(first + 3, len(draft)) + 1):
            if word.shape == "quoted" or not (self._roles[after - 1] in (*_DOUBTFUL, "name") or is_last):
                break
            if draft.words[after - 1].shape == "quoted" or (self._roles[first] == "name" and after == first + 1):
                continue
            text = quoted(self._lexer, draft.typed(first, after))
            price = _QUOTING + _ANOTHER_REAL_WORD * any(r.source in ("lexicon", "list") for r in word.readings)
            yield Edit(first, after, text, price)
            yield Edit(first, after, f"{self._rewording.LABELS[0]} {text}", price + 4 * _EACH_LATER)

    def _splittings(self, place: int) -> Iterator[Edit]:
        """A compound as two words, as one of its members, or as a type of file."""
        word = self._draft.words[place]
        is_compound = self._roles[place] == "term" and any(r.source[0] == "compound" for r in word.readings)
        if not (self._roles[place] in _DOUBTFUL or is_compound):
            return
        for cut in range(1, len(word.lower) - _SHORTEST_MEMBER + 1):
            head, tail = word.text[:cut].rstrip("-"), word.lower[cut:]
            if head and self._is_known(tail):
                cost = _SPLITTING + is_compound * _DROP
                ways = [way.format(first=head.lstrip("*."), last=tail) for way in self._rewording.APART]
                ways += [tail, *filter(self._is_known, (head, head[:-1]))]
                is_typed = word.text[cut - 1] == "-"  # «jpg-bilder» are of a type, but hardly «feriebilder»
                for rank, way in enumerate(ways[not is_typed :]):
                    yield Edit(place, place + 1, way, cost + rank * _EACH_LATER, is_apt=not is_compound)
                return

    def _exclusions(self, first: int) -> Iterator[Edit]:
        """However something was left out, it may be said with one word."""
        roles = self._roles
        if roles[first] not in _OPEN_ENDED or (first and roles[first - 1] in (*_OPEN_ENDED, "verb")):
            return
        for after in range(first + 1, min(first + _LONGEST_EXCLUSION + 1, len(roles))):
            if roles[after - 1] in ("name", "term"):
                break
            if "denial" in roles[first:after] and roles[after] not in ("denial", "comma"):
                price = _EXCLUSION + _DROP * (roles[after] in ("verb", "strange", "joint"))
                for rank, text in enumerate(self._rewording.EXCLUDING):
                    yield Edit(first, after, text, price + rank * _DROP, is_apt=not rank)

    def _drops(self, first: int) -> Iterator[Edit]:
        draft, roles = self._draft, self._roles
        for after in range(first + 1, len(draft) + (first > 0)):
            is_last = after == len(draft)
            share = self._share(first, after)
            if share is None or (is_last and self._is_left_open(first)):
                continue
            cost = _DROP + share * draft.worth(first, after)
            if share == _PREAMBLE and roles[after] == "asking" and {"term", "name"}.isdisjoint(roles[:after]):
                cost = _DROP  # however long the chat before the question is
            if is_last and roles[first] == "verb" and roles[0] == "asking":
                yield Edit(first, after, self._rewording.EXISTING, cost)
            else:
                is_torn = is_last and share != _RIDER and not self._is_after_a_noun(first)
                yield Edit(first, after, "", cost + _TORN * is_torn, is_apt=share == _PREAMBLE)

    def _share(self, first: int, after: int) -> float | None:
        """A few words may go anywhere, and many if they belong together. A denial goes with all that it denies."""
        roles = [*self._roles, "comma"]  # there is a pause after the last word, and so before the first
        lost = set(roles[first:after])
        ends_clause = "comma" in roles[after - 1 : after + 1] or self._opens_clause(after)
        if roles[first - 1] == roles[after] == "comma" or ("denial" in lost and not ends_clause):
            return None
        if first == 0 and (roles[after] == "asking" or (roles[after] == "verb" and not lost & {"asking", "term"})):
            return _PREAMBLE
        if "strange" in lost and lost <= {"strange", "joint", "small"}:
            return _RIDER
        if ends_clause and (roles[first] == "comma" or self._opens_clause(first)):
            return _RIDER
        if roles[first] in (*_OPEN_ENDED, "verb", *_DOUBTFUL) and roles[after] in _OPEN_ENDED:
            return _PHRASE
        return 1 if after - first <= _LONGEST_LOOSE_DROP or after == len(self._draft) else None

    def _joinings(self, place: int) -> Iterator[Edit]:
        """A small word that is missing, wrong or out of place."""
        draft, roles = self._draft, self._roles
        after = place + (roles[place] in ("joint", "comma"))
        if after > place or (place and roles[place - 1] in ("term", "name")):
            price = _INSERTION + draft.worth(place, after)
            for rank, joint in enumerate(self._rewording.JOINTS):
                yield Edit(place, after, joint, price + rank * _EACH_LATER, is_local=True)
        if place > 1 and not {"comma", *_DOUBTFUL}.intersection(roles[place - 1 : place + 1]):
            swapped = f"{draft.typed(place, place + 1)} {draft.typed(place - 1, place)}"
            yield Edit(place - 1, place + 1, swapped, _SWAP, is_local=True)

    def _is_left_open(self, end: int) -> bool:
        """A sentence that stopped here would end in «som», «er» or «men hold»."""
        last = self._roles[end - 1]
        return last in (*_OPEN_ENDED, "verb") or (
            last not in ("term", "name") and end > 1 and self._opens_clause(end - 2)
        )

    def _is_after_a_noun(self, place: int) -> bool:
        word, role = self._draft.words[place - 1], self._roles[place - 1]
        if role == "name":
            return not isinstance(word.shape, tuple)
        return role == "term" and not any(reading.word_class == "adj" for reading in word.readings)

    def _opens_clause(self, place: int) -> bool:
        word = self._draft.words[place]
        return self._roles[place] == "denial" or any(reading.word_class == "konj" for reading in word.readings[:1])

    def _is_polite(self, verb: int) -> bool:
        """Only «kan du» or the like comes before the verb."""
        return all(word.start in self._draft.blameless for word in self._draft.words[:verb])

    def _is_known(self, lower: str) -> bool:
        """Whether it is a form of a noun or an adjective in the lexicon."""
        starts = (lower[:end] for end in range(max(len(lower) - 3, _SHORTEST_MEMBER), len(lower) + 1))
        if not any(start in self._stems for start in starts):
            return False
        readings = chain.from_iterable(word.readings for word in self._lexer.words(lower))
        return any(reading.source == "lexicon" for reading in readings)

    def _like(self, other: str, word: Word, stem: str) -> str:
        """Another noun or adjective, in the form that a word has."""
        its = self._stems.get(other)
        for reading in word.readings:
            if its and reading.stem == stem and reading.word_class == self._vocabulary[its]:
                return self._lexer.inflect(its, reading.word_class, reading.form)
        return other
