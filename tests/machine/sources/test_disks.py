"""Real mounts, made in a mount namespace that ends with the test."""

import json
import os
import shlex
import subprocess
import sys

import pytest

UNSHARE = ["unshare", "-m" if os.geteuid() == 0 else "-rm"]
# Nothing ever reads descriptor 8, so the file system never answers.
SILENT = "exec {0}<>/dev/fuse; mount -i -c -t fuse.sshfs -o fd={0},rootmode=40000,user_id=0,group_id=0 taus: {1}"


@pytest.fixture
def answers(scratch):
    def ask(mounting, *sentences):
        softran = shlex.join([sys.executable, "-m", "softran", "--json", "-C", str(scratch)])
        lines = f"set -e; mkdir a b 'c d'; {mounting}; echo mounted; exec {softran}"
        done = subprocess.run(
            [*UNSHARE, "bash", "-c", lines],
            cwd=scratch,
            input="\n".join(sentences),
            capture_output=True,
            encoding="utf-8",
            timeout=60,
        )
        if not done.stdout.startswith("mounted"):
            pytest.skip(f"cannot mount here: {done.stderr}")
        return [json.loads(line) for line in done.stdout.splitlines()[1:]]

    return ask


def test_a_file_system_is_one_disk_wherever_it_is_mounted(answers, scratch):
    listed, total, by_path = answers(
        "mount -t tmpfs -o size=3m minnedisk 'c d'; mkdir 'c d/del'; mount --bind 'c d/del' a; mount --bind . b",
        "Hvilke disker er det?",
        "Hva er samlet størrelse for diskene med enhet minnedisk?",
        f"Hvilke disker har sti {scratch}/a?",
    )
    assert [path for path in listed["values"] if path.startswith(f"{scratch}/")] == [f"{scratch}/c d"]
    assert total["values"] == [3 * 2**20]
    assert by_path["values"] == [f"{scratch}/c d"]


def test_a_full_file_system_in_memory_is_listed(answers, scratch):
    [full] = answers("mount -t tmpfs -o size=1m minnedisk a; head -c 1M /dev/zero > a/fyll", "Hvilke disker er fulle?")
    assert f"{scratch}/a" in full["values"]


def test_silent_mounts_are_warnings(answers, scratch):
    sizes, named, walked = answers(
        f"{SILENT.format(8, 'a')}; {SILENT.format(9, 'b')}",
        "Hvilke disker er større enn 1 MB?",
        f"Hvor stor er {scratch}/a/rapport.pdf?",
        "Hvilke mapper er tomme?",
    )
    assert walked["values"] == [f"{scratch}/c d"] and "2 mapper kunne ikke leses" in walked["warnings"][-1]
    assert "/" in sizes["values"]
    assert {f"{scratch}/{name} svarte ikke innen to sekunder." for name in "ab"} <= set(sizes["warnings"])
    assert (named["kind"], named["warnings"]) == ("unknown", [f"{scratch}/a svarte ikke innen to sekunder."])


def test_a_link_or_a_pipe_never_stands_for_its_disk(machine):
    assert machine.lookup("disk", "liste.txt", False) == machine.lookup("disk", ".", False) != []
    assert machine.lookup("disk", "rør", False) == machine.lookup("disk", "snarvei", False) == []
