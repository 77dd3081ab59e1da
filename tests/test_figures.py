"""Section drawings and interaction curves. Expected positions are worked out from the cover, links and bars."""

import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

import rccheck
from rccheck.reports.svg import drawing_svg, interaction_svg

BEAM = {"type": "beam", "width": "300 mm", "depth": "600 mm", "cover": "30 mm", "stirrups": "2L-8@150"}
COLUMN = {"type": "column", "width": "300 mm", "depth": "500 mm", "cover": "40 mm", "bars": "6-20", "ties": "8@200"}
COLUMN |= {"bars_along_width": 2, "unsupported_length": "3 m", "end_condition": "fixed_fixed"}


def figures(member, **changes):
    fields = {"id": "M1", "concrete": "M25", "steel": "Fe415", **member, **changes}
    given = {name: value for name, value in fields.items() if value is not None}
    report = rccheck.check({"format": 1, "members": [given]}, figures=True)
    assert report.errors == []
    return report.members[0].figures


def bars(drawing):
    return sorted((round(bar.x, 1), round(bar.y, 1), round(bar.diameter, 1)) for bar in drawing.bars)


def test_a_beam_has_its_layers_with_the_largest_bars_outside():
    (drawing,) = figures(BEAM, bottom=["1-16+2-20", "2-16"], top="2-12", layer_gap="25 mm").drawings
    assert bars(drawing) == [
        *((44, 556, 12), (46, 91, 16), (48, 48, 20), (150, 46, 16)),
        *((252, 48, 20), (254, 91, 16), (256, 556, 12)),
    ]
    assert drawing.links[0].points == ((34, 34), (266, 34), (266, 566), (34, 566))


def test_a_beam_has_one_drawing_for_each_arrangement():
    ends = {"left": {"top": "3-20"}, "right": {"top": "3-20"}}
    drawings = figures(BEAM, bottom="3-16", top="2-12", sections=ends).drawings
    assert [(drawing.title, len(drawing.bars)) for drawing in drawings] == [
        ("Section at left and right", 6),
        ("Section at mid", 5),
    ]


def test_a_flange_is_drawn_at_the_width_that_counts():
    # 6000 / 6 + 300 + 6 x 120 = 2020 mm, by 23.1.2.
    flange = {"shape": "T", "thickness": "120 mm", "width": "3 m"}
    (drawing,) = figures(BEAM, bottom="3-16", support="simple", span="6 m", flange=flange).drawings
    across = [x for x, _ in drawing.concrete]
    assert max(across) - min(across) == pytest.approx(2020)


def test_what_is_not_known_is_not_drawn_as_known():
    (by_area,) = figures(BEAM, bottom="600 mm^2").drawings
    assert (by_area.bars, len(by_area.smeared)) == ((), 1)
    assert any("Cover not given" in line for line in figures(BEAM, bottom="3-16", cover=None).drawings[0].legend)
    assert figures(BEAM, bottom="3-16", width=None) is None


def test_a_panel_has_its_long_bars_inside_the_short():
    panel = {"type": "two_way_slab", "depth": "150 mm", "cover": "20 mm"}
    (drawing,) = figures(panel, bottom_short="10@200", bottom_long="8@250").drawings
    assert bars(drawing) == [(x, 25, 10) for x in (100, 300, 500, 700, 900)]
    assert drawing.links[0].points == ((0, 34), (1000, 34))


def test_a_stair_keeps_its_waist():
    stair = {"type": "stair", "depth": "200 mm", "riser": "150 mm", "tread": "200 mm", "going": "1 m"}
    flight = figures(stair, landings=["0 m", "0 m"]).drawings[1]
    # At a slope of 3 in 4, a 200 mm waist is 250 mm deep on the vertical.
    assert flight.concrete[-2:] == ((1000, pytest.approx(500)), (0, pytest.approx(-250)))


def test_a_stepped_footing():
    footing = {"type": "footing", "length": "3 m", "width": "2 m", "depth": "700 mm", "cover": "50 mm"}
    footing |= {"steps": [{"length": "1.5 m", "width": "1 m", "depth": "300 mm"}]}
    along, across = figures(footing, bars_long="5-16", bars_short="12@150").drawings
    assert along.concrete[:4] == ((1500, 0), (1500, 400), (750, 400), (750, 700))
    assert {bar.y for bar in along.bars} == {72}
    assert bars(across) == [(x, 58, 16) for x in (-942, -471, 0, 471, 942)]


def test_column_bars():
    assert bars(figures(COLUMN).drawings[0]) == [(x, y, 20) for x in (-92, 92) for y in (-192, 0, 192)]
    (circle,) = figures(COLUMN, width=None, depth=None, bars_along_width=None, diameter="400 mm").drawings
    assert [math.hypot(bar.x, bar.y) for bar in circle.bars] == pytest.approx([142] * 6)


def test_interaction_curves_and_load_cases():
    actions = [
        {"case": "light", "axial": "800 kN", "moment_x": "60 kN*m"},
        {"case": "heavy", "axial": "800 kN", "moment_x": ["300 kN*m", "-100 kN*m"]},
    ]
    across_depth, across_width = figures(COLUMN, actions=actions).interactions
    # 0.447 x 25 x (150000 - 1885) + 327.7 x 1885, with the bars at a strain of 0.002.
    assert across_depth.curve[-1] == (0, pytest.approx(2272, rel=0.003))
    assert max(across_depth.curve)[0] > max(across_width.curve)[0]
    plotted = [(case.case, case.moment, case.axial, case.met, case.governs) for case in across_depth.cases]
    assert plotted == [("light", 60, 800, True, False), ("heavy", 300, 800, False, True)]
    # The least eccentricity across the width is 20 mm.
    assert [case.moment for case in across_width.cases] == pytest.approx([16, 16])


def test_a_case_that_is_unchecked_is_not_marked_as_met():
    (case,) = (
        figures(COLUMN, unsupported_length=None, actions={"axial": "800 kN", "moment_x": "60 kN*m"})
        .interactions[0]
        .cases
    )
    assert (case.moment, case.met, case.governs) == (60, None, False)


def test_the_curve_reaches_into_tension_when_a_case_does():
    chart = figures(COLUMN, actions={"axial": "-100 kN", "moment_x": "10 kN*m"}).interactions[0]
    assert chart.curve[0] == (0, pytest.approx(-415 / 1.15 * 1.885, rel=0.001))


def test_the_svg_is_to_scale():
    svg = ElementTree.fromstring(drawing_svg(figures(COLUMN).drawings[0]))
    circles = [[float(bar.get(key)) for key in ("cx", "cy", "r")] for bar in svg.iter() if bar.get("r")]
    xs, ys, radii = zip(*circles, strict=True)
    scale = radii[0] / 10
    assert (max(xs) - min(xs), max(ys) - min(ys)) == pytest.approx((184 * scale, 384 * scale), rel=0.01)


def test_every_member_of_the_sample_is_drawn():
    report = rccheck.check(Path(__file__).parents[1] / "samples" / "building.yaml", figures=True)
    for member in report.members:
        assert all(drawing.bars or drawing.links for drawing in member.figures.drawings), member.id
        assert bool(member.figures.interactions) == (member.type == "column")
        for svg in (*map(drawing_svg, member.figures.drawings), *map(interaction_svg, member.figures.interactions)):
            assert ElementTree.fromstring(svg).get("aria-label")
