"""CSV and XLSX files, however they were saved, as grids."""

import datetime
import io
import zipfile

import pytest
import xlsxwriter

from rccheck.model.notation import parse_bars
from rccheck.model.problems import InputError
from rccheck.readers import workbook_survey
from rccheck.readers.delimited import csv_grids
from rccheck.readers.workbook import workbook_grids

ROWS = [["Mark", "Span (m)", "Bars"], ["B1,2", "4.25", "3-16Ø"], ["B3", "0.9", "2-12"]]
COMMAS = 'Mark,Span (m),Bars\n"B1,2",4.25,3-16Ø\nB3,0.9,2-12\n'
SEMICOLONS = "Mark;Span (m);Bars\nB1,2;4,25;3-16Ø\nB3;0,9;2-12\n"


def rows_of(text):
    return csv_grids(text.encode(), "a.csv")[0].rows


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        COMMAS,
        COMMAS.replace("\n", "\r\n"),
        COMMAS.replace("\n", "\r"),
        SEMICOLONS,
        SEMICOLONS.replace(";", "\t"),
        SEMICOLONS.replace("4,25", "4.25").replace("0,9", "0.9"),
        ' Mark , Span (m) ,Bars \n "B1,2" , 4.25,\xa03-16Ø\nB3 ,0.9 , 2-12\n\x1a',
    ],
)
def test_any_way_of_saving_gives_the_same_cells(text, encoding):
    assert csv_grids(text.encode(encoding), "a.csv")[0].rows == ROWS


def test_rows_keep_their_line_numbers():
    grid = csv_grids(b'sep=;\na;b\n\n"two\nlines";1,5\nlast;2\n', "a.csv")[0]
    assert grid.rows == [["", ""], ["a", "b"], ["", ""], ["two\nlines", "1.5"], ["last", "2"]]
    assert [grid.place(1, 0), grid.place(3, 1), grid.place(4, 1)] == ["a.csv:2", "a.csv:4:B", "a.csv:6 (cell B5)"]


def test_decimal_commas_in_sizes_and_grouped_numbers():
    assert rows_of("a;b;c;d;e\n0,23x0,45;1.234,5;4,5 m;-1,5E-03;1,250\n")[1] == [
        *("0.23x0.45", "1234.5", "4.5 m", "-1.5E-03", "1.250")
    ]


def test_thousands_stay_thousands_beside_decimal_points():
    assert rows_of("a\tb\n1,250\t0.5\n")[1] == ["1,250", "0.5"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"a;b\nC1;1,250\n", "a.csv:2: '1,250' is ambiguous"),
        (b"a;b\n0,5;7\nC1;1.250\n", "a.csv:3: '1.250' is ambiguous"),
        (b'a,b\nB1,2\nB2,"\nB3,4\n', "a.csv:3: a quotation mark"),
        (b" \n,,\n", "empty"),
        (b"", "empty"),
        (b"PK\x03\x04abc", "not text"),
        (b"a" + b"," * 5000, "over 2,000 columns"),
    ],
)
def test_unreadable_text_names_the_cause(data, words):
    with pytest.raises(InputError, match=words):
        csv_grids(data, "a.csv")


def workbook(fill):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        fill(book, book.add_worksheet("Beams"))
    return stream.getvalue()


def edited(data, old, new):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return stream.getvalue()


def test_cells_keep_their_places_and_merges():
    def fill(book, sheet):
        sheet.write_row("C3", [13, 0.1 + 0.2, " B1 "])
        sheet.write_column("C4", [True, 1])
        sheet.merge_range("D4:Z4", "TOP")
        book.add_worksheet("Empty")

    (grid,) = workbook_grids(workbook(fill), "b.xlsx")
    assert [row[2:] for row in grid.rows[2:]] == [["13", "0.3", "B1"], ["TRUE", "TOP", ""], ["1", "", ""]]
    assert (grid.place(2, 4), grid.merged) == ("b.xlsx:Beams!E3", [(3, 3, 3, 4)])


def test_a_date_is_refused_as_bars():
    def fill(book, sheet):
        sheet.write_datetime("A1", datetime.date(2026, 12, 3), book.add_format({"num_format": "dd-mmm"}))

    with pytest.raises(ValueError, match="date"):
        parse_bars(workbook_grids(workbook(fill), "b.xlsx")[0].rows[0][0])


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("unsaved", [b"<v>0</v>", b"<v/>", b""])
def test_errors_and_unsaved_formulas_are_never_empty_or_zero(unsaved, large, monkeypatch):
    def fill(book, sheet):
        sheet.write_formula("A1", "=1+1", None, 2)
        sheet.write_formula("B1", "=1/0", None, "#DIV/0!")
        sheet.write_formula("C3", "=2+2")

    monkeypatch.setattr(workbook_survey, "_LARGE_SHEET", 0 if large else 10**9)
    rows = workbook_grids(edited(workbook(fill), b"<v>0</v>", unsaved), "b.xlsx")[0].rows
    assert rows == [["2", "#DIV/0!", ""], ["", "", ""], ["", "", workbook_survey.UNSAVED]]


def test_a_calculated_zero_is_a_zero():
    data = edited(workbook(lambda book, sheet: sheet.write_formula("A1", "=1-1")), b' fullCalcOnLoad="1"', b"")
    assert workbook_grids(data, "b.xlsx")[0].rows == [["0"]]


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("cell", ["XFD1048576", "Z1000000", "XFD2"])
def test_a_far_off_cell_is_refused_by_name(cell, large, monkeypatch):
    monkeypatch.setattr(workbook_survey, "_LARGE_SHEET", 0 if large else 10**9)
    with pytest.raises(InputError, match=f"Beams!{cell}: this cell stretches"):
        workbook_grids(workbook(lambda book, sheet: (sheet.write("A1", 1), sheet.write(cell, 1))), "b.xlsx")


def test_a_far_off_cell_with_only_a_format_is_harmless():
    def fill(book, sheet):
        sheet.write("A1", 1)
        sheet.write_blank("XFD1048576", None, book.add_format({"bold": True}))

    assert workbook_grids(workbook(fill), "b.xlsx")[0].rows == [["1"]]


@pytest.mark.parametrize(("limit", "words"), [("MOST_UNPACKED", "unpacks to over"), ("MOST_TEXT", "characters")])
def test_size_limits(limit, words, monkeypatch):
    monkeypatch.setattr(workbook_survey, limit, 5000)
    with pytest.raises(InputError, match=words):
        workbook_grids(workbook(lambda book, sheet: sheet.write_column("A1", ["x" * 1000] * 6)), "b.xlsx")


def test_a_sheet_of_padding_is_refused_unread():
    good = workbook(lambda book, sheet: sheet.write("A1", 1))
    with pytest.raises(InputError, match="unpacks to over the limit of 50 MB"):
        workbook_grids(edited(good, b"</sheetData>", b"<row/>" * 9_000_000 + b"</sheetData>"), "b.xlsx")


def test_unreadable_workbooks_name_the_cause():
    good = workbook(lambda book, sheet: sheet.write("A1", 1))
    for data, words in [
        (b"", "empty"),
        (workbook(lambda book, sheet: None), "empty"),
        (good[:500], "damaged"),
        (b"id,moment", "not an XLSX"),
        (edited(good, b"</sheetData>", b""), "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
    ]:
        with pytest.raises(InputError, match=words):
            workbook_grids(data, "b.xlsx")
