"""Taught knowledge on disk. The format is described in docs/stored-format.md."""

from softran.store.errors import StoreError
from softran.store.file import default_path
from softran.store.store import News, Statement, Store

__all__ = ["News", "Statement", "Store", "StoreError", "default_path"]
