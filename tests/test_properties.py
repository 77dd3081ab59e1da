"""What must hold for every member of every type. Set RCCHECK_EXAMPLES to try more members."""

import json
import math
import os

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from member_strategies import MEMBERS, scaled, written
from review_members import assert_remedy_holds, findings, job, without

import rccheck
from rccheck.model.members import CHECKED_TYPES

EXAMPLES = int(os.environ.get("RCCHECK_EXAMPLES", "6"))
LOADS = ("loads", "actions", "service")
SPANS = ("span", "clear_span")
# Each entry is removed whole.
ESSENTIAL = {
    "beam": ["width", "depth", "stirrups", SPANS, ("bottom", "top", "sections"), LOADS],
    "one_way_slab": ["depth", "distribution", SPANS, ("bottom", "top"), LOADS],
    "two_way_slab": ["depth", "short_span", "bottom_short", "bottom_long", LOADS],
    "stair": ["depth", "going", "bottom", "distribution", LOADS],
    "column": [("width", "diameter"), "bars", ("ties", "helix"), "unsupported_length", "end_condition", LOADS],
    "footing": ["length", "width", "depth", "column", "bearing_capacity", "bars_long", "bars_short", LOADS],
    "wall_footing": ["width", "depth", "wall", "bearing_capacity", "bars", "service"],
}


def for_every_type(test):
    seeded = settings(
        max_examples=EXAMPLES, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )
    # Shrinking a member of twenty fields takes minutes.
    seeded = settings(seeded, phases=[Phase.generate])
    return pytest.mark.parametrize("kind", MEMBERS)(seeded(given(data=st.data())(test)))


def test_every_type_is_drawn():
    assert set(MEMBERS) == set(CHECKED_TYPES) == set(ESSENTIAL)


@for_every_type
def test_other_units_give_the_same_findings(kind, data):
    member = data.draw(MEMBERS[kind])
    usual = findings(written(member))
    for system in range(3):
        other = findings(written(member, system))
        assert {key: f.status for key, f in other.items()} == {key: f.status for key, f in usual.items()}
        for key, finding in usual.items():
            assert (other[key].utilisation or 0) == pytest.approx(finding.utilisation or 0, rel=1e-4, abs=1e-9), key


@for_every_type
def test_order_changes_nothing(kind, data):
    def results(*members):
        report = rccheck.check(job(*members))
        return report.verdict, report.not_examined, {member.id: member.findings for member in report.members}

    members = [written(data.draw(MEMBERS[kind])) | {"id": mark} for mark in "AB"]
    reordered = [m | {name: m[name][::-1] for name in ("actions", "service") if name in m} for m in members[::-1]]
    assert results(*reordered) == results(*members)


@for_every_type
def test_more_load_never_cures_a_strength_failure(kind, data):
    member, factor = data.draw(MEMBERS[kind]), data.draw(st.sampled_from([1.05, 1.5, 4]))
    # Axial load can help a column, so only its moments grow.
    keep = ("axial",) if kind == "column" else ()
    heavier = member | {name: scaled(member[name], factor, keep) for name in LOADS if name in member}
    after = findings(written(heavier), select="strength")
    for key, finding in findings(written(member), select="strength").items():
        if finding.status == "fail":
            # Past some load another rule may take over, but the member must not come to pass.
            assert after[key].status != "pass" if key in after else any(f.status != "pass" for f in after.values()), key


@for_every_type
def test_leaving_out_an_essential_field_leaves_a_rule_unchecked(kind, data):
    member = written(data.draw(MEMBERS[kind]))
    if kind == "column":
        # The effective length is not needed in tension, nor under a load that would crush any length.
        member["actions"] = {"axial": "100 kN", "moment_x": "10 kN*m"}
    for fields in ("concrete", "steel", "cover", "exposure", *ESSENTIAL[kind]):
        less = without(member, *([fields] if isinstance(fields, str) else fields))
        assert "unchecked" in {finding.status for finding in findings(less).values()}, fields


@for_every_type
def test_leaving_out_a_basic_field_never_cures_a_failure(kind, data):
    member = written(data.draw(MEMBERS[kind]))
    failed = [key for key, finding in findings(member).items() if finding.status == "fail"]
    for field in ("concrete", "steel", "cover", "exposure", *ESSENTIAL[kind]):
        # Bars left out take their own faults with them.
        if isinstance(field, str) and "@" not in str(member.get(field)):
            after = findings(without(member, field))
            assert [key for key in failed if key in after and after[key].status == "pass"] == [], field


@for_every_type
def test_every_remedy_offered_passes(kind, data):
    member = written(data.draw(MEMBERS[kind]))
    # A drawn member can fail in thirty ways, so a few of its rules are taken.
    unmet = sorted({rule for (rule, _), finding in findings(member).items() if finding.status in ("fail", "warn")})
    chosen = data.draw(st.permutations(unmet))[: EXAMPLES // 3]
    for key, finding in findings(member, remedies=True, select=chosen).items():
        assert (finding.remedy is not None) == (finding.status in ("fail", "warn")), key
        if finding.remedy and finding.remedy.changes:
            assert_remedy_holds(member, key, finding.remedy)


@for_every_type
def test_no_member_gives_a_traceback(kind, data):
    member = data.draw(MEMBERS[kind])
    factor = data.draw(st.sampled_from([1, 0, 1e-6, 1000]))
    member |= {name: scaled(member[name], factor) for name in LOADS if name in member}
    dropped = data.draw(st.sets(st.sampled_from(sorted(member.keys() - {"id", "type"})), max_size=6))
    amendments = data.draw(st.sampled_from([5, 0]))
    report = rccheck.check(job(written(without(member, *dropped))), amendments=amendments, working="all", figures=True)
    assert report.errors == []
    assert json.loads(report.to_json())["members"][0]["findings"]
    for finding in report.members[0].findings:
        if finding.status == "unchecked":
            assert finding.missing
        else:
            assert math.isfinite(finding.utilisation)
            assert (finding.utilisation <= 1) == (finding.status == "pass")
