"""A column is examined as a whole, for each load case."""

from rccheck.engine.places.layout import Layout
from rccheck.model.column import ColumnAction

TYPES = ("column",)


def arrange(layout: Layout, member_type: str) -> None:
    # A blank case leaves the strength rules unchecked, where no case at all would leave them silent.
    layout.add("case", ColumnAction, "member", lambda column: column.actions or (ColumnAction(),))
