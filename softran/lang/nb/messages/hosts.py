"""Other machines: how they are named, set up and reached, and why one gave no answer."""

from softran.lang import Catalogue
from softran.lang.nb.phrases import noun

_SET_UP = "Kjør «softran setup --host {hosts}»."


def _declaration(kind: str) -> str:
    """Part of the machine's script."""
    return f"Alle {noun(kind, 2)} har maskin. Maskiner kan ha {noun(kind, 2)}."


MESSAGES: Catalogue = {
    "declaration": _declaration,
    "needs_extra": "For å spørre andre maskiner trenger softran et tillegg. Kjør «pip install 'softran[hosts]'».",
    "needs_ssh": "Finner ikke programmet ssh. Installer OpenSSH-klienten for å spørre andre maskiner.",
    "blank": "Et blankt system har ingen maskin, så --blank og --host kan ikke brukes sammen.",
    "only_reads": "Andre maskiner blir bare lest, så «Utfør» virker ikke med --host. Ingenting er kjørt.",
    "no_config": "Kan ikke lese SSH-oppsettet {path}.",
    "bad_name": "«{name}» er ikke navnet på en maskin. Skriv for eksempel web1, ola@web1 eller web[1-20].",
    "too_many": "Det er for mange maskiner: grensen er {most}.",
    "bad_timeout": "SOFTRAN_HOST_TIMEOUT må være et antall sekunder, men er «{text}».",
    "sending": "Sender softran til {hosts} (Python {python}) …",
    "ready": "softran er på plass på {hosts}.",
    "remark": "{hosts}: {remark}",
    "time_zone": "Det er en annen tidssone på {hosts}. Dager og klokkeslett er regnet etter tidssonen her.",
    "whose": "{key} finnes på flere av maskinene. Si hvilken du mener, for eksempel «{example}».",
    "stands_for": "«{key}» betyr ikke det samme på alle maskinene, og kan ikke lagres. Skriv hele navnet eller stien.",
    "one_at_a_time": "Dette kan jeg ikke regne ut for flere maskiner samlet. Spør én om gangen, med én --host.",
    "across": "Hver ting hører til én maskin, så jeg kan ikke se etter den på flere. "
    "Spør om én av dem, eller «Hvilke maskiner har …?»",
    "summed": "Tallet er summen for {hosts}.",
    "differs": "Svaret er ikke det samme på {some} som på {others}.",
    "failed_unreachable": "Fikk ikke kontakt med {hosts} ({detail}).",
    "failed_unknown_key": "Vertsnøkkelen til {hosts} er ukjent eller endret. Kontroller den med «ssh {first}».",
    "failed_denied": "Fikk ikke logget inn på {hosts}. «ssh {first}» må virke uten å spørre om passord.",
    "failed_no_reader": "softran mangler på {hosts}. " + _SET_UP,
    "failed_no_python": "Det mangler Python 3.11 eller nyere på {hosts}.",
    "failed_no_libraries": "Fikk ikke hentet Python-pakker som passer til {hosts} ({detail}).",
    "failed_broken": "Noe gikk galt på {hosts} ({detail}).",
    "failed_version": "Det er en annen versjon av softran på {hosts}. " + _SET_UP,
    "failed_no_folder": "Startmappen {detail} finnes ikke på {hosts}.",
    "failed_silent": "Fikk ikke svar fra {hosts} i tide.",
    "failed_slow": "Ga opp å vente på {hosts}, som brukte mye lengre tid enn de andre.",
    "failed_lost": "Mistet forbindelsen til {hosts}.",
    "failed_too_large": "Svaret fra {hosts} er for stort: grensen er 100 MB.",
    "failed_garbled": "Svaret fra {hosts} var ikke til å forstå.",
    "failed_refused": "{hosts}: {detail}",
}
