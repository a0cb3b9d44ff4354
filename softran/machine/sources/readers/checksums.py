"""Checksums of open files."""

from __future__ import annotations

import hashlib
import os

_CHUNK = 1 << 18


def digest(descriptor: int, algorithm: str = "sha256") -> str:
    """Of all that is left to read. Closes the descriptor."""
    summed = hashlib.new(algorithm, usedforsecurity=False)
    try:
        while data := os.read(descriptor, _CHUNK):
            summed.update(data)
    finally:
        os.close(descriptor)
    return summed.hexdigest()
