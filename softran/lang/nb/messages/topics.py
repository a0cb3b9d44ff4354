"""What can be asked about, and what is known of one thing."""

from softran.lang import Catalogue
from softran.lang.nb.formats import heading

# tests/cli/test_topics.py asks every one.
_EXAMPLES = {
    "fil": "Hvilke filer er større enn 5 MB?",
    "mappe": "Hvilken mappe har flest filer?",
    "lenke": "Hvilke lenker er brutte?",
    "bruker": "Hvem er pålogget?",
    "gruppe": "Hvilke grupper er jeg i?",
    "terminal": "Hvilke terminaler er tilkoblet?",
    "prosess": "Hvilke prosesser bruker mest minne?",
    "kommando": "Er git installert?",
    "disk": "Hvor mye ledig plass er det?",
    "port": "Hvilke porter er åpne?",
    "nettverkskort": "Hvilke nettverkskort er tilkoblet?",
    "maskin": "Hvor lenge har maskinen stått på?",
    "pakke": "Hva er de fem største pakkene?",
    "tjeneste": "Hvilke tjenester kjører?",
    "planlagt jobb": "Hvilke planlagte jobber er aktive?",
    "loggmelding": "Hva er den nyeste loggmeldingen?",
    "miljøvariabel": "Hvilken verdi har miljøvariabelen PATH?",
    "forbindelse": "Hvor mange forbindelser er åpne?",
}
_LABELS = {"ting": "har", "i": "er i", "egenskap": "er"}


def _machine_example(source: str) -> str:
    return _EXAMPLES.get(source, "")


def _label(noun: str) -> str:
    return _LABELS.get(noun) or heading(noun)


MESSAGES: Catalogue = {
    "overview": "Hva kan jeg spørre om?",
    "about": "Hva vet du om {topic}?",
    "me": "meg",
    "nothing_known": "Jeg vet ingenting om {topic}.",
    "nothing_yet": "Jeg har ikke lært noe ennå. Fortell meg noe først, så kan du spørre om det.",
    "topic": "emne",
    "example": "for eksempel",
    "attribute": "attributt",
    "value": "verdi",
    "taught": "lært",
    "machine_example": _machine_example,
    "label": _label,
}
