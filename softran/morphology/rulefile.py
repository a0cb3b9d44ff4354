"""Reading the rule files in lexicon/*/morphology: rows of words under [headings], with # for comments."""

from functools import cache

from softran.paths import LEXICON

__all__ = ["read_sections"]


@cache
def read_sections(name: str, language: str = "nb") -> dict[str, list[list[str]]]:
    """The rows under each heading, in the file's order. An indented line continues the row above it."""
    sections: dict[str, list[list[str]]] = {}
    rows: list[list[str]] = []
    for line in (LEXICON / language / "morphology" / name).read_text(encoding="utf-8").splitlines():
        words = line.partition("#")[0].split()
        if line.startswith("["):
            rows = sections.setdefault(" ".join(words).strip("[]"), [])
        elif words and line[0] == " ":
            rows[-1] += words
        elif words:
            rows.append(words)
    return sections
