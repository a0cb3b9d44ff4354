"""The warnings that Prolog gives as one atom, by that atom."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "true_of_the_named": "Det gjelder alle som jeg kjenner navnet på, men det kan finnes flere.",
    "only_the_named": "Jeg teller bare dem jeg kjenner navnet på.",
    "there_are_none": "Det finnes ingen slike.",
    "unnamed": "Det finnes noen som jeg ikke vet navnet på.",
    "maybe_more": "Det kan være flere enn dem jeg har hørt om.",
    "nothing_to_compare": "Jeg kjenner ikke det du sammenligner med.",
}
