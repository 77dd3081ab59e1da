"""Fields shared by beams, slabs and stairs."""

from collections.abc import Iterator
from typing import Annotated

from rccheck.model.common import Fault, Member, Position, Support
from rccheck.model.fields import Gap, Number, OneOf, Percent, Record, Size, Span, Stress, Time


class Claim(Record):
    """The consultant's own figures, to be compared with the recomputed ones."""

    span: Span | None = None
    tau_c: Stress | None = None
    modification_factor: Number | None = None
    development_length: Size | None = None


class Flexural(Member):
    depth: Size | None = None
    effective_depth: Size | None = None
    support_width: Gap | None = None
    end_anchorage: Gap | None = None
    support_embedment: Gap | None = None
    confined_ends: bool | None = None
    deflection: Annotated[str, OneOf("span_depth", "calculated")] = "span_depth"
    cracking: Annotated[str, OneOf("bar_spacing", "calculated")] = "bar_spacing"
    sustained_live: Percent | None = None
    loading_age: Time | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.must_be_less("cover", "depth")
        yield from self.must_be_less("effective_depth", "depth")


class Spanning(Flexural):
    """A member that spans one way between supports, or from one."""

    support: Support | None = None
    position: Position | None = None
    span: Span | None = None
    clear_span: Span | None = None
    tip_depth: Size | None = None
    redistribution: Percent | None = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.must_be_less("clear_span", "span", or_equal=True)
        yield from self.must_be_less("tip_depth", "depth", or_equal=True)
        if self.tip_depth is not None and self.support in ("simple", "continuous"):
            yield "tip_depth", f"belongs to a cantilever, but support is {self.support}. Remove one of them"
