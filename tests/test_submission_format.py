"""Format 1 as published: the pinned file, the JSON Schema, and the pages that describe it."""

import re
from functools import cache
from importlib import import_module
from pathlib import Path

import jsonschema
import pytest
import yaml
from submitted import BEAM, clean

import rccheck
from rccheck import units
from rccheck.model.common import Action
from rccheck.model.members import CHECKED_TYPES, MEMBER_TYPES, fields_of
from rccheck.readers.schema import submission_schema
from rccheck.readers.typed import inner_record

ROOT = Path(__file__).parent.parent
PINNED = ROOT / "tests/released/format-1/submission.yaml"
PAGE = (ROOT / "docs/submission.md").read_text("utf-8")


def plain_yaml(path):
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def test_the_first_released_format_still_opens():
    report = rccheck.check(PINNED)
    assert report.errors == []
    assert [member.id for member in report.members if member.findings] == [
        *("B1", "S1", "S2", "P1", "ST1", "C1", "C2", "F1", "F2", "F3", "W1", "SW1")
    ]
    members = {member.id: member for member in clean(PINNED)}
    assert (members["B1"].span, members["B1"].actions[0].moment, members["S1"].loads.live) == (5400, -150e6, 0.003)
    assert (members["F1"].column.depth, members["F1"].actions[0].moment_long) == (500, -45e6)


@cache
def validator():
    schema = submission_schema()
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize(
    "path",
    [PINNED, ROOT / "samples/building.yaml", ROOT / "samples/flawed.yaml", *sorted(ROOT.glob("tests/cases/*.yaml"))],
    ids=lambda p: p.stem,
)
def test_the_schema_accepts(path):
    data = plain_yaml(path)
    data = {"format": 1, "members": [case["member"] for case in data["cases"]]} if "cases" in data else data
    assert [error.message for error in validator().iter_errors(data)] == []


@pytest.mark.parametrize(
    "change", [{"type": "girder"}, {"widht": "1 m"}, {"ties": "8@200"}, {"support": "fixed"}, {"actions": [{"m": 1}]}]
)
def test_the_schema_refuses(change):
    assert validator().is_valid({"members": [BEAM]})
    assert not validator().is_valid({"members": [BEAM | change]})
    assert not validator().is_valid({"format": 2, "members": [BEAM]})


def quoted(text):
    return set(re.findall(r"`(\w+)`", text))


def inner_names(kind):
    inner = fields_of(inner_record(kind))
    return set(inner).union(*map(inner_names, inner.values()))


@pytest.mark.parametrize("member_type", CHECKED_TYPES)
def test_the_page_describes_every_field_and_no_other(member_type):
    rows = {}
    for section in PAGE.split("\n## "):
        if (types := re.search(r"(?m)^Types: .*", section)) and member_type in quoted(types[0]):
            for names, meaning in re.findall(r"(?m)^\| (`.*?) \| (.*) \|$", section):
                rows |= dict.fromkeys(quoted(names), quoted(meaning))
    fields = fields_of(CHECKED_TYPES[member_type])
    assert rows.keys() == fields.keys()
    for name, kind in fields.items():
        shared = fields_of(Action).keys() if name in ("actions", "service") else ()
        assert inner_names(kind) - set(shared) <= rows[name], name


def test_the_page_names_every_type_and_unit_key():
    assert {*MEMBER_TYPES, *units.SETTINGS, *fields_of(Action)} <= quoted(PAGE)


LIMITS = {
    "A file": "model.document.LARGEST_FILE",
    "Members in a check": "readers.entry.MOST_MEMBERS",
    "A mark": "units.LONGEST_TEXT",
    "Bars at a place": "model.notation.MOST_BARS",
    "Legs of links": "model.notation.MOST_LEGS",
    "Values, counting": "model.document.MOST_NODES",
    "Values made by aliases": "model.document.MOST_ALIASED_NODES",
    "Nesting |": "model.document.DEEPEST_NESTING",
    "Keys in a mapping": "model.document.MOST_KEYS",
    "Items in a list": "model.document.LONGEST_LIST",
    "Items in a member's": "readers.typed.MOST_ITEMS",
    "One value": "model.document.LONGEST_VALUE",
    "Errors before": "readers.typed.MOST_ERRORS",
    "Cells in a CSV": "readers.grid.MOST_CELLS",
    "Columns": "readers.grid.MOST_COLUMNS",
    "Lines in a CSV": "readers.delimited.MOST_LINES",
    "Sheets": "readers.workbook_survey.MOST_SHEETS",
    "A workbook": "readers.workbook_survey.MOST_UNPACKED",
    "One part": "readers.workbook_survey.LARGEST_OTHER_PART",
    "Text in a sheet": "readers.workbook_survey.MOST_TEXT",
    "Cells in a nearly": "readers.workbook_survey.MOST_EMPTY_CELLS",
    "Cells in a schedule": "readers.schedule.sheet.MOST_CELLS",
    "Marks in a cell": "readers.schedule.marks.MOST_MARKS",
    "Storeys in a cell": "readers.schedule.marks.MOST_STOREYS",
    "A drawing": "readers.drawing.LARGEST_DRAWING",
    "Entities": "readers.drawing.MOST_ENTITIES",
    "Blocks": "readers.drawing.DEEPEST_BLOCK",
    "Cells in a drawing": "readers.ruled.MOST_CELLS",
    "An expression": "engine.syntax.LONGEST_EXPRESSION",
    "Nesting in an": "engine.syntax.DEEPEST_EXPRESSION",
    "A chain": "engine.binder.DEEPEST_CHAIN",
}


def test_the_stated_limits_are_those_in_force():
    lines = (ROOT / "docs/limits.md").read_text("utf-8").splitlines()
    for start, constant in LIMITS.items():
        module, _, name = constant.rpartition(".")
        row = next(line for line in lines if line.startswith(f"| {start}"))
        number, megabytes = re.search(r"\| (\d+(?:,\d{3})*)( MB)?", row).groups()
        stated = int(number.replace(",", "")) * (10**6 if megabytes else 1)
        assert stated == getattr(import_module(f"rccheck.{module}"), name), row
