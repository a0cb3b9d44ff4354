"""`softran --host`, and the sample machine's dialogues held through one."""

import contextlib
import importlib.util
import json
import os
import subprocess
import sys
from pathlib import Path

import pexpect
import pytest
from sample_hosts import ACCOUNT, AS_ACCOUNT
from sample_machine import FILES, sample_machine

DIALOGUES = Path(__file__).parents[1] / "dialogues"
# SOFTRAN_HOST_DIALOGUES='**/*.txt' holds all of them, which takes some minutes.
CHOSEN = sorted(DIALOGUES.glob(os.environ.get("SOFTRAN_HOST_DIALOGUES", "machine.txt")))


def softran(*arguments, **options):
    command = [sys.executable, "-m", "softran", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


@contextlib.contextmanager
def as_the_account():
    """What is made and measured within is the account's, as it is when an ordinary user runs the tests."""
    groups = os.getgroups()
    try:
        if AS_ACCOUNT:
            os.setgroups([])
            os.setresgid(ACCOUNT.pw_gid, ACCOUNT.pw_gid, 0)
            os.setresuid(ACCOUNT.pw_uid, ACCOUNT.pw_uid, 0)
        yield
    finally:
        if AS_ACCOUNT:
            os.setresuid(0, 0, 0)
            os.setresgid(0, 0, 0)
            os.setgroups(groups)


@pytest.fixture(scope="module")
def local():
    """The module that holds the same dialogues on this machine."""
    specification = importlib.util.spec_from_file_location("dialogues", DIALOGUES / "test_dialogues.py")
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    return module


@pytest.mark.parametrize("path", CHOSEN, ids=lambda path: path.name)
def test_the_dialogues_hold_through_a_host(network, local, path):
    environment = {"HOME": str(network["web1"].home), "PATH": f"{network.folder}/bin:/usr/bin:/bin"}
    copy = network.folder / path.name  # where the account may read it
    copy.write_bytes(path.read_bytes())
    with contextlib.ExitStack() as stack:
        with as_the_account():
            variables = stack.enter_context(sample_machine()) | environment
            chosen = {start: local.lines_for(copy, start) for start in ("ROOT", "ODD")}
            texts = {
                variables[start]: [local.literal(line, variables[start], variables) for line in lines]
                for start, lines in chosen.items()
                if any(line.startswith("B:") for line in lines)
            }
        for folder, lines in texts.items():
            copy.write_text("\n".join(lines), encoding="utf-8")
            done = softran("test", "--host", "web1", "--ssh-config", network.config, "-C", folder, copy)
            assert done.returncode == 0, done.stdout + done.stderr


def test_a_question(network, tmp_path):
    """-C names a folder on the host, which this side need not have."""
    options = "--host=web1", "--ssh-config", network.config, "--json"
    done = softran(*options, "Hvor mange filer har jeg?", cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)["values"]) == (0, [len(FILES)])
    done = softran(*options, "-C", "~/musikk", "Hvor mange filer har jeg?", cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)["values"]) == (0, [2])


def test_the_softran_on_the_hosts_path_is_used(network, bare):
    copy = network["web1"].own / "data/softran/reader/lib"
    bare.program("softran", f'PYTHONPATH={copy} exec python3 -m softran "$@"')
    done = softran("--host", "bar", "--ssh-config", network.config, "Hvem er jeg?")
    assert (done.returncode, done.stdout) == (0, f"{ACCOUNT.pw_name}\n")


def test_setup_without_python(network, bare):
    for name in ["python3", "python", *(f"python3.{minor}" for minor in range(11, 21))]:
        bare.program(name, "exit 1")
    done = softran("setup", "--host", "bar", "--ssh-config", network.config)
    assert (done.returncode, done.stderr) == (2, "Det mangler Python 3.11 eller nyere på bar.\n")


def test_wrong_usage(network):
    for arguments, said in [
        (["--host"], "navnet på en maskin"),
        (["--ssh-config", network.config, "Hvem er jeg?"], "bare sammen med --host"),
        (["--host=-v", "--ssh-config", network.config, "Hvem er jeg?"], "ikke navnet på en maskin"),
    ]:
        done = softran(*arguments)
        assert done.returncode == 2 and said in done.stderr


def test_an_installation_without_the_extra_says_how_to_get_it(network):
    program = "import sys; sys.modules['ClusterShell'] = None; from softran.cli.main import main; sys.exit(main())"
    arguments = ["--host", "web1", "--ssh-config", network.config, "Hvem er jeg?"]
    done = subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == 2 and "pip install 'softran[hosts]'" in done.stderr


def test_the_prompt_runs_no_program(network, tmp_path):
    arguments = ["-m", "softran", "--host", "web1", "--ssh-config", str(network.config)]
    environment = os.environ | {"TERM": "dumb"}
    with pexpect.spawn(
        sys.executable, arguments, cwd=tmp_path, env=environment, encoding="utf-8", timeout=120
    ) as child:
        child.expect("Hvem er jeg")
        child.sendline("Utfør touch ny")
        child.expect("bare lest")
        child.sendline("Hvor stor er sang.mp3?")
        child.expect("7,5 MB")
    assert list(tmp_path.iterdir()) == []
