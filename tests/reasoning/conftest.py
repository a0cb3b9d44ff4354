"""The random tests run a few seeds. SOFTRAN_SEEDS=1000:5000 runs those seeds instead."""

import os
from collections.abc import Callable

import pytest


@pytest.fixture
def seeds() -> Callable[[int], range]:
    chosen = os.environ.get("SOFTRAN_SEEDS")
    return lambda count: range(*map(int, chosen.split(":"))) if chosen else range(count)
