"""Small submissions, and what the readers make of them."""

from pathlib import Path

from rccheck.readers import ReadOptions, read
from rccheck.readers.members import build_member

BEAM = {"id": "B1", "type": "beam", "width": "230 mm", "depth": "450 mm", "bottom": "3-16"}
COLUMN = {"id": "C1", "type": "column", "width": "300 mm", "depth": "450 mm", "bars": "6-20"}
SLAB = {"id": "S1", "type": "one_way_slab", "depth": "125 mm", "bottom": "10@150"}
FOOTING = {"id": "F1", "type": "footing", "length": "2.4 m", "width": "2 m", "depth": "500 mm"}


def load(*sources, **options):
    """The members that could be built, and the Reading. A list stands for a submission of those members."""
    reading = read([{"members": s} if isinstance(s, list) else s for s in sources], ReadOptions(**options))
    members = [member for entry in reading.entries if (member := build_member(entry, reading.errors))]
    return members, reading


def clean(*sources, **options):
    members, reading = load(*sources, **options)
    assert reading.errors == []
    return members


def save(folder, name, content):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
    return path


def said(remarks):
    """Each remark on one line, with the file's name but not its folder."""
    return [f"{Path(remark.source).name} {remark.member} {remark.message}" for remark in remarks]
