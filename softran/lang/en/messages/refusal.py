"""Why a sentence is refused, and the sentences to offer in its place."""

from softran.lang import Catalogue
from softran.lang.en.phrases import enumerated, quoted


def _not_found(kind: str | None, name: str, folder: str | None) -> str:
    what = f"any {kind}" if kind else "anything"
    where = f" in {folder}" if folder else ""
    return f"I cannot find {what} called {quoted(name)}{where}."


def _cannot_be(owners: str, adjective: str, others: list[str]) -> str:
    return _meaningless(owners, "be", adjective, enumerated(others, "or"))


def _cannot_have(owners: str, noun: str | None, others: list[str]) -> str:
    return _meaningless(owners, "have", noun or "this", enumerated(others))


def _meaningless(owners: str, verb: str, said: str, others: str) -> str:
    text = f"That makes no sense to me: I have not learnt that {owners} can {verb} {said}."
    return f"{text}\n{owners.capitalize()} can {verb} {others}." if others else text


def _not_understood(parts: list[str]) -> str:
    return f"I do not understand {enumerated(map(quoted, parts), 'or')} here."


def _changes(number: int | None, changes: list[tuple[str, str]]) -> str:
    which = f"The {('first', 'second', 'third')[number - 1]} suggestion" if number else "The suggestion"
    return f"{which} {enumerated(_change(*change) for change in changes)}."


def _change(typed: str, instead: str) -> str:
    if not instead:
        return f"leaves out {quoted(typed or ',')}"
    return f"has {quoted(instead)} instead of {quoted(typed)}" if typed else f"adds {quoted(instead)}"


MESSAGES: Catalogue = {
    "too_many_characters": "The sentence is too long. The limit is {most} characters.",
    "too_many_words": "The sentence is too long. The limit is {most} words.",
    "too_many_clauses": "The sentence is too long. The limit is {most} clauses inside each other.",
    "garbled": '"{word}" has a control character or a damaged letter. If that is meant, put it in quotes.',
    "markup": '"{word}" does not look like a part of the sentence. If it belongs to a name, put the name in quotes.',
    "out_of_memory": "The question needs more memory than I have. Try to narrow it down.",
    "our_fault": "I could not deal with this sentence. Nothing was changed.",
    "execution": '"Execute" only works when you type it at the prompt yourself, never from a script or a pipe.',
    "changing": '"{verb}" would change the machine, and I only answer questions about it.',
    "where_is": "Where is {name}?",
    "contradicts_itself": "The sentence contradicts itself: every class has members.",
    "contradicts": "That contradicts what I have been taught:",
    "read_only_class": "I read from the machine which {things} there are, and cannot be taught otherwise.",
    "read_only": 'I read "{word}" from the machine, and cannot be taught otherwise.',
    "wrong_unit": '"{value}" does not fit as {attribute}.',
    "needs_a_time": '"{event}" needs a time.',
    "no_degrees": '"{attribute}" is not something that can be more or less.',
    "forbidden": '"{word}" cannot be used. {why}.',
    "empty": "Type a question or a statement.",
    "unfinished": "The sentence does not seem to be finished.",
    "strange_order": "I know the words, but not this way of putting them together.",
    "not_understood": _not_understood,
    "changes": _changes,
    "stuck": 'I lost the thread at "{word}".',
    "verb": 'I do not understand the verb "{verb}" here.',
    "unknown_word": 'I have not learnt anything about "{word}".',
    "declare_class": "All {things} are things.",
    "declare_property": "{owners} can be {adjective}.",
    "unheard_of": 'I have not heard of "{name}".',
    "not_found": _not_found,
    "cannot_be": _cannot_be,
    "cannot_have": _cannot_have,
    "no_question": "There is no earlier question to build on.",
    "no_referent": 'I do not know what "{word}" refers to. Use a name.',
}
