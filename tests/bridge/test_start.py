"""Starting and ending, each in a process of its own."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from softran.bridge.locate import find

ECHO = Path(__file__).with_name("echo.pl")
IMPORTS = "import os, sys; from pathlib import Path; from softran.bridge import *\n"
START = "engine = Engine(Path(sys.argv[1]), 'echo:serve')\n"
WORKS = START + "print(ascii(engine.send('letters')))"
LETTERS = ascii("æøå") + "\n"


def launch(script, *arguments, program=ECHO, **environment):
    command = [sys.executable, "-u", "-c", IMPORTS + script, program, *arguments]
    environment = os.environ | {name: str(value) for name, value in environment.items()}
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, env=environment)


def output(child, status=0):
    out, errors = child.communicate(timeout=120)
    assert (child.returncode, errors) == (status, "")
    return out


def test_first_starts_at_once_and_then_a_damaged_cache(tmp_path):
    children = [launch(WORKS, XDG_CACHE_HOME=tmp_path) for _ in range(2)]
    assert [output(child) for child in children] == [LETTERS] * 2
    entries = list(tmp_path.glob("softran/*"))
    assert sorted(entry.name.split("-")[0] for entry in entries if "folder" not in entry.name) == ["prolog", "swipl"]
    for entry in entries:
        entry.write_bytes(entry.read_bytes()[:-20])
    assert output(launch(WORKS, XDG_CACHE_HOME=tmp_path)) == LETTERS


def test_a_warm_start_runs_no_program_and_loads_no_library():
    output(launch(WORKS))
    script = f"""
sys.addaudithook(lambda event, details: event == "subprocess.Popen" and print(details))
{START}
before = engine.send("modules")
print(engine.send("total"), engine.send([1, 2]), sorted(engine.send("modules")) == sorted(before))
"""
    assert output(launch(script)) == "scan 3 True\n"


def test_no_usable_cache():
    assert output(launch(WORKS, XDG_CACHE_HOME=os.devnull)) == LETTERS


def test_a_changed_source_in_a_subfolder_is_noticed(tmp_path):
    program, part = tmp_path / "echo.pl", tmp_path / "del/part.pl"
    program.write_text(":- module(echo, []).\n:- use_module(del/part).\nserve :- value(X), engine_yield(X).\n")
    part.parent.mkdir()
    for value in "12":
        part.write_text(f":- module(part, [value/1]).\nvalue({value}).\n")
        assert output(launch(START + "print(engine.send(0))", program=program)) == value + "\n"
    part.write_text("value(.\n")
    script = f"try: {START}except BridgeError as error: print('part.pl:1' in error.detail)"
    assert output(launch(script, program=program)) == "True\n"


@pytest.mark.parametrize("locale", ["C", "xx_XX.UTF-8"])
def test_letters_without_a_utf8_locale(tmp_path, locale):
    folder = tmp_path / "Åses 'mappe'"
    folder.mkdir()
    script = START + "print(engine.send('letters') == '\\xe6\\xf8\\xe5', ascii(engine.send(('upper', '\\xe5'))))"
    assert output(launch(script, program=shutil.copy(ECHO, folder), LC_ALL=locale)) == "True '\\xc5'\n"


def test_a_prolog_whose_home_has_an_a_ring_in_its_path(tmp_path):
    swipl, home = find(), tmp_path / "Åse"
    shutil.copytree(swipl.home, home, symlinks=True, ignore=shutil.ignore_patterns("doc", "test", "xpce"))
    script = f"from softran.bridge import locate; swipl = locate.find()._replace(home={str(home)!a})\n"
    launcher = tmp_path / "swipl"
    launcher.write_text(f'#!/bin/sh\nexec "{swipl.executable}" --home="{home}" "$@"\n', encoding="utf-8")
    launcher.chmod(0o755)
    script += f"locate.find = lambda: swipl._replace(executable={str(launcher)!a})\n"
    assert output(launch(script + WORKS)) == LETTERS


def test_the_users_own_prolog_set_up_is_not_loaded(tmp_path):
    for name in ("swi-prolog/init.pl", ".swiplrc", "swi-prolog/pack/p/prolog/aggregate.pl", "swi-prolog/lib/lists.pl"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(":- halt(9).\n")
    (tmp_path / "swi-prolog/pack/p/pack.pl").write_text("name(p).\nversion('1.0.0').\n")
    folders = dict.fromkeys(["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"], tmp_path)
    assert output(launch(WORKS, **folders)) == LETTERS


def test_the_process_is_left_as_it_was_but_for_one_thread():
    script = f"""
import locale, psutil, threading
def state():
    handlers = [line for line in open("/proc/self/status") if line.startswith("Sig")][1:]
    threads = psutil.Process().num_threads() - sum(t.name == "softran-prolog" for t in threading.enumerate())
    return dict(os.environ), list(sys.argv), sys.exit, locale.setlocale(locale.LC_ALL), handlers, threads
threading.Thread(target=int).start()  # for a first thread, the C library installs handlers of its own
while psutil.Process().num_threads() > 1: pass
before = state()
{START}
for number in range(30_000): engine.send(("echo", f"a{{number}}"))
print(state() == before)
sys.exit(5)
"""
    assert output(launch(script, b"ikke utf-8: \xe5", LC_ALL="C.UTF-8"), status=5) == "True\n"


def test_ctrl_c_stops_a_long_computation_and_prolog_lives_on():
    script = f"""{START}
try:
    print()
    engine.send(("count", 10**12))
except KeyboardInterrupt:
    print(Engine(Path(sys.argv[1]), "echo:serve").send(("count", 10**6)))
"""
    child = launch(script)
    child.stdout.readline()
    time.sleep(0.1)
    child.send_signal(signal.SIGINT)
    assert output(child) == "done\n"


def test_a_program_with_its_own_handler_for_ctrl_c_gets_its_answer():
    script = f"""{START}
import signal
heard = []
signal.signal(signal.SIGINT, lambda *_: heard.append("Ctrl-C"))
print()
while engine.send(("count", 10**6)) == "done" and not heard: pass
print(*heard)
"""
    child = launch(script)
    child.stdout.readline()
    child.send_signal(signal.SIGINT)
    assert output(child) == "Ctrl-C\n"


def test_prolog_may_be_started_by_a_thread_that_ends_and_be_busy_at_exit():
    script = """
from threading import Thread
engines = []
starter = Thread(target=lambda: engines.append(Engine(Path(sys.argv[1]), "echo:serve")))
starter.start(); starter.join()
print(sum(len(engines[0].send(("echo", f"{number:05}"))) for number in range(30_000)))
Thread(target=engines[0].send, args=[("count", 10**12)], daemon=True).start()
"""
    assert output(launch(script)) == "150000\n"


def test_a_program_that_uses_pyswip_itself():
    script = f"""
from softran.bridge.boot import open_library
from softran.bridge.locate import find
open_library(find())
os.environ.update(LIBSWIPL_PATH=find().library, SWI_HOME_DIR=find().home)
from pyswip import Prolog
{WORKS}
print(list(Prolog.query("X = 1")))
"""
    assert output(launch(script, LC_ALL="C.UTF-8")) == LETTERS + "[{'X': 1}]\n"


def test_a_forked_child_can_start_engines_of_its_own():
    script = f"""{START}
import os
if os.fork() == 0:
    print(Engine(Path(sys.argv[1]), "echo:serve").send(("echo", "barn")), flush=True)
    os._exit(0)
os.wait()
print(engine.send(("echo", "forelder")))
"""
    assert output(launch(script, PYTHONWARNINGS="ignore")) == "barn\nforelder\n"
