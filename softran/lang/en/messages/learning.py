"""What a change did to the knowledge."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "new": "New to me: {sentence}",
    "replaced": "No longer holds: {sentence}",
    "known": "I knew that already.",
    "now_forgotten": "Forgotten: {sentence}",
    "now_restored": "Holds again: {sentence}",
    "more": "… and {count} more.",
    "describes_machine": "This is part of the description of the machine, and cannot be forgotten.",
    "never_taught": "Nobody has taught me this. /known shows what I can forget.",
    "already_forgotten": "That was already forgotten.",
    "nothing_to_undo": "There is nothing to undo.",
}
