"""Remedies. Each expected change is worked out in the comment beside it."""

import pytest
from review_members import BEAM, SLAB, assert_remedy_holds, findings, job, without

import rccheck
from rccheck.remedies import adviser, search


def moments(*values):
    return {"actions": [{"at": "mid", "moment": f"{value} kN*m", "shear": "40 kN"} for value in values]}


def remedy_for(member, rule, **options):
    key, finding = next(
        (key, finding)
        for key, finding in findings(member, remedies=True, **options).items()
        if key[0] == rule and finding.status in ("fail", "warn")
    )
    if finding.remedy.changes:
        assert_remedy_holds(member, key, finding.remedy)
    return finding.remedy


MATERIALS = {"concrete": "M25", "steel": "Fe500", "exposure": "moderate"}
COLUMN = MATERIALS | {"id": "C1", "type": "column", "width": "400 mm", "depth": "400 mm", "cover": "40 mm"}
COLUMN |= {"unsupported_length": "3 m", "end_condition": "fixed_fixed", "actions": {"axial": "1700 kN"}}
COLUMN |= {"bars": "8-16", "bars_along_width": 3, "bars_along_depth": 3, "ties": "8@250"}
FOOTING = MATERIALS | {"id": "F1", "type": "footing", "length": "2.2 m", "width": "2.2 m", "depth": "600 mm"}
FOOTING |= {"cover": "50 mm", "column": {"width": "400 mm", "depth": "400 mm"}, "bearing_capacity": "200 kPa"}
FOOTING |= {"service": {"axial": "1000 kN"}, "self_weight_allowance": "10 %"}
FOOTING |= {"bars_long": "12@100", "bars_short": "12@100", "dowels": "8-16"}
LAP = {"bar": "16 mm", "length": "500 mm", "kind": "flexural_tension"}


@pytest.mark.parametrize(
    ("member", "rule", "changes"),
    [
        # 0.12 % of 150 mm is 180 mm^2/m: 6 mm bars at 157.
        (SLAB | {"distribution": "6@200"}, "slab.min-distribution", {"distribution": "6@150"}),
        (SLAB | {"bottom": "10@320"}, "slab.main-spacing", {"bottom": "10@300"}),
        # D / 8 is 18.75 mm. 20 mm bars at 300 are 1047 mm^2/m, which 10 mm bars at 75 match but crowd.
        (SLAB | {"bottom": "20@300"}, "slab.bar-diameter", {"bottom": "16@190"}),
        (SLAB | {"exposure": "moderate"}, "cover.durability", {"cover": "30 mm"}),
        (BEAM | {"concrete": "M20"}, "concrete.grade", {"concrete": "M25"}),
        (BEAM | {"effective_depth": "420 mm"}, "section.effective-depth", {"effective_depth": "404 mm"}),
        # Two 16 mm bars carry about 65 kN*m, with a 12 mm bar about 81, and three about 94.
        (BEAM | {"bottom": "2-16"} | moments(90), "beam.flexure", {"bottom": "3-16"}),
        (BEAM | {"bottom": "2-16"} | moments(75), "beam.flexure", {"bottom": "2-16+1-12"}),
        # 0.87 x 415 x 56.5 / (0.4 x 300) is 170 mm.
        (BEAM | {"stirrups": "2L-6@200"}, "beam.min-stirrups", {"stirrups": "2L-6@170"}),
        (BEAM | {"stirrups": "2L-10@350"}, "beam.stirrup-spacing", {"stirrups": "2L-10@300"}),
        # Ld is 0.87 x 500 x 16 / (4 x 1.4 x 1.6), or 777 mm.
        (BEAM | {"laps": [LAP]}, "bar.lap", {"laps.0.length": "780 mm"}),
        (BEAM | {"anchorage": "500 mm"}, "bar.development", {"anchorage": "780 mm"}),
    ],
)
def test_the_least_change_is_offered(member, rule, changes):
    assert remedy_for(member, rule).changes == changes


def test_remedies_read_as_an_engineer_writes_them():
    assert remedy_for(SLAB | {"bottom": "10@320"}, "slab.main-spacing").text == "Bottom bars 10 mm at 300 or closer."
    weak = BEAM | {"bottom": "2-16"} | moments(90)
    assert remedy_for(weak, "beam.flexure").text == "Add 1-16 to the bottom bars, making 3-16."


def test_only_the_section_at_fault_is_changed():
    ends = [{"at": at, "moment": f"-{value} kN*m", "shear": "40 kN"} for at, value in (("left", 90), ("right", 50))]
    sections = {at: {"top": "2-16"} for at in ("left", "right")}
    member = BEAM | {"support": "continuous", "position": "inner", "sections": sections}
    member["actions"] = BEAM["actions"] + ends
    assert remedy_for(member, "beam.flexure").changes == {"sections.left.top": "3-16"}


def test_a_reversing_moment_gets_steel_on_both_faces():
    member = BEAM | {"bottom": "2-16", "top": "2-16"} | moments(90, -90)
    assert remedy_for(member, "beam.flexure").changes == {"bottom": "3-16", "top": "3-16"}


SLENDER = SLAB | {"span": "4.5 m", "bottom": "12@150", "distribution": "8@275"}


@pytest.mark.parametrize("options", [{}, {"select": "slab.span-depth"}])
def test_what_a_change_would_break_is_changed_too(options):
    # 8 mm at 275 is the least steel for a depth of 152 mm.
    changes = remedy_for(SLENDER, "slab.span-depth", **options).changes
    assert set(changes) == {"depth", "distribution"}
    depth = int(changes["depth"].removesuffix(" mm"))
    assert findings(SLENDER | {"depth": f"{depth - 5} mm"})["slab.span-depth", "mid"].status == "fail"


def test_a_stated_effective_depth_follows_the_depth():
    changes = remedy_for(SLENDER | {"effective_depth": "124 mm"}, "slab.span-depth").changes
    assert int(changes["depth"][:-3]) - int(changes["effective_depth"][:-3]) == 26


def test_a_remedy_holds_for_load_cases_that_did_not_govern():
    member = BEAM | {"bottom": "2-16", "top": "2-16"} | moments(40, 90, -85, 50)
    member["actions"] = [action | {"case": f"C{number}"} for number, action in enumerate(member["actions"])]
    assert remedy_for(member, "beam.flexure").changes == {"bottom": "3-16", "top": "3-16"}


@pytest.mark.parametrize(
    ("member", "rule", "changes"),
    [
        # Ties may be 16 x 16 = 256 mm apart, and must be a quarter of a 32 mm bar thick.
        (COLUMN | {"ties": "8@300"}, "column.tie-pitch", {"ties": "8@250"}),
        (COLUMN | {"bars": "8-32", "ties": "6@250"}, "column.tie-diameter", {"ties": "8@250"}),
        # Eight 12 mm bars are 0.57 % of the section, and eight 16 mm bars 1.0 %.
        (COLUMN | {"bars": "8-12", "ties": "8@150"}, "column.min-steel", {"bars": "8-16"}),
        # 1100 kN on 200 kPa needs a side of 2345 mm.
        (FOOTING, "footing.soil-pressure", {"length": "2350 mm", "width": "2350 mm"}),
        # 0.12 % of 600 mm is 720 mm^2/m: 12 mm bars at 157.
        (FOOTING | {"bars_long": "12@200"}, "footing.min-steel", {"bars_long": "12@150"}),
    ],
)
def test_columns_and_footings(member, rule, changes):
    assert remedy_for(member, rule).changes == changes


def test_a_size_that_was_analysed_is_changed_in_the_analysis_too():
    remedy = remedy_for(
        BEAM | {"concrete": "M20", "analysis": {"concrete": "M20", "depth": "450 mm"}}, "concrete.grade"
    )
    assert remedy.changes == {"concrete": "M25", "analysis.concrete": "M25"}
    assert "analyse again" in remedy.text


def test_a_claim_is_not_cured_by_changing_the_design():
    assert remedy_for(BEAM | {"claimed": {"capacity": "120 kN*m"}}, "claim.capacity").changes == {}


def test_a_hopeless_member_gets_the_general_advice():
    remedy = remedy_for(BEAM | moments(50_000), "beam.flexure")
    assert remedy.text
    assert remedy.changes == {}


def test_bars_are_not_taken_away_without_loads():
    crowded = without(BEAM, "actions") | {"bottom": ["4-32", "4-32"]}
    assert "bottom" not in remedy_for(crowded, "beam.max-steel").changes


def test_an_added_rule_is_cured_and_respected(tmp_path):
    rule = "{id: office.spacing, title: Spacing, clause: '1', members: beam, require: stirrups.spacing <= 125 mm}"
    (tmp_path / "office.yaml").write_text(f"rules: [{rule}]", "utf-8")
    assert findings(BEAM, remedies=True, rules=tmp_path)["office.spacing", None].remedy.changes == {
        "stirrups": "2L-8@125"
    }


def test_remedies_are_given_only_on_request():
    assert not any(finding.remedy for finding in findings(SLENDER).values())


def test_identical_members_are_searched_once(monkeypatch):
    searched = []
    monkeypatch.setattr(adviser, "Search", lambda *args: searched.append(args) or search.Search(*args))
    weak = BEAM | {"bottom": "2-16"}
    members = [weak | {"id": f"B{n}", "actions": {"moment": "90 kN*m", "source": f"row {n}"}} for n in range(5)]
    report = rccheck.check(job(*members), remedies=True)
    assert len(searched) == 1
    assert all(any(f.remedy and f.remedy.changes for f in member.findings) for member in report.members)


def test_the_report_says_when_the_budget_ran_out(monkeypatch):
    monkeypatch.setattr(adviser, "JOB_EFFORT", 1)
    members = [SLAB | {"id": f"S{spacing}", "bottom": f"10@{spacing}"} for spacing in (310, 320, 330)]
    report = rccheck.check(job(*members), remedies=True, select="slab.main-spacing")
    assert [bool(member.findings[0].remedy.changes) for member in report.members] == [True, False, False]
    assert "2 later findings have general advice only" in report.warnings[0].message
