"""Which form of a word is likeliest after the words so far, for Tab to complete."""

__all__ = ["adjective_forms", "noun_forms"]

_PLURAL = ("hvilke", "mange", "alle", "noen", "ingen", "de", "mine", "flest")
_NOUN_FORMS = ("ubest-pl", "ubest-sing", "best-sing", "best-pl")
_DEGREE_FORMS = {"pos": ("pos", "nøyt", "pl"), "komp": ("komp",), "sup": ("sup", "best-sup")}


def noun_forms(kind: str, before: list[str]) -> tuple[str, ...]:
    last = before[-1] if before else ""
    if last in ("er", "til", "av", "i"):
        return ("best-sing", *_NOUN_FORMS)
    if last in ("en", "et", "hvilken", "hvilket") or kind == "attribute":
        return ("ubest-sing", *_NOUN_FORMS)
    return _NOUN_FORMS


def adjective_forms(degree: str, before: list[str]) -> tuple[str, ...]:
    if not degree and any(word in _PLURAL for word in before):
        return ("pl", "pos")
    return _DEGREE_FORMS[degree or "pos"]
