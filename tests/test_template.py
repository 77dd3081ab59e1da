"""The workbook of `rccheck template`."""

import io
import re
import zipfile

import pytest

import rccheck
from rccheck.model.members import CHECKED_TYPES
from rccheck.readers.entry import Reading
from rccheck.readers.schedule import read_schedules
from rccheck.readers.schedule.roles import field_at
from rccheck.readers.workbook import workbook_grids
from rccheck.reports.template import template_workbook


@pytest.fixture(scope="module")
def template():
    return template_workbook()


def filled_in(template):
    """The workbook with its examples renamed, as if a consultant had typed them."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(template)) as old, zipfile.ZipFile(output, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b">Example ", b">"))
    return output.getvalue()


def read(grids):
    reading = Reading()
    read_schedules(grids, reading)
    assert reading.errors == reading.warnings == []
    return reading


def test_examples_are_not_checked(template):
    reading = read(workbook_grids(template, "t.xlsx"))
    assert reading.entries == []
    assert sum("example" in remark.message for remark in reading.skipped) == 8


def test_every_heading_is_a_field_of_its_type(template):
    sheets = workbook_grids(template, "t.xlsx")[:-1]
    assert [grid.rows[1][1] for grid in sheets] == list(CHECKED_TYPES)
    for grid in sheets:
        assert all(field_at(grid.rows[1][1], heading.split()[0]) for heading in grid.rows[0])


def test_every_filled_cell_reads_back(template):
    grids = workbook_grids(filled_in(template), "t.xlsx")
    used = {source for entry in read(grids).entries for source in entry.sources.values()}
    for grid in grids[:-1]:
        for row, cells in enumerate(grid.rows[1:], 1):
            assert {grid.place(row, column) for column, text in enumerate(cells) if text and column > 1} <= used


def test_the_sheet_gives_the_type_when_its_cell_is_blank(template):
    grids = workbook_grids(filled_in(template), "t.xlsx")[:-1]
    for grid in grids:
        del grid.rows[2:]
        grid.rows[1][1] = ""
    assert [entry.fields["type"] for entry in read(grids).entries] == list(CHECKED_TYPES)


def test_the_examples_are_sound_designs(template, tmp_path):
    (tmp_path / "t.xlsx").write_bytes(filled_in(template))
    report = rccheck.check(tmp_path / "t.xlsx")
    assert (report.errors, [member.verdict for member in report.members]) == ([], ["pass"] * 8)


def test_bar_columns_are_text_and_choices_drop_down(template):
    with zipfile.ZipFile(io.BytesIO(template)) as book:
        sheet, styles = (book.read(f"xl/{name}.xml").decode() for name in ("worksheets/sheet1", "styles"))
    formats = re.findall(r'<xf numFmtId="(\d+)"', styles.partition("<cellXfs")[2])
    number = workbook_grids(template, "t.xlsx")[0].rows[0].index("bottom") + 1
    columns = re.findall(r'<col min="(\d+)" max="(\d+)"[^>]* style="(\d+)"', sheet)
    assert [formats[int(style)] for low, high, style in columns if int(low) <= number <= int(high)] == ["49"]
    assert "mild,moderate,severe,very_severe,extreme" in sheet
