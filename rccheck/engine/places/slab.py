"""The places of a slab."""

from rccheck.engine.places.layout import Layout

TYPES = ("one_way_slab", "two_way_slab", "stair")


def arrange(layout: Layout, member_type: str) -> None:
    pass
