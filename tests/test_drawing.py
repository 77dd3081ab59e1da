"""Tables in DXF drawings, drawn here as loose texts and lines."""

import io
import sys
from pathlib import Path

import ezdxf
import pytest
from ezdxf.enums import TextEntityAlignment
from hypothesis import given, settings
from hypothesis import strategies as st

from rccheck.model.problems import InputError
from rccheck.readers import drawing, ruled
from rccheck.readers.drawing import drawing_grids
from rccheck.readers.entry import Reading
from rccheck.readers.schedule import read_schedules

WIDE, HIGH, LETTER = 3000, 1000, 200
ROWS = [
    ["BEAM NO.", "SIZE", "BOTTOM", "<", "STIRRUPS"],
    ["^", "^", "STRAIGHT", "CURTAIL", "^"],
    ["B1", "230 x 450", "2-T16", "1-T12", "T8@150"],
    ["B2", "230 x 500", "", "-", "T8@125"],
]
SAMPLE = Path(__file__).parents[1] / "samples" / "schedules" / "beams.dxf"


def write(space, text, x, y, **attributes):
    space.add_text(text, height=LETTER, dxfattribs=attributes).set_placement((x, y), align=TextEntityAlignment.MIDDLE)


def draw(space, rows=ROWS, x=0, y=0):
    """Rules each cell separately. '<' and '^' continue the cell to the left or above."""
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            left, top = x + c * WIDE, y - r * HIGH
            if text != "^":
                space.add_line((left, top), (left + WIDE, top))
            if text != "<":
                space.add_line((left, top), (left, top - HIGH))
            if text not in ("", "<", "^"):
                write(space, text, left + WIDE / 2, top - HIGH / 2)
    right, bottom = x + len(rows[0]) * WIDE, y - len(rows) * HIGH
    space.add_lwpolyline([(x, bottom), (right, bottom), (right, y)])


def saved(document):
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode()


def read(data):
    reading = Reading()
    read_schedules(drawing_grids(data, "a.dxf", reading), reading)
    return reading


@pytest.fixture
def document():
    document = ezdxf.new()
    draw(document.modelspace())
    return document


def bottom_of_b2(document):
    reading = read(saved(document))
    assert not reading.errors
    return reading.entries[1].fields.get("bottom")


def test_cells_merges_and_titles(document):
    write(document.modelspace(), "%%UBEAM SCHEDULE", 3000, 400)
    (grid,) = drawing_grids(saved(document), "a.dxf", Reading())
    assert [row[:4] for row in grid.rows[:3]] == [
        ["BEAM SCHEDULE", "", "", ""],
        ["BEAM NO.", "SIZE", "BOTTOM", ""],
        ["", "", "STRAIGHT", "CURTAIL"],
    ]
    assert sorted(grid.merged) == [(1, 0, 2, 0), (1, 1, 2, 1), (1, 2, 1, 3), (1, 4, 2, 4)]
    assert grid.place(3, 2) == "a.dxf:table 1!C4"


def test_lines_of_a_cell_are_layers_and_a_doubled_text_counts_once(document):
    for text, x, y in [("3-T20", 7500, -3300), ("3-T20", 7505, -3302), ("+", 6800, -3500), ("2-16%%C", 7500, -3700)]:
        write(document.modelspace(), text, x, y)
    assert bottom_of_b2(document) == ["3-20", "2-16"]


def test_mtext_codes_are_stripped(document):
    attributes = {"insert": (7500, -3500), "char_height": LETTER, "attachment_point": 5}
    document.modelspace().add_mtext(r"\pxqc;{\T1.2;3-T20}\P+2-T12", dxfattribs=attributes)
    assert bottom_of_b2(document) == ["3-20", "2-12"]


def test_a_revision_cloud_does_not_split_a_cell(document):
    space = document.modelspace()
    write(space, "3-T20", 7500, -3250)
    write(space, "2-T12", 7500, -3750)
    space.add_lwpolyline([(-50, -3500, 0.5), (15050, -3500, 0.5), (15050, -4100, 0.5)], format="xyb", close=True)
    assert bottom_of_b2(document) == ["3-20", "2-12"]


def test_frozen_layers_are_not_read_but_those_switched_off_are(document):
    document.layers.add("OLD").freeze()
    document.layers.add("NEW").off()
    write(document.modelspace(), "4-T25", 7500, -3250, layer="OLD")
    write(document.modelspace(), "2-T12", 7500, -3750, layer="NEW")
    assert bottom_of_b2(document) == "2-12"


@pytest.mark.parametrize(("rotation", "scale"), [(0, 1), (90, 1), (0, 0.001), (30, 5)])
def test_a_table_in_a_block_turned_and_scaled(rotation, scale):
    document = ezdxf.new()
    draw(document.blocks.new("TABLE"))
    document.modelspace().add_blockref("TABLE", (5e5, -7e4), dxfattribs={"rotation": rotation}).set_scale(scale)
    first = read(saved(document)).entries[0].fields
    assert (first["depth"], first["sections"]["mid"]["bottom"]) == ("450 mm", ["2-16", "1-12"])


def test_several_tables_inside_a_border_with_a_list_of_revisions(document):
    space = document.modelspace()
    draw(space, [["MARK", "THK.", "MAIN BARS"], ["S1", "125", "T10@150"]], x=20000)
    write(space, "SLAB SCHEDULE", 22000, 400)
    draw(space, [["NO.", "DESCRIPTION", "DATE"], ["1", "FOR TENDER", "03-12-2024"]], y=-20000)
    space.add_lwpolyline([(-5000, 5000), (40000, 5000), (40000, -30000), (-5000, -30000)], close=True)
    write(space, "KEY PLAN", 30000, -15000)
    reading = read(saved(document))
    assert [(entry.fields["id"], entry.fields["type"]) for entry in reading.entries] == [
        ("B1", "beam"),
        ("B2", "beam"),
        ("S1", "one_way_slab"),
    ]
    assert not reading.errors
    assert "KEY PLAN" in reading.skipped[0].message
    assert reading.skipped[1].source == "a.dxf:table 3"


def test_binary_and_windows_files_read_alike(document):
    binary, text = io.BytesIO(), saved(document)
    document.write(binary, fmt="bin")
    for data in (
        binary.getvalue(),
        text.replace(b"\n", b"\r\n"),
        text.replace(b"\n", b" \r"),
        b"\xef\xbb\xbf" + text,
        text.decode().encode("utf-16"),
    ):
        assert read(data).entries == read(text).entries


def test_the_sample_drawing():
    members = {entry.fields["id"]: entry.fields for entry in read(SAMPLE.read_bytes()).entries}
    assert list(members) == ["PB1", "PB2", "PB5", "PB3", "PB6", "S1", "S2"]
    assert members["PB1"]["sections"]["left"] == {"bottom": "2-16", "top": ["2-12", "2-16"], "stirrups": "2L-8@100"}


@pytest.mark.parametrize("data", [b"", b"hello", SAMPLE.read_bytes()[:4000], b"AutoCAD Binary DXF\r\n\x1a\x00\x01"])
def test_damaged_files_are_refused(data):
    with pytest.raises(InputError, match="cannot read the drawing"):
        read(data)


def test_a_drawing_with_no_table_is_refused():
    document = ezdxf.new()
    write(document.modelspace(), "PLAN", 0, 0)
    with pytest.raises(InputError, match="no table was found"):
        read(saved(document))


def test_a_block_that_holds_itself_is_refused(document):
    document.blocks.new("LOOP").add_blockref("LOOP", (0, 0))
    document.modelspace().add_blockref("LOOP", (0, 0))
    with pytest.raises(InputError, match="nested"):
        read(saved(document))


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (drawing, "LARGEST_DRAWING", "is over"),
        (drawing, "MOST_LINES", "lines"),
        (drawing, "MOST_ENTITIES", "entities"),
        (ruled, "MOST_STEPS", "too dense"),
        (ruled, "MOST_CELLS", "cells"),
    ],
)
def test_limits(document, monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(InputError, match=message):
        read(saved(document))


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(InputError, match=r"rccheck\[dxf\]"):
        read(SAMPLE.read_bytes())


@settings(derandomize=True, max_examples=25, deadline=None)
@given(
    st.lists(
        st.tuples(st.integers(0, 10**6), st.sampled_from([b"", b"nan", b"1e308", b"-1", b"0", b"\xff"])), max_size=6
    )
)
def test_a_corrupted_drawing_gives_a_result_or_a_clear_error(changes):
    lines = SAMPLE.read_bytes().split(b"\n")
    for index, value in changes:
        lines[index % (len(lines) // 2) * 2 + 1] = value
    try:
        reading = read(b"\n".join(lines))
    except InputError as error:
        assert error.problems[0].source.startswith("a.dxf")
    else:
        assert reading.entries or reading.errors or reading.skipped
