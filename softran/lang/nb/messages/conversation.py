"""What stops a conversation, and the headings of the words that it knows."""

from softran.lang import Catalogue


def _other_world(path: object, sentence: str, blank: bool) -> str:
    how = "med --blank" if blank else "uten --blank"
    return f"Kunnskapen i {path} ble lært {how}, og «{sentence}» bruker ord som betyr noe annet her. Åpne filen {how}."


MESSAGES: Catalogue = {
    "closed": "Samtalen er avsluttet.",
    "no_folder": "Finner ikke mappen {folder}.",
    "unusable_folder": "Startmappen finnes ikke eller kan ikke åpnes. Velg en annen med -C.",
    "faulty_definition": "{path}, linje {line}: forstår ikke definisjonen «{sentence}»",
    "faulty_script": "{path}: forstår ikke «{sentence}» ({problem}).",
    "damaged": "{path} er skadet: den inneholder noe som ikke er kunnskap.",
    "other_world": _other_world,
    "heading_classes": "Klasser",
    "heading_attributes": "Attributter",
    "heading_properties": "Egenskaper",
    "heading_names": "Navn",
    "heading_function_words": "Småord",
}
