"""Which reader a file goes to, what is said of one that none takes, and the limits on size."""

import hashlib

import pytest
from submitted import BEAM, load, save

from rccheck import InputError
from rccheck.model.document import read_bytes
from rccheck.readers.formats import format_of

GOOD = "members: [{id: B1, type: beam, actions: {moment: 5 kN*m}}]"
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.dwg", b"AC1032\x00\x00\x00\x00\x00", "choose DXF"),
        ("a.dxf", b"AC1032\x00\x00\x00\x00\x00", "choose DXF"),
        ("a.csv", b"%PDF-1.7\n", "a PDF cannot be read"),
        ("a.e2k", b"$ File model.e2k", "Show Tables"),
        ("a.EDB", b"\x01\x00\x02", "Show Tables"),
        ("a.std", b"STAAD SPACE\n", ".ANL"),
        ("a.txt", b"STAAD SPACE\nJOINT COORDINATES\n1 0 0 0; 2 0 3 0;", ".ANL"),
        ("a.yaml", b"\x89PNG\r\n", "a picture"),
        ("a.docx", b"PK\x03\x04", "spreadsheet"),
        ("a.xlsx", b"\x00\x01\x02\x03" * 9, "not a workbook"),
        ("a.bin", bytes(range(256)), "not recognised"),
        ("a.csv", b"", "empty"),
        ("a.yaml", b"# nothing\n", "no members"),
        ("a.json", b'{"members": [{"id": "B', "not valid YAML or JSON"),
        ("a.yaml", b"members:\n\t- id: B1", "not tabs"),
        ("a.yaml", b"members: !!python/object/apply:os.getcwd []", "not allowed"),
        ("a.yaml", b"members: " + b"[" * 50 + b"]" * 50, "deeper than 40"),
        ("a.yaml", ALIASES, "aliases expand"),
        ("a.yaml", b"members: &a [*a]", "no finished anchor"),
        ("a.yaml", "members: [" + "x," * 100_001 + "]", "over 100,000"),
        ("a.yaml", "members: [" + "x," * 6_000_001 + "]", "over 6,000,000 values"),
        ("a.yaml", "".join(f"k{n}: x\n" for n in range(2001)), "over 2,000 keys"),
        ("a.yaml", "project: " + "x" * 100_001, "characters long"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_an_unreadable_file_says_why_and_stops_no_other(tmp_path, name, content, words):
    members, reading = load(save(tmp_path, name, content), [BEAM])
    (error,) = reading.errors
    assert error.source.startswith(str(tmp_path / name))
    assert words in error.message
    assert len(members) == 1


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.txt", b"  0\r\nSECTION\r\n  2\r\nHEADER\r\n", "drawing"),
        ("a.txt", b"   *     STAAD.Pro V8i     *\n", "staad"),
        ("a.txt", b"Mark\tSize\nB1\t230x450\n", "delimited"),
        ("a.xlsx", b"Mark,Size\nB1,230x450\n", "delimited"),
        ("a.csv", b"AC1012,230x450\n", "delimited"),
        ("a.csv", b"PK\x03\x04", "workbook"),
        ("a", "# a, b\nMembers:\n".encode("utf-16"), "submission"),
    ],
)
def test_content_decides_before_the_suffix(name, content, kind):
    assert format_of(content, name) == kind


def test_missing_file_folder_and_wrong_object(tmp_path):
    _, reading = load(tmp_path / "none.yaml", tmp_path, 5)
    assert [error.message[:11] for error in reading.errors] == ["cannot open", "cannot open", "must be a f"]


def test_the_same_file_counts_once(tmp_path):
    first, copy = save(tmp_path, "a.yaml", GOOD), save(tmp_path, "b.yaml", GOOD)
    (beam,), reading = load(first, first, copy)
    assert [(file.name, file.sha256) for file in reading.inputs] == [
        (str(first), hashlib.sha256(GOOD.encode()).hexdigest())
    ]
    assert (len(beam.actions), len(reading.notes), reading.errors, reading.warnings) == (1, 2, [], [])


def test_file_size_limit(tmp_path):
    path = save(tmp_path, "a.yaml", GOOD)
    assert read_bytes(path, largest=len(GOOD)) == GOOD.encode()
    with pytest.raises(InputError, match="Split it"):
        read_bytes(path, largest=len(GOOD) - 1)


def test_list_and_error_limits():
    assert "over 20,000 items" in load([BEAM | {"actions": [{}] * 20_001}])[1].errors[0].message
    assert "were not read" in load([5] * 20_000)[1].errors[-1].message
