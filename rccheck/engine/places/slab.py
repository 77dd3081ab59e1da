"""The places of slabs and stairs, each a strip of unit width."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from rccheck.engine.places.layout import Layout
from rccheck.engine.places.sites import NO_MOMENT, NO_SHEAR, Case, Place, Sites, Spot
from rccheck.engine.unknown import Unknown
from rccheck.model.bars import Mesh
from rccheck.model.fields import ForcePerWidth, MomentPerWidth
from rccheck.model.slab import (
    ONE_WAY_PLACES,
    STAIR_PLACES,
    TWO_WAY_PLACES,
    OneWaySlab,
    PanelCutoff,
    Slab,
    SlabAction,
    SlabClaim,
    SlabCutoff,
    Stair,
    TwoWaySlab,
)

TYPES = ("one_way_slab", "two_way_slab", "stair")


@dataclass(slots=True)
class StripCase(Case):
    moment: MomentPerWidth = NO_MOMENT
    shear: ForcePerWidth = NO_SHEAR


@dataclass(slots=True)
class StripPlace(Place):
    end_shear: ForcePerWidth | None = None
    service_moment: MomentPerWidth | None = None
    permanent_moment: MomentPerWidth | None = None


@dataclass(slots=True)
class Strip:
    """`long` bars run along a panel's long span, inside its `outer` ones. A `landing` strip has the landing's depth."""

    sagging: bool
    long: bool
    landing: bool
    tension: Mesh
    outer: Mesh | None
    field: str
    places: list[StripPlace]

    def origin(self, path: str) -> str | None:
        return {"tension": self.field, "outer": self.field.replace("long", "short")}.get(path)


def _case(action: SlabAction) -> Case:
    moment, shear = action.moment, action.shear
    sizes = NO_MOMENT if moment is None else abs(moment), NO_SHEAR if shear is None else abs(shear)
    return Case(bool(moment), shear is not None, *sizes, action.case, action.source)


def _one_way_spots(slab: OneWaySlab) -> Iterator[Spot]:
    if slab.support == "cantilever":
        yield Spot("support", False, True, True, principal=True)
        return
    yield Spot("mid", True, True, principal=True)
    hogs = slab.support == "continuous" or (slab.support is None and slab.top is not None)
    if hogs:
        yield Spot("support", False, slab.support == "continuous" or Unknown("support"), True)
    if not hogs or slab.position == "end":
        yield Spot("support", True, shear=True, simple_end=slab.support is not None)


def _panel_spots(slab: TwoWaySlab) -> Iterator[Spot]:
    def hogs(edges: int | None, top: Mesh | None, field: str) -> Any:
        return bool(edges) if edges is not None or slab.corners == "free" else top is not None and Unknown(field)

    yield Spot("short_mid", True, True, principal=True)
    yield Spot("long_mid", True, True)
    if (bends := hogs(slab.continuous_long_edges, slab.top_short, "continuous_long_edges")) is not False:
        yield Spot("short_support", False, bends, True)
    if slab.continuous_long_edges != 2:
        yield Spot("short_support", True, shear=True, simple_end=True)
    if (bends := hogs(slab.continuous_short_edges, slab.top_long, "continuous_short_edges")) is not False:
        yield Spot("long_support", False, bends)


def _stair_spots(stair: Stair) -> Iterator[Spot]:
    yield Spot("mid", True, True, principal=True)
    if _thin_landing(stair):
        yield Spot("landing", True, True)
    yield Spot("support", True, shear=True, simple_end=True)


def _thin_landing(slab: Slab) -> bool:
    if not isinstance(slab, Stair) or slab.landing_depth is None or slab.landings == (0, 0):
        return False
    return slab.landing_depth < (slab.depth or 0)


def _strip(slab: Slab, place: StripPlace, sagging: bool) -> Strip:
    face, direction = "bottom" if sagging else "top", place.name.partition("_")[0]
    field = f"{face}_{direction}" if isinstance(slab, TwoWaySlab) else face
    mesh = getattr(slab, field)
    if sagging and place.name.endswith("support"):
        if getattr(slab, "bottom_at_support", None):
            field, mesh = "bottom_at_support", slab.bottom_at_support  # type: ignore[attr-defined]
        elif mesh and mesh.alternate_bent_up:
            mesh = replace(mesh, area=mesh.area / 2, spacing=mesh.spacing * 2, text=f"half of {mesh}")
    outer = getattr(slab, f"{face}_short") if direction == "long" else None
    landing = place.end and _thin_landing(slab)
    return Strip(sagging, direction == "long", landing, mesh or Unknown(field), outer, field, [place])  # type: ignore[arg-type]


def _strips(slab: Slab) -> list[Strip]:
    if isinstance(slab, OneWaySlab):
        sites = Sites(StripPlace, ONE_WAY_PLACES, list(_one_way_spots(slab)))
    elif isinstance(slab, TwoWaySlab):
        sites = Sites(StripPlace, TWO_WAY_PLACES, list(_panel_spots(slab)))
    else:
        assert isinstance(slab, Stair)
        sites = Sites(StripPlace, STAIR_PLACES, list(_stair_spots(slab)))
    sites.fill(slab, sites.names[0], _case)
    sites.mark_main()
    return [_strip(slab, place, sagging) for (_, sagging), place in sites.found.items()]


def arrange(layout: Layout, member_type: str) -> None:
    layout.add("section", Strip, "member", _strips)
    layout.add("place", StripPlace, "section", "places", labelled=True)
    layout.add("case", StripCase, "place", "cases")
    layout.add("claim", SlabClaim, "place", "claims")
    if member_type != "stair":
        layout.add(
            "cutoff", SlabCutoff if member_type == "one_way_slab" else PanelCutoff, "member", "curtailment", True
        )
