"""Entries made into members, with every problem listed."""

from pydantic import ValidationError

from rccheck.model.common import Member
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.problems import plain_errors
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry


def build_member(entry: Entry, errors: list[Remark]) -> Member | None:
    """The member, or None with its problems added to `errors`."""
    record = MEMBER_TYPES[entry.fields["type"]]
    try:
        member = record.model_validate(entry.fields)
        faults = list(member.faults())
    except ValidationError as error:
        faults = list(plain_errors(error, record))
    errors += [Remark(entry.source_of(path), entry.fields.get("id"), f"{path}: {text}") for path, text in faults]
    return None if faults or entry.faulty else member
