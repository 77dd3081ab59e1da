"""An analysis member's own axes, brought round to the drawing's."""

from typing import Any

from rccheck.model.beam import Beam, BeamAction
from rccheck.model.members import fields_of
from rccheck.readers.entry import Entry
from rccheck.readers.values import listed, meaning, same, written

_SIZE, _SUPPORT = fields_of(Beam)["width"], fields_of(Beam)["support"]
_LISTS = ("actions", "service", "required")
_SIDES = {"width": "depth", "bars_along_width": "bars_along_depth", "legs_along_width": "legs_along_depth"}
_SIDES |= {f"{name}_x": f"{name}_y" for name in ("moment", "shear", "effective_length")}
_SIDES |= {second: first for first, second in _SIDES.items()}
_ENDS = {"left": "right", "right": "left"}


def _is_turned(drawn: dict[str, Any], model: dict[str, Any]) -> bool:
    width, depth = drawn.get("width"), drawn.get("depth")
    if width is None or depth is None or same(width, depth, _SIZE):
        return False
    return same(width, model.get("depth"), _SIZE) and same(depth, model.get("width"), _SIZE)


def _exchanged(fields: dict[str, Any], names: dict[str, str]) -> dict[str, Any]:
    return {names.get(name, name): value for name, value in fields.items()}


def _root_is_right(model: dict[str, Any]) -> bool:
    hogging = {"left": 0.0, "right": 0.0}
    for action in map(written, listed(model.get("actions"))):
        if action.get("at") in tuple(hogging) and "moment" in action:
            try:
                moment = meaning(action["moment"], fields_of(BeamAction)["moment"])
            except ValueError:
                return False
            hogging[action["at"]] = max(hogging[action["at"]], -moment)
    return hogging["right"] > hogging["left"]


def _at_other_end(item: dict[str, Any]) -> dict[str, Any]:
    return item | {"at": _ENDS[item["at"]]} if item.get("at") in tuple(_ENDS) else item


def orient(model: Entry, drawn: Entry) -> str | None:
    """Turns a column whose sides the analysis has in the other order, and a cantilever whose root it has at the right.

    Returns what was done, for the report.
    """
    fields, member_type = model.fields, drawn.fields["type"]
    if member_type == "column" and _is_turned(drawn.fields, fields):
        model.fields = _exchanged(fields, _SIDES)
        for name in fields.keys() & _LISTS:
            model.fields[name] = [_exchanged(written(item), _SIDES) for item in listed(fields[name])]
        return "the analysis has the sides in the other order, so x and y were exchanged. Check the column on plan"
    if member_type == "beam" and same(drawn.fields.get("support"), "cantilever", _SUPPORT) and _root_is_right(fields):
        for name in fields.keys() & _LISTS:
            fields[name] = [_at_other_end(written(item)) for item in listed(fields[name])]
        if "sections" in fields:
            fields["sections"] = _exchanged(fields["sections"], _ENDS)
        return "the analysis has the cantilever's root at its far end, so its left and right were exchanged"
    return None
