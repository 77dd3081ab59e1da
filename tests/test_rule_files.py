"""Rule files: named values, outcomes, amendments, and the faults that are refused."""

import pytest
from rule_bench import finding, findings, refusal, rule

from rccheck.engine.binder import DEEPEST_CHAIN


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("values:\n  a: b + 1\n  b: c\n  c: 2 * a", 5, "cycle: a -> b -> c -> a"),
        ("values:\n  a: a", 3, "cycle: a -> a"),
        (rule("x <= 1", let="{x: y, y: x}"), 7, "cycle: x -> y -> x"),
        ("values:\n  a:\n    title: Unused\n    is: width + 1", 5, "dimensions do not agree"),
        ("values:\n  a: {is: width, unit: kN}", 3, "dimensions do not agree"),
        ("values:\n  a: {is: width, unit: furlong}", 3, "'furlong' is not a unit"),
        ("values:\n  a: {width > 0: '1'}", 3, "end with `else`"),
        ("values:\n  width: 1 mm", 3, "taken by a field"),
        ("values:\n  a: '1'\n  a: '2'", 4, "given twice"),
        ("values:\n  a:\n    is: '1'\n    notes: It is {b}.", 5, "unknown name 'b'"),
        ("values:\n  a: !!python/name:os.getpid ''", 3, "is not allowed"),
        (rule("1 <= 2", when="width"), 7, "expected a condition"),
        (rule("1 <= 2", when="nonesuch"), 7, "unknown name"),
        (rule("1 <= 2", remdy="Mend it."), 7, "Did you mean 'remedy'?"),
        (rule("1 <= 2", unchecked="why"), 3, "either `require`"),
        (rule("1 <= 2", members="beem"), 7, "Did you mean 'beam'?"),
        (rule("1 <= 2") + rule("1 <= 3").removeprefix("rules:\n"), 7, "also defined at own.yaml:3"),
        ("format: 2", 2, "format"),
    ],
)
def test_a_fault_is_refused_with_its_file_and_line(text, line, words):
    problem = refusal(text)
    assert words in problem.message
    assert problem.source == f"own.yaml:{line}"


@pytest.mark.parametrize("order", [list, reversed])
def test_an_overlong_chain_of_values_is_refused(order):
    chain = ["  v0: '1'\n", *(f"  v{n + 1}: v{n} + 1\n" for n in range(DEEPEST_CHAIN + 5))]
    assert "deep" in refusal(f"values:\n{''.join(order(chain))}").message


@pytest.mark.parametrize(
    ("require", "status"),
    [
        ("depth <= 450 mm", "pass"),
        ("depth >= 450 mm", "pass"),
        ("depth == 450 mm", "pass"),
        ("(0.1 + 0.2) * depth <= 0.3 * depth", "pass"),
        ("depth * (1 + 0.9e-9) <= 450 mm", "pass"),
        ("depth * (1 + 1.1e-9) <= 450 mm", "fail"),
        ("depth * (1 - 0.9e-9) >= 450 mm", "pass"),
        ("depth * (1 - 1.1e-9) >= 450 mm", "fail"),
        ("depth * (1 - 0.9e-9) == 450 mm", "pass"),
        ("depth * (1 - 1.1e-9) == 450 mm", "fail"),
        ("depth * (1 + 1.1e-9) == 450 mm", "fail"),
    ],
)
def test_the_tolerance_is_one_part_in_a_billion(require, status):
    found = finding(rule(require))
    assert found.status == status
    assert (found.utilisation > 1) == (status == "fail")
    assert found.utilisation == pytest.approx(1)


@pytest.mark.parametrize(
    ("require", "status", "utilisation"),
    [
        ("depth <= 600 mm", "pass", 0.75),
        ("depth <= 300 mm", "fail", 1.5),
        ("depth >= 225 mm", "pass", 0.5),
        ("depth >= 900 mm", "fail", 2),
        ("depth >= 0", "pass", 0),
        ("depth <= 0", "fail", 999),
        ("width - depth >= 1 mm", "fail", 999),
        ("depth >= unlimited", "fail", 999),
    ],
)
def test_utilisation_is_above_one_when_not_met(require, status, utilisation):
    found = finding(rule(require))
    assert (found.status, found.utilisation) == (status, utilisation)


@pytest.mark.parametrize(("depth", "status"), [(379, "fail"), (380, "pass"), (420, "pass"), (421, "fail")])
def test_within_is_a_share_of_the_limit(depth, status):
    assert finding(rule("depth == 400 mm", within="5 %"), depth=f"{depth} mm").status == status


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        (rule("cover <= unlimited"), ("cover",)),
        (rule("0 * cover <= depth"), ("cover",)),
        (rule("cover <= span"), ("cover", "span")),
        (rule("flange.width >= 0"), ("flange",)),
        (rule("x <= depth", let="{x: 2 * y, y: cover}"), ("cover",)),
        (rule('outside("a thinner beam") <= depth'), ("a thinner beam",)),
        (rule("depth <= width", when="cover > 0"), ("cover",)),
        (rule("depth <= width", advisory_when="cover > 0"), ("cover",)),
        (rule("depth <= width", alternatives="{require: cover >= 0, clause: '2', text: Or}"), ("cover",)),
    ],
)
def test_a_missing_input_never_passes(text, missing):
    found = finding(text)
    assert (found.status, found.missing, found.utilisation) == ("unchecked", missing, None)


@pytest.mark.parametrize("require", ["depth / (width - 230 mm) >= 1", "1 >= 9^300 * 9^300", "v10 >= 1"])
def test_a_division_by_zero_or_an_overflow_never_passes(require):
    squares = ", ".join(f"v{n + 1}: v{n} * v{n}" for n in range(10))
    assert finding(rule(require, let=f"{{v0: floor(9), {squares}}}")).status == "unchecked"


def test_an_alternative_that_may_apply_holds_off_a_failure():
    text = rule("depth <= width", alternatives="{when: cover > 0, require: depth <= 1 m, clause: '2', text: Or.}")
    assert finding(text).missing == ("cover",)


def test_an_area_does_not_stand_in_for_a_diameter():
    assert finding(rule("bottom.area >= 600 mm^2"), bottom="804 mm^2").status == "pass"
    assert finding(rule("bottom.largest <= 32 mm"), bottom="804 mm^2").status == "unchecked"


def test_a_stand_in_can_pass_but_cannot_fail():
    let = "{L0: {is: 'first(end_anchorage, 0)', notes: {when: not given(end_anchorage), text: None., needs: L0}}}"
    assert finding(rule("depth + L0 >= 400 mm", let=let)).notes == ("None.",)
    assert finding(rule("depth + L0 >= 500 mm", let=let)).missing == ("L0",)
    assert finding(rule("depth + L0 >= 500 mm", let=let), end_anchorage="10 mm").status == "fail"


def test_a_rule_that_does_not_apply_gives_no_finding():
    assert findings(rule("depth <= width", when="[depth > 0, working_stress]")) == []


def test_an_advisory_rule_warns():
    assert finding(rule("depth <= width", force="advisory")).status == "warn"
    assert finding(rule("depth <= width", advisory_when="depth < 500 mm")).status == "warn"
    assert finding(rule("depth <= width", advisory_when="depth < 400 mm")).status == "fail"


def test_an_alternative_cites_its_own_clause():
    text = rule("depth <= width", alternatives="{when: width < 300 mm, require: depth <= 1 m, clause: '2', text: Or.}")
    found = finding(text)
    assert (found.status, found.clause, found.limit.value, found.notes) == ("pass", "2", 1000, ("Or.",))
    assert finding(text, width="300 mm").status == "fail"


def test_each_item_of_a_list_gets_a_finding():
    laps = [{"bar": "16 mm", "length": "800 mm"}, {"bar": "20 mm", "length": "700 mm"}, {"bar": "12 mm"}]
    found = findings(rule("lap.length >= 40 * lap.bar"), laps=laps)
    assert [(each.at, each.status) for each in found] == [("lap 1", "pass"), ("lap 2", "fail"), ("lap 3", "unchecked")]


@pytest.mark.parametrize(("amendments", "limit"), [(0, 450), (1, 450), (2, 400), (3, 400), (4, 300), (5, 300)])
def test_was_holds_until_its_amendment(amendments, limit):
    text = "values:\n  cap: {is: 300 mm, was: {4: 400 mm, 2: 450 mm}}\n" + rule("depth <= cap")
    assert finding(text, amendments).limit.value == limit
