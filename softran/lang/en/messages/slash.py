"""The slash commands. Their names are in ../cues.py."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "argument_known": "[WORD]",
    "argument_forget": "SENTENCE",
    "argument_read": "FILE",
    "argument_words": "[START]",
    "argument_tree": "[SENTENCE]",
    "purpose_known": "shows what I have learnt, about everything or about one word",
    "purpose_forget": "forgets a sentence",
    "purpose_undo": "undoes the last change",
    "purpose_read": "learns a script of statements",
    "purpose_words": "shows the words that I know",
    "purpose_tree": "shows the tree of a sentence, or of the last one",
    "purpose_all": "shows the whole of the last answer",
    "purpose_help": "shows this help",
    "purpose_quit": "ends the conversation",
    "usage": "Write the command like this: {usage}",
    "help": (
        "{rule}\n"
        'A question is answered. A statement is learnt. "Why?" shows what the last answer rests on.\n'
        "A name with spaces or odd characters can be put in quotes.\n"
        "\n{commands}\n\n"
        "In a terminal: Tab suggests the next word, the up arrow and Ctrl-R find what you have typed before, and "
        'Ctrl-C interrupts a question. "Execute PROGRAM …" runs a program once you have said yes.'
    ),
    "no_answer_yet": "There is no answer to show yet.",
    "nothing_about": 'I know nothing about "{word}".',
    "nothing_yet": "I have not learnt anything yet.",
    "no_words": 'I know no words that begin with "{start}".',
    "no_sentence": "Type a sentence first, or type it after /tree.",
    "unknown": "{said} is neither a command that I know nor a question.",
}
