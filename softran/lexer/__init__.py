"""Stålhane's lexical analyser: from a typed sentence to words with all their readings."""

from softran.lexer.lexer import Lexer, sentences
from softran.lexer.word import Reading, Word, stalhane

__all__ = ["Lexer", "Reading", "Word", "sentences", "stalhane"]
