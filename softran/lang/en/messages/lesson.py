"""The ways to teach an unknown word: a line of the menu, the question after it, and the sentence that is taught."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "offer": 'Would you like to teach me "{word}"? Choose a number, or type a new sentence.',
    "label_synonym": "It means the same as another word.",
    "question_synonym": 'Which word means the same as "{word}"?',
    "sentence_synonym": "{word} is the same as {answer}.",
    "label_class": 'It is a kind of thing (like "cats").',
    "question_class": 'All {word} are … what? Answer in the plural, for example "animals" or "files".',
    "sentence_class": "All {word} are {answer}.",
    "label_property": 'It is something that a thing can be (like "red").',
    "question_property": 'What kind of things can be {word}? Answer in the plural, for example "cats" or "files".',
    "sentence_property": "{answer} can be {word}.",
    "label_attribute": 'It is something that a thing can have (like "price").',
    "question_attribute": 'What kind of things can have {word}? Answer in the plural, for example "cats" or "files".',
    "sentence_attribute": "{answer} can have {word}.",
}
