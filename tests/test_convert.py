"""A converted file gives the same members and findings, and loses no error."""

from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from submitted import BEAM, COLUMN, FOOTING, SLAB, clean, load, save

import rccheck
from rccheck.model.beam import BeamAction
from rccheck.model.column import ColumnAction
from rccheck.model.document import parse_document
from rccheck.readers import ReadOptions, read
from rccheck.readers.convert import to_yaml
from rccheck.readers.entry import Entry, Reading

CASES = [
    case["member"]
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for case in yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))["cases"]
]
AWKWARD = [
    "no",
    "null",
    "~",
    "1.10",
    "010",
    "1:30",
    "a: b",
    "a #b",
    "- x",
    "[x]",
    "*a",
    "'",
    '"',
    "é😀",
    "\x1b[1m",
    "<<",
]
NAMES = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=12).filter(str.split)


def converted(*sources, **options):
    return to_yaml(read([{"members": s} if isinstance(s, list) else s for s in sources], ReadOptions(**options)))


def findings(report):
    return [(member.id, member.storey, member.findings) for member in report.members]


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(CASES), NAMES, st.none() | NAMES), min_size=1, max_size=4), NAMES)
def test_round_trip(picks, name):
    members = [member | {"id": f"{mark}{n or ''}", "storey": storey} for n, (member, mark, storey) in enumerate(picks)]
    data, defaults = {"project": {"name": name.strip()}, "members": members}, {"exposure": "severe", "cover": "25 mm"}
    text = converted(data, settings=defaults)
    first, second = rccheck.check(data, settings=defaults), rccheck.check(parse_document(text, "x"))
    assert (findings(second), second.verdict, second.project) == (findings(first), first.verdict, first.project)
    assert [str(member["id"]) for member in yaml.safe_load(text)["members"]] == [
        " ".join(member["id"].split()) for member in members
    ]


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.floats(-1e12, 1e12), st.floats(-1e9, 1e9))
def test_ready_made_actions_are_written_exactly(moment, force):
    beam, column = BeamAction(at="mid"), ColumnAction()
    for action, name, value in [(beam, "moment", moment), (beam, "shear", force), (column, "moment_x", (moment, 1.0))]:
        object.__setattr__(action, name, value)
    entries = [Entry(BEAM | {"actions": [beam]}, "a"), Entry(COLUMN | {"actions": [column]}, "a")]
    members = clean(parse_document(to_yaml(Reading(entries)), "x"))
    assert [member.actions for member in members] == [(beam,), (column,)]


def test_a_join_is_written_out_whole(tmp_path):
    forces = save(tmp_path, "f.csv", "Label,Story,Width_mm,Depth_mm,Mu_max_kNm\nB1,1,230,500,50\nB1,2,230,450,30.1\n")
    sources = ([BEAM, COLUMN | {"service": {"axial": "500 kN"}}, FOOTING | {"id": "C1"}], forces)
    text = converted(*sources, settings={"concrete": "M25"})
    assert clean(save(tmp_path, "x.yaml", text)) == clean(*sources, settings={"concrete": "M25"})
    assert "defaults: {concrete: M25}" in text


@pytest.mark.parametrize(
    "sources",
    [
        [[BEAM | {"bottom": "03-Dec"}, SLAB]],
        [[BEAM | {"fire_ratng": "2 h"}, SLAB]],
        [[BEAM | {"type": "girder"}, SLAB]],
        [[BEAM, SLAB], [BEAM | {"depth": "1 m"}]],
        [{"defaults": {"loads.dead": "heavy"}, "members": [BEAM, SLAB]}],
    ],
)
def test_a_member_in_error_stays_in_error(sources):
    text = converted(*sources)
    members, reading = load(parse_document(text, "x"))
    assert [member.id for member in members] == ["S1"]
    assert "B1" in [error.member for error in reading.errors]
    assert "# Could not be read:" in text


def test_an_unreadable_file_keeps_the_verdict_at_error(tmp_path):
    text = converted([BEAM], save(tmp_path, "a.pdf", b"%PDF-1.4"))
    members, reading = load(parse_document(text, "x"))
    assert (len(members), ["a PDF cannot be read" in error.message for error in reading.errors]) == (1, [True])
