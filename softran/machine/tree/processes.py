"""Starting another Python that runs a part of softran."""

from __future__ import annotations

import os
import sys


def python_running(module: str) -> list[str]:
    """The command that calls a module's `serve`, with this process's packages and its way of reading names."""
    package = os.path.abspath(os.path.join(__file__, "../../../.."))
    search_path = [*(os.path.abspath(path) for path in sys.path if path), package]
    program = f"import sys; sys.path[:] = sys.argv[1:]; from {module} import serve; serve()"
    return [sys.executable, "-I", "-S", "-X", f"utf8={sys.flags.utf8_mode}", "-c", program, *search_path]
