"""The English that Python must know by sight. softran/lang/parts.py says what each name is for."""

YES = frozenset({"yes", "y", "yes please", "yes, please"})
NO = frozenset({"no", "n", "no thanks", "no, thanks"})
CONSENT = frozenset({"yes", "y"})

CLAUSE_OPENERS = frozenset({"that", "which", "who", "whose", "with", "("})
LIST_JOINTS = frozenset({",", "and", "or"})
QUOTE = '"'

RUN = "utfør"
RUN_ORDER = r"(?is)\s*execute(?:\s+(.*))?"

COMMANDS = {
    "known": "/known",
    "forget": "/forget",
    "undo": "/undo",
    "read": "/read",
    "words": "/words",
    "tree": "/tree",
    "all": "/all",
    "help": "/help",
    "quit": "/quit",
}
BARE_COMMANDS = {
    **dict.fromkeys(("?", "help", "/?"), "help"),
    **dict.fromkeys(("quit", "exit", "bye", "goodbye", "/exit"), "quit"),
    "undo": "undo",
}

# Amble's words in parentheses. "That", "to" and "how" have too many other uses to be blamed.
FORBIDDEN = {
    "du": "I do not talk about myself",
    "din": "I do not talk about myself",
    "vi": "I do not know who that includes",
    "vår": "I do not know who that includes",
    "hvorfor": 'I know no causes, but "Why?" by itself gives the reasons for the last answer',
}

MACHINE_EXAMPLES = ["Which files are larger than 5 MB?", "Who is logged in?", "How much free space is there?"]
BLANK_EXAMPLES = ["All cats are animals.", "Tom is a cat.", "All people have an age."]
