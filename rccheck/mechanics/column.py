"""A column's bars, and its strength under axial load and bending by strain compatibility."""

import math
from dataclasses import dataclass

from rccheck.mechanics.flexure import Concrete, net_bar_stress
from rccheck.mechanics.layers import NO_SIZES
from rccheck.mechanics.roots import solve
from rccheck.mechanics.signature import Area, Force, Inertia, Length, Moment, OutOfRange, Ratio, for_rules
from rccheck.mechanics.steel import SteelCurve
from rccheck.model.bars import Bars, bar_area

Rows = tuple[tuple[float, float], ...]
"""Bars as seen by bending about one axis: the depth of each row from the compression face, and its area."""

# Five-point Gauss-Legendre abscissae and weights on 0..1.
_GAUSS = (
    *((0.046910077030668, 0.118463442528095), (0.230765344947158, 0.239314335249683), (0.5, 0.284444444444444)),
    *((0.769234655052842, 0.239314335249683), (0.953089922969332, 0.118463442528095)),
)


@dataclass(slots=True)
class Axis:
    """The section bent about one axis. `d` and `Ast` are those of the tension side, for shear."""

    breadth: Length
    depth: Length
    round: bool
    orientations: tuple[Rows, ...]
    d: Length
    Ast: Area

    @property
    def rows(self) -> Rows:
        return self.orientations[0]


@dataclass(slots=True)
class Cage:
    """Bars placed in a section. `x` is bending across the depth. Spacings are centre to centre."""

    x: Axis
    y: Axis
    along_width: Ratio
    along_depth: Ratio
    spacing_width: Length
    spacing_depth: Length
    corner_area: Area
    other_area: Area

    def points(self) -> list[tuple[float, float, float]]:
        """Each bar from the centre, across the width and along the depth, with its area."""
        across, along = int(self.along_width), int(self.along_depth)
        if self.x.round:
            radius, turn = self.spacing_width * across / math.tau, math.tau / across
            return [(radius * math.sin(turn * n), radius * math.cos(turn * n), self.other_area) for n in range(across)]
        return [
            (
                (i - (across - 1) / 2) * self.spacing_width,
                (j - (along - 1) / 2) * self.spacing_depth,
                self.corner_area if i in (0, across - 1) and j in (0, along - 1) else self.other_area,
            )
            for i in range(across)
            for j in range(along)
            if i in (0, across - 1) or j in (0, along - 1)
        ]


def _per_face(count: int, across: int, along: int, width: float, depth: float) -> tuple[int, int]:
    both = count // 2 + 2
    if across or along:
        return across or both - along, along or both - across
    across = min(range(2, both - 1), key=lambda n: max(width / (n - 1), depth / (both - n - 1)))
    return across, both - across


def _axis(breadth: float, depth: float, centre: float, on_face: int, rows: int, corner: float, other: float) -> Axis:
    face, step = 2 * corner + (on_face - 2) * other, (depth - 2 * centre) / (rows - 1)
    inner = [(centre + step * row, 2 * other) for row in range(1, rows - 1)]
    return Axis(breadth, depth, False, (((centre, face), *inner, (depth - centre, face)),), depth - centre, face)


@for_rules
def rectangular_cage(bars: Bars, b: Length, D: Length, centre: Length, along_width: Ratio, along_depth: Ratio) -> Cage:
    """bars evenly spaced on each face, the largest at the corners; a count of 0 is chosen to even out the spacing."""
    across, along = int(along_width), int(along_depth)
    count = bars.count or (2 * (across + along) - 4 if across and along else None)
    if count is None:
        raise OutOfRange(NO_SIZES)
    if count < 4 or 2 * centre >= min(b, D):
        raise OutOfRange("a bar in each corner, and room for them inside the cover")
    areas = sorted([bar_area(size) for layer in bars.layers for n, size in layer for _ in range(n)], reverse=True)
    corner = sum(areas[:4]) / 4 if areas else bars.area / count
    other = (bars.area - 4 * corner) / (count - 4) if count > 4 else 0.0
    width, depth = b - 2 * centre, D - 2 * centre
    across, along = _per_face(count, across, along, width, depth)
    x, y = _axis(b, D, centre, across, along, corner, other), _axis(D, b, centre, along, across, corner, other)
    return Cage(x, y, across, along, width / (across - 1), depth / (along - 1), corner, other)


@for_rules
def round_cage(bars: Bars, D: Length, centre: Length) -> Cage:
    """bars of mean area evenly spaced on a circle, turned to whichever side is weaker."""
    count, radius = bars.count, D / 2 - centre
    if count is None:
        raise OutOfRange(NO_SIZES)
    if count < 3 or radius <= 0:
        raise OutOfRange("bars all round the section, and room for them inside the cover")
    area, spacing = bars.area / count, math.tau * radius / count

    def rows(start: int) -> Rows:
        turns = range(start, count + 1, 2)
        return tuple((D / 2 - radius * math.cos(math.pi * n / count), area * (2 if n % count else 1)) for n in turns)

    axis = Axis(D, D, True, (rows(0), rows(1)), D / 2 + 2 * radius / math.pi, bars.area / 2)
    return Cage(axis, axis, count, count, spacing, spacing, area, area)


def _round_concrete(D: float, flat: float, end: float, fall: float) -> tuple[float, float]:
    """Force and moment about the compression face, for unit stress. Depth is R (1 - cos), which smooths the edge."""
    R, force, moment, start = D / 2, 0.0, 0.0, 0.0
    for depth in (flat, end):
        stop = math.acos(max(1 - depth / R, -1))
        for share, weight in _GAUSS:
            cosine = math.cos(start + share * (stop - start))
            y = R * (1 - cosine)
            part = 2 * R * R * (1 - cosine * cosine) * weight * (stop - start) * (1 - fall * max(y - flat, 0) ** 2)
            force, moment = force + part, moment + part * y
        start = stop
    return force, moment


def _forces(axis: Axis, rows: Rows, state: float, steel: SteelCurve, concrete: Concrete) -> tuple[float, float]:
    """Axial force, and moment about mid-depth. As `state` goes from 0 to 1 the neutral axis crosses the section;
    from 1 to 2 the strain turns about a fixed point until it is uniform."""
    D, knee = axis.depth, concrete.knee
    end = D * state if state < 1 else D
    flat = end * (1 - knee / concrete.ultimate)
    curvature = knee * (1 if state < 1 else 2 - state) / (end - flat)
    fall, run = (curvature / knee) ** 2, end - flat
    if axis.round:
        force, moment = _round_concrete(D, flat, end, fall)
    else:
        force = axis.breadth * (end - fall * run**3 / 3)
        moment = axis.breadth * (end * end / 2 - fall * run**3 * (run / 4 + flat / 3))
    force, moment = force * concrete.stress, moment * concrete.stress
    for y, area in rows:
        part = area * net_bar_stress(knee + curvature * (flat - y), steel, concrete)
        force, moment = force + part, moment + part * y
    return force, force * D / 2 - moment


@dataclass(slots=True)
class Envelope:
    """The strength of a section about one axis. `squash` and `pull` are its limits under axial load alone."""

    axis: Axis
    steel: SteelCurve
    concrete: Concrete
    squash: Force
    pull: Force
    whole: tuple[float, ...]


@for_rules
def envelope(axis: Axis, steel: SteelCurve, concrete: Concrete) -> Envelope:
    """plane sections on the actual bars, each less the concrete it displaces."""
    pull = steel.stresses[-1] * sum(area for _, area in axis.rows)
    whole = tuple(_forces(axis, rows, 1, steel, concrete)[0] for rows in axis.orientations)
    return Envelope(axis, steel, concrete, _forces(axis, axis.rows, 2, steel, concrete)[0], pull, whole)


def _moment_at(strength: Envelope, rows: Rows, whole: float, P: float) -> float:
    axis, steel, concrete, moment = strength.axis, strength.steel, strength.concrete, 0.0

    def excess(state: float) -> float:
        nonlocal moment
        force, moment = _forces(axis, rows, state, steel, concrete)
        return force - P

    if whole == P:
        excess(1)
    elif whole > P:
        solve(excess, 0, -strength.pull - P, 1, whole - P)
    else:
        solve(excess, 1, whole - P, 2, strength.squash - P)
    return max(moment, 0.0)


@for_rules
def moment_capacity(strength: Envelope, P: Force) -> Moment:
    """moment that the section resists with this axial load, by strain compatibility."""
    pairs = zip(strength.axis.orientations, strength.whole, strict=True)
    return min([_moment_at(strength, rows, whole, P) for rows, whole in pairs])


@for_rules
def balanced_load(strength: Envelope, steel_strain: Ratio) -> Force:
    """axial load when the concrete is at its ultimate strain and the outermost bars are at this tensile strain."""
    axis, ultimate = strength.axis, strength.concrete.ultimate
    # A round cage is turned to put a bar deepest, which reduces the additional moment least.
    rows = max(axis.orientations, key=lambda rows: rows[-1][0])
    state = rows[-1][0] / axis.depth * ultimate / (ultimate + steel_strain)
    return _forces(axis, rows, state, strength.steel, strength.concrete)[0]


@for_rules
def uncracked_inertia(axis: Axis, ratio: Ratio) -> Inertia:
    """second moment of area of the whole concrete, plus the bars times this ratio."""
    concrete = math.pi * axis.depth**4 / 64 if axis.round else axis.breadth * axis.depth**3 / 12
    return concrete + ratio * sum(area * (y - axis.depth / 2) ** 2 for y, area in axis.rows)
