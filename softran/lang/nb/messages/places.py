"""A matching line, with where in a document it stands."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "page": "side {name}: {line}",
    "slide": "lysbilde {name}: {line}",
    "sheet": "ark {name}: {line}",
}
