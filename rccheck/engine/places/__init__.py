"""Where each type of member is examined. Only arrangement lives here: no figure of the standard."""

from functools import cache

from rccheck.engine.places import beam, column, footing, slab
from rccheck.engine.places.layout import Layout
from rccheck.model.members import MEMBER_TYPES


@cache
def layout_of(member_type: str) -> Layout:
    layout = Layout(MEMBER_TYPES[member_type])
    for module in (beam, slab, column, footing):
        if member_type in module.TYPES:
            module.arrange(layout, member_type)
    return layout
