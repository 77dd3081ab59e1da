"""A member as it was typed, made regular: keys in their one spelling, bare numbers with their units."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from rccheck import units
from rccheck.model.beam import BeamLoads
from rccheck.model.common import OtherMember
from rccheck.model.document import MOST_KEYS
from rccheck.model.fields import Parsed, Quantity, keyword
from rccheck.model.footing import SupportedColumn
from rccheck.model.members import FieldType, fields_of
from rccheck.model.problems import NOT_A_MAPPING, TWICE, unknown_field
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry

MOST_ITEMS = 20_000
MOST_ERRORS = 10_000
UNRESOLVED = "unresolved"
"""The key under which a converted file keeps an error, until someone settles it."""

Units = dict[str, str | None]
"""The `units:` block. A unit that could not be read is None."""

# The forces in a slab's or a wall's actions are per metre, whatever unit they are in.
_PER_METRE = {units.MOMENT_PER_WIDTH: "moment", units.FORCE_PER_WIDTH: "force"}


def is_scalar(value: object) -> bool:
    return isinstance(value, str | float) or (isinstance(value, int) and abs(value) < 1e30)


def text_of(value: object) -> str:
    """A scalar as text that any report can hold; nothing for other values."""
    return str(value).encode("utf-8", "replace").decode("utf-8") if is_scalar(value) else ""


def name_of(key: object) -> str:
    """A key of any type as a field name."""
    return keyword(text_of(key)[: units.LONGEST_TEXT]) if is_scalar(key) else f"<{type(key).__name__}>"


def place_of(raw: Any, key: Any, name: str) -> str:
    """Where a key was read: the file, and the line if the mapping knows it."""
    return f"{name}:{raw.lines[key]}" if hasattr(raw, "lines") else name


def inner_record(kind: FieldType) -> Any:
    """The record that a field holds, or None for one that is written as a single value, like bars."""
    return kind.base if fields_of(kind.base) and not kind.mark(Parsed) else None


@cache
def _plain_fields(record: type) -> frozenset[str]:
    return frozenset(name for name, kind in fields_of(record).items() if not inner_record(kind))


@lru_cache(maxsize=512)
def _unit_keys(record: type, name: str) -> tuple[tuple[str, str], ...]:
    """The keys of `units:` that may serve a field, each with what to add to its unit."""
    quantity = fields_of(record)[name].mark(Quantity)
    keys = [(key, "") for key in quantity.kind.settings] if quantity else []
    if quantity and quantity.kind in _PER_METRE and record is not BeamLoads:
        keys.append((_PER_METRE[quantity.kind], "/m"))
    return tuple(keys)


class Typed:
    """Fills an entry from what file `name` holds. It copies as it goes, so the caller's data is never changed."""

    __slots__ = ("entry", "errors", "name", "units")

    def __init__(self, entry: Entry, name: str, given_units: Units, errors: list[Remark]) -> None:
        self.entry, self.name, self.units, self.errors = entry, name, given_units, errors

    def refuse(self, path: str, message: str, source: str) -> None:
        self.entry.faulty = True
        if len(self.errors) <= MOST_ERRORS:
            self.errors.append(Remark(source, self.entry.fields.get("id"), f"{path}: {message}"))

    def mapping(self, raw: Mapping[Any, Any], record: type, prefix: str, source: str) -> dict[str, Any]:
        if len(raw) > MOST_KEYS:
            self.refuse(prefix[:-1] or "member", f"has over {MOST_KEYS:,} keys. Check the brackets", source)
            return {}
        plain, lines = _plain_fields(record), getattr(raw, "lines", None)
        fields: dict[str, Any] = {}
        for key, line in getattr(raw, "repeated", ()):
            self.refuse(prefix + name_of(key), TWICE, f"{self.name}:{line}")
        for key, value in raw.items():
            here = f"{self.name}:{lines[key]}" if lines else source
            if key not in plain or type(value) is not str or self.units or not value.isascii():
                key = self._known(key, value, record, prefix, here)
                if key is None or value is None or (value := self.field(value, record, key, prefix, here)) is None:
                    continue
            if key in fields:
                self.refuse(prefix + key, TWICE, here)
            fields[key] = value
            if here != source:
                self.entry.sources[prefix + key] = here
        return fields

    def _known(self, key: Any, value: Any, record: type, prefix: str, source: str) -> str | None:
        known = fields_of(record)
        if (name := key if key in known else name_of(key)) in known:
            return name
        if name == UNRESOLVED:
            notes = value if isinstance(value, list) else [value]
            said = "; ".join(map(text_of, notes))
            self.refuse(name, f"{said} (Settle this, then remove `{UNRESOLVED}`)", source)
        elif name[:1].isdigit() and value is None:
            remedy = "Use a decimal point, or put the value in quotes"
            self.refuse(prefix + text_of(key)[:60], f"a comma has cut this from the value before it. {remedy}", source)
        elif record is not OtherMember:
            self.refuse(prefix + name, unknown_field(name, tuple(known)), source)
        return None

    def field(self, value: Any, record: type, name: str, prefix: str, source: str) -> Any:
        """A field's value made regular; None if it was refused."""
        kind, path = fields_of(record)[name], prefix + name
        listed = isinstance(value, list | tuple)
        if listed and len(value) > MOST_ITEMS:
            self.refuse(path, f"has over {MOST_ITEMS:,} items. Give envelopes, or fewer cases", source)
            return None
        if name not in _plain_fields(record):
            if not kind.many:
                return self._record(value, kind, path, source)
            items = [
                self._record(item, kind, f"{path}.{n}", source) for n, item in enumerate(value if listed else [value])
            ]
            return [item or {} for item in items]
        if not listed:
            return self._scalar(value, record, name, path, source)
        values = [self._scalar(item, record, name, path, source) for item in value]
        return None if None in values else values

    def _record(self, value: Any, kind: FieldType, path: str, source: str) -> dict[str, Any] | None:
        if kind.base is SupportedColumn and is_scalar(value):
            return {"id": value}
        if not isinstance(value, dict) and not isinstance(value, Mapping):
            self.refuse(path, NOT_A_MAPPING, source)
            return None
        if kind.many and hasattr(value, "line") and (here := f"{self.name}:{value.line}") != source:
            source = self.entry.sources[path] = here
        return self.mapping(value, kind.base, path + ".", source)

    def _scalar(self, value: Any, record: type, name: str, path: str, source: str) -> Any:
        if not is_scalar(value):
            found = {type(None): "an empty item", int: "a huge number"}.get(type(value))
            found = found or ("a mapping" if isinstance(value, Mapping) else f"a {type(value).__name__}")
            self.refuse(path, f"must be text or a number, not {found}. Check the brackets and colons", source)
            return None
        if self.units and (keys := _unit_keys(record, name)) and units.is_bare_number(value):
            for key, per in keys:
                if key in self.units:
                    unit = self.units[key]
                    self.entry.faulty |= unit is None
                    return unit and f"{value} {unit}{per}"
        return text_of(value) if isinstance(value, str) or name == "remarks" else value
