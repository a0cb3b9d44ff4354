"""Finding, starting and installing SWI-Prolog."""

from softran.lang import Catalogue

_ADVICE = "Kjør «softran setup» for å få en som virker."

MESSAGES: Catalogue = {
    "missing": "Finner ikke SWI-Prolog. Kjør «softran setup» for å installere det.",
    "internal_fault": "Det oppstod en intern feil i softran.",
    "cannot_load": "Får ikke lastet SWI-Prolog ({error}). Kjør «softran setup».",
    "no_start": "SWI-Prolog i {executable} starter ikke. " + _ADVICE,
    "too_old": "SWI-Prolog i {executable} er for gammel (versjon {version}). " + _ADVICE,
    "no_threads": "SWI-Prolog i {executable} er bygd uten tråder. " + _ADVICE,
    "no_library": "SWI-Prolog i {executable} mangler biblioteket libswipl. " + _ADVICE,
    "step_failed": "{program} svarte:\n{complaint}",
    "present": "{prolog} er allerede på plass.",
    "installed": "{prolog} er installert.",
    "not_installed": (
        "Fikk ikke installert SWI-Prolog. {error}\n"
        "Sjekk nettforbindelsen og kjør «softran setup» igjen, eller hent det fra https://www.swi-prolog.org."
    ),
    "fetching": "Henter SWI-Prolog til {folder} …",
    "not_in_packages": "Pakkene inneholder ikke programmet swipl.",
    "no_package_manager": "Fant ingen kjent pakkebehandler.",
    "ask_administrator": "Be en administrator kjøre «{command}».",
    "confirm": "SWI-Prolog kan installeres med denne kommandoen:\n  {command}\nSkal jeg kjøre den? (ja/NEI) ",
    "declined": "Ingenting er kjørt. Kjør kommandoen selv, eller kjør «softran setup» igjen og svar ja.",
    "running": "Kjører «{command}» …",
    "command_failed": "«{command}» mislyktes.",
}
