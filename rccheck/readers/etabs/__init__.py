"""ETABS's exported tables, and plain tables of forces and geometry, as entries."""

import math
from typing import Any

from rccheck.model.report import Remark
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.etabs.combinations import Combinations, listed
from rccheck.readers.etabs.envelopes import read_envelopes
from rccheck.readers.etabs.forces import read_forces
from rccheck.readers.etabs.frames import Frame, Frames, Groups, read_facts
from rccheck.readers.etabs.headings import read_heading
from rccheck.readers.etabs.sections import Definitions
from rccheck.readers.etabs.tables import EXTREMES, FORCES, Table, TableError, find_tables
from rccheck.readers.grid import Grid, collector_paused
from rccheck.units import LENGTH, format_quantity, parse_quantity

_RESULTS = ("forces", "design")


def _check_headings(table: Table, reading: Reading) -> None:
    for column in table.unread:
        meaning = (read_heading(table.heading_of(column)) or ("",))[0]
        if meaning in FORCES | EXTREMES and table.kind in _RESULTS:
            other = table.heading_of(table.columns[meaning])
            message = f"'{table.heading_of(column)}' and '{other}' give the same force. Keep one"
            raise TableError(table.grid.place(table.heading, column), message)
    if table.kind == "forces" and table.from_etabs and not (table.has("case") and table.has(*FORCES)):
        raise TableError(table.source, "the table has no column of load cases or of forces. Export all its columns")
    if table.unread and not table.title:
        names = listed(map(table.heading_of, sorted(table.unread)))
        remarks = reading.warnings if table.kind in _RESULTS and not table.from_etabs else reading.notes
        remarks.append(Remark(table.source, None, f"columns that were not understood, and are not used: {names}"))


def _refuse_stray_cells(table: Table) -> None:
    """A value under no heading shows that the row's cells have shifted, as an unquoted comma shifts them."""
    headings = table.grid.rows[table.heading]
    end = max(column for column, text in enumerate(headings) if text) + 1
    for index, row in enumerate(table.rows if end < len(headings) else ()):
        if row[end]:
            table.refuse(index, "", "the row has more cells than there are headings. Check it for a stray comma")


def _read_results(table: Table, groups: Groups, combinations: Combinations, steel: set[Frame]) -> None:
    concrete = {frame: rows for frame, rows in groups.items() if frame not in steel}
    for frame in concrete:
        frame.has_force_rows = True
    chosen = combinations.choose(table)
    if chosen is not table:
        owners = {table.lines[index]: frame for frame, rows in concrete.items() for index in rows}
        concrete = {}
        for index, line in enumerate(chosen.lines):
            if line in owners:
                concrete.setdefault(owners[line], []).append(index)
    if table.kind == "forces":
        read_forces(chosen, concrete, combinations)
    else:
        read_envelopes(chosen, concrete, combinations, combinations.reading)


def _required_column_steel(required: dict[str, Any], assumed: dict[str, str]) -> float:
    size = {side: parse_quantity(assumed[side], LENGTH) for side in ("width", "depth", "diameter") if side in assumed}
    gross = math.pi * size["diameter"] ** 2 / 4 if "diameter" in size else size.get("width", 0) * size.get("depth", 0)
    return float(required.get("area") or required.get("share", 0) * gross)


def _entry(frame: Frame, definitions: Definitions) -> Entry:
    member_type, assumed = frame.fact("type"), definitions.assumed(frame)
    fields: dict[str, Any] = {"id": frame.label, "storey": frame.storey, "type": member_type, "analysis": assumed}
    sources = {f"analysis.{name}": assumed["source"] for name in assumed}
    if (length := frame.fact("length")) and member_type in ("beam", "column"):
        name = "span" if member_type == "beam" else "unsupported_length"
        if member_type == "column":
            length -= (frame.fact("offset_i") or 0) + (frame.fact("offset_j") or 0)
        fields[name], sources[name] = format_quantity(length, "m", 6), frame.facts["length"][1]
    # A column's design moments already hold the minimum eccentricity and slenderness, which the rules would add again.
    fields["actions"] = frame.actions + ([] if member_type == "column" and frame.actions else frame.design_actions)
    if member_type == "column" and (required := frame.required.get("")):
        if area := _required_column_steel(required, assumed):
            fields["required_steel"] = format_quantity(area, "mm^2", 6)
        fields["overstressed"] = required.get("overstressed")
        sources |= dict.fromkeys(("required_steel", "overstressed"), required["source"])
    elif member_type == "beam":
        shown = {"top": "mm^2", "bottom": "mm^2", "stirrups": "mm^2/m"}
        fields["required"] = [
            {"at": place, **row} | {name: format_quantity(row[name], shown[name], 8) for name in shown if name in row}
            for place, row in frame.required.items()
        ]
    return Entry({name: value for name, value in fields.items() if value}, frame.source, sources, frame.faulty)


def _add_entries(frames: Frames, definitions: Definitions, steel: set[Frame], reading: Reading) -> None:
    members = frames.by_label.values()
    any_forces = any(frame.actions or frame.design_actions for frame in members)
    for frame in members:
        where = f" on {frame.storey}" if frame.storey else ""
        if frame in steel:
            reason = f"is a steel member ({frame.fact('section') or frame.fact('shape')}), not concrete"
        elif frame.fact("type") in ("brace", "null") or frame.fact("section") == "None":
            reason = "is a brace or a null line, not a beam or a column"
        else:
            reading.entries.append(_entry(frame, definitions))
            reading.errors += frame.errors
            if (
                any_forces
                and frame.has_force_rows
                and not (frame.actions or frame.design_actions or frame.required or frame.faulty)
            ):
                message = f"none of its rows{where} is of a load combination in use, so it has no forces"
                reading.warnings.append(Remark(frame.source, frame.label, message))
            continue
        reading.skipped.append(Remark(frame.source, frame.label, f"{frame.label}{where} {reason}, and is left out"))


def _read(tables: list[Table], reading: Reading, cases: tuple[str, ...]) -> None:
    frames, definitions, combinations = Frames(reading), Definitions(reading), Combinations(reading, cases)
    results: list[tuple[Table, Groups]] = []
    # Tables that give labels come first, so that one with unique names alone can be matched to them.
    for table in sorted(tables, key=lambda table: (not table.has("label"), table.kind == "design")):
        groups: Groups = {}
        try:
            if table.kind in ("sections", "materials"):
                definitions.read(table)
            elif table.kind in ("combinations", "cases"):
                combinations.read(table)
            elif not table.kind:
                message = f"the table '{table.title}' is not one that the checks use, so its rows are left out"
                reading.skipped.append(Remark(table.source, None, message))
            elif not table.has("label", "unique"):
                raise TableError(table.source, "the table has no column of labels. Export all its columns")
            else:
                groups = frames.group(table)
                _check_headings(table, reading)
                _refuse_stray_cells(table)
                read_facts(table, groups, reading)
                if table.kind in _RESULTS:
                    results.append((table, groups))
        except TableError as error:
            _spoil(error, groups, reading)
    steel = set(filter(definitions.is_steel, frames.by_label.values()))
    for table, groups in results:
        try:
            _read_results(table, groups, combinations, steel)
        except TableError as error:
            _spoil(error, groups, reading)
    _add_entries(frames, definitions, steel, reading)


def _spoil(error: TableError, groups: Groups, reading: Reading) -> None:
    reading.errors.append(Remark(error.source, None, str(error)))
    for frame in groups:
        frame.faulty = True


def read_tables(grids: list[Grid], reading: Reading, cases: tuple[str, ...]) -> list[Grid]:
    """Adds the members of the analysis tables to `reading`, and returns the grids that hold something else.

    The grids of all files come at once, since forces, sections and combinations may each be in a file of their own.
    `cases` are patterns such as `ULS*` that narrow the combinations.
    """
    with collector_paused():
        found = [find_tables(grid) for grid in grids]
        _read([table for tables, _ in found for table in tables], reading, cases)
    return [rest for _, rest in found if rest]
