"""Teaching a script, and exporting one."""

from softran.lang import Catalogue
from softran.lang.nb.formats import count


def _learnt(total: int) -> str:
    return f"OK: {count(total, 'setning', 'setninger')} er lært."


def _refused(faulty: int, total: int) -> str:
    return f"Ingenting er lært, for {count(faulty)} av {count(total, 'setning', 'setninger')} ble avvist."


MESSAGES: Catalogue = {
    "not_stored": "Med --blank blir ingenting lagret uten --kb.",
    "left_out": "Kan ikke læres nå: {sentence}",
    "only_a_comment": "Merk: «{sentence}» kan ikke læres nå, og står bare som kommentar.",
    "learnt": _learnt,
    "refused": _refused,
    "heading": "En overskrift eller merknad må begynne med #, på egen linje eller etter et punktum.",
    "try": "Prøv: {sentence}",
    "progress": "Lærer",
    "progress_of": " av ",
}
