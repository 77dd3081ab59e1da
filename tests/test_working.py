"""The working that is written from the rules' own expressions."""

import math
import re
from dataclasses import replace
from pathlib import Path

import pytest

import rccheck
from rccheck.engine.working.notation import symbol

SAMPLES = Path(__file__).parents[1] / "samples"
BEAM = """format: 1
members:
  - id: B1
    type: beam
    concrete: M25
    steel: Fe500
    exposure: moderate
    width: 230 mm
    depth: 450 mm
    cover: 30 mm
    support: simple
    span: 4 m
    loads: {dead: 12 kN/m, live: 8 kN/m}
    bottom: 3-16
    stirrups: 2L-8@150
"""
UNITS = {"mm": 1, "m": 1e3, "N": 1, "kN": 1e3, "MPa": 1, "kPa": 1e-3, "%": 0.01, "deg": math.pi / 180}
UNIT = r"(?:mm|m|kN|N|MPa|kPa|%|deg)(?![a-z])(?:\^\d)?"
QUANTITY = re.compile(rf"(\d[\d.]*(?:e[+-]\d+)?) ({UNIT}(?:[*/]{UNIT})*)")
SIGNS = str.maketrans({"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "√": "sqrt", "π": "pi"})


@pytest.fixture(scope="module")
def beam(tmp_path_factory):
    path = tmp_path_factory.mktemp("working") / "beam.yaml"
    path.write_text(BEAM, "utf-8")
    findings = rccheck.check(path, working="all").members[0].findings
    return {finding.rule: finding.working for finding in reversed(findings)}


@pytest.fixture(scope="module")
def flawed():
    return rccheck.check(SAMPLES / "flawed.yaml", working="all", figures=True)


def step(working, name):
    (found,) = (step for step in working.steps if step.symbol == name)
    return found


def workings(report):
    return [finding.working for member in report.members for finding in member.findings if finding.working]


def calculate(text):
    """A line of working as a reader's calculator would take it, in N and mm; None if it is more than arithmetic."""
    source = re.sub(r"\|([^|]+)\|", r"abs(\1)", QUANTITY.sub(r"(\1*\2)", text)).translate(SIGNS)
    names = {**UNITS, "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
    try:
        return eval(source.replace("%", "0.01"), {"__builtins__": {}}, names)
    except (NameError, SyntaxError):
        return None


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        *(("tau_c", "τc"), ("tau_c_max", "τc,max"), ("sigma_cbc", "σcbc"), ("xu_max", "xu,max"), ("fck", "fck")),
        *(("w_dead", "w_dead"), ("phi", "φ"), ("least_layer_gap", "least layer gap"), ("at_face", "at face")),
    ],
)
def test_symbols(name, printed):
    assert symbol(name) == printed


def test_a_step_has_symbols_numbers_and_result(beam):
    # w = 1.5 (12 + 25 x 0.23 x 0.45 + 8) = 33.88 kN/m, and w L^2 / 8 = 67.76 kN m.
    moment = step(beam["beam.flexure"], "M")
    assert (moment.formula, moment.substituted) == ("w × L² / 8", "33.88 kN/m × (4000 mm)² / 8")
    assert (moment.value, moment.condition) == ("67.76 kN*m", "support is simple")


def test_a_limit_written_in_the_rule_is_worked_out(beam):
    # d = 450 - 30 - 8 - 8 = 404 mm, and 0.85 x 230 x 404 / 500 = 158 mm^2.
    working = beam["beam.min-steel"]
    assert working.formula == "Ast ≥ 0.85 MPa × b × d / fy"
    assert working.substituted == "603.2 mm^2 ≥ 0.85 MPa × 230 mm × 404 mm / 500 MPa = 158 mm^2"


def test_a_chain_of_names_is_one_step(beam):
    working = beam["beam.min-steel"]
    assert [step.symbol for step in working.steps if step.value == "404 mm"] == ["d"]
    assert step(working, "d").substituted == "450 mm − 30 mm − 8 mm − 8 mm"


def test_the_table_rows_are_named(beam):
    # pt = 603.2 / (230 x 404) = 0.649 %, between Table 19's 0.49 and 0.57 for M25.
    strength = step(beam["beam.shear"], "τc")
    assert strength.value == "0.5377 MPa"
    assert re.search(r"Table 19.* 0\.5 %.* 0\.49 MPa.* 0\.75 %.* 0\.57 MPa", strength.lookups[0])


def test_each_input_has_its_line(beam):
    read = {item.name: (item.value, item.source.rpartition(":")[2]) for item in beam["beam.min-steel"].inputs}
    assert read["width"] == ("230 mm", "8")
    assert read["bottom"] == ("3-16", "14")
    assert read["steel"] == ("Fe500", "6")


def test_a_missing_input_shows_where_it_is_needed():
    member = {"id": "B1", "type": "beam", "depth": "450 mm", "bottom": "3-16"}
    findings = rccheck.check({"format": 1, "members": [member]}, working="all").members[0].findings
    (working,) = (finding.working for finding in findings if finding.rule == "beam.max-steel")
    assert step(working, "b").value == "not known"
    assert working.substituted == "603.2 mm^2 ≤ 0.04 × ? × 450 mm"


def test_the_numbers_shown_give_the_result_shown(flawed):
    lines = {(step.substituted, step.value) for working in workings(flawed) for step in working.steps}
    sums = [(text, calculate(text), calculate(value)) for text, value in lines]
    sums = [line for line in sums if None not in line]
    assert len(sums) > 100
    for text, worked, shown in sums:
        assert worked == pytest.approx(shown, rel=0.005, abs=1e-6), text


def test_nothing_of_the_machinery_shows(flawed):
    for working in workings(flawed):
        lines = [f"{step.formula} {step.substituted} {step.value} {step.condition}" for step in working.steps]
        for line in (working.formula, working.substituted, *lines):
            assert not re.search(r"first\(|given\(|section\.|case\.|place\.|None|e\+30", line), line
        assert len(set(map(repr, working.steps))) == len(working.steps)


def test_asking_for_the_working_changes_no_finding(flawed):
    plain = rccheck.check(SAMPLES / "flawed.yaml")
    for member, worked in zip(plain.members, flawed.members, strict=True):
        assert member.findings == [replace(finding, working=None) for finding in worked.findings]
