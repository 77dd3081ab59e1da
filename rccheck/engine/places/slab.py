"""The places of slabs and stairs, each a strip of unit width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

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
_NO_SAGGING: Any = Unknown("loads, or actions with a sagging (positive) moment here")
_NO_HOGGING: Any = Unknown("loads, or actions with a hogging (negative) moment here")


@dataclass(slots=True)
class StripCase(Case):
    moment: MomentPerWidth = NO_MOMENT
    shear: ForcePerWidth = NO_SHEAR


@dataclass(slots=True)
class StripPlace(Place):
    """A support that `borrows` was given no shear of its own, and carries the one given elsewhere."""

    borrows: bool = False
    end_shear: ForcePerWidth | None = None
    service_moment: MomentPerWidth | None = None
    permanent_moment: MomentPerWidth | None = None


@dataclass(slots=True)
class Strip:
    """`long` bars run along a panel's long span, inside its `outer` ones.

    A `thinned` strip lies in a landing thinner than the waist, or halfway along a tapered cantilever.
    """

    sagging: bool
    long: bool
    thinned: bool
    tension: Mesh
    outer: Mesh | None
    field: str
    places: list[StripPlace]

    def origin(self, path: str) -> str | None:
        return {"tension": self.field, "outer": self.field.replace("long", "short")}.get(path)


class _Effect(NamedTuple):
    """An action, at the place that it is taken to be for."""

    at: str | None
    moment: float | None
    shear: float | None
    case: str | None
    source: str | None


def _case(action: _Effect) -> Case:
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
    yield Spot("support", True, shear=True, simple_end=True, twin="landing")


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
    thinned = _thin_landing(slab) if place.end else getattr(slab, "tip_depth", None) is not None
    return Strip(sagging, direction == "long", thinned, mesh or Unknown(field), outer, field, [place])  # type: ignore[arg-type]


def _placed(action: SlabAction, spots: Sequence[Spot]) -> _Effect:
    """Without a place, a cantilever's action is at its root and a hogging moment is at the continuous support."""
    hogs = (action.moment or 0) < 0
    names = (spot.name for spot in spots if not spot.sagging and spot.bends is True and (spot.principal or hogs))
    return _Effect(action.at or next(names, None), action.moment, action.shear, action.case, action.source)


def _share(slab: Slab, sites: Sites[StripPlace]) -> None:
    """Where one support is continuous and the other not, an action with a moment of zero is at the second."""
    spots = sites.spots
    hogging = {spot.name for spot in spots if not spot.sagging}
    outer = next((spot.name for spot in spots if spot.simple_end and spot.name in hogging), "")
    actions = [_placed(action, spots) for action in slab.actions]
    at_outer = [action for action in actions if action.at == outer and action.moment == 0]
    rest = tuple(action for action in actions if action not in at_outer)
    if not spots[0].sagging:
        sites.usual["mid"] = False
    sites.fill(slab.model_copy(update={"actions": rest}) if actions else slab, sites.names[0], _case)
    if shears := [_case(action) for action in at_outer if action.shear is not None]:
        place = sites.site(outer, True)
        place.cases = [*(case for case in place.cases if case.from_loads or case.shear is not NO_SHEAR), *shears]
        place.end_shear = max(case.shear for case in place.cases if case.shear is not NO_SHEAR)


def _ask_for_moments(sites: Sites[StripPlace]) -> None:
    """A moment of the other sign does not stand for the one that the supports call for."""
    for spot in sites.spots:
        place = sites.site(spot.name, spot.sagging)
        if spot.bends is True and all(case.moment is NO_MOMENT and not case.has_moment for case in place.cases):
            place.cases.append(Case(True, False, _NO_SAGGING if spot.sagging else _NO_HOGGING))


def _lend_shears(slab: Slab, sites: Sites[StripPlace], strips: dict[tuple[str, bool], Strip]) -> None:
    """A shear is also tried at each support that has none, unless a like section already carries it."""

    def carries(strip: Strip, shear: float) -> bool:
        return any(case.shear is not NO_SHEAR and case.shear >= shear for case in strip.places[0].cases)

    for spot in sites.spots:
        strip = strips[spot.name, spot.sagging]
        place, shear = strip.places[0], strip.places[0].end_shear
        if shear is None or carries(strip, 0):
            continue
        alike = (other for other in strips.values() if replace(other, places=strip.places) == strip)
        # Loads give each support its own shear, so one named for the other support is not needed here.
        other_end = strips.get((spot.name, not spot.sagging))
        if not any(carries(other, shear) for other in alike) and not (
            slab.loads and other_end and carries(other_end, shear)
        ):
            place.borrows = True
            place.cases.append(Case(False, True, shear=shear))


def _strips(slab: Slab) -> list[Strip]:
    if isinstance(slab, OneWaySlab):
        sites = Sites(StripPlace, ONE_WAY_PLACES, list(_one_way_spots(slab)))
    elif isinstance(slab, TwoWaySlab):
        sites = Sites(StripPlace, TWO_WAY_PLACES, list(_panel_spots(slab)))
    else:
        assert isinstance(slab, Stair)
        sites = Sites(StripPlace, STAIR_PLACES, list(_stair_spots(slab)))
    _share(slab, sites)
    sites.mark_main()
    strips = {(name, sagging): _strip(slab, place, sagging) for (name, sagging), place in sites.found.items()}
    if slab.actions:
        _lend_shears(slab, sites, strips)
        if not isinstance(slab, OneWaySlab) or slab.support:
            _ask_for_moments(sites)
    return list(strips.values())


def arrange(layout: Layout, member_type: str) -> None:
    layout.add("section", Strip, "member", _strips)
    layout.add("place", StripPlace, "section", "places", labelled=True)
    layout.add("case", StripCase, "place", "cases")
    layout.add("claim", SlabClaim, "place", "claims")
    if member_type != "stair":
        layout.add(
            "cutoff", SlabCutoff if member_type == "one_way_slab" else PanelCutoff, "member", "curtailment", True
        )
