"""Finds the analysis tables in a grid, and reads their columns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, count, islice, pairwise
from operator import itemgetter
from typing import TypeVar

from rccheck.readers.etabs.headings import is_unit, read_heading
from rccheck.readers.grid import Grid
from rccheck.units import LARGEST_NUMBER, Kind, is_bare_number, parse_quantity, tidy, unit_factor

K = TypeVar("K")
FORCES = frozenset(
    {"p", "v2", "v3", "m2", "m3", "axial", "moment", "shear", "torsion", "moment_x", "moment_y", "shear_x", "shear_y"}
    | {"moment_x_top", "moment_x_bottom", "moment_y_top", "moment_y_bottom", "moment_long", "moment_short"}
)
EXTREMES = frozenset({"moment_max", "moment_min", "shear_max", "shear_min", "torsion_max", "hogging", "sagging"})

_TITLE = re.compile(r'table\s*:\s*"?(.*?)"?', re.IGNORECASE | re.DOTALL)
_KINDS = {
    "design": r"conc\w* (beam|bm|column|col|frame)\b.*(env|sum)",
    "forces": r"^(element|design) forces\W+(beam|column|frame|brace)|^(beam|column|frame|brace) (design )?forces",
    "frames": r"^frame assign.*(summary|sect|offset)|^frame section assign|^(beam|column) object connect",
    "sections": r"^frame sec",
    "materials": r"^mat\w* prop",
    "combinations": r"^(load )?combination",
    "cases": r"^load (case|pattern)",
}
_SCHEDULE_HEADING = re.compile(
    r"\b(top|bot|bottom|bars?|stirrups?|ties|links?|rings?|reinf\w*|cover|support|exposure|distribution)\b"
)
_BARS = re.compile(r"\d\s*-\s*[TY]?(8|10|12|16|20|25|32)\b(?!-)|\d\s*@\s*\d")
_NONE = ("", "-", "--", "---", "–", "—")
_HEADING_ROWS = 40


class TableError(ValueError):
    """A fault in a table's headings, which spoils all its rows."""

    def __init__(self, source: str, message: str) -> None:
        super().__init__(message)
        self.source = source


@dataclass(slots=True)
class Table:
    """`lines` holds the grid's number for each of `rows`. `problems` has the unreadable cells, by index in `rows`."""

    grid: Grid
    title: str
    heading: int
    kind: str = ""
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    unread: list[int] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    problems: dict[int, tuple[str, str]] = field(default_factory=dict)

    @property
    def source(self) -> str:
        return self.grid.place(self.heading, 0)

    @property
    def from_etabs(self) -> bool:
        return bool(self.title) or self.has("m2", "m3", "v2")

    def has(self, *names: str) -> bool:
        return any(name in self.columns for name in names)

    def first(self, *names: str) -> str:
        """The first of these columns that the table has."""
        return next((name for name in names if name in self.columns), names[0])

    def heading_of(self, column: int) -> str:
        return " ".join(self.grid.rows[self.heading][column].split())

    def place(self, index: int, name: str = "") -> str:
        return self.grid.place(self.lines[index], self.columns.get(name, 0))

    def only(self, indices: Sequence[int]) -> "Table":
        rows, lines = list(map(self.rows.__getitem__, indices)), list(map(self.lines.__getitem__, indices))
        return replace(self, rows=rows, lines=lines, problems={})

    def of(self, groups: dict[K, list[int]]) -> tuple["Table", dict[K, list[int]]]:
        """The table of these groups' rows alone, and their indices in it."""
        if sum(map(len, groups.values())) == len(self.rows):
            return self, groups
        numbers = count()
        renumbered = {key: list(islice(numbers, len(indices))) for key, indices in groups.items()}
        return self.only(list(chain.from_iterable(groups.values()))), renumbered

    def texts(self, name: str) -> list[str]:
        if name not in self.columns:
            return [""] * len(self.rows)
        return list(map(itemgetter(self.columns[name]), self.rows))

    def refuse(self, index: int, name: str, message: str) -> None:
        heading = f"{self.heading_of(self.columns[name])}: " if name in self.columns else ""
        self.problems.setdefault(index, (self.place(index, name), heading + message))

    def factor(self, name: str, kind: Kind, texts: list[str]) -> float | None:
        """Base units in the column's unit; None if each cell gives its own."""
        column, unit = self.columns[name], self.units[name]
        try:
            if unit or is_bare_number(next((text for text in texts if text not in _NONE), "")):
                return unit_factor(tidy(unit), kind)
        except ValueError as error:
            remedy = f"Give it in the heading or in a row below, like '{kind.example.split()[-1]}'"
            message = f"{self.heading_of(column)}: {error if unit else 'the column has no unit'}. {remedy}"
            raise TableError(self.grid.place(self.heading, column), message) from None
        return None

    def numbers(self, name: str, kind: Kind, *, needed: bool = False) -> list[float | None]:
        """A column in N and mm, with None for an empty or refused cell. An empty cell is refused if it is `needed`."""
        if name not in self.columns:
            return [None] * len(self.rows)
        texts = self.texts(name)
        factor = self.factor(name, kind, texts)
        if factor:
            try:
                quick = [float(text) * factor if text or needed else None for text in texts]
                # float() also accepts nan, inf and 1_000.
                if sum(map(abs, filter(None, quick))) < LARGEST_NUMBER and "_" not in "".join(texts):
                    return quick
            except ValueError:
                pass
        return [self._number(index, name, text, kind, needed) for index, text in enumerate(texts)]

    def _number(self, index: int, name: str, text: str, kind: Kind, needed: bool) -> float | None:
        if text in _NONE:
            if needed:
                self.refuse(index, name, "the cell is empty. Give its value, or export the table again")
            return None
        try:
            return parse_quantity(f"{text} {self.units[name]}" if is_bare_number(text) else text, kind)
        except ValueError as error:
            spoilt = f"the cell holds {text}, not a number. Correct it in the spreadsheet"
            self.refuse(index, name, spoilt if text.startswith("#") else str(error))
            return None


def _read_headings(table: Table) -> None:
    ranks: dict[str, int] = {}
    for column, text in enumerate(table.grid.rows[table.heading]):
        name, rank, unit = read_heading(text) or ("", 0, "")
        if name and name not in table.columns:
            table.columns[name], table.units[name], ranks[name] = column, unit, rank
        elif name and rank < ranks[name]:
            table.unread.append(table.columns[name])
            table.columns[name], table.units[name], ranks[name] = column, unit, rank
        elif text:
            table.unread.append(column)


def _untitled_kind(table: Table, below: list[list[str]]) -> str:
    """The kind of a table known by its headings alone. One that gives bars is a schedule."""
    if not table.has("label", "unique"):
        needs = {"combinations": ("load_name",), "materials": ("fc", "fy"), "sections": ("depth", "diameter")}
        named = table.has("material", "load_name") and not any(_BARS.search(" ".join(row)) for row in below)
        return next((kind for kind, names in needs.items() if named and table.has(*names)), "")
    for column in table.unread:
        words = re.sub(r"[\W_]+", " ", " ".join(row[column] for row in [table.grid.rows[table.heading], *below[:1]]))
        if _SCHEDULE_HEADING.search(words.lower()) or any(_BARS.search(row[column]) for row in below):
            return ""
    if table.has("top", "bottom", "column_ratio") and table.has("location", "station") and table.has("section"):
        return "design"
    if table.has(*EXTREMES):
        return "design"
    if table.has(*FORCES):
        return "forces"
    return "frames" if table.has("section") and table.has("unique", "type") else ""


def _fill_merged(grid: Grid, table: Table, end: int) -> None:
    for top, left, bottom, right in grid.merged:
        if table.heading < top < end and left == right:
            for row in grid.rows[top + 1 : min(bottom + 1, end)]:
                row[left] = grid.rows[top][left]


def _table(grid: Grid, title: str, lines: list[int]) -> Table:
    """The table whose heading is the first of `lines`. It has no kind if it is not one that is read."""
    table = Table(grid, title, lines[0], lines=lines[1:])
    _read_headings(table)
    if title:
        table.kind = next((kind for kind, words in _KINDS.items() if re.search(words, title.lower())), "")
    else:
        table.kind = _untitled_kind(table, [grid.rows[line] for line in lines[1:10]])
    if not table.kind:
        return table
    if table.lines:
        units = [cell.strip("()[]-–— ") for cell in grid.rows[table.lines[0]]]
        named = units[table.columns.get(table.first("label", "unique", "name", "material"), 0)]
        if named.lower() in ("", "text") and any(map(is_unit, units)) and not any(map(is_bare_number, units)):
            table.units = {name: units[column] or table.units[name] for name, column in table.columns.items()}
            del table.lines[0]
    _fill_merged(grid, table, lines[-1] + 1)
    table.rows = list(map(grid.rows.__getitem__, table.lines))
    return table


def _is_caption(row: list[str]) -> bool:
    return sum(map(bool, row)) < 3


def _is_heading(row: list[str]) -> bool:
    names = {heading[0] for cell in row if (heading := read_heading(cell))}
    return len(names) > 1 and not names.isdisjoint(("label", "unique")) and not any(map(is_bare_number, row))


def _parts(grid: Grid) -> Iterator[tuple[str, list[int]]]:
    """The rows that are not empty, cut before each title and heading; each part with its ETABS title, if any."""
    rows = grid.rows
    firsts = [next(filter(None, row), "") for row in rows]
    lines = [line for line, first in enumerate(firsts) if first]
    openers = {first for first in set(firsts) if _TITLE.fullmatch(first) or read_heading(first)}
    starts, titled = {0: ""}, None
    headings: dict[int, int] = {}
    for index, line in enumerate(lines):
        if index < _HEADING_ROWS or firsts[line] in openers:
            if found := _TITLE.fullmatch(firsts[line]):
                starts[index] = " ".join(found[1].split())
                titled = index
            elif _is_heading(rows[line]):
                # Notes may stand between a title and its heading.
                if titled is not None and all(_is_caption(rows[note]) for note in lines[titled + 1 : index]):
                    headings[titled] = index
                else:
                    starts[index] = ""
                titled = None
    title, heading = "", None
    for start, end in pairwise([*starts, len(lines)]):
        part = lines[headings.get(start, start + bool(starts[start])) : end]
        if part:
            # A heading that is repeated, as on a new page, stays under its title.
            title, heading = starts[start] or (title if rows[part[0]] == heading else ""), rows[part[0]]
            yield title, part


def find_tables(grid: Grid) -> tuple[list[Table], Grid | None]:
    """The analysis tables in a grid, and the grid without them if it holds anything else but captions."""
    tables: list[Table] = []
    others: list[int] = []
    for title, lines in _parts(grid):
        table = _table(grid, title, lines)
        # People title their own schedules `Table: ...` too.
        if title and not table.kind and re.search(r"schedule|details", title.lower()):
            others += lines
        elif table.kind or title:
            tables.append(table)
        else:
            others += lines
    if not tables:
        return [], grid
    if all(_is_caption(grid.rows[line]) for line in others):
        return tables, None
    kept, blank = set(others), [""] * len(grid.rows[0])
    return tables, replace(grid, rows=[row if line in kept else blank.copy() for line, row in enumerate(grid.rows)])
