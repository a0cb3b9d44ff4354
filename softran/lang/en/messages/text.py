"""Why a text cannot be read."""

from softran.lang import Catalogue

_ADVICE = "Save it as plain text in UTF-8."

MESSAGES: Catalogue = {
    "format_pdf": "a PDF document",
    "format_zip": "a Word document, an OpenDocument file or a zip archive",
    "format_word": "a Word document",
    "format_rtf": "an RTF document",
    "format_gzip": "a compressed file",
    "format_sqlite": "a database",
    "too_large": "{name} is too large: the limit is {megabytes} MB.",
    "a_line_of": "A line in {name}",
    "unreadable": "Cannot read {path}: {cause}.",
    "invalid_name": "Cannot read {path}: the name is invalid.",
    "other_format": "{name} is {description}, not plain text. " + _ADVICE,
    "mixed_encodings": "{name}:{line}: The line is damaged UTF-8, or mixes two encodings. Save the file as UTF-8.",
    "unknown_encoding": "{name}:{line}: The line is neither UTF-8 nor Windows-1252. Save the file as UTF-8.",
    "binary": "{name}:{line}: This is not a text file, because it has the control character {sign}. " + _ADVICE,
    "damaged": "{name} seems to be {encoding}, but is cut short or damaged. " + _ADVICE,
    "other_cause": 'the system says "{text}"',
    "unwritable": "Cannot write {path}: {cause}.",
    "standard_input": "The input",
}
