"""Two hosts with nearly the same files, set up as a user would, and a bare one whose programs a test may choose."""

import shutil

import pytest
from sample_hosts import Unavailable, give_away, sample_hosts
from sample_machine import write_tree

from softran.hosts import set_up


@pytest.fixture(scope="package")
def network():
    try:
        with sample_hosts() as found:
            for name in ("web1", "web2"):
                write_tree(found.add(name).home, odd=False)
            (found["web2"].home / "musikk/konsert.mp4").unlink()
            (found["web2"].home / "handleliste.txt").write_text("te\n")
            (found["web2"].home / "logg/omstart.log").write_text("x" * 77)
            for name in ("web1", "web2"):
                give_away(found[name].home)
            assert set_up(["web[1-2]"], found.config) == 0
            found.add("bar")
            yield found
    except Unavailable as reason:
        pytest.skip(str(reason))


@pytest.fixture
def bare(network):
    yield network["bar"]
    for made in [*network["bar"].own.glob("bin/*"), *network["bar"].own.glob("data")]:
        shutil.rmtree(made) if made.is_dir() else made.unlink()
