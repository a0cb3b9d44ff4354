"""A matching line, with where in a document it stands."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "page": "page {name}: {line}",
    "slide": "slide {name}: {line}",
    "sheet": "sheet {name}: {line}",
}
