"""Every message that the code names is worded by every language, with the same values, and none is left over."""

import ast
import inspect
import pickle
from importlib import import_module
from pathlib import Path
from string import Formatter

import pytest

import softran
from softran.lang import message, say
from softran.machine.sources import TABLES

PACKAGE = Path(softran.__file__).parent
LANGUAGES = sorted(path.parent.name for path in PACKAGE.glob("lang/*/messages"))
CODE = [path for path in PACKAGE.rglob("*.py") if "lang" not in path.relative_to(PACKAGE).parts]


def catalogues(code):
    areas = [path.stem for path in PACKAGE.glob(f"lang/{code}/messages/[!_]*.py")]
    modules = {area: import_module(f"softran.lang.{code}.messages.{area}") for area in areas}
    return {f"{area}.{name}": wording for area in areas for name, wording in modules[area].MESSAGES.items()}


def values_of(wording):
    if callable(wording):
        return set(inspect.signature(wording).parameters)
    return {name for _, name, _, _ in Formatter().parse(wording) if name}


def uses():
    """(place, key, values). A key such as f"verdict.{kind}" ends in *, and stands for all that begin so."""
    for path in CODE:
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            match call:
                case ast.Call(ast.Name("say" | "message") | ast.Attribute(ast.Name("lang"), "say" | "message"), [key]):
                    place, values = f"{path.name}:{call.lineno}", {keyword.arg for keyword in call.keywords}
                    match key:
                        case ast.Constant(str(whole)):
                            yield place, whole, values
                        case ast.JoinedStr([ast.Constant(start), *_]):
                            yield place, start + "*", values


def meant(key, known):
    return [other for other in known if other == key or (key.endswith("*") and other.startswith(key[:-1]))]


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_catalogues_fit_the_code(code):
    known, used, faults = catalogues(code), set(), []
    for place, key, values in uses():
        found = meant(key, known)
        used.update(found)
        faults += [f"{place}: no {key}"] * (not found)
        for other in found:
            wanted = values_of(known[other])
            if None not in values and (wanted != values if callable(known[other]) else wanted - values):
                faults.append(f"{place}: {other} takes {sorted(wanted)}")
    assert faults + [f"{key} is never used" for key in known if key not in used] == []


def test_a_message_is_plain_data_until_it_is_worded():
    sent = message("machine.virtual_folders", folders=("/proc", "/sys", "/dev"))
    assert {sent, pickle.loads(pickle.dumps(sent))} == {sent}
    assert f"{sent}" == "Søket hopper over /proc, /sys og /dev, som ikke har lagrede filer."


def test_braces_in_a_value_stay_text():
    assert say("machine.unread", kind="fil", count=1, example="{count}") == "1 fil kunne ikke leses: {count}."


@pytest.mark.parametrize("plural", ["filer", "mapper", "stier", "brukere", "prosesser", "disker", "nettverkskort"])
def test_the_plural_of_a_class_comes_from_the_lexicon(plural):
    said = [say("machine.not_text", kind=kind, count=2) for kind in (*TABLES, "sti")]
    assert f"2 {plural} er ikke tekst og er holdt utenfor." in said
