"""miljøvariabel: the environment that softran was started in."""

from __future__ import annotations

import os

from softran.machine.table import FREE, TEXT, Attribute, Listed, Property
from softran.machine.traits import Traits

VARIABLES: Listed[str] = Listed(
    "miljøvariabel",
    rows=lambda question: {name: name for name in os.environ},
    key=lambda name: name,
    aliases=lambda question, name: [name[1:]] if name.startswith("$") and name[1:] in os.environ else [],
    any_case=False,
    attributes=[
        Attribute("navn", TEXT, FREE, lambda name, _: name),
        Attribute("verdi", TEXT, FREE, lambda name, _: os.environ.get(name) or None),
    ],
    properties=[Property("satt", FREE, lambda name, _: True)],
    traits=Traits(exists="satt", word_names=True),
)
