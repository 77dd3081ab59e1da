"""YAML, JSON and mappings: spellings, units, defaults and bad input."""

import copy
import datetime
import json

import pytest
from submitted import BEAM, COLUMN, FOOTING, SLAB, clean, load, said, save

TEXT = """format: 1
project: {name: Café block}
defaults: {concrete: M25}
members:
  - id: B1
    type: beam
    width: 230 mm
    depth: 0.45 m
    bottom: 3-16Ø
    actions:
      - {case: ULS, moment: 60 kN·m}
"""


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
        TEXT.encode().replace("é".encode(), b"\xe9"),
        TEXT.replace(": ", ":\xa0").encode(),
        TEXT.replace("\n", "  \r\n\r\n").encode(),
        TEXT.upper().replace("CAFÉ BLOCK", "Café block").encode(),
    ],
    ids=["marked", "utf-16", "unmarked utf-16", "cp1252", "mixed", "no-break spaces", "crlf and spaces", "capitals"],
)
def test_saved_any_way(tmp_path, content):
    (beam,), reading = load(save(tmp_path, "a.yaml", content))
    assert (beam.width, beam.depth, beam.concrete, beam.bottom.count, beam.actions[0].moment) == (230, 450, 25, 3, 60e6)
    assert (reading.project, reading.errors) == ({"name": "Café block"}, [])


def test_json_with_tabs_under_another_suffix(tmp_path):
    assert clean(save(tmp_path, "a.txt", json.dumps({"members": [BEAM]}, indent="\t"))) == clean([BEAM])


def test_keys_in_any_case_and_spacing():
    typed = {"ID": "S1", " Type": "One-Way Slab", "Clear Span": "3 m", "LOADS": {"Self-Weight": False}}
    (slab,) = clean({"Members": [typed]})
    assert (slab.type, slab.clear_span, slab.loads.self_weight) == ("one_way_slab", 3000, False)


def test_marks_stay_as_typed(tmp_path):
    members = clean(save(tmp_path, "a.yaml", "members: [{id: 010, storey: 1.10, type: beam}, {id: no, type: beam}]"))
    assert [(member.id, member.storey) for member in members] == [("010", "1.10"), ("no", None)]


def test_units_block_serves_each_kind():
    units = {"length": "cm", "span": "m", "force": "t", "moment": "kNm", "line_load": "kN/m", "stress": "MPa"}
    beam = BEAM | {"width": 23, "span": "4", "concrete": 25, "loads": {"dead": 12}, "actions": {"shear": 2}}
    column = COLUMN | {"bars_along_width": 2, "actions": [{"moment_x": [10, "-5"]}]}
    slab = SLAB | {"actions": {"moment": 8}}
    beam, column, slab = clean({"units": units, "defaults": {"cover": 3}, "members": [beam, column, slab]})
    assert (beam.width, beam.depth, beam.span, beam.concrete, beam.loads.dead, beam.cover) == (
        230,
        450,
        4e3,
        25,
        12,
        30,
    )
    assert beam.actions[0].shear == pytest.approx(19613.3)
    assert (column.bars_along_width, column.actions[0].moment_x, slab.actions[0].moment) == (2, (10e6, -5e6), 8000)


def test_a_force_unit_does_not_serve_a_line_load():
    _, reading = load({"units": {"force": "kN"}, "members": [BEAM | {"loads": {"dead": 12}}]})
    assert "has no unit" in reading.errors[0].message


def test_a_bad_unit_is_one_error():
    members, reading = load({"units": {"length": "kN"}, "members": [BEAM | {"width": 230}, SLAB]})
    assert said(reading.errors) == ["submission None units.length: 'kN' is not a unit of length. Write it like 'mm'"]
    assert [member.id for member in members] == ["S1"]


def test_every_problem_is_listed_with_its_line(tmp_path):
    text = """members:
  - {id: A, type: beam, width: 230}
  - id: B
    type: beam
    widht: 230 mm
    span: 4 kN
    depth: 100 mm
    cover: 120 mm
    actions:
      - {moment: 1 kN*m}
      - {moment: .nan}
  - {id: C, type: beem}
  - {id: D, type: beam, depth: -450 mm, width: 1 m, Width: 2 m}
  - {id: E, type: beam, span: 4 m, span: 5 m}
  - {id: good, type: beam}
  - {id: Good, type: beam}
  - {type: beam}
  - {id: F, type: beam, span: 4,5 m}
  - {id: G}
"""
    members, reading = load(save(tmp_path, "a.yaml", text))
    expected = [
        ("2 A width:", "no unit"),
        ("5 B widht:", "Did you mean 'width'"),
        ("6 B span:", "not a unit of length"),
        ("8 B cover:", "does not fit"),
        ("11 B actions.1.moment:", "cannot read"),
        ("12 C type:", "Did you mean 'beam'"),
        ("13 D depth:", "negative"),
        ("13 D width:", "twice"),
        ("14 E span:", "twice"),
        ("16 Good id:", "twice"),
        ("17 None id:", "member 8 is missing"),
        ("18 F 5 m:", "decimal point"),
        ("19 G type:", "missing"),
    ]
    for start, words in expected:
        assert any(line.startswith(f"a.yaml:{start}") and words in line for line in said(reading.errors)), start
    assert [member.id for member in members] == ["good"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({}, "no members"),
        ({"members": []}, "no members"),
        ({"defaults": {"concrete": "M25"}}, "no members"),
        ({"members": BEAM}, "must be a list"),
        ({"format": 2, "members": [BEAM]}, "Upgrade rccheck"),
        ({"format": True, "members": [BEAM]}, "must be 1"),
        ({"verdict": "pass", "members": [BEAM]}, "this is a report"),
        ({"membres": [BEAM]}, "Did you mean 'members'"),
    ],
)
def test_no_submission(data, words):
    members, reading = load(data)
    assert members == []
    assert words in reading.errors[0].message


LOOP = []
LOOP.append(LOOP)
ODD = [True, 10**5000, float("nan"), b"x", {1}, object(), LOOP, {(1,): 2}, "\ud800", datetime.date(2020, 3, 12), [None]]


@pytest.mark.parametrize("value", ODD, ids=range(len(ODD)))
def test_odd_python_values_are_errors(value):
    for name in ("type", "width", "method", "steel", "bottom", "stirrups", "loads", "actions"):
        members, reading = load([BEAM | {name: value}, SLAB])
        assert [member.id for member in members] == ["S1"]
        assert reading.errors[0].member == "B1"
        assert reading.errors[0].message.encode().startswith(name.encode())
    for name in ("units", "defaults", "members"):
        assert load({"members": [BEAM], name: value})[1].errors


def test_the_callers_mapping_is_not_changed():
    data = {
        "units": {"length": "mm"},
        "defaults": {"loads.live": "3 kN/m^2", "cover": 20},
        "members": [SLAB | {"Loads": {"finishes": "1 kN/m^2"}}, COLUMN, FOOTING | {"column": {"id": "C1"}}],
    }
    before = copy.deepcopy(data)
    assert len(clean(data, settings={"steel": "Fe500"})) == 3
    assert data == before


def test_member_then_file_then_setting():
    data = {"defaults": {"concrete": "M25"}, "members": [BEAM | {"concrete": "M30"}, SLAB | {"concrete": None}]}
    members = clean(data, [COLUMN], settings={"Concrete": "M20"})
    assert [member.concrete for member in members] == [30, 25, 20]


def test_defaults_reach_only_the_types_they_suit():
    settings = {"loads.live": "3 kN/m^2", "stirrups": "2L-8@150", "laps": "[{bar: 12 mm, length: 600 mm}]"}
    beam, slab, column = clean([BEAM, SLAB | {"loads": {"finishes": "1 kPa"}}, COLUMN], settings=settings)
    assert (beam.loads, beam.stirrups.spacing, column.laps[0].length) == (None, 150, 600)
    assert (slab.loads.finishes, slab.loads.live) == (0.001, 0.003)


def test_defaults_make_no_contradiction():
    defaults = {"width": "300 mm", "ties": "8@200", "corners": "free", "cover": "40 mm", "tip_depth": "100 mm"}
    round_column = {"id": "C2", "type": "column", "diameter": "400 mm", "helix": "8@50", "bar_centre": "50 mm"}
    panel = {"id": "P", "type": "two_way_slab", "continuous_long_edges": 1}
    column, panel, slab = clean({"defaults": defaults, "members": [round_column, panel, SLAB | {"support": "simple"}]})
    assert (column.width, column.ties, column.cover, panel.corners, slab.tip_depth) == (None,) * 5


@pytest.mark.parametrize(
    ("settings", "words", "checked"),
    [
        ({"concret": "M25"}, "Did you mean 'concrete'", 3),
        ({"loads.liv": "3 kN/m"}, "Did you mean 'loads.live'", 3),
        ({"cover": "30"}, "no unit", 1),
        ({"loads.live": "3 kN/m^2"}, "not a unit of force per metre", 0),
        ({"going": "far"}, "cannot read", 3),
    ],
)
def test_a_bad_default_is_one_error(settings, words, checked):
    members, reading = load([BEAM | {"cover": "25 mm"}, BEAM | {"id": "B2"}, BEAM | {"id": "B3"}], settings=settings)
    assert [(error.source, words in error.message) for error in reading.errors] == [("--set", True)]
    assert len(members) == checked


def test_a_file_of_defaults_serves_the_other_files():
    (beam,), reading = load({"project": "Block A", "defaults": {"steel": "Fe500"}}, [BEAM])
    assert (beam.steel.fy, reading.project, reading.errors) == (500, {"name": "Block A"}, [])


@pytest.mark.parametrize(
    ("member", "fits"),
    [
        # Covers and stirrups take 2 x (30 + 8) = 76 mm, and the bars 75 + 12 mm: 163 mm in all.
        (BEAM | {"depth": "163 mm", "bottom": ["2-25"] * 3, "top": "2-12", "stirrups": "2L-8@100"}, True),
        (BEAM | {"depth": "162 mm", "bottom": ["2-25"] * 3, "top": "2-12", "stirrups": "2L-8@100"}, False),
        (BEAM | {"layer_gap": "400 mm", "sections": {"left": {"top": ["2-25", "2-25"]}}}, False),
        (BEAM | {"layer_gap": "400 mm", "bottom": ["2-25", "2-25"], "sections": {"left": {"top": "2-12"}}}, False),
        (SLAB | {"depth": "39 mm"}, False),
        (FOOTING | {"depth": "60 mm", "bars_long": "16@150", "bars_short": "16@150"}, False),
        (COLUMN | {"width": "110 mm", "ties": "8@200"}, False),
        (COLUMN | {"width": "120 mm", "ties": "8@200"}, True),
    ],
)
def test_bars_must_lie_in_the_section(member, fits):
    members, reading = load([member | {"cover": "30 mm"}])
    assert (len(members), ["cannot lie" in e.message for e in reading.errors]) == ((1, []) if fits else (0, [True]))
