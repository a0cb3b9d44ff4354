"""The words around an answer."""

from softran.lang import Catalogue
from softran.lang.nb.phrases import enumerated


def _not_counted(names: list[str]) -> str:
    return f"Ikke regnet med, fordi jeg ikke vet nok: {enumerated(names)}."


MESSAGES: Catalogue = {
    "partial": "{verdict}, så langt jeg kunne lese",
    "age": "{years} år",
    "either_age": "{younger} eller {older} år",
    "unknown_value": "Jeg har ikke hørt om «{value}».",
    "not_counted": _not_counted,
    "others": "{count} andre",
    "why": "Hvorfor?",
    "nothing_decides": "Ingenting av det jeg har lært, avgjør spørsmålet.",
    "no_reasons": (
        "Svaret bygger ikke på noen bestemt setning: det er lest fra maskinen, eller ingen har sagt at det er slik."
    ),
    "choice": "Hva mener du?",
    "choose_a_number": "Svar med et tall fra 1 til {last}.",
    "dropped": "Greit. Da lar vi det være.",
}
