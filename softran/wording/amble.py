"""A semantic tree in Amble's notation, for `softran parse`."""

from typing import Any

from softran import lang

__all__ = ["amble"]

_UNWRAPPED = ("spørsmål", "klasse", "egenskap", "verdi", "pronomen")
_COUNTED_BACK = {"last": "siste", "ago": "siden", "point": "siden"}


def amble(tree: Any) -> str:
    """HAR(EN(FIL,SOFTRAN),VERDIAV(TYPE,LIK,SYMB)), or HVILKE(BÅDE(SYMBOLSK,FIL),HAS-AV(JEG))."""
    match tree:
        case ("navn", _, text, style):
            return _name(text, style)
        case (node, inner) if node in _UNWRAPPED:
            return amble(inner)
        case ("er", subject, ("har", thing)):
            return amble(("har", subject, thing))
        case ("er", subject, ("verdiav", str(attribute), *_) as value) if attribute != "selv":
            return amble(("har", subject, value))
        case ("antall", (("den" | "denne" | "ubest") as article, _), description):
            return amble(("antall", article, description))
        case ("time", (kind, count, unit)) if kind in _COUNTED_BACK:
            return amble((_COUNTED_BACK[kind], count, unit))
        case ("time", period):
            return f"TID({lang.current().formats.period(period).upper()})"
        case ("quantity", number, unit):
            return amble(("mengde", number, unit))
        case list():
            return f"[{','.join(map(amble, tree))}]"
        case (node, *parts):
            return f"{amble(node)}({','.join(map(amble, parts))})"
    return str(tree).upper().replace("_", "-")


def _name(text: str, style: str) -> str:
    """In capitals as in 1981, unless its case may matter, or it could be taken for more of the tree."""
    if style == "quoted" or set(text).intersection(" ,()"):
        return f"«{text}»"
    return text if style == "file" else text.upper()
