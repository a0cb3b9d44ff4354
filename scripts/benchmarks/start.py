"""A single question as a whole process, beside the import of the two libraries that it cannot do without."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from measure import best_of, report

from softran.bridge.locate import find

ROUNDS = 20


def main() -> None:
    command = str(Path(sys.executable).with_name("softran"))
    path = os.pathsep.join([os.path.dirname(find().executable), *os.get_exec_path()])  # for pyswip to find it
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"XDG_DATA_HOME": folder, "XDG_CACHE_HOME": folder, "PATH": path}
        run = partial(subprocess.run, env=environment, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        first = best_of(1, partial(run, [command, "Hvem er jeg?"]))
        run([command, "--kb", "lært.db", "Alle filer med type bak er søppel."])
        commands = [
            [sys.executable, "-c", "import pyswip, psutil"],
            [command, "Hvem er jeg?"],
            [command, "--kb", "lært.db", "Hvem er jeg?"],
        ]
        rounds = [[best_of(1, partial(run, each)) for each in commands] for _ in range(ROUNDS)]  # in turn, for fairness
    imports, question, with_knowledge = map(min, zip(*rounds, strict=True))
    print(f"importing pyswip and psutil takes {imports * 1000:.0f} ms")
    report('softran "Hvem er jeg?" / the import', question / imports, at_most=1.4)
    report("the same with stored knowledge / the import", with_knowledge / imports, at_most=1.4)
    report("the very first start, which fills the cache / the import", first / imports)
