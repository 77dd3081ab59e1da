"""The tables on a grid, found by their headings: upright or transposed, stacked or side by side."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from rccheck.model.problems import InputError
from rccheck.readers.grid import Grid
from rccheck.readers.schedule.headings import Cell, Heading, has_bars, has_size, heading_of, is_nothing, mark_rank
from rccheck.readers.schedule.words import KINDS, Vocabulary

MOST_CELLS = 3_000_000
_TALLEST_HEADER = 6
_NUMBER = re.compile(r"[-+]?[\d.,]+(?: ?(?:mm|m|\"))?", re.IGNORECASE)
_MARKS = re.compile(r"[A-Z]{0,4}[- ]?\d+[A-Z]?(?:\s*(?:[,&\n-]|TO\b).*)?", re.IGNORECASE | re.DOTALL)

Line = list[Cell]


@dataclass(slots=True)
class Table:
    """Each of `lines` has a cell for every heading. A line with one text only may be a note or a sub-title."""

    grid: Grid
    headings: list[Heading]
    lines: list[Line]
    titles: list[Cell]
    transposed: bool = False
    notes: list[Cell] = field(default_factory=list)

    def place(self, cell: Cell) -> str:
        return self.grid.place(cell.row, cell.column)


def texts_of(line: Line) -> list[Cell]:
    """The cells of a line that hold text, a merged one only once."""
    return [cell for cell in dict.fromkeys(line) if cell.text]


def _turned(lines: list[Line]) -> list[Line]:
    return [list(line) for line in zip(*lines, strict=True)]


def _without_repeats(lines: list[Line]) -> list[Line]:
    """Drops the lines that are empty, or that only continue merged cells."""
    kept: list[Line] = []
    for line in lines:
        if any(cell.text and not (kept and cell is kept[-1][index]) for index, cell in enumerate(line)):
            kept.append(line)
    return kept


def _cells(grid: Grid) -> list[Line]:
    if sum(map(len, filter(any, grid.rows))) > MOST_CELLS:
        raise InputError.at(grid.name, f"the table has over {MOST_CELLS:,} cells, too many for a schedule. Split it")
    lines = {r: [Cell(text, r, c) for c, text in enumerate(row)] for r, row in enumerate(grid.rows) if any(row)}
    for top, left, bottom, right in grid.merged:
        if top in lines and (first := lines[top][left]).text:
            for line in filter(None, map(lines.get, range(top, bottom + 1))):
                line[left : right + 1] = [cell if cell.text else first for cell in line[left : right + 1]]
    return list(lines.values())


class _Finder:
    def __init__(self, grid: Grid, words: Vocabulary) -> None:
        self.grid, self.words = grid, words

    def is_word(self, cell: Cell) -> bool:
        label = self.words.label(cell.text)
        return bool(label.storey or self.words.standing_for(cell.text) or (label.tags and not label.unknown))

    def is_value(self, cell: Cell) -> bool:
        text = cell.text
        if not text or is_nothing(text) or _NUMBER.fullmatch(text):
            return bool(text)
        return (has_bars(text) or has_size(text)) and not self.words.label(text).storey

    def rank(self, cell: Cell) -> int:
        return mark_rank(self.words.label(self.words.standing_for(cell.text) or cell.text)) if cell.text else 0

    def anchor(self, line: Line) -> int | None:
        """Where a header line has the heading of the marks."""
        values = 0
        for cell in line:
            values += self.is_value(cell)
            if values > 1:
                return None
        ranks = list(map(self.rank, line))
        best = ranks.index(max(ranks))
        others = [cell for cell in texts_of(line[best:]) if cell is not line[best]]
        marks = sum(bool(_MARKS.fullmatch(cell.text)) and not self.is_word(cell) for cell in others)
        known = sum(map(self.is_word, texts_of(line)))
        if ranks[best] < 3 and (known < 2 or (values and known < 4)):
            return None
        return best if ranks[best] and 2 * marks <= len(others) and len(texts_of(line)) > 1 else None

    def is_parent(self, line: Line, mark: int) -> bool:
        """Whether a line above the marks' heading is part of the header, and not a title."""
        texts = texts_of(line)
        if any(map(self.is_value, texts)) or 2 * sum(map(self.is_word, texts)) <= len(texts):
            return False
        return len(texts) > 1 or not any(cell.text for cell in line[: mark + 1])

    def is_child(self, line: Line, above: Line, mark: int) -> bool:
        """Whether a line under the marks' heading is still part of the header."""
        own = [cell for cell, parent in zip(line, above, strict=True) if cell.text and cell is not parent]
        numbers = [cell.text.strip("()") for cell in own]
        if len(own) > 1 and numbers == [str(number + 1) for number in range(len(own))]:
            return True
        if line[mark] in own and not (self.rank(line[mark]) and len(set(own)) > 1) and line[mark].text != "-":
            return False
        if len(set(own)) == 1 and own[0] is line[0] and self.words.storey_in(own[0].text):
            return False
        return not any(self.is_value(cell) and cell.text not in ("1", "2", "3", "-") for cell in own)

    def header(self, lines: list[Line], row: int, mark: int, floor: int) -> tuple[int, int]:
        start, end = row, row + 1
        while start > max(floor, row - 2) and self.is_parent(lines[start - 1], mark):
            start -= 1
        while end < min(len(lines), start + _TALLEST_HEADER) and self.is_child(lines[end], lines[end - 1], mark):
            end += 1
        return start, end

    def headings(self, header: list[Line], body: list[Line]) -> list[Heading]:
        header = [line for line in header if not all(cell.text.strip("()").isdigit() for cell in line if cell.text)]
        merged = any(left is right for line in header for left, right in pairwise(line))
        paths: list[Line] = []
        for path in _turned(header):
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
        headings = self.headings(header, body)
        best = max(headings, key=lambda heading: heading.mark_rank, default=None)
        if not best or not best.mark_rank:
            return
        starts = [i for i, heading in enumerate(headings) if heading.text == best.text]
        cuts = [0, *(b for a, b in pairwise(starts) if b > a + 1), len(headings)]
        for start, end in pairwise(cuts):
            lines = _without_repeats([line[start:end] for line in body])
            yield Table(self.grid, headings[start:end], lines, titles, transposed)

    def upright(self, lines: list[Line]) -> Iterator[Table]:
        spans: list[tuple[int, int]] = []
        for row, line in enumerate(lines):
            floor = spans[-1][1] if spans else 0
            if row >= floor and (mark := self.anchor(line)) is not None:
                start, end = self.header(lines, row, mark, floor)
                words = [cell for line in lines[start:end] for cell in texts_of(line) if self.is_word(cell)]
                if any(not self.rank(cell) for cell in words) or "id" in (cell.text.lower() for cell in words):
                    spans.append((start, end))
        tops = [self.title_start(lines, start, floor) for (_, floor), (start, _) in pairwise([(0, 0), *spans])]
        yield from self.transposed(lines[: tops[0]] if spans else lines)
        for (start, end), top, stop in zip(spans, tops, [*tops[1:], len(lines)], strict=False):
            turned = next(
                (row for row in range(end, stop) if self.lists_marks(lines[row]) and self.rank_in(lines[row])), stop
            )
            if turned < stop:
                turned = next((row for row in range(turned - 1, end, -1) if len(texts_of(lines[row])) == 1), turned)
            titles = [cell for line in lines[top:start] for cell in texts_of(line)]
            yield from self.tables(lines[start:end], lines[end:turned], titles, False)
            yield from self.transposed(lines[turned:stop])

    def title_start(self, lines: list[Line], start: int, floor: int) -> int:
        """The first of the title lines above a header. Under another table, they begin where a member is named."""
        top = start
        while top > floor and (
            len(texts := texts_of(lines[top - 1])) == 1 or (not floor and sum(map(self.is_value, texts)) < 2)
        ):
            top -= 1
            if self.lists_marks(lines[top]) and self.rank_in(lines[top]):
                return top + 1
        named = (row for row in range(top, start) if self.is_title(texts_of(lines[row])[0].text))
        return next(named, start) if floor else top

    def is_title(self, text: str) -> bool:
        if re.search(r"\bnotes?\b|deleted|^all\b", text, re.IGNORECASE) and "schedule" not in text.lower():
            return False
        return bool(self.words.label(text).tags & set(KINDS) or self.words.storey_in(text))

    def rank_in(self, line: Line) -> int:
        """How surely the first cells of a line name it as the line of marks."""
        return max(map(self.rank, texts_of(line)[:2]), default=0)

    def lists_marks(self, line: Line) -> bool:
        texts = [cell for cell in texts_of(line) if not self.rank(cell)] if self.rank_in(line) else texts_of(line)[:9]
        marks = [cell for cell in texts if _MARKS.fullmatch(cell.text) and not self.is_value(cell)]
        return 2 * len(marks) > len(texts)

    def transposed(self, lines: list[Line]) -> Iterator[Table]:
        """Tables with a member in each column. Their marks may be in the first row or the last."""
        rows = [row for row, line in enumerate(lines) if self.rank_in(line) and self.lists_marks(line)]
        valued = [row for row, line in enumerate(lines) if any(map(self.is_value, line)) and len(texts_of(line)) > 1]
        if not rows or not valued:
            return
        firsts = [row for before, row in pairwise([-9, *rows]) if row > before + 1]
        if valued[0] < rows[0] < valued[-1] and rows[-1] < valued[-1] and len(firsts) == 1:
            cuts = []
        elif valued[0] < rows[0]:
            cuts = [next((r for r in range(row + 1, stop) if not self.lists_marks(lines[r]) or r in valued), stop)
                    for row, stop in pairwise(firsts)]  # fmt: skip
        else:
            cuts = [max(row for row in [rows[0], *valued] if row < first) + 1 for first in firsts[1:]]
        for start, end in pairwise([0, *cuts, len(lines)]):
            yield from self.one_transposed(lines[start:end])

    def one_transposed(self, lines: list[Line]) -> Iterator[Table]:
        marks = next((line for line in lines if self.rank_in(line) and self.lists_marks(line)), None)
        if marks is None:
            return
        start = next(index for index, cell in enumerate(marks) if cell.text and not self.rank(cell))
        inside = [any(cell.text and cell is not line[start - 1] for cell in line[start:]) for line in lines]
        captions = [not within and len(texts_of(line)) == 1 for within, line in zip(inside, lines, strict=True)]
        first = captions.index(False)
        last = len(lines) - captions[::-1].index(False)
        columns = _turned(lines[first:last])
        titles, notes = ([cell for line in part for cell in texts_of(line)] for part in (lines[:first], lines[last:]))
        for table in self.tables(columns[:start], columns[start:], titles, True):
            table.notes += notes
            yield table

    def panels(self, lines: list[Line]) -> list[list[Line]]:
        """The sheet cut at empty columns, where there is a table with its own marks on each side."""
        panels: list[list[Line]] = [[]]
        for filled, group in groupby(_turned(lines), key=lambda column: any(cell.text for cell in column)):
            if filled:
                columns = list(group)
                if panels[-1] and self.has_marks(columns) and self.has_marks(panels[-1]):
                    panels.append([])
                panels[-1] += columns
        return [_without_repeats(_turned(_without_repeats(columns))) for columns in panels]

    def has_marks(self, columns: list[Line]) -> bool:
        return len(columns) > 1 and any(self.rank(cell) > 1 for column in columns[:3] for cell in column[:500])


def find_tables(grid: Grid, words: Vocabulary) -> tuple[list[Table], list[Cell]]:
    """The tables of a grid, and the first cell of each row that is in none of them."""
    finder = _Finder(grid, words)
    tables, outside = [], []
    for lines in finder.panels(_cells(grid)):
        found = list(finder.upright(lines))
        used = {cell.row for table in found for line in (table.titles, table.notes, *table.lines) for cell in line}
        used |= {cell.row for table in found for heading in table.headings for cell in heading.cells}
        tables += found
        outside += [cell for line in lines if (cell := texts_of(line)[0]).row not in used and not finder.is_value(cell)]
    return tables, outside
