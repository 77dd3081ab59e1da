"""The expression language: what it computes, and what it refuses."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rule_bench import beam, load, refusal, rule, value

from rccheck.engine.syntax import DEEPEST_EXPRESSION, LONGEST_EXPRESSION, ExpressionError
from rccheck.engine.unknown import Unknown

LAPS = [{"bar": "16 mm", "length": "800 mm"}, {"bar": "20 mm", "length": "700 mm"}]


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("10 - 4 - 3", 3),
        ("24 / 4 / 2", 3),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1 * 6", 3),
        ("1.5 m + 20 cm", 1700),
        ("85 kN*m", 85e6),
        ("25 kN/m^3 * 1 m^2", 25),
        ("200 kPa + 0.2 GPa", 200.2),
        ("10 mm^2", 10),
        ("(10 mm)^2", 100),
        ("0.12 % * width * depth", 124.2),
        ("2 day", 48),
        ("0.7 * sqrt(concrete * 1 MPa)", 3.5),
        ("sin(30 deg) + cos(60 deg) + tan(atan(2))", 3),
        ("log10(1000)", 3),
        ("abs(width - depth)", 220),
        ("min(3 * depth, 300 mm, 2 * width)", 300),
        ("max(0, width - depth)", 0),
        ("floor(0.3 / 0.1)", 3),
        ("ceil(3 * 0.1 / 0.1)", 3),
        ("floor(2.9) + ceil(2.1)", 5),
        ("1 if width > depth else 2 if width > 200 mm else 3", 2),
        ("first(cover, 20 mm)", 20),
        ("first(width, 20 mm)", 230),
        ("min(unlimited, depth)", 450),
        ("greatest(lap, lap.bar)", 20),
        ("least(lap, lap.length, lap.bar < 20 mm)", 800),
        ("one_of(lap, lap.length, lap.bar == 20 mm)", 700),
    ],
)
def test_value_in_newtons_and_millimetres(expression, expected):
    assert value(expression, laps=LAPS) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("true or false and false", True),
        ("not false and false", False),
        ('exposure in ["mild", "moderate"]', True),
        ('exposure not in ["mild", "moderate"]', False),
        ('exposure != "mild" and limit_state and not working_stress', True),
        ("given(width) and not given(cover) and not given(hooks) and given(laps)", True),
        ("any_of(lap, lap.length < 40 * lap.bar)", True),
        ("any_of(hook, hook.bar > 0)", False),
        ("0.1 + 0.2 == 0.3 and 0.1 + 0.2 <= 0.3 and 0.3 >= 0.1 + 0.2", True),
        ("0.1 + 0.2 != 0.3 or 0.1 + 0.2 > 0.3 or 0.3 < 0.1 + 0.2", False),
        ("cover > 0 and false", False),
        ("cover > 0 or true", True),
    ],
)
def test_condition(expression, expected):
    assert value(expression, laps=LAPS) is expected


@pytest.mark.parametrize(
    "expression",
    [
        "0 * cover",
        "min(cover, 0)",
        "max(unlimited, cover)",
        "sqrt(cover * depth)",
        "-abs(cover)^2",
        "1 if cover > 0 else 1",
        "not cover > 0",
        "cover > 0 and true",
        "cover > 0 or false",
        "cover == depth",
        "greatest(lap, lap.bar + cover)",
        "least(lap, lap.bar, cover > 0)",
        "any_of(lap, lap.bar > cover)",
    ],
)
def test_a_missing_input_is_carried_through(expression):
    assert value(expression, laps=LAPS).missing == ("cover",)


@pytest.mark.parametrize("expression", ["1 / (2 - 2)", "sqrt(-1)", "log10(0)", "(-8)^0.5", "9^9^9"])
def test_what_cannot_be_calculated_is_unknown(expression):
    assert isinstance(value(expression), Unknown)


@pytest.mark.parametrize(
    ("require", "words"),
    [
        ("width <= 300", "dimensions do not agree"),
        ("width * depth <= 300 mm", "dimensions do not agree"),
        ("width + concrete <= depth", "dimensions do not agree"),
        ("min(width, 1 kN) <= depth", "dimensions do not agree"),
        ("(width if true else 1 MPa) <= depth", "dimensions do not agree"),
        ("0.25 * sqrt(concrete) <= 1 MPa", "sqrt(fck * 1 MPa)"),
        ("sin(width) <= 1", "dimensions do not agree"),
        ("2^width <= 1", "dimensions do not agree"),
        ("width^(depth / width) <= 1", "fixed number"),
        ("widht <= depth", "unknown name 'widht'. Did you mean 'width'?"),
        ("flange.thikness <= depth", "Did you mean 'thickness'?"),
        ("sqr(4) <= 1", "Did you mean 'sqrt'?"),
        ("abs(1, 2) <= 1", "abs does not take 2 arguments"),
        ('(1 if exposure == "sevre" else 2) <= 1', "'sevre' is not one of"),
        ("exposure <= 1", "types do not agree"),
        ("(1 if 0 else 2) <= 1", "expected a condition"),
        ("(1 if not unlimited else 2) <= 1", "expected a condition"),
        ('(1 if 0 == "mild" else 2) <= 1', "types do not agree"),
        ('(1 if first(exposure, 0) == "mild" else 2) <= 1', "types do not agree"),
        ("lap.bar <= hook.bar", "cannot be used together"),
        ("width < depth", "must compare two quantities with <=, >= or =="),
        ("1 <= 2 <= 3", "types do not agree"),
        ("width <= 2 depth", "expected an operator such as + or * but found 'depth'"),
        ("width <= depth 2 m", "but found '2 m'"),
        ("width <= (depth", "expected ')' but found the end"),
        ("width = depth", "cannot read '= depth'"),
        ("1 <= 1e99", "too large"),
    ],
)
def test_a_faulty_expression_is_refused_with_its_line(require, words):
    problem = refusal(rule(require))
    assert problem.source == "own.yaml:6"
    assert words in problem.message


@pytest.mark.parametrize(
    "expression",
    [
        '__import__("os").getpid()',
        'open("own.yaml")',
        'eval("1")',
        "type(width)",
        "width.__class__",
        "width.real",
        "flange.model_config",
        "faults()",
        "bottom.of(1)",
        "laps[0]",
        "(lambda: 1)()",
        "[x for x in laps]",
        "(x := 1)",
        "1; 2",
        "s0",
    ],
)
def test_python_is_out_of_reach(expression):
    assert refusal(rule(f"{expression} <= 1")).source == "own.yaml:6"


def test_text_is_never_compiled():
    text = "\\') or exit(1) #\n{0}"
    assert value(f'missing("{text}")').missing == (text,)
    assert value(f'"{text}"') == text


@pytest.mark.parametrize(
    "expression",
    [
        "(" * 900 + "1" + ")" * 900,
        "-" * 1500 + "1",
        "1" + "+1" * (DEEPEST_EXPRESSION + 1),
        "2" + "^2" * 900,
        "min(" + "1," * 900 + "1)",
        "1 if true else " * 100 + "1",
        "1" + " " * LONGEST_EXPRESSION + "+ 1",
    ],
    ids=lambda expression: expression[:8],
)
def test_an_oversized_expression_is_refused(expression):
    assert "Name its parts under `let`" in refusal(rule(f"{expression} <= 1")).message


def test_the_deepest_expression_runs():
    assert value("1" + "+1" * DEEPEST_EXPRESSION) == DEEPEST_EXPRESSION + 1
    assert value("max(" + "1," * DEEPEST_EXPRESSION + "2)") == 2


LEAVES = '0 2 0.5 3mm 1kN 5% width cover concrete steel laps lap.bar exposure "mild" true unlimited missing("x")'
FORMS = (
    "({}+{}) ({}*{}) ({}/{}) ({}^{}) ({}<={}) ({}=={}) ({}|and|{}) ({}|or|{}) (not|{}) (-{}) ({}|in|[{}]) min({},{}) "
    "({}|if|{}|else|{}) first({},{}) given({}) sqrt({}) floor({}) abs({}) any_of(lap,{}) "
    "least(lap,{},{}) one_of(lap,{})"
)
ANYTHING = st.recursive(
    st.sampled_from(LEAVES.split()),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS.split()), inner, inner, inner),
    max_leaves=9,
)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(ANYTHING)
def test_any_expression_is_refused_or_gives_its_type(expression):
    program = load("").program("beam")
    try:
        term = program.binder.expression(expression.replace("|", " "))
    except ExpressionError:
        return
    kinds = {"boolean": {bool}, "text": {str}, "number": {int, float}, "any": {int, float}}
    for scope in program.scopes(program.open(beam(laps=LAPS, steel="Fe500")), term.level):
        found = type(program.value(term, scope, term.level))
        assert found is Unknown or found in kinds.get(term.type.kind, {found})
