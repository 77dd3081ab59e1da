"""A strip of a slab or of a stair's waist, and a stair's flight."""

import math
from collections.abc import Iterator

from rccheck.engine.figures.parts import Sketch, Values, rectangle
from rccheck.model.figure import Dimension, Drawing, Line
from rccheck.model.slab import OneWaySlab, Stair, TwoWaySlab
from rccheck.units import format_number

_MOST_STEPS = 60


def _strip(slab: OneWaySlab | TwoWaySlab | Stair, values: Values, depth: float) -> Drawing:
    width = values["b"]
    sketch = Sketch([Dimension(0, width)])
    if isinstance(slab, TwoWaySlab):
        title = "Section across the short-span bars"
        faces = (slab.bottom_short, slab.bottom_long), (slab.top_short, slab.top_long)
        sketch.name(bottom_short=slab.bottom_short, bottom_long=slab.bottom_long)
        sketch.name(top_short=slab.top_short, top_long=slab.top_long)
    else:
        title = f"Section across the {'waist' if isinstance(slab, Stair) else 'main bars'}"
        hung = slab.top is not None and (slab.bottom is None or getattr(slab, "support", None) == "cantilever")
        faces = (slab.bottom, None if hung else slab.distribution), (slab.top, slab.distribution if hung else None)
        sketch.name(top=slab.top, bottom=slab.bottom, distribution=slab.distribution)
    cover = sketch.cover(slab.cover, depth)
    for (main, cross), y, inwards in zip(faces, (cover, depth - cover), (1, -1), strict=True):
        sketch.mesh(cross, False, 0, width, sketch.mesh(main, True, 0, width, y, inwards), inwards)
    if d := values["d_span"]:
        sketch.legend.append(f"Effective depth: {format_number(d)} mm")
    sketch.dimensions.append(Dimension(0, depth, upright=True))
    return sketch.finish(title, rectangle(0, 0, width, depth))


def _flight(stair: Stair, waist: float, riser: float, tread: float, going: float) -> Drawing:
    """The flight rises to the right from the lower landing, whose top is at level 0."""
    lower, upper = stair.landings or (0, 0)
    slope, landing = riser / tread, stair.landing_depth or waist
    rise, secant = going * slope, math.hypot(1, slope)
    top = [(-lower, 0.0)]
    for step in range(math.ceil(round(going / tread, 3))):
        x, y = step * tread, min((step + 1) * riser, rise)
        top += [(x, step * riser), (x, y)]
    drop = waist * secant
    knee = (drop - landing) / slope
    foot = [(knee, -landing), (-lower, -landing)] if lower else [(0, -drop)]
    head = [(going + upper, rise - landing), (going + knee, rise - landing)] if upper else [(going, rise - drop)]
    sketch = Sketch([Dimension(0, going, prefix="going "), Dimension(0, rise, upright=True)])
    if lower or upper:
        sketch.dimensions.append(Dimension(-lower, going + upper))
    sketch.legend.append(f"Risers {format_number(riser)} mm, treads {format_number(tread)} mm")
    if stair.bottom and stair.bottom.diameter and stair.cover is not None:
        level = (stair.cover + stair.bottom.diameter / 2) * secant - drop
        sketch.links.append(
            Line(tuple((x, x * slope + level) for x in (foot[0][0], head[-1][0])), stair.bottom.diameter)
        )
        sketch.legend.append("The main bars are drawn in the flight only")
    return sketch.finish("Section along the flight", (*top, (going + upper, rise), *head, *foot))


def slab_drawings(slab: OneWaySlab | TwoWaySlab | Stair, values: Values) -> Iterator[Drawing]:
    if not slab.depth:
        return
    yield _strip(slab, values, slab.depth)
    if isinstance(slab, Stair) and slab.riser and slab.tread and slab.going and slab.going / slab.tread <= _MOST_STEPS:
        yield _flight(slab, slab.depth, slab.riser, slab.tread, slab.going)
