"""What stops a conversation, and the headings of the words that it knows."""

from softran.lang import Catalogue


def _other_world(path: object, sentence: str, blank: bool) -> str:
    how = "with --blank" if blank else "without --blank"
    clash = f'"{sentence}" uses words that mean something else here'
    return f"The knowledge in {path} was taught {how}, and {clash}. Open the file {how}."


MESSAGES: Catalogue = {
    "closed": "The conversation has ended.",
    "no_folder": "Cannot find the folder {folder}.",
    "unusable_folder": "The start folder does not exist or cannot be opened. Choose another with -C.",
    "faulty_definition": '{path}, line {line}: cannot understand the definition "{sentence}"',
    "faulty_script": '{path}: cannot understand "{sentence}" ({problem}).',
    "damaged": "{path} is damaged: it holds something that is not knowledge.",
    "other_world": _other_world,
    "heading_classes": "Classes",
    "heading_attributes": "Attributes",
    "heading_properties": "Properties",
    "heading_names": "Names",
    "heading_function_words": "Small words",
}
