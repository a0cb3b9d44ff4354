"""An answer with values: the values themselves, each once, and the rows that a person reads.

A list of files can have hundreds of thousands of rows, so the work is done a column at a time.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from operator import attrgetter, itemgetter
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from softran import lang
from softran.answer import Field, Table, Value
from softran.garbage import uncollected
from softran.morphology.alphabet import ordered, sort_key
from softran.wording import values
from softran.wording.cells import Cell, Cells
from softran.wording.views import Ranking, Shortened

if TYPE_CHECKING:
    from softran.machine.line_keys import Line
    from softran.machine.protocol import AnyMachine

__all__ = ["Lister", "Listing"]

_TEXT = attrgetter("text")
_KEY = itemgetter(0)
_NO_CELL = Cell("", "")
_LINES, _LINE_COLUMNS = "fillinje", ("fil", "nummer", "tekst")

T = TypeVar("T")


class Listing(NamedTuple):
    values: list[Value]
    unit: str | None
    text: str
    table: Table | None
    columns: list[str]
    rows: list[list[Field]]


class _Column(NamedTuple):
    """One column for people and for programs. `unit` is that of taught numbers, which their fields do not tell."""

    texts: list[str]
    fields: Sequence[Field]
    unit: str | None = None


class Lister:
    """Lays out the rows of Prolog's results and of the machine's scans alike."""

    def __init__(self, cells: Cells, machine: AnyMachine | None) -> None:
        self._cells = cells
        self._machine = machine

    @uncollected()
    def listing(self, result: Any, kept: Any) -> Listing:
        """`result` is things(Order, Headings, Rows) or values(Headings, Rows); `kept` has the machine's own rows."""
        headings, terms = result[-2:]
        if result[0] == "values":
            if not kept or terms:
                return self._computed(headings, terms)
            if (kept.source, kept.columns) == (_LINES, ["tekst"]):
                return self._lines([row[0] for row in kept.rows], "sorted")
            return self._column(kept.source, kept.columns, kept.rows)
        order, total = result[1], len(terms) + (len(kept.rows) if kept else 0)
        whole = self._in_order(order, headings, terms, kept)
        left_out = total - len(_arranged(order, list(range(total)), list)) if order[0] == "first" else 0
        return _shortened(whole, left_out) if left_out else whole

    def ranking(self, table: Table, headings: list[Any], terms: list[list[Any]], below: list[list[Any]]) -> Table:
        """The winners' table with those who come next. They are laid out together, to get the same columns."""
        if isinstance(table, Shortened):
            return table
        whole = self._things(headings, terms + below, "ranked").table if below else table
        if whole is None or whole.headings != table.headings or len(whole.rows) != len(terms + below):
            return Ranking(table, [], [])
        return Ranking(table, whole.rows[len(terms) :], _shares(headings, [row[-1] for row in terms + below]))

    def _in_order(self, order: Any, headings: list[Any], terms: list[list[Any]], kept: Any) -> Listing:
        if kept and not terms:
            if kept.source == _LINES:
                return self._lines([row[0] for row in kept.rows], order)
            return self._scanned(kept.source, kept.columns, _arranged(order, kept.rows, _by_key))
        if kept:  # taught things beside the machine's
            terms = [*terms, *([("the", kept.source, row[0])] for row in kept.rows)]
        if _source_of(terms) == _LINES:
            return self._lines([row[0][2] for row in terms], order)
        return self._things(headings, terms, order)

    def _lines(self, keys: list[str], order: Any) -> Listing:
        """As grep shows them: with the file and the number only if they are from several files."""
        from softran.machine.line_keys import line_of

        lines = _arranged(_unranked(order), list(filter(None, map(line_of, keys))), _in_file_order)
        shown = [line.text.expandtabs() for line in lines]
        if len({line.path for line in lines}) > 1:
            files = self._cells.keys(_LINES, [line.path for line in lines])
            shown = [f"{file}:{line.number}:{text}" for file, line, text in zip(files, lines, shown, strict=True)]
        found: list[Value] = list(dict.fromkeys(line.text for line in lines))
        headings = list(map(lang.current().formats.heading, _LINE_COLUMNS))
        table = Table([], [[line] for line in shown])  # so that a line break in a file's name makes no new line
        return Listing(found, None, "\n".join(shown), table, headings, [[*line] for line in lines])

    def _scanned(self, source: str, columns: list[str], rows: list[list[Any]]) -> Listing:
        keys = list(map(_KEY, rows))
        shown = {source: self._keys(source, keys)}
        if source == "prosess" and "navn" not in columns:
            shown["navn"] = self._process_names(keys)
        for place, column in enumerate(columns, 1):
            raw = [row[place] for row in rows]
            shown[column] = _Column(self._cells.texts(source, column, raw), self._cells.fields(source, column, raw))
        return _laid_out(list(dict.fromkeys(keys)), None, shown)

    def _column(self, source: str, columns: list[str], rows: list[list[Any]]) -> Listing:
        """The values in one column, each beside its owner if there are several owners."""
        rows = _by_key(rows)
        has_several_owners = len(rows) > 1
        if any(isinstance(raw, list) for _, raw in rows):
            rows = [[owner, each] for owner, raw in rows for each in (raw if isinstance(raw, list) else [raw])]
        owners = [owner for owner, _ in rows]
        cells = self._cells.of_column(source, columns[0], [raw for _, raw in rows])
        shown = {source: self._keys(source, owners)} if has_several_owners else {}
        if shown and source == "prosess" and columns != ["navn"]:
            shown["navn"] = self._process_names(owners)
        shown[columns[0]] = _Column(_texts(cells), [cell.value for cell in cells])
        return _laid_out(*_values(_in_order(list(set(cells)))), shown)

    def _computed(self, headings: list[Any], terms: list[list[Any]]) -> Listing:
        """A count or a sum; or values, each beside its owner or the key of its group."""
        key, headings = _key_apart(headings)
        is_total = [len(row) for row in terms] == [1]
        is_measured = (is_total or _are_sizes_of_groups(terms)) and self._machine is not None
        rows = sorted(([self._cells.of_term(term, is_measured) for term in row] for row in terms), key=_first_place)
        cells = _in_order([row[-1] for row in rows])
        if headings and rows and all(len(row) > 1 for row in rows):
            first = next((name for name in (key, _source_of(terms)) if name and name != headings[-1]), "")
            shown = {first: _of_cells([row[0] for row in rows]), headings[-1]: _of_cells([row[-1] for row in rows])}
        else:
            shown = {"": _of_cells(cells, _grouped if is_total else _TEXT)}
        return _laid_out(*_values(cells), shown)

    def _things(self, headings: list[Any], terms: list[list[Any]], order: Any) -> Listing:
        (key, headings), source = _key_apart(headings), _source_of(terms)
        is_computed = headings == ["verdi"] or _are_sizes_of_groups(terms)
        is_measured = bool(source) or (is_computed and self._machine is not None)
        rows = [[self._cells.of_term(term, is_measured) for term in row] for row in terms]
        rows = _arranged(order, rows, partial(sorted, key=_first_place))
        first = [row[0] for row in rows]
        shown = {key if key and key not in headings else source: _of_cells(first)}
        if source == "prosess":
            shown["navn"] = self._process_names([cell.value for cell in first])
        for place, heading in enumerate(headings, 1):
            show = _grouped if not source and _is_ranked(order) else _TEXT  # what is ranked is an amount
            column = _of_cells([row[place] if place < len(row) else _NO_CELL for row in rows], show)
            if any(column.texts) and not all(row[0] == row[-1] for row in rows):
                shown[heading] = column._replace(unit=None) if is_measured else column
        return _laid_out(*_values(first), shown)

    def _keys(self, source: str, keys: list[Any]) -> _Column:
        return _Column(self._cells.keys(source, keys), keys)

    def _process_names(self, pids: list[Any]) -> _Column:
        """A pid alone tells a person nothing."""
        selection = ("select", "prosess", "all", ("key", pids))
        names = {row[0]: row[1] for row in self._machine.scan([selection], ("rows", ["navn"]))} if self._machine else {}
        return _Column([names.get(pid) or "" for pid in pids], list(map(names.get, pids)))


def _laid_out(found: list[Value], unit: str | None, columns: dict[str, _Column]) -> Listing:
    if len(columns) == 1:
        ((lines, _, _),) = columns.values()
        text = "\n".join(lines if len(lines) == len(found) else dict.fromkeys(lines))
        return Listing(found, unit, text, None, [], [])
    rows = list(zip(*(column.texts for column in columns.values()), strict=True))
    fields = list(map(list, zip(*(column.fields for column in columns.values()), strict=True)))
    if len(rows) != len(found):
        rows, fields = list(dict.fromkeys(rows)), list({repr(row): row for row in fields}.values())
    headings = list(map(lang.current().formats.heading, columns))
    units = [column.unit for column in columns.values()]
    names = [f"{heading} ({its})" if its else heading for heading, its in zip(headings, units, strict=True)]
    text = "\n".join([line.rstrip("\t") for line in map("\t".join, rows)])
    return Listing(found, unit, text, Table(headings, list(map(list, rows))), names, fields)


def _arranged(order: Any, items: list[T], in_order: Callable[[list[T]], list[T]]) -> list[T]:
    """`order` is sorted, reversed, first(N, Order), or ranked for the order that they have."""
    match order:
        case ("first", wanted, inner):
            return _arranged(inner, items, in_order)[: max(wanted, 0)]
        case "sorted":
            return in_order(items)
        case "reversed":
            return in_order(items)[::-1]
    return items


def _is_ranked(order: Any) -> bool:
    return _is_ranked(order[2]) if order[0] == "first" else bool(order == "ranked")


def _unranked(order: Any) -> Any:
    return ("first", order[1], _unranked(order[2])) if order[0] == "first" else "sorted" if order == "ranked" else order


def _shortened(whole: Listing, left_out: int) -> Listing:
    note = lang.say("machine.more", count=left_out)
    table = whole.table or Table([], [[line] for line in whole.text.split("\n")])
    return whole._replace(text=f"{whole.text}\n{note}", table=Shortened(table, note))


def _key_apart(headings: list[Any]) -> tuple[str, list[str]]:
    """The heading of the first column, if Prolog gives one, and the others."""
    match headings:
        case [("key", str(attribute)), *others]:
            return attribute, others
    return "", headings


def _source_of(terms: list[list[Any]]) -> str:
    """The machine's table that all the first cells are from, if they are."""
    sources = {row[0][1] if _is_machines(row[0]) else "" for row in terms}
    return sources.pop() if len(sources) == 1 else ""


def _shares(headings: list[Any], terms: list[Any]) -> list[float]:
    """Each amount as a part of the largest. A bare number may be a year or an id, and has no size to draw."""
    headings = _key_apart(headings)[1]
    if headings == ["alder"]:  # the newest would have the shortest bar
        return []
    if headings == ["antall"]:
        amounts = terms
    elif all(isinstance(term, tuple) and term[0] == "quantity" and term[2] == terms[0][2] for term in terms):
        amounts = [term[1] for term in terms]
    else:
        return []
    largest = max(amounts)
    return [amount / largest for amount in amounts] if len(amounts) > 1 and largest > 0 and min(amounts) >= 0 else []


def _of_cells(cells: list[Cell], show: Callable[[Cell], str] = _TEXT) -> _Column:
    found, unit = _in_one_unit(cells)
    return _Column(list(map(show, cells)), [None if each == "" else each for each in found], unit)


def _values(cells: list[Cell]) -> tuple[list[Value], str | None]:
    found, unit = _in_one_unit(cells)
    return list(dict.fromkeys(found)), unit


def _in_one_unit(cells: list[Cell]) -> tuple[list[Value], str | None]:
    """Numbers in different units mean nothing without them, so those come as text."""
    units = {cell.unit for cell in cells if not isinstance(cell.value, str) or cell.unit}
    found = [cell.text if len(units) > 1 and cell.unit else cell.value for cell in cells]
    return found, units.pop() if len(units) == 1 else None


def _ordered(keys: list[Any]) -> list[int]:
    """The places of the keys, in alphabetical order or by number."""
    if set(map(type, keys)) == {str}:
        return ordered(keys)
    return sorted(range(len(keys)), key=lambda at: _place(Cell(keys[at], "")))


def _by_key(rows: list[list[Any]]) -> list[list[Any]]:
    return list(map(rows.__getitem__, _ordered(list(map(_KEY, rows)))))


def _in_file_order(lines: list[Line]) -> list[Line]:
    files = list({line.path for line in lines})
    places = {files[at]: place for place, at in enumerate(_ordered(files))}
    return sorted(lines, key=lambda line: (places[line.path], line.number))


def _in_order(cells: list[Cell]) -> list[Cell]:
    return sorted(cells, key=_place)


def _place(cell: Cell) -> tuple[int, Any]:
    return (1, sort_key(cell.value)) if isinstance(cell.value, str) else (0, cell.value)


def _first_place(row: list[Cell]) -> tuple[int, Any]:
    return _place(row[0])


def _texts(cells: list[Cell]) -> list[str]:
    return [cell.text for cell in cells]


def _grouped(cell: Cell) -> str:
    if cell.unit or isinstance(cell.value, str):
        return cell.text
    return lang.current().formats.number(values.rounded(cell.value), grouped=True)


def _are_sizes_of_groups(terms: list[list[Any]]) -> bool:
    """Bytes beside a type or a user were added up from the machine's files. Taught things have names."""
    match terms[:1]:
        case [[("text" | "the", _, _), ("quantity", _, "byte")]]:
            return True
    return False


def _is_machines(term: Any) -> bool:
    return isinstance(term, tuple) and term[0] == "the"
