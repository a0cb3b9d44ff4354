"""All that can be wrong with a knowledge file, by `StoreError.cause`."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "busy": "Et annet program holder kunnskapsfilen {path} opptatt. Prøv igjen når det er ferdig.",
    "damaged": (
        "Kunnskapsfilen {path} er skadet og er ikke rørt. Hent en sikkerhetskopi, eller velg en annen fil med --kb."
    ),
    "foreign": "{path} er ikke en kunnskapsfil fra softran og er ikke rørt. Velg en annen fil med --kb.",
    "full": "Disken er full, så ingenting nytt ble lagret i {path}.",
    "io": "Får ikke lest eller skrevet {path}. Disken kan være full eller ha en feil. Ingenting nytt er lagret.",
    "newer": (
        "Kunnskapsfilen {path} er fra en nyere versjon av softran og er ikke rørt. Oppgrader softran for å bruke den."
    ),
    "no_access": "Får ikke åpnet kunnskapsfilen {path}. Sjekk at du har tilgang til den.",
    "no_folder": "Kan ikke lagre i {path}, for mappen finnes ikke.",
    "not_a_file": "{path} er ikke en vanlig fil, og kan ikke brukes som kunnskapsfil.",
    "read_only": "Kunnskapsfilen {path} eller mappen den ligger i, er skrivebeskyttet. Ingenting nytt er lagret.",
    "in_memory": "(i minnet)",
}
