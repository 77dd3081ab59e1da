"""The sheets of an XLSX workbook as Grids."""

import datetime
import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import Any
from xml.parsers.expat import ExpatError

from rccheck.model.problems import InputError
from rccheck.readers.grid import MOST_CELLS, Grid, column_letters, text_rows
from rccheck.readers.workbook_survey import Faults, survey

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PROTECTED = "EncryptedPackage".encode("utf-16-le")
# Fifteen figures are what a spreadsheet shows: 0.1 + 0.2 is 0.3, and the mark 13 is not 13.0.
_NUMBER = "%.15g"
_number_text = _NUMBER.__mod__
_SAMPLE = 16


def _text(value: object) -> str:
    if isinstance(value, str):
        return value.replace("\r\n", "\n").replace("\r", "\n").replace("\u200b", "").strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return _number_text(value) if isinstance(value, int | float) else str(value)


def _texts(column: tuple[Any, ...]) -> Iterable[str]:
    kinds = set(map(type, column))
    if bool in kinds:  # True and 1.0 are one key of a dict.
        return map(_text, column)
    if kinds == {float} and len(set(column[:_SAMPLE])) == _SAMPLE:
        # Forces seldom repeat, and are quicker to write out all at once.
        return (f"{_NUMBER} " * len(column) % column).split()
    distinct = set(column)
    texts = map(_number_text if kinds == {float} else _text, distinct)
    return map(dict(zip(distinct, texts, strict=True)).__getitem__, column)


def _records(sheet: Any, faults: Faults) -> Iterator[list[Any]]:
    """Every row from the first. Calamine leaves out empty columns on the left, and may not see the faulty cells."""
    height, width = (max((cell[axis] + 1 for cell in faults), default=0) for axis in (0, 1))
    if sheet.start:
        height -= sheet.end[0] + 1
        columns = sheet.end[1] + 1
        for row in sheet.iter_rows():
            left, right = columns - len(row), width - columns
            yield [""] * left + row + [""] * right if left or right > 0 else row
    yield from repeat([""] * width, height)


def _grid(sheet: Any, name: str, hidden: bool, faults: Faults) -> Grid:
    title = f"{name}:{sheet.name}"
    rows = text_rows(_records(sheet, faults), _texts, title)
    for (row, column), text in faults.items():
        rows[row][column] = text
    height, width = len(rows), len(rows[0]) if rows else 0
    merged = [
        (top, left, min(bottom, height - 1), min(right, width - 1))
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
        if top <= bottom and left <= right and top < height and left < width
    ]
    if sum((bottom - top + 1) * (right - left + 1) for top, left, bottom, right in merged) > 2 * height * width:
        raise InputError.at(title, "merged ranges overlap, so the sheet is damaged. Open it and save it again")
    return Grid(
        title, rows, lambda row, column: f"{title}!{column_letters(column)}{row + 1}", merged, sheet.name, hidden
    )


def _grids(data: bytes, name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    faults = survey(zipfile.ZipFile(io.BytesIO(data)), name)
    grids, cells = [], 0
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                hidden = sheet.visible != SheetVisibleEnum.Visible
                grid = _grid(book.get_sheet_by_name(sheet.name), name, hidden, faults[sheet.name])
                cells += sum(map(len, grid.rows))
                if cells > MOST_CELLS:
                    raise InputError.at(name, f"the workbook has over {MOST_CELLS:,} cells. Split it")
                if any(map(any, grid.rows)):
                    grids.append(grid)
    return grids


def workbook_grids(data: bytes, name: str) -> list[Grid]:
    """A grid for each sheet that holds anything. Raises InputError if the workbook cannot be read or is too large.

    A date is `2026-12-03`. An error cell keeps its text, such as `#REF!`, and so does a formula with no saved value.
    """
    from python_calamine import CalamineError

    if not data:
        raise InputError.at(name, "the file is empty. Save the workbook again")
    if data.startswith(_OLD_OFFICE):
        if _PROTECTED in data:
            raise InputError.at(name, "the workbook is protected by a password. Save a copy without one")
        raise InputError.at(name, "this is an old .xls workbook, or one with a password. Save it as .xlsx, without one")
    try:
        grids = _grids(data, name)
    except InputError:
        raise
    except BaseException as error:
        damage = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError, RuntimeError)
        # A panic in calamine is no Exception, and its class cannot be imported.
        if not isinstance(error, (*damage, LookupError, ValueError, OverflowError)) and "Panic" not in repr(error):
            raise
        message = "the file is damaged, or is not an XLSX workbook. Open it in a spreadsheet and save it as .xlsx"
        raise InputError.at(name, message) from None
    if not grids:
        raise InputError.at(name, "the workbook is empty. Check that it is the right file")
    return grids
