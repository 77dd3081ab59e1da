"""The places of a beam."""

from rccheck.engine.places.layout import Layout

TYPES = ("beam",)


def arrange(layout: Layout, member_type: str) -> None:
    pass
