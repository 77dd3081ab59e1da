"""Expressions after checking: every name resolved, every dimension proved."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from rccheck.engine import schema
from rccheck.engine.places.layout import Level
from rccheck.engine.syntax import ExpressionError
from rccheck.model.fields import OneOf, Quantity
from rccheck.model.members import FieldType, fields_of
from rccheck.model.report import Relation
from rccheck.units import resolve

_USUAL_UNITS = ("", "mm", "mm^2", "mm^3", "mm^4", "kN", "kN*m", "MPa", "kN/m", "kN/m^3", "kg/m^3", "h")


class Type(NamedTuple):
    """`kind` is number, boolean, text, list, object, or any for what fits everywhere (0, `missing`)."""

    kind: str
    dimension: Any = None
    unit: str | None = None
    choices: tuple[str, ...] = ()
    record: Any = None

    @property
    def shown_in(self) -> str:
        return _usual_unit(self.dimension) if self.unit is None else self.unit

    def __str__(self) -> str:
        if self.kind == "number":
            return f"a quantity in {self.shown_in}" if self.dimension else "a plain number"
        return {"boolean": "true or false", "object": getattr(self.record, "__name__", "")}.get(self.kind, self.kind)


@cache
def _usual_unit(dimension: Any) -> str:
    if not dimension:
        return ""
    for unit in _USUAL_UNITS:
        if resolve(unit).dimensionality == dimension:
            return unit
    bases = {"[force]": "N", "[length]": "mm", "[time]": "h", "[mass]": "kg"}
    return "*".join(f"{bases[name]}^{power:g}" for name, power in sorted(dimension.items()))


@cache
def quantity_in(unit: str) -> Type:
    try:
        return Type("number", resolve(unit).dimensionality, unit)
    except ValueError as error:
        raise ExpressionError(str(error)) from None


BOOLEAN, TEXT, ANY, NUMBER = Type("boolean"), Type("text"), Type("any"), quantity_in("")


@cache
def _record_type(record: Any) -> Type:
    return Type("object", record=record)


def type_of(declared: FieldType) -> Type:
    """The type that rules see for a field of the model, or for an argument of a function."""
    if declared.many:
        return Type("list", record=type_of(declared._replace(many=False)))
    if fields_of(declared.base):
        return _record_type(declared.base)
    if quantity := declared.mark(Quantity):
        return quantity_in(quantity.kind.unit)
    if declared.base in (float, int):
        return quantity_in(declared.mark(str) or "")
    if declared.base is str:
        words = declared.mark(OneOf)
        return Type("text", choices=words.choices) if words else TEXT
    return BOOLEAN if declared.base is bool else Type("object", record=declared.base)


@dataclass(slots=True, eq=False)
class Term:
    """`op` is an operator of the syntax, a built-in function, or one of:

    constant, unknown, input (`value` is the level's name), field (a Field of args[0]), value (a Definition),
    table (a Table), function (a callable). `notes` has a bit for each note that the term may rest on.
    """

    op: str
    type: Type
    level: Level
    args: tuple["Term", ...] = ()
    value: Any = None
    text: str = ""
    notes: int = 0


class Field(NamedTuple):
    """`access` is the source that reads it: `.width`, or `[0]`."""

    access: str
    missing: str
    optional: bool
    whole: bool = False


@dataclass(slots=True, eq=False)
class Note:
    spec: schema.Note
    level: Level
    bit: int
    when: Term
    parts: tuple["str | Term", ...]


@dataclass(slots=True, eq=False)
class Definition:
    """A named value. It is computed at most once in each scope of its level, and kept in `slot`.

    `height` is the length of the longest chain of values beneath it, and `uses` counts the formulas that name it.
    """

    name: str
    spec: schema.Value
    source: str
    term: Term
    level: Level
    slot: int
    height: int
    uses: int = 0
    notes: list[Note] = field(default_factory=list)


class Comparison(NamedTuple):
    actual: Term
    relation: Relation
    limit: Term
    unit: str


class Alternative(NamedTuple):
    spec: schema.Alternative
    when: Term
    comparison: Comparison


@dataclass(slots=True, eq=False)
class CheckedRule:
    """A rule for one type of member. It is evaluated in each scope of `level`; `when` holds all its conditions."""

    spec: schema.Rule
    code: str
    source: str
    level: Level
    when: list[Term]
    comparison: Comparison
    within: Term
    advisory: Term
    alternatives: list[Alternative]
    notes: list[Note]
