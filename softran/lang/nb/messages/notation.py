"""Faults in a lexicon file."""

from softran.lang import Catalogue
from softran.lang.nb.phrases import enumerated


def _unknown_class(word_class: str, choices: tuple[str, ...]) -> str:
    return f"ordklassen «{word_class}» finnes ikke; bruk {enumerated(map(str.upper, choices), 'eller')}"


def _unknown_form(word_class: str, form: str, choices: tuple[str, ...]) -> str:
    return f"{word_class} har ikke formen «{form}»; bruk {enumerated(map(str.upper, choices), 'eller')}"


MESSAGES: Catalogue = {
    "fault": "{name}, linje {line}: {cause}.",
    "unexpected": "ventet {wanted}, men fant «{found}»",
    "ended": "ventet {wanted}, men filen er slutt",
    "no_stem_left": "en ending fjerner hele stammen «{head}»",
    "no_paradigm": "«{head}» mangler bøyningsmønster",
    "no_stop": "det mangler punktum etter «{head}»",
    "undefined_paradigm": "bøyningsmønsteret «{name}» er ikke definert",
    "misplaced_drop": "«<» må stå først i endingen «{ending}»",
    "unknown_class": _unknown_class,
    "unknown_form": _unknown_form,
    "no_out_info": "{word_class} må ha et attributt eller en dimensjon som ut-info",
    "bad_factor": "ENHET må ha et positivt tall som ordform, ikke «{form}»",
    "bad_number": "TALL må ha et tall som ut-info, ikke «{out}»",
    # What was wanted.
    "word_or_paradigm": "et ord eller navnet på et bøyningsmønster",
    "stop": "punktum etter «{head}»",
    "stem": "en stamme etter «>»",
    "ending": "en ending, eller «-» for ingen",
    "meaning": "«(» og ut-info, ordklasse og ordform",
    "out_info": "ut-info, eller «-» for ordet selv",
    "word_class": "en ordklasse",
    "form": "en ordform, eller «-» for ingen",
    "end_of_meaning": "«)» etter ordformen",
    "end_of_rule": "«)» etter bøyningsregelen",
}
