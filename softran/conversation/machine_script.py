"""The machine's description in Norwegian, lexicon/nb/machine/*.txt, learnt once and then kept in the cache."""

from __future__ import annotations

import marshal
from typing import Any

from softran.bridge import write_term
from softran.cache import cached
from softran.conversation.reasoner import Reasoner
from softran.conversation.requests import sentence_request
from softran.errors import SoftranError
from softran.lang import say, speaking
from softran.lexer import Lexer, sentences
from softran.paths import LEXICON, PROLOG

__all__ = ["machine_script"]

_LANGUAGE = "nb"  # that of the stems, whatever the conversation's is
_FOLDER = LEXICON / _LANGUAGE / "machine"


def machine_script(schema: list[Any]) -> tuple[str, list[str]]:
    """The script's triples as Prolog text, and its sentences. Their ids count down from -1."""
    sources = [*sorted(PROLOG.rglob("*.pl")), *sorted(_FOLDER.parent.glob("*.*")), *sorted(_FOLDER.iterdir())]
    triples, script = marshal.loads(cached("machine-script", sources, lambda: _learnt(schema), salt=repr(schema)))
    return triples, script


@speaking(_LANGUAGE)
def _learnt(schema: list[Any]) -> bytes:
    """The script is learnt by the same code that learns from a user."""
    lexer = Lexer(machine=True)
    reasoner = Reasoner([*lexer.tables(), *schema], None)
    texts = [path.read_text(encoding="utf-8") for path in sorted(_FOLDER.glob("*.txt"))]
    texts += _about_hosts(schema)
    script = [sentence for text in texts for _, sentence in sentences(text, wrapped=True)]
    learnt: list[Any] = []
    for number, sentence in enumerate(script, 1):
        _, result, _, _ = reasoner.ask(sentence_request("teach", lexer, lexer.words(sentence)))
        if result[0] != "learned":
            raise SoftranError(say("conversation.faulty_script", path=_FOLDER, sentence=sentence, problem=result[1]))
        triples = [("t", -number, *triple[1:]) for lesson in result[1] for triple in lesson[3]]
        reasoner.ask(("learn", [], triples))
        learnt += triples
    reasoner.close()
    return marshal.dumps((write_term(learnt), script))


def _about_hosts(schema: list[Any]) -> list[str]:
    """Among several hosts, the schema gives every table one more attribute, which no file can list."""
    from softran.hosts.keys import HOST

    return [say("hosts.declaration", kind=term[1]) for term in schema if term[0] == "attribute" and term[2] == HOST]
