"""A YAML or JSON submission, or the same as a mapping."""

from collections.abc import Mapping
from typing import Any

from rccheck import units
from rccheck.model.document import MOST_KEYS
from rccheck.model.fields import read_label
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.problems import NOT_A_MAPPING, TWICE, InputError, unknown_field
from rccheck.model.report import Remark
from rccheck.readers.defaults import Defaults
from rccheck.readers.entry import MOST_MEMBERS, Entry, Reading
from rccheck.readers.members import read_type
from rccheck.readers.origin import Origin, Untyped
from rccheck.readers.typed import MOST_ERRORS, UNRESOLVED, Typed, Units, is_scalar, name_of, place_of, text_of

FORMAT = 1
_BLOCKS = ("format", "project", "units", "defaults", "members", UNRESOLVED, "$schema")
_SHAPE = "A submission is a mapping with a `members:` list"


class _Reader:
    def __init__(self, name: str, reading: Reading) -> None:
        self.name, self.reading = name, reading
        self.origin = Origin(name, "submission")
        self.units: Units = {}

    def refuse(self, source: str, message: str) -> None:
        self.reading.errors.append(Remark(source, None, message))

    def block(self, raw: Any, prefix: str, source: str, known: tuple[str, ...] = ()) -> dict[str, tuple[Any, str]]:
        """The values of a mapping by their regular names, each with its source."""
        found: dict[str, tuple[Any, str]] = {}
        if not isinstance(raw, Mapping) or len(raw) > MOST_KEYS:
            self.refuse(source, f"{prefix[:-1] or 'the submission'}: {NOT_A_MAPPING}")
            return found
        for key, line in getattr(raw, "repeated", ()):
            self.refuse(f"{self.name}:{line}", f"{prefix}{key}: {TWICE}")
        for key, value in raw.items():
            name, here = key if key in known else name_of(key), place_of(raw, key, self.name)
            if name in found:
                self.refuse(here, f"{prefix}{name}: {TWICE}")
            elif known and name not in known:
                self.refuse(here, f"{prefix}{name}: {unknown_field(name, known)}")
            elif value is not None:
                found[name] = value, here
        return found

    def format(self, value: Any, source: str) -> None:
        text = text_of(value).strip().removesuffix(".0")
        if text != str(FORMAT):
            newer = text.isascii() and text.isdigit() and text != "0"
            message = f"this is format {text[:20]}, and this rccheck reads format {FORMAT}. Upgrade rccheck"
            raise InputError.at(source, f"format: {message if newer else f'must be {FORMAT}'}")

    def project(self, raw: Any, source: str) -> None:
        for name, (value, here) in self.block({"name": raw} if is_scalar(raw) else raw, "project.", source).items():
            if is_scalar(value) or hasattr(value, "isoformat"):
                self.reading.project.setdefault(name, text_of(str(value)))
            else:
                self.refuse(here, f"project.{name}: must be text")

    def read_units(self, raw: Any, source: str) -> None:
        for name, (value, here) in self.block(raw, "units.", source, tuple(units.SETTINGS)).items():
            kind = units.SETTINGS[name]
            unit = units.tidy(text_of(value)[: units.LONGEST_TEXT])
            try:
                units.unit_factor(unit, kind)
                self.units[name] = unit
            except ValueError:
                self.units[name] = None
                self.refuse(here, f"units.{name}: '{unit}' is not a unit of {kind.name}. Write it like '{kind.unit}'")

    def member(self, raw: Any, number: int, source: str) -> None:
        if not isinstance(raw, dict) and not isinstance(raw, Mapping):
            self.refuse(source, f"member {number}: {NOT_A_MAPPING}")
            return
        source = f"{self.name}:{raw.line}" if hasattr(raw, "line") else source
        head = raw if "id" in raw and "type" in raw else {name_of(key): value for key, value in raw.items()}
        entry = Entry({}, source)
        typed = Typed(entry, self.name, self.units, self.reading.errors)
        try:
            entry.fields["id"] = read_label(head.get("id"))
        except ValueError as error:
            fault = "is missing. Add its mark, such as 'B1'" if head.get("id") is None else error
            typed.refuse("id", f"of member {number} {fault}", source)
        member_type = self.origin.defaults.type if self.origin.defaults else None
        if head.get("type") is not None:
            try:
                member_type = read_type(head["type"])
            except ValueError as error:
                typed.refuse("type", str(error), source)
                member_type = None
        if member_type is None:
            entry = Untyped(entry.fields, source, faulty=entry.faulty, raw=raw, units=self.units)
            storey = next((value for key, value in raw.items() if name_of(key) == "storey"), None)
        else:
            fields = typed.mapping(raw, MEMBER_TYPES[member_type], "", source)
            fields.pop("id", None)
            entry.fields = {**entry.fields, **fields, "type": member_type}
            storey = fields.get("storey")
        self.storey(entry, storey)
        self.origin.entries.append(entry)

    def storey(self, entry: Entry, storey: Any) -> None:
        """The storey is settled now, as the join needs it."""
        defaults = self.origin.defaults
        if storey is None and defaults and ("storey",) in defaults.given:
            storey = defaults.given["storey",].value
        entry.fields.pop("storey", None)
        if storey is not None and storey != "":
            try:
                entry.fields["storey"] = read_label(storey)
            except ValueError as error:
                entry.faulty = True
                self.reading.errors.append(entry.remark(str(error), "storey"))

    def members(self, raw: Any, source: str) -> None:
        if not isinstance(raw, list | tuple):
            raise InputError.at(source, "members: must be a list. Start each member with '- '")
        if len(raw) > MOST_MEMBERS:
            raise InputError.at(source, f"members: there are over {MOST_MEMBERS:,}. Split the submission")
        for number, member in enumerate(raw, 1):
            if len(self.reading.errors) > MOST_ERRORS:
                self.refuse(source, f"over {MOST_ERRORS:,} errors: member {number} and those after it were not read")
                return
            self.member(member, number, source)


def read_submission(data: Any, name: str, reading: Reading) -> Origin:
    """The members and defaults of one submission. Raises InputError if it cannot be read at all."""
    if not isinstance(data, dict) and not isinstance(data, Mapping):
        raise InputError.at(name, f"no members were found. {_SHAPE}")
    if "verdict" in data:
        raise InputError.at(name, "this is a report, not a submission. Give the files that it was made from")
    reader = _Reader(name, reading)
    blocks = reader.block(data, "", name, _BLOCKS)
    if "format" in blocks:
        reader.format(*blocks["format"])
    if "project" in blocks:
        reader.project(*blocks["project"])
    if "units" in blocks:
        reader.read_units(*blocks["units"])
    if "defaults" in blocks:
        raw, source = blocks["defaults"]
        reader.origin.defaults = Defaults(raw, name, source, reader.units, reading.errors)
    if UNRESOLVED in blocks:
        notes, source = blocks[UNRESOLVED]
        for note in notes[:MOST_ERRORS] if isinstance(notes, list) else [notes]:
            reader.refuse(source, f"{UNRESOLVED}: {text_of(note)} (Settle this, then remove it)")
    members, source = blocks.get("members", ((), name))
    reader.members(members, source)
    # Without a list of members, the file's project and defaults are for the other files.
    if not members and ("members" in blocks or not blocks.keys() & {"defaults", "project"}):
        raise InputError.at(source, f"no members were found. {_SHAPE}")
    return reader.origin
