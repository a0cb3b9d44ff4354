"""The warnings that Prolog gives as one atom, by that atom."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "true_of_the_named": "It holds for all that I know by name, but there may be more.",
    "only_the_named": "I only count those that I know by name.",
    "there_are_none": "There are none of those.",
    "unnamed": "There are some whose names I do not know.",
    "maybe_more": "There may be more than those that I have heard of.",
    "nothing_to_compare": "I do not know what you are comparing with.",
}
