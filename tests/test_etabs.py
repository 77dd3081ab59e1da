"""ETABS tables and plain tables of forces. Expected values are the tables' own numbers, in kN and m."""

from pathlib import Path

import pytest

import rccheck
from rccheck.readers.delimited import csv_grids
from rccheck.readers.entry import Reading
from rccheck.readers.etabs import read_tables

HEADING = "Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
BEAMS = f"TABLE:  Element Forces - Beams\nStory,Beam,{HEADING}"
COLUMNS = f"TABLE:  Element Forces - Columns\nStory,Column,{HEADING}"
ASSIGNED = """TABLE:  Frame Assignments - Summary
Story,Label,UniqueName,Design Type,Length,Analysis Section
,,,,m,
"""


def read(*texts, cases=()):
    reading = Reading()
    grids = [csv_grids(text.encode(), f"t{number}.csv")[0] for number, text in enumerate(texts)]
    assert read_tables(grids, reading, cases) == []
    return reading


def beam(*rows, case="ULS1", kind="Combination", step="", label="B1"):
    return "".join(f"L1,{label},7,{case},{kind},{step},{x},0,{shear},0,0,0,{moment}\n" for x, shear, moment in rows)


def column(*rows, step=""):
    return "".join(f"L1,C1,8,ULS1,Combination,{step},{x},{p},3,4,0,{m2},{m3}\n" for x, p, m2, m3 in rows)


def kilo(value, power=1):
    if isinstance(value, tuple):
        return tuple(kilo(part, power) for part in value)
    return None if value is None else round(value / 1000**power, 3)


def beam_actions(reading, index=0):
    return [(a.at, kilo(a.moment, 2), kilo(a.shear)) for a in reading.entries[index].fields["actions"]]


def column_actions(reading, index=0):
    actions = reading.entries[index].fields["actions"]
    return [(kilo(a.axial), kilo(a.moment_x, 2), kilo(a.moment_y, 2)) for a in actions]


def said(remarks):
    return "\n".join(f"{remark.source}: {remark.message}" for remark in remarks)


def cases_used(names, heading="", cases=()):
    """Of a table in the older layout, which has no column of case types."""
    table = "Story,Beam,Load Case/Combo,Station,V2,M3\n,,,m,kN,kN-m\n"
    table += "".join(f"L1,B1,{name},{x},1,1\n" for name in names for x in (0, 4))
    reading = read(table, *([heading] if heading else []), cases=cases)
    return list(dict.fromkeys(action.case for action in reading.entries[0].fields.get("actions", ())))


def test_stations_go_to_the_zone_whose_bars_are_sure_to_be_there():
    reading = read(BEAMS + beam(*((0.2 + 0.5 * step, 9 - step, step) for step in range(9))))
    assert [at for at, _, _ in beam_actions(reading)] == ["left"] * 2 + ["mid"] * 5 + ["right"] * 2
    assert [(moment, shear) for _, moment, shear in beam_actions(reading)] == [(n, 9 - n) for n in range(9)]
    assert reading.entries[0].fields["actions"][2].source == "t0.csv:6:M"
    assert "used: ULS1" in said(reading.notes)


def test_the_length_places_stations_that_stop_short():
    reading = read(BEAMS + beam((0, 5, -3), (3, 0, 2)), ASSIGNED + "L1,B1,7,Beam,6,X\n")
    assert beam_actions(reading) == [("left", -3, 5), ("mid", 2, 0)]
    assert reading.entries[0].fields["span"] == "6 m"


def test_units_and_column_order_are_the_tables_own():
    reading = read("M3,V2,Station,Output Case,Beam\ntonf-m,kip,ft,,\n-2,10,0,Comb1,B1\n1,0,12,Comb1,B1\n")
    assert beam_actions(reading) == [("left", -19.613, 44.482), ("right", 9.807, 0)]


def test_both_bounds_of_a_beam_envelope_take_the_greater_shear():
    rows = beam((0, -10, 20), (4, 70, 5), step="Max") + beam((0, -80, -90), (4, 15, -60), step="Min")
    assert beam_actions(read(BEAMS + rows)) == [
        ("left", 20, -80),
        ("right", 5, 70),
        ("left", -90, -80),
        ("right", -60, 70),
    ]


def test_column_signs_axes_and_ends():
    reading = read(COLUMNS + column((0, -910, 12, -50), (1.5, -905, 2, -10), (3, -900, -8, 30)))
    assert column_actions(reading) == [(910, (30, -50), (-8, 12))]


def test_the_lighter_load_is_kept_where_it_meets_the_larger_moment():
    reading = read(COLUMNS + column((0, -110, 0, 20), (3, -100, 0, -60)))
    assert column_actions(reading) == [(110, (-60, 20), (0, 0)), (100, (-60, 20), (0, 0))]


def test_a_moment_between_a_columns_ends_is_not_lost():
    reading = read(COLUMNS + column((0, -100, 0, 5), (1.5, -100, 0, 40), (3, -100, 0, -5)))
    assert column_actions(reading) == [(100, (40,), (0, 0))]


def test_a_column_envelope_pairs_each_extreme_load_with_the_greatest_moments():
    rows = column((0, 40, 5, 70), (3, 50, 9, 20), step="Max") + column(
        (0, -800, -6, -30), (3, -790, -2, -45), step="Min"
    )
    assert column_actions(read(COLUMNS + rows)) == [(800, (45, 70), (9, 6)), (-50, (45, 70), (9, 6))]


def test_only_combinations_are_used_and_the_rest_are_counted():
    ends = (0, 1, 1), (4, 1, 1)
    rows = beam(*ends, case="Big", kind="LinStatic") + beam(*ends, case="Modal", kind="LinModEigen", step="Mode")
    reading = read(BEAMS + rows + beam(*ends) + beam(*ends, case="SLS1") + beam(*ends, case="X"), cases=("[bu]*", "s*"))
    assert {action.case for action in reading.entries[0].fields["actions"]} == {"ULS1"}
    assert [remark.message[:6] for remark in reading.skipped] == ["2 rows"] * 4


def test_a_table_of_load_cases_alone_gives_no_forces():
    reading = read(BEAMS + beam((0, 1, 1), (4, 1, 1), case="Dead", kind="LinStatic"), cases=("Dead",))
    assert "actions" not in reading.entries[0].fields
    assert "no factored load combinations" in said(reading.warnings)


@pytest.mark.parametrize(
    ("names", "used"),
    [
        (["Dead", "LIVE", "EQX", "Modal", "DCon1", "ENV Max", "ENV Min"], ["DCon1", "ENV"]),
        (["DL+LL", "1.0DL+0.8LL+0.8EQX", "1(DL+LL)", "1.5(DL+LL)", "0.9DL-1.5EQX"], ["1.5(DL+LL)", "0.9DL-1.5EQX"]),
        (["Dead", "Live", "Tank"], []),
        (["Dead", "Gravity", "Comb2"], ["Gravity", "Comb2"]),
    ],
)
def test_names_decide_where_nothing_else_does(names, used):
    assert cases_used(names) == used


def test_definitions_outrank_names():
    defined = """TABLE:  Load Combination Definitions
Name,Type,Load Name,SF
1.5DL,Linear Add,Dead,1
,,Live,1
DL+LL,Linear Add,Dead,1.5
Both,Envelope,DL+LL,1
Twice,Linear Add,1.5DL,1.5
"""
    names = ["1.5DL", "DL+LL", "Both", "Twice"]
    assert cases_used(names, defined) == names[1:]
    assert cases_used(names, defined, cases=("1.5dl",)) == ["1.5DL"]


SECTIONS = """TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,m,cm
B 250*400,M25,0.45,25
TABLE:  Frame Section Property Definitions - Concrete Circle
Name,Material,Diameter
,,mm
Round,C30/37,500
TABLE:  Frame Section Property Definitions - Concrete Beam Reinforcing
Name,Longitudinal Bar Material
B 250*400,HYSD415
TABLE:  Frame Section Property Definitions - Steel Tube
Name,Material,Total Depth
,,mm
Box,Fe250,100
TABLE:  Material Properties - Concrete Data
Material,Fc
,kN/m²
M25,30000
TABLE:  Story Definitions
Name,Height
L1,3
"""


def test_sections_give_what_the_model_assumed_and_steel_is_left_out():
    rows = ["B1,1,Beam,4,B 250*400", "C1,2,Column,3,Round", "B2,3,Beam,4,Box", "B3,4,Beam,4,ISMB300", "D1,5,Brace,5,X"]
    reading = read(ASSIGNED + "".join(f"L1,{row}\n" for row in [*rows, "C2,6,Column,3,C300X600M35"]), SECTIONS)
    assert [{**entry.fields["analysis"], "source": 0} for entry in reading.entries] == [
        {"width": "250 mm", "depth": "450 mm", "concrete": "M30", "steel": "Fe415", "source": 0},
        {"diameter": "500 mm", "source": 0},
        {"width": "300 mm", "depth": "600 mm", "concrete": "M35", "source": 0},
    ]
    assert [remark.member for remark in reading.skipped] == [None, "B2", "B3", "D1"]
    for words in ("450 mm deep, whatever its name", "is M30, whatever", "another code's", "names of sections"):
        assert words in said(reading.warnings)


ENVELOPES = """TABLE:  Concrete Beam Flexure Envelope - IS 456-2000
Story,Label,Section,Location,-ve Moment Combo,-ve Moment,As Top,+ve Moment Combo,+ve Moment,As Bot
,,,,,kN-m,cm²,,kN-m,cm²
L1,B1,B,End-I,U1,-90,6.5,U2,20,2
L1,B1,B,Middle,U1,-5,2,U2,60,O/S
TABLE:  Concrete Beam Shear Envelope - IS 456-2000
Story,Label,Section,Location,V,V Combo,At
,,,,kN,,mm²/m
L1,B1,B,End-I,110,U3,420.5
TABLE:  Concrete Column PMM Envelope - IS 456-2000
Story,Label,Section,Location,P,M Major,M Minor,PMM Combo,PMM Ratio or Rebar %
,,,,kN,kN-m,kN-m,,
L1,C1,C300X500,Top,700,45,-20,U1,1.2 %
"""


def test_design_envelopes():
    reading = read(ENVELOPES)
    assert beam_actions(reading) == [
        *(("left", -90, None), ("left", 20, None), ("mid", -5, None), ("mid", 60, None), ("left", None, 110))
    ]
    assert [{**row, "source": 0} for row in reading.entries[0].fields["required"]] == [
        {"at": "left", "top": "650 mm^2", "bottom": "200 mm^2", "stirrups": "420.5 mm^2/m", "source": 0},
        {"at": "mid", "top": "200 mm^2", "overstressed": True, "source": 0},
    ]
    assert column_actions(reading, 1) == [(700, (45,), (-20,))]
    assert (reading.entries[1].fields["required_steel"], reading.errors) == ("1800 mm^2", [])


def test_a_design_to_another_code_cannot_pass():
    assert "ACI 318-14, not IS 456" in said(read(ENVELOPES.replace("IS 456-2000", "ACI 318-14")).errors)


def test_one_row_for_each_beam():
    reading = read("Label,Story,Width_mm,Depth_mm,Span_m,Mu_max_kNm,Mu_min_kNm,Vu_max_kN\nB4,2,250,500,5.1,64,-88,97\n")
    assert beam_actions(reading) == [("left", -88, 97), ("right", -88, 97), ("mid", 64, None)]
    assert (reading.entries[0].fields["span"], reading.entries[0].fields["analysis"]["depth"]) == ("5.1 m", "500 mm")


def test_a_plain_table_of_beams_columns_and_a_footing():
    reading = read(
        "Forces for Block A\n\n"
        "MARK,Case,At,Moment (kNm),Shear [kN],Axial (kN),moment_x (kN*m),moment_y (kN*m)\n"
        "B1,DL+LL,Left,-40,55,,,\nB1,DL+LL,mid,2 tf-m,,,,\n"
        'C1,U1,top,,,"1,200",30,5\nC1,U1,bottom,,,1200,-20,6\nC1,U2,,,,-50,10,0\nF1,U1,,,,900,,\n'
    )
    assert beam_actions(reading) == [("left", -40, 55), ("mid", 19.613, None)]
    assert column_actions(reading, 1) == [(1200, (30, -20), (5, 6)), (-50, (10,), (0,))]
    assert reading.entries[2].fields == {
        "id": "F1",
        "actions": [{"source": "t0.csv:9", "case": "U1", "axial": "900 kN"}],
    }


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("B2,mid,#REF!", "t0.csv:3:C: moment (kNm): the cell holds #REF!"),
        ("B2,mid,nan", "cannot read 'nan'"),
        ("B2,mid,1_0", "cannot read '1_0'"),
        ("B2,mid,5 kN", "not a unit of moment"),
        ("B2,quarter,5", "not a place on a beam"),
        ("B2,mid,12,5", "more cells than there are headings"),
        ("B2,mid,", "gives no force"),
    ],
)
def test_a_bad_row_spoils_its_member_alone(row, words):
    reading = read(f"beam,at,moment (kNm)\nB1,mid,10\n{row}\n")
    assert words in said(reading.errors)
    assert [entry.faulty for entry in reading.entries] == [False, True]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Story,Beam,Load,Loc,V2,M3\nL1,B1,COMB1,0,5,6\n", "M3: the column has no unit"),
        ("id,moment (kN)\nB1,5\n", "not a unit of moment"),
        ("id,moment (kNm),Mu (kNm)\nB1,5,6\n", "give the same force"),
        ("id,moment (kNm)\nB1,5\n,6\n", "t0.csv:3: the row has no mark"),
        (BEAMS + beam((0, 1, 1), (4, 1, "")), "M3: the cell is empty"),
        (BEAMS + beam((2, 1, 1)), "one station"),
        (BEAMS + beam((0, 1, 1), (4000, 1, 1)) + ASSIGNED + "L1,B1,7,Beam,4,X\n", "outside the member's length"),
        (ASSIGNED + "L1,B1,7,Beam,4,X\nL1,B1,7,Beam,4,Y\n", "its section differs"),
    ],
)
def test_what_cannot_be_known_is_an_error(table, words):
    assert words in said(read(table).errors)


def test_schedules_are_left_for_the_schedule_reader():
    schedule = "Mark,Size,Bottom,Mu (kNm)\nB1,230x450,3-16,50\n"
    reading = Reading()
    (rest,) = read_tables(csv_grids(f"{schedule}\nid,shear (kN)\nB1,5\n".encode(), "a.csv"), reading, ())
    assert [row[0] for row in rest.rows] == ["Mark", "B1", "", "", ""]
    assert beam_actions(reading) == [(None, None, 5)]


def test_notes_under_a_title_and_a_repeated_heading_change_nothing():
    title, heading = BEAMS.split("\n", 1)
    reading = read(f"{title}\nExported for checking\n{heading}{beam((0, 5, -3), (2, 0, 2), (4, 6, -1))}{heading}")
    assert (beam_actions(reading), reading.errors) == ([("left", -3, 5), ("mid", 2, 0), ("right", -1, 6)], [])


def test_a_case_type_that_is_not_known_does_not_hide_a_combination():
    assert len(beam_actions(read(BEAMS + beam((0, 1, 1), (4, 1, 1), kind="Kombination")))) == 2


@pytest.mark.parametrize("forces", ["forces.csv", "forces.xlsx"])
def test_the_samples_join_the_sample_schedule(forces):
    samples = Path(__file__).parent.parent / "samples"
    files = [samples / "schedules" / "beams.csv", samples / "analysis" / forces]
    report = rccheck.check(files, settings={"exposure": "moderate", "cover": "30 mm"})
    (member,) = (member for member in report.members if member.id == "B1")
    moments = [
        finding.actual.value for finding in member.findings if finding.rule == "beam.flexure" and finding.at == "mid"
    ]
    # 1.5 x (14 + 6) kN/m on 4.2 m, with wl^2/12 at the ends.
    assert max(moments) == pytest.approx(30 * 4.2**2 / 24, abs=0.01)
    assert report.errors == []


def test_a_columns_case_is_seismic_only_where_its_loads_tell():
    defined = "Name,Load Name,SF\nU1,Dead,1.5\nU1,Live,1.5\nU2,U1,0.8\nU2,Spec X,1.2\nU3,Lateral,1.5\n"
    names = ["U1", "U2", "U3", "U4", "1.5(DL+EQX)", "1.5(DL+WL)"]
    reading = read("column,case,axial (kN)\n" + "".join(f"C1,{name},5\n" for name in names), defined)
    assert [action.seismic for action in reading.entries[0].fields["actions"]] == [False, True, None, None, True, False]
