"""Faults in a lexicon file."""

from softran.lang import Catalogue
from softran.lang.en.phrases import enumerated


def _unknown_class(word_class: str, choices: tuple[str, ...]) -> str:
    return f'there is no word class "{word_class}"; use {enumerated(map(str.upper, choices), "or")}'


def _unknown_form(word_class: str, form: str, choices: tuple[str, ...]) -> str:
    return f'{word_class} has no form "{form}"; use {enumerated(map(str.upper, choices), "or")}'


MESSAGES: Catalogue = {
    "fault": "{name}, line {line}: {cause}.",
    "unexpected": 'expected {wanted}, but found "{found}"',
    "ended": "expected {wanted}, but the file has ended",
    "no_stem_left": 'an ending removes the whole stem "{head}"',
    "no_paradigm": '"{head}" has no paradigm',
    "no_stop": 'a full stop is missing after "{head}"',
    "undefined_paradigm": 'the paradigm "{name}" is not defined',
    "misplaced_drop": '"<" must come first in the ending "{ending}"',
    "unknown_class": _unknown_class,
    "unknown_form": _unknown_form,
    "no_out_info": "{word_class} must have an attribute or a dimension as its out-info",
    "bad_factor": 'ENHET must have a positive number as its form, not "{form}"',
    "bad_number": 'TALL must have a number as its out-info, not "{out}"',
    # What was wanted.
    "word_or_paradigm": "a word or the name of a paradigm",
    "stop": 'a full stop after "{head}"',
    "stem": 'a stem after ">"',
    "ending": 'an ending, or "-" for none',
    "meaning": '"(" and out-info, word class and form',
    "out_info": 'out-info, or "-" for the word itself',
    "word_class": "a word class",
    "form": 'a form, or "-" for none',
    "end_of_meaning": '")" after the form',
    "end_of_rule": '")" after the rule',
}
