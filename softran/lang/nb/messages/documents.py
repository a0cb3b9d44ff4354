"""Why the text of some files could not be had."""

from collections.abc import Callable

from softran.lang import Catalogue


def _files(one: str, many: str) -> Callable[[int, object], str]:
    def wording(count: int, example: object) -> str:
        return f"1 fil {one}: {example}." if count == 1 else f"{count} filer {many}, blant annet {example}."

    return wording


MESSAGES: Catalogue = {
    "damaged": _files("er skadet og kunne ikke leses", "er skadet og kunne ikke leses"),
    "locked": _files("er låst med passord", "er låst med passord"),
    "scanned": _files("har bare bilder, ingen tekst å lese", "har bare bilder, ingen tekst å lese"),
    "partly_scanned": _files("har sider som er bilder og ikke er lest", "har sider som er bilder og ikke er lest"),
    "too_large": _files("er for stor eller tar for lang tid å lese", "er for store eller tar for lang tid å lese"),
    "unknown_format": _files("har et format som jeg ikke kan lese", "har formater som jeg ikke kan lese"),
}
