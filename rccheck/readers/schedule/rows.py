"""A table's lines made into rows: notes set aside, continued lines joined, and dittos written out."""

import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, pairwise

from rccheck.readers.schedule.headings import Cell, Heading, has_bars, has_size, is_nothing
from rccheck.readers.schedule.marks import GONE, expand_marks
from rccheck.readers.schedule.member import DITTO, SAME_AS
from rccheck.readers.schedule.sheet import Line, Table, caption, texts_of
from rccheck.readers.schedule.words import Vocabulary
from rccheck.readers.storeys import mark_key
from rccheck.units import LONGEST_TEXT, tidy

_DELETED = re.compile(
    rf"(?:(?:\w*\d\w*|BEAM|SLAB|COLUMN|FOOTING|LINTEL|MARK) )*(?:IS )?\W*{GONE}\W*(?:IN REV.*)?", re.I
)
_EXAMPLE = re.compile(r"example\b", re.IGNORECASE)
_MOST_CONTINUED = 10


@dataclass(slots=True)
class Row:
    """`marks` is the text of its marks, which stand in the cell `at`. `subtitle` is the last line to name a storey."""

    cells: Line
    marks: str
    at: Cell
    subtitle: Cell | None

    @property
    def is_example(self) -> bool:
        return bool(_EXAMPLE.match(self.marks))

    @property
    def is_deleted(self) -> bool:
        return any(_DELETED.fullmatch(tidy(cell.text)) for cell in self.cells if 3 < len(cell.text) < 60)


def _short(cell: Cell) -> str:
    return tidy(cell.text[:LONGEST_TEXT])


def _is_note(line: Line, marks: list[int], words: Vocabulary) -> bool:
    texts = texts_of(line)
    text = " ".join(_short(cell) for cell in texts)
    if re.match(r"notes?\b|n\.b\.|total\b", text, re.IGNORECASE):
        return len(texts) <= 2 or not any(has_bars(cell.text) for cell in texts)
    if len(texts) > 1 or _DELETED.fullmatch(text):
        return False
    if words.storey_in(text) or len(re.findall(r"[^\W\d]{3,}", text)) > 1:
        return True
    return not has_bars(text) and texts[0] not in (line[index] for index in marks)


def _unstacked(line: Line, mark: int) -> list[Line]:
    """A drawing may have no rules between its rows, so that each cell holds a line for every member."""
    count = line[mark].text.count("\n") + 1
    parts = [cell.text.split("\n") if cell.text else [""] * count for cell in line] if count > 1 else []
    if any(len(part) != count for part in parts) or not any(all(map(has_size, part)) for part in parts):
        return [line]
    return [[cell._replace(text=part[n]) for cell, part in zip(line, parts, strict=True)] for n in range(count)]


def _continues(line: Line, above: Line, marks: list[int], bars: set[int]) -> bool:
    """Whether a line has nothing of its own but more bars, or more marks, for the line above."""
    own = {index for index, cell in enumerate(line) if cell.text and cell is not above[index]}
    wrapped = any(above[index].text.endswith((",", "&")) for index in marks) and own <= set(marks)
    shared = own <= set(marks) and any(line[index].text and line[index] is above[index] for index in bars)
    return wrapped or shared or own <= bars


def _storey_before(headings: list[Heading]) -> dict[int, int]:
    """Where storeys run across a table, the column that gives the same thing for the storey on the left."""
    last: dict[tuple[frozenset[str], str], int] = {}
    before = {}
    for index, heading in enumerate(headings):
        if heading.label.storey:
            key = heading.label.tags, heading.label.letters
            if key in last:
                before[index] = last[key]
            last[key] = index
    return before


def _write_out_dittos(rows: list[Row], marks: list[int], before: dict[int, int]) -> None:
    for above, row in pairwise(rows):
        for index, cell in enumerate(row.cells):
            ditto = 0 < len(cell.text) < 20 and not cell.text[0].isdigit() and DITTO.fullmatch(_short(cell))
            # It could as well repeat the storey before, so it is left to be refused unless the two agree.
            if ditto and index in before and row.cells[before[index]].text != above.cells[index].text:
                continue
            if ditto and above.cells[index].text and not (above.is_deleted or above.is_example):
                row.cells[index] = cell._replace(text=above.cells[index].text)
                row.marks = above.marks if index in marks else row.marks


def _same_as(cell: Cell) -> str:
    same = SAME_AS.fullmatch(_short(cell)) if cell.text[:1] in ("s", "S") else None
    return mark_key(same[1]) if same else ""


def _write_out_likenesses(rows: list[Row], marks: list[int]) -> None:
    """'SAME AS B1' fills its cell and the blank ones after it; in a row with no bars of its own, every blank cell."""
    models: dict[str, list[Row]] = {_same_as(cell): [] for row in rows for cell in row.cells}
    for row in rows if any(models) else ():
        with suppress(ValueError):
            for mark in models.keys() & map(mark_key, expand_marks(row.marks)):
                models[mark].append(row)
    for row in rows if any(models) else ():
        named = [found[0] if len(found := models.get(_same_as(cell), [])) == 1 else None for cell in row.cells]
        bare = not any(has_bars(cell.text) for index, cell in enumerate(row.cells) if index not in marks)
        whole = model = next(filter(None, named), None) if bare else None
        for index, cell in enumerate(row.cells):
            model = named[index] if cell.text else model or whole
            if model and index not in marks and not model.is_deleted:
                row.cells[index] = model.cells[index]


def rows_of(table: Table, marks: list[int], storey: int | None, words: Vocabulary) -> list[Row]:
    """The rows of a table whose marks and storey stand under these headings. Notes are added to the table's."""
    bars = {index for index, heading in enumerate(table.headings) if heading.holds == "bars" and index not in marks}
    bars |= {i for i, heading in enumerate(table.headings) if heading.label.tags & {"remarks", "top", "bottom"}}
    located = any(
        heading.label.tags == {"location"} or heading.label.name.startswith("actions") for heading in table.headings
    )
    rows: list[Row] = []
    above: Line | None = None
    subtitle, continued = None, 0
    for line in chain.from_iterable(_unstacked(line, marks[0]) for line in table.lines):
        if _is_note(line, marks, words):
            note = caption(line)
            if words.label(note.text).storey or (words.storey_in(note.text) and len(note.text.split()) <= 5):
                subtitle = note
            else:
                table.notes.append(note)
            above = None
            continue
        cells = list(line)
        listed = list(dict.fromkeys(line[index] for index in marks if not is_nothing(line[index].text)))
        text = "\n".join(cell.text for cell in listed)
        if above and continued < _MOST_CONTINUED and _continues(line, above, marks, bars):
            row, continued = rows[-1], continued + 1
            for index, cell in enumerate(line):
                if cell is not above[index] and not is_nothing(cell.text):
                    first = row.cells[index]
                    row.cells[index] = (
                        cell if is_nothing(first.text) else first._replace(text=f"{first.text}\n{cell.text}")
                    )
                    row.marks += f"\n{cell.text}" if index in marks else ""
        else:
            continued = 0
            # CSV leaves a merged mark or storey blank after its first row.
            if above and not text and (located or (storey is not None and storey > marks[0] and line[storey].text)):
                text = rows[-1].marks
                if storey is not None and not line[storey].text:
                    cells[storey] = rows[-1].cells[storey]
            elif above and storey is not None and storey < marks[0] and not line[storey].text:
                cells[storey] = rows[-1].cells[storey]
            rows.append(Row(cells, text, listed[0] if listed else line[marks[0]], subtitle))
        above = line
    # Where storeys rise up a transposed table, a ditto could repeat the cell beside it or the one below.
    if not (table.transposed and any(heading.label.storey for heading in table.headings)):
        _write_out_dittos(rows, marks, _storey_before(table.headings))
    _write_out_likenesses(rows, marks)
    return rows
