"""What the machine could not read, or left out."""

from softran.lang import Catalogue
from softran.lang.nb.formats import number
from softran.lang.nb.phrases import enumerated, noun

_READ_WHOLE = ("fil", "mappe", "lenke", "sti")
_FAULTS = {
    "parenthesis": "parentesene går ikke opp. Skriv [(] eller [)] for å finne en parentes",
    "bracket": "en [ mangler sin ]. Skriv \\[ for å finne en hakeparentes",
    "range": "et område mellom [ og ] går baklengs, eller er en ukjent tegnklasse",
    "bare_class": "en tegnklasse skal ha doble hakeparenteser, som i [[:digit:]]",
    "repetition": "*, + eller ? har ikke noe å gjenta. Skriv .* for «hva som helst»",
    "size": "det er for stort, eller har et ugyldig antall mellom { og }. Grensen er 1000 gjentakelser",
    "escape": "en \\ står til slutt eller foran et tegn som den ikke kan stå foran. Skriv \\\\ for å finne tegnet selv",
    "back_reference": "tilbakereferanser som \\1 er ikke støttet",
    "look_around": "(?=…), (?!…) og lignende er ikke støttet",
    "other": "det er ikke skrevet slik grep -E vil ha det",
}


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


def _bad_expression(expression: str, fault: str) -> str:
    return f"Jeg kan ikke bruke det regulære uttrykket «{expression}»: {_FAULTS.get(fault, _FAULTS['other'])}."


def _more(count: int) -> str:
    return f"… og {number(count, grouped=True)} til."


MESSAGES: Catalogue = {
    "bad_expression": _bad_expression,
    "read_as_group": "Jeg har lest \\( og \\) som en gruppe. Skriv [(] og [)] for å finne selve parentesene.",
    "bad_rights": "«{given}» er ikke rettigheter. Skriv dem som 644, rw-r--r-- eller u=rw,go=r.",
    "loop": "Noen lenker fører tilbake til en mappe som søket alt er inne i. Dem har jeg ikke fulgt.",
    "more": _more,
    "noise": _noise,
    "unread": _unread,
    "not_text": _not_text,
    "virtual_folders": _virtual_folders,
    "long_files": "Av lange filer er bare den første millionen tegn lest.",
    "hidden_processes": "Maskinen skjuler andre brukeres prosesser, så de er ikke med.",
    "hidden_ports": "Denne maskinen lar meg ikke lese portene uten å være administrator. Det virker på Linux.",
}
