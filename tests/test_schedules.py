"""Schedules in the layouts that offices use. Each is written here as CSV text with | between cells."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rccheck
from rccheck.model.problems import InputError
from rccheck.readers.entry import Reading
from rccheck.readers.grid import Grid, column_letters
from rccheck.readers.members import build_member
from rccheck.readers.schedule import read_schedules
from rccheck.readers.schedule.marks import expand_marks, expand_storeys

SAMPLES = Path(__file__).parents[1] / "samples" / "schedules"
BEAMS = "Beam no.|Size|Bottom|Top|Stirrups|Remarks\n"


def grid_of(text, merged=(), **more):
    """A backslash is a line break inside a cell."""
    rows = [[cell.strip().replace("\\", "\n") for cell in line.split("|")] for line in text.strip().split("\n")]
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]
    return Grid("a", rows, lambda row, column: f"a!{column_letters(column)}{row + 1}", list(merged), **more)


def read(text, merged=(), headers=()):
    reading = Reading()
    read_schedules([grid_of(text, merged)], reading, headers)
    return reading


def members(text, merged=(), headers=()):
    """The fields of a schedule that reads with no error or warning, and whose members are valid."""
    reading = read(text, merged, headers)
    assert all(build_member(entry, reading.errors) for entry in reading.entries), reading.errors
    assert reading.errors == reading.warnings == []
    return [entry.fields for entry in reading.entries]


def along(beam, name):
    return [beam.get("sections", {}).get(place, {}).get(name, beam.get(name)) for place in ("left", "mid", "right")]


def picked(found, *names):
    return [tuple(member.get(name) for name in names) for member in found]


LEFT_MID_RIGHT = """
    Consulting engineers
    BEAM SCHEDULE (M25, Fe500)
    S.No|Beam no.|Size (mm)||Bottom reinf.|||Top reinf.|||Stirrups|||SFR
    ||B|D|Left|Mid span|Right|Left|Mid span|Right|Left|Mid span|Right|
    1|B1|300|800|2-T16|3-T16\\+\\2-T12|2-T20|3-T20|-|4-T20|2L-T8@100|2L-T8@200|2L-T8@125|2-T12EF
"""
MERGES = [(2, 0, 3, 0), (2, 1, 3, 1), (2, 2, 2, 3), (2, 4, 2, 6), (2, 7, 2, 9), (2, 10, 2, 12), (2, 13, 3, 13)]


@pytest.mark.parametrize("merged", [(), MERGES])
@pytest.mark.parametrize("change", [str, str.lower, str.upper])
def test_left_mid_right(merged, change):
    (beam,) = members(change(LEFT_MID_RIGHT), merged)
    assert picked([beam], "width", "depth", "concrete", "steel", "side_face") == [
        ("300 mm", "800 mm", "M25", "Fe500", "2-12")
    ]
    assert along(beam, "bottom") == ["2-16", ["3-16", "2-12"], "2-20"]
    assert along(beam, "top") == ["3-20", "none", "4-20"]
    assert along(beam, "stirrups") == ["2L-8@100", "2L-8@200", "2L-8@125"]


def test_empty_rows_and_columns_change_nothing():
    spaced = "\n||\n".join("|" + line for line in LEFT_MID_RIGHT.strip().split("\n"))
    assert members(spaced) == members(LEFT_MID_RIGHT)


def test_every_field_has_its_cell():
    (entry,) = read(LEFT_MID_RIGHT).entries
    paths = ("id", "depth", "sections.right.top", "sections.mid.stirrups", "concrete")
    assert [entry.source_of(path) for path in paths] == ["a!B5", "a!D5", "a!J5", "a!L5", "a!A2"]


def test_curtailed_and_extra_bars_count_only_where_they_are():
    text = """
        Beam marked|Size (B x D)|Reinforcement|||||Stirrups|
        ||Bottom (straight)|Bottom (curtail)|Top (straight)|Top (extra over support)||Upto L/4|Rest
        |||||Left|Right||
        B1|230 x 500|2 - T20|1 - T16|2 - T10|2 - T20|---|T8@125 C/C|T8@250 C/C
    """
    (beam,) = members(text)
    assert along(beam, "bottom") == ["2-20", ["2-20", "1-16"], "2-20"]
    assert along(beam, "top") == [["2-10", "2-20"], "2-10", "2-10"]
    assert along(beam, "stirrups") == ["8@125", "8@250", "8@125"]
    assert read(text).entries[0].source_of("sections.left.top") == "a!E4+F4"


def test_remarks_in_a_cell_place_its_bars():
    (beam,) = members(
        BEAMS + "B1|230x800|2-16T TH.+1-12(0.1L)|2-12T TH.+2-16T EX.\\4-10T SIDE.|8 no. T8@100\\REST T8@200"
    )
    assert along(beam, "bottom") == ["2-16", "2-16+1-12", "2-16"]
    assert along(beam, "top") == ["2-12+2-16", "2-12", "2-12+2-16"]
    assert along(beam, "stirrups") == ["8@100", "8@200", "8@100"]
    assert beam["side_face"] == "2-10"


def test_bent_up_bars_leave_the_bottom_at_the_supports():
    (beam,) = members("Beam|Size|Bottom||Top\n||Straight|Bent up|\nB1|230x450|2-16|1-16|2-10")
    assert along(beam, "bottom") == ["2-16", ["2-16", "1-16"], "2-16"]
    assert along(beam, "top") == ["2-10"] * 3
    assert along(beam, "bent_up") == [{"bars": "1-16"}, None, {"bars": "1-16"}]


def test_notation_in_parts_with_layers_and_a_row_of_units():
    (beam,) = members("""
        Beam|b|D|Bottom||||Stirrups||||
        |||Layer 1||Layer 2||No. of legs|Dia|Support spacing|Mid spacing|End zone length
        |cm|cm|No.|Dia|No.|Dia||mm|mm|mm|mm
        B1|23|45|3|16|2|12|4|8|100|175|900
    """)
    assert picked([beam], "width", "bottom", "stirrup_zone") == [("230 mm", ["3-16", "2-12"], "900 mm")]
    assert along(beam, "stirrups") == ["4L-8@100", "4L-8@175", "4L-8@100"]


def test_stirrups_merged_across_zones_counted_or_in_a_note():
    zones = "Beam|Size|Stirrups||\n||Left|Mid|Right\n"
    assert along(members(zones + "B1|230x450|8@150", [(2, 2, 2, 4)])[0], "stirrups") == ["8@150"] * 3
    assert along(members(zones + "B1|230x450|8@150")[0], "stirrups") == ["8@150", None, None]
    assert members(zones + "B1|230x450|8@100 9 no.|8@200 REST|8@100 7 no.")[0]["stirrup_zone"] == "600 mm"
    assert members("Beam|Size|Bottom\nB1|230x450|3-16\nStirrups: 2L-8@175 throughout")[0]["stirrups"] == "2L-8@175"


def test_stirrup_zones_in_words():
    note = "Beam|Size|Bottom\nB1|230x450|3-16\nRINGS: 8 TOR @ 100 C/C UPTO L/4 & REST @ 175 C/C"
    assert along(members(note)[0], "stirrups") == ["8@100", "8@175", "8@100"]
    assert "not applied" in read(note + " EXCEPT AT LAPS").warnings[0].message
    (beam,) = members("Beam|Size|Stirrups|\n||Ends|Mid\nB1|230x450|11-2L-T8@100|12-2L-T8@200")
    assert (along(beam, "stirrups"), beam["stirrup_zone"]) == (["2L-8@100", "2L-8@200", "2L-8@100"], "1000 mm")


def test_a_heading_that_says_where_bars_stop_or_names_no_end():
    reading = read("Beam|Size|Bottom|Bottom curtailed at L/4|Top at continuous end\nB1|230x450|2-16|1-12|3-20")
    assert along(reading.entries[0].fields, "bottom") == ["2-16", ["2-16", "1-12"], "2-16"]
    assert along(reading.entries[0].fields, "top") == [None] * 3
    assert "continuous end" in reading.warnings[0].message


def test_rows_with_no_rules_between_them():
    found = members(BEAMS + "B1\\B2|230x450\\230x500|3-16\\2-20")
    assert picked(found, "id", "depth", "bottom") == [("B1", "450 mm", "3-16"), ("B2", "500 mm", "2-20")]


def test_a_row_for_each_place_and_a_row_for_a_second_layer():
    (beam,) = members("Beam|Size|Location|Top\nB1|230x450|Left|3-16\n||Mid|2-12\n||Right|3-20")
    assert along(beam, "top") == ["3-16", "2-12", "3-20"]
    assert members(BEAMS + "B1|230x450|3-16|2-12|8@150\n||2-12")[0]["bottom"] == ["3-16", "2-12"]


@pytest.mark.parametrize(
    ("size", "width", "depth"),
    [
        *((text, 230, 450) for text in ("230X450", "230 * 450", "B_230 x 450mm", "0.23x0.45", "23 x 45 cm")),
        ("B230X450M20", 230, 450),
        ("9” X 14”", 228.6, 355.6),
        ('9"x1\'-6"', 228.6, 457.2),
    ],
)
def test_sizes(size, width, depth):
    assert picked(members(f"{BEAMS}B1|{size}|3-16"), "width", "depth") == [(f"{width} mm", f"{depth} mm")]


@pytest.mark.parametrize(
    ("row", "cell", "reason"),
    [
        ("B1|9x18|3-16", "B2", "inches, feet, cm or m"),
        ("B1|23x45|3-16", "B2", "inches, feet, cm or m"),
        ("B1|200 x SLAB THK.|3-16", "B2", "somewhere else"),
        ("B1|AS / PLAN|3-16", "B2", "somewhere else"),
        ("B1|230x600/300|3-16", "B2", "two values"),
        ("B1|230x450|03-Dec", "C2", "date"),
        ("B1|230x450|#REF!", "C2", "cannot read"),
        ('B1|230x450|"', "C2", "repeats"),
        ("B1|230x450|SAME AS B9", "C2", "repeats"),
        ("B1|230x450|3-16|2-12|T8@100/150", "E2", "alternatives"),
        ("B1|230x450|3-16|2-12|T8@100\\T8@150", "E2", "cannot read"),
        ("B1|230x450|3-16|2-12|8@150|TOP BARS TO BE TAKEN FROM CANTILEVER", "F2", "somewhere else"),
        ("B1", "A2", "nothing that can be checked"),
    ],
)
def test_a_bad_cell_is_an_error_for_its_member_alone(row, cell, reason):
    reading = read(f"{BEAMS}{row}\nB2|230x450|3-16")
    (error,) = reading.errors
    assert (error.member, error.source) == ("B1", f"a!{cell}")
    assert reason in error.message
    assert [entry.faulty for entry in reading.entries] == [True, False]


def test_dittos_repeat_but_a_dash_does_not():
    found = members(BEAMS + 'B1|230x450|3-16|2-12|8@150\nB2|"|-do-|-|DO\nB3|SAME AS B1\nB4|230x600|SAME AS B1')
    assert picked(found[1:], "depth", "bottom", "top", "stirrups") == [
        ("450 mm", "3-16", "none", "8@150"),
        ("450 mm", "3-16", "2-12", "8@150"),
        ("600 mm", "3-16", "2-12", "8@150"),
    ]


@pytest.mark.parametrize(
    ("remark", "support"),
    [
        ("CANTILEVER", "cantilever"),
        ("Cantilever beam", "cantilever"),
        ("with cantilever", None),
        ("propped cantilever", None),
    ],
)
def test_support_from_remarks(remark, support):
    assert members(f"{BEAMS}B1|230x450|3-16|||{remark}")[0].get("support") == support


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("B1,B2", "B1 B2"),
        ("PB3,4,8A,\nPB41 & 44,", "PB3 PB4 PB8A PB41 PB44"),
        ("B1 TO B3, 7", "B1 B2 B3 B7"),
        ("B08-B10", "B08 B09 B10"),
        ("B1 to 3", "B1 B2 B3"),
        ("B1-2", "B1-2"),
        ("B1A,B", "B1A B1B"),
        ("1B1/1B2", "1B1/1B2"),
        ("C1 C2", "C1 C2"),
    ],
)
def test_marks(text, marks):
    assert expand_marks(text) == marks.split()


@pytest.mark.parametrize("marks", ["B1 TO B999999999", "B5 TO B1", "B1 TO C5", "B1A TO B4"])
def test_a_bad_range_is_an_error(marks):
    reading = read(f"{BEAMS}{marks}|230x450|3-16")
    assert (reading.entries, reading.errors[0].member) == ([], marks)


@pytest.mark.parametrize(
    ("text", "lifts", "storeys"),
    [
        ("2ND TO 4TH FLOOR", False, ["2ND FLOOR", "3RD FLOOR", "4TH FLOOR"]),
        ("1st, 3rd & 5th floor", False, ["1st floor", "3rd floor", "5th floor"]),
        ("1-3", False, ["1", "2", "3"]),
        ("Story1 to Story2", True, ["Story1", "Story2"]),
        ("1st to 2nd floor", True, ["1st to 2nd floor"]),
        ("Plinth to roof", False, ["Plinth to roof"]),
        ("All floors", False, [""]),
    ],
)
def test_storeys(text, lifts, storeys):
    assert expand_storeys(text, lifts) == storeys


def test_ranges_are_bounded():
    header = "Beam|Storey|Size\n"
    assert "at most 200" in read(header + "B1|1 to 9999|230x450").errors[0].message
    with pytest.raises(InputError, match="over 100,000 members"):
        read(header + "B1 TO B2000|1 to 200|230x450")


def test_deleted_repeated_and_mistyped_marks():
    reading = read(f"""BEAMS (DELETED BEAMS:- PB5,7A)
        {BEAMS}PB1|||||DELETED
        PB7,7A|230x450|3-16
        PB2|230x450|3-16
        PB2|230x450|3-16
        PB9,P03|230x450|3-16
        |230x450|3-16""")
    assert [remark.member for remark in reading.skipped] == ["PB5", "PB1"]
    assert [entry.fields["id"] for entry in reading.entries if not entry.faulty] == ["PB7", "PB9"]
    assert [error.member for error in reading.errors] == [None, "PB7A", "PB2", "P03"]


def test_a_title_gives_the_storey_only_to_tell_marks_apart():
    first = f"BEAMS AT FIRST FLOOR\n{BEAMS}B1|230x450|3-16\n"
    assert picked(members(first), "storey") == [(None,)]
    for second in (f"ROOF BEAMS\n{BEAMS}B1|230x400|3-12", "ROOF\nB1|230x400|3-12"):
        assert picked(members(first + second), "storey", "depth") == [("FIRST FLOOR", "450 mm"), ("ROOF", "400 mm")]


def test_a_lintel_is_a_simple_beam():
    found = members("LINTELS\nType|Lintel length|Size|Bott. rein.|Rings\nL1|1350|230X200|2-12 TOR|8 TOR @ 125 [2-SETS]")
    assert picked(found, "id", "type", "support", "clear_span", "stirrups") == [
        ("L1", "beam", "simple", "1350 mm", "4L-8@125")
    ]


def test_slabs_along_and_across():
    found = members("""
        SLABS
        Type|Thickness|Steel along span|Steel across span|Remarks
        S1|140 thk.|T10 @ 125 ALT BENT UP|T8 @ 225 DIST|
        S2|180|T12 @ 150 @ BTM\\T10 @ 150 @ TOP|T8 @ 225 DIST\\@ TOP & BTM|
        S3|130|T12 @ 150 @ TOP & EVERY\\ALT BAR BENT BACK ALONG BTM|T8 @ 225|CANTILEVER
    """)
    assert picked(found, "type", "depth", "bottom", "top", "distribution") == [
        ("one_way_slab", "140 mm", "10@125 alt. bent up", None, "8@225"),
        ("one_way_slab", "180 mm", "12@150", "10@150", "8@225 dist. on two faces"),
        ("one_way_slab", "130 mm", None, "12@150", "8@225"),
    ]


def test_slabs_short_and_long():
    two, one, unsaid = members("""
        Slab|Thk|Lx (m)|Ly (m)|Bottom||Top at support|Type
        ||||Parallel to short span|Parallel to long span|Short span|
        S1|125|3.5|4.2|8@150|8@200|10@150|Two-way
        S2|125|2.5||10@150|8@200|8@175|One way
        S3|125|||8@150|8@150||
    """)
    assert picked([two], "long_span", "bottom_short", "bottom_long", "top_short") == [
        ("4200 mm", "8@150", "8@200", "10@150")
    ]
    assert picked([one], "span", "bottom", "distribution", "top") == [("2500 mm", "10@150", "8@200", "8@175")]
    assert unsaid["type"] == "two_way_slab"


def test_stairs():
    found = members("Stair mark|Waist thickness|Riser|Tread|Main bars|Distribution\nST1|175|150|300|12@125|8@200")
    assert picked(found, "type", "depth", "riser", "bottom") == [("stair", "175 mm", "150 mm", "12@125")]


LIFTS = [
    ("C1", "FOOTING TO GROUND FLOOR", "600 mm", "4-25+6-20", "8@150"),
    ("C1", "GROUND FLOOR TO ROOF", "450 mm", "8-16", "8@150"),
]


@pytest.mark.parametrize(
    "text",
    [
        """GROUND FLOOR TO ROOF|SIZE|300x450
        |STEEL|8-T16
        FOOTING TO GROUND FLOOR|SIZE|300x600
        |STEEL|4-T25 + 6-T20
        LINKS||T8@150
        COLUMN MARKED||C1""",
        """Column no.|Floor|Size|Main bars|Ties
        C1|FOOTING TO GROUND FLOOR|300x600|4-25\\6-20|8@150
        |GROUND FLOOR TO ROOF|300x450|8-16|8@150""",
        """Column mark|FOOTING TO GROUND FLOOR||GROUND FLOOR TO ROOF||Ties
        |Size|Steel|Size|Steel|
        C1|300x600|4-25+6-20|300x450|8-16|8@150""",
        """Column no.|C1||
        |Size|Steel|Ties
        FOOTING TO GROUND FLOOR|300x600|4-25+6-20|8@150
        GROUND FLOOR TO ROOF|300x450|8-16|8@150""",
        """Floor|C1
        FOOTING TO GROUND FLOOR|300x600\\4-25+6-20\\8@150
        GROUND FLOOR TO ROOF|300x450\\8-16\\8@150""",
    ],
)
def test_column_layouts(text):
    assert sorted(picked(members(text), "id", "storey", "depth", "bars", "ties")) == LIFTS


def test_a_transposed_table_with_grades_two_rows_of_marks_and_an_empty_storey():
    text = """
        1ST TO 2ND FLOOR|M25|SIZE|- - -|400 DIA
        ||STEEL|- - -|6-T16
        BASE TO 1ST FLOOR|M30|SIZE|230 x 380|400 DIA
        ||STEEL|6-T16|8-T16
        COLUMNS MARKED|||C1,2|C3
        |||D1|
    """
    assert picked(members(text), "id", "concrete", "diameter") == [
        *((mark, "M30", None) for mark in ("C1", "C2", "D1")),
        ("C3", "M25", "400 mm"),
        ("C3", "M30", "400 mm"),
    ]
    assert [remark.member for remark in read(text).skipped] == ["C1", "C2", "D1"]


def test_a_footing_does_not_take_the_size_or_grade_of_its_bedding():
    found = members("""
        BOTTOM STEEL|M30 : Fe415|SHORT DIR|T10@175
        ||LONG DIR|T12@125
        FOOTING||DEPTH (D)|525
        ||SIZE|1600 x 1900
        P.C.C.|M10|100 THK.|1800 x 2100
        COLUMNS MARKED|||C7
    """)
    assert picked(found, "type", "concrete", "steel", "length", "width", "depth", "bars_long", "bars_short") == [
        ("footing", "M30", "Fe415", "1900 mm", "1600 mm", "525 mm", "12@125", "10@175")
    ]


@pytest.mark.parametrize(("sides", "long", "short"), [("LxB", "10@150", "14-12"), ("BxL", "14-12", "10@150")])
def test_bars_follow_their_side_when_the_plan_is_turned(sides, long, short):
    found = members(f"Footing|Size [{sides}]|Bars along L|Bars along B\nF1|1600x1900|14-12T|10@150")
    assert picked(found, "length", "bars_long", "bars_short") == [("1900 mm", long, short)]


def test_stepped_and_sloped_footings_and_rafts():
    stepped, sloped, raft = members("""
        Footing no.|Excavation size|Step-1 [LxB]|Step-2 [lxb]|Depth||Bottom bars both ways|Type
        ||||D1|D2||
        F1|2900x3300|2600x3000|1400x1800|450|300|10TOR @ 125|STEPPED
        F2|2300x2300|2000x2000|-|600|200|10TOR @ 125|
        R1|AS / PLAN|AS / PLAN|-|900|-|12TOR @ 100|RAFT
    """)
    assert picked([stepped], "depth", "steps") == [
        ("750 mm", [{"length": "1800 mm", "width": "1400 mm", "depth": "300 mm"}])
    ]
    assert picked([sloped], "depth", "edge_depth", "bars_short") == [("600 mm", "200 mm", "10@125")]
    assert raft == {"id": "R1", "type": "raft"}


@pytest.mark.parametrize(("heading", "reason"), [("Short spacing", "spacing is needed"), ("Bottom bars", "direction")])
def test_footing_bars_that_cannot_be_placed(heading, reason):
    assert reason in read(f"Footing|Size|{heading}\nF1|1600x1900|24-12T").errors[0].message


def test_a_row_that_gives_a_column_and_its_footing():
    found = members("""
        Column no.|Footing size|Footing depth|Footing steel both ways|Column size|Column steel|Rings
        C1|1500x1800|500|10@150|230x450|8-16|8@150
    """)
    assert picked(found, "type", "depth", "bars", "bars_long") == [
        ("column", "450 mm", "8-16", None),
        ("footing", "500 mm", None, "10@150"),
    ]


def test_tables_stacked_and_side_by_side():
    found = members("""
        Beam|Size|Bottom|Beam|Size|Bottom||Slab|Thk|Main steel
        B1|230x450|3-16|B2|230x500|3-20||S1|120|10@150
        COLUMN SCHEDULE
        Mark|C1|C2
        Size|300x300|300x450
        Bars|4-20|8-16
    """)
    assert picked(found, "id", "type", "depth") == [
        ("B1", "beam", "450 mm"),
        ("B2", "beam", "500 mm"),
        ("C1", "column", "300 mm"),
        ("C2", "column", "450 mm"),
        ("S1", "one_way_slab", "120 mm"),
    ]


def test_a_wall_is_not_checked_as_a_column():
    assert picked(members("SHEAR WALL SCHEDULE\nMark|Size|Bars|Ties\nW1|200x2000|24-12|8@150"), "type") == [
        ("shear_wall",)
    ]


def test_a_plain_table_of_field_names():
    beam, column = members("""
        id|type|width (mm)|span (m)|loads.live (kN/m)|bottom|stirrups|ties|steel|case|actions.at|actions.moment (kNm)
        B1|beam|230|4.5|8|[3-16, 2-12]|2L-8@150||Fe500|U1|mid|80
        B1|beam|230|4.5|8|[3-16, 2-12]|2L-8@150||Fe500|U1|left|-40
        C1|Column|0.3 m|||||8@200|415 MPa
    """)
    assert beam == {
        **{"id": "B1", "type": "beam", "width": "230 mm", "span": "4500 mm", "loads": {"live": "8 kN/m"}},
        **{"bottom": ["3-16", "2-12"], "stirrups": "2L-8@150", "steel": "Fe500"},
        "actions": [{"case": "U1", "at": "mid", "moment": "80 kNm"}, {"case": "U1", "at": "left", "moment": "-40 kNm"}],
    }
    assert column == {"id": "C1", "type": "column", "width": "300 mm", "ties": "8@200", "steel": "415 MPa"}


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("id|type|bottom|case\nB1|beam|3-16|U1\nB1|beam|2-16|U2", "differs"),
        ("id|type|width|loads.live\nB1|beam|230|8", "no unit"),
        ("id|type|width|span\nB1|beam|230|4.5", "inches, feet, cm or m"),
        ("id|type|width\nB1|bem|230", "Did you mean 'beam'"),
        ("Beam|Size|Grade\nB1|230x450|1:1.5:3", "nominal mix"),
        ("Ding|Dong|Dell\nB1|230x450|3-16", "no schedule"),
    ],
)
def test_other_errors(text, reason):
    assert reason in read(text).errors[0].message


OFFICE = "Item|Size|Soffit bars|Top|||Lo (m)\n|||A|B|C|\nB1|230x450|3-16|2-12|2-16|1-16|4.2"


def test_columns_that_are_not_understood_are_named_and_not_used():
    reading = read("BEAMS\n" + OFFICE.replace("Item", "Mark"))
    assert [warning.message.split("'")[1] for warning in reading.warnings] == [
        *("Soffit bars", "Top / A", "Top / B", "Top / C", "Lo (m)")
    ]
    assert reading.entries[0].fields == {"id": "B1", "type": "beam", "width": "230 mm", "depth": "450 mm"}


def test_an_office_can_add_its_words():
    (beam,) = members(OFFICE, headers=(SAMPLES / "headers.yaml",))
    assert picked([beam], "bottom", "clear_span") == [("3-16", "4200 mm")]
    assert along(beam, "top") == [["2-12", "2-16"], "2-12", ["2-12", "1-16"]]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("words: {botom: [x]}", "Did you mean 'bottom'"),
        ("words: {top: {a: b}}", "list of words"),
        ("words: [a]", "write it as"),
        ("top: [a]", "nothing else"),
        ("headings: {clear_spn: [x]}", "neither a field nor"),
    ],
)
def test_a_bad_headers_file(tmp_path, content, reason):
    (tmp_path / "h.yaml").write_text(content, encoding="utf-8")
    with pytest.raises(InputError, match=reason):
        read(OFFICE, headers=(tmp_path / "h.yaml",))


def test_headings_alone_and_hidden_sheets_give_no_members():
    reading = Reading()
    read_schedules([grid_of(BEAMS), grid_of(BEAMS + "B1|230x450|3-16", hidden=True)], reading)
    assert (reading.entries, reading.errors, len(reading.skipped)) == ([], [], 1)
    assert "hidden" in reading.warnings[0].message


def test_the_samples_check_from_end_to_end():
    settings = {"concrete": "M25", "steel": "Fe500", "exposure": "moderate", "cover": "30 mm"}
    files = [SAMPLES / name for name in ("beams.csv", "beams.dxf", "columns-and-footings.xlsx")]
    report = rccheck.check(files, settings=settings, select="beam.stirrup-spacing")
    assert (report.errors, len(report.members)) == ([], 7 + 7 + 8 + 2)
    failed = {member.id: each for member in report.members for each in member.findings if each.status == "fail"}
    # Both have links at 250 mm; 0.75 d is 0.75 (350 - 30 - 8 - 6) = 229.5 mm and 0.75 (300 - 44) = 192 mm.
    assert {mark: finding.limit.value for mark, finding in failed.items()} == {"B8": 229.5, "PB6": 192}


CELLS = [
    *(
        "",
        "",
        "-",
        '"',
        "BEAM NO.",
        "COLUMN MARK",
        "FOOTING",
        "SLAB",
        "id",
        "type",
        "TYPE",
        "SIZE",
        "B",
        "D",
        "TOP",
        "BOTTOM",
    ),
    *(
        "LEFT",
        "MID",
        "EXTRA",
        "STIRRUPS",
        "DIA",
        "SPACING",
        "NO.",
        "SHORT",
        "STEP 2",
        "STEEL",
        "GROUND FLOOR",
        "M25",
        "FLOOR",
    ),
    *(
        "B1",
        "C1,2",
        "B1 TO B3",
        "230x450",
        "450",
        "8",
        "3-16",
        "8@150",
        "DELETED",
        "SAME AS B1",
        "beam",
        "case",
        "+",
        "[]",
    ),
]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.lists(st.sampled_from(CELLS), min_size=1, max_size=6), min_size=1, max_size=6))
def test_any_grid_is_accounted_for(rows):
    reading = read("\n".join(map("|".join, [*rows, ["end"]])))
    for entry in reading.entries:
        build_member(entry, reading.errors)
    assert reading.entries or reading.errors or reading.skipped or reading.warnings
