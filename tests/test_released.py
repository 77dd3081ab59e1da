"""The public interface of format 1. A later release may add to it, but may not rename or remove anything."""

import inspect
import json
from pathlib import Path

import pytest
from review_members import BEAM, SLAB, job, without

import rccheck
from rccheck.engine.examiner import load_examiner

RELEASED = Path(__file__).parent / "released" / "format-1"
RULE_IDS = """
    concrete.grade cover.durability cover.fire section.effective-depth bar.development bar.lap beam.flexure
    slab.flexure footing.flexure beam.neutral-axis slab.neutral-axis beam.concrete-stress beam.steel-stress
    beam.min-steel beam.max-steel beam.side-face beam.shear beam.shear-stress beam.min-stirrups
    beam.stirrup-spacing beam.torsion-stirrups beam.torsion-spacing beam.min-bar-gap beam.max-bar-gap
    beam.span-depth slab.span-depth beam.lateral-stability beam.flange-width beam.support-anchorage
    slab.support-anchorage slab.min-steel slab.min-distribution footing.min-steel slab.main-spacing
    slab.distribution-spacing slab.bar-diameter slab.shear slab.corner-steel slab.corner-length column.axial
    column.interaction column.min-steel column.max-steel column.bar-count column.bar-diameter column.bar-spacing
    column.tie-pitch column.tie-diameter column.helix-pitch column.slenderness footing.soil-pressure
    footing.one-way-shear footing.punching footing.development footing.edge-depth footing.load-transfer
"""
WAIVED = SLAB | {"storey": "First", "bottom": "10@320", "concrete": "M15"}
SUBMISSION = job(WAIVED, without(BEAM, "exposure") | {"stirrups": "2L-10@350"}, BEAM | {"id": "B2", "depth": "deep"})
RULES = "slab.main-spacing, concrete.grade, beam.stirrup-spacing"


def current_report():
    """The check from which report.json was saved."""
    waivers = RELEASED / "waivers.yaml"
    return rccheck.check(SUBMISSION, select=RULES, waivers=waivers, working="failures", remedies=True)


def key_paths(data, above=""):
    if isinstance(data, list):
        return {path for item in data for path in key_paths(item, above)}
    if isinstance(data, dict):
        return {path for key, value in data.items() for path in (f"{above}.{key}", *key_paths(value, f"{above}.{key}"))}
    return set()


def test_the_released_waivers_still_apply():
    report = rccheck.check(job(WAIVED), select=RULES, waivers=RELEASED / "waivers.yaml")
    assert [use.state for use in report.waivers] == ["applied", "applied"]
    assert report.verdict == "pass"


def test_the_released_report_still_loads_whole():
    saved = json.loads((RELEASED / "report.json").read_text("utf-8"))
    report = rccheck.load_report(RELEASED / "report.json")
    assert key_paths(saved) <= key_paths(report.to_dict())
    assert (report.verdict, [member.name for member in report.members]) == ("error", ["S1 (First)", "B1"])


def test_the_released_report_still_compares():
    cured = job(SLAB | {"storey": "First"}, BEAM)
    fixed = rccheck.diff(RELEASED / "report.json", cured, select=RULES).fixed
    assert {change.rule for change in fixed} == set(RULES.split(", "))


def test_reports_keep_their_keys():
    saved = json.loads((RELEASED / "report.json").read_text("utf-8"))
    assert key_paths(saved) <= key_paths(current_report().to_dict())


def test_comparisons_keep_their_keys():
    diff = rccheck.diff(job(WAIVED, BEAM), job(WAIVED), select=RULES).to_dict()
    lists = {"fixed", "still_open", "new", "waived", "unverified", "now_checked", "removed_members", "added_members"}
    assert diff.keys() >= {"format", "verdict", "before", "after", "cautions", *lists}
    assert diff["still_open"][0].keys() >= {"member", "storey", "type", "rule", "at", "old", "new", "trend", "reason"}
    assert diff["removed_members"][0].keys() >= {"id", "storey", "type", "verdict"}


def test_rules_keep_their_ids():
    assert set(RULE_IDS.split()) - {rule.name for rule in load_examiner().book.rules} == set()


@pytest.mark.parametrize(
    ("members", "verdict", "code"),
    [
        ([SLAB], "pass", 0),
        ([WAIVED, without(BEAM, "exposure")], "fail", 1),
        ([WAIVED, BEAM | {"depth": "deep"}], "error", 2),
        ([SLAB, without(BEAM, "exposure")], "incomplete", 3),
    ],
)
def test_verdicts_keep_their_exit_codes(members, verdict, code):
    report = rccheck.check(job(*members), select=RULES)
    assert (report.verdict, report.exit_code) == (verdict, code)


def test_functions_keep_their_signatures():
    names = {"check", "diff", "load_report", "Report", "MemberResult", "Finding", "Diff", "InputError", "__version__"}
    assert names <= set(rccheck.__all__) & set(dir(rccheck))
    defaults = {"select": (), "ignore": (), "rules": (), "cases": (), "headers": ()}
    defaults |= dict.fromkeys(("settings", "amendments", "labels", "waivers", "progress"))
    defaults |= {"working": "none", "remedies": False, "figures": False}
    parameters = inspect.signature(rccheck.check).parameters
    assert {name: parameters[name].default for name in defaults} == defaults
    inspect.signature(rccheck.check).bind(submission="a.yaml")
    inspect.signature(rccheck.diff).bind(old="a.yaml", new="b.yaml", **defaults)
    inspect.signature(rccheck.load_report).bind(source="a.json")
