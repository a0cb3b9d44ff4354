"""The Norwegian that Python must know by sight. softran/lang/parts.py says what each name is for."""

YES = frozenset({"ja", "j", "ja takk", "ja, takk"})
NO = frozenset({"nei", "n", "nei takk", "nei, takk"})
CONSENT = frozenset({"ja", "j"})

CLAUSE_OPENERS = frozenset({"som", "med", "("})
LIST_JOINTS = frozenset({",", "og", "eller"})
QUOTE = "«"

RUN = "utfør"
# "Utfor" is also a noun, and so the start of a statement.
RUN_ORDER = r"(?is)\s*(?:utføre?|utfoer|utfor(?!\s+(?:er|har|og)\s))(?:\s+(.*))?"

COMMANDS = {
    "known": "/vet",
    "forget": "/glem",
    "undo": "/angre",
    "read": "/les",
    "words": "/ord",
    "tree": "/tre",
    "all": "/alle",
    "help": "/hjelp",
    "quit": "/slutt",
}
BARE_COMMANDS = {
    **dict.fromkeys(("?", "hjelp", "/?"), "help"),
    **dict.fromkeys(("slutt", "avslutt", "ha det", "/avslutt"), "quit"),
    "angre": "undo",
}

# Amble's words in parentheses.
FORBIDDEN = {
    "du": "Jeg snakker ikke om meg selv",
    "din": "Jeg snakker ikke om meg selv",
    "vi": "Jeg vet ikke hvem det omfatter",
    "vår": "Jeg vet ikke hvem det omfatter",
    "at": "Det gir for abstrakte setninger",
    "å": "Det gir for abstrakte setninger",
    "hvorfor": "Jeg kjenner ikke årsaker, men «Hvorfor?» alene begrunner forrige svar",
    "hvordan": "Jeg vet hva noe er og har, ikke hvordan noe gjøres",
}

MACHINE_EXAMPLES = ["Hvilke filer er større enn 5 MB?", "Hvem er pålogget?", "Hvor mye ledig plass er det?"]
BLANK_EXAMPLES = ["Alle katter er dyr.", "Pus er en katt.", "Alle personer har alder."]
