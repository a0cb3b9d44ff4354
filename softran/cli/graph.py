"""`softran graph`: the semantic net as a picture, with an arrow of its own for each of Amble's five relations."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from softran.cli.options import Options, UsageError
from softran.cli.terminal import safe
from softran.errors import SoftranError
from softran.lang import say
from softran.text import cause, clean

__all__ = ["as_dot", "graph", "save"]

Triple = tuple[str, str, str]

_ARROWS = {
    "ER-EN": 'color="#2e7d32", fontcolor="#2e7d32", arrowhead=vee',
    "ER": 'color="#1a4f9c", fontcolor="#1a4f9c", arrowhead=empty, penwidth=1.6',
    "ER?": 'color="#1a4f9c", fontcolor="#1a4f9c", arrowhead=empty, style=dashed',
    "HAR": 'color="#b3541e", fontcolor="#b3541e", arrowhead=diamond, penwidth=1.6',
    "HAR?": 'color="#b3541e", fontcolor="#b3541e", arrowhead=odiamond, style=dashed',
}
_VALUE_ARROW = 'color="#666666", fontcolor="#666666", arrowhead=dot, arrowsize=0.6, style=dotted'
_CLASS = 'shape=box, style="rounded,filled", fillcolor="#e3edfb"'
_THING = 'shape=ellipse, style=filled, fillcolor="#e6f4e6"'
_WORD = "shape=plaintext"

_DOT_ENDINGS = (".dot", ".gv")
_PICTURE_ENDINGS = (".svg", ".png")
_PATIENCE = 60


def graph(options: Options) -> int:
    """Print the net as DOT, or save it in the format that the file's ending names."""
    from softran.cli.opening import open_conversation

    if options.output and options.output.suffix.lower() not in _DOT_ENDINGS + _PICTURE_ENDINGS:
        raise UsageError(say("graph.wrong_ending", name=options.output))
    word = clean(" ".join(options.arguments)) or None
    with open_conversation(options) as conversation:
        net = conversation.net(word)
    if word and not net:
        print(safe(say("graph.nothing_about", word=word)), file=sys.stderr)
        return 1
    if options.output:
        save(as_dot(net), options.output)
    else:
        print(as_dot(net), end="")
    return 0


def as_dot(net: Sequence[Triple]) -> str:
    """Classes are boxes and things are ellipses, with the widest classes at the top."""
    shapes = _shapes(net)
    ids = {name: f"n{number}" for number, name in enumerate(shapes)}
    lines = [f"{ids[name]} [label={_quoted(name)}, {shape}];" for name, shape in shapes.items()]
    for number, (subject, relation, target) in enumerate(net):
        node = ids.get(target)
        if node is None:
            # Each plain value has its own node: two things of the same age are not thereby related.
            node = f"v{number}"
            lines.append(f"{node} [label={_quoted(target)}, {_WORD}];")
        label = _quoted(" " + say("graph.relation", relation=relation))
        lines.append(f"{ids[subject]} -> {node} [label={label}, {_ARROWS.get(relation, _VALUE_ARROW)}];")
    settings = [
        'graph [rankdir=BT, bgcolor="white", pad=0.2];',
        'node [fontname="Helvetica", fontsize=12, height=0.35];',
        'edge [fontname="Helvetica", fontsize=9];',
    ]
    return "digraph softran {\n" + "".join(f"  {line}\n" for line in settings + lines) + "}\n"


def save(dot: str, path: Path) -> None:
    """The file is touched only once there is a picture to put in it."""
    ending = path.suffix.lower()
    content = dot.encode() if ending in _DOT_ENDINGS else _draw(dot, ending.removeprefix("."))
    try:
        path.write_bytes(content)
    except OSError as error:
        raise SoftranError(say("text.unwritable", path=path, cause=cause(error))) from error


def _shapes(net: Sequence[Triple]) -> dict[str, str]:
    """How each name is drawn. A later line below knows more than an earlier one."""
    shapes = {target: _WORD for _, relation, target in net if relation in ("HAR", "HAR?")}
    shapes |= {target: _CLASS for _, relation, target in net if relation == "ER"}
    shapes |= {target: _WORD for _, relation, target in net if relation == "ER?"}
    shapes |= {subject: _THING for subject, _, _ in net}
    shapes |= {subject: _CLASS for subject, relation, _ in net if relation in _ARROWS}
    shapes |= {target: _CLASS for _, relation, target in net if relation == "ER-EN"}
    return shapes | {subject: _THING for subject, relation, _ in net if relation == "ER-EN"}


def _quoted(name: str) -> str:
    """Graphviz reads both backslash escapes and HTML entities in a label."""
    return '"' + safe(name).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'


def _draw(dot: str, picture_format: str) -> bytes:
    try:
        run = subprocess.run(["dot", f"-T{picture_format}"], input=dot.encode(), capture_output=True, timeout=_PATIENCE)
    except FileNotFoundError as error:
        raise SoftranError(say("graph.no_graphviz")) from error
    except subprocess.TimeoutExpired as error:
        raise SoftranError(say("graph.too_large")) from error
    if run.returncode:
        raise SoftranError(say("graph.failed", complaint=run.stderr.decode(errors="replace").strip()))
    return run.stdout
