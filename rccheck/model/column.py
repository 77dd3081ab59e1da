"""A column or pedestal."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field
from pydantic.dataclasses import dataclass

from rccheck.model.common import Action, Couplers, Fault, Member
from rccheck.model.fields import Area, Count, Distance, Force, Gap, Many, Moment, OneOf, Record, Size, Span, Turns
from rccheck.model.notation import BarsField, HelixField, LinksField

EndCondition = Annotated[
    str,
    OneOf(
        *("fixed_fixed", "fixed_pinned", "pinned_pinned"),
        *("fixed_guided", "fixed_partial", "pinned_guided", "fixed_free"),
    ),
]
EndMoments = Annotated[Many[Moment], Field(min_length=1, max_length=2)]


@dataclass(slots=True, frozen=True)
class ColumnAction(Action):
    """Compression is positive. A moment is one value or [top, bottom]; shear_x goes with moment_x."""

    axial: Force | None = None
    moment_x: EndMoments | None = None
    moment_y: EndMoments | None = None
    shear_x: Force | None = None
    shear_y: Force | None = None


class ColumnClaim(Record):
    """The consultant's own figures, to be compared with the recomputed ones."""

    capacity: Force | None = None
    effective_length_x: Span | None = None
    effective_length_y: Span | None = None
    development_length: Size | None = None


class Crank(Record):
    """Bars bent to meet the column above. `bars` are those that lean one way, and `ties` the legs that hold them."""

    offset: Gap | None = None
    length: Size | None = None
    bars: BarsField | None = None
    ties: BarsField | None = None
    tie_distance: Gap | None = None


class Column(Member):
    width: Size | None = None
    depth: Size | None = None
    diameter: Size | None = None
    unsupported_length: Span | None = None
    effective_length_x: Span | None = None
    effective_length_y: Span | None = None
    end_condition: EndCondition | None = None
    braced: bool | None = None
    bars: BarsField | None = None
    bars_along_width: Count | None = None
    bars_along_depth: Count | None = None
    bar_centre: Size | None = None
    ties: LinksField | None = None
    helix: HelixField | None = None
    helix_end_turns: Turns | None = None
    legs_along_width: Count | None = None
    legs_along_depth: Count | None = None
    end_ties: LinksField | None = None
    end_zone: Distance | None = None
    confine_full_height: bool = False
    footing_confinement: Gap | None = None
    couplers: Couplers | None = None
    largest_beam_bar: Size | None = None
    crank: Crank | None = None
    fire_exposure: Annotated[str, OneOf("full", "half", "one_face")] | None = None
    actions: Many[ColumnAction] = ()
    service: Many[ColumnAction] = ()
    required_steel: Area | None = None
    overstressed: bool = False
    claimed: ColumnClaim | None = None

    def faults(self) -> Iterator[Fault]:
        if self.diameter and (self.width or self.depth):
            yield "diameter", "is given as well as width or depth. Give the sizes of one shape"
        if self.ties and self.helix:
            yield "helix", "is given as well as ties. Give one of them"
        if self.helix and (self.width or self.depth):
            yield "helix", "needs a round column. Give diameter, or give ties"
        for side in ("width", "depth", "diameter"):
            yield from self.must_be_less("cover", side, share=0.5)
            yield from self.must_be_less("bar_centre", side, share=0.5)
        across, along = self.bars_along_width, self.bars_along_depth
        count = self.bars.count if self.bars else None
        for field, per_face in (("bars_along_width", across), ("bars_along_depth", along)):
            if per_face is not None and (per_face < 2 or (count and count < 2 * per_face)):
                yield field, f"{per_face} bars on each of two faces, corners included, cannot be placed. Check bars"
        if across and along and count and (placed := 2 * (across + along) - 4) != count:
            yield "bars", f"has {count} bars, but {across} and {along} a face, corners included, make {placed}"
