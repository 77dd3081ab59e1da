"""A column's cross-section."""

import math
from collections.abc import Iterator

from rccheck.engine.figures.parts import BAND, Sketch, Values, inner_legs, rectangle
from rccheck.mechanics.column import Cage, rectangular_cage, round_cage
from rccheck.mechanics.signature import OutOfRange
from rccheck.model.column import Column
from rccheck.model.figure import Circle, Dimension, Drawing, Line
from rccheck.units import format_number


def _cage(column: Column, width: float, depth: float, centre: float) -> Cage | None:
    if column.bars is None:
        return None
    try:
        if column.diameter:
            return round_cage(column.bars, depth, centre)
        per_face = column.bars_along_width or 0, column.bars_along_depth or 0
        return rectangular_cage(column.bars, width, depth, centre, *per_face)
    except OutOfRange:
        return None


def _ring(column: Column, x: float, y: float, thickness: float) -> Line:
    """A closed line of the section's shape, reaching x and y from its centre."""
    if not column.diameter:
        return Line(rectangle(-x, -y, x, y), thickness, closed=True)
    turns = [math.tau * step / 36 for step in range(36)]
    return Line(tuple((x * math.cos(turn), y * math.sin(turn)) for turn in turns), thickness, closed=True)


def _cross_ties(column: Column, bars: list[Circle], x: float, y: float, tie: float) -> Iterator[Line]:
    legs = column.ties.legs if column.ties else None
    lowest, leftmost = min(bar.y for bar in bars), min(bar.x for bar in bars)
    along_width = [(bar.x, bar.diameter) for bar in bars if bar.y == lowest]
    along_depth = [(bar.y, bar.diameter) for bar in bars if bar.x == leftmost]
    for at in inner_legs(column.legs_along_width or legs, -x, x, along_width, tie):
        yield Line(((at, -y), (at, y)), tie)
    for at in inner_legs(column.legs_along_depth or legs, -y, y, along_depth, tie):
        yield Line(((-x, at), (x, at)), tie)


def column_drawings(column: Column, values: Values) -> Iterator[Drawing]:
    width, depth = column.diameter or column.width, column.diameter or column.depth
    if not (width and depth):
        return
    sketch = Sketch([Dimension(-width / 2, width / 2, prefix="Ø " if column.diameter else "")])
    sketch.name(bars=column.bars, ties=column.ties, helix=column.helix, end_ties=column.end_ties)
    tie, bar = values["links.diameter"] or 0, values["largest_bar"] or BAND
    centre = values["centre"]
    if centre and column.cover is None:
        sketch.legend.append(f"Face to bar centre: {format_number(centre)} mm")
    else:
        cover = sketch.cover(column.cover, min(width, depth))
        centre = centre or cover + tie + bar / 2
    x, y = width / 2 - centre, depth / 2 - centre
    if cage := values["cage"] or _cage(column, width, depth, centre):
        sketch.bars += [Circle(across, along, math.sqrt(4 * area / math.pi)) for across, along, area in cage.points()]
    elif column.bars and column.bars.area:
        sketch.smeared.append(_ring(column, x, y, BAND))
    if tie:
        x, y = x + (bar + tie) / 2, y + (bar + tie) / 2
        sketch.links.append(_ring(column, x, y, tie))
        if sketch.bars and not column.diameter:
            sketch.links += _cross_ties(column, sketch.bars, x, y, tie)
    if column.diameter:
        yield sketch.finish("Section", Circle(0, 0, width))
    else:
        sketch.dimensions.append(Dimension(-depth / 2, depth / 2, upright=True))
        yield sketch.finish("Section", rectangle(-width / 2, -depth / 2, width / 2, depth / 2))
