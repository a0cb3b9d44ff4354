"""Drawing the net."""

from softran.lang import Catalogue

_RELATIONS = {"ER-EN": "IS-A", "ER": "IS", "ER?": "IS?", "HAR": "HAS", "HAR?": "HAS?"}


def _relation(relation: str) -> str:
    return _RELATIONS.get(relation, relation)


MESSAGES: Catalogue = {
    "wrong_ending": "The name {name} must end in .dot, .svg or .png.",
    "nothing_about": 'I know nothing about "{word}".',
    "no_graphviz": (
        'SVG and PNG are drawn by Graphviz, which is not installed. Get it with "sudo apt install graphviz" or '
        '"brew install graphviz", or save the net as a .dot file.'
    ),
    "too_large": 'The net is too large to draw. Draw a part of it with "softran graph WORD".',
    "failed": "Graphviz could not draw the net: {complaint}",
    "relation": _relation,
}
