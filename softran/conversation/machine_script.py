"""The machine's description in Norwegian, lexicon/nb/machine/*.txt, learnt once and then kept in the cache."""

from __future__ import annotations

import marshal
from pathlib import Path
from typing import Any, NamedTuple

from softran.bridge import write_term
from softran.bridge.state import program_version
from softran.cache import cached
from softran.conversation.own_words import words_in
from softran.conversation.reasoner import Reasoner
from softran.conversation.requests import sentence_request
from softran.errors import SoftranError
from softran.lang import say, speaking
from softran.lexer import Lexer, sentences
from softran.paths import LEXICON

__all__ = ["MachineScript", "machine_script"]

_LANGUAGE = "nb"  # that of the stems, whatever the conversation's is
_FOLDER = LEXICON / _LANGUAGE / "machine"
_FIRST_RELEASE = _FOLDER / "base.txt"  # a word that is added there does not give way to a user's


class MachineScript(NamedTuple):
    triples: str = "[]"  # as Prolog text, with ids that count down from -1
    sentences: tuple[str, ...] = ()
    later_words: tuple[tuple[str, str], ...] = ()  # that the first release's machine lacked: a spelling, and its stem


def machine_script(schema: list[Any]) -> MachineScript:
    sources, salt = [_FOLDER.parent, Path(__file__)], f"{program_version()} {schema}"
    return MachineScript(*marshal.loads(cached("machine-script", sources, lambda: _learnt(schema), salt)))


@speaking(_LANGUAGE)
def _learnt(schema: list[Any]) -> bytes:
    """The script is learnt by the same code that learns from a user."""
    lexer = Lexer(machine=True)
    reasoner = Reasoner([*lexer.tables(), *schema], None)
    texts = [(path, path.read_text(encoding="utf-8")) for path in sorted(_FOLDER.glob("*.txt"))]
    texts += [(_FOLDER, text) for text in _about_hosts(schema)]
    script = [(path, sentence) for path, text in texts for _, sentence in sentences(text, wrapped=True)]
    first_words: set[str] = set()
    learnt: list[Any] = []
    for number, (path, sentence) in enumerate(script, 1):
        _, result, _, _ = reasoner.ask(sentence_request("teach", lexer, lexer.words(sentence)))
        if result[0] != "learned":
            raise SoftranError(say("conversation.faulty_script", path=path, sentence=sentence, problem=result[1]))
        triples = [("t", -number, *triple[1:]) for lesson in result[1] for triple in lesson[3]]
        reasoner.ask(("learn", [], triples))
        learnt += triples
        first_words.update(words_in(write_term(triples)) if path == _FIRST_RELEASE else ())
    reasoner.close()
    later_words = _spellings(words_in(write_term(learnt)) - first_words)
    return marshal.dumps((write_term(learnt), tuple(sentence for _, sentence in script), later_words))


def _spellings(stems: set[str]) -> tuple[tuple[str, str], ...]:
    from softran.lexer import notation

    entries = notation.read(
        [_FOLDER.parent / "paradigms.lex", _FOLDER.parent / "marks.lex", *sorted(_FOLDER.glob("*.lex"))]
    )
    synonyms = {(entry.spelling, entry.stem) for entry in entries if entry.stem in stems}
    return tuple(sorted(synonyms | {(stem, stem) for stem in stems}))


def _about_hosts(schema: list[Any]) -> list[str]:
    """Among several hosts, the schema gives every table one more attribute, which no file can list."""
    from softran.hosts.keys import HOST

    return [say("hosts.declaration", kind=term[1]) for term in schema if term[0] == "attribute" and term[2] == HOST]
