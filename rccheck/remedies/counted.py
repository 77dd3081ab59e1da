"""Levers on counted bars: those of beams and columns, and dowels."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from rccheck.model.bars import NO_BARS, Bars, Group, bar_area
from rccheck.remedies.change import Change, Ladder, value_at

_STOCK = (10, 12, 16, 20, 25, 32)
_PLACES = ("left", "mid", "right")
_MOST_ADDED, _MOST_IN_LAYER = 6, 8
_FIXING = 60
"""The steel, in mm^2, that it is worth using to have one bar fewer to fix."""


def _near(bars: Bars, smaller: int, larger: int) -> list[int]:
    """Stock sizes around the largest bar now there."""
    if not bars.largest:
        return list(_STOCK[1:] if bars.area else _STOCK)
    index = min(range(len(_STOCK)), key=lambda index: abs(_STOCK[index] - (bars.largest or 0)))
    return list(_STOCK[max(0, index - smaller) : index + larger + 1])


def _faces(member: Any, at: str | None) -> Iterator[tuple[str, str, Bars]]:
    """The field that gives each face's bars at a place, what to call them, and the bars."""
    seen = set()
    for face in ("bottom", "top"):
        for place in (at,) if at in _PLACES else _PLACES:
            path, name = f"sections.{place}.{face}", f"{face} bars at {place}"
            if value_at(member, path) is None and (getattr(member, face) or not member.sections):
                path, name = face, f"{face} bars"
            if path not in seen:
                seen.add(path)
                yield path, name, value_at(member, path) or NO_BARS


def _with(layer: tuple[Group, ...], count: int, diameter: float) -> tuple[Group, ...]:
    counts = {size: sum(n for n, other in layer if other == size) for _, size in layer}
    counts[diameter] = counts.get(diameter, 0) + count
    return tuple((counts[size], size) for size in sorted(counts, reverse=True))


def _added(path: str, name: str, old: Bars, diameter: float, new_layer: bool, count: int) -> Change:
    *outer, last = (*old.layers, ()) if new_layer else old.layers
    bars = Bars.of((*outer, _with(last, count, diameter)), old.plain)
    text = f"add {count}-{diameter:g} to the {name}{', as a further layer' * new_layer}, making {bars}"
    # Another size of bar, or another layer, is worth a little steel to avoid.
    awkward = (1 if diameter in (old.largest, old.smallest) else 1.3) * (1.3 if new_layer else 1)
    return Change(text, {path: str(bars)}, (bars.area - old.area) * awkward + _FIXING * count)


def _replaced(path: str, name: str, old: Bars, diameter: float, layers: int, count: int) -> Change:
    counts = [(count + layers - 1 - index) // layers for index in range(layers)]
    bars = Bars.of(tuple(((n, diameter),) for n in counts), old.plain)
    cost = (abs(bars.area - old.area) + 0.2 * old.area * layers) * 1.3 + _FIXING * max(0, count - (old.count or 0))
    text = f"{name} {bars} in place of {old}" if old.area else f"add {bars} as {name}"
    return Change(text, {path: str(bars)}, cost)


def _as_much(old: Bars, diameter: float) -> int:
    return math.ceil(old.area / bar_area(diameter) - 1e-6)


def _replacements(path: str, name: str, old: Bars, reach: int) -> Iterator[Ladder]:
    for diameter in _near(old, reach, reach):
        for layers in (1, 2) if old.area else (1,):
            counts = range(max(2 * layers, _as_much(old, diameter)), _MOST_IN_LAYER * layers + 1)
            yield Ladder(counts, partial(_replaced, path, name, old, diameter, layers))


def more_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    for path, name, old in _faces(member, at):
        for diameter in _near(old, 1, 0) if old.layers else ():
            yield Ladder(range(1, _MOST_ADDED + 1), partial(_added, path, name, old, diameter, False))
            yield Ladder(range(2, _MOST_ADDED + 1), partial(_added, path, name, old, diameter, True))
        yield from _replacements(path, name, old, 1)


def both_faces(member: Any, at: str | None) -> Iterator[Ladder]:
    """For a finding that stands for the top and the bottom alike, as when the moment reverses."""
    faces = list(_faces(member, at))

    def make(counts: tuple[int, ...]) -> Change:
        parts = [_added(*face, face[2].largest or 0, False, n) for face, n in zip(faces, counts, strict=True)]
        fields = {path: text for part in parts for path, text in part.fields.items()}
        return Change("; also ".join(part.text for part in parts), fields, sum(part.cost for part in parts))

    if len(faces) == 2 and all(bars.layers for _, _, bars in faces):
        counts = range(1, _MOST_ADDED + 1)
        yield from (Ladder([(bottom, top) for top in counts], make) for bottom in counts)


def other_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    """As much steel or more, in other sizes or layers."""
    for path, name, old in _faces(member, at):
        if old.layers:
            yield from _replacements(path, name, old, 3)


def fewer_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    # Without loads, nothing would show that the steel left is enough.
    for path, name, old in _faces(member, at) if member.loads or member.actions else ():
        for diameter in _near(old, 1, 0) if old.layers else ():
            for layers in dict.fromkeys((1, min(2, len(old.layers)))):
                counts = range(_as_much(old, diameter) - 1, 2 * layers - 1, -1)
                yield Ladder(counts, partial(_replaced, path, name, old, diameter, layers))


def _counted(path: str, name: str, diameter: int, count: int) -> Change:
    return Change(f"{name} {count}-{diameter}", {path: f"{count}-{diameter}"}, count * (bar_area(diameter) + _FIXING))


def side_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    own = f"sections.{at}.side_face"
    path = own if value_at(member, own) else "side_face"
    name = f"bars on each side face{f' at {at}' * (path == own)}:"
    yield from (Ladder(range(1, _MOST_IN_LAYER + 1), partial(_counted, path, name, size)) for size in _STOCK[:3])


def dowels(member: Any, at: str | None) -> Iterator[Ladder]:
    if member.type == "footing":
        yield from (Ladder(range(4, 25, 2), partial(_counted, "dowels", "dowels", size)) for size in _STOCK[1:])


def _even(bars: Bars) -> int:
    return 2 * math.ceil((bars.count or 4) / 2)


def _column(member: Any, diameter: int, more: tuple[int, int]) -> Change:
    """The column with so many more bars on each face along its width and its depth, all of one size."""
    old, faces = member.bars, ("bars_along_width", "bars_along_depth")
    count = _even(old) + 2 * sum(more)
    bars = Bars.of((((count, diameter),),), old.plain)
    fields = {"bars": str(bars)}
    fields |= {
        path: str(n + extra) for path, extra in zip(faces, more, strict=True) if extra and (n := getattr(member, path))
    }
    layout = " and ".join(f"{fields[path]} a face along the {path[11:]}" for path in faces if path in fields)
    cost = abs(bars.area - old.area) + _FIXING * 2 * (sum(more) + more[0] ** 2 + more[1] ** 2)
    return Change(f"bars {bars} in place of {old}" + f", with {layout}" * bool(layout), fields, cost)


def column_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    if not (old := member.bars):
        return
    ways = [(1, 0), (0, 1), (1, 1)] if member.bars_along_width or member.bars_along_depth else [(1, 0)]
    for diameter in (size for size in _near(old, 1, 3) if size > _STOCK[0]):
        for across, along in ways:
            steps = [(across * n, along * n) for n in range(_MOST_ADDED + 1)]
            enough = [more for more in steps if _even(old) + 2 * sum(more) >= _as_much(old, diameter)]
            yield Ladder(enough, partial(_column, member, diameter))


def lighter_column_bars(member: Any, at: str | None) -> Iterator[Ladder]:
    if member.actions and member.bars and member.bars.largest:
        sizes = [size for size in reversed(_STOCK[1:]) if size < member.bars.largest]
        yield Ladder(sizes, lambda diameter: _column(member, diameter, (0, 0)))
