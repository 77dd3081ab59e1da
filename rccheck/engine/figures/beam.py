"""A beam's cross-sections: one for each arrangement of its bars."""

from collections.abc import Iterator
from typing import NamedTuple

from rccheck.engine.figures.parts import BAND, Sketch, Values, inner_legs, known, rectangle, spread
from rccheck.model.bars import Bars, Group, Links
from rccheck.model.beam import Beam
from rccheck.model.figure import Circle, Dimension, Drawing, Line, Point

_PLACES = ("left", "mid", "right")


class _Arrangement(NamedTuple):
    depth: float | None
    bottom: Bars | None
    top: Bars | None
    stirrups: Links | None
    side_face: Bars | None


def _layer(groups: tuple[Group, ...], left: float, right: float) -> Iterator[tuple[float, float]]:
    """Each bar's position and diameter: the largest at the ends, with equal gaps between."""
    sizes = sorted((diameter for count, diameter in groups for _ in range(count)), reverse=True)
    sizes = sizes[::2] + sizes[1::2][::-1]
    spare = right - left - sum(sizes)
    edge, gap = (left, spare / (len(sizes) - 1)) if len(sizes) > 1 else (left + spare / 2, 0)
    for size in sizes:
        yield edge + size / 2, size
        edge += size + gap


def _draw_face(sketch: Sketch, bars: Bars | None, side: Point, y: float, inwards: int, gap: float | None) -> float:
    """Draws the layers from level `y` inwards, and gives the level of the last."""
    if bars and bars.area and not bars.layers:
        sketch.band(*side, y + inwards * BAND)
    last = y
    for groups in bars.layers if bars else ():
        sketch.bars += [Circle(x, y + inwards * size / 2, size) for x, size in _layer(groups, *side)]
        tallest = max(size for _, size in groups)
        last, y = y + inwards * tallest / 2, y + inwards * (tallest + (tallest if gap is None else gap))
    return last


def _draw_stirrups(sketch: Sketch, stirrups: Links, width: float, depth: float, cover: float) -> None:
    diameter = stirrups.diameter or BAND / 2
    inset = cover + diameter / 2
    loop = Line(rectangle(inset, inset, width - inset, depth - inset), diameter, closed=True)
    if not stirrups.diameter:
        sketch.smeared.append(loop)
        return
    lowest = [(bar.x, bar.diameter) for bar in sketch.bars if bar.y - bar.diameter / 2 < inset + diameter]
    legs = [width / 2] if stirrups.legs == 1 else inner_legs(stirrups.legs, inset, width - inset, lowest, diameter)
    sketch.links += [Line(((x, inset), (x, depth - inset)), diameter) for x in legs]
    if stirrups.legs != 1:
        sketch.links.append(loop)


def _outline(sketch: Sketch, beam: Beam, values: Values, width: float, depth: float) -> tuple[Point, ...]:
    flange = beam.flange
    across = flange and values["first(bf_effective, flange.effective_width, flange.width)"]
    if not (flange and flange.thickness and across):
        return rectangle(0, 0, width, depth)
    left = 0 if flange.shape == "L" else (width - across) / 2
    right, soffit = left + across, depth - flange.thickness
    sketch.dimensions += [Dimension(left, right, prefix="flange "), Dimension(soffit, depth, upright=True)]
    wing = (width, soffit), (right, soffit), (right, depth), (left, depth), (left, soffit), (0, soffit)
    return (0, 0), (width, 0), *wing


def _drawing(title: str, beam: Beam, values: Values, steel: _Arrangement, sections: list[Values]) -> Drawing:
    width, depth, bottom, top, stirrups, side_face = beam.width, *steel
    assert width and depth
    sketch = Sketch([Dimension(0, width)])
    sketch.name(top=top, bottom=bottom, each_side=side_face, stirrups=stirrups)
    cover = sketch.cover(beam.cover, min(width, depth))
    inset = cover + ((stirrups and stirrups.diameter) or 0)
    outline = _outline(sketch, beam, values, width, depth)
    gaps = {section.record.sagging: section["first(layer_gap, least_layer_gap)"] for section in sections}
    low = _draw_face(sketch, bottom, (inset, width - inset), inset, 1, gaps.get(True, beam.layer_gap))
    high = _draw_face(sketch, top, (inset, width - inset), depth - inset, -1, gaps.get(False, beam.layer_gap))
    if side_face and side_face.count and (size := side_face.largest):
        levels = spread(low, high, side_face.count + 2)[1:-1]
        sketch.bars += [Circle(x, y, size) for y in levels for x in (inset + size / 2, width - inset - size / 2)]
    if stirrups:
        _draw_stirrups(sketch, stirrups, width, depth, cover)
    for section in sections:
        if any(place.bends is True for place in section.record.places) and (d := section["d"]):
            start, end = (depth - d, depth) if section.record.sagging else (0, d)
            if (dimension := Dimension(start, end, upright=True, prefix="d = ")) not in sketch.dimensions:
                sketch.dimensions.append(dimension)
    sketch.dimensions.append(Dimension(0, depth, upright=True))
    return sketch.finish(title, outline)


def beam_drawings(beam: Beam, values: Values) -> Iterator[Drawing]:
    alike: dict[_Arrangement, list[Values]] = {}
    for section in values.each("section"):
        cut = section.record
        faces = (cut.tension, cut.compression) if cut.sagging else (cut.compression, cut.tension)
        steel = _Arrangement(*map(known, (cut.depth, *faces, cut.stirrups, cut.side_face)))
        alike.setdefault(steel, []).append(section)
    named = []
    for steel, sections in alike.items():
        at = {place.name for section in sections for place in section.record.places}
        named.append(([name for name in _PLACES if name in at], steel))
    for names, steel in sorted(named, key=lambda pair: _PLACES.index(pair[0][0])):
        if beam.width and steel.depth:
            title = f"Section at {' and '.join(names)}" if len(alike) > 1 else "Section"
            yield _drawing(title, beam, values, steel, alike[steel])
