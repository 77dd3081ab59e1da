"""A simple span under three lengths of uniform load, as in a flight between two landings."""

from dataclasses import dataclass
from typing import Annotated

from rccheck.mechanics.signature import Force, Length, Moment, for_rules

Load = Annotated[float, "kN/m"]


@dataclass(slots=True)
class SteppedSpan:
    """`first` and `second` are the moments where the middle length meets the others."""

    peak: Moment
    first: Moment
    second: Moment
    loads: tuple[tuple[float, float], ...]
    reactions: tuple[float, float]


@for_rules
def stepped_span(a: Length, wa: Load, g: Length, wg: Load, c: Length, wc: Load) -> SteppedSpan:
    """statics of a simple span whose three lengths carry different uniform loads."""
    loads = ((a, wa), (g, wg), (c, wc))
    right = (wa * a * a / 2 + wg * g * (a + g / 2) + wc * c * (a + g + c / 2)) / (a + g + c)
    left = shear = wa * a + wg * g + wc * c - right
    peak = 0.0
    for length, w in loads:
        run = min(length, shear / w) if w else length
        peak += shear * run - w * run * run / 2
        shear -= w * run
    return SteppedSpan(peak, left * a - wa * a * a / 2, right * c - wc * c * c / 2, loads, (left, right))


@for_rules
def end_shear(span: SteppedSpan, distance: Length) -> Force:
    """the greater shear at this distance from either support."""
    shears = []
    for shear, loads in zip(span.reactions, (span.loads, span.loads[::-1]), strict=True):
        left = distance
        for length, w in loads:
            shear, left = shear - w * min(length, left), max(left - length, 0)
        shears.append(shear)
    return max(*shears, 0.0)
