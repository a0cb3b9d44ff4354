"""Norwegian word tools: roots, compounds and lemmas. Each is imported when it is first used."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from softran.morphology.compounds import members, split
    from softran.morphology.grouping import lemmas
    from softran.morphology.roots import root

__all__ = ["lemmas", "members", "root", "split"]

_MODULES = {"lemmas": "grouping", "members": "compounds", "root": "roots", "split": "compounds"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        function = globals()[name] = getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
        return function
