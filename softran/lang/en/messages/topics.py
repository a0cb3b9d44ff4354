"""What can be asked about, and what is known of one thing."""

from softran.lang import Catalogue
from softran.lang.en.formats import heading

_EXAMPLES = {
    "fil": "Which files are larger than 5 MB?",
    "mappe": "Which folder has the most files?",
    "lenke": "Which links are broken?",
    "bruker": "Who is logged in?",
    "gruppe": "Which groups am I in?",
    "terminal": "Which terminals are connected?",
    "prosess": "Which processes use the most memory?",
    "kommando": "Is git installed?",
    "disk": "How much free space is there?",
    "port": "Which ports are open?",
    "nettverkskort": "Which network cards are connected?",
    "maskin": "How long has the machine been up?",
    "pakke": "What are the five largest packages?",
    "tjeneste": "Which services are running?",
    "planlagt jobb": "Which scheduled jobs are active?",
    "loggmelding": "What is the newest log message?",
    "miljøvariabel": "What is the value of the environment variable PATH?",
    "forbindelse": "How many connections are open?",
}
_LABELS = {"ting": "has", "i": "is in", "egenskap": "is"}


def _machine_example(source: str) -> str:
    return _EXAMPLES.get(source, "")


def _label(noun: str) -> str:
    return _LABELS.get(noun) or heading(noun)


MESSAGES: Catalogue = {
    "overview": "What can I ask about?",
    "about": "What do you know about {topic}?",
    "me": "me",
    "nothing_known": "I know nothing about {topic}.",
    "nothing_yet": "I have not learnt anything yet. Tell me something first, and then you can ask about it.",
    "topic": "topic",
    "example": "for example",
    "attribute": "attribute",
    "value": "value",
    "taught": "taught",
    "machine_example": _machine_example,
    "label": _label,
}
