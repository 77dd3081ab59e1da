"""What a member declares that could be dropped to make a failure pass, with no change to the design."""

from collections.abc import Callable, Iterator
from functools import cache
from operator import attrgetter
from typing import Any

from rccheck.model.bars import Bars, Links, Mesh
from rccheck.model.common import Member

CASE, LOAD, ITEM, CONDITION, STEEL = "case ", "load ", "item ", "condition ", "steel "
"""How each kind of declaration starts."""

_FORCES = (
    *("moment", "shear", "torsion", "axial"),
    *("moment_x", "moment_y", "shear_x", "shear_y", "moment_long", "moment_short"),
)
_LISTS = frozenset(("laps", "hooks", "curtailment", "claimed", "required"))
_CONDITIONS = frozenset(
    (
        *("aggregate", "epoxy_coated", "bundle", "link_steel", "distribution_steel", "confined_ends"),
        *("redistribution", "self_weight_allowance", "stirrup_angle", "tip_depth", "edge_depth", "landing_depth"),
    )
)


@cache
def _forces(field: str, record: type) -> list[tuple[Callable[[Any], Any], str]]:
    return [(attrgetter(force), f"{LOAD}{field}.{force}") for force in _FORCES if hasattr(record, force)]


def _actions(field: str, actions: tuple[Any, ...]) -> Iterator[str]:
    unnamed = 0
    for action in actions:
        unnamed += not action.case
        yield f"{CASE}{action.case}" if action.case else f"{LOAD}{field} row {unnamed}"
    for force, label in _forces(field, actions[0].__class__):
        if any(map(force, actions)):
            yield label


def declared(member: Member) -> tuple[str, ...]:
    fields, given = member.__dict__, member.__pydantic_fields_set__
    found = {CONDITION + name for name in given & _CONDITIONS if fields[name] is not None}
    found.update([STEEL + name for name in given if type(fields[name]) in (Bars, Mesh, Links)])
    if loads := fields.get("loads"):
        found.update([f"{LOAD}loads.{name}" for name, value in loads.__dict__.items() if value])
    if actions := fields.get("actions"):
        found.update(_actions("actions", actions))
    if service := fields.get("service"):
        found.update([f"{LOAD}service row {number}" for number in range(1, len(service) + 1)])
    for name in given & _LISTS:
        items = fields[name] if isinstance(fields[name], tuple) else [fields[name]] if fields[name] else []
        for number, item in enumerate(items, 1):
            found.update([f"{ITEM}{name} {number} {key}" for key, value in item if value is not None])
    return tuple(sorted(found))
