"""A mesh on two faces doubles the steel, so only distribution bars may be written that way."""

import pytest
from submitted import FOOTING, SLAB, clean, load

TWICE = "8@200 dist. on two faces"
WALL = {"id": "W1", "type": "wall_footing"}
STAIR = {"id": "ST1", "type": "stair"}
PANEL = {"id": "P1", "type": "two_way_slab"}


@pytest.mark.parametrize("member", [SLAB, STAIR, WALL])
def test_distribution_counts_both_faces(member):
    (built,) = clean([member | {"distribution": TWICE}])
    assert (built.distribution.area, built.distribution.spacing) == (pytest.approx(0.50265, rel=1e-4), 200)


@pytest.mark.parametrize(
    "member",
    [
        *(SLAB | {field: TWICE} for field in ("bottom", "top", "bottom_at_support")),
        *(FOOTING | {field: TWICE} for field in ("bars_long", "band_bars", "top")),
        SLAB | {"curtailment": {"continuing": TWICE}},
        PANEL | {"bottom_short": TWICE.upper()},
        PANEL | {"corner_mesh": {"bars": TWICE}},
        STAIR | {"bottom": TWICE},
        WALL | {"bars": TWICE},
    ],
)
def test_any_other_mesh_is_refused(member):
    members, reading = load([member])
    assert members == []
    assert ["only distribution" in error.message for error in reading.errors] == [True]
