"""The verbs' frames: read from their definitions in the lexicon once, and then kept in the cache."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from softran import lang
from softran.bridge import Raw, write_term
from softran.bridge.state import program_version
from softran.cache import cached
from softran.conversation.reasoner import Reasoner
from softran.errors import SoftranError
from softran.lexer import Lexer

__all__ = ["definitions", "verb_frames"]


def verb_frames(schema: list[Any], script: str) -> Raw:
    """The frames as a Prolog list. With a schema and the machine's script, the machine's verbs come first."""
    language = lang.current()
    files = [*sorted(language.lexicon.glob("machine/*.verbs") if schema else ()), *language.lexicon.glob("*.verbs")]
    name = f"verbs-{language.code}-{'machine' if schema else 'blank'}"
    salt = f"{program_version()} {schema} {script}"
    sources = [*dict.fromkeys([language.lexicon, lang.language(language.base).lexicon]), Path(__file__)]
    return Raw(cached(name, sources, lambda: _defined(files, schema, script), salt).decode())


def _defined(files: list[Path], schema: list[Any], script: str) -> bytes:
    language, lexer = lang.current(), Lexer(machine=bool(schema))
    reasoner = Reasoner([*lexer.tables(), *schema], None)
    reasoner.ask(("learn", [], Raw(script)))
    if language.stems_from:
        reasoner.ask(("language", language.code))
    frames = []
    for path in files:
        for line, sentence in definitions(path):
            defined = reasoner.ask(("define", [word.term() for word in lexer.words(sentence.removesuffix("."))]))
            if not defined:
                raise SoftranError(lang.say("conversation.faulty_definition", path=path, line=line, sentence=sentence))
            frames += defined
    reasoner.close()
    return write_term(frames).encode()


def definitions(path: Path) -> list[tuple[int, str]]:
    """One to a line, or over several if the later ones are indented."""
    text = path.read_text(encoding="utf-8")
    found = re.finditer(r"^[^#\s].*(?:\n .*)*", text, re.MULTILINE)
    return [(text.count("\n", 0, match.start()) + 1, " ".join(match[0].split())) for match in found]
