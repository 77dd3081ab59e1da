"""Field types shared by every part of a submission."""

import re
from collections.abc import Callable, Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import core_schema

from rccheck import units
from rccheck.units import Kind, format_quantity, parse_quantity, tidy

T = TypeVar("T")
_GAPS = re.compile(r"[\s_-]+")


@lru_cache(maxsize=4096)
def keyword(text: str) -> str:
    """A field name or choice in any case and spacing, in its one spelling: 'Very Severe' is very_severe."""
    return _GAPS.sub("_", tidy(text).lower())


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence suggesting the known word most like `word`, or nothing."""
    matches = get_close_matches(word[:80], list(known), n=1)
    return f" Did you mean '{matches[0]}'?" if matches else ""


class Parsed:
    """Annotation for a field that a function of ours reads from text."""

    def __init__(self, parse: Callable[[Any], Any], schema: dict[str, Any]) -> None:
        self.parse, self.schema = parse, schema

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.schema)


class Quantity(Parsed):
    """A quantity of one kind. The bounds, in base units, catch slips of sign and unit; they are not design limits."""

    def __init__(self, kind: Kind, *, least: float | None = None, most: float = units.LARGEST_NUMBER) -> None:
        self.kind = kind

        @lru_cache(maxsize=4096)
        def parse(value: object) -> float:
            magnitude = parse_quantity(value, kind)
            if least is not None and magnitude < least:
                fault = "is negative" if magnitude < 0 else "is zero" if magnitude == 0 else "is too small to be meant"
                raise ValueError(f"'{value}' {fault}. Give a value like '{kind.example}'")
            if abs(magnitude) > most:
                raise ValueError(f"'{value}' is over {format_quantity(most, kind.unit)}. Check the number and its unit")
            return magnitude

        def read(value: object) -> float:
            return parse(value) if type(value) is str else parse.__wrapped__(value)

        super().__init__(read, {"type": ["string", "number"], "description": kind.name, "examples": [kind.example]})


class OneOf(Parsed):
    """One of some words, typed in any case, with other spellings as keyword arguments."""

    def __init__(self, *choices: str, **aliases: str) -> None:
        self.choices = choices
        spellings = {keyword(choice): choice for choice in choices} | aliases

        def read(value: object) -> str:
            if value in choices:
                return value
            word = keyword(str(value))
            if word not in spellings:
                raise ValueError(f"'{str(value)[:60]}' is not one of {', '.join(choices)}.{nearest(word, choices)}")
            return spellings[word]

        super().__init__(read, {"type": "string", "enum": list(choices)})


def read_label(value: object) -> str:
    """A mark, storey or case name: one line of text, whatever type the file gave it."""
    if isinstance(value, bool) or not isinstance(value, (str, int, float)):
        raise ValueError("must be text, such as 'B1'")
    label = " ".join(str(value).split())
    if not 0 < len(label) <= units.LONGEST_TEXT:
        raise ValueError(f"must be text of 1 to {units.LONGEST_TEXT} characters")
    return label if label.isascii() else label.encode("utf-8", "replace").decode("utf-8")


def _as_list(value: object) -> object:
    return value if isinstance(value, (list, tuple)) else [value]


def _not_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("must be a whole number")
    return value


class Listed:
    """Annotation for a list that may be written as its single item."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(_as_list, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        many = handler(schema)
        return {"anyOf": [many["items"], many]}


class Record(BaseModel):
    """A mapping in a submission. A field left out is None: the rules that need it are then unchecked."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


Many = Annotated[tuple[T, ...], Listed()]
Label = Annotated[str, Parsed(read_label, {"type": ["string", "number"]})]
Count = Annotated[int, Field(ge=1, le=500), BeforeValidator(_not_boolean)]
Edges = Annotated[int, Field(ge=0, le=2), BeforeValidator(_not_boolean)]
Size = Annotated[float, Quantity(units.LENGTH, least=1, most=20_000)]
Gap = Annotated[float, Quantity(units.LENGTH, least=0, most=20_000)]
Span = Annotated[float, Quantity(units.SPAN, least=50, most=1_000_000)]
Distance = Annotated[float, Quantity(units.SPAN, least=0, most=200_000)]
Area = Annotated[float, Quantity(units.AREA, least=0)]
AreaPerWidth = Annotated[float, Quantity(units.AREA_PER_WIDTH, least=0)]
Force = Annotated[float, Quantity(units.FORCE)]
Moment = Annotated[float, Quantity(units.MOMENT)]
ForcePerWidth = Annotated[float, Quantity(units.FORCE_PER_WIDTH)]
MomentPerWidth = Annotated[float, Quantity(units.MOMENT_PER_WIDTH)]
LineLoad = Annotated[float, Quantity(units.FORCE_PER_WIDTH, least=0)]
AreaLoad = Annotated[float, Quantity(units.PRESSURE, least=0)]
SoilPressure = Annotated[float, Quantity(units.SOIL_PRESSURE, least=1e-6, most=50)]
Stress = Annotated[float, Quantity(units.STRESS, least=0)]
Density = Annotated[float, Quantity(units.DENSITY, least=0, most=3e-6)]
Angle = Annotated[float, Quantity(units.ANGLE, least=1e-6, most=1.5708)]
Bend = Annotated[float, Quantity(units.ANGLE, least=0, most=3.1416)]
Slope = Annotated[float, Quantity(units.ANGLE, most=1.0472)]
Time = Annotated[float, Quantity(units.TIME, least=1e-6)]
Percent = Annotated[float, Quantity(units.PERCENT, least=0, most=1)]
Turns = Annotated[float, Quantity(units.NUMBER, least=0, most=100)]
Number = Annotated[float, Quantity(units.NUMBER, least=1e-6, most=1000)]
