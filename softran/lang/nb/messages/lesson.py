"""The ways to teach an unknown word: a line of the menu, the question after it, and the sentence that is taught."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "offer": "Vil du lære meg «{word}»? Velg et tall, eller skriv en ny setning.",
    "label_synonym": "Det betyr det samme som et annet ord.",
    "question_synonym": "Hvilket ord betyr det samme som «{word}»?",
    "sentence_synonym": "{word} er det samme som {answer}.",
    "label_class": "Det er en slags ting (som «katter»).",
    "question_class": "Alle {word} er … hva? Svar i flertall, for eksempel «dyr» eller «filer».",
    "sentence_class": "Alle {word} er {answer}.",
    "label_property": "Det er noe en ting kan være (som «rød»).",
    "question_property": "Hva slags ting kan være {word}? Svar i flertall, for eksempel «katter» eller «filer».",
    "sentence_property": "{answer} kan være {word}.",
    "label_attribute": "Det er noe en ting kan ha (som «pris»).",
    "question_attribute": "Hva slags ting kan ha {word}? Svar i flertall, for eksempel «katter» eller «filer».",
    "sentence_attribute": "{answer} kan ha {word}.",
}
