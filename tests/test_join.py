"""Several files made into one submission."""

import pytest
from submitted import BEAM, COLUMN, FOOTING, SLAB, clean, load, said, save

import rccheck
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.join import join
from rccheck.readers.members import build_member
from rccheck.readers.origin import Origin
from rccheck.readers.storeys import storey_key

FORCES = """Label,Story,Width_mm,Depth_mm,Span_m,Mu_max_kNm,Vu_max_kN
B1,Story1,230,450,4,50,60
B2,Story1,230,600,5,70,80
B2,Story2,230,450,3,30,40
"""


def moment(value, storey=None, mark="B1"):
    return {"id": mark, "storey": storey, "actions": {"moment": f"{value} kN*m"}}


def with_analysis(drawn, *analysed):
    """The one member that a drawing's entry and some of an analysis make, and the Reading."""
    reading = Reading()
    origins = [Origin("d", "schedule", [Entry(drawn, "d:1")] if drawn else [])]
    origins.append(Origin("a", "analysis", [Entry(fields, f"a:{n}") for n, fields in enumerate(analysed, 1)]))
    join(origins, None, reading)
    (entry,) = reading.entries
    return build_member(entry, reading.errors), reading


def test_a_member_without_a_storey_joins_every_storey():
    members = clean([BEAM], [moment(10, "1", "b 1"), moment(20, "2")])
    found = [(m.id, m.storey, m.width, m.actions[0].moment) for m in members]
    assert found == [("B1", "1", 230, 10e6), ("B1", "2", 230, 20e6)]


def test_fields_are_traced_to_their_own_file(tmp_path):
    drawing = save(tmp_path, "a.yaml", "members:\n- {id: B1, type: beam, actions: {shear: 1 kN}}")
    forces = save(tmp_path, "b.yaml", "units: {span: m}\nmembers:\n- id: B1\n  span: 4\n  actions:\n  - shear: 2 kN")
    (beam,), reading = load(drawing, forces)
    assert (beam.span, [action.shear for action in beam.actions]) == (4000, [1000, 2000])
    sources = [reading.entries[0].source_of(path)[-8:] for path in ("span", "actions.0.shear", "actions.1.shear")]
    assert sources == ["b.yaml:4", "a.yaml:2", "b.yaml:6"]


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("Story3", "STOREY 3", True),
        ("GF", "Ground Floor", True),
        ("G.F.", "ground", True),
        ("1st floor", "FIRST FLOOR LEVEL", True),
        ("Floor-2", "2F", True),
        ("L8", "Level 08", True),
        ("Roof", "ROOF LEVEL", True),
        ("Story1", "1st floor", False),
        ("Level -1", "Level 1", False),
        ("1.5", "15", False),
        ("Roof", "Terrace", False),
    ],
)
def test_storey_synonyms(first, second, alike):
    assert (storey_key(first) == storey_key(second)) == alike
    assert len(clean([BEAM | {"storey": first}], [BEAM | {"storey": second}])) == (1 if alike else 2)


def test_a_bare_number_joins_only_the_one_series_in_use():
    assert len(clean([BEAM | {"storey": 2}], [BEAM | {"storey": "Story2"}])) == 1
    assert len(clean([BEAM | {"storey": 2}], [BEAM | {"storey": "Story2"}, BEAM | {"storey": "2nd floor"}])) == 3


def test_a_range_serves_each_storey_and_the_rest_remain():
    members = clean([BEAM | {"storey": "1st to 4th floor"}], [moment(10, "First floor"), moment(20, "3F")])
    found = {m.storey: [action.moment for action in m.actions] for m in members}
    assert found == {"First floor": [10e6], "3F": [20e6], "Floor 2, Floor 4": []}


@pytest.mark.parametrize(
    ("lower", "upper", "storeys"),
    [
        ("FOOTING TO GROUND FLOOR", "GROUND FLOOR TO 2ND FLOOR", ["Ground", "1st floor", "2nd floor"]),
        ("Base to Story1", "Story1 to Roof", ["Story1", "Story2", "Roof"]),
        ("1", "2-3", ["Story1", "Story2", "Story3"]),
    ],
)
def test_a_column_lift_is_named_by_its_top(lower, upper, storeys):
    drawn = [COLUMN | {"storey": lower}, COLUMN | {"storey": upper, "bars": "4-20"}]
    forces = [{"id": "C1", "storey": name, "actions": {"axial": f"{n} kN"}} for n, name in enumerate(storeys, 1)]
    assert sorted((m.actions[0].axial, m.bars.count) for m in clean(drawn, forces)) == [(1e3, 6), (2e3, 4), (3e3, 4)]


def test_members_in_one_file_are_reported():
    members, reading = load([BEAM, BEAM | {"id": "B2"}, SLAB], [moment(1), BEAM | {"id": "B3", "storey": "2"}])
    assert len(members) == 4
    assert [(warning.member, "found only" in warning.message) for warning in reading.warnings] == [
        ("B2", True),
        ("B3", True),
        ("S1", True),
    ]


def test_files_that_disagree_are_an_error_but_spellings_are_not():
    assert len(
        clean([BEAM | {"concrete": "M25"}], [BEAM | {"width": "0.23 m", "bottom": "3T16", "concrete": "25 MPa"}])
    )
    members, reading = load([BEAM], [BEAM | {"depth": "500 mm"}])
    assert members == []
    assert said(reading.errors) == [
        "submission 2 B1 depth: is '500 mm' here, but '450 mm' at submission 1. Make them agree"
    ]
    for first, second in [
        ({"concrete": "M20"}, {"concrete": "M25"}),
        ({"loads.live": "1 kN/m"}, {"loads.live": "2 kN/m"}),
    ]:
        assert load({"defaults": first, "members": [BEAM]}, {"defaults": second, "members": [BEAM]})[0] == []
    assert "type: is column here" in load([BEAM], [COLUMN | {"id": "B1"}])[1].errors[0].message


def test_schedules_that_disagree_at_one_place_are_an_error(tmp_path):
    whole = save(tmp_path, "a.csv", "Beam no,Size,Bottom,Top\nB1,230x450,3-16,2-12\n")
    placed = save(tmp_path, "b.csv", "Beam no,Size,Top left,Top mid,Top right\nB1,230x450,4-20,2-12,2-12\n")
    members, reading = load(whole, placed)
    assert (members, [error.message[:21] for error in reading.errors]) == ([], ["sections.left.top: is"])


def test_a_fault_in_one_file_stops_the_member_and_is_listed_once():
    members, reading = load([BEAM | {"cover": "30", "colour": "red"}], [moment(1, "1"), moment(2, "2")])
    assert (members, len(reading.errors)) == ([], 2)


PROGRAM = {
    "id": "B1",
    "type": "beam",
    "span": "4 m",
    "sections": {"mid": {"bottom": "5-20", "stirrups": "2L-8@100"}},
    "analysis": {"width": "230 mm", "depth": "500 mm", "concrete": "M30"},
}


def test_the_drawings_bars_are_checked_against_the_analysis():
    beam, reading = with_analysis(BEAM, PROGRAM)
    assert (beam.depth, beam.analysis.depth, beam.bottom.count, beam.sections, beam.span) == (450, 500, 3, None, 4000)
    assert (beam.concrete, beam.analysis.concrete, reading.errors) == (30, None, [])


def test_of_several_analysis_members_the_furthest_is_compared():
    models = [{"id": "B1", "analysis": {"width": width}} for width in ('9"', "300 mm", "230 mm")]
    assert with_analysis(BEAM, *models)[0].analysis.width == 300


def test_an_analysis_alone_is_not_compared_with_itself():
    beam, _ = with_analysis(None, PROGRAM)
    assert (beam.depth, beam.analysis.depth, beam.sections.mid.bottom.count) == (500, None, 5)


def test_a_turned_column_has_its_moments_exchanged():
    action = {"moment_x": "10 kN*m", "moment_y": "90 kN*m"}
    model = {"id": "C1", "analysis": {"width": "450 mm", "depth": "300 mm"}, "actions": [action]}
    column, reading = with_analysis(COLUMN, model)
    assert (column.analysis.width, column.actions[0].moment_x, column.actions[0].moment_y) == (300, (90e6,), (10e6,))
    assert "exchanged" in reading.warnings[0].message


def test_a_round_column_keeps_the_analysis_sides_apart():
    column, _ = with_analysis({"id": "C1", "type": "column", "diameter": "400 mm"}, COLUMN)
    assert (column.width, column.analysis.width) == (None, 300)


def test_a_cantilevers_root_is_brought_to_the_left():
    actions = [{"at": "left", "moment": "0 kN*m"}, {"at": "right", "moment": "-40 kN*m"}]
    beam, _ = with_analysis(BEAM | {"support": "cantilever"}, {"id": "B1", "actions": actions})
    assert {action.at: action.moment for action in beam.actions} == {"left": -40e6, "right": 0}


def test_a_setting_does_not_override_the_analysis(tmp_path):
    members, reading = load(save(tmp_path, "f.csv", FORCES), settings={"depth": "450 mm"})
    assert [member.depth for member in members] == [450, 600, 450]
    assert any("depth: was not used for B2" in warning.message for warning in reading.warnings)


def test_labels_map_several_members_to_one_mark(tmp_path):
    labels = save(tmp_path, "l.csv", "Key plan\nETABS label;Storey;Mark\nb1;;PB1\nB2;Storey 1;PB1\nB9;;PB9\n")
    (first, second), reading = load([BEAM | {"id": "PB1"}], save(tmp_path, "f.csv", FORCES), labels=labels)
    assert (first.id, first.storey, second.id, reading.errors) == ("PB1", "Story1", "B2", [])
    assert {action.moment for action in first.actions} >= {50e6, 70e6}
    assert (first.span, first.depth, first.analysis.depth) == (5000, 450, 600)
    assert [warning.member for warning in reading.warnings if "this label" in warning.message] == ["PB9"]


def test_labels_may_rename_the_storey(tmp_path):
    labels = save(tmp_path, "l.csv", "Label,Storey,Mark,Drawing storey\n17,Story1,B1,Ground floor\n")
    (beam,) = clean([BEAM | {"storey": "GF"}], [moment(5, "Story1", "17")], labels=labels)
    assert beam.actions[0].moment == 5e6


@pytest.mark.parametrize(
    ("text", "words"),
    [("a,b\n1,2\n", "no table of labels"), ("Label,Mark\nB1,\n", "needs both"), ("Label,Mark\nB1,X\nB1,Y", "another")],
)
def test_a_bad_labels_table(tmp_path, text, words):
    _, reading = load([BEAM], save(tmp_path, "f.csv", FORCES), labels=save(tmp_path, "l.csv", text))
    assert [words in error.message for error in reading.errors] == [True]


def test_a_size_that_differs_from_the_analysis_fails(tmp_path):
    report = rccheck.check([{"members": [BEAM | {"id": "B2"}]}, save(tmp_path, "f.csv", FORCES)], select="analysis")
    assert {member.storey: member.verdict for member in report.members if member.id == "B2"} == {
        "Story1": "fail",
        "Story2": "pass",
    }


LOADED = COLUMN | {
    "concrete": "M30",
    "actions": {"case": "U", "axial": "900 kN", "moment_x": ["10 kN*m", "-30 kN*m"], "moment_y": "5 kN*m"},
    "service": {"axial": "600 kN"},
}


def test_a_footing_takes_from_the_lowest_lift():
    lifts = [COLUMN | {"storey": "First floor", "bars": "4-16"}, LOADED | {"storey": "Ground"}]
    footing = clean([FOOTING | {"column": "c1", "concrete": "M20"}, *lifts])[0]
    column, (action,) = footing.column, footing.actions
    assert (column.width, column.depth, column.concrete, column.bars.count, footing.concrete) == (300, 450, 30, 6, 20)
    assert (action.case, action.axial, action.moment_long, action.moment_short) == ("U", 900e3, -30e6, 5e6)
    assert footing.service[0].axial == 600e3
    assert clean([FOOTING | {"column": {"id": "C1", "storey": "1F"}}, *lifts])[0].column.bars.count == 4


def test_a_footing_may_bear_its_columns_mark():
    footing, column = clean([FOOTING | {"id": "C1"}], [COLUMN | {"storey": "1"}])
    assert (footing.type, footing.column.depth, footing.depth, column.depth) == ("footing", 450, 500, 450)


def test_a_footing_takes_no_actions_of_the_other_method():
    footing = FOOTING | {"column": "C1"}
    unfactored = clean([footing, LOADED | {"method": "WSM", "service": None}])[0]
    assert (unfactored.actions, unfactored.service[0].axial) == ((), 900e3)
    factored = clean([footing | {"method": "working_stress"}, LOADED])[0]
    assert (factored.actions, factored.service[0].axial) == ((), 600e3)


@pytest.mark.parametrize(
    ("column", "others", "words"),
    [
        ("C11", [COLUMN], "Did you mean 'C1'"),
        ("C1", [COLUMN | {"storey": "Podium"}, COLUMN | {"storey": "Mezzanine"}], "which is lowest"),
        ({"id": "C1", "storey": 9}, [COLUMN | {"storey": 1}], "not on storey '9'"),
        ("C1", [COLUMN | {"width": "300"}], "could not be read"),
    ],
)
def test_a_footing_whose_column_is_in_doubt_is_not_checked(column, others, words):
    members, reading = load([FOOTING | {"column": column}, *others])
    assert "F1" not in [member.id for member in members]
    assert (reading.errors[0].member, words in reading.errors[0].message) == ("F1", True)
