"""What the machine could not read, or left out."""

from softran.lang import Catalogue
from softran.lang.nb.phrases import enumerated, noun

_READ_WHOLE = ("fil", "mappe", "lenke", "sti")


def _unread(kind: str, count: int, example: object) -> str:
    things = f"{count} {noun(kind, count)}"
    which = f": {example}" if count == 1 else f", blant annet {example}"
    return f"{'' if kind in _READ_WHOLE else 'Noen opplysninger om '}{things} kunne ikke leses{which}."


def _not_text(kind: str, count: int) -> str:
    return f"{count} {noun(kind, count)} er ikke tekst og er holdt utenfor."


def _virtual_folders(folders: tuple[str, ...]) -> str:
    return f"Søket hopper over {enumerated(folders)}, som ikke har lagrede filer."


def _noise(words: tuple[str, ...]) -> str:
    quoted = enumerated(f"«{word}»" for word in words)
    return f"Søket ser bort fra {quoted}, som står i for mange av filene til å skille dem."


MESSAGES: Catalogue = {
    "noise": _noise,
    "unread": _unread,
    "not_text": _not_text,
    "virtual_folders": _virtual_folders,
    "long_files": "Av lange filer er bare den første millionen tegn lest.",
    "hidden_processes": "Maskinen skjuler andre brukeres prosesser, så de er ikke med.",
    "hidden_ports": "Denne maskinen lar meg ikke lese portene uten å være administrator. Det virker på Linux.",
}
