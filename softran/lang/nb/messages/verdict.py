"""The answers that are said in one word, by their kind."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "ok": "OK",
    "yes": "JA",
    "no": "NEI",
    "unknown": "UKJENT",
    "none": "INGEN",
}
