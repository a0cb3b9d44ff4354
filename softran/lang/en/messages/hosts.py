"""Other machines: how they are named, set up and reached, and why one gave no answer."""

from softran.lang import Catalogue
from softran.lang.en.phrases import noun

_SET_UP = 'Run "softran setup --host {hosts}".'


def _declaration(kind: str) -> str:
    """Part of the machine's script."""
    return f"All {noun(kind, 2)} have a machine. Machines can have {noun(kind, 2)}."


MESSAGES: Catalogue = {
    "declaration": _declaration,
    "needs_extra": "To ask other machines, softran needs an extra. Run \"pip install 'softran[hosts]'\".",
    "needs_ssh": "Cannot find the program ssh. Install the OpenSSH client to ask other machines.",
    "blank": "A blank system has no machine, so --blank and --host cannot be used together.",
    "only_reads": 'Other machines are only read, so "Execute" does not work with --host. Nothing was run.',
    "no_config": "Cannot read the SSH configuration {path}.",
    "bad_name": '"{name}" is not the name of a machine. Write, for example, web1, ann@web1 or web[1-20].',
    "too_many": "There are too many machines: the limit is {most}.",
    "bad_timeout": 'SOFTRAN_HOST_TIMEOUT must be a number of seconds, but is "{text}".',
    "sending": "Sending softran to {hosts} (Python {python}) …",
    "ready": "softran is in place on {hosts}.",
    "remark": "{hosts}: {remark}",
    "time_zone": "The time zone is different on {hosts}. Days and times are those of the time zone here.",
    "whose": '{key} is on several of the machines. Say which you mean, for example "{example}".',
    "stands_for": '"{key}" does not mean the same on every machine, and cannot be stored. Give the full name or path.',
    "one_at_a_time": "I cannot work this out for several machines together. Ask one at a time, with one --host.",
    "across": "Each thing belongs to one machine, so I cannot look for it on several. "
    'Ask about one of them, or "Which machines have …?"',
    "summed": "The number is the total for {hosts}.",
    "differs": "The answer is not the same on {some} as on {others}.",
    "failed_unreachable": "Could not reach {hosts} ({detail}).",
    "failed_unknown_key": 'The host key of {hosts} is unknown or has changed. Check it with "ssh {first}".',
    "failed_denied": 'Could not log in to {hosts}. "ssh {first}" must work without asking for a password.',
    "failed_no_reader": "softran is missing on {hosts}. " + _SET_UP,
    "failed_no_python": "Python 3.11 or later is missing on {hosts}.",
    "failed_no_libraries": "Could not fetch Python packages that fit {hosts} ({detail}).",
    "failed_broken": "Something went wrong on {hosts} ({detail}).",
    "failed_version": "There is another version of softran on {hosts}. " + _SET_UP,
    "failed_no_folder": "The start folder {detail} does not exist on {hosts}.",
    "failed_silent": "No answer came from {hosts} in time.",
    "failed_slow": "Gave up waiting for {hosts}, which took much longer than the others.",
    "failed_lost": "Lost the connection to {hosts}.",
    "failed_too_large": "The answer from {hosts} is too large: the limit is 100 MB.",
    "failed_garbled": "The answer from {hosts} made no sense.",
    "failed_refused": "{hosts}: {detail}",
}
