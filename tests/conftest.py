"""Keeps the tests, and the programs they start, away from the user's own cache and knowledge."""

import os
import signal
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import settings

from softran.bridge.locate import find
from softran.errors import PrologMissing
from softran.paths import data_folder

settings.register_profile("softran", derandomize=True, deadline=None, database=None)
settings.load_profile("softran")
os.environ["SOFTRAN_CHECK"] = "1"  # Prolog holds every tree, concept and query to its definition


def pytest_configure(config: pytest.Config) -> None:
    """Move the folders before any test module is imported, since an import may use the cache."""
    _hear_ctrl_c()
    scratch = tempfile.TemporaryDirectory(prefix="softran-tests-", ignore_cleanup_errors=True)
    config.add_cleanup(scratch.cleanup)
    os.environ["XDG_CACHE_HOME"] = str(Path(scratch.name, "cache"))
    with suppress(PrologMissing):  # a private SWI-Prolog may be in the data folder, so put it on the PATH first
        folder = os.path.dirname(find().executable)
        if folder not in os.get_exec_path():
            os.environ["PATH"] = os.pathsep.join([folder, *os.get_exec_path()])
    os.environ["XDG_DATA_HOME"] = str(Path(scratch.name, "data"))
    if not data_folder().is_relative_to(scratch.name):
        raise pytest.UsageError("the data folder does not follow XDG_DATA_HOME here; upgrade platformdirs")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    """One process runs all the tests of the sample hosts, so that their servers are unpacked and started once."""
    for item in items:
        if "network" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.xdist_group("sample-hosts"))


def _hear_ctrl_c() -> None:
    """A job that a script starts with & ignores SIGINT, and so would every program that the tests interrupt."""
    if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def _own_data_folder() -> Iterator[None]:
    """What one test teaches the default knowledge file, the next does not know. The cache is shared."""
    with pytest.MonkeyPatch.context() as patch, tempfile.TemporaryDirectory(prefix="softran-data-") as folder:
        patch.setenv("XDG_DATA_HOME", folder)
        yield
