"""All that can be wrong with a knowledge file, in the user's words."""

import errno
from pathlib import Path

from softran.errors import SoftranError

__all__ = ["StoreError", "from_system"]

_MESSAGES = {
    "busy": "Et annet program holder kunnskapsfilen {} opptatt. Prøv igjen når det er ferdig.",
    "damaged": "Kunnskapsfilen {} er skadet og er ikke rørt. Hent en sikkerhetskopi, eller velg en annen fil med --kb.",
    "foreign": "{} er ikke en kunnskapsfil fra softran og er ikke rørt. Velg en annen fil med --kb.",
    "full": "Disken er full, så ingenting nytt ble lagret i {}.",
    "io": "Får ikke lest eller skrevet {}. Disken kan være full eller ha en feil. Ingenting nytt er lagret.",
    "newer": "Kunnskapsfilen {} er fra en nyere versjon av softran og er ikke rørt. Oppgrader softran for å bruke den.",
    "no_access": "Får ikke åpnet kunnskapsfilen {}. Sjekk at du har tilgang til den.",
    "no_folder": "Kan ikke lagre i {}, for mappen finnes ikke.",
    "not_a_file": "{} er ikke en vanlig fil, og kan ikke brukes som kunnskapsfil.",
    "read_only": "Kunnskapsfilen {} eller mappen den ligger i, er skrivebeskyttet. Ingenting nytt er lagret.",
}

_SYSTEM_CAUSES = {
    errno.EACCES: "read_only",
    errno.EPERM: "read_only",
    errno.EROFS: "read_only",
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.ENOENT: "no_folder",
    errno.ENOTDIR: "no_folder",
    errno.EEXIST: "busy",
}


class StoreError(SoftranError):
    """The knowledge file cannot be read or changed. `cause` says why in one word, such as "full" or "read_only"."""

    def __init__(self, cause: str, path: Path | None) -> None:
        super().__init__(_MESSAGES[cause].format(path or "(i minnet)"))
        self.cause = cause


def from_system(error: OSError, path: Path) -> StoreError:
    """Why the file could not be created."""
    return StoreError(_SYSTEM_CAUSES.get(error.errno or 0, "io"), path)
