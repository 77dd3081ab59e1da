"""Compiled rules agree with the same expressions evaluated on pint quantities."""

from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pint_interpreter import Interpreter, Quantity
from rule_bench import beam, load

from rccheck.engine.examiner import load_examiner
from rccheck.engine.unknown import Unknown
from rccheck.model.document import load_document
from rccheck.model.members import MEMBER_TYPES

BOOKS = sorted(Path(__file__).with_name("cases").glob("*.yaml"))


def compare(program, member, terms):
    """Asserts agreement in every scope of each term, and counts the values that were known."""
    root, interpreter, known = program.open(member), Interpreter(program), 0
    for term in terms:
        for scope in program.scopes(root, term.level):
            compiled, expected = program.value(term, scope, term.level), interpreter.formula(term, scope, term.level)
            if isinstance(expected, Quantity):
                expected = pytest.approx(expected.magnitude, rel=1e-9)
            assert (None if isinstance(compiled, Unknown) else compiled) == expected, (member.id, term.text or term.op)
            known += expected is not None
    return known


@pytest.mark.parametrize("book", BOOKS, ids=lambda path: path.stem)
def test_shipped_rules(book):
    examiner = load_examiner()
    for case in load_document(book)["cases"]:
        member = MEMBER_TYPES[case["member"]["type"]].model_validate(case["member"])
        program, terms = examiner.program(member.type), []
        made = {finding.rule for finding in examiner.examine(member)}
        for rule in program.rules:
            terms += [*rule.when, rule.comparison.actual, rule.comparison.limit] if rule.spec.id in made else rule.when
        assert compare(program, member, terms) > 0


LEAVES = {
    "number": ["2", "0.87", "15 %", "45 deg", "pi", "bottom.count"],
    "length": ["width", "depth", "cover", "0.3 m", "4 cm", "greatest(lap, lap.bar)", "first(span, 4 m)"],
    "area": ["bottom.area", "0.01 m^2"],
    "force": ["120 kN", "5 N"],
    "stress": ["concrete", "steel.fy", "200 kPa"],
    "truth": ["true", "limit_state", 'exposure == "mild"', "given(cover)"],
}
FORMS = {
    "number": [
        ("{} / {}", "length", "length"),
        ("{} ^ {}", "number", "number"),
        ("floor({})", "number"),
        ("ceil({})", "number"),
        ("atan({})", "number"),
        ("log10({})", "number"),
    ],
    "length": [("sqrt({})", "area"), ("{} / {}", "area", "length"), ("least(lap, lap.bar + {})", "length")],
    "area": [("{}^2", "length"), ("{} * {}", "length", "length"), ("{} / {}", "force", "stress")],
    "force": [("{} * {}", "stress", "area")],
    "stress": [("{} / {}", "force", "area"), ("sqrt({} * 1 MPa)", "stress")],
    "truth": [
        *((f"{{}} {sign} {{}}", "length", "length") for sign in ("<", "<=", ">", ">=", "==", "!=")),
        ("{} and {}", "truth", "truth"),
        ("{} or {}", "truth", "truth"),
        ("not {}", "truth"),
    ],
}


@cache
def expressions(kind, depth):
    leaves = st.sampled_from(LEAVES[kind])
    if depth == 0:
        return leaves
    forms = [*FORMS[kind], ("{} if {} else {}", kind, "truth", kind), ("first({}, {})", kind, kind)]
    if kind != "truth":
        forms += [(form, kind, kind) for form in ("{} + {}", "{} - {}", "min({}, {})", "max({}, {}, 0)")]
        forms += [("-{}", kind), ("abs({})", kind), ("{} * {}", "number", kind), ("{} / {}", kind, "number")]
    built = (st.builds(f"({form})".format, *(expressions(each, depth - 1) for each in kinds)) for form, *kinds in forms)
    return st.one_of(*built, leaves)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    st.one_of(*(expressions(kind, 3) for kind in LEAVES)),
    st.sampled_from([{}, {"cover": "30 mm"}, {"cover": "1.5 in", "width": "0.45 m", "span": "13 ft"}]),
)
def test_generated_expressions(expression, fields):
    program = load("").program("beam")
    member = beam(steel="Fe500", bottom="3-16", laps=[{"bar": "16 mm"}, {"bar": "20 mm"}], **fields)
    compare(program, member, [program.binder.expression(expression)])
