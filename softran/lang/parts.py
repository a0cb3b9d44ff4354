"""The parts of a language. A module with these functions will do for one, and mypy checks that it has them.

Only the type checker reads this file. Stems, word classes and forms have the same names in every language.
"""

from collections.abc import Callable, Iterator, Sequence
from re import Pattern
from typing import Any, Protocol

from softran.lexer.word import Reading, Shape, Word

Lookup = Callable[[str], list[Reading]]


class Orthography(Protocol):
    """How numbers, abbreviations and the genitive are written."""

    #: The start of a number in groups of three digits, which may reach across spaces.
    GROUPED: Pattern[str]
    #: Any other number in digits.
    NUMBER: Pattern[str]

    def numeric(self, text: str) -> Shape | None:
        """The number, date or time of day that a token is."""

    def beyond_doubt(self, number: str) -> str:
        """A typed number, written so that nobody could read it otherwise. If that differs, it is a correction."""

    def keeps_stop(self, core: str) -> bool:
        """Whether a full stop after this belongs to it. After digits, it makes an ordinal."""

    def owner(self, word: str) -> str | None:
        """What a word would be the genitive of."""


class Grouping(Protocol):
    """What belongs together in a text."""

    def sentences(self, text: str, wrapped: bool) -> list[tuple[int, str]]:
        """Each sentence with the number of the line that it starts on. With `wrapped`, it may go on over several."""

    def joined_numbers(self, text: str, words: list[Word], lookup: Callable[[str], Sequence[Reading]]) -> list[Word]:
        """The same sentence with each number as one token. `lookup` gives the lexicon's readings."""

    def written_apart(self, words: Sequence[Word], read: Callable[[Word], Word]) -> Iterator[list[Word]]:
        """The sentence with parts of a compound joined, in each way that they can be."""


class Inflector(Protocol):
    """From a stem to its written forms. All that it makes must be read back as the same stem."""

    def inflect(self, stem: str, word_class: str, form: str) -> str: ...

    def gender(self, stem: str) -> str: ...

    def paradigm(self, stem: str, word_class: str) -> list[tuple[str, str]]:
        """The (form, word) pairs of a stem, with the usual spelling of each form first."""


class Analyser(Protocol):
    """From a written word that the lexicon lacks to what it can be."""

    def listed(self, lower: str) -> list[Reading]:
        """What the language's word list says."""

    def compounds(self, text: str, lower: str, wary: bool) -> list[Reading]:
        """The word as a compound that ends in a known noun. Be `wary` of one that has another explanation."""

    def guesses(self, lower: str, listed: list[Reading], is_word: bool) -> list[Reading]:
        """What its ending allows."""

    def participles(self, lower: str, listed: list[Reading]) -> list[Reading]:
        """The known adjectives that a verb may stand for."""

    def usual_slips(self, lower: str) -> set[str]:
        """What even a real word may have been meant for."""

    def genitive(self, lower: str) -> str: ...

    def root(self, lower: str) -> str: ...


class Wordlist(Protocol):
    """The language's words at large, which Prolog may ask about."""

    def is_word(self, word: str, /) -> bool: ...

    def analyses(self, word: str, /) -> list[tuple[str, str]]:
        """Each (lemma, "noun", "adj", "verb" or "adv") that a word can be."""


class Formats(Protocol):
    """Values as people read them."""

    def number(self, value: float, grouped: bool = False) -> str: ...

    def percent(self, share: float) -> str: ...

    def size(self, amount: float) -> str: ...

    def duration(self, seconds: float) -> str: ...

    def named_day(self, text: str) -> str:
        """An ISO date, with its weekday."""

    def period(self, term: Any) -> str:
        """A period of the Prolog calendar."""

    def heading(self, column: str) -> str:
        """What stands above a class or an attribute in a table. "" is the names of taught things."""


class Endings(Protocol):
    """The forms to complete a word to, likeliest first, given the words before it in lower case."""

    def noun_forms(self, kind: str, before: list[str]) -> tuple[str, ...]:
        """`kind` is "class" or "attribute"."""

    def adjective_forms(self, degree: str, before: list[str]) -> tuple[str, ...]:
        """`degree` is "" where any will do."""


class Cues(Protocol):
    """What Python must know by sight, in lower case, and the sentences that it offers."""

    YES: frozenset[str]
    NO: frozenset[str]
    #: The only answers that let a program be run.
    CONSENT: frozenset[str]
    #: The words that the limit on nested clauses counts.
    CLAUSE_OPENERS: frozenset[str]
    #: What stands between the members of a list.
    LIST_JOINTS: frozenset[str]
    #: The mark that opens a name which Tab completes.
    QUOTE: str
    #: The stem of the verb that runs a program.
    RUN: str
    #: A regular expression for a line that begins with that verb. Its one group is the rest.
    RUN_ORDER: str
    #: The slash commands, by what they do.
    COMMANDS: dict[str, str]
    #: What people try at the prompt before they know those, and what each is to do.
    BARE_COMMANDS: dict[str, str]
    #: For each stem that is refused: why.
    FORBIDDEN: dict[str, str]
    #: Sentences that are always accepted, with the machine and without.
    MACHINE_EXAMPLES: list[str]
    BLANK_EXAMPLES: list[str]


class Rewording(Protocol):
    """What to try in a sentence that was refused. Words are in lower case, and a stem stands for all its forms."""

    #: The question words, and the words or pairs of words that deny or leave out.
    ASKING: frozenset[str]
    DENIALS: frozenset[str]
    #: Small words that a condition would be another without.
    BOUNDS: frozenset[str]
    #: For a word or a phrase, what may have been meant. "" says that it adds nothing.
    KINDRED: dict[str, tuple[str, ...]]
    #: Verbs to try for an unknown one: in an order, as a participle, and elsewhere.
    SHOWING: tuple[str, ...]
    PLAIN_PARTICIPLES: tuple[str, ...]
    PLAIN_VERBS: tuple[str, ...]
    #: What is left to ask of some things when all that was said of them is dropped.
    EXISTING: str
    #: Ways to leave something out.
    EXCLUDING: tuple[str, ...]
    #: Small words that may be missing.
    JOINTS: tuple[str, ...]
    #: What says of a name that it is a text to search for.
    LABELS: tuple[str, ...]
    #: Ways to say a compound of {first} and {last}. The first way takes {first} for a type of file.
    APART: tuple[str, ...]
    #: For a verb that would change the machine: what to ask with instead, where SHOWING will not do.
    INSTEAD_OF_CHANGING: dict[str, tuple[str, ...]]
    #: The words that may belong to such a verb, the verbs that move or make something into another, and the
    #: words that bring in that other.
    PARTICLES: frozenset[str]
    AIMING: frozenset[str]
    AIMS: frozenset[str]
    #: Words for a worry, and the questions that may explain it.
    ASSOCIATIONS: Sequence[tuple[Sequence[str], Sequence[str]]]
    #: Questions to fill with a sentence's words, best first. softran/conversation/topics.py names the slots.
    QUESTIONS_ABOUT: tuple[str, ...]


class Searching(Protocol):
    """What a search in files must know about words. All of them are in lower case."""

    def descriptor(self, word: str, /) -> str:
        """The key that a word shares with its inflections and derivations."""

    def parts(self, word: str, /) -> tuple[str, ...]:
        """The descriptors of a compound's members; none for a simple word."""

    def is_noise(self, word: str) -> bool:
        """Whether the word says nothing about a topic."""

    def may_be_noise(self, word: str) -> bool:
        """Whether it is known to be no noun, so that a collection may show it to be noise."""

    def is_conjunction(self, word: str) -> bool:
        """Whether it can stand between the first half of a compound and a whole one: "pre- and postwar"."""

    def is_modifier(self, word: str) -> bool:
        """Whether the word can only be an adjective or an adverb."""

    def counted(self, word: str) -> str | None:
        """The word's lemma, if it makes one term with a number beside it."""

    def spelt_out(self, text: str) -> str:
        """The text with a word for each sign that stands for one."""
