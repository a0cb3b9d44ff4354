"""Drawing the net."""

from softran.lang import Catalogue

MESSAGES: Catalogue = {
    "wrong_ending": "Navnet {name} må slutte på .dot, .svg eller .png.",
    "nothing_about": "Jeg vet ingenting om «{word}».",
    "no_graphviz": (
        "SVG og PNG tegnes av Graphviz, som ikke er installert. Hent det med «sudo apt install graphviz» eller "
        "«brew install graphviz», eller lagre nettet som en .dot-fil."
    ),
    "too_large": "Nettet er for stort til å tegnes. Tegn en del av det med «softran graph ORD».",
    "failed": "Graphviz klarte ikke å tegne nettet: {complaint}",
    "relation": "{relation}",
}
