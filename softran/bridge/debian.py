"""Unpacking Debian or Ubuntu packages into a folder, without root and without touching the system.

apt works here on package lists of its own, since the system's may be missing or stale and only root can update them.
This needs the standard library alone, because scripts/environment.sh uses it to get pip.
"""

import subprocess
import tempfile
from pathlib import Path

from softran.bridge.locate import utf8_environment
from softran.errors import PrologMissing
from softran.lang import say

__all__ = ["run", "unpack"]

# The hooks are for the system's lists, and clean up after them.
_SETTINGS = """
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
APT::Install-Recommends "false";
Acquire::Languages "none";
Acquire::Retries "3";
"""


def unpack(packages: list[str], folder: Path) -> None:
    """Unpack the packages, and whatever they need that the system lacks."""
    with tempfile.TemporaryDirectory(prefix="softran-apt-") as name:
        work = Path(name)
        apt = _private_apt(work)
        # One broken source makes the update fail, though the packages may well be in another.
        update = subprocess.run([*apt, "update"], stdin=subprocess.DEVNULL, capture_output=True)
        try:
            plan = run([*apt, "--simulate", "install", *packages])
        except PrologMissing as error:
            raise PrologMissing(f"{error}\n{update.stderr.decode(errors='replace').strip()}") from None
        needed = {line.split()[1] for line in plan.splitlines() if line.startswith("Inst ")}
        run([*apt, "download", *sorted(needed - _installed() | set(packages))], work)
        for archive in work.glob("*.deb"):
            run(["dpkg-deb", "--extract", str(archive), str(folder)])


def _private_apt(work: Path) -> list[str]:
    """An apt-get that keeps its state in the folder, and believes that nothing is installed."""
    for part in ("lists/partial", "cache/archives/partial"):
        (work / part).mkdir(parents=True)
    (work / "status").touch()
    (work / "apt.conf").write_text(_SETTINGS)
    places = {"State": "", "State::lists": "lists", "State::status": "status", "Cache": "cache", "Log": ""}
    options = [f"--option=Dir::{name}={work / place}" for name, place in places.items()]
    return ["apt-get", f"--config-file={work / 'apt.conf'}", *options]


def _installed() -> set[str]:
    ours = (run(["dpkg", "--print-architecture"]).strip(), "all")
    listing = run(["dpkg-query", "--show", "--showformat=${Package} ${Architecture} ${db:Status-Status}\n"])
    rows = (line.split(" ") for line in listing.splitlines())
    return {name for name, architecture, status in rows if architecture in ours and status == "installed"}


def run(command: list[str], folder: Path | None = None) -> str:
    """The output of a step in the installation. If it fails, its own complaint is part of the message."""
    result = subprocess.run(command, cwd=folder, env=utf8_environment(), stdin=subprocess.DEVNULL, capture_output=True)
    if result.returncode != 0:
        complaint = result.stderr.decode(errors="replace").strip()
        raise PrologMissing(say("prolog.step_failed", program=Path(command[0]).name, complaint=complaint))
    return result.stdout.decode(errors="replace")
