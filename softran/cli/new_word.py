"""The ways to teach an unknown word at the prompt. Each ends in an ordinary sentence."""

from __future__ import annotations

from typing import NamedTuple

__all__ = ["LESSONS", "Lesson", "menu"]


class Lesson(NamedTuple):
    """One line of the menu, the question that follows it, and the sentence that the answer completes."""

    label: str
    question: str
    sentence: str


LESSONS = {
    "1": Lesson(
        "Det betyr det samme som et annet ord.",
        "Hvilket ord betyr det samme som «{word}»?",
        "{word} er det samme som {answer}.",
    ),
    "2": Lesson(
        "Det er en slags ting (som «katter»).",
        "Alle {word} er … hva? Svar i flertall, for eksempel «dyr» eller «filer».",
        "Alle {word} er {answer}.",
    ),
    "3": Lesson(
        "Det er noe en ting kan være (som «rød»).",
        "Hva slags ting kan være {word}? Svar i flertall, for eksempel «katter» eller «filer».",
        "{answer} kan være {word}.",
    ),
    "4": Lesson(
        "Det er noe en ting kan ha (som «pris»).",
        "Hva slags ting kan ha {word}? Svar i flertall, for eksempel «katter» eller «filer».",
        "{answer} kan ha {word}.",
    ),
}


def menu(word: str) -> str:
    """The offer to learn a word. It binds nobody: anything but one of its numbers is the next sentence."""
    choices = (f"  {number}. {lesson.label}" for number, lesson in LESSONS.items())
    return "\n".join([f"Vil du lære meg «{word}»? Velg et tall, eller skriv en ny setning.", *choices])
