"""Running a program from the prompt."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "open_quote": "Et anførselstegn er ikke lukket. Ingenting er kjørt.",
    "no_program": "Skriv hvilket program som skal kjøres, for eksempel: Utfør ls -l",
    "zero_byte": "Et program kan ikke få nulltegn i argumentene. Ingenting er kjørt.",
    "not_found": "Finner ikke noe program som heter «{program}». Ingenting er kjørt.",
    "announcement": "Dette blir kjørt i {folder}:",
    "no_shell": "Det kjøres uten skall, så tegn som *, |, > og ~ blir sendt til programmet som de står.",
    "confirm": "Skal jeg kjøre det? (ja/NEI) ",
    "declined": "Ingenting er kjørt.",
    "status": "Programmet sluttet med status {status}.",
    "signal": "Programmet ble stoppet av signal {signal}.",
    "failed": "Kan ikke kjøre {program}: {cause}.",
}
