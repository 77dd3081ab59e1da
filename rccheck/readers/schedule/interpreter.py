"""One table read into members."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from rccheck.model.fields import keyword
from rccheck.model.members import CHECKED_TYPES
from rccheck.model.problems import InputError
from rccheck.model.report import Remark
from rccheck.readers.entry import MOST_MEMBERS, Reading
from rccheck.readers.schedule.captions import Captions
from rccheck.readers.schedule.draft import Draft, Item
from rccheck.readers.schedule.headings import Cell, Heading, has_size, is_nothing
from rccheck.readers.schedule.marks import GONE, expand_marks, expand_storeys, slips
from rccheck.readers.schedule.member import DITTO, read_member, type_of
from rccheck.readers.schedule.roles import PLACES, Role, role_of, roles_of
from rccheck.readers.schedule.rows import Row, rows_of
from rccheck.readers.schedule.sheet import Table, caption
from rccheck.readers.schedule.slabs import slab_type
from rccheck.readers.schedule.words import Vocabulary
from rccheck.readers.storeys import are_chained, mark_key, runs
from rccheck.units import tidy

_ASIDE = re.compile(rf"\s\(([^()]*)\)|\(([^()]{{3,}})\)|\s(\d[\d\"]* ?[x×] ?\d+\"?|{GONE})\s*$", re.IGNORECASE)


@dataclass(slots=True)
class Scheduled:
    """What a row says of some marks on some storeys. `titled` is the storey that only its title names."""

    marks: list[str]
    storeys: list[str]
    draft: Draft
    source: str
    storey_source: str
    titled: str
    faults: dict[str, str] = field(default_factory=dict)


def _fitness(heading: Heading, kind: str) -> tuple[int, bool]:
    """As the heading of the marks. In a table of footings, 'Footing' is as good as 'Column no.'."""
    own = heading.mark_rank == 2 and heading.kind == kind == "footing" and len(heading.cells) == 1
    return 3 if own else heading.mark_rank, heading.kind in ("", kind)


class Interpreter:
    """`room` is how many more members may be listed. `unread` gathers the headings that were not understood."""

    def __init__(self, table: Table, kind: str, words: Vocabulary, reading: Reading, room: int) -> None:
        self.room = room
        self.table, self.kind, self.words, self.reading = table, kind, words, reading
        headings = table.headings
        best = max(headings, key=lambda heading: _fitness(heading, kind))
        self.marks = [index for index, heading in enumerate(headings) if heading.text == best.text]
        self.storey = self._column("storey")
        self.type = self._column("type")
        self.location = self._column("location")
        self.rows = rows_of(table, self.marks, self.storey, words)
        self.captions = Captions(table, kind, words, reading)
        storeys = {heading.label.storey for heading in headings}
        storeys |= set() if self.storey is None else {row.cells[self.storey].text[:200] for row in self.rows}
        self.in_lifts = are_chained(run for storey in storeys for run in runs(storey))
        self.roles: dict[str, list[Role | None]] = {}
        self.unread: dict[int, str] = {}

    def _column(self, name: str) -> int | None:
        headings = enumerate(self.table.headings)
        return next((i for i, each in headings if i not in self.marks and role_of(each, "beam") == Role(name)), None)

    def _roles(self, member_type: str) -> list[Role | None]:
        if member_type not in self.roles:
            filled = [
                any(not is_nothing(row.cells[i].text) for row in self.rows) for i in range(len(self.table.headings))
            ]
            self.roles[member_type] = roles_of(self.table.headings, self.marks, filled, member_type)
        return self.roles[member_type]

    def _items(self, rows: list[Row], indexes: list[int], member_type: str) -> list[Item]:
        """The cells of one member. It has several rows when each gives a place or a load case."""
        roles, items = self._roles(member_type), []
        for number, row in enumerate(rows):
            place = self._place(row) if member_type == "beam" else ""
            for index in indexes:
                cell, role, heading = row.cells[index], roles[index], self.table.headings[index]
                if role is None and not is_nothing(cell.text):
                    self.unread.setdefault(index, self.table.place(heading.cells[-1] if heading.cells else cell))
                elif role and cell.text and role.name not in ("ignored", "storey", "location"):
                    if role.name == "bars" and place:
                        role = role._replace(slot=role.slot._replace(place=role.slot.place or place))
                    elif role.path.startswith(("actions.", "service.")):
                        name, *middle, last = role.path.split(".")
                        key = "".join(middle) or (place if place in PLACES else "")
                        role = role._replace(path=f"{name}.{key}#{number}.{last}")
                    items.append(Item(role, cell.text, self.table.place(cell), heading))
        return items

    def _place(self, row: Row) -> str:
        label = self.words.label(row.cells[self.location].text if self.location is not None else "")
        tags = frozenset() if label.unknown else label.tags
        return next((place for place in (*PLACES, "support") if place in tags), "mid" if "span" in tags else "")

    def _draft(self, rows: list[Row], indexes: list[int], asides: list[str]) -> Draft:
        row, headings = rows[0], self.table.headings
        source = self.table.place(row.at)
        stated = row.cells[self.type].text if self.type is not None else ""
        remarks = [row.cells[index].text for index in indexes if "remarks" in headings[index].label.tags]
        titles = [name for name in self.captions.names if not re.search(r"[&/]|\bAND\b", name, re.IGNORECASE)]
        member_type = type_of("" if is_nothing(stated) else stated, [*remarks, *asides, *titles], self.kind)
        draft = Draft(member_type.replace("lintel", "beam"), member_type == "lintel", self.captions.unit)
        if member_type == "slab":
            unread = dict(self.unread)
            draft.type, self.unread = slab_type(self._items(rows, indexes, "two_way_slab")), unread
            spanning = draft.type.removesuffix("_slab").replace("_", " ")
            draft.cautions.append(
                (source, f"a slab not said to span one way or two is read from its bars as {spanning}")
            )
        if draft.type not in CHECKED_TYPES:
            return draft
        items = self._items(rows, indexes, draft.type)
        mark = headings[self.marks[0]]
        items += [Item(Role("size" if has_size(text) else "remarks"), text, source, mark) for text in asides]
        if all(item.role.name in ("type", "remarks") or is_nothing(item.text) for item in items):
            draft.problems.append((source, "the row gives nothing that can be checked. Fill it in, or write DELETED"))
        items += self._heading_grades(indexes, draft.type)
        given = {item.role.slot.group for item in items if item.role.name == "bars"}
        if draft.type in ("beam", "column") and "stirrups" not in given:
            items += [item for item in self.captions.items if item.role.name == "bars"]
        read_member(draft, items)
        for item in self.captions.items:
            draft.default(item.role.path, item.text, item.source)
        if draft.lintel:
            draft.default("support", "simple", source)
        return draft

    def _heading_grades(self, indexes: list[int], member_type: str) -> Iterator[Item]:
        for heading in map(self.table.headings.__getitem__, indexes):
            if heading.label.grades and "ignore" not in heading.label.tags and not heading.label.unknown:
                cell = next(
                    (cell for cell in heading.cells if heading.label.grades[0] in tidy(cell.text)), heading.cells[0]
                )
                if heading.kind != "column" or member_type == "column":
                    for grade in heading.label.grades:
                        links = "stirrups" in heading.label.tags and len(heading.cells[-1].text) > len(grade) + 3
                        role = Role("field", "link_steel") if links and grade[0] not in "Mm" else Role("grade")
                        yield Item(role, grade, self.table.place(cell), Heading((cell,), heading.label))

    def _groups(self) -> list[list[Row]]:
        """Rows that differ in their place or load case describe one member."""
        keyed = [i for i, each in enumerate(self.table.headings) if each.label.name in ("actions.case", "actions.at")]
        groups: list[list[Row]] = []
        known: dict[tuple[str, ...], tuple[list[Row], set[tuple[str, ...]]]] = {}
        for row in self.rows:
            member = (row.marks, *(row.cells[i].text for i in (self.storey, self.type) if i is not None))
            key = (self._place(row), *(keyword(row.cells[index].text) for index in keyed))
            group, keys = known.get(member, ([], set()))
            if not group or key in keys or not any(key):
                group, keys = known[member] = [], set()
                groups.append(group)
            group.append(row)
            keys.add(key)
        return groups

    def _lifts(self, row: Row) -> Iterator[tuple[Cell, list[int]]]:
        """Each storey of a row, with the columns that describe it there."""
        storeys = [heading.label.storey for heading in self.table.headings]
        for storey in dict.fromkeys(filter(None, storeys)):
            heading = self.table.headings[storeys.index(storey)]
            cell = next((cell for cell in heading.cells if self.words.label(cell.text).storey), heading.cells[0])
            yield cell._replace(text=storey), [index for index, each in enumerate(storeys) if each in ("", storey)]
        if not any(storeys):
            yield (
                row.cells[self.storey] if self.storey is not None else row.at._replace(text=""),
                [*range(len(storeys))],
            )

    def _leave_out(self, row: Row, marks: list[str], source: str) -> None:
        storey = row.cells[self.storey].text if self.storey is not None else ""
        storey = storey or (self.words.storey_in(row.subtitle.text) if row.subtitle else "")
        for mark in marks:
            self.captions.deleted[mark_key(mark), storey.upper()] = Remark(source, mark, "is marked as deleted")

    def _read(self, rows: list[Row]) -> Iterator[Scheduled]:
        row, source = rows[0], self.table.place(rows[0].at)
        if row.is_example:
            message = "is an example from the template, and is not checked. Give a real member its own mark"
            self.reading.skipped.append(Remark(source, tidy(row.marks[:60]), message))
            return
        asides = ["".join(groups) for groups in _ASIDE.findall(row.marks[:2000])]
        marks = expand_marks(_ASIDE.sub("", row.marks) if asides else row.marks)
        if not marks or DITTO.fullmatch(marks[0]):
            raise ValueError(f"the row with '{tidy(caption(row.cells).text)[:40]}' has no mark. Give it one")
        if row.is_deleted:
            self._count(len(marks), source)
            self._leave_out(row, marks, source)
            return
        faults = {mark: f"id: looks like a slip among {like} marks. Correct it" for mark, like in slips(marks).items()}
        titled = self.words.storey_in(row.subtitle.text) if row.subtitle else self.captions.storey
        for cell, indexes in self._lifts(row):
            own = [row.cells[i] for i in indexes if i not in self.marks and self.table.headings[i].label.storey]
            if own and all(is_nothing(each.text) for each in own):
                self._count(len(marks), source)
                at = self.table.place(own[0])
                self.reading.skipped += [Remark(at, mark, f"has nothing scheduled for {cell.text}") for mark in marks]
                continue
            draft = self._draft(rows, indexes, asides)
            storeys = [""] if is_nothing(cell.text) else expand_storeys(cell.text, draft.type == "column")
            if draft.type == "column" and self.in_lifts and len(runs(cell.text)) == 1 and len(storeys) > 1:
                storeys = [tidy(cell.text)]
            self._count(len(marks) * len(storeys), source)
            yield Scheduled(marks, storeys, draft, source, self.table.place(cell), titled, dict(faults))

    def _count(self, members: int, source: str) -> None:
        self.room -= members
        if self.room < 0:
            raise InputError.at(source, f"the schedules list over {MOST_MEMBERS:,} members. Check the ranges")

    def members(self) -> list[Scheduled]:
        found: list[Scheduled] = []
        for rows in self._groups():
            try:
                found += self._read(rows)
            except InputError:
                raise
            except ValueError as error:
                mark = tidy(rows[0].marks[:60]) or None
                self.reading.errors.append(Remark(self.table.place(rows[0].at), mark, str(error)))
        return found
