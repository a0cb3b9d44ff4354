"""Finding, starting and installing SWI-Prolog."""

from softran.lang import Catalogue

_ADVICE = 'Run "softran setup" to get one that works.'

MESSAGES: Catalogue = {
    "missing": 'Cannot find SWI-Prolog. Run "softran setup" to install it.',
    "internal_fault": "softran had an internal fault.",
    "cannot_load": 'Cannot load SWI-Prolog ({error}). Run "softran setup".',
    "no_start": "The SWI-Prolog in {executable} does not start. " + _ADVICE,
    "too_old": "The SWI-Prolog in {executable} is too old (version {version}). " + _ADVICE,
    "no_threads": "The SWI-Prolog in {executable} was built without threads. " + _ADVICE,
    "no_library": "The SWI-Prolog in {executable} lacks the library libswipl. " + _ADVICE,
    "step_failed": "{program} said:\n{complaint}",
    "present": "{prolog} is already in place.",
    "installed": "{prolog} is installed.",
    "not_installed": (
        "Could not install SWI-Prolog. {error}\n"
        'Check the network connection and run "softran setup" again, or get it from https://www.swi-prolog.org.'
    ),
    "fetching": "Fetching SWI-Prolog to {folder} …",
    "not_in_packages": "The packages do not contain the program swipl.",
    "no_package_manager": "Found no package manager that I know.",
    "ask_administrator": 'Ask an administrator to run "{command}".',
    "confirm": "SWI-Prolog can be installed with this command:\n  {command}\nShall I run it? (yes/NO) ",
    "declined": 'Nothing was run. Run the command yourself, or run "softran setup" again and answer yes.',
    "running": 'Running "{command}" …',
    "command_failed": '"{command}" failed.',
}
