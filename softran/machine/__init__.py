"""The real machine as tables that can be scanned: files, users, processes and their kin. See docs/machine.md."""

from softran.machine.machine import Machine
from softran.machine.system import Unsupported

__all__ = ["Machine", "Unsupported"]
