"""Which form of a word is likeliest after the words so far, for Tab to complete."""

__all__ = ["adjective_forms", "noun_forms"]

_BEFORE_A_SINGULAR = ("a", "an", "the", "this", "each", "every", "much", "per", "by")


def noun_forms(kind: str, before: list[str]) -> tuple[str, ...]:
    is_singular = kind == "attribute" or any(word in _BEFORE_A_SINGULAR for word in before[-1:])
    return ("ubest-sing", "ubest-pl") if is_singular else ("ubest-pl", "ubest-sing")


def adjective_forms(degree: str, before: list[str]) -> tuple[str, ...]:
    return (degree or "pos",)
