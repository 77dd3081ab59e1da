"""The comment sheet, read back with another library."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from made_up_report import CHECKSUM, everything, saying
from python_calamine import CalamineWorkbook

import rccheck
from rccheck.reports import xlsx


def sheets_of(report):
    book = CalamineWorkbook.from_filelike(BytesIO(xlsx.render(report)))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def columns(rows, *titles):
    top = next(number for number, row in enumerate(rows) if titles[0] in row)
    return [tuple(row[rows[top].index(title)] for title in titles) for row in rows[top + 1 :]]


def xml_of(report, number):
    return ZipFile(BytesIO(xlsx.render(report))).read(f"xl/worksheets/sheet{number}.xml").decode()


def test_each_finding_that_needs_action_has_a_numbered_row():
    rows = sheets_of(everything())["Comments"]
    assert columns(rows, "No.", "Report ref.", "Status", "Member", "Storey") == [
        (1, "E1", "error", "B7", ""),
        (2, 1, "fail", "B1", ""),
        (3, 2, "fail", "S1", "L1"),
        (4, 2, "fail", "S2", ""),
        (5, 3, "warn", "S1", "L1"),
        (6, 4, "waived", "S3", ""),
        (7, "", "input warning", "", ""),
        (8, "U1", "unchecked", "B1", ""),
    ]
    assert set(columns(rows, "Consultant's response", "Closure", "Closed by and date")) == {("", "", "")}
    told = columns(rows, "Clause", "Comment", "Utilisation", "Action")
    assert told[1][0] == "IS 456:2000 38.1"
    assert told[1][1:] == ("Bending strength: 150 kN·m against at most 100 kN·m.", 1.5, "Advice: Deepen the beam.")
    assert told[5][3] == "Waived by Proof checker (otherwise a failure): Cracking was calculated"
    assert "Missing: stirrups" in told[7][1]


def test_the_second_sheet_has_every_finding_with_its_numbers():
    sheets = sheets_of(everything())
    assert list(sheets) == ["Comments", "All findings", "Basis"]
    assert columns(sheets["All findings"], "Member", "Status", "Actual", "Limit", "Unit", "Report ref.") == [
        ("S1", "fail", 320, 300, "mm", 2),
        ("S1", "warn", 320, 300, "mm", 3),
        ("S2", "fail", 320, 300, "mm", 2),
        ("S3", "pass", 150, 300, "mm", ""),
        ("S3", "waived", 320, 300, "mm", 4),
        ("B1", "fail", 150, 100, "kN·m", 1),
        ("B1", "unchecked", "", 300, "mm", "U1"),
    ]


def test_the_verdict_and_what_it_rests_on_are_stated():
    sheets = sheets_of(everything())
    heading, basis = str(sheets["Comments"][:3]), str(sheets["Basis"])
    for words in ("Block A, revision R1", "ERROR", "Amendment 6", "except fire", "1 rule overlay", "1 warning"):
        assert words in heading
    for words in (CHECKSUM, "office.yaml:7", "fire resistance", "waiver is unused", "row of totals", "concrete = M25"):
        assert words in basis


def test_filters_cover_every_row():
    assert re.search(r'<autoFilter ref="A4:[A-Z]12"', xml_of(everything(), 1))
    assert re.search(r'<autoFilter ref="A1:[A-Z]8"', xml_of(everything(), 2))


def test_a_row_is_tall_enough_for_its_text():
    # 200 characters need at least five lines in the widest column, which holds 46.
    assert float(re.search(r'<row r="5"[^>]* ht="([\d.]+)"', xml_of(saying("word " * 40), 1))[1]) >= 5 * 15


@pytest.mark.parametrize(
    "text", ["=1+1", "{=1+1}", "@SUM(1)", "-1", "007", "mailto:a", "<r><t>a</t></r>", "<r>&</r>", "_x0041_", "தூண்"]
)
def test_users_text_stays_text(text):
    report = saying(text)
    assert set(columns(sheets_of(report)["All findings"], "Member", "Storey")) == {(text, text)}
    assert not any(re.search("<f[ >]|<hyperlink", xml_of(report, number)) for number in (1, 2, 3))


def test_control_characters_are_spelt_out_and_a_cut_is_marked():
    assert columns(sheets_of(saying("B\x1b\ud800"))["Comments"], "Member")[0] == (r"B\x1b\ud800",)
    assert columns(sheets_of(saying("B" * 40_000))["Comments"], "Member")[0][0].endswith("[cut to fit the cell]")


def test_rows_beyond_a_sheets_limit_go_on_to_another(monkeypatch):
    monkeypatch.setattr(xlsx, "MOST_ROWS", 5)
    sheets = sheets_of(everything())
    assert columns(sheets["Comments 2"], "No.") == [(6,), (7,), (8,)]


def test_a_report_with_no_comments():
    assert columns(sheets_of(rccheck.Report(verdict="incomplete"))["Comments"], "No.") == []
