"""Faults in a dialogue file, and the report of `softran test`."""

from softran.lang import Catalogue
from softran.lang.en.formats import count


def _updated(different: int, total: int) -> str:
    return f"Updated {count(different)} of {count(total, 'answer')}."


def _result(different: int, total: int) -> str:
    return f"{count(total - different)} of {count(total, 'answer')} right, {count(different)} wrong."


def _cut(shown: str, hidden: int) -> str:
    return f"{shown} … ({count(hidden, 'more character')})"


MESSAGES: Catalogue = {
    "empty": "{path} has no B: lines, so there is nothing to test.",
    "cannot_encode": '{path} is unchanged, because Windows-1252 lacks the character "{sign}". Save the file as UTF-8.',
    "no_label": "A line must begin with B:, S:, RETTET:, FORSLAG:, == or #.",
    "no_sentence": "{label}: must come after a B: line.",
    "two_answers": 'The sentence already has an S: line. Separate several accepted answers with " / ".',
    "no_answer": 'The sentence has no S: line. "softran test --update" writes it.',
    "shell_command": "A dialogue cannot run shell commands. Write the answer itself after S:.",
    "half_a_correction": "After RETTET: come the word that was typed and the word that it was read as.",
    "empty_line": "There is nothing after {label}:.",
    "other_order": "The values are the same, but in another order.",
    "missing": "missing: {values}",
    "extra": "extra: {values}",
    "updated": _updated,
    "result": _result,
    "new_answer": "new answer: {answer}",
    "wanted": "wanted: {answer}",
    "got": "got:    {answer}",
    "none": "none",
    "understood": "understood as: {sentence}",
    "cut": _cut,
}
