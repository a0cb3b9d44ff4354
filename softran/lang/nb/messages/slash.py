"""The slash commands. Their names are in ../cues.py."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "argument_known": "[ORD]",
    "argument_forget": "SETNING",
    "argument_read": "FIL",
    "argument_words": "[START]",
    "argument_tree": "[SETNING]",
    "purpose_known": "viser det jeg har lært, om alt eller om ett ord",
    "purpose_forget": "glemmer en setning",
    "purpose_undo": "angrer den siste endringen",
    "purpose_read": "lærer et skript med påstander",
    "purpose_words": "viser ordene jeg kan",
    "purpose_tree": "viser treet til en setning, eller til den forrige",
    "purpose_all": "viser hele det forrige svaret",
    "purpose_help": "viser denne hjelpen",
    "purpose_quit": "avslutter",
    "usage": "Skriv kommandoen slik: {usage}",
    "help": (
        "{rule}\n"
        "Et spørsmål får svar. En påstand blir lært. «Hvorfor?» viser hva det siste svaret bygger på.\n"
        "Navn med mellomrom eller rare tegn kan stå i anførselstegn.\n"
        "\n{commands}\n\n"
        "I en terminal: Tab foreslår neste ord, pil opp og Ctrl-R finner det du har skrevet før, og Ctrl-C "
        "avbryter et spørsmål. «Utfør PROGRAM …» kjører et program etter at du har svart ja."
    ),
    "no_answer_yet": "Det er ikke noe svar å vise ennå.",
    "nothing_about": "Jeg vet ingenting om «{word}».",
    "nothing_yet": "Jeg har ikke lært noe ennå.",
    "no_words": "Jeg kan ingen ord som begynner med «{start}».",
    "no_sentence": "Skriv en setning først, eller skriv den etter /tre.",
    "unknown": "{said} er verken en kommando jeg kjenner eller et spørsmål.",
}
