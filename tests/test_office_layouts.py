"""Schedules and design tables as other offices head them. Expected values are the tables' own."""

import math

import pytest
import xlsxwriter
from submitted import BEAM, clean, load, said, save

import rccheck
from rccheck.model.notation import parse_bars
from rccheck.readers.workbook import workbook_grids


@pytest.fixture
def files(tmp_path):
    """Saves each text as a CSV file. A slash between spaces ends a line."""
    return lambda *texts: [save(tmp_path, f"t{n}.csv", text.replace(" / ", "\n")) for n, text in enumerate(texts)]


def fields(paths, *names):
    _, reading = load(*paths)
    assert reading.errors == []
    assert not [remark for remark in reading.warnings if "not understood" in remark.message]
    return [tuple(entry.fields.get(name) for name in names) for entry in reading.entries]


def errors(paths):
    return " ".join(said(load(*paths)[1].errors))


@pytest.mark.parametrize(("heading", "cells"), [("d,D", "410,450"), ("D,d", "450,410"), ("D,D", "410,450")])
def test_the_lesser_of_two_depths_is_the_effective_one(files, heading, cells):
    table = files(f"Beam,b,{heading},Bottom / B1,230,{cells},3-16")
    assert fields(table, "depth", "effective_depth") == [("450 mm", "410 mm")]


@pytest.mark.parametrize("heading", ["Main steel,Hanger bars", "Tension steel,Compression steel"])
def test_a_cantilevers_main_bars_and_moment_are_at_its_top(files, heading):
    rows = "B1,230x450,3-16,2-10,60,SS / B2,230x450,3-16,2-10,60,Cant."
    assert fields(files(f"Beam,Size,{heading},Mu (kNm),Support / {rows}"), "support", "bottom", "top", "actions") == [
        ("simple", "3-16", "2-10", [{"moment": "60 kNm"}]),
        ("cantilever", "2-10", "3-16", [{"moment": "-60 kNm", "at": "left"}]),
    ]


def test_a_named_face_is_not_turned_over(files):
    table = files("Beam,Size,Main steel,Top bars,Remarks / B1,230x450,2-10,3-16,Cantilever")
    assert fields(table, "bottom", "top") == [("2-10", "3-16")]


def test_support_moments_hog(files):
    rows = "B1,230x450,3-16,90,60, / B2,230x450,3-16,-40,,Cantilever"
    beams = clean(*files(f"Beam,Size,Top,Mu support (kNm),Mu span (kNm),Remarks / {rows}"))
    assert [{action.at: action.moment / 1e6 for action in beam.actions} for beam in beams] == [
        {"left": -90, "right": -90, "mid": 60},
        {"left": -40},
    ]


def test_places_by_their_initials(files):
    table = files("Beam,Size,Top (L),Top (M),Top (R) / B1,230x450,4-16,2-16,3-16")
    assert fields(table, "sections") == [({"left": {"top": "4-16"}, "mid": {"top": "2-16"}, "right": {"top": "3-16"}},)]


def test_bars_in_equal_layers(files):
    assert fields(files("Beam,Size,Bottom / B1,230x450,6-16 in 2 layers"), "bottom") == [(["3-16", "3-16"],)]
    for text in ("5-16 in 2 layers", "2-16+2-12 (in two rows)"):
        with pytest.raises(ValueError, match="which bars lie in each layer"):
            parse_bars(text)
    with pytest.raises(ValueError, match="it is a date"):
        parse_bars("45994")


def test_lintel_openings_and_the_grade_of_stirrups(files):
    heading = "Lintel,Opening width (mm),Bearing (mm),Size,Stirrups,Stirrup steel"
    table = files(f"{heading} / L1,1200,200,230x150,6@150,Fe250")
    assert fields(table, "clear_span", "support_width", "stirrups", "link_steel") == [
        ("1200 mm", "200 mm", "6@150", "Fe250")
    ]


def test_a_ditto_that_could_mean_the_storey_before_is_refused(files):
    heading = "Column,Footing to ground,,Ground to first, / ,Size,Steel,Size,Steel / C1,300x600,10-20,300x600,10-16"
    assert "C2 Ground to first / Steel: '-do-'" in errors(files(f"{heading} / C2,230x450,6-16,230x450,-do-"))
    assert fields(files(f"{heading} / C2,-do-,6-16,-do-,6-12"), "depth", "bars")[2:] == [
        ("600 mm", "6-16"),
        ("600 mm", "6-12"),
    ]


def test_a_columns_corner_and_face_bars_add_up(files):
    table = files("Column,Size,Corner bars,Face bars,Ties / C1,300x500,4-20,6-16,8@100 near joints & 8@200 rest")
    assert fields(table, "bars", "ties", "end_ties") == [("4-20+6-16", "8@200", "8@100")]


@pytest.mark.parametrize("heading", ["Bars each face", "Bars along D"])
def test_the_bars_of_one_face_are_not_a_columns_steel(files, heading):
    (column,), reading = load(*files(f"Column,Size,{heading},Ties / C1,300x500,4-20,8@200"))
    assert column.bars is None
    assert f"'{heading}' was not understood" in reading.warnings[0].message


def test_inner_ties_are_held_to_the_pitch(files):
    (table,) = files("Column,Size,Bars,Ties / C1,300x450,4-16+6-12,T8@125 (Master) + T8@225 (Box)")
    (pitch,) = rccheck.check(table, select=["column.tie-pitch"]).members[0].findings
    assert (pitch.status, pitch.actual.value, pitch.limit.value) == ("fail", 225, 16 * 12)


def column_loads(*storeys):
    return "Column,Storey,Combo,Pu (kN) / " + " / ".join(f"C1,{storey},U1,900" for storey in storeys)


@pytest.mark.parametrize(
    ("heading", "lower", "upper", "storeys"),
    [
        ("From,To", "Base,Story1", "Story1,Story2", ["Story1", "Story2"]),
        ("To,Grade,From", "Story1,M25,Base", "Story2,M25,Story1", ["Story1", "Story2"]),
        ("From level,To level", "Footing,1st floor", "1st floor,2nd floor", ["1st floor", "2nd floor"]),
        ("Storey", "Story1 to Story2", "Story2 to Story3", ["Story2", "Story3"]),
        ("Floor", "Upto 2nd floor", "Above 2nd floor", ["2nd floor", "Roof"]),
    ],
)
def test_each_lift_meets_its_own_forces(files, heading, lower, upper, storeys):
    schedule = f"Column,{heading},Size,Bars / C1,{lower},300x500,8-20 / C1,{upper},300x450,8-16"
    columns = clean(*files(schedule, column_loads(*storeys)))
    assert [(c.storey, c.depth, len(c.actions)) for c in columns] == [(storeys[0], 500, 1), (storeys[1], 450, 1)]


@pytest.mark.parametrize(
    ("drawn", "analysed", "matched"),
    [
        (["1st floor", "2nd floor"], ["Story1", "Story2"], True),
        (["Ground floor", "First floor"], ["GF", "Story1"], True),
        (["Ground floor", "1st floor"], ["Story1", "Story2"], False),
        (["1st floor", "2nd floor"], ["Story1", "Story2", "Story3"], False),
        (["2nd floor", "3rd floor"], ["Story2", "Story3"], False),
    ],
)
def test_storeys_are_floors_only_when_the_levels_are_the_same(files, drawn, analysed, matched):
    schedule = "Column,Floor,Size,Bars / " + " / ".join(f"C1,{storey},300x500,8-20" for storey in drawn)
    columns, reading = load(*files(schedule, column_loads(*analysed)))
    assert sum(bool(column.bars and column.actions) for column in columns) == (2 if matched else 0)
    assert any("Story1 is taken as the 1st floor" in warning.message for warning in reading.warnings) == matched


def test_distribution_bars_at_both_faces_double_the_steel_but_keep_their_spacing(files):
    (slab,) = clean(*files("Slab,Thickness,Main bars,Distribution / S1,240,16@125,T8 @ 250 DIST @ TOP & BTM"))
    assert slab.distribution.spacing == 250
    assert slab.distribution.area == pytest.approx(2 * math.pi * 4**2 / 250)


def test_distribution_bars_in_two_columns(files):
    table = files("Slab,Thickness,Main bars,Dist. (bottom),Dist. (top) / S1,200,12@150,8@200,8@250")
    assert fields(table, "distribution") == [("8@250",)]


def test_a_two_way_slab_in_a_table_of_main_and_distribution_bars(files):
    table = files("Slab,Thk.,Type,Main steel,Distribution steel,Top extra / S1,150,Two way,10@150,8@175,8@150")
    assert fields(table, "bottom_short", "bottom_long", "top_short", "top_long") == [
        ("10@150", "8@175", "8@150", "8@150")
    ]


@pytest.mark.parametrize("heading", ["Steel along Lx,Steel along Ly", "Steel along X,Steel along Y"])
def test_a_panels_bars_follow_its_axes(files, heading):
    table = files(f"Slab,Lx (m),Ly (m),Depth,{heading} / S1,3,4,140,10@150,8@175 / S2,4,3,140,8@175,10@150")
    assert fields(table, "short_span", "bottom_short", "bottom_long") == [("3000 mm", "10@150", "8@175")] * 2


def test_a_footings_x_and_y_are_read_only_where_they_cannot_be_confused(files):
    heading = "Footing,Size,Depth,Steel X,Steel Y"
    table = files(f"{heading} / F1,2000x1500,400,12@150,12@150 / F2,1500x1500,400,10@150,12@150")
    assert fields(table, "bars_short", "bars_long") == [("12@150", "12@150"), ("10@150", "12@150")]
    assert "F3 Steel X: the table does not say" in errors(files(f"{heading} / F3,2000x1500,400,10@150,12@150"))


def test_sizes_under_pedestal_are_not_marks(files):
    table = files("Ftg. mark,Size,Depth,Pedestal,Long bars / F1,2100x1500,450,450x600,12@125")
    assert fields(table, "id", "column") == [("F1", {"width": "450 mm", "depth": "600 mm"})]


@pytest.mark.parametrize(
    ("second", "loads"), [("300x500,8-20,900", [700, 900]), ("300x450,8-20,900", []), ("300x500,8-20,", [])]
)
def test_a_footing_for_several_columns_takes_all_their_loads_or_none(files, second, loads):
    footings = 'Footing,Column no.,Size,Depth,Long bars / F1,"C1,C2",2100x1500,450,12@125'
    found, reading = load(*files(footings, f"Column,Size,Bars,Pu (kN) / C1,300x500,8-20,700 / C2,{second}"))
    assert (found[0].id, [action.axial / 1e3 for action in found[0].actions]) == ("F1", loads)
    assert any("List the footing once for each column" in each.message for each in reading.warnings) != bool(loads)


def test_beam_design_summary(files):
    (beam,) = clean(
        *files("""TABLE:  Concrete Beam Design Summary - IS 456-2000
Story,Label,DesignSect,Station,Status,AsTopCombo,AsMinTop,AsTop,AsBotCombo,AsMinBot,AsBot,VCombo,VRebar,TTrnRebar
,,,mm,,,mm²,mm²,,mm²,mm²,,mm²/m,mm²/m
Story1,B1,B230X450,150,No Message,U7,200,710,U2,200,355,U7,420,600
Story1,B1,B230X450,2000,No Message,U7,200,0,U2,200,520,U7,255,0
Story1,B1,B230X450,3850,See ErrMsg,U7,200,690,U2,200,345,U7,300,0""")
    )
    assert [
        (need.at, need.top, need.bottom, round(need.stirrups * 1e3), need.overstressed) for need in beam.required
    ] == [
        ("left", 710, 355, 600, False),
        ("mid", 200, 520, 255, False),
        ("right", 690, 345, 300, True),
    ]


def test_column_design_summary(files):
    columns = clean(
        *files("""TABLE:  Concrete Column Design Summary - IS 456-2000
Story,Label,DesignSect,Station,DesignOpt,Status,PMMRatio,PMMCombo,AsMin,As
,,,mm,,,,,mm²,mm²
Story1,C1,C300X500,0,Design,No Message,,U9,1200,2900
Story1,C1,C300X500,2550,Design,No Message,,U9,1200,1200
Story1,C2,C300X500,0,Check,No Message,1.05,U9,1200,
Story1,C3,C300X500,0,Check,No Message,0.95,U9,1200,
Story1,C4,C300X500,0,Design,Overstressed,,U9,1200,O/S""")
    )
    assert [(column.required_steel, column.overstressed) for column in columns] == [
        (2900, False),
        (None, True),
        (None, False),
        (None, True),
    ]


@pytest.mark.parametrize(
    ("heading", "cell", "steel", "overstressed"),
    [
        ("PMM Ratio or Rebar %", "2 %", 3000, False),
        ("PMM Ratio or Rebar %", "1.12", None, True),
        ("Rebar %", "2", 3000, False),
    ],
)
def test_column_envelope(files, heading, cell, steel, overstressed):
    (column,) = clean(
        *files(f"""TABLE:  Concrete Column PMM Envelope - IS 456-2000
Story,Label,Section,Location,P,M Major,M Minor,PMM Combo,{heading}
,,,,kN,kN-m,kN-m,,
Story1,C1,C300X500,Top,1450,40,-29,U9,{cell}""")
    )
    assert (column.required_steel, column.overstressed, column.actions[0].axial) == (steel, overstressed, 1450e3)


@pytest.mark.parametrize(
    ("remark", "encoding", "warned"),
    [
        ("Балка", "cp1251", True),
        ("Δοκός", "cp1253", True),
        ("梁の図", "shift_jis", True),
        ("Łódź żółty", "cp1250", True),
        ("béton façade à 45° Ø16 m² ± ‘x’ –", "cp1252", False),
        ("Балка", "utf-8", False),
        ("Балка", "utf-16", False),
    ],
)
def test_another_code_page_is_warned_of(tmp_path, remark, encoding, warned):
    table = f"Beam,Size,Bottom,Remarks\nB1,230x450,3-16,{remark}\n"
    typed = f"members:\n- {{id: B1, type: beam, remarks: {remark}}}\n"
    for name, text in (("a.csv", table), ("a.yaml", typed)):
        _, reading = load(save(tmp_path, name, text.encode(encoding)))
        assert [each.split()[0] for each in said(reading.warnings) if "code page" in each] == [f"{name}:2"] * warned


@pytest.mark.parametrize(
    ("bars", "warned"), [("2-16 # + 1-12 #", True), ("2-16 # as drawn", False), ('"2-16 # + 1-12 #"', False)]
)
def test_a_diameter_sign_that_starts_a_comment_is_warned_of(tmp_path, bars, warned):
    text = "members:\n-\n" + "".join(f"  {name}: {value}\n" for name, value in (BEAM | {"bottom": bars}).items())
    _, reading = load(save(tmp_path, "a.yaml", text))
    assert any("is a comment in YAML" in warning.message for warning in reading.warnings) == warned


def test_a_row_of_totals_is_no_member(files):
    columns, reading = load(*files(column_loads("Story1") + " / Total,,,900 / ,TOTAL,,900"))
    assert ([column.id for column in columns], reading.errors) == (["C1"], [])
    assert [remark.message for remark in reading.skipped] == ["the row is a total"] * 2


def test_a_long_column_of_numbers_keeps_its_figures(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet().write_column(0, 0, [*range(20), 0.1 + 0.2, -1234.5678])
    (grid,) = workbook_grids((tmp_path / "a.xlsx").read_bytes(), "a.xlsx")
    assert [text for (text,) in grid.rows] == [*map(str, range(20)), "0.3", "-1234.5678"]
