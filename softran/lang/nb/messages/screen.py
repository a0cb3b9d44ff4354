"""What is printed around an answer."""

from softran.lang import Catalogue
from softran.lang.nb.formats import count


def _total(total: int) -> str:
    return f"{count(total)} i alt."


def _shortened(shown: int, total: int, advice: str) -> str:
    return f"… viser {shown} av {count(total)}. {advice}"


def _scanning(entries: int) -> str:
    return f"Leter … {count(entries)} filer og mapper (Ctrl-C avbryter)"


MESSAGES: Catalogue = {
    "use_a_pager": "Legg til «| less» for å se alle.",
    "understood": "Forstått som: {sentence}",
    "command": "I skallet: {command}",
    "corrected": "Rettet: «{typed}» er lest som «{read}».",
    "warning": "Merk: {warning}",
    "try": "Prøv:",
    "next": "Deretter:",
    "total": _total,
    "shortened": _shortened,
    "scanning": _scanning,
}
