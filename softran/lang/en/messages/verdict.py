"""The answers that are said in one word, by their kind."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "ok": "OK",
    "yes": "YES",
    "no": "NO",
    "unknown": "UNKNOWN",
    "none": "NONE",
}
