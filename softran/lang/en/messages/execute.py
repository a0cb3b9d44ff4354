"""Running a program from the prompt."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "open_quote": "A quotation mark is not closed. Nothing was run.",
    "no_program": "Say which program to run, for example: Execute ls -l",
    "zero_byte": "A program cannot have a null character in its arguments. Nothing was run.",
    "not_found": 'Cannot find a program called "{program}". Nothing was run.',
    "announcement": "This will be run in {folder}:",
    "no_shell": "It runs without a shell, so signs such as *, |, > and ~ reach the program as they are.",
    "confirm": "Shall I run it? (yes/NO) ",
    "declined": "Nothing was run.",
    "status": "The program ended with status {status}.",
    "signal": "The program was stopped by signal {signal}.",
    "failed": "Cannot run {program}: {cause}.",
}
