"""The places of a footing."""

from rccheck.engine.places.layout import Layout

TYPES = ("footing", "wall_footing")


def arrange(layout: Layout, member_type: str) -> None:
    pass
