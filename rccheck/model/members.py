"""The kinds of member, and a walk through their fields."""

import dataclasses
import types
from functools import cache
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from rccheck.model.beam import Beam
from rccheck.model.column import Column
from rccheck.model.common import Member, OtherMember
from rccheck.model.footing import Footing, WallFooting
from rccheck.model.slab import OneWaySlab, Stair, TwoWaySlab

CHECKED_TYPES: dict[str, type[Member]] = {
    "beam": Beam,
    "one_way_slab": OneWaySlab,
    "two_way_slab": TwoWaySlab,
    "stair": Stair,
    "column": Column,
    "footing": Footing,
    "wall_footing": WallFooting,
}
OTHER_TYPES = ("wall", "shear_wall", "flat_slab", "ribbed_slab", "deep_beam", "corbel", "pile", "pile_cap", "raft")
MEMBER_TYPES = CHECKED_TYPES | dict.fromkeys((*OTHER_TYPES, "combined_footing", "retaining_wall"), OtherMember)


class FieldType(NamedTuple):
    """A field's type with its wrappers taken off. `many` says that the field holds a list of these."""

    base: Any
    marks: tuple[Any, ...]
    many: bool
    optional: bool

    def mark(self, kind: type) -> Any:
        return next((mark for mark in self.marks if isinstance(mark, kind)), None)


def unwrap(hint: Any, marks: tuple[Any, ...] = (), many: bool = False, optional: bool = False) -> FieldType:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return unwrap(arguments[0], marks + arguments[1:], many, optional)
    if origin in (Union, types.UnionType):
        return unwrap(arguments[0], marks, many, True)
    if origin in (tuple, list):
        return unwrap(arguments[0], marks, True, optional)
    return FieldType(hint, marks, many, optional)


@cache
def fields_of(record: Any) -> dict[str, FieldType]:
    """The fields of a pydantic model or a dataclass; nothing for any other type."""
    if isinstance(record, type) and issubclass(record, BaseModel):
        return {name: unwrap(field.annotation, tuple(field.metadata)) for name, field in record.model_fields.items()}
    if dataclasses.is_dataclass(record):
        hints = get_type_hints(record, include_extras=True)
        return {field.name: unwrap(hints[field.name]) for field in dataclasses.fields(record)}
    return {}
