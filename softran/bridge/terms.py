"""Prolog terms as Python values, and as the canonical text in which they cross.

    Python            Prolog
    "Åse"             'Åse'
    7, 0.5            7, 0.5
    ["a", 1]          [a, 1]
    ("f", 1, "a")     f(1, a)

Prolog refuses surrogates, which Python uses for file names that are not UTF-8. Each crosses as one of the last 2,048
code points of Unicode (private use). Where those occur in their own right, they are preceded by a shift character.
"""

import re
from typing import Any, TypeAlias

__all__ = ["Raw", "Term", "read_term", "write_term"]

Term: TypeAlias = str | int | float | list[Any] | tuple[Any, ...]

_SURROGATES = range(0xD800, 0xE000)
_STAND_INS = range(0x10F800, 0x110000)
_SHIFT = chr(_STAND_INS[0] - 1)

_SPECIAL_FLOATS = {"inf": "1.0Inf", "-inf": "-1.0Inf", "nan": "1.5NaN"}


class Raw(str):
    """Text that `write_term` has made before, and now passes on as it is."""

    __slots__ = ()


def write_term(term: Term) -> str:
    """The term as Prolog text. Every atom is quoted, so no text can become an operator or a variable."""
    if type(term) is str:
        if term.isprintable() and "'" not in term and "\\" not in term:
            return f"'{term}'"
        return f"'{''.join(map(_escape, term))}'"
    if type(term) is int and term.bit_length() < 2000:
        return str(term)
    if isinstance(term, tuple) and term and isinstance(term[0], str):
        return f"{write_term(term[0])}({','.join(map(write_term, term[1:]))})"
    if isinstance(term, list):
        return f"[{','.join(map(write_term, term))}]"
    if isinstance(term, bool):
        return "'true'" if term else "'false'"
    if isinstance(term, int):
        return hex(term)  # Python limits long decimals
    if isinstance(term, float):
        return _write_float(term)
    if isinstance(term, str):
        return term if isinstance(term, Raw) else write_term(str.__str__(term))
    raise TypeError(f"not a term: {term!r}")


def _escape(character: str) -> str:
    if character.isprintable():
        return "\\" + character if character in "'\\" else character
    code = ord(character)
    if code in _SURROGATES:
        return f"\\U{_STAND_INS[code - _SURROGATES[0]]:08x}"
    if character >= _SHIFT:
        return f"\\U{ord(_SHIFT):08x}\\U{code:08x}"
    # Not \x…\, in which SWI-Prolog 9.0 takes the first digits of d8000 for a surrogate.
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def _write_float(number: float) -> str:
    text = float.__repr__(number)
    return text if "." in text else _SPECIAL_FLOATS.get(text) or text.replace("e", ".0e")


# A quoted or bare word, with the bracket that makes it a functor, or any other character. Commas only part tokens.
_TOKEN = re.compile(
    r"""
      ' [^'\\]*+ (?: \\ (?: [0-9x][0-9a-fA-F]*+\\ | . ) [^'\\]*+ )*+ ' \(?
    | [^][(){},|'" ]++ \(?
    | " [^"\\]*+ (?: \\ (?: [0-9x][0-9a-fA-F]*+\\ | . ) [^"\\]*+ )*+ "
    | \{\} \(?
    | [^, ]
    """,
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = r"(?s)\\(?:x([0-9a-fA-F]+)\\|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([0-7]+)\\|(.))"
_NAMED_ESCAPES = dict(zip("abtnvfres\\'\"`", "\a\b\t\n\v\f\r\x1b \\'\"`", strict=True))


def read_term(text: str) -> Term:
    """The term that `write_term` or Prolog's write_canonical/1 wrote. A Prolog string is read as an atom is.

    Raises ValueError for other text, and for what Python has no value for, such as a variable.
    """
    items: list[Any] = []
    closer = ""
    enclosing: list[tuple[list[Any], str]] = []  # a stack instead of recursion, so depth is no limit
    words: dict[str, Term] = {}  # most words come many times
    for token in _TOKEN.findall(text):
        if token in words:
            word = words[token]
        elif token == closer:
            term = items if closer == "]" else tuple(items)
            items, closer = enclosing.pop()
            items.append(term)
            continue
        elif token == "[" or token == "{":
            enclosing.append((items, closer))
            items, closer = ([], "]") if token == "[" else (["{}"], "}")
            continue
        else:
            word = words[token] = _read_atom(token[:-1]) if token[-1] == "(" else _read_word(token)
        if token[-1] == "(":
            enclosing.append((items, closer))
            items, closer = [word], ")"
        else:
            items.append(word)
    if enclosing or len(items) != 1:
        raise ValueError(f"not one whole term: {text[:200]!r}")
    whole: Term = items[0]
    return whole


def _read_word(token: str) -> Term:
    if not "0" <= token.removeprefix("-")[:1] <= "9":
        return _read_atom(token)
    if "." in token or ("e" in token and "x" not in token):
        return float("nan" if token.endswith("NaN") else token.replace("1.0Inf", "inf"))
    if len(token) > 600 and token.removeprefix("-").isdecimal():
        from decimal import Decimal  # int() limits long decimals

        return int(Decimal(token))
    return int(token, 0)


def _read_atom(token: str) -> str:
    first = token[:1]
    if first in "'\"" and len(token) > 1:
        atom = token[1:-1]
        if "\\" in atom:
            atom = re.sub(_ESCAPE, _unescape, atom)
        return atom if atom.isprintable() else re.sub(f"(?s){_SHIFT}.|[{_SHIFT}-\U0010ffff]", _unshift, atom)
    if token != "{}" and (first in "_'\"()]}|0123456789" or "A" <= first <= "Z"):
        raise ValueError(f"not a Prolog value: {token[:200]!r}")
    return token


def _unescape(escape: re.Match[str]) -> str:
    hexadecimal, octal, name = escape[1] or escape[2] or escape[3], escape[4], escape[5]
    if name in _NAMED_ESCAPES:
        return _NAMED_ESCAPES[name]
    if name or (code := int(hexadecimal, 16) if hexadecimal else int(octal, 8)) > _STAND_INS[-1]:
        raise ValueError(f"not a Prolog escape: {escape[0][:200]!r}")
    return chr(code)


def _unshift(match: re.Match[str]) -> str:
    found = match[0]
    return found[-1] if found[0] == _SHIFT else chr(_SURROGATES[ord(found) - _STAND_INS[0]])
