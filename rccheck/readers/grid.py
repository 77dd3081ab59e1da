"""A rectangle of text cells, as CSV, XLSX and DXF all yield it."""

from collections.abc import Callable
from dataclasses import dataclass, field


@dataclass(slots=True)
class Grid:
    """`rows` holds stripped text, "" for an empty cell, with decimal points; all rows are equally long.

    `place(row, column)` names a cell for messages, such as `b.xlsx:Beams!C7`. Each of `merged` is
    (first row, first column, last row, last column), counted from 0, with its text in the first cell.
    """

    name: str
    rows: list[list[str]]
    place: Callable[[int, int], str]
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
