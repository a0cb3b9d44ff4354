import pytest

from softran.lexer import Lexer


@pytest.fixture(scope="session")
def lexer() -> Lexer:
    """With the machine's words. Tests that teach words make their own."""
    return Lexer(machine=True)


@pytest.fixture(scope="session")
def blank() -> Lexer:
    return Lexer(machine=False)
