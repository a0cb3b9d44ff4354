"""Why a text cannot be read."""

from softran.lang import Catalogue

_ADVICE = "Lagre den som ren tekst i UTF-8."

MESSAGES: Catalogue = {
    "format_pdf": "et PDF-dokument",
    "format_zip": "et Word-dokument, et OpenDocument-dokument eller et zip-arkiv",
    "format_word": "et Word-dokument",
    "format_rtf": "et RTF-dokument",
    "format_gzip": "en komprimert fil",
    "format_sqlite": "en database",
    "too_large": "{name} er for stor: grensen er {megabytes} MB.",
    "a_line_of": "En linje i {name}",
    "unreadable": "Kan ikke lese {path}: {cause}.",
    "invalid_name": "Kan ikke lese {path}: navnet er ugyldig.",
    "other_format": "{name} er {description}, ikke ren tekst. " + _ADVICE,
    "mixed_encodings": "{name}:{line}: Linjen er skadet UTF-8 eller blander to tegnsett. Lagre filen som UTF-8.",
    "unknown_encoding": "{name}:{line}: Linjen er verken UTF-8 eller Windows-1252. Lagre filen som UTF-8.",
    "binary": "{name}:{line}: Dette er ikke en tekstfil, for den har kontrolltegnet {sign}. " + _ADVICE,
    "damaged": "{name} ser ut til å være {encoding}, men er avkuttet eller skadet. " + _ADVICE,
    "other_cause": "systemet melder «{text}»",
    "unwritable": "Kan ikke skrive {path}: {cause}.",
    "standard_input": "Teksten inn",
}
