"""Where softran's own files, and the user's, are kept."""

from pathlib import Path

__all__ = ["LEXICON", "PROLOG", "cache_folder", "data_folder"]

_PACKAGE = Path(__file__).parent

# A wheel carries prolog/ and lexicon/ in softran/resources/; a checkout has them beside the package.
_ROOT = _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

PROLOG: Path = _ROOT / "prolog"
LEXICON: Path = _ROOT / "lexicon"


def data_folder() -> Path:
    """The folder for what must last, such as taught knowledge. It may not exist yet."""
    import platformdirs

    return platformdirs.user_data_path("softran", appauthor=False)


def cache_folder() -> Path:
    """The folder for what can be made again. It may not exist yet."""
    import platformdirs

    return platformdirs.user_cache_path("softran", appauthor=False)
