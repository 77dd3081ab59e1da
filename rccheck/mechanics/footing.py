"""Soil pressure under a footing, and the shape of a sloped or stepped one. x runs along its length."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from rccheck.mechanics.flexure import Concrete
from rccheck.mechanics.plane import Vector, balance, height, rectangle, resultant
from rccheck.mechanics.roots import solve
from rccheck.mechanics.signature import Area, Force, Length, Moment, OutOfRange, Ratio, Stress, Volume, for_rules
from rccheck.model.footing import Step


@dataclass(slots=True)
class Pressure:
    peak: Annotated[float, "kPa"]
    lifts: bool
    L: Length
    B: Length
    plane: Vector


@for_rules
def soil_pressure(P: Force, M_long: Moment, M_short: Moment, L: Length, B: Length) -> Pressure:
    """linear pressure under a rigid base, on soil that takes no tension."""
    if P <= 0:
        raise OutOfRange("a downward load; uplift of a footing is not covered")
    if 2 * abs(M_long) >= P * L or 2 * abs(M_short) >= P * B:
        raise OutOfRange("a load whose resultant lies within the base")
    plane: Vector = (P / (L * B), 12 * abs(M_long) / (B * L**3), 12 * abs(M_short) / (L * B**3))
    if lifts := height(plane, -L / 2, -B / 2) < 0:
        plane = balance(rectangle(-L / 2, L / 2, B / 2), (P, abs(M_long), abs(M_short)))
    return Pressure(height(plane, L / 2, B / 2), lifts, L, B, plane)


@dataclass(slots=True)
class Overhang:
    shear: Force
    moment: Moment


@for_rules
def beyond(pressure: Pressure, long: bool, offset: Length) -> Overhang:
    """force of the pressure beyond a section at this offset from the centre, on the heavier side, and its moment."""
    a, b, c = pressure.plane
    span, breadth, plane = (pressure.L, pressure.B, (a, b, c)) if long else (pressure.B, pressure.L, (a, c, b))
    force, moment, _ = resultant(rectangle(min(offset, span / 2), span / 2, breadth / 2), plane)
    return Overhang(force, moment - force * offset)


@for_rules
def force_within(pressure: Pressure, length: Length, width: Length) -> Force:
    """force of the pressure on a central rectangle."""
    return resultant(rectangle(-length / 2, length / 2, width / 2), pressure.plane)[0]


Tier = tuple[float, tuple[float, float], tuple[float, float]]
"""A thickness, and the length and width at its bottom and at its top."""


@dataclass(slots=True)
class Shape:
    tiers: list[Tier]
    volume: Volume
    edge: Length


@for_rules
def footing_shape(
    L: Length, B: Length, D: Length, edge: Length, top_L: Length, top_B: Length, steps: tuple[Step, ...]
) -> Shape:
    """a base with steps on it, or sloping from its edge up to a flat top."""
    edge -= sum(step.depth for step in steps)
    tiers = [(edge, (L, B), (L, B)), *((s.depth, (s.length, s.width), (s.length, s.width)) for s in steps)]
    if not steps and edge < D:
        tiers.append((D - edge, (L, B), (top_L, top_B)))
    volume = sum(h * (l0 * b0 + (l0 + l1) * (b0 + b1) + l1 * b1) / 6 for h, (l0, b0), (l1, b1) in tiers)
    return Shape(tiers, volume, edge)


_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
"""Points and weights that integrate a polynomial of up to the fifth degree exactly."""


@dataclass(slots=True)
class Cut:
    """A vertical section across the footing. `bands`, from the top, each have a thickness and two widths."""

    height: Length
    bands: list[tuple[float, float, float]]

    def integral(self, f: Callable[[float], float], start: float, end: float) -> float:
        """Of a polynomial in the depth below the top, over the area between two depths."""
        total = top = 0.0
        for thickness, upper, lower in self.bands:
            first, last = max(start, top), min(end, top + thickness)
            for share, weight in _GAUSS if last > first else ():
                y = first + share * (last - first)
                total += weight * (last - first) * (upper + (lower - upper) * (y - top) / thickness) * f(y)
            top += thickness
        return total

    def crushing(self, x: float, concrete: Concrete, arm: Callable[[float], float]) -> float:
        """The concrete's stress at collapse with the neutral axis at x, times `arm`, over the area."""
        knee = x * (1 - concrete.knee / concrete.ultimate)
        curved = self.integral(lambda y: (1 - ((y - knee) / (x - knee)) ** 2) * arm(y), knee, x)
        return concrete.stress * (self.integral(arm, 0, knee) + curved)


def _root(f: Callable[[float], float], high: float) -> float:
    return solve(f, 0, f(0), high, f(high))


@for_rules
def cut_at(shape: Shape, long: bool, offset: Length) -> Cut:
    """the concrete just outside this offset from the centre."""
    along, across, bands = int(not long), int(long), list[tuple[float, float, float]]()
    for thickness, low, high in shape.tiers:
        if bands and low[along] <= 2 * offset:
            break
        taper = low[along] - high[along]
        share = min((low[along] - 2 * offset) / taper, 1) if taper else 1
        bands.insert(0, (thickness * share, low[across] + (high[across] - low[across]) * share, low[across]))
    return Cut(sum(thickness for thickness, _, _ in bands), bands)


@for_rules
def area_above(cut: Cut, depth: Length) -> Area:
    """area of the section above this depth."""
    return cut.integral(lambda _: 1, 0, depth)


@for_rules
def shaped_neutral_axis(cut: Cut, T: Force, concrete: Concrete) -> Length:
    """depth at which the real area in compression balances the tension T."""
    return _root(lambda x: cut.crushing(x, concrete, lambda _: 1) - T, cut.height)


@for_rules
def shaped_ultimate_moment(cut: Cut, x: Length, d: Length, concrete: Concrete) -> Moment:
    """moment about the steel of the real area in compression, with the neutral axis at x."""
    return cut.crushing(x, concrete, lambda y: d - y)


@for_rules
def shaped_compression_for(cut: Cut, M: Moment, d: Length, x_max: Length, concrete: Concrete) -> Force:
    """force in the real area in compression when it resists M; the lever arm is at least that at x_max."""
    x = _root(lambda x: shaped_ultimate_moment(cut, x, d, concrete) - M, x_max)
    return M * cut.crushing(x, concrete, lambda _: 1) / shaped_ultimate_moment(cut, x, d, concrete) if x else 0.0


@for_rules
def shaped_elastic_moment(cut: Cut, Ast: Area, d: Length, m: Ratio, concrete: Stress, steel: Stress) -> Moment:
    """cracked elastic section on the real area in compression, at whichever permissible stress comes first."""
    x = _root(lambda x: cut.integral(lambda y: x - y, 0, x) - m * Ast * (d - x), d)
    inertia = cut.integral(lambda y: (x - y) ** 2, 0, x) + m * Ast * (d - x) ** 2
    return inertia * min(concrete / x, steel / (m * (d - x))) if Ast else 0.0


@for_rules
def shaped_elastic_steel_for(cut: Cut, M: Moment, d: Length, m: Ratio, steel: Stress) -> Area:
    """tension steel that M stresses to the given stress, on the real area in compression."""
    x = _root(lambda x: steel * cut.integral(lambda y: (x - y) * (d - y), 0, x) - M * m * (d - x), d)
    return cut.integral(lambda y: x - y, 0, x) / (m * (d - x))


@for_rules
def frustum_growth(shape: Shape, length: Length, width: Length, slope: Ratio) -> Length:
    """growth of each side of a loaded area that spreads `slope` across to one down, until it leaves the footing."""
    growth = 0.0
    for thickness, low, high in reversed(shape.tiers):
        gain, share = 2 * slope * thickness, 1.0
        for side, bottom, top in zip((length, width), low, high, strict=True):
            above, below = max(top - side - growth, 0), bottom - side - growth - gain
            if below < 0:
                share = min(share, above / (above - below))
        growth += share * gain
        if share < 1:
            break
    return growth


@for_rules
def strip_shape(width: Length, length: Length, D: Length, edge: Length, top: Length) -> Shape:
    """a strip that slopes from its edges up to the wall."""
    return footing_shape(width, length, D, edge, top, length, ())


@for_rules
def least_height(shape: Shape, length: Length, width: Length) -> Length:
    """least overall depth just outside a central rectangle."""
    return min(cut_at(shape, True, length / 2).height, cut_at(shape, False, width / 2).height)
