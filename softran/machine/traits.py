"""What the grammar and the planner need to know of a table, beyond its columns. Prolog knows no table otherwise."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

__all__ = ["ORDINARY", "Role", "Traits"]

Role = Literal[
    "key",  # the number that a row goes by: «prosess 1»
    "number",  # another number that tells which row it is: «uid 0»
    "path",  # what a name with a slash is matched with, and the answer to "where?"
    "parent",  # the folder that a row of the tree lies directly in
    "depth",  # how many levels down it lies
    "extension",  # the X of "X-files", which is taken as a type only with evidence
    "device",  # what a name is matched with when it begins with /dev
    "kind",  # the X of other compounds: «tcp-port»
    "text",  # what is searched in, and never held whole
    "words",  # the number of words in that text; compared with a word, it searches by root
    "base_name",  # the name without its type
    "bits",  # permissions, of which one may have at least so many
    "links",  # how many names it has, its own among them
    "archived",  # what is in it, if it is an archive
    "checksum",  # what is the same when the contents are
    "name_length",  # what a name «på fem tegn» is measured by
    "room",  # what «plass» means when it is compared
    "system",  # what a machine «kjører» that is no program
    "birth",  # the time that tells this row from a later one with its key; what is taught of it ends with it
]

Default = Literal["only", "start", "speaker", "every"] | tuple[Literal["named"], str]


class Traits(NamedTuple):
    """With none given, a table is found by name after the others, and is asked about by its class."""

    rank: int | None = 100
    """When a bare name is looked up, the lowest rank is tried first. None: only where the class is said."""
    topic: int | None = None
    """The same for a question that names no class: «Hva bruker mest minne?» Tables of one rank answer together."""
    default: Default | None = None
    """Whose attribute is meant when nobody is named: the only row's, the start folder's, the speaker's, every
    row's, or that of the row with a certain name."""
    lies_in: str | None = None
    """The table that a place is of, if it is no folder: «brukere i sudo», «filer på disken»."""
    exists: str | None = None
    """The property that every row has in everyday speech, so that asking it of an absent name gives NEI."""
    itemises: str | None = None
    """The count whose items its rows are: a file has so many «linje», and each is a row. They come in its order."""
    agent: bool = False
    """Whether «hvem» may ask for it."""
    content: bool = False
    """Whether it is what a wildcard, a type or a text is sought among when no class is named."""
    word_names: bool = False
    """Whether its names are often ordinary words: «brukeren man»."""
    audiences: tuple[str, ...] = ()
    """The attributes that a permission can be for: «lesbar for eieren»."""
    details: tuple[str, ...] = ()
    """The attributes that a list «med detaljer» shows."""
    permitted: Mapping[str, str] = {}
    """For a permission, the attribute that lists the users who have it: «Hvem kan lese X?»"""
    roles: Mapping[Role, str] = {}
    """The attribute that plays each part."""
    shares: Mapping[str, str] = {}
    """For an amount, the attribute that is meant when it is compared with a percentage."""

    def schema(self, table: str) -> list[Any]:
        valued = ("rank", "topic", "default", "lies_in", "exists", "itemises")
        traits: list[Any] = [(name, value) for name in valued if (value := getattr(self, name)) is not None]
        traits += [name for name in ("agent", "content", "word_names") if getattr(self, name)]
        traits += [("audience", name) for name in self.audiences]
        traits += [("detail", name) for name in self.details]
        traits += [("permitted", *pair) for pair in self.permitted.items()]
        traits += [("share", *pair) for pair in self.shares.items()]
        return [*(("trait", table, trait) for trait in traits), *(("role", table, *r) for r in self.roles.items())]


ORDINARY = Traits()
