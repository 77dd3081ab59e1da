"""A column is examined as a whole, for each load case."""

from collections.abc import Sequence
from copy import copy

from rccheck.engine.places.layout import Layout
from rccheck.model.column import Column, ColumnAction
from rccheck.model.load_names import names_earthquake

TYPES = ("column",)


def _named(action: ColumnAction) -> ColumnAction:
    seismic = names_earthquake(action.case) if action.case and action.seismic is None else None
    if seismic is None:
        return action
    # `replace` would validate the values again, and they no longer carry units.
    named = copy(action)
    object.__setattr__(named, "seismic", seismic)
    return named


def _cases(column: Column) -> Sequence[ColumnAction]:
    if not column.actions:
        # A blank case leaves the strength rules unchecked, where no case at all would leave them silent.
        return (ColumnAction(),)
    # In working stress a seismic case earns higher stresses, which a name alone should not grant.
    return (
        list(map(_named, column.actions)) if column.seismic_zone and column.method == "limit_state" else column.actions
    )


def arrange(layout: Layout, member_type: str) -> None:
    layout.add("case", ColumnAction, "member", _cases)
