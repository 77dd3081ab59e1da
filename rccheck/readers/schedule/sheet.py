"""A grid as lines of cells, and the header that some of those lines make."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from rccheck.model.problems import InputError
from rccheck.readers.grid import Grid
from rccheck.readers.schedule.headings import Cell, Heading, has_bars, has_size, heading_of, is_nothing, mark_rank
from rccheck.readers.schedule.words import Vocabulary

MOST_CELLS = 3_000_000
_NUMBER = re.compile(r"[-+]?[\d.,]+(?: ?(?:mm|m|\"))?", re.IGNORECASE)
_MARKS = re.compile(r"[A-Z]{0,4}[- ]?\d+[A-Z]?(?:\s*(?:[,&\n-]|TO\b).*)?", re.IGNORECASE | re.DOTALL)
_STOREY = r"(?:store?y|floor|level|lvl)\.?"
_RANGE_END = re.compile(rf"(?:{_STOREY}\s*)?(?:up\s*)?(from|to)(?:\s*{_STOREY})?", re.IGNORECASE)

Line = list[Cell]


@dataclass(slots=True)
class Table:
    """Each of `lines` has a cell for every heading. A line with one text only may be a note or a sub-title."""

    grid: Grid
    headings: list[Heading]
    lines: list[Line]
    titles: list[Cell]
    transposed: bool
    notes: list[Cell] = field(default_factory=list)

    def place(self, cell: Cell) -> str:
        return self.grid.place(cell.row, cell.column)


def texts_of(line: Line) -> list[Cell]:
    """The cells of a line that hold text, a merged one only once."""
    return [cell for cell in dict.fromkeys(line) if cell.text]


def turned(lines: list[Line]) -> list[Line]:
    return [list(line) for line in zip(*lines, strict=True)]


def caption(line: Line) -> Cell:
    """A title or note, whose words may be spread over several cells."""
    texts = texts_of(line)
    return texts[0]._replace(text=" ".join(cell.text for cell in texts))


def without_repeats(lines: list[Line]) -> list[Line]:
    """Drops the lines that are empty, or that only continue merged cells."""
    kept: list[Line] = []
    for line in lines:
        if any(cell.text and not (kept and cell is kept[-1][index]) for index, cell in enumerate(line)):
            kept.append(line)
    return kept


def lines_of_grid(grid: Grid) -> list[Line]:
    if sum(map(len, filter(any, grid.rows))) > MOST_CELLS:
        raise InputError.at(grid.name, f"the table has over {MOST_CELLS:,} cells, too many for a schedule. Split it")
    lines = {r: [Cell(text, r, c) for c, text in enumerate(row)] for r, row in enumerate(grid.rows) if any(row)}
    for top, left, bottom, right in grid.merged:
        if top in lines and (first := lines[top][left]).text:
            for line in filter(None, map(lines.get, range(top, bottom + 1))):
                line[left : right + 1] = [cell if cell.text else first for cell in line[left : right + 1]]
    return list(lines.values())


def _with_ranges(columns: list[Line], height: int) -> list[Line]:
    """A 'From' and a 'To' column of storeys become one column of ranges."""
    names = [" ".join(cell.text for cell in texts_of(column[:height])[-1:]) for column in columns]
    ends = [found[1].lower() if (found := _RANGE_END.fullmatch(name)) else "" for name in names]
    if ends.count("from") != 1 or ends.count("to") != 1:
        return columns
    low, high = columns[ends.index("from")], columns[ends.index("to")]
    ranges = [texts_of(low[:height])[-1]._replace(text="Storey")] * height + [
        first._replace(text=" to ".join(dict.fromkeys(filter(None, (first.text, last.text)))))
        for first, last in zip(low[height:], high[height:], strict=True)
    ]
    return [ranges if column is low else column for column in columns if column is not high]


class Sheet:
    """Tells words from values on one grid, and makes tables of the lines that it is given."""

    def __init__(self, grid: Grid, words: Vocabulary) -> None:
        self.grid, self.words = grid, words

    def is_word(self, cell: Cell) -> bool:
        label = self.words.label(cell.text)
        known = label.storey or self.words.standing_for(cell.text) or (label.tags and not label.unknown)
        return bool(known) and not self.is_value(cell)

    def is_value(self, cell: Cell) -> bool:
        """Whether a cell holds a number, a size, bars or a dash, as no heading does."""
        text = cell.text
        if not text or is_nothing(text) or _NUMBER.fullmatch(text):
            return bool(text)
        return (has_bars(text) or has_size(text)) and not self.words.label(text).storey

    def rank(self, cell: Cell) -> int:
        return mark_rank(self.words.label(self.words.standing_for(cell.text) or cell.text)) if cell.text else 0

    def is_mark(self, cell: Cell) -> bool:
        return bool(_MARKS.fullmatch(cell.text)) and not self.is_word(cell)

    def headings(self, header: list[Line], body: list[Line]) -> list[Heading]:
        header = [line for line in header if not all(cell.text.strip("()").isdigit() for cell in line if cell.text)]
        merged = any(left is right for line in header for left, right in pairwise(line))
        paths: list[Line] = []
        for path in turned(header):
            own = next((level for level, cell in enumerate(path) if cell.text), len(path))
            # CSV leaves a merged heading blank after its first cell.
            if paths and not merged and any(cell.text for cell in paths[-1][own:]):
                path[:own] = paths[-1][:own]
            elif paths and own == len(path) and any(self.rank(cell) > 1 for cell in paths[-1]):
                path = paths[-1]
            paths.append(path)
        sample = body[:200]
        return [
            heading_of([cell for cell in texts_of(path) if cell.text != "-"], [line[i] for line in sample], self.words)
            for i, path in enumerate(paths)
        ]

    def tables(self, header: list[Line], body: list[Line], titles: list[Cell], transposed: bool) -> Iterator[Table]:
        """One table, or several where the same header is repeated across the sheet."""
        # A column that only continues merged cells is the same column again.
        columns = turned([*header, *body])
        columns = [column for before, column in pairwise([[], *columns]) if column != before]
        whole = turned(_with_ranges(columns, len(header)))
        header, body = whole[: len(header)], whole[len(header) :]
        headings = self.headings(header, body)
        best = max(headings, key=lambda heading: heading.mark_rank, default=None)
        if not best or not best.mark_rank:
            return
        starts = [i for i, heading in enumerate(headings) if heading.text == best.text]
        cuts = [0, *(b for a, b in pairwise(starts) if b > a + 1), len(headings)]
        for start, end in pairwise(cuts):
            lines = without_repeats([line[start:end] for line in body])
            yield Table(self.grid, headings[start:end], lines, titles, transposed)
