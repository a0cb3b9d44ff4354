"""Services, jobs, the journal and logins: the real tools, on unit files, journal files and records made here."""

import os
import shutil
import subprocess
import time

import pytest

from softran.machine.sources.readers import journal

UNITS = {
    "usr/lib/systemd/system/stall.service": "[Unit]\nDescription=Passer \\\n  hestene\n[Service]\nExecStart=/bin/true\n"
    "[Install]\nWantedBy=multi-user.target\nAlias=fjos.service\n",
    "usr/lib/systemd/system/beite.service": "[Unit]\nDescription=Gammel\n"
    "[Service]\nUser=daemon\nExecStart=-/bin/slipp ut\n",
    "etc/systemd/system/beite.service.d/ny.conf": "[Unit]\n# Description=Nei\nDescription=Slipper ut\n",
    "usr/lib/systemd/system/beite.timer": "[Timer]\nOnCalendar=daily\nOnBootSec=5min\n"
    "[Install]\nWantedBy=timers.target\n",
    "usr/lib/systemd/system/boks@.service": "[Service]\nExecStart=/bin/true\n",
}
# A booted systemd cannot be had in a test, so this follows the columns that systemctl(1) documents.
LOADED = """\
stall.service  loaded    active   running Passer hestene
beite.service  loaded    failed   failed  Slipper ut
boks@1.service loaded    active   exited  Boks 1
borte.service  not-found inactive dead    borte.service
"""


@pytest.fixture
def systemctl(root, real):
    command = [*real("bin/systemctl", "systemd"), f"--root={root(UNITS)}"]
    subprocess.run([*command, "enable", "stall.service", "beite.timer"], check=True, capture_output=True)
    return command


def test_services_by_their_unit_files(systemctl, only_tools, told, why_unknown):
    only_tools()
    assert "systemctl, som ikke er installert" in why_unknown("Hvilke tjenester er det?")
    assert "systemctl, som ikke er installert" in why_unknown("Kjører tjenesten stall?")
    only_tools(systemctl=systemctl)
    assert told("Hvilke tjenester er det?") == {"stall", "beite"}
    assert told("Hvilke tjenester er slått på?") == {"stall"}
    assert told("Hva er beskrivelsen til tjenestene?") == {"Passer hestene", "Slipper ut"}
    assert told("Er tjenesten stall.service påslått?") == told("Er tjenesten fjos påslått?") == "yes"
    assert "ikke startet med systemd" in why_unknown("Hvilke tjenester kjører?")


def test_services_under_a_booted_systemd(systemctl, root, only_tools, told):
    root({"run/systemd/system/.keep": "", f"proc/{os.getpid()}/cgroup": "0::/system.slice/stall.service\n"})
    booted = f'case "$*" in list-units*service*) echo "{LOADED}";; list-units*) ;; *) "${{0%/*}}/ekte" "$@";; esac'
    only_tools(ekte=systemctl, systemctl=booted)
    assert told("Hvilke tjenester kjører?") == {"stall", "boks@1"}
    assert told("Hvilke tjenester har feilet?") == told("Hvilke tjenester har tilstand failed?") == {"beite"}
    assert (told("Kjører tjenesten fjos?"), told("Kjører tjenesten borte?")) == ("yes", "no")
    assert told("Hvilke prosesser har tjenesten stall?") == {os.getpid()}
    assert told("Hvilke planlagte jobber er feilet?") == {"beite.timer"}


def test_scheduled_jobs(systemctl, root, only_tools, machine, told):
    folder = root(
        {
            "etc/crontab": "\ufeff# m h\r\nSHELL=/bin/sh\r\n17 *\t* * * root  cd / && rydd\r\n",
            "etc/cron.d/kopi": "@reboot daemon /bin/kopi\n",
            "etc/cron.d/kopi.dpkg-old": "@reboot daemon /bin/gammel\n",
            "etc/cron.daily/vask": "",
            "etc/cron.daily/avslått": "",
            "var/spool/cron/crontabs/nobody": "*/5 8-16 * * mon-fri hent post",
        }
    )
    (folder / "etc/cron.daily/vask").chmod(0o755)
    only_tools(systemctl=systemctl)
    rows = machine.scan([("select", "planlagt jobb", "all", "true")], ("rows", ["eier", "tidsplan", "kommandolinje"]))
    assert {row[0].removeprefix(f"{folder}/"): row[1:] for row in rows} == {
        "etc/crontab:3": ["root", "17 * * * *", "cd / && rydd"],
        "etc/cron.d/kopi:1": ["daemon", "@reboot", "/bin/kopi"],
        "etc/cron.daily/vask": ["root", "@daily", f"{folder}/etc/cron.daily/vask"],
        "var/spool/cron/crontabs/nobody:1": ["nobody", "*/5 8-16 * * mon-fri", "hent post"],
        "beite.timer": ["daemon", "daily; OnBootSec=5min", "/bin/slipp ut"],
    }
    assert told("Hvor mange cronjobber har daemon?") == {2}


def test_the_journal(scratch, real, only_tools, session, told, why_unknown, monkeypatch):
    now, exported = int(time.time()), b""
    for age, priority, unit, text in [
        (3 * 86400, 3, "stall", b"Disk failure on sda"),
        (7200, 6, "stall", b"Started"),
        (60, 2, "beite", b"Gjerdet er \xff nede"),
    ]:
        fields = (
            f"__REALTIME_TIMESTAMP={(now - age) * 10**6}\n__MONOTONIC_TIMESTAMP={10**9 - age}\n_BOOT_ID={'1' * 32}\n"
        )
        fields += f"PRIORITY={priority}\n_SYSTEMD_UNIT={unit}.service\nSYSLOG_IDENTIFIER={unit}\nMESSAGE="
        exported += fields.encode() + text + b"\n\n"
    (scratch / "journal").mkdir()
    write = [
        *real("lib/systemd/systemd-journal-remote", "systemd-journal-remote"),
        "-o",
        scratch / "journal/a.journal",
    ]
    only_tools(journalctl=[*real("bin/journalctl", "systemd"), "--directory", scratch / "journal"])
    assert "ingen journal" in why_unknown("Hvor mange loggmeldinger er det?")
    subprocess.run([*write, "-"], input=exported, check=True, capture_output=True)
    assert told("Hvor mange loggmeldinger er det?") == {3}
    assert told("Hva er teksten til feilmeldingene?") == {"Disk failure on sda", "Gjerdet er \ufffd nede"}
    [recent] = told("Hvilke feilmeldinger er nyere enn 1 dag?")
    assert recent.endswith("beite: Gjerdet er \ufffd nede") and told("Hvilken loggmelding er nyest?") == {recent}
    assert told("Hvor mange loggmeldinger har nivå kritisk?") == told("Hvor mange loggmeldinger har nivå crit?") == {1}
    assert told("Hvor mange loggmeldinger har teksten «on sda»?") == {1}
    monkeypatch.setattr(journal, "MOST", 2)
    answer = session.ask("Hvor mange loggmeldinger er det?")
    assert (answer.values, answer.warnings[0]) == ([2], "Jeg har bare lest de 2 nyeste loggmeldingene.")


@pytest.mark.skipif(not (shutil.which("utmpdump") and shutil.which("last")), reason="needs util-linux's last")
def test_earlier_logins(scratch, only_tools, told):
    records = "".join(
        f"[{kind}] [00100] [ts/1] [{user}] [{line}] [{host}] [0.0.0.0] [2024-05-{day}T08:00:00,000000+00:00]\n"
        for kind, user, line, host, day in [
            (2, "reboot", "~", "6.1.0", 16),
            (7, "daemon", "pts/901", "hytta", 17),
            (7, "daemon", "tty9", " ", 18),
            (7, "bin", "pts/902", "fe80::1", 19),
        ]
    )
    wtmp = scratch / "wtmp"
    wtmp.write_bytes(subprocess.run(["utmpdump", "-r"], input=records.encode(), capture_output=True).stdout)
    only_tools(last=[shutil.which("last"), "-f", wtmp])
    assert told("Hvor mange innlogginger er eldre enn 1 år?") == {3}
    assert told("Hvor mange innlogginger har daemon?") == {2}
    assert told("Hvilken vert har innloggingene til bin?") == {"fe80::1"}
