"""What the machine could not read, or left out."""

from softran.lang import Catalogue
from softran.lang.en.phrases import enumerated, noun, quoted

_READ_WHOLE = ("fil", "mappe", "lenke", "sti")


def _unread(kind: str, count: int, example: object) -> str:
    things = f"{count} {noun(kind, count)}"
    which = f": {example}" if count == 1 else f", among them {example}"
    return f"{'' if kind in _READ_WHOLE else 'Some details of '}{things} could not be read{which}."


def _not_text(kind: str, count: int) -> str:
    return f"{count} {noun(kind, count)} {'is not text and was' if count == 1 else 'are not text and were'} left out."


def _virtual_folders(folders: tuple[str, ...]) -> str:
    return f"The search skips {enumerated(folders)}, where no files are stored."


def _noise(words: tuple[str, ...]) -> str:
    return f"The search ignores {enumerated(map(quoted, words))}, found in too many of the files to tell them apart."


MESSAGES: Catalogue = {
    "noise": _noise,
    "unread": _unread,
    "not_text": _not_text,
    "virtual_folders": _virtual_folders,
    "long_files": "Of long files, only the first million characters were read.",
    "hidden_processes": "The machine hides other users' processes, so they are not included.",
    "hidden_ports": "This machine only lets an administrator read the ports. It works on Linux.",
}
