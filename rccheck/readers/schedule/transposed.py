"""Tables with a member in each column, as columns and footings are often scheduled."""

from collections.abc import Iterator
from itertools import pairwise

from rccheck.readers.schedule.headings import Cell
from rccheck.readers.schedule.sheet import Line, Sheet, Table, caption, texts_of, turned

_CORNER = frozenset({"storey", "column", "mark", "number"})


def _rank(sheet: Sheet, line: Line) -> int:
    return max(map(sheet.rank, texts_of(line[:6])[:2]), default=0)


def _lists_marks(sheet: Sheet, line: Line) -> bool:
    texts = [cell for cell in texts_of(line) if not sheet.is_word(cell)]
    marks = sum(sheet.is_mark(cell) and not sheet.is_value(cell) for cell in texts)
    return 2 * marks > len(texts) and 2 * marks >= len(texts_of(line)) - 1


def is_mark_line(sheet: Sheet, line: Line) -> bool:
    """Whether a line is a heading such as 'COLUMN NO.' followed by marks."""
    return bool(line) and _rank(sheet, line) > 0 and sheet.is_word(texts_of(line)[0]) and _lists_marks(sheet, line)


def _with_corner(sheet: Sheet, lines: list[Line]) -> list[Line]:
    """Marks whose line is headed 'FLOOR', or not at all, are given a heading of their own."""
    for row, line in enumerate(lines):
        corner = sheet.words.label(line[0].text)
        if corner.tags <= _CORNER and not (corner.unknown or corner.letters) and _lists_marks(sheet, line):
            first = next(index for index, cell in enumerate(line) if sheet.is_mark(cell))
            name = "column mark" if corner.tags else "mark"
            labels = [line[0]._replace(text=name), *(cell._replace(text="") for cell in line[1:first])]
            return [*lines[:row], labels + line[first:], *lines[row + 1 :]] if first else lines
    return lines


def _unfolded(sheet: Sheet, lines: list[Line], row: int, start: int) -> tuple[list[Line], int]:
    """Where each mark stands over its own SIZE and STEEL, those become lines. Also gives where the marks start."""
    marks, below = lines[row], lines[row + 1 : row + 2]
    if row or not below or not all(map(sheet.is_word, texts_of(below[0][start:]))) or not texts_of(below[0][start:]):
        return lines, start
    owners: dict[Cell, dict[str, int]] = {}
    owner = marks[start]
    for index in range(start, len(marks)):
        owner = marks[index] if marks[index].text else owner
        owners.setdefault(owner, {})[below[0][index].text] = index
    blank = marks[start]._replace(text="")
    names = {cell.text: cell for cell in reversed(texts_of(below[0][start:]))}
    unfolded = [[*marks[:start], blank, *owners]]
    for line in lines[row + 2 :]:
        for name in reversed(names):
            values = [line[own[name]] if name in own else blank for own in owners.values()]
            unfolded.append([*line[:start], names[name], *values])
    return unfolded, start + 1


def _table(sheet: Sheet, lines: list[Line]) -> Iterator[Table]:
    row = next((row for row, line in enumerate(lines) if is_mark_line(sheet, line)), None)
    if row is None:
        return
    start = next(index for index, cell in enumerate(lines[row]) if cell.text and not sheet.is_word(cell))
    inside = [len(texts := texts_of(line)) > 1 or sheet.is_mark(texts[0]) for line in lines]
    first, last = inside.index(True), len(lines) - inside[::-1].index(True)
    body, start = _unfolded(sheet, lines[first:last], row - first, start)
    columns = turned(body)
    for table in sheet.tables(columns[:start], columns[start:], list(map(caption, lines[:first])), True):
        table.notes += map(caption, lines[last:])
        yield table


def transposed_tables(sheet: Sheet, lines: list[Line]) -> Iterator[Table]:
    """The tables in some lines. Their marks may be in the first row or the last."""
    if not any(is_mark_line(sheet, line) for line in lines):
        lines = _with_corner(sheet, lines)
    rows = [row for row, line in enumerate(lines) if is_mark_line(sheet, line)]
    rows = [row for row in rows if _rank(sheet, lines[row]) > 1] or rows
    valued = [
        row for row, line in enumerate(lines) if rows and len(texts_of(line)) > 1 and any(map(sheet.is_value, line))
    ]
    if not valued:
        return
    firsts = [row for before, row in pairwise([-9, *rows]) if row > before + 1]
    cuts = []
    for row, following in pairwise(firsts):
        if valued[0] < firsts[0]:
            cuts.append(next((at for at in range(row + 1, following) if not _lists_marks(sheet, lines[at])), following))
        elif following < valued[-1]:
            cuts.append(max(at for at in (row, *valued) if at < following) + 1)
    for start, end in pairwise([0, *sorted(set(cuts)), len(lines)]):
        yield from _table(sheet, lines[start:end])
