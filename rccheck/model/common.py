"""Fields that every member has."""

from collections.abc import Iterable, Iterator
from typing import Annotated

from pydantic import ConfigDict
from pydantic.dataclasses import dataclass

from rccheck.model.fields import (
    Bend,
    Count,
    Density,
    Gap,
    Label,
    Many,
    Number,
    OneOf,
    Parsed,
    Percent,
    Record,
    Size,
    Span,
    Stress,
    Time,
    keyword,
)
from rccheck.model.grades import ConcreteGrade, SteelGrade
from rccheck.units import format_quantity

Fault = tuple[str, str]
"""A field, and why it cannot be as written."""

Method = Annotated[str, OneOf("limit_state", "working_stress", lsm="limit_state", wsm="working_stress")]
Exposure = Annotated[str, OneOf("mild", "moderate", "severe", "very_severe", "extreme")]
_ZONES = {"2": "II", "3": "III", "4": "IV", "5": "V"}
Zone = Annotated[str, OneOf(*_ZONES.values(), **_ZONES, **{f"zone_{zone.lower()}": zone for zone in _ZONES.values()})]
Support = Annotated[str, OneOf("simple", "cantilever", "continuous", simply_supported="simple")]
Position = Annotated[str, OneOf("end", "interior", "inner")]
Occupancy = Annotated[str, Parsed(lambda value: keyword(str(value)[:80]), {"type": "string"})]


@dataclass(slots=True, frozen=True, config=ConfigDict(extra="forbid", defer_build=True))
class Action:
    """One load case. A slotted dataclass, since a tower has half a million of them."""

    case: Label | None = None
    seismic: bool | None = None
    source: Label | None = None


class Lap(Record):
    bar: Size | None = None
    length: Size | None = None
    kind: Annotated[str, OneOf("flexural_tension", "direct_tension", "compression")] | None = None
    top: bool | None = None
    corner: bool | None = None
    gap: Gap | None = None
    straight: Size | None = None
    share: Percent | None = None
    link_spacing: Size | None = None
    from_face: Gap | None = None


class Hook(Record):
    """A tension bar anchored by a straight length and a bend."""

    bar: Size | None = None
    straight: Gap | None = None
    angle: Bend | None = None


class LinkHook(Record):
    angle: Bend | None = None
    tail: Gap | None = None


class Couplers(Record):
    """Mechanical splices: the share of the bars coupled at one section, and the distance to the next group."""

    share: Percent | None = None
    stagger: Gap | None = None


class Mix(Record):
    cement: Density | None = None
    water_cement: Number | None = None
    mineral_admixture: Density | None = None


class Certificate(Record):
    """Test results of the main steel."""

    elongation: Percent | None = None
    proof_stress: Stress | None = None
    tensile_strength: Stress | None = None


class Analysed(Record):
    """What the analysis model assumed, to be compared with the drawing."""

    width: Size | None = None
    depth: Size | None = None
    diameter: Size | None = None
    concrete: ConcreteGrade | None = None
    steel: SteelGrade | None = None
    source: Label | None = None


class Member(Record):
    id: Label
    type: str
    storey: Label | None = None
    remarks: str | None = None
    method: Method = "limit_state"
    concrete: ConcreteGrade | None = None
    steel: SteelGrade | None = None
    link_steel: SteelGrade | None = None
    distribution_steel: SteelGrade | None = None
    epoxy_coated: bool = False
    exposure: Exposure | None = None
    cover: Gap | None = None
    aggregate: Size | None = None
    fire_rating: Time | None = None
    mix: Mix | None = None
    modular_ratio: Number | None = None
    anchorage: Gap | None = None
    laps: Many[Lap] = ()
    hooks: Many[Hook] = ()
    link_hook: LinkHook | None = None
    bundle: Count | None = None
    occupancy: Occupancy | None = None
    seismic_zone: Zone | None = None
    lateral_system: bool | None = None
    building_height: Span | None = None
    building_storeys: Count | None = None
    certificate: Certificate | None = None
    analysis: Analysed | None = None

    def faults(self) -> Iterator[Fault]:
        """Fields that contradict each other, so that no real member could be as described."""
        yield from ()

    def must_be_less(self, field: str, other: str, *, share: float = 1, or_equal: bool = False) -> Iterable[Fault]:
        """A fault unless one length is less than a share of another."""
        small, large = self.__dict__[field], self.__dict__[other]
        if small is None or large is None or small < large * share or (or_equal and small <= large * (1 + 1e-9)):
            return ()
        small, large = format_quantity(small, "mm"), format_quantity(large, "mm")
        return [(field, f"{small} does not fit with {other} {large}. Check both values and their units")]


class OtherMember(Member):
    """A kind of member that the rules do not cover. It is reported as unchecked, whatever its fields."""

    model_config = ConfigDict(extra="ignore")
