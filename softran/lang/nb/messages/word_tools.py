"""`softran root`, `split` and `lemmas`."""

from softran.lang import Catalogue


def _clashing(options: list[str]) -> str:
    return f"Valgene {' og '.join(options)} kan ikke brukes sammen."


MESSAGES: Catalogue = {
    "purpose_root": "Finn rotlemmaet: en nøkkel som et ord har felles med bøyningene og avledningene sine.",
    "purpose_split": "Del sammensatte ord i forledd og etterledd.",
    "purpose_lemmas": "Grupper ordene etter stamme og bøyningsmønster, og finn grunnformen til hver gruppe.",
    "option_frequencies": "vis hver gruppe med antall forekomster og formene sine, den vanligste først",
    "option_rules": "vis reglene som ble brukt",
    "option_rule_use": "vis hvor mange ulike ord hver regel ble brukt på",
    "option_proposals": "vis alle rimelige forslag, det beste først",
    "option_morphemes": "vis morfemene i hvert ledd",
    "option_paradigm": "vis ordklasse og bøyningsmønster",
    "option_entries": "skriv en ordliste for --lexicon, i Stålhanes notasjon",
    "option_language": "bokmål eller svensk",
    "option_review": "gå gjennom gruppene og rett dem først",
    "option_rules_only": "bruk bare regler, ingen ordliste",
    "option_help": "vis denne hjelpen",
    "term_inflection": "bøyning",
    "term_derivation": "avledning",
    "term_vowel": "vokalveksling",
    "term_consonant": "dobbel konsonant",
    "term_contraction": "sammentrekning",
    "term_variant": "skriftvariant",
    "term_function": "funksjonsord",
    "term_particle": "partikkel",
    "term_prefix": "prefiks",
    "term_root": "rot",
    "term_suffix": "suffiks",
    "term_link": "fuge",
    "term_ending": "bøyning",
    "no_language": "Valget {option} må følges av nb eller sv.",
    "no_value": "Valget {option} tar ingen verdi.",
    "unknown_option": "Ukjent valg: {option}.",
    "clashing": _clashing,
    "help": (
        "{purpose}\n\nBruk:\n  softran {command} [VALG] ORD…\n  softran {command} [VALG] < TEKSTFIL\n\nValg:\n{options}"
    ),
    "not_utf8": "Ordene er ikke skrevet i UTF-8.",
    "no_words": "Det er ingen ord i «{text}».",
    "no_input": "«softran {command}» trenger ord, eller en tekst: softran {command} < tekst.txt",
    "the_text": "Teksten",
    "word_list": "ordlisten",
    "no_rule": "ingen regel passer",
    "irregular": "uregelmessig",
    "uninflected": "bøyes ikke",
    "review": "Trykk Enter for å godta et lemma, eller skriv «?» for å se hva du kan endre.",
    "no_terminal": "--review trenger en terminal når teksten sendes inn. Gi ordene som argumenter.",
}
