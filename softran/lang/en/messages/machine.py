"""What the machine could not read, or left out."""

from softran.lang import Catalogue
from softran.lang.en.formats import number
from softran.lang.en.phrases import enumerated, noun, quoted

_READ_WHOLE = ("fil", "mappe", "lenke", "sti")
_FAULTS = {
    "parenthesis": "the parentheses do not pair up. Write [(] or [)] to find a parenthesis",
    "bracket": "a [ lacks its ]. Write \\[ to find a square bracket",
    "range": "a range between [ and ] runs backwards, or is an unknown class of characters",
    "bare_class": "a class of characters needs double brackets, as in [[:digit:]]",
    "repetition": '*, + or ? has nothing to repeat. Write .* for "anything"',
    "size": "it is too large, or has an invalid count between { and }. The limit is 1000 repetitions",
    "escape": "a \\ stands last, or before a character that it cannot stand before. Write \\\\ to find the sign itself",
    "back_reference": "back references such as \\1 are not supported",
    "look_around": "(?=…), (?!…) and the like are not supported",
    "other": "it is not written as grep -E wants it",
}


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


def _bad_expression(expression: str, fault: str) -> str:
    return f"I cannot use the regular expression {quoted(expression)}: {_FAULTS.get(fault, _FAULTS['other'])}."


def _more(count: int) -> str:
    return f"… and {number(count, grouped=True)} more."


MESSAGES: Catalogue = {
    "bad_expression": _bad_expression,
    "read_as_group": "I have read \\( and \\) as a group. Write [(] and [)] to find the parentheses themselves.",
    "bad_rights": '"{given}" is not a set of permissions. Write them as 644, rw-r--r-- or u=rw,go=r.',
    "loop": "Some links lead back to a folder that the search is already in. I have not followed those.",
    "more": _more,
    "noise": _noise,
    "unread": _unread,
    "not_text": _not_text,
    "virtual_folders": _virtual_folders,
    "long_files": "Of long files, only the first million characters were read.",
    "hidden_processes": "The machine hides other users' processes, so they are not included.",
    "hidden_ports": "This machine only lets an administrator read the ports. It works on Linux.",
}
