"""The members of an analysis model, gathered from every table that names them."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from rccheck import units
from rccheck.model.fields import keyword
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.etabs.tables import Table, TableError
from rccheck.units import tidy

_MOST_ERRORS = 5
_TYPES = {*MEMBER_TYPES, "brace", "null"}
_SPOILT = re.compile(r"#[A-Z/0]+[!?]|#N/A|\d{4}-\d\d-\d\d$")


@dataclass(slots=True, eq=False)
class Frame:
    """`facts` holds what tables say of the member, such as its section or length, each with the cell that says it."""

    label: str
    storey: str
    source: str
    facts: dict[str, tuple[Any, str]] = field(default_factory=dict)
    actions: list[Any] = field(default_factory=list)
    design_actions: list[Any] = field(default_factory=list)
    required: dict[str, dict[str, Any]] = field(default_factory=dict)
    errors: list[Remark] = field(default_factory=list)
    faulty: bool = False
    has_force_rows: bool = False

    def fact(self, name: str) -> Any:
        return self.facts.get(name, (None,))[0]

    def refuse(self, source: str, message: str) -> None:
        self.faulty = True
        if len(self.errors) < _MOST_ERRORS:
            self.errors.append(Remark(source, self.label, message))
        elif len(self.errors) == _MOST_ERRORS:
            self.errors.append(Remark(source, self.label, "this row, and perhaps later ones, cannot be read either"))

    def learn(self, name: str, value: Any, source: str) -> None:
        known, where = self.facts.setdefault(name, (value, source))
        same = abs(known - value) <= 0.01 * abs(value) if isinstance(value, float) else keyword(known) == keyword(value)
        if not same and name in ("type", "section", "width", "depth"):
            self.refuse(source, f"its {name} differs from that at {where}. Give tables of one model, one row a member")


Groups = dict[Frame, list[int]]


class Frames:
    """Labels repeat on each storey, so a member is known by both, or else by its unique name."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.by_label: dict[tuple[str, str], Frame] = {}
        self.by_unique: dict[str, Frame] = {}

    def group(self, table: Table) -> Groups:
        """The rows of each member. A row that names none is an error."""
        rows: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        for index, key in enumerate(zip(*map(table.texts, ("storey", "label", "unique")), strict=True)):
            rows[key].append(index)
        groups: Groups = {}
        for (storey, label, unique), indices in rows.items():
            name = label if table.has("label") else unique
            if {name.lower(), storey.lower()} - {""} in ({"total"}, {"grand total"}):
                self.reading.skipped += [Remark(table.place(index), None, "the row is a total") for index in indices]
                continue
            if not name or _SPOILT.match(name) or _SPOILT.match(storey):
                fault = (
                    f"the mark or storey is a date or an error ({name}, {storey})" if name else "the row has no mark"
                )
                message = f"{fault}. Give each row its member's mark and storey, as text"
                self.reading.errors += [Remark(table.place(index, "label"), None, message) for index in indices]
                continue
            frame = None if label else self.by_unique.get(unique)
            if not frame:
                found = Frame(" ".join(name.split()), " ".join(storey.split()), table.place(indices[0], "label"))
                frame = self.by_label.setdefault((tidy(storey).casefold(), tidy(name).casefold()), found)
            if unique:
                self.by_unique.setdefault(unique, frame)
            groups.setdefault(frame, []).extend(indices)
        return groups


def charge_problems(table: Table, groups: Groups) -> None:
    """Gives each unreadable cell to its member as an error."""
    if table.problems:
        for frame, indices in groups.items():
            for index in filter(table.problems.__contains__, indices):
                frame.refuse(*table.problems[index])
        table.problems.clear()


def _stated_type(table: Table) -> str:
    """The type of every member of a table, by its title or by the heading over the labels."""
    heading = table.heading_of(table.columns["label"]) if table.has("label") else ""
    found = re.search(r"beam|\bbm\b|^bay|column|\bcol\b|^colline|brace", f"{table.title} {heading}".strip().lower())
    return "" if not found else "column" if "col" in found[0] else "brace" if found[0] == "brace" else "beam"


def read_facts(table: Table, groups: Groups, reading: Reading) -> None:
    """Takes the type, section and length of members from whichever table gives them."""
    stated = _stated_type(table)
    names = [name for name in ("type", "section", "shape", "procedure", "material") if table.has(name)]
    if table.kind == "design" and all(frame.fact("section") for frame in groups):
        names = [name for name in names if name != "section"]  # The designed section need not be the analysed one.
    columns: dict[str, list[Any]] = {name: table.texts(name) for name in names}
    for name in ("length", "offset_i", "offset_j", "width", "depth", "diameter"):
        try:
            if table.has(name):
                columns[name] = table.numbers(name, units.LENGTH)
        except TableError as error:
            reading.warnings.append(Remark(error.source, None, f"{error}. The column is not used"))
    for frame, indices in groups.items():
        if stated and "type" not in columns:
            frame.learn("type", stated, table.place(indices[0], "label"))
        for name, values in columns.items():
            for value, index in {values[index]: index for index in reversed(indices)}.items():
                if name == "type":
                    value = keyword(value) if keyword(value) in _TYPES else stated
                if value not in (None, "", "N/A"):
                    frame.learn(name, value, table.place(index, name))
    charge_problems(table, groups)
