"""Why the text of some files could not be had."""

from collections.abc import Callable

from softran.lang import Catalogue


def _files(one: str, many: str) -> Callable[[int, object], str]:
    def wording(count: int, example: object) -> str:
        return f"1 file {one}: {example}." if count == 1 else f"{count} files {many}, among them {example}."

    return wording


MESSAGES: Catalogue = {
    "damaged": _files("is damaged and could not be read", "are damaged and could not be read"),
    "locked": _files("is locked with a password", "are locked with a password"),
    "scanned": _files("has only pictures, and no text to read", "have only pictures, and no text to read"),
    "partly_scanned": _files("has scanned pages that were not read", "have scanned pages that were not read"),
    "too_large": _files("is too large or takes too long to read", "are too large or take too long to read"),
    "unknown_format": _files("has a format that I cannot read", "have formats that I cannot read"),
}
