"""Which levers are tried for a rule, the least disruptive first. A rule not named here gets all of its member's."""

import re
from functools import cache

from rccheck.remedies import counted, sizes, spaced
from rccheck.remedies.change import Lever

_LINKS = (spaced.closer_links, spaced.other_links)
_MESH = (spaced.closer_mesh, spaced.other_mesh)
_SECTION = (sizes.depth, sizes.width)
Table = dict[str, tuple[Lever, ...]]

# Each key is searched for in the rule's id, and the first found decides.
_ANY: Table = {
    # A figure that disagrees with the design is put right by correcting the figure.
    r"^(claim|analysis\.(?!required)|load\.|scope)|^concrete\.(cement|max-cement|water-cement)": (),
    r"^ductile\.steel-(?!grade)": (),
    r"^section\.(effective|compression)-depth": (sizes.stated_depth,),
    r"link-grade": (),
    r"link-hook": (sizes.details, sizes.hook_angle),
    r"^cover\.": (sizes.cover,),
    r"concrete[.-]grade": (sizes.concrete,),
    r"steel[.-]grade": (sizes.steel,),
}
_BEAM: Table = {
    r"neutral-axis|concrete-stress": (counted.more_bars, *_SECTION, counted.fewer_bars, sizes.concrete),
    r"shear-stress|hinge-stress|span-depth|deflection": (*_SECTION, counted.more_bars, sizes.concrete),
    r"max-steel": (counted.fewer_bars, *_SECTION),
    r"side-face": (counted.side_bars,),
    r"shear|stirrup|torsion-spacing|link|hoop": (*_LINKS, sizes.details, *_SECTION),
    r"min-bar-gap|layer": (sizes.details, counted.other_bars, sizes.width),
    r"development|anchorage|lap|hook": (sizes.details, counted.other_bars, sizes.concrete),
    r"lateral|flange|width|size": (sizes.details, sizes.width, sizes.depth),
    r"": (
        sizes.details,
        counted.more_bars,
        counted.both_faces,
        *_LINKS,
        counted.side_bars,
        *_SECTION,
        sizes.cover,
        sizes.concrete,
    ),
}
_SLAB: Table = {
    r"span-depth|deflection|shear|neutral-axis|stress": (sizes.depth, *_MESH, sizes.concrete),
    r"development|anchorage|lap|hook|length": (sizes.details, *_MESH, sizes.concrete),
    r"": (sizes.details, *_MESH, sizes.depth, sizes.cover, sizes.concrete),
}
_COLUMN: Table = {
    r"tie|helix|confin|link|hoop|shear": (
        *_LINKS,
        spaced.tie_legs,
        sizes.details,
        counted.column_bars,
        sizes.column_size,
    ),
    r"max-steel": (counted.lighter_column_bars, sizes.column_size),
    r"slender|size": (sizes.column_size,),
    r"": (sizes.details, counted.column_bars, sizes.column_size, *_LINKS, sizes.cover, sizes.concrete),
}
_FOOTING: Table = {
    r"soil|lift|contact": (sizes.plan_size,),
    r"shear|punching|depth|neutral-axis|stress": (sizes.depth, *_MESH, sizes.concrete),
    r"transfer|dowel": (sizes.details, counted.dowels, sizes.depth, sizes.concrete),
    r"development": (*_MESH, sizes.plan_size, sizes.concrete),
    r"": (sizes.details, *_MESH, sizes.depth, sizes.plan_size, sizes.cover, sizes.concrete),
}
_TABLES = {"beam": _BEAM, "column": _COLUMN, "footing": _FOOTING, "wall_footing": _FOOTING}
_TABLES |= dict.fromkeys(("one_way_slab", "two_way_slab", "stair"), _SLAB)


@cache
def levers_for(member_type: str, rule: str) -> tuple[Lever, ...]:
    table = _ANY | _TABLES[member_type] if member_type in _TABLES else {}
    return next((levers for pattern, levers in table.items() if re.search(pattern, rule)), ())
