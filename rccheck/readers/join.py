"""Entries from all files, joined by mark and storey."""

from collections.abc import Iterable

from rccheck.model.members import MEMBER_TYPES
from rccheck.model.report import Remark
from rccheck.readers.defaults import Defaults
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.footings import FOOTINGS, link_footings
from rccheck.readers.merge import Merger
from rccheck.readers.origin import Origin, Part, Untyped
from rccheck.readers.storeys import Storey, are_floors, as_floors, mark_key, spread, storey_key
from rccheck.readers.values import listed, written

Group = tuple[str | None, list[Part]]
"""A storey, and the parts of the one member there."""

_NAMED = 12


def _some(marks: Iterable[str]) -> str:
    names = list(dict.fromkeys(marks))
    return ", ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")


def _by_kind(parts: list[Part]) -> list[list[Part]]:
    """One mark may name a column and its footing, and a program may design one member as a beam and as a column."""
    types = {part.entry.fields.get("type") for part in parts} - {None}
    if len(types) < 2:
        return [parts]
    designed = {(part.origin, part.entry.fields.get("type")) for part in parts if _was_designed(part)}
    twice = any((origin, "column") in designed for origin, name in designed if name == "beam")
    apart = FOOTINGS | {"column"} if twice else FOOTINGS
    kinds: dict[str, list[Part]] = {}
    for part in parts:
        name = part.entry.fields.get("type")
        kinds.setdefault("footing" if name in FOOTINGS else name if name in apart else "", []).append(part)
    return list(kinds.values())


def _was_designed(part: Part) -> bool:
    return part.origin.role == "analysis" or "analysis" in part.entry.fields


def _storeys_are_floors(origins: list[Origin]) -> bool:
    analysed: set[str] = set()
    drawn: dict[bool, set[str]] = {False: set(), True: set()}
    for origin in origins:
        for fields in (entry.fields for entry in origin.entries if entry.fields.get("storey")):
            (analysed if origin.role == "analysis" else drawn[fields.get("type") == "column"]).add(fields["storey"])
    spreads = (spread(labels, columns) for columns, labels in drawn.items())
    return bool(analysed) and are_floors(
        analysed, {each for found in spreads for run in found.values() for each in run}
    )


def _by_storey(parts: list[Part], floors: bool) -> list[Group]:
    """A part with no storey joins every storey, and one with a range joins each storey in it that another file has."""
    placed = {index: label for index, part in enumerate(parts) if (label := part.entry.fields.get("storey"))}
    if not placed:
        return [(None, parts)]
    if len({parts[index].origin for index in placed}) > 1:
        columns = any(part.entry.fields.get("type") == "column" for part in parts)
        names = {label: as_floors(label) if floors else label for label in placed.values()}
        found = spread(names.values(), columns)
        storeys = {label: found[name] for label, name in names.items()}
    else:
        storeys = {label: [storey_key(label)] for label in placed.values()}
    at: dict[Storey, dict[int, None]] = {}
    for index, label in placed.items():
        for storey in storeys[label]:
            at.setdefault(storey, {})[index] = None
    alike: dict[tuple[int, ...], list[Storey]] = {}
    for storey, indices in at.items():
        alike.setdefault(tuple(indices), []).append(storey)
    everywhere = [index for index in range(len(parts)) if index not in placed]
    groups: list[Group] = []
    for together, shared in alike.items():
        # The analysis's name for a storey is kept, as its cases and stations are looked up under it.
        named = sorted(together, key=lambda index: parts[index].origin.role != "analysis")
        labels = (placed[index] for index in named if len(set(storeys[placed[index]])) == len(shared))
        label = next(labels, None) or ", ".join(map(str, shared))
        groups.append((label, [parts[index] for index in sorted((*together, *everywhere))]))
    return groups


def _implied_type(entry: Entry) -> str | None:
    """The type that a table of forces implies, when nothing else names one."""
    names = {name for action in listed(entry.fields.get("actions"))[:1] for name in written(action)}
    if names & {"moment", "shear", "torsion"}:
        return "beam"
    return "column" if names & {"axial", "moment_x", "moment_y"} else None


class _Joiner:
    def __init__(self, origins: list[Origin], settings: Defaults | None, reading: Reading) -> None:
        self.origins, self.settings, self.reading = origins, settings, reading
        self.notes = [origin.defaults for origin in origins if origin.defaults and not origin.entries]
        self.merger = Merger(reading, self.notes, settings)

    def groups(self) -> list[Group]:
        marks: dict[object, list[Part]] = {}
        for origin in self.origins:
            for entry in origin.entries:
                mark = entry.fields.get("id")
                marks.setdefault(mark_key(mark) if mark else id(entry), []).append(Part(entry, origin))
        if floors := len(self.origins) > 1 and _storeys_are_floors(self.origins):
            name = next(origin.name for origin in self.origins if origin.role == "analysis")
            message = "Story1 is taken as the 1st floor, and so on, as the drawings have just the same number of levels"
            self.reading.warnings.append(Remark(name, None, f"{message}. If it is not, use --labels"))
        groups: list[Group] = []
        for parts in marks.values():
            if len(parts) == 1:
                groups.append((parts[0].entry.fields.get("storey"), parts))
            else:
                for kind in _by_kind(parts):
                    groups += _by_storey(self.without_repeats(kind), floors)
        return groups

    def without_repeats(self, parts: list[Part]) -> list[Part]:
        """In a submission a second member with the same id and storey is an error. The first is still checked."""
        seen: dict[object, Part] = {}
        for part in parts:
            entry, storey = part.entry, part.entry.fields.get("storey")
            key = (part.origin, storey and storey_key(storey)) if part.origin.role == "submission" else id(entry)
            if (first := seen.setdefault(key, part)) is not part:
                where = f"on storey {storey} " if storey else ""
                message = f"is given twice {where}(first at {first.entry.source}). Give each its own id or storey"
                self.reading.errors.append(entry.remark(message, "id"))
        return list(seen.values())

    def type_of(self, parts: list[Part]) -> str | None:
        """The member's type; None, with an error, if the files give none or give two."""
        typed = [part.entry for part in parts if part.entry.fields.get("type")]
        if not typed:
            found = [block.type for block in (*self.notes, self.settings) if block]
            found += [_implied_type(part.entry) for part in parts]
            if not any(found) and not any(part.entry.faulty for part in parts):
                message = "is missing, and no other file has this member. Add it, such as 'type: beam'"
                self.reading.errors.append(parts[0].entry.remark(message, "type"))
            return next(filter(None, found), None)
        name: str = typed[0].fields["type"]
        for other in typed[1:]:
            if other.fields["type"] != name:
                message = f"is {other.fields['type']} here, but {name} at {typed[0].source}. Correct one, or its mark"
                self.reading.errors.append(other.remark(message, "type"))
                return None
        return name

    def member(self, storey: str | None, parts: list[Part], member_type: str | None) -> Entry:
        first = next((part for part in parts if part.origin.role != "analysis"), parts[0]).entry
        identity = {"id": first.fields.get("id"), "type": member_type, "storey": storey}
        named = {name: value for name, value in identity.items() if value}
        if member_type not in MEMBER_TYPES:
            return Entry(named, first.source, faulty=True)
        for index, (entry, origin) in enumerate(parts):
            if isinstance(entry, Untyped):
                parts[index] = Part(entry.as_type(named["type"], origin.name, self.reading.errors), origin)
        return self.merger.merge(parts, named)

    def join(self) -> None:
        groups = self.groups()
        types = [self.type_of(parts) for _, parts in groups]
        for block in (*(origin.defaults for origin in self.origins), self.settings):
            if block:
                block.prepare([name for name in dict.fromkeys(types) if name])
        members = [self.member(storey, parts, name) for (storey, parts), name in zip(groups, types, strict=True)]
        self.reading.entries = members
        if not FOOTINGS.isdisjoint(types):
            roles = [{part.origin.role for part in parts} for _, parts in groups]
            link_footings(members, roles, self.reading)
        if len(self.origins) > 1:
            self.report_lone(groups, members)
        for (name, value), marks in self.merger.overridden.items():
            message = f"{name}: was not used for {_some(marks)}: the analysis gives {value}. Check it on the drawings"
            self.reading.warnings.append(Remark("--set", None, message))

    def report_lone(self, groups: list[Group], members: list[Entry]) -> None:
        """A warning for each member that only one file has, or one for all if no other file has their type."""
        if sum(bool(origin.entries) for origin in self.origins) < 2:
            return
        files: dict[str | None, set[str]] = {}
        marks: dict[str, set[str]] = {}
        for (_, parts), member in zip(groups, members, strict=True):
            names = {part.origin.name for part in parts}
            files.setdefault(member.fields.get("type"), set()).update(names)
            marks.setdefault(mark_key(member.fields.get("id", "")), set()).update(names)
        unmatched: dict[tuple[str, str], list[str]] = {}
        for (storey, parts), member in zip(groups, members, strict=True):
            name, member_type, mark = parts[0].origin.name, member.fields.get("type"), member.fields.get("id")
            if not mark or not member_type or any(part.origin.name != name for part in parts):
                continue
            if len(files[member_type]) == 1:
                unmatched.setdefault((name, member_type), []).append(mark)
                continue
            message = f"{f'on storey {storey}, ' if storey else ''}found only in this file"
            if others := sorted(marks[mark_key(mark)] - {name}):
                message += f": {_some(others)} has this mark, but not on this storey. See --labels"
            self.reading.warnings.append(member.remark(message))
        for (name, member_type), lone in unmatched.items():
            message = (
                f"no other file has a {member_type.replace('_', ' ')}, so these are found only here: {_some(lone)}"
            )
            self.reading.warnings.append(Remark(name, lone[0] if len(set(lone)) == 1 else None, message))


def _stands_alone(origin: Origin) -> bool:
    """Whether a submission's entries are already whole members, as most made by a program are."""
    marks = set()
    for entry in origin.entries:
        if entry.faulty or entry.fields.get("type", "footing") == "footing":
            return False
        marks.add(mark_key(entry.fields["id"]))
    return origin.role == "submission" and not origin.defaults and len(marks) == len(origin.entries)


def join(origins: list[Origin], settings: Defaults | None, reading: Reading) -> None:
    """Leaves one entry for each member in `reading.entries`, in the order in which the marks were first met."""
    if len(origins) == 1 and not settings and _stands_alone(origins[0]):
        reading.entries = origins[0].entries
    else:
        _Joiner(origins, settings, reading).join()
