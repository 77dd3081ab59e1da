"""The tables on a grid, found by their headings, whether they are stacked or side by side."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from rccheck.readers.grid import Grid
from rccheck.readers.schedule.headings import GROUPS
from rccheck.readers.schedule.sheet import Line, Sheet, Table, caption, lines_of_grid, texts_of, turned, without_repeats
from rccheck.readers.schedule.transposed import is_mark_line, transposed_tables
from rccheck.readers.schedule.words import KINDS, Vocabulary

_TALLEST_HEADER = 6
# A list of revisions or of drawings has numbers and remarks too, but none of these.
_SUBSTANCE = GROUPS | {"size", "width", "depth", "length", "span", "bars", "main", "spacing", "diameter", "grade"}


class _Finder(Sheet):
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
        marks = sum(map(self.is_mark, others))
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

    def is_substantial(self, header: list[Line]) -> bool:
        labels = [self.words.label(cell.text) for line in header for cell in texts_of(line)]
        letters = {label.name for label in labels}
        named = any(self.words.standing_for(name) or name == "id" or "." in name.strip(".") for name in letters)
        return named or {"b", "d"} <= letters or any(label.tags & _SUBSTANCE or label.storey for label in labels)

    def headers(self, lines: list[Line]) -> Iterator[tuple[int, int]]:
        floor = 0
        for row, line in enumerate(lines):
            if row >= floor and (mark := self.anchor(line)) is not None:
                start, end = self.header(lines, row, mark, floor)
                if self.is_substantial(lines[start:end]):
                    floor = end
                    yield start, end

    def title_start(self, lines: list[Line], start: int, floor: int) -> int:
        """The first of the title lines above a header. Under another table, they begin where a member is named."""
        top = start
        while top > floor and not is_mark_line(self, lines[top - 1]):
            texts = texts_of(lines[top - 1])
            if len(texts) > 1 and (floor or sum(map(self.is_value, texts)) > 1):
                break
            top -= 1
        named = (row for row in range(top, start) if self.is_title(caption(lines[row]).text))
        return next(named, start) if floor else top

    def is_title(self, text: str) -> bool:
        if re.search(r"\bnotes?\b|deleted|^all\b", text, re.IGNORECASE) and "schedule" not in text.lower():
            return False
        return bool(self.words.label(text).tags & set(KINDS) or self.words.storey_in(text))

    def found(self, lines: list[Line]) -> Iterator[Table]:
        spans = list(self.headers(lines))
        tops = [self.title_start(lines, start, floor) for (_, floor), (start, _) in pairwise([(0, 0), *spans])]
        yield from transposed_tables(self, lines[: tops[0]] if spans else lines)
        for (start, end), top, stop in zip(spans, tops, [*tops[1:], len(lines)], strict=False):
            last = next((row for row in range(end, stop) if is_mark_line(self, lines[row])), stop)
            if last < stop:
                last = next((row for row in range(last - 1, end, -1) if len(texts_of(lines[row])) == 1), last)
            yield from self.tables(lines[start:end], lines[end:last], list(map(caption, lines[top:start])), False)
            yield from transposed_tables(self, lines[last:stop])

    def panels(self, lines: list[Line]) -> list[list[Line]]:
        """The sheet cut at empty columns, where there is a table with its own marks on each side."""
        panels: list[list[Line]] = [[]]
        for filled, group in groupby(turned(lines), key=lambda column: any(cell.text for cell in column)):
            if filled:
                columns = list(group)
                if panels[-1] and self.has_marks(columns) and self.has_marks(panels[-1]):
                    panels.append([])
                panels[-1] += columns
        return [without_repeats(turned(without_repeats(columns))) for columns in panels]

    def has_marks(self, columns: list[Line]) -> bool:
        return len(columns) > 1 and any(self.rank(cell) > 1 for column in columns[:3] for cell in column[:500])


def find_tables(grid: Grid, words: Vocabulary) -> tuple[list[Table], list[Line]]:
    """The tables of a grid, and the lines that are in none of them."""
    finder = _Finder(grid, words)
    tables, outside = [], []
    for lines in finder.panels(lines_of_grid(grid)):
        found = list(finder.found(lines))
        used = {cell.row for table in found for line in (table.titles, table.notes, *table.lines) for cell in line}
        used |= {cell.row for table in found for heading in table.headings for cell in heading.cells}
        tables += found
        outside += [line for line in lines if not any(cell.row in used for cell in texts_of(line))]
    return tables, outside
