"""Schedules of beams, lintels, slabs, stairs, columns and footings, read from any grid."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from pathlib import Path

from rccheck.model.report import Remark
from rccheck.readers.entry import MOST_MEMBERS, Entry, Reading
from rccheck.readers.grid import Grid
from rccheck.readers.schedule.captions import table_kind
from rccheck.readers.schedule.headings import has_bars, has_size
from rccheck.readers.schedule.interpreter import Interpreter, Scheduled
from rccheck.readers.schedule.roles import kind_of
from rccheck.readers.schedule.sheet import Table, caption
from rccheck.readers.schedule.tables import find_tables
from rccheck.readers.schedule.words import Vocabulary
from rccheck.readers.storeys import mark_key
from rccheck.units import tidy

_built_in = cache(Vocabulary)


def _parts(table: Table, kind: str) -> Iterator[tuple[Table, str]]:
    """The table, or its two halves if each row gives a footing and the column on it."""
    of_column = [
        not heading.mark_rank
        and bool(heading.kind == "column" or heading.label.storey or "stirrups" in heading.label.tags)
        for heading in table.headings
    ]
    marked = [heading.mark_rank > 1 and heading.kind != "footing" for heading in table.headings]
    barred = [own and heading.holds == "bars" for own, heading in zip(of_column, table.headings, strict=True)]
    if kind != "footing" or not any(barred) or not any(marked):
        yield table, kind
        return
    for part in ("column", "footing"):
        kept = [
            index
            for index, heading in enumerate(table.headings)
            if (of_column[index] or marked[index] if part == "column" else not of_column[index])
            or (not heading.kind and heading.label.tags & {"grade", "remarks"} and not heading.label.storey)
        ]
        lines = [[line[index] for index in kept] for line in table.lines]
        lines = [line for line in lines if any(cell.text for cell in line)]
        yield (
            replace(table, headings=[table.headings[index] for index in kept], lines=lines, notes=[*table.notes]),
            part,
        )


def _conflicts(members: list[Scheduled], deleted: dict[tuple[str, str], Remark], reading: Reading) -> None:
    """Marks that one table gives twice, or both gives and deletes."""
    seen: dict[tuple[str, str, str], Scheduled] = {}
    contested = set()
    for member in members:
        for mark, storey in product(member.marks, member.storeys):
            name, level = mark_key(mark), (storey or member.titled).upper()
            if (first := seen.setdefault((kind_of(member.draft.type), name, level), member)) is not member:
                member.faults[mark] = f"id: is also scheduled at {first.source}. Keep one row for a mark on a storey"
                first.faults.setdefault(mark, "")
            for key in {(name, ""), (name, level)} & deleted.keys():
                member.faults[mark] = f"id: is scheduled here but deleted at {deleted[key].source}. Remove one"
                contested.add(key)
    reading.skipped += [remark for key, remark in deleted.items() if key not in contested]


def _members(interpreter: Interpreter) -> list[Scheduled]:
    table, reading = interpreter.table, interpreter.reading
    members = interpreter.members()
    _conflicts(members, interpreter.captions.deleted, reading)
    if members and (ignored := [each for each in table.headings if "ignore" in each.label.tags]):
        names = ", ".join(f"'{heading.text}'" for heading in ignored)
        reading.notes.append(Remark(table.place(ignored[0].cells[0]), None, f"no check needs {names}"))
    for index, source in interpreter.unread.items():
        heading = table.headings[index].text
        named = f"'{heading}'" if heading else "with no heading"
        message = (
            f"the {'row' if table.transposed else 'column'} {named} was not understood, so its values are not used. "
            "Rename it, or say what it means in a file given with --headers"
        )
        reading.warnings.append(Remark(source, None, message))
    cautions: dict[str, str] = {}
    for member in members:
        for source, message in member.draft.cautions:
            cautions.setdefault(message, source)
    reading.notes += [Remark(source, None, message) for message, source in cautions.items()]
    if not interpreter.rows:
        first = next(heading.cells[0] for heading in table.headings if heading.cells)
        reading.skipped.append(Remark(table.place(first), None, "the table has headings but no members"))
    return members


def _apply_titles(members: list[Scheduled], reading: Reading) -> None:
    """A storey named only in a title is used where it tells apart two members with one mark."""
    titled = [member for member in members if member.titled and member.storeys == [""]]
    places = {(kind_of(member.draft.type), mark_key(mark), member.titled) for member in titled for mark in member.marks}
    repeated = {kind for (kind, _), count in Counter(place[:2] for place in places).items() if count > 1}
    unused: dict[str, str] = {}
    for member in titled:
        if kind_of(member.draft.type) in repeated:
            member.storeys = [member.titled]
        else:
            unused.setdefault(member.titled, member.source)
    for storey, source in unused.items():
        message = (
            f"only the title names '{storey}', so these marks serve every storey. A storey column would limit them"
        )
        reading.notes.append(Remark(source, None, message))


def _add_entries(member: Scheduled, reading: Reading) -> None:
    fields, sources = member.draft.fields()
    problems = list(dict.fromkeys(member.draft.problems))
    for mark in dict.fromkeys(member.marks):
        reading.errors += [Remark(source, mark, message) for source, message in problems]
        if fault := member.faults.get(mark):
            reading.errors.append(Remark(member.source, mark, fault))
        faulty = bool(problems) or mark in member.faults
        for storey in dict.fromkeys(member.storeys):
            entry = Entry({"id": mark, "type": member.draft.type}, member.source, dict(sources), faulty)
            if storey:
                entry.put(["storey"], storey, member.storey_source)
            entry.fields |= {} if faulty else fields
            reading.entries.append(entry)


def _is_scheduled(row: list[str]) -> bool:
    """Whether a row looks like a member's: it has bars at a spacing, or bars and a size."""
    bars = [text for text in row if has_bars(text)]
    return sum(map(bool, row)) > 2 and bool(bars) and ("@" in "".join(bars) or any(map(has_size, row)))


def _report_unrecognised(grid: Grid, reading: Reading) -> None:
    """A table that looks like a schedule must not go unchecked quietly. A cover sheet or a title block may."""
    filled = [row for row in grid.rows[:2000] if any(row)]
    first = ", ".join(tidy(text)[:30] for text in filled[0][:6] if text) if filled else ""
    if any(map(_is_scheduled, filled)):
        message = (
            f"no schedule or table of forces was recognised (it starts: {first}). "
            "Give a heading such as 'Beam mark' over the marks, or say what the headings mean with --headers"
        )
        reading.errors.append(Remark(grid.name, None, message))
    else:
        reading.skipped.append(Remark(grid.name, None, f"holds no schedule (it starts: {first})"))


def read_schedules(grids: list[Grid], reading: Reading, headers: tuple[Path, ...] = ()) -> None:
    """Adds every member of every table to the reading. `headers` are files that extend the heading words."""
    words = Vocabulary(headers) if headers else _built_in()
    members: list[Scheduled] = []
    room = MOST_MEMBERS
    for grid in grids:
        if grid.hidden:
            reading.warnings.append(
                Remark(grid.name, None, "the sheet is hidden and was not read. Unhide it to check it")
            )
            continue
        tables, outside = find_tables(grid, words)
        if not tables:
            _report_unrecognised(grid, reading)
            continue
        for line in outside:
            row = caption(line)
            message = f"the row '{tidy(row.text)[:60]}' is under no heading that was understood. Give it a header"
            remarks = reading.errors if _is_scheduled([cell.text for cell in line]) else reading.warnings
            remarks.append(Remark(grid.place(row.row, row.column), None, message))
        for table in tables:
            for part, kind in _parts(table, table_kind(table, words)):
                interpreter = Interpreter(part, kind, words, reading, room)
                members += _members(interpreter)
                room = interpreter.room
    _apply_titles(members, reading)
    for member in members:
        _add_entries(member, reading)
