"""Tables in rule files: interpolation, and refusal outside their range."""

import pytest
from rule_bench import finding, load, refusal, rule, value

GRID = """
tables:
  t:
    title: Stress
    clause: Table 9
    unit: MPa
    axes:
      - {name: pt, unit: "%"}
      - {name: depth, unit: m}
    columns: [0.2, 0.4]
    rows:
      1: [10, 20]
      2: [30, 60]
      3: [40, ~]
"""


def line(axis, rows="{100: 1, 200: 3}"):
    return f"tables:\n  t:\n    title: T\n    clause: Table 9\n    axes: {{name: x, {axis}}}\n    rows: {rows}\n"


@pytest.mark.parametrize(
    ("axis", "expected"),
    [
        ("between: linear", [None, 1, 1.5, 3, None]),
        ("between: lower", [None, 1, 1, 3, None]),
        ("between: upper", [None, 1, 3, 3, None]),
        ("between: exact", [None, 1, None, 3, None]),
        ("below: hold", [1, 1, 1.5, 3, None]),
        ("above: hold", [None, 1, 1.5, 3, 3]),
    ],
)
def test_reading_between_and_beyond_the_rows(axis, expected):
    found = [value(f"t({x} mm)", line(f"unit: mm, {axis}")) for x in (99.9, 100, 125, 200, 200.1)]
    assert [each if isinstance(each, float) else None for each in found] == expected


def test_rounding_error_does_not_change_the_row():
    assert value("t(200 * (1 - 1e-12))", line("between: lower")) == 3
    assert value("t(200 * (1 + 1e-12))", line("between: lower")) == 3


def test_an_overflowing_key_has_no_entry():
    assert "has no entry" in value("t(9^300 * 9^300)", line("above: hold")).missing[0]


def test_two_axes_interpolate_together():
    # At 250 mm the rows give 12.5 and 37.5.
    assert value("t(1.5 %, 250 mm)", GRID) == pytest.approx(25)


def test_the_working_names_the_cells_read():
    described = load(GRID).book.table("t").describe(0.015, 200)
    assert described == "Table 9, interpolated between pt 1 %, depth 0.2 m: 10 MPa; pt 2 %, depth 0.2 m: 30 MPa"


@pytest.mark.parametrize(
    ("keys", "missing"),
    [
        ("1 %, depth", "Table 9 has no entry for pt 1 %, depth 0.45 m"),
        ("2.5 %, width", "Table 9 has no entry for pt 2.5 %, depth 0.23 m"),
        ("1 %, cover", "cover"),
    ],
)
def test_a_rule_beyond_a_table_is_unchecked(keys, missing):
    found = finding(GRID + rule(f"t({keys}) >= 0"))
    assert (found.status, found.missing) == ("unchecked", (missing,))


def test_words_and_fractions():
    table = line("between: words", "{mild: 1/8, moderate: -1/4}")
    assert value("t(exposure)", table) == -0.25
    assert value("t(exposure)", table, exposure="severe").missing == ("Table 9 has no entry for x severe",)


def test_an_amendment_may_change_the_rows():
    text = line("unit: ''") + "    was: {3: {100: 7}}\n" + rule("1 <= t(100)")
    assert [finding(text, amendments).limit.value for amendments in (2, 3)] == [7, 1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (line("unit: mm", "{200: 1, 100: 3}") + rule("t(depth) <= 1"), "must rise"),
        (line("unit: mm", "{100: 1, 100.0: 3}") + rule("t(depth) <= 1"), "must rise"),
        (line("unit: mm", "{100: nan}") + rule("t(depth) <= 1"), "'nan' in the table is not a number"),
        (line("unit: furlong") + rule("t(depth) <= 1"), "'furlong' is not a unit"),
        (line("unit: mm") + rule("t(concrete) <= 1"), "dimensions do not agree"),
        (line("unit: mm") + rule("t(depth, depth) <= 1"), "takes 1 argument"),
        (line("between: words") + rule("t(0) <= 1"), "types do not agree"),
        (line("unit: ''", "{1: 1, 2: ~}") + "values: {curve: t}", "empty cell"),
        (GRID.replace("[30, 60]", "[30]") + rule("t(1, depth) >= 0"), "row 2 needs one entry for every depth"),
        (GRID.replace("[0.2, 0.4]", "[0.2, 0.2]") + rule("t(1, depth) >= 0"), "names a column twice"),
    ],
)
def test_a_faulty_table_or_lookup_is_refused(text, words):
    assert words in refusal(text).message
