"""The errors that a user is meant to see: a Norwegian message and an exit status, never a traceback."""

__all__ = ["PrologMissing", "SoftranError"]


class SoftranError(Exception):
    """Something stopped softran. `str(error)` says what, in Norwegian."""

    status: int = 2


class PrologMissing(SoftranError):
    """No usable SWI-Prolog was found."""

    status = 3

    def __init__(self, message: str = "Finner ikke SWI-Prolog. Kjør «softran setup» for å installere det.") -> None:
        super().__init__(message)
