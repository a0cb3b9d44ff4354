"""The way into SWI-Prolog. Terms cross as text, and are only ever read as data."""

from softran.bridge.engine import Engine, warm_up
from softran.bridge.errors import BridgeError
from softran.bridge.terms import Raw, Term, read_term, write_term

__all__ = ["BridgeError", "Engine", "Raw", "Term", "read_term", "warm_up", "write_term"]
