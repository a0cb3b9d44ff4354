"""The words around an answer."""

from softran.lang import Catalogue
from softran.lang.en.phrases import enumerated


def _not_counted(names: list[str]) -> str:
    return f"Left out, because I do not know enough: {enumerated(names)}."


MESSAGES: Catalogue = {
    "partial": "{verdict}, as far as I could read",
    "age": "{years} years",
    "either_age": "{younger} or {older} years",
    "unknown_value": 'I have not heard of "{value}".',
    "not_counted": _not_counted,
    "others": "{count} others",
    "why": "Why?",
    "nothing_decides": "Nothing that I have been taught settles the question.",
    "no_reasons": "The answer rests on no particular sentence: it was read from the machine, or nobody has said so.",
    "choice": "Which do you mean?",
    "choose_a_number": "Answer with a number from 1 to {last}.",
    "dropped": "All right, we will leave it.",
}
