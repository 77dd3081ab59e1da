"""A rectangle of text cells, as CSV, XLSX and DXF all yield it."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from itertools import islice, zip_longest
from typing import Any

from rccheck.model.problems import InputError

MOST_CELLS = 13_000_000
MOST_COLUMNS = 2_000
_BATCH = 1024


@dataclass(slots=True)
class Grid:
    """`rows` holds stripped text, "" for an empty cell, with decimal points; all rows are equally long.

    `place(row, column)` names a cell for messages, such as `b.xlsx:Beams!C7`. Each of `merged` is
    (first row, first column, last row, last column), counted from 0, with its text in the first cell.
    `sheet` is the name of a workbook's sheet, which may be `hidden`.
    """

    name: str
    rows: list[list[str]]
    place: Callable[[int, int], str]
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    sheet: str = ""
    hidden: bool = False


@cache
def column_letters(column: int) -> str:
    """A spreadsheet's name for a column counted from 0."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Half a million new rows would otherwise be scanned for cycles again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def text_rows(records: Iterable[Sequence[Any]], texts: Callable[[Any], Iterable[str]], name: str) -> list[list[str]]:
    """Records made into equally long rows. `texts` converts part of a column at once, which is quicker than by cell."""
    rows: list[list[str]] = []
    width, pending = 1, iter(records)
    with collector_paused():
        while batch := list(islice(pending, _BATCH)):
            width = max(width, *map(len, batch))
            if width > MOST_COLUMNS or width * (len(rows) + len(batch)) > MOST_CELLS:
                limits = f"{MOST_COLUMNS:,} columns or {MOST_CELLS:,} cells"
                raise InputError.at(name, f"the table has over {limits}. Remove what is not needed, or split it")
            columns = [texts(column) for column in zip_longest(*batch, fillvalue="")] or [[""] * len(batch)]
            rows += map(list, zip(*columns, strict=True))
    for row in rows:
        if len(row) < width:
            row += [""] * (width - len(row))
    return rows
