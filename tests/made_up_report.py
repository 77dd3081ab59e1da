"""A report with one of everything, built directly so that a format's tests do not depend on the rules."""

from dataclasses import replace

from rccheck.model.report import (
    Acceptance,
    Finding,
    Input,
    InputFile,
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
)

CHECKSUM = "0123456789abcdef" * 4
DEPTH = Step("d", "Effective depth", "23.0", "D − c", "125 mm − 25 mm", "100 mm", "c > 0", ("Table 99 at row 7",))
WORKING = Working("s ≤ 3 × d", "320 mm ≤ 3 × 100 mm", (DEPTH,), (Input("depth", "125 mm", "slabs.yaml:12"),))
SPACING = Finding(
    *("slab.main-spacing", "IS 456:2000", "26.3.3(b)(1)", "Spacing of main bars", "fail", "mid", None),
    *(Measure(320, "mm"), "<=", Measure(300, "mm"), 320 / 300),
    remedy=Remedy("10 mm at 300 or closer", {"bottom": "10@300"}),
    working=WORKING,
)
FLEXURE = Finding(
    *("beam.flexure", "IS 456:2000", "38.1", "Bending strength", "fail", "left", "DL+LL"),
    *(Measure(150, "kN*m"), "<=", Measure(100, "kN*m"), 1.5),
    remedy=Remedy("Deepen the beam."),
)
BARE = replace(SPACING, remedy=None, working=None)
PASSED = replace(BARE, status="pass", actual=Measure(150, "mm"), utilisation=0.5, notes=("L0 is taken as zero.",))
WARNED = replace(BARE, rule="own.advice", title="An advisory limit", status="warn")
WAIVED = replace(BARE, status="waived", waiver=Acceptance("Cracking was calculated", "Proof checker", "fail"))
UNCHECKED = replace(BARE, rule="beam.shear", status="unchecked", actual=None, utilisation=None, missing=("stirrups",))


def member(name, *findings, storey=None):
    return MemberResult(name, storey, "one_way_slab", member_verdict(findings), "slabs.yaml:10", list(findings))


def everything():
    """Its comments are 1: B1's bending; 2: the spacing in S1 and S2; 3: the warning; 4: the waiver."""
    return Report(
        verdict="error",
        version="1.2.3",
        project={"name": "Block A", "revision": "R1", "client": "Housing board"},
        edition="IS 456:2000",
        amendments=5,
        edition_note="Amendment 6 is not applied.",
        scope=Scope(ignore=("fire",)),
        settings={"concrete": "M25"},
        overlays=[Overlay("slab.main-spacing", "office.yaml:7", True)],
        inputs=[InputFile("slabs.yaml", CHECKSUM)],
        errors=[Remark("slabs.yaml:14", "B7", "width has no unit")],
        warnings=[Remark("waivers.yaml:3", None, "this waiver is unused")],
        notes=[Remark("slabs.yaml", None, "spans are in metres")],
        skipped=[Remark("slabs.yaml:30", None, "a row of totals")],
        not_examined=["fire resistance"],
        members=[
            member("S1", replace(SPACING), replace(WARNED), storey="L1"),
            member("S2", replace(SPACING)),
            member("S3", replace(PASSED), replace(WAIVED)),
            member("B1", replace(FLEXURE), replace(UNCHECKED)),
        ],
    )


def saying(text):
    """A report with `text` wherever a user can put text."""
    step = Step(text, text, text, text, text, text, text, (text,))
    finding = replace(SPACING, title=text, clause=text, code=text, case=text, notes=(text,), remedy=Remedy(text))
    finding.working = Working(text, text, (step,), (Input(text, text, text),))
    waived = replace(WAIVED, waiver=Acceptance(text, text, "fail"))
    remarks = [Remark(text, text, text)]
    return Report(
        verdict="error",
        project={"name": text, "revision": text, text: text},
        scope=Scope((text,)),
        settings={text: text},
        overlays=[Overlay(text, text, False)],
        inputs=[InputFile(text, CHECKSUM)],
        errors=remarks,
        warnings=remarks,
        not_examined=[text],
        members=[member(text, finding, waived, replace(UNCHECKED, missing=(text,)), storey=text)],
    )
