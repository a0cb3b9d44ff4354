"""The small files under /sys and /proc, where Linux tells one fact to a file."""

from __future__ import annotations

import glob
import os

ROOT = "/"


def text(*parts: str) -> str | None:
    """None for a file that is missing, unreadable or empty. A relative path is taken from the root."""
    try:
        with open(os.path.join(ROOT, *parts), encoding="utf-8", errors="replace") as file:
            return file.read().strip("\0 \t\n") or None
    except OSError:
        return None


def number(*parts: str) -> int | None:
    try:
        return int(text(*parts) or "")
    except ValueError:
        return None


def matching(pattern: str) -> list[str]:
    return sorted(glob.glob(os.path.join(glob.escape(ROOT), pattern)))
