"""What the machine's sources could not tell, and their remarks on what they did tell."""

from softran.lang import Catalogue
from softran.lang.nb.formats import size
from softran.lang.nb.phrases import enumerated


def _longer_names(name: str, others: tuple[str, ...]) -> str:
    return f"Ingen prosess heter akkurat «{name}», men det finnes {enumerated(f'«{other}»' for other in others)}."


def _memory_limit(limit: int) -> str:

    return f"Dette er hele maskinens minne. Her, i en container eller kontrollgruppe, er grensen {size(limit)}."


MESSAGES: Catalogue = {
    "silent_mount": "{path} svarte ikke innen to sekunder.",
    "less_room": "Størrelse er filenes lengde. Noen av dem tar mye mindre plass på disken, fordi de har hull, er "
    "komprimert eller deler plassen med en hard lenke.",
    "dated_ahead": "Noe her er datert fram i tid, og har ingen alder ennå. Spør heller når det er endret.",
    "deleted_open": "Åpne filer som er merket «(deleted)», er slettet. De tar plass til de lukkes, men jeg kjenner "
    "bare navnet deres.",
    "niceness": "Prioritet er nice-verdien, fra -20 til 19. Prosessen med lavest tall går foran de andre.",
    "longer_names": _longer_names,
    "memory_limit": _memory_limit,
    "hard_links": "Noen av filene har flere navn (harde lenker). De tar plassen én gang, men står med den for hvert "
    "navn. Diskbruken til en mappe teller dem én gang.",
    "tool_missing": "Dette leser jeg med {tool}, som ikke er installert her.",
    "tool_silent": "Dette leser jeg med {tool}, som ikke svarte innen {seconds} sekunder.",
    "tool_failed": "Dette leser jeg med {tool}, som feilet: {complaint}",
    "no_file": "Dette leser jeg fra {path}, som ikke finnes her.",
    "no_package_manager": "Jeg finner ingen pakker fra dpkg, rpm eller pacman på denne maskinen.",
    "no_package_lists": "Maskinen har ingen pakkelister å sammenligne versjonene med, og jeg henter dem ikke.",
    "rpm_has_no_lists": "rpm vet ikke hvilke pakker som er utdatert. Spør dnf eller zypper.",
    "unpackaged": "Versjonen kjenner jeg bare for programmer som hører til en pakke. Jeg kjører ikke et program for å "
    "spørre det.",
    "only_a_package": "Ingen kommando heter «{name}», men pakken {name} er installert.",
    "no_manuals": "Maskinen har ingen manualsider, eller mandb har ikke laget registeret over dem.",
    "not_booted": "Maskinen er ikke startet med systemd, så jeg kan ikke se hvordan det går med tjenestene.",
    "no_cron_record": "cron holder ikke rede på hvordan det går med jobbene sine.",
    "no_journal": "Jeg finner ingen journal fra systemd som jeg kan lese. Loggfilene ligger som regel i /var/log.",
    "long_journal": "Jeg har bare lest de {count} nyeste loggmeldingene.",
    "others_journal": "Systemets og andre brukeres loggmeldinger kan bare leses av gruppene adm og systemd-journal.",
    "no_model": "Maskinen oppgir ikke modellnavnet.",
    "no_sensor": "Maskinen har ingen temperaturmåler for prosessoren.",
    "unseen_disk": "Jeg ser ikke hva slags lager det er bak en virtuell disk eller en nettverksdisk.",
    "duplicates_where": "Duplikater finner jeg bare ett sted om gangen. Spør «Hvilke duplikater er det i …?».",
    "no_birth_time": "Filsystemet husker ikke når noe ble opprettet.",
}
