"""Levers on bars at a spacing: meshes, stirrups, ties and helices."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from rccheck.model.bars import Links, Mesh, bar_area
from rccheck.remedies.change import Change, Ladder, value_at, words
from rccheck.remedies.sizes import below

_MESHES = {
    "bottom": "bottom bars",
    "top": "top bars",
    "bottom_at_support": "bottom bars at the support",
    "distribution": "distribution bars",
    "bottom_short": "bottom short-span bars",
    "bottom_long": "bottom long-span bars",
    "top_short": "top short-span bars",
    "top_long": "top long-span bars",
    "edge_strip": "edge-strip bars",
    "corner_mesh.bars": "corner mesh",
    "bars_long": "long bars",
    "bars_short": "short bars",
    "band_bars": "central-band bars",
    "bars": "main bars",
}
_SLAB_BARS, _FOOTING_BARS, _LINK_BARS = (8, 10, 12, 16, 20), (10, 12, 16, 20, 25, 32), (6, 8, 10, 12, 16)
_WIDEST, _COMFORTABLE, _CLOSEST, _CLOSEST_PITCH = 300, 100, 75, 25
_MOST_LEGS = 8


def _spacings(widest: float, closest: float) -> list[int]:
    """Multiples of 10 or 25, from `widest` down."""
    return [step for step in below(widest + 1e-3, 5, closest) if step % 10 == 0 or step % 25 == 0]


def _crowding(spacing: float) -> float:
    return 1.5 if spacing < _COMFORTABLE else 1


def _meshes(member: Any) -> Iterator[tuple[str, Mesh]]:
    return ((path, mesh) for path in _MESHES if isinstance(mesh := value_at(member, path), Mesh))


def _mesh(path: str, old: Mesh, diameter: float, spacing: int) -> Change:
    text = f"{'R' * old.plain}{diameter:g}@{spacing}{' alt. bent up' * old.alternate_bent_up}"
    cost = bar_area(diameter) / spacing * _crowding(spacing) - (old.area or 0)
    return Change(f"{_MESHES[path]} {diameter:g} mm at {spacing} or closer", {path: text}, cost)


def _mat(path: str, old: Mesh, diameter: float, count: int) -> Change:
    text = f"{count}-{'R' * old.plain}{diameter:g}"
    return Change(f"{_MESHES[path]} {text}", {path: text}, count * bar_area(diameter))


def _no_lighter(path: str, old: Mesh, diameter: float, closest: int) -> Ladder:
    """This size of bar, from the least that is as much steel as there is now."""
    if old.counted:
        least = max(2, math.ceil(old.counted.area / bar_area(diameter) - 1e-6))
        return Ladder(range(least, 3 * least), partial(_mat, path, old, diameter))
    widest = bar_area(diameter) / old.area if old.area else _WIDEST
    if diameter != old.diameter:
        widest = min(widest, _WIDEST)
    return Ladder(_spacings(widest, closest), partial(_mesh, path, old, diameter))


def closer_mesh(member: Any, at: str | None) -> Iterator[Ladder]:
    """More of the bars that are there."""
    for path, mesh in _meshes(member):
        if mesh.diameter:
            yield _no_lighter(path, mesh, mesh.diameter, _COMFORTABLE)


def other_mesh(member: Any, at: str | None) -> Iterator[Ladder]:
    stock = _FOOTING_BARS if member.type.endswith("footing") else _SLAB_BARS
    for path, mesh in _meshes(member):
        yield from (_no_lighter(path, mesh, diameter, _CLOSEST) for diameter in stock)


def _links(member: Any, at: str | None) -> Iterator[tuple[str, Links]]:
    places = (at,) if at in ("left", "mid", "right") else ("left", "mid", "right")
    paths = [f"sections.{place}.stirrups" for place in places]
    for index in range(len(getattr(member, "curtailment", ()))):
        paths += [f"curtailment.{index}.stirrups", f"curtailment.{index}.extra_stirrups"]
    for path in (*paths, "stirrups", "ties", "end_ties", "helix"):
        if links := value_at(member, path):
            yield path, links


def _link(path: str, old: Links, diameter: float, legs: int | None, spacing: int) -> Change:
    size = f"{diameter:g} mm" if legs == old.legs else f"{legs}-legged {diameter:g} mm"
    name = words(path) + (":" if " at " in words(path) else "")
    # Extra legs cost more to fix than their steel alone.
    cost = (legs or 2) * bar_area(diameter) / spacing * _crowding(spacing) * (1 if legs == old.legs else 1.2)
    text = str(Links(diameter, spacing, legs, plain=old.plain))
    return Change(f"{name} {size} at {spacing}{'' if path == 'helix' else ' or closer'}", {path: text}, cost)


def _link_ladder(path: str, old: Links, diameter: float, legs: int | None, closest: int) -> Ladder:
    widest = old.spacing or _WIDEST
    spacings = below(widest + 1e-3, 5, _CLOSEST_PITCH) if path == "helix" else _spacings(widest, min(closest, widest))
    return Ladder(spacings, partial(_link, path, old, diameter, legs))


def closer_links(member: Any, at: str | None) -> Iterator[Ladder]:
    for path, links in _links(member, at):
        if links.diameter:
            yield _link_ladder(path, links, links.diameter, links.legs, _COMFORTABLE)


def other_links(member: Any, at: str | None) -> Iterator[Ladder]:
    for path, links in _links(member, at):
        legs = links.legs or (2 if member.type == "beam" else 0)
        more = range(legs + 2, min(legs + 4, _MOST_LEGS) + 1, 2) if member.type == "beam" else ()
        for count in (links.legs, *more):
            for diameter in (size for size in _LINK_BARS if size >= (links.diameter or 0)):
                yield _link_ladder(path, links, diameter, count, _CLOSEST if count == links.legs else _COMFORTABLE)
        if links.diameter and links.spacing and links.spacing > _CLOSEST:
            # Where the spacing itself is limited, nothing but closer links will do.
            last = _link_ladder(path, links, links.diameter, links.legs, 50)
            yield Ladder(last.values, lambda spacing, make=last.make: make(spacing)._replace(cost=math.inf))  # type: ignore[misc]


def tie_legs(member: Any, at: str | None) -> Iterator[Ladder]:
    def make(paths: tuple[str, ...], more: int) -> Change:
        fields = {path: str(getattr(member, path) + more) for path in paths}
        return Change(", ".join(f"{n} tie {words(path)}" for path, n in fields.items()), fields, more * len(paths))

    given = tuple(path for path in ("legs_along_width", "legs_along_depth") if getattr(member, path))
    for paths in dict.fromkeys([*((path,) for path in given), given]):
        if paths:
            # A leg needs a bar to hold.
            spare = min((getattr(member, f"bars{path[4:]}") or _MOST_LEGS) - getattr(member, path) for path in paths)
            yield Ladder(range(1, spare + 1), partial(make, paths))
