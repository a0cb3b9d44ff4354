"""The command line: its help, and what can be wrong with it."""

from softran.lang import Catalogue

_HELP = """\
Ask the machine about itself in plain English or Norwegian, and teach it new things.

Usage:
  softran                           start a conversation, or answer what is piped in
  softran "Which files do I have?"  answer and exit (also: softran ask …)
  softran teach FILE…               learn a script of statements: all of it or none
  softran teach members.csv         learn a table (csv, tsv, xlsx, ods): one thing for each row
  softran export                    print what has been taught, as a script
  softran test [--update] FILE…     run dialogues of B: and S: lines
  softran graph [WORD] [-o FILE]    draw the semantic net as DOT, SVG or PNG
  softran lex "…"                   show how each word can be read
  softran parse "…"                 show the semantic tree
  softran root|split|lemmas WORD…   find a Norwegian word's root, parts or lemma (see its --help)
  softran setup                     get SWI-Prolog if it is missing
  softran setup --host NAME         put a copy of softran on another machine

Options:
  --blank            the language only: no machine, and nothing is stored without --kb
  --kb FILE          the file where what you teach is stored
  -C FOLDER          the start folder (otherwise the one you are in)
  --lexicon FILE     more words, in Stålhane's notation; may be repeated
  --language nb|en   read and answer only Norwegian or English (otherwise the sentence says)
  --class WORD       what the rows of a table are (otherwise the file's name says)
  --host NAME        ask another machine over SSH; may be repeated, and web[1-20] is twenty
  --ssh-config FILE  the configuration for ssh (otherwise your usual one)
  --json             one JSON object on one line for each sentence
  --csv              the answer as a table, for a spreadsheet
  --version          show the version
  -h, --help         show this help

Exit status: 0 all was answered, 1 a sentence was refused or a test failed,
2 wrong usage or an unreadable file, 3 SWI-Prolog is missing."""

MESSAGES: Catalogue = {
    "help": _HELP,
    "a_sentence": "a sentence",
    "a_noun": "a noun",
    "a_file": "a file",
    "a_host": "the name of a machine",
    "needs_host": "The option --ssh-config only works together with --host.",
    "a_folder": "a folder",
    "see_help": '{fault} See "{program} --help".',
    "no_value": "{option} must be followed by {wanted}.",
    "misspelt_option": "Unknown option: {option}. Did you mean {meant}?",
    "unknown_option": "Unknown option: {option}. If it belongs to a sentence, put the sentence in quotes.",
    "only_for": 'The option {option} only belongs to "softran {command}".',
    "csv": "The option --csv only belongs to questions, and cannot be used together with --json.",
    "needs": '"softran {command}" needs {wanted}.',
    "takes_nothing": '"softran {command}" takes no arguments, but got "{argument}".',
    "not_a_folder": "The start folder {folder} is not a folder.",
    "no_folder": "The start folder {folder} does not exist.",
    "folder_is_gone": "The folder that you are in no longer exists. Choose another with -C.",
    "streams": "the input or the output",
    "unusable": "Cannot use {name}: {cause}.",
    "a_language": "nb or en",
}
