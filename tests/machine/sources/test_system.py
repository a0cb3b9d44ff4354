"""The machine's settings, network and hardware. What no test can plug in is written as the kernel shows it in /sys."""

import os
import platform
import pwd
import socket
from types import SimpleNamespace

import pytest

from softran.machine import Unsupported
from softran.machine.sources.readers import hardware


def test_the_machine_beside_the_usual_commands(told, shell, monkeypatch):
    assert told("Hvilken arkitektur har maskinen?") == set(shell("uname -m"))
    assert told("Er maskinen 64-bit?") == ("yes" if shell("getconf LONG_BIT") == ["64"] else "no")
    assert told("Hvor mye swap har maskinen?") == {int(shell("free -b | awk '/^Swap/ {print $2}'")[0])}
    if platform.machine() == "x86_64":
        assert told("Hva er prosessormodellen?") == set(shell("grep -m1 'model name' /proc/cpuinfo | cut -d: -f2"))
    monkeypatch.setenv("TZ", "Europe/Oslo")
    assert told("Hva er tidssonen?") == {"Europe/Oslo"}


def test_swap_in_use(told, monkeypatch):
    monkeypatch.setattr("psutil.swap_memory", lambda: SimpleNamespace(total=9000, used=2000, free=7000))
    assert (told("Hvor mye swap er i bruk?"), told("Hvor mye swap er ledig?")) == ({2000}, {7000})


def test_routes_name_servers_and_the_time_zone(root, told, why_unknown, monkeypatch):
    assert "/proc/net/route" in why_unknown("Hva er gatewayen?")
    folder = root(
        {
            "proc/net/route": "Iface Destination Gateway Flags RefCnt Use Metric Mask MTU Window IRTT\n"
            "lo 00000000 01020201 0003 0 0 100 00000000 0 0 0\nlo 0000000A 00000000 0001 0 0 0 00FFFFFF 0 0 0\n",
            "etc/resolv.conf": "# nameserver 192.0.2.9\nnameserver 127.0.0.53\n",
            "run/systemd/resolve/resolv.conf": "nameserver 192.0.2.1\nnameserver 2001:db8::1\n",
            "usr/share/zoneinfo/Europe/Oslo": "",
        }
    )
    (folder / "etc/localtime").symlink_to("../usr/share/zoneinfo/Europe/Oslo")
    monkeypatch.delenv("TZ", raising=False)
    assert told("Hva er gatewayen min?") == {"1.2.2.1"}
    assert told("Hva er IPv4-adressen til standard nettverkskort?") == {"127.0.0.1"}
    assert told("Hvilke navnetjenere har maskinen?") == {"192.0.2.1", "2001:db8::1"}
    assert told("Hva er tidssonen?") == {"Europe/Oslo"}


def test_hardware(root, told, why_unknown):
    assert "/sys/class" in why_unknown("Har maskinen batteri?")
    root({"sys/class/power_supply/AC/type": "Mains\n", "sys/class/net/lo/mtu": "1\n"})
    assert (told("Har maskinen batteri?"), told("Er lo trådløst?")) == ("no", "no")
    assert "ingen temperaturmåler" in why_unknown("Hvor varm er maskinen?")
    assert "modellnavnet" in why_unknown("Hvilken modell har maskinen?")
    folders = {
        "class/power_supply/BAT0": {"type": "Battery", "status": "Charging", "energy_now": 30, "energy_full": 40},
        "class/power_supply/mus": {"type": "Battery", "scope": "Device", "capacity": 5},
        "class/hwmon/hwmon0": {"name": "nvme", "temp1_input": 70000},
        "class/hwmon/hwmon1": {"name": "coretemp", "temp1_input": 45500, "temp2_input": 41000},
        "class/dmi/id": {"sys_vendor": "Norsk Data", "product_name": "ND-100"},
        "class/net/lo/wireless": {"link": 1},
        "bus/pci/devices/0000:00:02.0": {"vendor": "0x1234", "device": "0x0002", "class": "0x030000"},
        "bus/pci/devices/0000:00:03.0": {"vendor": "0x1234", "device": "0x0003", "class": "0x020000"},
        "bus/usb/devices/1-2": {"idVendor": "abcd", "idProduct": "0001", "product": "Mus", "manufacturer": "Tandberg"},
        "bus/usb/devices/1-2:1.0": {"bInterfaceClass": "03"},
    }
    root({f"sys/{folder}/{name}": f"{text}\n" for folder, files in folders.items() for name, text in files.items()})
    root({"usr/share/misc/pci.ids": "#\n1234  Norsk Data\n\t0001  Annet\n\t0002  Skjerm\n1235  Andre\n\t0003  Feil\n"})
    assert (told("Har maskinen batteri?"), told("Lader batteriet?"), told("Er lo trådløst?")) == ("yes",) * 3
    assert told("Hva er batterinivået?") == told("Hvilket nivå har batteriet?") == {75}
    assert told("Hvor varm er maskinen?") == {45.5}
    assert told("Hvilken modell har maskinen?") == {"Norsk Data ND-100"}
    assert told("Hvilket skjermkort har jeg?") == {"Skjerm (0000:00:02.0)"}
    assert told("Hvilken produsent har usb-enhetene?") == {"Tandberg"}
    assert "1234:0003 (0000:00:03.0)" in told("Hvilke enheter har maskinen?")


def test_whether_a_disk_rotates(root):
    folder = root({"sys/devices/sda/queue/rotational": "1", "sys/devices/sda/sda1/partition": "1"})
    root({"sys/class/block/nvme0n1/queue/rotational": "0", "sys/class/block/vda/queue/rotational": "1"})
    (folder / "sys/class/block/sda1").symlink_to("../../devices/sda/sda1")
    assert (hardware.is_rotating("/dev/sda1"), hardware.is_rotating("/dev/nvme0n1")) == (True, False)
    with pytest.raises(Unsupported, match="virtuell"):
        hardware.is_rotating("/dev/vda")


def test_a_connection(start, told):
    with socket.create_server(("127.0.0.1", 0)) as server, socket.create_connection(server.getsockname()) as client:
        port, own = server.getsockname()[1], client.getsockname()[1]
        pid = start("kunde", pass_fds=[client.fileno()]).pid
        assert told(f"Hvilke forbindelser har prosess {pid}?") == {f"tcp 127.0.0.1:{own} 127.0.0.1:{port}"}
        assert told(f"Hvilke prosesser har forbindelser med fjernport {port}?") == {pid, os.getpid()}
        assert told(f"Hvilken motpart har tcp-forbindelsene med nummer {own}?") == {"127.0.0.1"}
        assert (told(f"Er port {port} opptatt?"), told(f"Er port {own} opptatt?")) == ("yes", "no")


def test_the_environment(told, monkeypatch):
    monkeypatch.setenv("STALL", "tre hester")
    assert told("Hva er verdien av STALL?") == told("Hva er verdien av $STALL?") == {"tre hester"}
    assert (told("Finnes miljøvariabelen STALL?"), told("Er GLUBB satt?")) == ("yes", "no")


@pytest.mark.parametrize("user", ["root", "nobody"])
def test_users(user, told, shell):
    assert told(f"Hva er primærgruppen til brukeren {user}?") == set(shell(f"id -gn {user}"))
    assert (user in told("Hvem er administrator?")) == (pwd.getpwnam(user).pw_uid == 0)


def test_one_question_is_about_one_socket(start, told):
    with socket.create_server(("127.0.0.1", 0)) as tcp, socket.socket(type=socket.SOCK_DGRAM) as udp:
        port = tcp.getsockname()[1]
        udp.bind(("127.0.0.2", port))
        pids = [start("lytter", pass_fds=[each.fileno()]).pid for each in (tcp, udp)]
    assert told(f"Hvilke porter med nummer {port} har protokoll tcp og adresse 127.0.0.2?") == "none"
    assert told(f"Hvilke porter med nummer {port} har protokoll udp og adresse 127.0.0.2?") == {port}
    assert told(f"Hvilke porter med nummer {port} har både protokoll tcp og protokoll udp?") == {port}
    assert told(f"Hvilken adresse har udp-portene med nummer {port}?") == {"127.0.0.2"}
    assert told(f"Hvilke prosesser har en tcp-port med nummer {port}?") == {pids[0]}
    assert told(f"Hvilke prosesser har port {port}?") == set(pids)
