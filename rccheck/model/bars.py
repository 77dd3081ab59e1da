"""Reinforcement: counted bars in layers, and bars at a spacing."""

import math
from dataclasses import dataclass

from rccheck.model.fields import Area, AreaPerWidth, Size
from rccheck.units import format_quantity

Group = tuple[int, float]
"""A count and a diameter."""


def bar_area(diameter: float) -> float:
    return math.pi / 4 * diameter * diameter


@dataclass(frozen=True, slots=True)
class Bars:
    """Bars in layers, outermost first. Given only as an area, they have no layers and no diameters."""

    area: Area
    layers: tuple[tuple[Group, ...], ...] = ()
    count: int | None = None
    layer_count: int | None = None
    largest: Size | None = None
    smallest: Size | None = None
    plain: bool = False

    @classmethod
    def of(cls, layers: tuple[tuple[Group, ...], ...], plain: bool = False) -> "Bars":
        groups = [group for layer in layers for group in layer]
        diameters = [diameter for _, diameter in groups]
        area = sum(count * bar_area(diameter) for count, diameter in groups)
        return cls(area, layers, sum(n for n, _ in groups), len(layers), max(diameters), min(diameters), plain)

    def __str__(self) -> str:
        if not self.layers:
            return format_quantity(self.area, "mm^2") if self.area else "none"
        mark = "R" if self.plain else ""
        layers = ["+".join(f"{count}-{mark}{diameter:g}" for count, diameter in layer) for layer in self.layers]
        return layers[0] if len(layers) == 1 else f"[{', '.join(layers)}]"


NO_BARS = Bars(0.0, count=0, layer_count=0)


@dataclass(frozen=True, slots=True)
class Mesh:
    """Bars at a spacing. A footing's may instead be `counted` across its width."""

    area: AreaPerWidth | None = None
    diameter: Size | None = None
    spacing: Size | None = None
    counted: Bars | None = None
    plain: bool = False
    alternate_bent_up: bool = False
    text: str = ""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Links:
    """Stirrups, ties or a helix. `legs` is None where the notation does not state them."""

    diameter: Size | None = None
    spacing: Size | None = None
    legs: int | None = None
    area: AreaPerWidth | None = None
    plain: bool = False

    def __str__(self) -> str:
        if self.diameter is None:
            return format_quantity(self.area or 0, "mm^2/m")
        legs = f"{self.legs}L-" if self.legs else ""
        return f"{legs}{'R' if self.plain else ''}{self.diameter:g}@{self.spacing:g}"
