"""The refusals that Prolog gives as one atom, by that atom."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "too_hard": "Setningen kan leses på for mange måter. Del den opp i kortere setninger.",
    "unsupported": "Jeg kjenner ordene, men kan ikke svare på denne sammenstillingen av dem.",
    "unlearnable": "Dette kan jeg ikke lagre. Fortell heller hva hver enkelt er og har.",
    "not_a_statement": "Dette er et spørsmål, og her trengs en påstand.",
    "cannot_add": "Disse verdiene kan ikke legges sammen.",
}
