"""`softran root`, `split` and `lemmas`."""

from softran.lang import Catalogue


def _clashing(options: list[str]) -> str:
    return f"The options {' and '.join(options)} cannot be used together."


MESSAGES: Catalogue = {
    "purpose_root": "Find the root lemma: a key that a Norwegian word shares with its inflections and derivations.",
    "purpose_split": "Split Norwegian compounds into their first and last parts.",
    "purpose_lemmas": "Group the words by stem and paradigm, and find the head form of each group.",
    "option_frequencies": "show each group with its number of occurrences and its forms, the commonest first",
    "option_rules": "show the rules that were used",
    "option_rule_use": "show how many different words each rule was used on",
    "option_proposals": "show all reasonable proposals, the best first",
    "option_morphemes": "show the morphemes of each part",
    "option_paradigm": "show the word class and the paradigm",
    "option_entries": "write a word list for --lexicon, in Stålhane's notation",
    "option_language": "Bokmål or Swedish",
    "option_review": "go through the groups and correct them first",
    "option_rules_only": "use rules only, and no word list",
    "option_help": "show this help",
    "term_inflection": "inflection",
    "term_derivation": "derivation",
    "term_vowel": "vowel change",
    "term_consonant": "double consonant",
    "term_contraction": "contraction",
    "term_variant": "spelling variant",
    "term_function": "function word",
    "term_particle": "particle",
    "term_prefix": "prefix",
    "term_root": "root",
    "term_suffix": "suffix",
    "term_link": "link",
    "term_ending": "ending",
    "no_language": "The option {option} must be followed by nb or sv.",
    "no_value": "The option {option} takes no value.",
    "unknown_option": "Unknown option: {option}.",
    "clashing": _clashing,
    "help": (
        "{purpose}\n\nUsage:\n  softran {command} [OPTIONS] WORD…\n  softran {command} [OPTIONS] < TEXTFILE\n\n"
        "Options:\n{options}"
    ),
    "not_utf8": "The words are not written in UTF-8.",
    "no_words": 'There are no words in "{text}".',
    "no_input": '"softran {command}" needs words, or a text: softran {command} < text.txt',
    "the_text": "The text",
    "word_list": "the word list",
    "no_rule": "no rule fits",
    "irregular": "irregular",
    "uninflected": "not inflected",
    "review": 'Press Enter to accept a lemma, or type "?" to see what you can change.',
    "no_terminal": "--review needs a terminal when the text is piped in. Give the words as arguments.",
}
