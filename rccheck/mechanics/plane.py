"""A plane of stress on an area that takes no tension: soil under a footing, or a cracked column."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rccheck.mechanics.column import Cage
from rccheck.mechanics.signature import Force, Moment, OutOfRange, Ratio, Stress, for_rules

Polygon = list[tuple[float, float]]
Vector = Sequence[float]
"""A plane a + b x + c y as (a, b, c), or a force with its moments as the integrals of (1, x, y)."""


def rectangle(left: float, right: float, half_width: float) -> Polygon:
    return [(left, -half_width), (right, -half_width), (right, half_width), (left, half_width)]


def height(plane: Vector, x: float, y: float) -> float:
    return plane[0] + plane[1] * x + plane[2] * y


def _pressed(polygon: Polygon, plane: Vector) -> Polygon:
    kept = []
    for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        h0, h1 = height(plane, x0, y0), height(plane, x1, y1)
        if h0 >= 0:
            kept.append((x0, y0))
        if h0 * h1 < 0:
            kept.append((x0 + (x1 - x0) * h0 / (h0 - h1), y0 + (y1 - y0) * h0 / (h0 - h1)))
    return kept


def _stiffness(polygon: Polygon) -> list[list[float]]:
    A = Sx = Sy = Ixx = Ixy = Iyy = 0.0
    for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        cross = x0 * y1 - x1 * y0
        A, Sx, Sy = A + cross / 2, Sx + cross * (x0 + x1) / 6, Sy + cross * (y0 + y1) / 6
        Ixx, Iyy = Ixx + cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12, Iyy + cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
        Ixy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 24
    return [[A, Sx, Sy], [Sx, Ixx, Ixy], [Sy, Ixy, Iyy]]


def resultant(polygon: Polygon, plane: Vector) -> Vector:
    """The force and its moments from the part of the plane that presses on the polygon."""
    return [a * plane[0] + b * plane[1] + c * plane[2] for a, b, c in _stiffness(_pressed(polygon, plane))]


def _solve(matrix: list[list[float]], loads: Vector) -> Vector:
    (a, b, c), (_, d, e), (_, _, f) = matrix
    p, q, r, s, t, u = d * f - e * e, c * e - b * f, b * e - c * d, a * f - c * c, b * c - a * e, a * d - b * b
    determinant = a * p + b * q + c * r
    return [(i * loads[0] + j * loads[1] + k * loads[2]) / determinant for i, j, k in ((p, q, r), (q, s, t), (r, t, u))]


def balance(polygon: Polygon, loads: Vector, bars: Sequence[Vector] = (), ratios: Vector = (0, 0)) -> Vector:
    """The plane that carries the loads. Bars are (x, y, area), and count by `ratios` in tension and compression."""
    plane: Vector = (1, 0, 0)
    for _ in range(200):
        matrix = _stiffness(_pressed(polygon, plane))
        for x, y, area in bars:
            weight = area * ratios[height(plane, x, y) > 0]
            for i, arm in enumerate((1, x, y)):
                matrix[i] = [old + weight * arm * other for old, other in zip(matrix[i], (1, x, y), strict=True)]
        last, plane = plane, _solve(matrix, loads)
        heights = [(height(plane, *corner), height(last, *corner)) for corner in polygon]
        if max(abs(new - old) for new, old in heights) <= 1e-10 * max(abs(new) for new, _ in heights):
            return plane
    raise OutOfRange("loads that the section can balance")


@dataclass(slots=True)
class CrackedStresses:
    concrete: Stress
    tension: Stress
    compression: Stress


@for_rules
def cracked_column(cage: Cage, P: Force, Mx: Moment, My: Moment, m: Ratio, mc: Ratio) -> CrackedStresses:
    """elastic section with no concrete in tension; tension bars count m times, compression bars mc times."""
    b, D, bars = cage.x.breadth, cage.x.depth, cage.points()
    turns = [math.tau * n / 96 for n in range(96)]
    outline = (
        [(D / 2 * math.cos(t), D / 2 * math.sin(t)) for t in turns] if cage.x.round else rectangle(-b / 2, b / 2, D / 2)
    )
    plane = balance(outline, (P, My, Mx), bars, (m, mc))
    peak = max(height(plane, *corner) for corner in outline)
    at_bars = [0.0, *(height(plane, x, y) for x, y, _ in bars)]
    # mc is net of the concrete that a bar displaces; the bar itself carries that share too.
    return CrackedStresses(max(peak, 0.0), m * abs(min(at_bars)), (mc + 1) * max(at_bars))
