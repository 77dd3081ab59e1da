"""Tables with a row for each load case and place: ETABS's element forces, and plain tables of forces."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import repeat
from typing import Any

from rccheck import units
from rccheck.model.beam import BeamAction
from rccheck.model.column import ColumnAction
from rccheck.model.fields import keyword
from rccheck.readers.etabs.actions import (
    Values,
    beam_places,
    build,
    is_distance,
    largest,
    position_column,
    without_noise,
)
from rccheck.readers.etabs.combinations import Combinations, split_bound
from rccheck.readers.etabs.frames import Frame, Groups, charge_problems
from rccheck.readers.etabs.tables import FORCES, Table
from rccheck.units import Kind, is_bare_number

_BEAM_ONLY = ("moment", "shear", "torsion")
_COLUMN_ONLY = tuple(name for name in FORCES if "_x" in name or "_y" in name)
_HEIGHTS = {"bottom": 0.0, "bot": 0.0, "base": 0.0, "i": 0.0, "end_i": 0.0, "start": 0.0, "mid": 0.5, "middle": 0.5}
_HEIGHTS |= {"top": 1.0, "j": 1.0, "end_j": 1.0, "end": 1.0}
_SLAB_PLACES = ("support", "landing", "short_mid", "long_mid", "short_support", "long_support")


def _column(table: Table, kind: Kind, *names: str) -> Values:
    """ETABS fills every cell, so an empty one in its table is damage; in a plain table it is a value not given."""
    return table.numbers(table.first(*names), kind, needed=table.from_etabs)


def _compression(table: Table) -> Values:
    values = _column(table, units.FORCE, "p", "axial")
    return [value and -value for value in values] if table.has("p") and table.from_etabs else values


def _cases(table: Table) -> tuple[list[str | None], list[bool]]:
    """Each row's case, and whether the row is a bound of an envelope, whose values do not occur together."""
    texts, steps = table.texts("case"), table.texts("step")
    split = {text: split_bound(" ".join(text.split())[: units.LONGEST_TEXT]) for text in set(texts)}
    if table.from_etabs and "" in split:
        for index in (index for index, text in enumerate(texts) if not text):
            table.refuse(index, "case", "the cell is empty. Name the combination, or export the table again")
    names = {text: name or None for text, (name, _) in split.items()}
    bounds = {step: step.lower() in ("max", "min") for step in set(steps)}
    enveloped = [bounds[step] or bool(split[text][1]) for text, step in zip(texts, steps, strict=True)]
    return list(map(names.__getitem__, texts)), enveloped


def _refuse_empty_rows(table: Table, *columns: Values) -> None:
    if all(None in column for column in columns):
        for index, row in enumerate(zip(*columns, strict=True)):
            if row.count(None) == len(row):
                table.refuse(index, "", "the row gives no force for this type of member. Give one, or delete the row")


def _read_beams(table: Table, groups: Groups) -> None:
    moment, shear = _column(table, units.MOMENT, "m3", "moment"), _column(table, units.FORCE, "v2", "shear")
    torsion, axial = _column(table, units.MOMENT, "torsion"), _compression(table)
    _refuse_empty_rows(table, moment, shear, torsion)
    places, (cases, enveloped) = beam_places(table, groups), _cases(table)
    if any(enveloped):
        positions = table.texts(position_column(table))
        for indices in groups.values():
            pairs = defaultdict(list)
            for index in filter(enveloped.__getitem__, indices):
                pairs[cases[index], positions[index]].append(index)
            for pair in pairs.values():
                for values in (shear, torsion):
                    worst = largest(values[index] for index in pair)
                    for index in pair:
                        values[index] = worst
    actions = build(
        BeamAction,
        len(cases),
        case=cases,
        source=map(
            table.grid.place, table.lines, repeat(table.columns.get(table.first("m3", "moment", "v2", "shear"), 0))
        ),
        at=places,
        moment=without_noise(moment),
        shear=without_noise(shear),
        torsion=without_noise(torsion, None),
        axial=without_noise(axial, None),
    )
    for frame, indices in groups.items():
        frame.actions += map(actions.__getitem__, indices)


def _heights(table: Table) -> Values:
    """Each row's station on a column, in any measure that rises from the bottom; None where the table does not say."""
    name = position_column(table)
    texts = table.texts(name)
    if table.has(name) and is_distance(table, texts):
        return table.numbers(name, units.SPAN, needed=table.from_etabs)
    heights = [_HEIGHTS.get(keyword(text)) for text in texts]
    for index, text in enumerate(texts):
        if text and heights[index] is None:
            table.refuse(index, name, f"'{text[:60]}' is not a place on a column. Write top or bottom")
    return heights


def _end_moments(moments: Values, heights: list[float], enveloped: bool) -> tuple[float, ...] | None:
    """(top, bottom) from a case's rows, lowest first; or one value, if the greatest is not at an end."""
    top, bottom, peak = moments[-1], moments[0], largest(moments)
    if peak is None:
        return None
    if enveloped:
        # The curvature is unknown, and single curvature is the worse.
        top, bottom = (
            abs(largest(moment for moment, height in zip(moments, heights, strict=True) if height == end) or 0)
            for end in (heights[-1], heights[0])
        )
    if top is None or bottom is None or heights[0] == heights[-1] or abs(peak) > max(abs(top), abs(bottom)):
        return (peak,)
    return top, bottom


def _axial_loads(axial: Values, moments: tuple[Values, ...], enveloped: bool) -> list[int]:
    """The rows whose axial load is checked: the most compressed, and the least if it may be the worse."""
    known = {load: row for row, load in reversed(list(enumerate(axial))) if load is not None}
    if not known:
        return [0]
    most, least = known[max(known)], known[min(known)]
    bends_more = any(abs(values[least] or 0) > abs(values[most] or 0) for values in moments)
    return [most, least] if most != least and (enveloped or bends_more or min(known) < 0) else [most]


def _read_columns(table: Table, groups: Groups, combinations: Combinations) -> None:
    axial = without_noise(_compression(table))
    about_x, about_y = (
        without_noise(_column(table, units.MOMENT, *names)) for names in (("m3", "moment_x"), ("m2", "moment_y"))
    )
    shears = [_column(table, units.FORCE, *names) for names in (("v2", "shear_x"), ("v3", "shear_y"))]
    ends = [[table.numbers(f"moment_{axis}_{end}", units.MOMENT) for end in ("top", "bottom")] for axis in "xy"]
    has_ends = table.has(*(name for name in _COLUMN_ONLY if name.count("_") == 2))
    _refuse_empty_rows(table, axial, about_x, about_y, *ends[0], *ends[1])
    for name in filter(table.has, ("moment", "shear")):
        for index, text in enumerate(table.texts(name)):
            if text.strip("-0."):
                table.refuse(index, name, f"a column needs the axis. Use the headings {name}_x and {name}_y")
    heights, (cases, enveloped) = _heights(table), _cases(table)
    uniques, steps = table.texts("unique"), list(zip(table.texts("step"), table.texts("step_number"), strict=True))
    made: list[tuple[Any, ...]] = []
    owners: list[Frame] = []
    for frame, indices in groups.items():
        sets: dict[Any, list[int]] = defaultdict(list)
        for index in indices:
            alone = has_ends or (heights[index] is None and not enveloped[index])
            sets[index if alone else (uniques[index], cases[index], enveloped[index] or steps[index])].append(index)
        for rows in sets.values():
            rows.sort(key=lambda index: heights[index] or 0)
            levels = [heights[index] or 0 for index in rows]
            # Two rows at one end are not one line of results, so they are bounded like an envelope's.
            bounded = enveloped[rows[0]] or (len(rows) > 1 and (levels[0] == levels[1] or levels[-1] == levels[-2]))
            moments = tuple([values[index] for index in rows] for values in (about_x, about_y))
            pair = [_end_moments(values, levels, bounded) for values in moments]
            for axis, columns in enumerate(ends if has_ends else ()):
                given = tuple(value for column in columns if (value := column[rows[0]]) is not None)
                pair[axis] = given or pair[axis]
            worst = [largest([values[index] for index in rows]) for values in shears]
            for row in _axial_loads([axial[index] for index in rows], moments, bounded):
                index = rows[row]
                made.append((cases[index], table.place(index, table.first("p", "axial")), axial[index], *pair, *worst))
                owners.append(frame)
    names = ("case", "source", "axial", "moment_x", "moment_y", "shear_x", "shear_y")
    fields = dict(zip(names, zip(*made, strict=True), strict=True))
    seismic = {case: combinations.is_seismic(case) for case in set(cases)}
    actions = build(ColumnAction, len(made), seismic=map(seismic.get, fields["case"]), **fields)
    for frame, action in zip(owners, actions, strict=True):
        frame.actions.append(action)


def _read_as_written(table: Table, groups: Groups) -> None:
    """Slabs, footings and members of unknown type: the cells are passed on as in a submission."""
    renamed = {"p": "axial", "location": "at"}
    columns = {name: table.texts(name) for name in table.columns if name in {*FORCES, "case", "at", "location"}}
    for frame, indices in groups.items():
        for index in indices:
            action = {"source": table.place(index)}
            for name, texts in columns.items():
                if text := texts[index].strip("-") and texts[index]:
                    unit = table.units[name] if name in FORCES and is_bare_number(text) else ""
                    action[renamed.get(name, name)] = f"{text} {unit}".rstrip()
            frame.actions.append(action)


def _type_by_content(table: Table, frame: Frame, indices: list[int]) -> str:
    def filled(*names: str) -> set[str]:
        columns = [table.columns[name] for name in names if name in table.columns]
        return {table.rows[index][column] for index in indices for column in columns} - {"", "-"}

    if table.from_etabs:
        return {"B": "beam", "C": "column", "D": "brace"}.get(frame.label[0].upper(), "")
    if filled("moment_long", "moment_short"):
        return "footing"
    if "/" in table.units.get("moment", "") or any(keyword(at) in _SLAB_PLACES for at in filled("at", "location")):
        return ""
    beam, column = filled(*_BEAM_ONLY), filled(*_COLUMN_ONLY)
    # Some tables fill the columns that do not apply with zeros.
    if column and (any(text.strip("-0.") for text in column) or not any(text.strip("-0.") for text in beam)):
        return "column"
    return "beam" if beam else ""


def read_forces(table: Table, groups: Groups, combinations: Combinations) -> None:
    """Gives each member the actions of its rows."""
    by_type: dict[str, Groups] = {"beam": {}, "column": {}, "": {}}
    for frame, indices in groups.items():
        if not frame.fact("type") and (found := _type_by_content(table, frame, indices)):
            frame.learn("type", found, frame.source)
        if table.from_etabs and not frame.fact("type"):
            frame.refuse(frame.source, "no table says if it is a beam or a column. Add Frame Assignments - Summary")
        elif frame.fact("type") != "brace":
            by_type.get(frame.fact("type"), by_type[""])[frame] = indices
    readers: list[Callable[[Table, Groups], None]]
    readers = [_read_beams, partial(_read_columns, combinations=combinations), _read_as_written]
    for members, read in zip(by_type.values(), readers, strict=True):
        if members:
            part, renumbered = table.of(members)
            read(part, renumbered)
            charge_problems(part, renumbered)
