"""Entries made into members, with every problem listed."""

from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from rccheck.model.common import Fault, Member
from rccheck.model.fields import OneOf
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.problems import plain_errors
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry
from rccheck.readers.fit import misfits

_TYPES = OneOf(*MEMBER_TYPES, lintel="beam", staircase="stair", isolated_footing="footing", pad_footing="footing")
_RECENT = 100


def read_type(value: Any) -> str:
    """A type of member in its one spelling. Raises ValueError."""
    if not isinstance(value, str):
        raise ValueError("must be text, such as 'beam'")
    name: str = value if value in MEMBER_TYPES else _TYPES.parse(value[:80].encode("utf-8", "replace").decode("utf-8"))
    return name


def _faults(member: Member) -> list[Fault]:
    return list(member.faults()) or list(misfits(member))


def build_member(entry: Entry, errors: list[Remark]) -> Member | None:
    """The member, or None with its problems added to `errors`."""
    record = MEMBER_TYPES.get(entry.fields.get("type", ""))
    if record is None:
        return None
    fields = entry.fields if "id" in entry.fields else entry.fields | {"id": "?"}
    try:
        member = record.model_validate(fields)
        if not (faults := _faults(member)):
            return None if entry.faulty else member
    except ValidationError as error:
        faults = list(plain_errors(error, record))
        # The fields that could be read may also contradict each other.
        unread = {path.partition(".")[0] for path, _ in faults}
        with suppress(ValidationError):
            faults += _faults(record.model_validate({name: fields[name] for name in fields.keys() - unread}))
    # One row of a schedule may serve many storeys, whose entries come together.
    recent = errors[-_RECENT:]
    errors += [remark for path, text in faults if (remark := entry.remark(text, path)) not in recent]
    return None
