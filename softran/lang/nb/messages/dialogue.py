"""Faults in a dialogue file, and the report of `softran test`."""

from softran.lang import Catalogue
from softran.lang.nb.formats import count


def _updated(different: int, total: int) -> str:
    return f"{count(different)} av {count(total)} svar er oppdatert."


def _result(different: int, total: int) -> str:
    return f"{count(total - different)} av {count(total)} svar er riktige, {count(different)} feil."


def _cut(shown: str, hidden: int) -> str:
    return f"{shown} … ({count(hidden)} tegn til)"


MESSAGES: Catalogue = {
    "empty": "{path} har ingen B:-linjer, så det er ingenting å teste.",
    "cannot_encode": "{path} er ikke endret, for Windows-1252 mangler tegnet «{sign}». Lagre filen som UTF-8.",
    "no_label": "En linje må begynne med B:, S:, RETTET:, FORSLAG:, == eller #.",
    "no_sentence": "{label}: må stå etter en B:-linje.",
    "two_answers": "Setningen har alt en S:-linje. Skill flere godtatte svar med « / ».",
    "no_answer": "Setningen mangler en S:-linje. «softran test --update» skriver den.",
    "shell_command": "En dialog kan ikke kjøre skallkommandoer. Skriv selve svaret etter S:.",
    "half_a_correction": "Etter RETTET: skal det stå ordet som ble skrevet, og ordet det ble lest som.",
    "empty_line": "Det står ingenting etter {label}:.",
    "other_order": "Verdiene er de samme, men rekkefølgen er en annen.",
    "missing": "mangler: {values}",
    "extra": "til overs: {values}",
    "updated": _updated,
    "result": _result,
    "new_answer": "nytt svar: {answer}",
    "wanted": "ventet: {answer}",
    "got": "fikk:   {answer}",
    "none": "ingen",
    "understood": "forstått som: {sentence}",
    "cut": _cut,
}
