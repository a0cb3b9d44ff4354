"""The refusals that Prolog gives as one atom, by that atom."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "too_hard": "The sentence can be read in too many ways. Split it into shorter sentences.",
    "unsupported": "I know the words, but cannot answer this combination of them.",
    "unlearnable": "I cannot store this. Tell me instead what each one is and has.",
    "not_a_statement": "This is a question, and a statement is needed here.",
    "cannot_add": "These values cannot be added up.",
}
