"""Pad footings, plain pedestals and wall footings."""

from collections.abc import Iterator
from typing import Annotated

from pydantic.dataclasses import dataclass

from rccheck.model.common import Action, Fault, Member
from rccheck.model.fields import (
    Area,
    AreaPerWidth,
    Bend,
    Force,
    ForcePerWidth,
    Gap,
    Label,
    Many,
    Moment,
    MomentPerWidth,
    OneOf,
    Percent,
    Record,
    Size,
    SoilPressure,
    Span,
    Stress,
)
from rccheck.model.grades import ConcreteGrade, SteelGrade
from rccheck.model.notation import BarsField, DistributionField, MatField, MeshField


@dataclass(slots=True, frozen=True)
class FootingAction(Action):
    axial: Force | None = None
    moment_long: Moment | None = None
    moment_short: Moment | None = None


@dataclass(slots=True, frozen=True)
class WallAction(Action):
    axial: ForcePerWidth | None = None
    moment: MomentPerWidth | None = None


class SupportedColumn(Record):
    """The column on a footing. With `id`, what is left out here comes from that member."""

    id: Label | None = None
    storey: Label | None = None
    width: Size | None = None
    depth: Size | None = None
    diameter: Size | None = None
    concrete: ConcreteGrade | None = None
    steel: SteelGrade | None = None
    bars: BarsField | None = None


class Step(Record):
    """A block on top of the base. `depth` is its own thickness."""

    length: Span
    width: Span
    depth: Size


class FoundationClaim(Record):
    """The consultant's own figures, to be compared with the recomputed ones."""

    at: Annotated[str, OneOf("long", "short")] | None = None
    tau_c: Stress | None = None
    development_length: Size | None = None


class FootingClaim(FoundationClaim):
    moment: Moment | None = None
    shear: Force | None = None
    required_steel: Area | None = None
    capacity: Moment | None = None


class WallClaim(FoundationClaim):
    moment: MomentPerWidth | None = None
    shear: ForcePerWidth | None = None
    required_steel: AreaPerWidth | None = None
    capacity: MomentPerWidth | None = None


class Foundation(Member):
    width: Span | None = None
    depth: Size | None = None
    effective_depth: Size | None = None
    edge_depth: Size | None = None
    plain: bool = False
    bearing_capacity: SoilPressure | None = None
    self_weight_allowance: Percent | None = None
    end_bend: Bend | None = None
    top: MeshField | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.must_be_less("cover", "depth")
        yield from self.must_be_less("effective_depth", "depth")
        yield from self.must_be_less("edge_depth", "depth", or_equal=True)


class Footing(Foundation):
    length: Span | None = None
    top_length: Span | None = None
    top_width: Span | None = None
    steps: Many[Step] = ()
    column: SupportedColumn | None = None
    service: Many[FootingAction] = ()
    actions: Many[FootingAction] = ()
    bars_long: MatField | None = None
    bars_short: MatField | None = None
    band_bars: MeshField | None = None
    dowels: BarsField | None = None
    dowel_embedment: Gap | None = None
    dowel_projection: Gap | None = None
    claimed: Many[FootingClaim] = ()

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.must_be_less("top_length", "length", or_equal=True)
        yield from self.must_be_less("top_width", "width", or_equal=True)
        column = self.column or SupportedColumn()
        if column.diameter and (column.width or column.depth):
            yield "column.diameter", "is given as well as width or depth. Give the sizes of one shape"
        tiers = [(self.length, self.width), *((step.length, step.width) for step in self.steps)]
        tiers.append((column.depth or column.diameter, column.width or column.diameter))
        for index, (below, above) in enumerate(zip(tiers, tiers[1:], strict=False)):  # noqa: RUF007
            if any(low and high and high > low for low, high in zip(below, above, strict=True)):
                field = f"steps.{index}" if index < len(self.steps) else "column"
                yield field, "is larger in plan than what it stands on. List steps lowest first, and check the units"
        if self.steps and self.depth and sum(step.depth for step in self.steps) >= self.depth:
            yield "steps", "leave no base. Give the overall depth as depth, and each step's own thickness"
        if self.steps and self.edge_depth:
            yield "edge_depth", "is for a sloped footing, and this one has steps. Give one or the other"


class Wall(Record):
    thickness: Size | None = None
    material: Annotated[str, OneOf("concrete", "masonry")] | None = None


class WallFooting(Foundation):
    """A strip under a wall. `bars` run across its width; loads are per metre of wall."""

    wall: Wall | None = None
    service: Many[WallAction] = ()
    actions: Many[WallAction] = ()
    bars: MeshField | None = None
    distribution: DistributionField | None = None
    claimed: Many[WallClaim] = ()

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.wall and self.wall.thickness and self.width and self.wall.thickness > self.width:
            yield "wall.thickness", "is more than the footing's width. Check both values and their units"
