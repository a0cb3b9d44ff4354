"""A question to many hosts, beside clush. The hosts are connections to one sshd on the loopback address."""

import os
import shlex
import subprocess
import sys
import time
from pathlib import Path

from measure import best_of, report

from softran import Session
from softran.hosts import set_up

QUESTION = "Hvor mange filer er større enn 5 MB?"
COMMAND = "find . -type f -size +5000000c -printf . | wc -c"
FEW, MANY = 20, 100
ROUNDS = 5


def main() -> None:
    sys.path.append(str(Path(__file__).parents[2] / "tests/fixtures"))
    from sample_hosts import give_away, sample_hosts
    from sample_machine import write_tree

    os.environ["SOFTRAN_HOST_TIMEOUT"] = "300"  # all the hosts start at once, on this machine's processors
    with sample_hosts() as network:
        home = network.add("node", pattern="node*").home
        write_tree(home, odd=False)
        give_away(home)
        assert set_up(["node1"], network.config) == 0
        options = f"--options=-F {shlex.quote(str(network.config))}"
        clush = ["clush", "-N", "-S", "--nostdin", options, "-w", f"node[1-{FEW}]", COMMAND]
        counts = subprocess.run(clush, capture_output=True, check=True).stdout.split()
        theirs = best_of(3, lambda: subprocess.run(clush, capture_output=True, check=True))
        ours, little = _warm(network.config, FEW, int(counts[0]))
        _, much = _warm(network.config, MANY, int(counts[0]))
    report(f"a warm question to {FEW} hosts / clush", ours / theirs, at_most=1)
    report(f"this side's work for each of {MANY} hosts / for each of {FEW}", much / MANY / (little / FEW), at_most=1.5)


def _warm(config: Path, hosts: int, each: int) -> tuple[float, float]:
    """The question's time, and the processor time that this process spends on it."""
    with Session(hosts=[f"node[1-{hosts}]"], ssh_config=config) as session:

        def ask() -> None:
            answer = session.ask(QUESTION)
            assert (answer.values, answer.warnings) == ([hosts * each], []), answer

        ask()
        start = time.process_time()
        seconds = best_of(ROUNDS, ask)
        return seconds, (time.process_time() - start) / ROUNDS
