"""The places of a column."""

from rccheck.engine.places.layout import Layout

TYPES = ("column",)


def arrange(layout: Layout, member_type: str) -> None:
    pass
