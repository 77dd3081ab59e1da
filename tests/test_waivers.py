"""Waivers: what they cover, when they lapse, and how faulty ones are reported."""

import pytest
import yaml
from review_members import BEAM, SLAB, job, without

import rccheck

WIDE = SLAB | {"bottom": "10@320"}  # 320 / 300 = 1.0667
WAIVER = {
    "member": "S1",
    "rule": "slab.main-spacing",
    "utilisation": 1.07,
    "reason": "Already cast",
    "approver": "Proof checker",
}


@pytest.fixture
def run(tmp_path):
    def run(members, *waivers, text=None, select="slab.main-spacing"):
        path = tmp_path / "w.yaml"
        path.write_bytes(text if text is not None else yaml.safe_dump({"waivers": list(waivers)}).encode())
        return rccheck.check(job(*members), waivers=path, select=select, remedies=True)

    return run


def statuses(report):
    return [finding.status for member in report.members for finding in member.findings]


def states(report):
    return [use.state for use in report.waivers]


def test_a_waived_failure_stays_in_the_report(run):
    report = run([WIDE], WAIVER | {"date": "2026-01-05"})
    (finding,) = report.to_dict()["members"][0]["findings"]
    assert (report.verdict, report.members[0].verdict, report.exit_code) == ("pass", "pass", 0)
    assert (finding["status"], finding["utilisation"], finding["actual"]["value"]) == ("waived", 1.0667, 320)
    assert without(finding["waiver"], "source") == {
        "reason": "Already cast",
        "approver": "Proof checker",
        "was": "fail",
        "date": "2026-01-05",
    }
    assert (states(report), report.warnings) == (["applied"], [])
    assert report.inputs[-1].name.endswith("w.yaml")


@pytest.mark.parametrize(
    ("record", "spacing", "status"),
    [
        ({"utilisation": 1.07}, 310, "waived"),
        ({"utilisation": 1.07}, 325, "fail"),
        ({"utilisation": 1.0667}, 320, "waived"),
        ({"utilisation": 1.0667}, 321, "fail"),
        ({"utilisation": 1.1}, 330, "waived"),
        ({"utilisation": 1.1}, 340, "fail"),
        ({"actual": "32 cm", "limit": "300 mm"}, 320, "waived"),
        ({"actual": "32 cm", "limit": "300 mm"}, 321, "fail"),
        ({"actual": "320 mm", "limit": "310 mm"}, 320, "fail"),
        ({"utilisation": 2, "actual": "320 mm"}, 330, "fail"),
    ],
)
def test_a_waiver_lapses_when_the_finding_gets_worse(run, record, spacing, status):
    report = run([SLAB | {"bottom": f"10@{spacing}"}], without(WAIVER, "utilisation") | record)
    assert statuses(report) == [status]
    assert states(report) == ["applied" if status == "waived" else "lapsed"]
    if status == "fail":
        assert report.verdict == "fail"
        assert "has lapsed" in report.warnings[0].message
        assert "has lapsed" in report.members[0].findings[0].message


@pytest.mark.parametrize("record", [{}, {"actual": "320 mm"}])
def test_a_waiver_must_record_what_was_accepted(run, record):
    report = run([WIDE], without(WAIVER, "utilisation") | record)
    assert (report.verdict, statuses(report)) == ("error", ["fail"])
    assert "add `utilisation: 1.0667`" in report.errors[0].message
    assert report.errors[0].source.endswith("w.yaml:2")


def test_a_failure_with_no_capacity_is_recorded_by_its_values(run):
    bare, waiver = SLAB | {"cover": "0 mm"}, WAIVER | {"rule": "cover.durability", "utilisation": 999}
    assert "`actual: 0 mm` and `limit: 15 mm`" in run([bare], waiver, select="cover.durability").errors[0].message
    waiver |= {"actual": "0 mm", "limit": "15 mm"}
    assert states(run([bare], waiver, select="cover.durability")) == ["applied"]
    assert states(run([bare | {"exposure": "severe"}], waiver, select="cover.durability")) == ["lapsed"]


@pytest.mark.parametrize(
    ("member", "change", "words"),
    [
        (SLAB, {}, "now met"),
        (WIDE, {"member": "S11"}, "Did you mean 'S1'"),
        (WIDE, {"member": "*"}, "no such member"),
        (WIDE, {"rule": "slab"}, "no finding of that rule"),
        (WIDE, {"rule": "slab.main-spacng"}, "Did you mean 'slab.main-spacing'"),
        (WIDE, {"storey": "2"}, "storey"),
        (WIDE, {"at": "support"}, "no finding at support"),
    ],
)
def test_an_unused_waiver_is_reported(run, member, change, words):
    report = run([member], WAIVER | change)
    assert (states(report), report.errors) == (["unused"], [])
    assert "waived" not in statuses(report)
    assert words in report.warnings[0].message


def test_a_waiver_covers_one_storey(run):
    members = [WIDE | {"storey": "First"}, WIDE | {"storey": "Second"}]
    assert statuses(run(members, WAIVER | {"storey": "second"})) == ["fail", "waived"]
    vague = run(members, WAIVER)
    assert statuses(vague) == ["fail", "fail"]
    assert "Add `storey:`, one of First, Second" in vague.warnings[0].message


def test_a_waiver_covers_one_place(run):
    ends = BEAM | {"actions": [{"at": at, "shear": "200 kN"} for at in ("left", "right")]}
    waiver = WAIVER | {"member": "B1", "rule": "beam.shear", "utilisation": 2}
    assert "waived" not in statuses(run([ends], waiver, select="beam.shear"))
    found = run([ends], waiver | {"at": "left"}, select="beam.shear").members[0].findings
    assert {f.at: f.status for f in found if f.at != "mid"} == {"left": "waived", "right": "fail"}


def test_a_repeated_waiver_is_reported(run):
    assert states(run([WIDE], WAIVER, dict(WAIVER))) == ["applied", "unused"]


def test_missing_data_is_waived_only_by_name_and_never_once_it_fails(run):
    unknown, waiver = without(SLAB, "exposure"), without(WAIVER, "utilisation") | {"rule": "concrete.grade"}
    assert run([unknown], waiver | {"utilisation": 2}, select="concrete.grade").verdict == "incomplete"
    waiver |= {"status": "unchecked"}
    report = run([unknown], waiver, select="concrete.grade")
    assert statuses(report) == ["waived"]
    assert "not checked" in report.members[0].findings[0].message
    assert states(run([SLAB | {"exposure": "extreme"}], waiver, select="concrete.grade")) == ["lapsed"]


def test_a_waiver_of_a_warning_does_not_cover_a_failure(run):
    assert states(run([WIDE], WAIVER | {"status": "warn"})) == ["lapsed"]


def test_a_waiver_cannot_hide_an_error(run):
    report = run([WIDE | {"depth": "deep"}], WAIVER)
    assert report.verdict == "error"
    assert "could not be read" in report.warnings[0].message


ITEM = b"waivers:\n  - member: S1\n    rule: slab.main-spacing\n    reason: Cast\n"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (b"", 1, "not a file of waivers"),
        (b"members: []", 1, "not a file of waivers"),
        (b"format: 2\nwaivers: []", 1, "format 1"),
        (b"waivers: []\nnotes: x", 2, "does not belong"),
        (b"waivers: all", 1, "must be a list"),
        (b"waivers:\n  - a: b: c\n", 2, "not valid YAML"),
        (ITEM + b"    utilisation: 1.07\n", 2, "approver: is missing"),
        (ITEM + b"    approver: A\n    utilisaton: 1.07\n", 6, "Did you mean 'utilisation'"),
        (ITEM + b"    approver: A\n    utilisation: high\n", 6, "cannot read 'high'"),
        (ITEM + b"    approver: A\n    approver: B\n", 6, "given twice"),
        (ITEM + b"    approver: A\n    actual: 320 kN\n    limit: 300 mm\n", 2, "not a unit of length"),
        (ITEM.replace(b"Cast", b"' '") + b"    approver: A\n    utilisation: 1.07\n", 4, "reason"),
    ],
)
def test_a_bad_waiver_file_gives_its_line(run, text, line, words):
    report = run([WIDE], text=text)
    assert (report.verdict, statuses(report)) == ("error", ["fail"])
    assert report.errors[0].source.endswith(f"w.yaml:{line}")
    assert words in report.errors[0].message


def test_a_missing_waiver_file_is_an_error(tmp_path):
    report = rccheck.check(job(SLAB), waivers=tmp_path / "none.yaml")
    assert report.verdict == "error"
    assert "cannot open" in report.errors[0].message


def test_a_file_saved_by_notepad_reads_the_same(run):
    text = ITEM.decode().replace("member", "Member") + "    approver: Proof checker\n    utilization: 1.07\n"
    assert statuses(run([WIDE], text=text.replace("\n", "\r\n").encode("utf-16"))) == ["waived"]
