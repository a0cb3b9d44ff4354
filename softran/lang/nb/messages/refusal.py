"""Why a sentence is refused, and the sentences to offer in its place."""

from softran.lang import Catalogue
from softran.lang.nb.phrases import enumerated


def _not_found(kind: str | None, name: str, folder: str | None) -> str:
    what = f"noen {kind}" if kind else "noe"
    where = f" i {folder}" if folder else ""
    return f"Jeg finner ikke {what} som heter «{name}»{where}."


def _cannot_be(owners: str, adjective: str, others: list[str]) -> str:
    return _meaningless(owners, "være", adjective, enumerated(others, "eller"))


def _cannot_have(owners: str, noun: str | None, others: list[str]) -> str:
    return _meaningless(owners, "ha", noun or "dette", enumerated(others))


def _meaningless(owners: str, verb: str, said: str, others: str) -> str:
    text = f"Det gir ikke mening for meg: jeg har ikke lært at {owners} kan {verb} {said}."
    return f"{text}\n{owners.capitalize()} kan {verb} {others}." if others else text


def _quoted(text: str) -> str:
    return f"‹{text}›" if "«" in text else f"«{text}»"


def _not_understood(parts: list[str]) -> str:
    return f"Jeg forstår ikke {enumerated(map(_quoted, parts))} her."


def _changes(number: int | None, changes: list[tuple[str, str]]) -> str:
    which = f"{('Første', 'Andre', 'Tredje')[number - 1]} forslag" if number else "Forslaget"
    return f"{which} {enumerated(_change(*change) for change in changes)}."


def _change(typed: str, instead: str) -> str:
    if not instead:
        return f"er uten {_quoted(typed or ',')}"
    return f"har {_quoted(instead)} i stedet for {_quoted(typed)}" if typed else f"har fått med {_quoted(instead)}"


MESSAGES: Catalogue = {
    "too_many_characters": "Setningen er for lang. Grensen er {most} tegn.",
    "too_many_words": "Setningen er for lang. Grensen er {most} ord.",
    "too_many_clauses": "Setningen er for lang. Grensen er {most} ledd inni hverandre.",
    "garbled": "«{word}» har et kontrolltegn eller en skadet bokstav. Er det ment slik, må det stå i anførselstegn.",
    "markup": "«{word}» ser ikke ut som en del av setningen. Hører det til et navn, må navnet stå i anførselstegn.",
    "out_of_memory": "Spørsmålet krever mer minne enn jeg har. Prøv å avgrense det.",
    "our_fault": "Denne setningen klarte jeg ikke å behandle. Ingenting er endret.",
    "execution": "«Utfør» virker bare når du selv skriver det ved ledeteksten, aldri fra et skript eller et rør.",
    "changing": "«{verb}» ville endre maskinen, og jeg svarer bare på spørsmål om den.",
    "where_is": "Hvor er {name}?",
    "contradicts_itself": "Setningen motsier seg selv: enhver klasse har medlemmer.",
    "contradicts": "Det strider mot det jeg har lært:",
    "read_only_class": "Hvilke {things} som finnes leser jeg fra maskinen, og det kan ikke læres om.",
    "read_only": "«{word}» leser jeg fra maskinen, og det kan ikke læres om.",
    "wrong_unit": "«{value}» passer ikke som {attribute}.",
    "needs_a_time": "«{event}» trenger et tidspunkt.",
    "no_degrees": "«{attribute}» er ikke noe som kan være større eller mindre.",
    "forbidden": "«{word}» kan ikke brukes. {why}.",
    "empty": "Skriv et spørsmål eller en påstand.",
    "unfinished": "Setningen ser ikke ut til å være ferdig.",
    "strange_order": "Jeg kjenner ordene, men ikke denne måten å sette dem sammen på.",
    "not_understood": _not_understood,
    "changes": _changes,
    "stuck": "Jeg mistet tråden ved «{word}».",
    "verb": "Verbet «{verb}» forstår jeg ikke her.",
    "unknown_word": "Jeg har ikke lært noe om «{word}».",
    "declare_class": "Alle {things} er ting.",
    "declare_property": "{owners} kan være {adjective}.",
    "unheard_of": "Jeg har ikke hørt om «{name}».",
    "not_found": _not_found,
    "cannot_be": _cannot_be,
    "cannot_have": _cannot_have,
    "no_question": "Det er ikke noe tidligere spørsmål å bygge på.",
    "no_referent": "Jeg vet ikke hva «{word}» viser til. Bruk et navn.",
}
