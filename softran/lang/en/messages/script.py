"""Teaching a script, and exporting one."""

from softran.lang import Catalogue
from softran.lang.en.formats import count


def _learnt(total: int) -> str:
    return f"OK: {count(total, 'sentence')} learnt."


def _refused(faulty: int, total: int) -> str:
    verb = "was" if faulty == 1 else "were"
    return f"Nothing was learnt, because {count(faulty)} of {count(total, 'sentence')} {verb} refused."


MESSAGES: Catalogue = {
    "not_stored": "With --blank, nothing is stored without --kb.",
    "left_out": "Cannot be taught now: {sentence}",
    "only_a_comment": 'Note: "{sentence}" cannot be taught now, and is only there as a comment.',
    "learnt": _learnt,
    "refused": _refused,
    "heading": "A heading or a remark must begin with #, on a line of its own or after a full stop.",
    "try": "Try: {sentence}",
    "progress": "Learning",
    "progress_of": " of ",
}
