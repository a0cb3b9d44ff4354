"""What a change did to the knowledge."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "new": "Nytt for meg: {sentence}",
    "replaced": "Gjelder ikke lenger: {sentence}",
    "known": "Det visste jeg fra før.",
    "now_forgotten": "Glemt: {sentence}",
    "now_restored": "Gjelder igjen: {sentence}",
    "more": "… og {count} til.",
    "describes_machine": "Dette hører til beskrivelsen av maskinen, og kan ikke glemmes.",
    "never_taught": "Dette har ingen lært meg. /vet viser hva jeg kan glemme.",
    "already_forgotten": "Det var alt glemt.",
    "nothing_to_undo": "Det er ikke noe å angre.",
}
