"""What belongs together in a Norwegian text: its sentences, the words of a number, and the parts of a compound."""

from softran.lang.nb.joining import written_apart
from softran.lang.nb.splitting import sentences
from softran.lexer.numerals import joined_numbers

__all__ = ["joined_numbers", "sentences", "written_apart"]
