"""A beam."""

from collections.abc import Iterator
from typing import Annotated

from pydantic.dataclasses import dataclass

from rccheck.model.common import Action, Couplers, Fault
from rccheck.model.fields import (
    Angle,
    Area,
    AreaPerWidth,
    Distance,
    Force,
    Gap,
    Label,
    LineLoad,
    Many,
    Moment,
    OneOf,
    Record,
    Size,
    Slope,
    Span,
)
from rccheck.model.flexural import Claim, Spanning
from rccheck.model.notation import BarsField, LinksField

BeamPlace = Annotated[str, OneOf("left", "mid", "right")]


@dataclass(slots=True, frozen=True)
class BeamAction(Action):
    at: BeamPlace | None = None
    moment: Moment | None = None
    shear: Force | None = None
    torsion: Moment | None = None
    axial: Force | None = None
    shear_span: Size | None = None
    elastic_moment: Moment | None = None


class BeamService(Record):
    """Unfactored moments, for calculated deflection and crack width."""

    at: BeamPlace | None = None
    moment: Moment | None = None
    permanent_moment: Moment | None = None


class BeamClaim(Claim):
    at: BeamPlace | None = None
    moment: Moment | None = None
    shear: Force | None = None
    required_steel: Area | None = None
    capacity: Moment | None = None


class Required(Record):
    """The steel that a design program asked for at a place."""

    at: BeamPlace | None = None
    top: Area | None = None
    bottom: Area | None = None
    stirrups: AreaPerWidth | None = None
    overstressed: bool = False
    source: Label | None = None


class Flange(Record):
    shape: Annotated[str, OneOf("T", "L")] | None = None
    thickness: Size | None = None
    width: Size | None = None
    isolated: bool = False
    effective_width: Size | None = None


class BeamLoads(Record):
    dead: LineLoad | None = None
    live: LineLoad | None = None
    self_weight: bool = True


class BentUp(Record):
    bars: BarsField | None = None
    angle: Angle | None = None


class Cutoff(Record):
    """Bars that stop within the span, with the forces where they stop."""

    face: Annotated[str, OneOf("top", "bottom")] | None = None
    stopped: BarsField | None = None
    continuing: BarsField | None = None
    extension: Gap | None = None
    tension_zone: bool = True
    moment: Moment | None = None
    shear: Force | None = None
    stirrups: LinksField | None = None
    extra_stirrups: LinksField | None = None
    past_inflection: Gap | None = None
    bundle_stagger: Gap | None = None


class Inflection(Record):
    """The points of inflection: the greater shear at them, and how far the bottom bars run on past them."""

    shear: Force | None = None
    extension: Gap | None = None


class Section(Record):
    """What differs at one place from the beam as a whole."""

    bottom: BarsField | None = None
    top: BarsField | None = None
    stirrups: LinksField | None = None
    side_face: BarsField | None = None
    bent_up: BentUp | None = None
    depth: Size | None = None
    slope: Slope | None = None


class Sections(Record):
    left: Section | None = None
    mid: Section | None = None
    right: Section | None = None


class Beam(Spanning):
    width: Size | None = None
    compression_depth: Size | None = None
    flange: Flange | None = None
    loads: BeamLoads | None = None
    loaded_width: Span | None = None
    actions: Many[BeamAction] = ()
    service: Many[BeamService] = ()
    gravity_shear: Force | None = None
    bottom: BarsField | None = None
    top: BarsField | None = None
    layer_gap: Gap | None = None
    stirrups: LinksField | None = None
    stirrup_angle: Angle | None = None
    stirrup_zone: Distance | None = None
    first_stirrup: Gap | None = None
    bent_up: BentUp | None = None
    side_face: BarsField | None = None
    sections: Sections | None = None
    curtailment: Many[Cutoff] = ()
    inflection: Inflection | None = None
    restraint_spacing: Distance | None = None
    support_breadth: Size | None = None
    joint_anchorage: Gap | None = None
    bottom_anchorage: Gap | None = None
    couplers: Couplers | None = None
    minor: bool = False
    required: Many[Required] = ()
    claimed: Many[BeamClaim] = ()

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.must_be_less("cover", "width", share=0.5)
        yield from self.must_be_less("cover", "depth", share=0.5)
        yield from self.must_be_less("compression_depth", "depth")
        yield from self.must_be_less("compression_depth", "effective_depth")
        if flange := self.flange:
            if flange.thickness and self.depth and flange.thickness >= self.depth:
                yield "flange.thickness", "is not less than the beam's depth. Give the overall depth as depth"
            for name in ("width", "effective_width"):
                if self.width and (getattr(flange, name) or self.width) < self.width:
                    yield f"flange.{name}", "is less than the web's width. Give the whole flange, web included"
