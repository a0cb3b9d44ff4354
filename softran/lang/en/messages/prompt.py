"""The conversation on a terminal."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "rule": 'Write plain English, best with "is" and "has" as the only verbs.',
    "interrupted": "Interrupted.",
    "see_all": "Type /all to see them all.",
    "choose_a_lesson": "Choose a number from 1 to {last}.",
    "nothing_learnt": "Nothing was learnt.",
    "learning": "Learning: {sentence}",
    "trying_again": "Trying again: {question}",
    "offer": 'Shall I learn "{declaration}" first? (yes/no)',
    "yes_or_no": "Answer yes or no.",
    "a_number": "Answer with a number.",
    "blank_greeting": "SOFTRAN knows nothing yet. Teach me something, and then ask.",
    "greeting": "SOFTRAN answers questions about this machine.",
    "blank_examples": "  All cats are animals.\n  Tom is a cat.\n  Is Tom an animal?",
    "examples": "  Which files are larger than 5 MB?\n  How much free space is there?\n  Who am I?",
    "keys": "Tab suggests words. /help shows more, and /quit ends.",
}
