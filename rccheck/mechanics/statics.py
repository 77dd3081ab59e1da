"""A flight between two landings under uniform loads, and a cantilever that tapers."""

from dataclasses import dataclass
from typing import Annotated

from rccheck.mechanics.signature import Force, Length, Moment, OutOfRange, Ratio, for_rules

Load = Annotated[float, "kN/m"]


@dataclass(slots=True)
class SteppedSpan:
    """`first` and `second` are the greatest moments within the two outer lengths."""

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
    return SteppedSpan(peak, _greatest_near(left, a, wa), _greatest_near(right, c, wc), loads, (left, right))


def _greatest_near(reaction: float, length: float, w: float) -> float:
    run = min(length, reaction / w) if w else length
    return reaction * run - w * run * run / 2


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


@for_rules
def taper_factor(tip: Ratio, power: Ratio) -> Ratio:
    """a tapered cantilever's deflection over a uniform one's, with stiffness as the cube of the depth.

    `tip` is the depth there over that at the root. The moment grows as this power of the distance from the tip.
    """
    if tip <= 0:
        raise OutOfRange("a tip that has room for the cover and the bars")
    points = [(step + 0.5) / 1000 for step in range(1000)]
    weights = [x ** (power + 1) for x in points]
    return float(sum(w / (tip + (1 - tip) * x) ** 3 for w, x in zip(weights, points, strict=True)) / sum(weights))
