"""What a fault on the Prolog side looks like from Python."""

from softran.errors import SoftranError
from softran.lang import say

__all__ = ["BridgeError"]


class BridgeError(SoftranError):
    """Prolog raised an exception or failed. The message is for the user, and `detail` for the developer."""

    def __init__(self, detail: str) -> None:
        super().__init__(say("prolog.internal_fault"))
        self.detail = detail
        self.add_note(detail)  # shown in a traceback, but not by str()
