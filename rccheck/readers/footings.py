"""A footing takes what it leaves out from the column that stands on it."""

from dataclasses import replace
from typing import Any

from rccheck.model.column import Column
from rccheck.model.common import Member
from rccheck.model.fields import nearest
from rccheck.model.members import fields_of
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.members import build_member
from rccheck.readers.origin import Role
from rccheck.readers.storeys import lowest, mark_key, spread
from rccheck.readers.values import listed, same, written

FOOTINGS = frozenset(("footing", "wall_footing"))
_SIZES = ("width", "depth", "diameter")
_LOADS = ("actions", "service")
_AT_FOOTING = {"moment_x": "moment_long", "moment_y": "moment_short"}
_MOST_SUGGESTED = 500


def _at_base(action: Any) -> dict[str, Any]:
    """A column's action at its bottom end. Its depth lies along the footing's length."""
    fields = written(action)
    kept = {name: fields[name] for name in ("case", "seismic", "source", "axial") if name in fields}
    return kept | {new: listed(fields[old])[-1] for old, new in _AT_FOOTING.items() if old in fields}


def _unfactored(entry: Entry) -> bool:
    return same(entry.fields.get("method"), "working_stress", fields_of(Member)["method"])


def _take(footing: Entry, column: Entry, reading: Reading) -> None:
    own = footing.fields.get("column") or {}
    sizes = () if any(size in own for size in _SIZES) else _SIZES
    for name in (*sizes, "concrete", "steel", "bars"):
        if name in column.fields and name not in own:
            footing.put(("column", name), column.fields[name], column.source_of(name))
    loads = {"service": "service"}
    if _unfactored(column) and not column.fields.get("service"):
        loads["service"] = "actions"
    if _unfactored(column) == _unfactored(footing):
        loads["actions"] = "actions"
    elif _unfactored(footing) and column.fields.get("actions"):
        message = f"the factored actions of column {column.fields['id']} were not used for this working-stress footing"
        reading.warnings.append(footing.remark(message))
    for name, theirs in loads.items():
        if column.fields.get(theirs) and not footing.fields.get(name):
            footing.put((name,), [_at_base(item) for item in listed(column.fields[theirs])], column.source_of(theirs))


def _choose(lifts: list[Entry], storey: Any) -> Entry:
    """The lift that stands on the footing. Raises ValueError unless exactly one can be meant."""
    labels = [lift.fields.get("storey") or "" for lift in lifts]
    names = ", ".join(labels[:10])
    if storey is not None and labels != [""]:
        wanted = str(storey)
        storeys = spread([*labels, wanted], columns=True)
        found = [index for index, label in enumerate(labels) if storeys[wanted] == storeys[label]]
        found = found or [index for index, label in enumerate(labels) if set(storeys[wanted]) <= set(storeys[label])]
        if len(found) != 1:
            raise ValueError(f"is not on storey '{wanted[:60]}'. Give column.storey as one of {names}")
        return lifts[found[0]]
    index = 0 if len(lifts) == 1 else lowest(labels)
    if index is None:
        raise ValueError(
            f"is on several storeys ({names}), and their names do not say which is lowest. Give column.storey"
        )
    return lifts[index]


def _as_one(columns: list[Entry]) -> Entry:
    """The columns that one mark of footing serves, with the loads of them all. Raises ValueError if they differ."""
    first = columns[0]
    for other in columns[1:]:
        alike = all(
            same(first.fields.get(name), other.fields.get(name), fields_of(Column)[name])
            for name in (*_SIZES, "concrete", "steel", "bars", "method")
        )
        if not alike or any(bool(first.fields.get(name)) != bool(other.fields.get(name)) for name in _LOADS):
            raise ValueError("differ in section, or some have no loads. List the footing once for each column")
    loads = {name: [item for each in columns for item in listed(each.fields.get(name) or [])] for name in _LOADS}
    return replace(first, fields=first.fields | loads)


def _link(footing: Entry, typed: bool, columns: dict[str, list[Entry]], reading: Reading) -> None:
    own = footing.fields.get("column") or {}
    # A schedule often lists footings under the marks of their columns.
    mark = str(own.get("id") or footing.fields.get("id"))
    keys = [mark_key(mark)] if mark_key(mark) in columns else list(map(mark_key, mark.split(",")))
    if all(key in columns for key in keys):
        try:
            chosen = [_choose(columns[key], own.get("storey")) for key in keys]
            if any(build_member(column, []) is None for column in chosen):
                raise ValueError("could not be read. Correct the column")
            column = _as_one(chosen)
        except ValueError as error:
            fatal = "id" in own and len(keys) == 1
            footing.faulty |= fatal
            (reading.errors if fatal else reading.warnings).append(footing.remark(f"{mark} {error}", "column"))
        else:
            _take(footing, column, reading)
    elif "id" in own:
        known = [lifts[0].fields["id"] for lifts in columns.values()] if len(columns) <= _MOST_SUGGESTED else []
        mark = next(each.strip() for each in mark.split(",") if mark_key(each) not in columns)
        message = f"no file has a column '{mark[:60]}'.{nearest(mark, known)} Add it, or give its size and loads here"
        if typed and not any(size in own for size in _SIZES):
            footing.faulty = True
            reading.errors.append(footing.remark(message, "column"))
        else:
            footing.fields["column"] = {name: value for name, value in own.items() if name not in ("id", "storey")}
            reading.warnings.append(footing.remark(message, "column"))


def link_footings(members: list[Entry], roles: list[set[Role]], reading: Reading) -> None:
    """`roles` holds, for each member, the kinds of file that it came from."""
    columns: dict[str, list[Entry]] = {}
    for member in members:
        if member.fields.get("type") == "column" and "id" in member.fields:
            columns.setdefault(mark_key(member.fields["id"]), []).append(member)
    for member, origins in zip(members, roles, strict=True):
        if member.fields.get("type") == "footing":
            _link(member, "submission" in origins, columns, reading)
