"""Defaults from a file or from `--set`. They fill what a member leaves out, if its type has the field."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import ValidationError

from rccheck.model.document import MOST_KEYS, parse_document
from rccheck.model.fields import keyword
from rccheck.model.members import CHECKED_TYPES, MEMBER_TYPES, fields_of
from rccheck.model.problems import NOT_A_MAPPING, TWICE, InputError, plain_errors, unknown_field
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry
from rccheck.readers.members import read_type
from rccheck.readers.typed import Typed, Units, inner_record, name_of, place_of

Path = tuple[str, ...]
_DEEPEST_FIELD = 4

# A member that gives one of these has said the same thing another way, or has ruled the default out.
_RIVALS = {
    "width": ("diameter", "helix"),
    "depth": ("diameter", "helix"),
    "diameter": ("width", "depth"),
    "ties": ("helix",),
    "helix": ("ties", "width", "depth"),
    "bars_along_width": ("diameter",),
    "bars_along_depth": ("diameter",),
    "cover": ("bar_centre",),
    "bar_centre": ("cover",),
    "span": ("clear_span", "going"),
    "clear_span": ("span",),
    "short_span": ("clear_short_span",),
    "long_span": ("clear_long_span",),
    "clear_short_span": ("short_span",),
    "clear_long_span": ("long_span",),
    "effective_length_x": ("end_condition",),
    "effective_length_y": ("end_condition",),
    "edge_depth": ("steps",),
    "steps": ("edge_depth",),
}
_EDGES = ("continuous_long_edges", "continuous_short_edges")


def _word(value: object) -> str:
    return keyword(str(value))


def ruled_out(member: Entry, path: Path, value: Any) -> bool:
    """Whether adding this field would contradict what the member already says."""
    name, fields = path[-1], member.get(path[:-1])
    if not isinstance(fields, dict):
        return False
    if name in _RIVALS:
        return any(rival in fields for rival in _RIVALS[name])
    if name == "tip_depth":
        return _word(fields.get("support", "cantilever")) != "cantilever"
    if name == "support":
        return "tip_depth" in fields and _word(value) != "cantilever"
    if name == "corners":
        return _word(value) == "free" and any(_word(fields.get(edges, 0)) != "0" for edges in _EDGES)
    return name in _EDGES and _word(fields.get("corners")) == "free" and _word(value) != "0"


@lru_cache(maxsize=1024)
def _owner(record: Any, path: Path) -> Any:
    """The record that holds the last name of a path, or None if the type has no such field."""
    for name in path[:-1]:
        record = inner_record(fields_of(record)[name]) if name in fields_of(record) else None
    return record if path[-1] in fields_of(record) else None


class Default(NamedTuple):
    path: Path
    value: Any
    source: str


class Defaults:
    """One block of defaults. Each is read once for each type of member, and its fault is reported once."""

    def __init__(self, raw: Any, name: str, source: str, units: Units, errors: list[Remark]) -> None:
        self.name, self.units, self.errors = name, units, errors
        self.given: dict[Path, Default] = {}
        self._readable: dict[str, dict[Path, Any]] = {}
        self._faults: dict[Path, list[Remark]] = {}
        self.type: str | None = None
        if not isinstance(raw, Mapping) or len(raw) > MOST_KEYS:
            errors.append(Remark(source, None, f"defaults: {NOT_A_MAPPING}"))
            return
        for default in self._flatten(raw, ()):
            self._admit(default)

    def _flatten(self, raw: Mapping[Any, Any], parent: Path) -> Iterator[Default]:
        for key, line in getattr(raw, "repeated", ()):
            self._refuse((*parent, name_of(key)), TWICE, f"{self.name}:{line}")
        for key, value in raw.items():
            path = (*parent, *(part.strip("_") for part in name_of(key).split(".")))
            source = place_of(raw, key, self.name)
            if isinstance(value, str) and value.lstrip().startswith(("[", "{")):
                try:
                    value = parse_document(value, source)
                except InputError:
                    self._refuse(path, f"cannot read '{value[:60]}'. Check the brackets", source)
                    continue
            if isinstance(value, Mapping) and len(path) < _DEEPEST_FIELD and self._has_fields(path):
                yield from self._flatten(value, path)
            else:
                yield Default(path, value, source)

    @staticmethod
    def _has_fields(path: Path) -> bool:
        owners = (_owner(record, path) for record in CHECKED_TYPES.values())
        return any(owner and inner_record(fields_of(owner)[path[-1]]) for owner in owners)

    def _refuse(self, path: Path, message: str, source: str) -> None:
        self.errors.append(Remark(source, None, f"{'.'.join(path)}: {message}"))

    def _admit(self, default: Default) -> None:
        path, value, source = default
        if path in self.given:
            self._refuse(path, TWICE, source)
        elif path == ("id",):
            self._refuse(path, "cannot have a default. Give each member its own", source)
        elif not any(_owner(record, path) for record in CHECKED_TYPES.values()):
            self._refuse(path, unknown_field(".".join(path), _names(len(path))), source)
        elif path == ("type",):
            try:
                self.type = read_type(value)
            except ValueError as error:
                self._refuse(path, str(error), source)
        elif value is not None:
            self.given[path] = default

    def _read(self, default: Default, member_type: str) -> Any:
        """The default's value for a type that has the field, or None if it does not suit that type."""
        path, value, source = default
        record, faults = MEMBER_TYPES[member_type], list[Remark]()
        trial = Entry({"type": member_type}, source)
        prefix = "".join(f"{name}." for name in path[:-1])
        value = Typed(trial, self.name, self.units, faults).field(value, _owner(record, path), path[-1], prefix, source)
        if not trial.faulty:
            trial.put(path, value, source)
            try:
                record.model_validate(trial.fields | {"id": "-"})
                return value
            except ValidationError as error:
                faults += [trial.remark(message, where) for where, message in plain_errors(error, record)]
        self._faults.setdefault(path, faults)
        return None

    def _for(self, member_type: str) -> dict[Path, Any]:
        if member_type not in self._readable:
            record = MEMBER_TYPES[member_type]
            self._readable[member_type] = {
                path: self._read(default, member_type) for path, default in self.given.items() if _owner(record, path)
            }
        return self._readable[member_type]

    def prepare(self, member_types: list[str]) -> None:
        """Reports each default that suits none of the types met. One that suits some, such as a load, is for those."""
        for member_type in member_types:
            self._for(member_type)
        for path, default in self.given.items():
            values = [readable[path] for readable in self._readable.values() if path in readable]
            others = (name for name, record in CHECKED_TYPES.items() if not values and _owner(record, path))
            if any(value is not None for value in values) or any(self._read(default, t) is not None for t in others):
                self._faults.pop(path, None)
        for faults in self._faults.values():
            self.errors += faults

    def offer(self, member: Entry) -> list[Default]:
        """The defaults that the member takes. It is made faulty if it needs one that could not be read."""
        offered = []
        for path, value in self._for(member.fields["type"]).items():
            if member.get(path) is None and not ruled_out(member, path, value):
                if value is not None:
                    offered.append(Default(path, value, self.given[path].source))
                elif path in self._faults:
                    member.faulty = True
        return offered

    def fill(self, member: Entry) -> None:
        for path, value, source in self.offer(member):
            member.put(path, value, source)


def _names(depth: int) -> tuple[str, ...]:
    """The dotted names of all fields, down to one level below `depth`."""
    names: dict[str, None] = {}
    level: list[tuple[str, Any]] = [("", record) for record in CHECKED_TYPES.values()]
    for _ in range(min(depth + 1, _DEEPEST_FIELD)):
        level = [
            (f"{prefix}{name}.", inner_record(kind))
            for prefix, record in level
            for name, kind in fields_of(record).items()
        ]
        names |= {prefix[:-1]: None for prefix, _ in level}
    return tuple(names)
