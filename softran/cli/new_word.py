"""The ways to teach an unknown word at the prompt. Each ends in an ordinary sentence."""

from softran.lang import say

__all__ = ["LESSONS", "menu"]

LESSONS = {"1": "synonym", "2": "class", "3": "property", "4": "attribute"}


def menu(word: str) -> str:
    """The offer to learn a word. It binds nobody: anything but one of its numbers is the next sentence."""
    labels = {number: say(f"lesson.label_{lesson}") for number, lesson in LESSONS.items()}
    return "\n".join([say("lesson.offer", word=word), *(f"  {number}. {label}" for number, label in labels.items())])
