"""Bar notation and grades, in the spellings found on drawings."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rccheck.model.grades import parse_concrete, parse_steel
from rccheck.model.notation import parse_bars, parse_helix, parse_links, parse_mat, parse_mesh

THREE_SIXTEENS = [
    *(
        "3-16",
        "3-T16",
        "3 - T16",
        "3-Y16",
        "3-16T",
        "3-16 TOR",
        "3-16 Tor",
        "3-16ɸ",
        "3-16Ø",
        "3-16φ",
        "3-16#",
        "3-#16",
    ),
    *("3NOS-T16", "3Nos.-16TOR", "3NOS. 16%%C", "3 nos 16mm dia", "3 Nos. of 16 mm", "3-16d", "3-16í", "3 - 16 dia."),
    *(
        "3T16",
        "3Y16",
        "3x16",
        "3–t16",
        " 3-16 ",
        "3-16T TH.",
        "3-16T EX.",
        "3-16T SIDE.",
        "3-T16EF",
        "3-T16 (EACH FACE)",
    ),
    *("3-T16(0.1L)", "3-Y16-A23", "3-16 (CURTAILED)", "3-16 BENT UP", "16Ø-3 NOS", "T16 - 3 Nos."),
]


@pytest.mark.parametrize("text", THREE_SIXTEENS)
def test_a_count_and_a_diameter(text):
    bars = parse_bars(text)
    assert (bars.layers, bars.plain) == ((((3, 16),),), False)
    assert bars.area == pytest.approx(603.19, abs=0.01)


@pytest.mark.parametrize(
    ("value", "layers"),
    [
        ("4-T25 + 6-T20", [[(4, 25), (6, 20)]]),
        ("2-10+1-12 TOR", [[(2, 10), (1, 12)]]),
        ("2-20+1-16T", [[(2, 20), (1, 16)]]),
        ("3T16+2T12", [[(3, 16), (2, 12)]]),
        ("2-16 & 1-12", [[(2, 16), (1, 12)]]),
        ("12-16", [[(12, 16)]]),
        ("14-20T", [[(14, 20)]]),
        ("[3-25, 2-25]", [[(3, 25)], [(2, 25)]]),
        (["3-25", "2-20+1-16"], [[(3, 25)], [(2, 20), (1, 16)]]),
    ],
)
def test_groups_and_layers(value, layers):
    assert [list(layer) for layer in parse_bars(value).layers] == layers


@pytest.mark.parametrize("text", ["-", "---", "- - -", "—", "nil", "None"])
def test_a_dash_is_no_steel(text):
    assert parse_bars(text).area == parse_mesh(text).area == 0


def test_an_area_has_no_diameter():
    assert (parse_bars("804 mm^2").area, parse_bars("804 mm^2").largest) == (804, None)
    assert (parse_mesh("251 mm2/m").area, parse_mesh("251 mm2/m").spacing) == (pytest.approx(0.251), None)


@pytest.mark.parametrize(
    ("text", "legs", "diameter", "spacing"),
    [
        ("2L-T8@200 C/C", 2, 8, 200),
        ("4L-T12@90 C/C", 4, 12, 90),
        ("2L-Y8@100 C/C", 2, 8, 100),
        ("2L-T8-250", 2, 8, 250),
        ("2L-8Ø@150", 2, 8, 150),
        ("2LVS 8@150", 2, 8, 150),
        ("2 legged 8 mm dia stirrups @ 150 mm c/c", 2, 8, 150),
        ("T8@150 C/C (4L)", 4, 8, 150),
        ("8 dia 2 legged @ 150", 2, 8, 150),
        ("2L-8ɸ @ 6” c/c", 2, 8, 152.4),
        ("T8@200C/C", None, 8, 200),
        ("8T@150 c/c", None, 8, 150),
        ("8 TOR @ 150 C/C", None, 8, 150),
        ("10TOR @ 100 C/C", None, 10, 100),
        ("8@100 c/c", None, 8, 100),
        ("8#@150", None, 8, 150),
        ("T8@150%%pC/C", None, 8, 150),
        ("8@15 cm", None, 8, 150),
        ("8 TOR @ 100 C/C [2-SETS]", 4, 8, 100),
        ("8@100 (3 set+1 link)", 7, 8, 100),
        ("T10@100 (Master) + T8@200 (Box)", None, 8, 200),
    ],
)
def test_links(text, legs, diameter, spacing):
    links = parse_links(text)
    assert (links.legs, links.diameter, links.spacing) == (legs, diameter, pytest.approx(spacing))


def test_r_marks_plain_bars():
    assert parse_links("R6@150").plain
    assert parse_bars("2-R10").plain
    assert not parse_links("Y8@150 c/c").plain


@pytest.mark.parametrize(
    ("remark", "bent"),
    [("", False), ("ALL STR", False), ("(DIST.)", False), ("(MAIN)", False), ("(ALT. BENT UP)", True)],
)
def test_meshes(remark, bent):
    mesh = parse_mesh(f"T10 @ 150 C/C {remark}")
    assert (mesh.area * 1000, mesh.alternate_bent_up) == (pytest.approx(523.6, abs=0.01), bent)
    assert parse_mesh(str(mesh)) == mesh


def test_a_close_spacing_needs_its_unit_except_in_a_helix():
    assert parse_mesh(str(parse_mesh("8@30 mm"))).spacing == parse_helix("8@30").spacing == 30


def test_a_footing_may_count_its_bars():
    assert parse_mat("24-12T").counted.count == 24
    assert parse_mat("12@150").counted is None


@pytest.mark.parametrize(
    ("parse", "text", "reason"),
    [
        (parse_bars, "03-Dec", "date"),
        (parse_bars, "2026-12-03", "date"),
        (parse_bars, "AS / PLAN", "somewhere else"),
        (parse_bars, "TOP & BOTT.BARS TO BE TAKEN FROM CANTILEVER", "somewhere else"),
        (parse_bars, "(2+2)-16TOR", "which face"),
        (parse_bars, "10T", "no count or spacing"),
        (parse_bars, "3-#8", "US bar number"),
        (parse_bars, "2/3-T16", "alternatives"),
        (parse_bars, '"', "ditto"),
        (parse_bars, "16-3", "count comes first"),
        (parse_bars, "0-16", "count of 1 to"),
        (parse_bars, "999999-16", "count of 1 to"),
        (parse_bars, "300-16+300-12", "more than 500"),
        (parse_bars, ["2-12"] * 11, "layers"),
        (parse_bars, "8@150", "cannot read"),
        (parse_bars, "804", "cannot read"),
        (parse_mesh, "17-A5@200", "bar mark"),
        (parse_mesh, "24-12T", "spacing is needed"),
        (parse_mesh, "2L-8@150", "has legs"),
        (parse_mesh, '#4@6"', "US bar number"),
        (parse_mesh, "10@150 CURTAIL HALF", "cannot read"),
        (parse_links, "8@6", "inches, cm or mm"),
        (parse_links, "8@30", "inches, cm or mm"),
        (parse_links, "8@0 mm", "inches, cm or mm"),
        (parse_links, "T8@100/150", "alternatives"),
        (parse_links, "8T10", "cannot read"),
        (parse_links, "8-150", "cannot read"),
        (parse_links, "99L-8@150", "legs"),
        (parse_concrete, "1:1.5:3", "nominal mix"),
        (parse_concrete, "M200", "kg/cm"),
        (parse_concrete, "C45/55", "another code"),
        (parse_concrete, "AS3600:2018-40MPa", "another code"),
        (parse_concrete, "Fe500", "cannot read"),
        (parse_concrete, "25", "cannot read"),
        (parse_steel, "TOR", "not its yield stress"),
        (parse_steel, "TMT", "not its yield stress"),
        (parse_steel, "Fe100", "not the yield stress"),
    ],
)
def test_refusals_give_the_reason(parse, text, reason):
    with pytest.raises(ValueError, match=reason):
        parse(text)


@pytest.mark.parametrize("text", ["M25", "M-25", "M:25", "m 25", "M25 : Fe500", "25 N/mm^2", "25 MPa", "M25 grade"])
def test_concrete(text):
    assert parse_concrete(text) == 25


@pytest.mark.parametrize("text", ["Fe500", "Fe-500", "fe 500", "Fe 500 TMT", "HYSD500", "M25 : Fe500", "500 N/mm2"])
def test_steel(text):
    assert str(parse_steel(text)) == "Fe500"


def test_d_is_more_ductile_at_the_same_stress():
    assert (parse_steel("Fe500D").fy, parse_steel("Fe 500 D").ductility) == (500, "D")


PIECES = [*'0123456789-+@/.,"()[] TYRL#&ø', "16", "150", "NOS", "TOR", "C/C", "mm", "mm2", "SETS", "M", "Fe", "²", "٣"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_read_or_refused_clearly(text):
    for parse in (parse_bars, parse_mesh, parse_mat, parse_links, parse_helix, parse_concrete, parse_steel):
        try:
            value = parse(text)
        except ValueError as error:
            assert "'" in str(error) or "bars" in str(error)
        else:
            assert 0 <= (getattr(value, "area", 0) or 0) < math.inf
