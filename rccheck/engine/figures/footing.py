"""Sections through a footing, with a stub of the column or wall on it."""

from collections.abc import Iterator

from rccheck.engine.figures.parts import Sketch
from rccheck.model.figure import Dimension, Drawing, Point
from rccheck.model.footing import Footing, Foundation, SupportedColumn, WallFooting

_STUB = 0.5
"""The height at which the column is broken off, as a share of the footing's depth."""


def _outline(
    sketch: Sketch, footing: Foundation, size: float, stub: float | None, top: float | None, steps: list[Point]
) -> tuple[Point, ...]:
    """The profile about the centre line. `top` is the width of the flat top; `steps` are widths and thicknesses."""
    depth = footing.depth or 0
    edge = footing.edge_depth or depth - sum(thickness for _, thickness in steps)
    half, level = [(size / 2, 0.0), (size / 2, edge)], edge
    for width, thickness in steps:
        half += [(width / 2, level), (width / 2, level := level + thickness)]
    if footing.edge_depth:
        half.append(((top or stub or 0) / 2, depth))
    if stub:
        half += [(stub / 2, depth), (stub / 2, depth * (1 + _STUB))]
        sketch.dimensions.append(Dimension(-stub / 2, stub / 2))
    sketch.dimensions.append(Dimension(-size / 2, size / 2))
    sketch.dimensions += [Dimension(0, height, upright=True) for height in dict.fromkeys((edge, depth))]
    return *half, *((-x, y) for x, y in reversed(half))


def footing_drawings(footing: Footing) -> Iterator[Drawing]:
    column = footing.column or SupportedColumn()
    for side, stub, top in (("length", column.depth, footing.top_length), ("width", column.width, footing.top_width)):
        size = getattr(footing, side)
        if size and footing.depth:
            sketch = Sketch()
            sketch.name(long_bars=footing.bars_long, short_bars=footing.bars_short, dowels=footing.dowels)
            cover = sketch.cover(footing.cover, footing.depth)
            reach = size / 2 - cover
            level = sketch.mesh(footing.bars_long, side == "width", -reach, reach, cover)
            sketch.mesh(footing.bars_short, side == "length", -reach, reach, level)
            steps = [(getattr(step, side), step.depth) for step in footing.steps]
            outline = _outline(sketch, footing, size, stub or column.diameter, top, steps)
            yield sketch.finish(f"Section along the {side}", outline)


def wall_footing_drawings(footing: WallFooting) -> Iterator[Drawing]:
    if footing.width and footing.depth:
        sketch = Sketch()
        sketch.name(main_bars=footing.bars, distribution=footing.distribution)
        if not footing.plain:
            cover = sketch.cover(footing.cover, footing.depth)
            reach = footing.width / 2 - cover
            level = sketch.mesh(footing.bars, False, -reach, reach, cover)
            sketch.mesh(footing.distribution, True, -reach, reach, level)
        wall = footing.wall.thickness if footing.wall else None
        yield sketch.finish("Section across the wall", _outline(sketch, footing, footing.width, wall, None, []))
