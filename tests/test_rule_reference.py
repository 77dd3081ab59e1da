"""`rules`, `explain` and `coverage`, and the pages of the manual that they generate."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from rccheck.cli import cli
from rccheck.engine.coverage import Catalogue, coverage
from rccheck.engine.examiner import load_examiner
from rccheck.engine.reference import bases

DOCS = Path(__file__).parent.parent / "docs"
OFFICE = """
code: Office
members: [beam]
tables:
  office_table: {title: Widths, clause: Table 9, unit: mm, axes: {name: depth, unit: mm, above: hold}, rows: {1: 200}}
values:
  office_width: {is: office_table(depth) + office_extra, clause: "2.1", title: Least width of the office}
  office_extra: {is: 30 mm, clause: "10", was: {2: 10 mm, 4: 20 mm}}
  office_unused: {is: 1 mm, clause: "7"}
specimens:
  plain: {type: beam, depth: 450 mm}
rules:
  - id: office.width
    title: Width of a beam
    clause: 1.1(a), 1.2(a), 1.3, 1.4, 3, 1.50
    require: width >= office_width
    examples:
      - {like: plain, member: {width: 230 mm}, expect: pass, boundary: true}
      - {like: plain, member: {width: 220 mm}, expect: fail}
      - {like: plain, member: {width: 220 mm}, amendments: 3, expect: pass}
  - {id: office.beyond, title: Beyond the rules, clause: "4", when: width > 2 m, unchecked: a specialist}
"""


def run(*args):
    return CliRunner().invoke(cli, [str(arg) for arg in args], catch_exceptions=False)


def words(*args):
    return " ".join(run(*args).stdout.split())


def folder_with(path, text):
    (path / "office.yaml").write_text(text, "utf-8")
    return path


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    return folder_with(tmp_path_factory.mktemp("office"), OFFICE)


@pytest.mark.parametrize("name", ["coverage", "rules"])
def test_generated_page_is_current(name):
    current = (DOCS / f"{name}.md").read_text("utf-8") == run(name, "--format", "markdown").stdout
    assert current, f"Stale. Run: rccheck {name} --output docs/{name}.md"


def test_coverage_claims_no_more_than_is_cited(office):
    expected = [
        ({"clause": "1.1"}, "checked in part", "anything but 1.1(a)"),
        ({"clause": "1.2", "parts": ["(a)", "(b)"]}, "checked in part", "1.2(b)"),
        ({"clause": "1.3", "gap": "piles"}, "checked in part", "piles"),
        ({"clause": "1.4"}, "checked", ""),
        ({"clause": "1.5"}, "not checked yet", ""),
        ({"clause": "2.1"}, "checked", ""),
        ({"clause": "2.2", "also": "Table 9"}, "checked", ""),
        ({"clause": "3.1"}, "not checked yet", ""),
        ({"clause": "4"}, "not checked yet", ""),
        ({"clause": "5", "check": False}, "not a design check", ""),
        ({"clause": "7"}, "not checked yet", ""),
        ({"clause": "8", "by": "office.width"}, "checked", ""),
        ({"clause": "9", "by": "office.removed"}, "not checked yet", ""),
        ({"clause": "10", "boundary": True}, "not checked yet", ""),
        ({"clause": "26.4.2"}, "not checked yet", ""),
    ]
    catalogue = Catalogue(codes={"Office": {"All": [line | {"title": "A clause"} for line, _, _ in expected]}})
    found = coverage(bases(load_examiner([office])), catalogue)
    assert [(entry.state, entry.left_out) for entry in found] == [line[1:] for line in expected]
    assert (found[5].rules, found[5].indirect, found[8].flagged_by) == (["office.width"], True, ["office.beyond"])


def test_coverage_of_the_standards():
    entries = json.loads(run("coverage", "--format", "json").stdout)
    found = {(entry["code"], entry["clause"]): entry for entry in entries}
    assert len(found) == len(entries)
    assert "slab.main-spacing" in found["IS 456:2000", "26.3.3(b)(1)"]["rules"]
    assert found["IS 456:2000", "32.2.5"]["state"] == found["IS 13920:2016", "9.1.1"]["state"] == "not checked yet"
    assert found["IS 456:2000", "11.1"]["state"] == "not a design check"
    assert "26.3.3(b)(1) Spacing of a slab's main bars checked" in words("coverage")


def test_rules_are_listed_within_the_scope(office):
    assert "office.width Width of a beam Office 1.1(a)" in words("rules", "--rules", office)
    ids = {rule["id"] for rule in json.loads(run("rules", "--select", "26.4.2", "--format", "json").stdout)}
    assert "cover.durability" in ids
    assert "beam.flexure" not in ids


def test_explain_gives_formula_values_inputs_history_and_examples(office):
    shown = words("explain", "office.width", "--rules", office)
    for part in (
        "Requires width >= office_width",
        "office_width = office_table(depth) + office_extra Least width of the office, 2.1",
        "office_table Widths, Table 9",
        "Inputs depth, width",
        "Amendment 2 office_extra was 10 mm, and became 20 mm Amendment 4 office_extra was 20 mm, and became 30 mm",
        "fail plain with width: 220 mm",
    ):
        assert part in shown
    assert "office_unused" not in shown


def test_explain_by_clause():
    assert "450 mm" in words("explain", "26.3.3(b)(2)").partition("Amendment 3")[2]
    assert "slab.shear:" in words("explain", "Table", "19")
    assert "beam.span-depth:" in words("explain", "22.2")
    assert "not checked yet" in words("explain", "29.2")
    wrong = run("explain", "slab.sheer")
    assert wrong.exit_code == 2
    assert "Did you mean 'slab.shear'" in wrong.stderr


def test_own_examples_pass(office):
    done = run("rules", "--test", office)
    assert done.exit_code == 0
    assert "No examples for office.beyond.\n3 of 3 examples passed." in done.stdout


@pytest.mark.parametrize(
    ("text", "code", "says"),
    [
        (
            OFFICE.replace("expect: fail", "expect: pass"),
            1,
            "office.yaml:19: office.width: expected pass, but found fail",
        ),
        (OFFICE.replace("220 mm}, expect: fail", "wide}, expect: fail"), 1, "cannot read 'wide'"),
        (OFFICE.replace(">= office_width", ">= 5 kN"), 2, "office.yaml:16: office.width: the dimensions do not agree"),
        (OFFICE.partition("    examples:")[0], 3, "0 of 0"),
    ],
    ids=["wrong expectation", "unreadable member", "wrong dimension", "no examples"],
)
def test_own_examples_that_do_not_pass(tmp_path, text, code, says):
    done = run("rules", "--test", folder_with(tmp_path, text))
    assert done.exit_code == code
    assert says in " ".join(done.output.split())


def test_a_verbose_explanation_prints_the_tables():
    printed = " ".join(CliRunner().invoke(cli, ["explain", "beam.shear", "--verbose"]).output.split())
    assert "0.75 0.54 0.56 0.57 0.59 0.59 0.60" in printed
