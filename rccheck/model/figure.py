"""Drawings of a member, as data. Lengths are in mm, with y upwards; forces are in kN and moments in kN*m."""

from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Circle:
    x: float
    y: float
    diameter: float


@dataclass(frozen=True, slots=True)
class Line:
    """The centre line of a link, or of a bar seen from the side."""

    points: tuple[Point, ...]
    diameter: float
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Dimension:
    """A length from `start` to `end`: along x and written below the drawing, or along y and written beside it."""

    start: float
    end: float
    upright: bool = False
    prefix: str = ""


@dataclass(frozen=True, slots=True)
class Drawing:
    """A section. `bars` are cut by it, and `smeared` marks steel that is known only as an area."""

    title: str
    concrete: tuple[Point, ...] | Circle
    dimensions: tuple[Dimension, ...]
    legend: tuple[str, ...] = ()
    bars: tuple[Circle, ...] = ()
    links: tuple[Line, ...] = ()
    smeared: tuple[Line, ...] = ()


@dataclass(frozen=True, slots=True)
class LoadPoint:
    """A load case with its design moment. `met` is None where it is unchecked."""

    case: str
    moment: float
    axial: float
    met: bool | None
    governs: bool = False


@dataclass(frozen=True, slots=True)
class Interaction:
    """A column's capacity about one axis, as (moment, axial load) points, with the load cases."""

    title: str
    curve: tuple[Point, ...]
    cases: tuple[LoadPoint, ...]
    legend: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Figures:
    drawings: tuple[Drawing, ...] = ()
    interactions: tuple[Interaction, ...] = ()
