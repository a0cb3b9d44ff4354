"""What the kernel tells of the hardware: devices, batteries, the processor and its temperature."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from softran.lang import message
from softran.machine.sources.readers import kernel, tools
from softran.machine.system import Unsupported

_NAME_LISTS = ("usr/share/hwdata/{}.ids", "usr/share/misc/{}.ids", "usr/share/{}.ids")
_DISPLAY_CLASS = "0x03"
_PROCESSOR_SENSORS = ("coretemp", "k10temp", "zenpower", "cpu_thermal", "cpu-thermal", "x86_pkg_temp", "acpitz")


class Device(NamedTuple):
    address: str
    bus: str
    name: str
    maker: str | None
    is_display: bool = False


class Battery(NamedTuple):
    name: str
    maker: str | None
    model: str | None
    level: float | None
    state: str | None


def devices() -> list[Device]:
    _require("sys/bus")
    return [*_on_pci(), *_on_usb()]


def _on_pci() -> Iterator[Device]:
    names = _names("pci")
    for path in kernel.matching("sys/bus/pci/devices/*"):
        vendor, product = ((kernel.text(path, each) or "").removeprefix("0x") for each in ("vendor", "device"))
        maker, name = _named(names, vendor, product)
        is_display = (kernel.text(path, "class") or "").startswith(_DISPLAY_CLASS)
        yield Device(os.path.basename(path), "pci", name, maker, is_display)


def _on_usb() -> Iterator[Device]:
    names = _names("usb")
    for path in kernel.matching("sys/bus/usb/devices/*-*"):  # usb1 and its like are the sockets' own hubs
        if vendor := kernel.text(path, "idVendor") or "":
            maker, name = _named(names, vendor, kernel.text(path, "idProduct") or "")
            maker, name = kernel.text(path, "manufacturer") or maker, kernel.text(path, "product") or name
            yield Device(os.path.basename(path), "usb", name, maker)


def _names(bus: str) -> str:
    return next(filter(None, (kernel.text(path.format(bus)) for path in _NAME_LISTS)), "")


def _named(names: str, vendor: str, product: str) -> tuple[str | None, str]:
    """The list has each vendor at the margin, and its products one tab in. What it lacks goes by its numbers."""
    maker = re.search(rf"\n{re.escape(vendor)}  (.*)((?:\n[\t#].*)*)", names)
    name = maker and re.search(rf"\n\t{re.escape(product)}  (.*)", maker[2])
    return maker[1] if maker else None, name[1] if name else f"{vendor}:{product}"


def batteries() -> list[Battery]:
    _require("sys/class")
    found = []
    for path in kernel.matching("sys/class/power_supply/*"):
        is_a_gadgets = kernel.text(path, "scope") == "Device"  # such as a wireless mouse's
        if kernel.text(path, "type") == "Battery" and kernel.text(path, "present") != "0" and not is_a_gadgets:
            maker, model, state = (kernel.text(path, each) for each in ("manufacturer", "model_name", "status"))
            found.append(Battery(os.path.basename(path), maker, model, _level(path), state))
    return found


def _level(path: str) -> float | None:
    if (percent := kernel.number(path, "capacity")) is not None:
        return percent
    for measure in ("energy", "charge"):
        now, full = kernel.number(path, f"{measure}_now"), kernel.number(path, f"{measure}_full")
        if now is not None and full:
            return min(round(100 * now / full), 100)
    return None


def model() -> str:
    maker, product = (kernel.text("sys/class/dmi/id", each) or "" for each in ("sys_vendor", "product_name"))
    name = product if product.startswith(maker) else f"{maker} {product}".strip()
    if found := name or kernel.text("sys/firmware/devicetree/base/model"):
        return found
    raise Unsupported(message("sources.no_model"))


def processor_model() -> str:
    described = kernel.text("proc/cpuinfo") or ""
    if found := re.search(r"^(?:model name|cpu model|cpu)\s*: *(.+)", described, re.MULTILINE):
        return found[1].strip()
    for line in tools.lines("lscpu"):  # on ARM the kernel gives only numbers, which lscpu has names for
        field, _, name = map(str.strip, line.partition(":"))
        if field == "Model name" and name != "-":
            return name
    raise Unsupported(message("sources.no_model"))


def temperature() -> float:
    """In degrees Celsius: the hottest reading of the sensor that is nearest to the processor."""
    readings: dict[str | None, list[int | None]] = {}
    for pattern, label in (("hwmon/*/temp*_input", "name"), ("thermal/thermal_zone*/temp", "type")):
        for path in kernel.matching(f"sys/class/{pattern}"):
            readings.setdefault(kernel.text(os.path.dirname(path), label), []).append(kernel.number(path))
    for sensor in _PROCESSOR_SENSORS:
        if found := [reading for reading in readings.get(sensor, ()) if reading is not None]:
            return round(max(found) / 1000, 1)
    raise Unsupported(message("sources.no_sensor"))


def is_rotating(device: str) -> bool:
    """A virtual disk claims to rotate whatever lies beneath it, and is not believed."""
    path = os.path.realpath(os.path.join(kernel.ROOT, "sys/class/block", os.path.basename(os.path.realpath(device))))
    disk = os.path.dirname(path) if os.path.exists(os.path.join(path, "partition")) else path
    rotates = kernel.number(disk, "queue/rotational")
    is_virtual = os.path.basename(disk).startswith(("vd", "xvd", "loop"))
    if rotates is None or is_virtual:
        raise Unsupported(message("sources.unseen_disk"))
    return bool(rotates)


def is_wireless(card: str) -> bool:
    _require("sys/class/net")
    return any(
        os.path.exists(os.path.join(kernel.ROOT, "sys/class/net", card, sign)) for sign in ("wireless", "phy80211")
    )


def _require(folder: str) -> None:
    if not os.path.isdir(os.path.join(kernel.ROOT, folder)):
        raise Unsupported(message("sources.no_file", path=f"/{folder}"))
