"""The machine that softran runs on, as a conversation asks it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from softran.machine.machine import Machine

if TYPE_CHECKING:
    from softran.answer import Value

__all__ = ["ThisMachine"]


class ThisMachine(Machine):
    """The first implementation of `AnyMachine`. It is always within reach, and its keys need no host."""

    homes = None
    outlook = None

    def reach(self) -> None:
        """There is nothing to connect to."""

    def completions(self, table: str, prefix: str) -> list[str]:
        from softran.machine.nearby import machine_names

        return machine_names(self, table, prefix)

    def plain(self, values: list[Value]) -> list[Value]:
        return values
