"""What the machine's sources could not tell, and their remarks on what they did tell."""

from softran.lang import Catalogue
from softran.lang.nb.formats import size
from softran.lang.nb.phrases import enumerated


def _longer_names(name: str, others: tuple[str, ...]) -> str:
    return f"Ingen prosess heter akkurat «{name}», men det finnes {enumerated(f'«{other}»' for other in others)}."


def _memory_limit(limit: int) -> str:

    return f"Dette er hele maskinens minne. Her, i en container eller kontrollgruppe, er grensen {size(limit)}."


MESSAGES: Catalogue = {
    "silent_mount": "{path} svarte ikke innen to sekunder.",
    "less_room": "Størrelse er filenes lengde. Noen av dem tar mye mindre plass på disken, fordi de har hull, er "
    "komprimert eller deler plassen med en hard lenke.",
    "dated_ahead": "Noe her er datert fram i tid, og har ingen alder ennå. Spør heller når det er endret.",
    "deleted_open": "Åpne filer som er merket «(deleted)», er slettet. De tar plass til de lukkes, men jeg kjenner "
    "bare navnet deres.",
    "longer_names": _longer_names,
    "memory_limit": _memory_limit,
}
