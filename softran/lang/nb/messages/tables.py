"""Teaching a table: what it was taken to say, and what can be wrong with it."""

from typing import Any

from softran.lang import Catalogue
from softran.lang.nb.formats import count, number, period
from softran.lang.nb.phrases import enumerated


def _learnt(total: int, one: str, many: str, title: str) -> str:
    return f"OK: {count(total, one, many)} er lært fra {title}."


def _amounts(word: str, units: list[str]) -> str:
    return f"{word}, tall i {enumerated(units)}" if units else f"{word}, tall"


def _left_out(rows: list[int]) -> str:
    return f"Rad {enumerated(map(str, rows))} er tatt som tittel, sum eller merknad, og er ikke lært."


def _others(total: int, one: str, many: str) -> str:
    return f"Jeg kjenner også {count(total, one, many)} som ikke står i tabellen. Det jeg vet om dem, er beholdt."


def _doubtful_number(cell: str, less: float, more: float) -> str:
    four_decimals = f"{less:.4f}".replace(".", ",")
    return f"«{cell}» kan bety både {number(more)} og {number(less)}. Skriv {number(more)} eller {four_decimals}."


def _doubtful_date(cell: str, periods: list[Any]) -> str:
    return f"«{cell}» kan bety både {enumerated(map(period, periods))}. Skriv datoen som DD.MM.ÅÅÅÅ."


def _too_many_cells(most: int) -> str:
    return f"Arket er for stort: grensen er {count(most, 'celle', 'celler')}, de tomme medregnet."


MESSAGES: Catalogue = {
    "sheet": "{file}, ark «{name}»",
    "row": "{title}, rad {row}",
    "cell": "{title}, rad {row}, kolonne {column}",
    # What was learnt
    "learnt": _learnt,
    "column": "  {letter} «{title}»: {meaning}",
    "names": "navnet",
    "numbered": "navnet, som i «{name}»",
    "as_empty": "tom",
    "as_truth": "ja eller nei, som i «{predicate}»",
    "as_time": "{word}, tidspunkt",
    "as_minutes": "{word}, tidspunkt uten sekunder",
    "as_count": "antall {things}",
    "as_amount": _amounts,
    "as_text": "{word}, tekst",
    "as_code": "{word}, kode",
    "as_mixed": "{word}, både tall og tekst",
    "left_out": _left_out,
    "others": _others,
    "kept": "Beholdt, selv om cellen er tom: {sentence}",
    "unchanged": "Alt dette visste jeg fra før.",
    "hidden": "{title} er skjult, og er ikke lært.",
    "aside": "{title} handler om noe annet enn det største arket, og er ikke lært.",
    "no_rows_here": "{title} har ingen rader under overskriftene, og er ikke lært.",
    # Faults
    "refused": "Ingenting er lært.",
    "more_faults": "… og flere feil.",
    "locked": "{file} er låst med passord. Lagre en kopi uten.",
    "no_workbook": "{file} er ikke et regneark, eller er skadet.",
    "too_many_cells": _too_many_cells,
    "separator": "«{separator}» kan ikke brukes som skilletegn.",
    "stray_quote": 'Et anførselstegn blir ikke avsluttet der cellen slutter. Inne i en celle skrives det dobbelt: "".',
    "no_rows": "Tabellen må ha en rad med overskrifter, og minst én rad under den.",
    "no_class": "Navnet sier ikke hva radene er. Oppgi det med --class, for eksempel --class medlem.",
    "no_noun": "«{word}» kan ikke være navnet på en klasse. Oppgi ett substantiv med --class.",
    "other_class": "{problem} Velg et annet ord med --class.",
    "no_headings": "«{cell}» ser ikke ut som en overskrift. Tabellen må begynne med en rad som sier hva kolonnene er.",
    "no_heading": "«{cell}» står i en kolonne uten overskrift. Har cellen foran et skilletegn i seg?",
    "no_word": "Overskriften «{heading}» kan jeg ikke bruke til det som står under den. Prøv med ett substantiv.",
    "same_heading": "«{heading}» betyr det samme som overskriften i kolonne {other}. Gi dem hvert sitt ord.",
    "no_name": "Raden mangler navn.",
    "same_name": "«{name}» står også i rad {other}, med andre verdier. Første kolonne må ha ett navn for hver ting.",
    "no_number": "«{cell}» er ikke et tall, slik «{heading}» ellers har. La cellen stå tom hvis tallet er ukjent.",
    "no_unit": "«{cell}» mangler enhet, og kolonnen har flere. Skriv enheten i cellen eller i overskriften.",
    "doubtful_number": _doubtful_number,
    "rounded": "«{cell}» er et nummer som regnearket har rundet av. Gjør kolonnen om til tekst, og skriv det igjen.",
    "no_date": "«{cell}» er ikke en dato som finnes, slik «{heading}» skal ha. Skriv den som DD.MM.ÅÅÅÅ.",
    "no_century": "«{cell}» sier ikke hvilket århundre det er. Skriv året med fire sifre.",
    "doubtful_date": _doubtful_date,
    "error": "Cellen har feilen {cell} i stedet for en verdi.",
    "uncomputed": "Formelen er ikke regnet ut. Åpne filen i et regnearkprogram, og lagre den på nytt.",
    "too_long": "Cellen er for lang. Grensen er {most} tegn, sammen med navnet og overskriften.",
    "refused_cell": "{sentence}\n  {problem}",
}
