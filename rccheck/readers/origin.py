"""Entries kept with the file they came from, until they are joined."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from rccheck.model.members import MEMBER_TYPES
from rccheck.model.report import Remark
from rccheck.readers.defaults import Defaults
from rccheck.readers.entry import Entry
from rccheck.readers.typed import Typed, Units

Role = Literal["submission", "schedule", "analysis"]


@dataclass(slots=True, eq=False)
class Origin:
    """One file. A submission or a schedule says what is to be built; an analysis, what was assumed and found."""

    name: str
    role: Role
    entries: list[Entry] = field(default_factory=list)
    defaults: Defaults | None = None


class Part(NamedTuple):
    """What one file says of a member."""

    entry: Entry
    origin: Origin


@dataclass(slots=True)
class Untyped(Entry):
    """A submission's member with no type. Its fields cannot be read until another file gives one."""

    raw: Any = None
    units: Units = field(default_factory=dict)

    def as_type(self, member_type: str, name: str, errors: list[Remark]) -> Entry:
        entry = self.copy()
        fields = Typed(entry, name, self.units, errors).mapping(self.raw, MEMBER_TYPES[member_type], "", self.source)
        entry.fields = {key: value for key, value in fields.items() if key not in ("id", "storey")} | self.fields
        entry.fields["type"] = member_type
        return entry
