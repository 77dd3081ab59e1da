"""Slabs and stairs. Their actions and steel are per metre of width."""

from collections.abc import Iterator
from typing import Annotated

from pydantic.dataclasses import dataclass

from rccheck.model.common import Action, Fault
from rccheck.model.fields import (
    AreaLoad,
    AreaPerWidth,
    Distance,
    Edges,
    ForcePerWidth,
    Gap,
    Many,
    MomentPerWidth,
    OneOf,
    Record,
    Size,
    Span,
)
from rccheck.model.flexural import Claim, Flexural, Spanning
from rccheck.model.notation import DistributionField, MeshField

ONE_WAY_PLACES = ("mid", "support")
TWO_WAY_PLACES = ("short_mid", "long_mid", "short_support", "long_support")
STAIR_PLACES = ("mid", "landing", "support")
SlabPlace = Annotated[str, OneOf(*dict.fromkeys(ONE_WAY_PLACES + TWO_WAY_PLACES + STAIR_PLACES))]


@dataclass(slots=True, frozen=True)
class SlabAction(Action):
    at: SlabPlace | None = None
    moment: MomentPerWidth | None = None
    shear: ForcePerWidth | None = None


class SlabService(Record):
    """Unfactored moments, for calculated deflection and crack width."""

    at: SlabPlace | None = None
    moment: MomentPerWidth | None = None
    permanent_moment: MomentPerWidth | None = None


class SlabClaim(Claim):
    at: SlabPlace | None = None
    moment: MomentPerWidth | None = None
    shear: ForcePerWidth | None = None
    required_steel: AreaPerWidth | None = None
    capacity: MomentPerWidth | None = None


class SlabLoads(Record):
    finishes: AreaLoad | None = None
    live: AreaLoad | None = None
    self_weight: bool = True


class Slab(Flexural):
    loads: SlabLoads | None = None
    actions: Many[SlabAction] = ()
    service: Many[SlabService] = ()
    claimed: Many[SlabClaim] = ()

    def misplaced(self, places: tuple[str, ...]) -> Iterator[Fault]:
        for field in ("actions", "service", "claimed"):
            for index, item in enumerate(getattr(self, field)):
                if item.at is not None and item.at not in places:
                    yield f"{field}.{index}.at", f"a {self.type} has no place '{item.at}'. Use {', '.join(places)}"


class SlabCutoff(Record):
    """Bars that stop within the span. A `shear` says that they stop in a tension zone."""

    bar: Size | None = None
    extension: Gap | None = None
    continuing: MeshField | None = None
    moment: MomentPerWidth | None = None
    shear: ForcePerWidth | None = None
    past_inflection: Gap | None = None


class OneWaySlab(Slab, Spanning):
    bottom: MeshField | None = None
    bottom_at_support: MeshField | None = None
    top: MeshField | None = None
    distribution: DistributionField | None = None
    curtailment: Many[SlabCutoff] = ()

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.misplaced(ONE_WAY_PLACES)


class CornerMesh(Record):
    bars: MeshField | None = None
    length: Distance | None = None


class PanelCutoff(Record):
    """Where the bars along one span of a panel stop, measured from the edge."""

    span: Annotated[str, OneOf("short", "long")] | None = None
    bottom_from_continuous: Distance | None = None
    bottom_from_discontinuous: Distance | None = None
    top_all: Distance | None = None
    top_half: Distance | None = None
    edge_top: MeshField | None = None
    edge_top_length: Distance | None = None


class TwoWaySlab(Slab):
    short_span: Span | None = None
    long_span: Span | None = None
    clear_short_span: Span | None = None
    clear_long_span: Span | None = None
    corners: Annotated[str, OneOf("held", "free")] | None = None
    continuous_long_edges: Edges | None = None
    continuous_short_edges: Edges | None = None
    bottom_short: MeshField | None = None
    bottom_long: MeshField | None = None
    top_short: MeshField | None = None
    top_long: MeshField | None = None
    edge_strip: MeshField | None = None
    corner_mesh: CornerMesh | None = None
    curtailment: Many[PanelCutoff] = ()

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.misplaced(TWO_WAY_PLACES)
        yield from self.must_be_less("short_span", "long_span", or_equal=True)
        yield from self.must_be_less("clear_short_span", "clear_long_span", or_equal=True)
        yield from self.must_be_less("clear_short_span", "short_span", or_equal=True)
        yield from self.must_be_less("clear_long_span", "long_span", or_equal=True)
        if self.corners == "free" and (self.continuous_long_edges or self.continuous_short_edges):
            yield "corners", "cannot be free in a panel with a continuous edge. Write 'held', or make the edges 0"


class Stair(Slab):
    riser: Size | None = None
    tread: Size | None = None
    going: Span | None = None
    landings: tuple[Distance, Distance] | None = None
    landing_depth: Size | None = None
    landings_span: Annotated[str, OneOf("along", "across")] | None = None
    shared_landings: tuple[bool, bool] = (False, False)
    span: Span | None = None
    bottom: MeshField | None = None
    top: MeshField | None = None
    distribution: DistributionField | None = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.misplaced(STAIR_PLACES)
        yield from self.must_be_less("cover", "landing_depth")
        yield from self.must_be_less("going", "span", or_equal=True)
