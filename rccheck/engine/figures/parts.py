"""What the drawings of every kind of member share."""

import math
from dataclasses import dataclass, field
from typing import Any

from rccheck.engine.places.layout import Level
from rccheck.engine.program import Program
from rccheck.engine.runtime import DATA, Scope
from rccheck.engine.terms import Term
from rccheck.engine.unknown import Unknown
from rccheck.model.bars import Mesh
from rccheck.model.figure import Circle, Dimension, Drawing, Line, Point
from rccheck.units import format_number

MOST_BARS = 150
"""More bars than this in a row could not be told apart, so they are drawn as a band."""
BAND = 8.0
"""The thickness, in mm, at which steel without a diameter is drawn."""
_SKETCHED_COVER = 0.1


def known(value: Any) -> Any:
    return None if type(value) is Unknown else value


@dataclass(slots=True)
class Values:
    """Reads the rules' values in one scope. What is unknown is None."""

    program: Program
    scope: Scope
    level: Level

    def __getitem__(self, expression: Term | str) -> Any:
        return known(self.program.value(expression, self.scope, self.level))

    @property
    def record(self) -> Any:
        return self.scope[DATA]

    def each(self, level_name: str) -> list["Values"]:
        """The member's sections, places or load cases."""
        level = self.program.layout[level_name]
        return [Values(self.program, scope, level) for scope in self.program.scopes(self.scope, level)]


def rectangle(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def spread(start: float, end: float, count: int) -> list[float]:
    """Evenly spaced positions, both ends included; a single one is in the middle."""
    return [start + (end - start) * index / (count - 1) for index in range(count)] if count > 1 else [(start + end) / 2]


def inner_legs(legs: int | None, start: float, end: float, row: list[Point], link: float) -> list[float]:
    """Where the legs between the outer two lie: each beside a bar of the `row` of (position, diameter), if it can."""
    if not legs or legs > len(row):
        return spread(start, end, legs or 2)[1:-1]
    held = (sorted(row)[round(index)] for index in spread(0, len(row) - 1, legs)[1:-1])
    return [at + math.copysign(size + link, at - (start + end) / 2) / 2 for at, size in held]


@dataclass(slots=True)
class Sketch:
    """A drawing as it is put together."""

    dimensions: list[Dimension] = field(default_factory=list)
    legend: list[str] = field(default_factory=list)
    bars: list[Circle] = field(default_factory=list)
    links: list[Line] = field(default_factory=list)
    smeared: list[Line] = field(default_factory=list)

    def name(self, **steel: object) -> None:
        """Adds the steel that is given to the legend."""
        self.legend += [f"{name.replace('_', ' ').capitalize()}: {bars}" for name, bars in steel.items() if bars]

    def cover(self, cover: float | None, least_size: float) -> float:
        """The cover to draw with. The legend says what it is, or that it is not known."""
        if cover is None:
            self.legend.append("Cover not given: the bars' positions are sketched")
            return least_size * _SKETCHED_COVER
        self.legend.append(f"Cover: {format_number(cover)} mm")
        return cover

    def band(self, start: float, end: float, y: float) -> None:
        self.smeared.append(Line(((start, y), (end, y)), BAND))

    def mesh(self, mesh: Mesh | None, cut: bool, start: float, end: float, y: float, inwards: int = 1) -> float:
        """Draws a layer of bars against level `y`, cut by the section or lying in it. Gives the level behind it."""
        if mesh is None or mesh.area == 0:
            return y
        diameter = mesh.counted.largest if mesh.counted else mesh.diameter
        thickness = diameter or BAND
        middle, room = y + inwards * thickness / 2, max(end - start - thickness, 0)
        count = mesh.counted.count if mesh.counted else mesh.spacing and math.floor(room / mesh.spacing) + 1
        if not diameter or not count or (cut and count > MOST_BARS):
            self.band(start, end, middle)
        elif cut:
            half, centre = ((count - 1) * mesh.spacing if mesh.spacing else room) / 2, (start + end) / 2
            self.bars += [Circle(x, middle, diameter) for x in spread(centre - half, centre + half, int(count))]
        else:
            self.links.append(Line(((start, middle), (end, middle)), diameter))
        return y + inwards * thickness

    def finish(self, title: str, concrete: tuple[Point, ...] | Circle) -> Drawing:
        legend = (*self.legend, "Dashed: steel not drawn bar by bar") if self.smeared else tuple(self.legend)
        steel = tuple(self.bars), tuple(self.links), tuple(self.smeared)
        return Drawing(title, concrete, tuple(self.dimensions), legend, *steel)
