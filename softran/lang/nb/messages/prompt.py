"""The conversation on a terminal."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "rule": "Skriv vanlig norsk, helst med «er» og «har» som eneste verb.",
    "interrupted": "Avbrutt.",
    "see_all": "Skriv /alle for å se alle.",
    "choose_a_lesson": "Velg et tall fra 1 til {last}.",
    "nothing_learnt": "Ingenting er lært.",
    "learning": "Lærer: {sentence}",
    "trying_again": "Prøver igjen: {question}",
    "offer": "Skal jeg lære «{declaration}» først? (ja/nei)",
    "yes_or_no": "Svar ja eller nei.",
    "a_number": "Svar med et tall.",
    "blank_greeting": "SOFTRAN vet ingenting ennå. Lær meg noe, og spør.",
    "greeting": "SOFTRAN svarer om denne maskinen.",
    "blank_examples": "  Alle katter er dyr.\n  Pus er en katt.\n  Er Pus et dyr?",
    "examples": "  Hvilke filer er større enn 5 MB?\n  Hvor mye ledig plass er det?\n  Hvem er jeg?",
    "keys": "Tab foreslår ord. /hjelp viser mer, og /slutt avslutter.",
}
