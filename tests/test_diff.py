"""Comparing revisions: only a rule seen to pass counts as fixed."""

import json
from pathlib import Path

import pytest
import yaml
from review_members import BEAM, SLAB, job, without

import rccheck
from rccheck.reports.diff import render_json, render_text

SAMPLES = Path(__file__).parent.parent / "samples"
WIDE = SLAB | {"bottom": "10@320"}
SPACING = "slab.main-spacing"
LISTS = ("fixed", "still_open", "new", "waived", "unverified", "now_checked")


def filed(diff, rule):
    """The lists that hold a change for this rule."""
    return [name for name in LISTS for change in getattr(diff, name) if change.rule == rule]


def test_fixed_open_and_new():
    old = job(WIDE, WIDE | {"id": "S2"}, SLAB | {"id": "S3"})
    diff = rccheck.diff(old, job(SLAB, WIDE | {"id": "S2"}, WIDE | {"id": "S3"}), select=SPACING)
    assert [[change.member for change in getattr(diff, name)] for name in LISTS[:3]] == [["S1"], ["S2"], ["S3"]]
    assert diff.exit_code == 1
    assert "Verdict: fail. 1 fixed, 1 still open, 1 new." in render_text(diff)


def test_a_cured_design_passes():
    assert rccheck.diff(job(WIDE), job(SLAB), select=SPACING).exit_code == 0


@pytest.mark.parametrize(("spacing", "trend"), [(310, "better"), (320, "same"), (340, "worse")])
def test_an_open_failure_has_a_trend(spacing, trend):
    (change,) = rccheck.diff(job(WIDE), job(SLAB | {"bottom": f"10@{spacing}"}), select=SPACING).still_open
    assert (change.trend, change.old.actual.value, change.new.actual.value) == (trend, 320, spacing)


def test_removing_a_failing_member_is_no_fix():
    diff = rccheck.diff(job(WIDE, SLAB | {"id": "S2"}), job(SLAB | {"id": "S2"}, SLAB | {"id": "S3"}), select=SPACING)
    assert (filed(diff, SPACING), diff.exit_code) == (["unverified"], 3)
    assert [(member.id, member.verdict) for member in diff.removed_members] == [("S1", "fail")]
    assert [member.id for member in diff.added_members] == ["S3"]
    assert "The member was removed." in render_text(diff)


def test_storeys_are_compared_separately():
    first, second = {"storey": "1"}, {"storey": "2"}
    diff = rccheck.diff(job(WIDE | first, SLAB | second), job(SLAB | first, WIDE | second), select=SPACING)
    assert ([change.storey for change in diff.fixed], [change.storey for change in diff.new]) == (["1"], ["2"])


HEAVY = {"at": "mid", "moment": "120 kN*m", "shear": "40 kN"}
OVERLOADED = BEAM | {"actions": [*BEAM["actions"], HEAVY | {"case": "B"}]}
LAPS = [{"bar": "16 mm", "length": f"{length} mm", "kind": "flexural_tension"} for length in (300, 1000)]


@pytest.mark.parametrize(
    ("old", "new", "rule", "words"),
    [
        (WIDE, SLAB | {"bottom": "400 mm^2/m"}, SPACING, "unchecked"),
        (WIDE, WIDE | {"depth": "deep"}, SPACING, "could not be read"),
        (SLAB | {"fire_rating": "4 h"}, SLAB, "cover.fire", "no finding"),
        (SLAB | {"distribution": "20@250"}, without(SLAB, "distribution"), "slab.bar-diameter", "distribution"),
        (OVERLOADED, BEAM, "beam.flexure", "case B"),
        (BEAM | {"actions": [*BEAM["actions"], HEAVY]}, BEAM, "beam.flexure", "actions row 1"),
        (BEAM | {"loads": {"dead": "30 kN/m", "live": "10 kN/m"}}, BEAM, "beam.flexure", "loads.dead"),
        (BEAM | {"laps": LAPS}, BEAM | {"laps": LAPS[1:]}, "bar.lap", "laps 2"),
        (BEAM | {"aggregate": "100 mm"}, BEAM, "beam.min-bar-gap", "aggregate"),
    ],
)
def test_taking_data_away_is_no_fix(old, new, rule, words):
    diff = rccheck.diff(job(old, SLAB | {"id": "other"}), job(new, SLAB | {"id": "other"}))
    assert set(filed(diff, rule)) == {"unverified"}
    assert words in next(change.reason for change in diff.unverified if change.rule == rule)
    assert diff.removed_members == []
    assert diff.exit_code != 0


def test_more_steel_is_a_fix_though_another_case_was_dropped():
    stronger = BEAM | {"bottom": "3-20", "actions": OVERLOADED["actions"][1:]}
    assert filed(rccheck.diff(job(OVERLOADED), job(stronger)), "beam.flexure") == ["fixed"]


def test_deselecting_a_rule_is_no_fix():
    diff = rccheck.diff(rccheck.check(job(WIDE)), job(WIDE), ignore=SPACING)
    assert filed(diff, SPACING) == ["unverified"]
    assert "not among those now checked" in diff.unverified[0].reason
    assert "scope changed" in diff.cautions[0]


def test_other_rules_are_no_fix():
    # Amendment 3 cut the greatest spacing of distribution bars from 450 mm to 300 mm.
    member, rule = job(SLAB | {"distribution": "10@350"}), "slab.distribution-spacing"
    assert filed(rccheck.diff(rccheck.check(member), member, amendments=0), rule) == ["unverified"]


def test_a_waiver_is_no_fix(tmp_path):
    waiver = {"member": "S1", "rule": SPACING, "utilisation": 1.07, "reason": "Cast", "approver": "Proof checker"}
    (path := tmp_path / "w.yaml").write_text(yaml.safe_dump({"waivers": [waiver]}), "utf-8")
    diff = rccheck.diff(job(WIDE), job(WIDE), select=SPACING, waivers=path)
    assert (filed(diff, SPACING), diff.exit_code) == (["waived"], 0)
    assert "Approved by Proof checker: Cast" in render_text(diff)
    accepted = rccheck.check(job(WIDE), select=SPACING, waivers=path)
    lapsed = rccheck.diff(accepted, job(SLAB | {"bottom": "10@340"}), select=SPACING, waivers=path)
    assert (lapsed.still_open[0].trend, lapsed.still_open[0].reason) == ("worse", "it is no longer waived")
    assert "has lapsed" in lapsed.cautions[0]


def test_gaps_closed_and_opened():
    gap = job(without(SLAB, "exposure"))
    assert filed(rccheck.diff(gap, job(SLAB)), "concrete.grade") == ["now_checked"]
    assert filed(rccheck.diff(job(SLAB), gap), "concrete.grade") == ["new"]


@pytest.mark.parametrize("missing", [0, 1])
def test_a_missing_file_is_an_error(tmp_path, missing):
    sides = [job(WIDE), job(WIDE)]
    sides[missing] = tmp_path / "none.yaml"
    diff = rccheck.diff(*sides)
    assert (diff.exit_code, diff.fixed, diff.removed_members) == (2, [], [])
    assert "cannot open" in render_text(diff)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_saved_report_compares_like_its_submission(tmp_path, encoding):
    old, new = job(WIDE, OVERLOADED), job(SLAB, OVERLOADED)
    (path := tmp_path / "old.json").write_text(rccheck.check(old).to_json(indent=2), encoding)
    assert json.loads(render_json(rccheck.diff(path, new))) == rccheck.diff(old, new).to_dict()


def test_a_json_submission_is_not_taken_for_a_report(tmp_path):
    (path := tmp_path / "old.json").write_text(json.dumps(job(WIDE | {"remarks": '"verdict": x'})), "utf-8")
    assert filed(rccheck.diff(path, job(SLAB)), SPACING) == ["fixed"]


def test_a_saved_report_loads_whole():
    saved = rccheck.check(job(WIDE, OVERLOADED), working="all", remedies=True, figures=True).to_dict()
    assert rccheck.load_report(saved).to_dict() == saved


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 1, "verdict": "pass", "members": [', "cut short"),
        ('{"format": 1, "verdict": "pass"}', "not a report"),
        ("[]", "not a report"),
        ('{"format": 2, "verdict": "pass", "members": []}', "format 2"),
        ('{"format": 1, "verdict": "pass", "members": [{"id": "B1"}]}', "damaged at members.0"),
    ],
)
def test_a_damaged_report_is_refused(tmp_path, text, words):
    (path := tmp_path / "r.json").write_text(text, "utf-8")
    with pytest.raises(rccheck.InputError, match=words):
        rccheck.load_report(path)


def test_the_revised_sample_shows_each_kind_of_change():
    diff = rccheck.diff(SAMPLES / "flawed.yaml", SAMPLES / "revised.yaml", waivers=SAMPLES / "waivers.yaml")
    members = {name: {change.member for change in getattr(diff, name)} for name in LISTS}
    assert members == {
        "fixed": {"S2", "B1", "B2", "C1"},
        "still_open": {"C1"},
        "new": {"ST1"},
        "waived": {"S2"},
        "unverified": {"F1"},
        "now_checked": {"S3"},
    }
    assert diff.cautions == []


def test_names_stay_text():
    assert "\x1b" not in render_text(rccheck.diff(job(WIDE | {"id": "S\x1b[2J"}), job(SLAB)))
