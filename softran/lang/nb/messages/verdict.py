"""The answers that are said in one word, by their kind."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "yes": "JA",
    "no": "NEI",
}
