"""What the formats share, and the terminal, JSON and JUnit reports, on results written out here."""

import json
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rccheck.model.report import (
    Acceptance,
    Finding,
    Input,
    Measure,
    MemberResult,
    Overlay,
    Remark,
    Remedy,
    Report,
    Scope,
    Step,
    Working,
    member_verdict,
    report_verdict,
)
from rccheck.reports import json as json_report
from rccheck.reports import junit, summary, text
from rccheck.reports.page import wrap

HOSTILE = 'B<1>&"\x1b[2J\x9b31m\x00\u202e[red]\n'


def finding(status, actual=120, limit=100, rule="beam.flexure", at="mid", **more):
    measures = [None if value is None else Measure(value, "kN*m") for value in (actual, limit)]
    ratio = None if status == "unchecked" else actual / limit
    return Finding(
        rule, "IS 456:2000", "38.1", "Bending", status, at, None, measures[0], "<=", measures[1], ratio, **more
    )


def report(members, errors=(), **more):
    results = [
        MemberResult(name, None, "beam", member_verdict(found), "a.yaml:3", found) for name, found in members.items()
    ]
    verdict = report_verdict(results, list(errors))
    return Report(verdict=verdict, members=results, errors=list(errors), edition="IS 456:2000", amendments=5, **more)


def mixed():
    return report(
        {
            "B1": [
                finding("pass", 50, rule="beam.shear"),
                finding("fail", remedy=Remedy("add 1-16", {"bottom": "4-16"})),
            ],
            "B2": [finding("unchecked", None, 85.5, missing=("loads or actions",))],
            "B3": [finding("waived", 101, waiver=Acceptance("Load test done", "Proof checker", "fail"))],
            "B4": [finding("warn", 110, rule="beam.advice")],
        },
        warnings=[Remark("w.yaml:2", None, "the waiver is unused")],
        skipped=[Remark(f"s.csv:{row}", f"B{row}", "marked as deleted") for row in (9, 10)],
        overlays=[Overlay("beam.shear", "office/a.yaml:2", True)],
        scope=Scope(("strength",)),
        not_examined=["fire resistance"],
        edition_note="Amendment 6 is not applied.",
    )


def test_identical_failures_share_a_comment_and_the_worst_rule_is_first():
    found = report(
        {
            "B1": [finding("warn", 900), finding("fail", at="left"), finding("fail", at="right")],
            "B2": [finding("fail", 150, rule="beam.shear"), finding("fail")],
            "B3": [finding("fail", 130), finding("fail", 101, rule="beam.shear")],
        }
    )
    assert [(c.number, c.finding.rule, c.finding.actual.value, c.places) for c in summary.comments(found)] == [
        (1, "beam.shear", 150, ["B2 at mid"]),
        (2, "beam.shear", 101, ["B3 at mid"]),
        (3, "beam.flexure", 130, ["B3 at mid"]),
        (4, "beam.flexure", 120, ["B1 at left, right", "B2 at mid"]),
        (5, "beam.flexure", 900, ["B1 at mid"]),
    ]


def test_members_that_fail_alike_keep_their_own_remedies():
    cures = {"B1": "add 1-16", "B2": "depth 500 mm"}
    shown = text.render(
        report({name: [finding("fail", remedy=Remedy(cure, {"x": "y"}))] for name, cure in cures.items()})
    )
    assert "Remedy for B1 at mid: add 1-16" in shown
    assert "Remedy for B2 at mid: depth 500 mm" in shown


def test_unchecked_findings_are_grouped_by_what_they_lack():
    lacks = {"B1": ("cover",), "B2": ("steel", "top"), "B3": ("top", "steel")}
    found = summary.gaps(report({name: [finding("unchecked", missing=what)] for name, what in lacks.items()}))
    assert [(gap.missing, gap.members) for gap in found] == [(("steel", "top"), ["B2", "B3"]), (("cover",), ["B1"])]


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.5, "0.50"), (1, "1.00"), (1.004, "1.004"), (1.00002, "1.00002"), (999, "unbounded"), (None, "")],
)
def test_a_failure_never_reads_as_one(value, shown):
    assert summary.utilisation_text(value) == shown


def test_units_and_text_for_display():
    assert summary.display_units("251 mm^2/m, 8 kN*m, d^2, 9 mm^2.") == "251 mm²/m, 8 kN·m, d^2, 9 mm²."
    assert summary.printable("a\x1b[1m\tb\u202e") == "a\\x1b[1m b\\u202e"
    assert summary.printable("बीम\u200d 1") == "बीम\u200d 1"


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text())
def test_printable_text_has_no_control_characters(words):
    assert not [c for c in summary.printable(words) if ord(c) < 32 or 0x7F <= ord(c) < 0xA0]


def test_a_number_stays_with_its_unit_and_a_mark_with_its_storey():
    assert wrap("at most 300 mm apart", 12) == ["at most", "300 mm apart"]
    assert wrap("B1 (L1); B2 (L2)", 12) == ["B1 (L1);", "B2 (L2)"]


@pytest.mark.parametrize("width", [60, 80, 120])
@pytest.mark.parametrize("verbose", [False, True])
def test_text_leads_with_failures_and_ends_with_the_verdict(width, verbose):
    shown = text.render(mixed(), width, verbose)
    assert max(map(len, shown.splitlines())) <= width
    flat, start = " ".join(shown.split()), 0
    for words in [
        *("FAILED", "beam.flexure IS 456:2000 38.1", "B1 at mid", "120 kN*m", "1.20", "Remedy: add 1-16", "B4"),
        *(
            "Waived by Proof checker",
            "the waiver is unused",
            "s.csv:9: B9: marked as deleted Also B10",
            "PASSED",
            "beam.shear",
        ),
        *("loads or actions in B2 for beam.flexure", "85.5 kN*m", "VERDICT: FAIL", "Amendments 1 to 5", "Amendment 6"),
        *("only strength", "beam.shear (replaced, office/a.yaml:2)", "fire resistance"),
    ]:
        assert words in flat[start:]
        start = flat.index(words, start)


def test_a_large_job_lists_every_failure_and_error_but_shortens_passes():
    members = {f"P{n}": [finding("pass", n / 10)] for n in range(400)} | {
        f"F{n}": [finding("fail")] for n in range(100)
    }
    found = report(members, errors=[Remark(f"a.yaml:{n}", f"E{n}", "bad") for n in range(50)])
    shown = text.render(found, 80)
    assert all(f"F{n} at mid" in " ".join(shown.split()) for n in range(100))
    assert all(f"a.yaml:{n}: E{n}: bad" in shown for n in range(50))
    assert len(shown.splitlines()) < 120
    assert "P200" not in shown
    assert "20 kN*m against at most 100 kN*m" in text.render(found, 80, verbose=True)


def test_working_is_shown_where_a_finding_has_it():
    step = Step("Mu", "Moment", "22.1", "w × l^2 / 8", "60 kN/m × (4 m)^2 / 8", "120 kN*m")
    working = Working("Mu ≤ MR", "120 kN*m ≤ 100 kN*m", (step,), (Input("span", "4 m", "a.yaml:7"),))
    for status in ("fail", "pass"):
        shown = text.render(report({"B1": [finding(status, working=working)]}))
        assert "Mu = w × l^2 / 8 = 60 kN/m × (4 m)^2 / 8 = 120 kN*m" in shown
        assert "From a.yaml:7: span 4 m" in shown


def hostile():
    found = [finding(status, notes=(HOSTILE,), missing=(HOSTILE,), at=HOSTILE) for status in summary.STATUSES]
    remarks = [Remark(HOSTILE, HOSTILE, HOSTILE)]
    return report({HOSTILE: found}, remarks, skipped=remarks, project={HOSTILE: HOSTILE}, settings={"a": HOSTILE})


@pytest.mark.parametrize("verbose", [False, True])
def test_escapes_in_user_text_take_no_effect(verbose):
    shown = text.render(hostile(), verbose=verbose)
    assert shown.replace("\n", "").isprintable()
    assert "\\x1b[2J" in shown


@pytest.mark.parametrize("found", [mixed(), hostile(), report({}), report({'"findings":[': []})])
def test_json_is_the_report_in_ascii(found):
    data = json_report.render(found)
    assert json.loads(data.decode("ascii")) == found.model_dump(mode="json")
    assert data.replace(b"\n", b"").decode().isprintable()


def outcomes(found):
    root = ElementTree.fromstring(junit.render(found))
    for total, element in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
        assert int(root.get(total)) == len(list(root.iter(element)))
    return [(case.get("classname"), [child.tag for child in case]) for case in root.iter("testcase")]


def test_junit_passes_only_what_passed():
    assert outcomes(mixed()) == [
        ("input", ["skipped"]),
        ("B1", []),
        ("B1", ["failure"]),
        ("B2", ["error"]),
        ("B3", ["skipped"]),
        ("B4", ["skipped"]),
    ]


@pytest.mark.parametrize("found", [report({}, [Remark("a.yaml", None, "no such file")]), report({"B1": []})])
def test_junit_of_a_check_that_decided_nothing_is_an_error(found):
    assert outcomes(found) == [("input", ["error"])]


def test_junit_keeps_user_text_as_text():
    assert outcomes(hostile())[1] == (summary.printable(HOSTILE), ["failure"])
