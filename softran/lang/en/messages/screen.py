"""What is printed around an answer."""

from softran.lang import Catalogue
from softran.lang.en.formats import count


def _total(total: int) -> str:
    return f"{count(total)} in all."


def _shortened(shown: int, total: int, advice: str) -> str:
    return f"… showing {shown} of {count(total)}. {advice}"


def _scanning(entries: int) -> str:
    return f"Looking … {count(entries)} files and folders (Ctrl-C interrupts)"


MESSAGES: Catalogue = {
    "use_a_pager": 'Add "| less" to see them all.',
    "understood": "Understood as: {sentence}",
    "command": "In the shell: {command}",
    "corrected": 'Corrected: "{typed}" was read as "{read}".',
    "warning": "Note: {warning}",
    "try": "Try:",
    "next": "Next:",
    "total": _total,
    "shortened": _shortened,
    "scanning": _scanning,
}
