"""Field values compared by meaning, and ready-made actions written as a submission has them."""

import math
from functools import cache
from typing import Any

from rccheck import units
from rccheck.model.fields import Parsed, Quantity, keyword
from rccheck.model.members import FieldType, fields_of

_TRUTHS = dict.fromkeys(("yes", "y", "on", "1"), "true") | dict.fromkeys(("no", "n", "off", "0"), "false")


def meaning(value: Any, kind: FieldType | None) -> Any:
    """What a value says, however it was written. Raises ValueError if it cannot be read."""
    if kind and kind.many and isinstance(value, list | tuple):
        return [meaning(item, kind._replace(many=False)) for item in value]
    if kind and isinstance(value, dict):
        return {name: meaning(item, fields_of(kind.base).get(name)) for name, item in value.items()}
    if kind and (parsed := kind.mark(Parsed)):
        return parsed.parse(value)
    word = keyword(str(value))
    return _TRUTHS.get(word, word)


def same(first: Any, second: Any, kind: FieldType | None) -> bool:
    if first == second:
        return True
    try:
        first, second = meaning(first, kind), meaning(second, kind)
    except ValueError:
        return False
    return math.isclose(first, second) if isinstance(first, float) and isinstance(second, float) else first == second


def _exact(value: float, kind: units.Kind) -> str:
    """Text that reads back as exactly this value: in the usual unit if possible, or else in N and mm."""
    scale = units.unit_factor(kind.unit, kind)
    for text in (f"{value / scale:.12g}", repr(value / scale)):
        if float(text) * scale == value:
            return f"{text} {kind.unit}"
    return f"{value!r} {kind.unit.replace('kN*m', 'N*mm').replace('kN', 'N').replace('/m', '/mm')}"


@cache
def _quantities(record: type) -> dict[str, Quantity | None]:
    return {name: kind.mark(Quantity) for name, kind in fields_of(record).items()}


def written(action: Any) -> dict[str, Any]:
    """An action as a mapping of text. Tables of forces give theirs ready-made, to save time and memory."""
    if isinstance(action, dict):
        return action
    fields: dict[str, Any] = {}
    for name, quantity in _quantities(action.__class__).items():
        value = getattr(action, name)
        if quantity and isinstance(value, tuple):
            fields[name] = [_exact(item, quantity.kind) for item in value]
        elif value is not None:
            fields[name] = _exact(value, quantity.kind) if quantity else value
    return fields


def listed(value: Any) -> list[Any]:
    """A field that may be written as its single item, as a list."""
    return list(value) if isinstance(value, list | tuple) else [] if value is None else [value]
