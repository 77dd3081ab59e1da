"""The places of a footing: each direction, at the face of the column and of every step, and down a slope."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rccheck.engine.places.layout import Layout
from rccheck.engine.unknown import Unknown
from rccheck.mechanics.signature import Ratio
from rccheck.model.bars import Mesh
from rccheck.model.fields import Force, Moment
from rccheck.model.footing import Footing, FootingClaim, FoundationClaim, Step, WallAction, WallClaim, WallFooting
from rccheck.units import scale

TYPES = ("footing", "wall_footing")
_NO_LOAD: Any = Unknown("service, with an axial load")
_STATIONS = tuple(n / 16 for n in range(1, 16))


@dataclass(slots=True)
class Load:
    """One load case; a wall's is for a metre of it. `design` loads are used as given, the others are factored."""

    axial: Force = _NO_LOAD
    moment_long: Moment = 0.0
    moment_short: Moment = 0.0
    design: bool = False
    case: str | None = None
    source: str | None = None
    step: Step | None = None

    def origin(self, name: str) -> str | None:
        return None if name in ("design", "step") else f"{'actions' if self.design else 'service'}.{name}"


@dataclass(slots=True)
class Face:
    name: str
    cases: list[Load]
    claims: Sequence[FoundationClaim]


@dataclass(slots=True)
class Direction:
    """Bending along the length (`long`) or the width, beside the column or a `step`, or on a slope.

    `station` is the share of the way from the column's face to the edge.
    """

    long: bool
    tension: Mesh
    step: Step | None
    station: Ratio
    field: str
    places: list[Face]

    def origin(self, path: str) -> str | None:
        return self.field if path == "tension" else None


def _load(action: Any, design: bool, step: Step | None) -> Load:
    if isinstance(action, WallAction):
        metre = scale("m")
        axial, moments = action.axial and action.axial * metre, ((action.moment or 0.0) * metre, 0.0)
    else:
        axial, moments = action.axial, (action.moment_long or 0.0, action.moment_short or 0.0)
    return Load(_NO_LOAD if axial is None else axial, *moments, design, action.case, action.source, step)


def _design_loads(footing: Footing | WallFooting, step: Step | None = None) -> list[Load]:
    actions = footing.actions or footing.service
    return [_load(action, bool(footing.actions), step) for action in actions] or [Load(step=step)]


def _service_loads(footing: Footing | WallFooting) -> list[Load]:
    unfactored = footing.actions if footing.method == "working_stress" else ()
    loads = [_load(action, False, None) for action in footing.service]
    return loads + [_load(action, True, None) for action in unfactored] or [Load()]


def _punching_loads(footing: Footing) -> list[Load]:
    return [load for step in (None, *footing.steps) for load in _design_loads(footing, step)]


def _directions(footing: Footing | WallFooting) -> list[Direction]:
    is_wall = isinstance(footing, WallFooting)
    fields = {"short": "bars"} if is_wall else {"long": "bars_long", "short": "bars_short"}
    loads, directions = _design_loads(footing), []
    cuts: list[tuple[Step | None, float]] = [(step, 0.0) for step in (None, *getattr(footing, "steps", ()))]
    if footing.edge_depth and footing.edge_depth != footing.depth:
        cuts += [(None, station) for station in _STATIONS]
    for index, (name, field) in enumerate(fields.items()):
        mesh: Any = getattr(footing, field) or Unknown(field)
        claims = [claim for claim in footing.claimed if is_wall or (claim.at or "long") == name]
        for step, station in cuts:
            face = Face(name, loads, () if step or station else claims)
            directions.append(Direction(index == 0, mesh, step, station, field, [face]))
    return directions


def arrange(layout: Layout, member_type: str) -> None:
    layout.add("section", Direction, "member", _directions)
    layout.add("place", Face, "section", "places", labelled=True)
    layout.add("case", Load, "place", "cases")
    layout.add("claim", FootingClaim if member_type == "footing" else WallClaim, "place", "claims")
    layout.add("bearing", Load, "member", _service_loads)
    if member_type == "footing":
        layout.add("load", Load, "member", _punching_loads)
