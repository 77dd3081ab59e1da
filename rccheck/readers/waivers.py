"""A file of waivers."""

from hashlib import sha256
from pathlib import Path
from typing import Annotated, Any

from pydantic import ValidationError

from rccheck import units
from rccheck.model.document import Mapping, decode, line_of, parse_document, read_bytes, repeated_keys
from rccheck.model.fields import Label, OneOf, Parsed, Quantity, Record, keyword
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.problems import InputError, plain_errors
from rccheck.model.report import InputFile, Remark

_SHAPE = "Write `waivers:` and under it a list, each item with member, rule, utilisation, reason and approver"
_RATIO = Quantity(units.NUMBER, least=1, most=1000)


def _ratio(value: object) -> str:
    # The text is kept, as its last digit says how it was rounded.
    _RATIO.parse(value)
    return units.tidy(str(value))


class Waiver(Record):
    """One finding accepted, and how bad it was then."""

    member: Label
    storey: Label | None = None
    type: Annotated[str, OneOf(*MEMBER_TYPES)] | None = None
    rule: Label
    at: Label | None = None
    status: Annotated[str, OneOf("fail", "warn", "unchecked")] = "fail"
    utilisation: Annotated[str, Parsed(_ratio, {"type": "number", "minimum": 1})] | None = None
    actual: Label | None = None
    limit: Label | None = None
    reason: str
    approver: Label
    date: Label | None = None


def _items(data: Any, name: str) -> list[Any]:
    if not isinstance(data, Mapping) or "waivers" not in (fields := {keyword(key): key for key in data}):
        raise InputError.at(f"{name}:1", f"this is not a file of waivers. {_SHAPE}")
    if problems := repeated_keys(data, name):
        raise InputError(*problems)
    for field, key in fields.items():
        place = f"{name}:{data.lines[key]}"
        if field not in ("format", "waivers") or sum(keyword(other) == field for other in data) > 1:
            raise InputError.at(place, f"{key}: does not belong here. A waiver file has format and waivers, once each")
        if field == "format" and data[key] != "1":
            raise InputError.at(place, "format: this release reads format 1. Write `format: 1`")
        if field == "waivers" and not isinstance(data[key], list | None):
            raise InputError.at(place, f"waivers: must be a list. {_SHAPE}")
    return data[fields["waivers"]] or []


def _field(key: str) -> str:
    return keyword(key).replace("utilization", "utilisation")


def _waiver(item: Mapping, name: str) -> Waiver:
    keys = {_field(key): key for key in item}
    fields = {field: item[key] for field, key in keys.items() if item[key] not in (None, "")}
    faults = [(key, "is given twice. Keep one") for key in item if keys[_field(key)] != key]
    try:
        if not faults:
            return Waiver.model_validate(fields)
    except ValidationError as error:
        faults = list(plain_errors(error, Waiver))
    member = fields["member"] if isinstance(fields.get("member"), str) else None
    lines = {path: line_of(item, keys.get(path, path), item.line) for path, _ in faults}
    raise InputError(*(Remark(f"{name}:{lines[path]}", member, f"waiver {path}: {text}") for path, text in faults))


def read_waivers(path: Path, inputs: list[InputFile], errors: list[Remark]) -> list[tuple[str, Waiver]]:
    """The sound waivers, each with its file and line. The file joins `inputs`, and its problems `errors`."""
    name, found = str(path), []
    try:
        content = read_bytes(path)
        inputs.append(InputFile(name, sha256(content).hexdigest()))
        items = _items(parse_document(decode(content), name), name)
    except InputError as error:
        errors += error.problems
        return []
    for number, item in enumerate(items, 1):
        try:
            if not isinstance(item, Mapping):
                raise InputError.at(name, f"waiver {number} is not a mapping of fields. {_SHAPE}")
            found.append((f"{name}:{item.line}", _waiver(item, name)))
        except InputError as error:
            errors += error.problems
    return found
