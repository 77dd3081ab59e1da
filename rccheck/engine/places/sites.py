"""Sites of a beam, slab or stair: a place, and the face that is in tension there, with the load cases it carries."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from rccheck.engine.unknown import Unknown
from rccheck.mechanics.signature import Force, Length, Moment

NO_MOMENT: Any = Unknown("loads, or actions with a moment here")
NO_SHEAR: Any = Unknown("loads, or actions with a shear here")


@dataclass(slots=True)
class Case:
    """Effects are magnitudes; a slab's are per unit width. With `from_loads`, the rules work them out.

    A `reverse` case is one with torsion, seen from the face that its moment compresses.
    """

    has_moment: bool
    has_shear: bool
    moment: Moment = NO_MOMENT
    shear: Force = NO_SHEAR
    case: str | None = None
    source: str | None = None
    torsion: Moment = 0.0
    axial: Force = 0.0
    shear_span: Length | None = None
    elastic_moment: Moment | None = None
    seismic: bool | None = None
    reverse: bool = False
    from_loads: bool = False

    def origin(self, name: str) -> str | None:
        return f"actions.{name}" if name in ("moment", "shear", "torsion", "axial", "shear_span") else None


@dataclass(slots=True)
class Place:
    """`bends`: this face is in tension. `main`: it stands for the place in rules that are not about one face.

    `principal`: mid-span, or a cantilever's root. `simple_end`: the bottom face at a support that takes no moment.
    `contrary`: this face must be in tension, yet every moment given here compresses it.
    """

    name: str
    order: int = 0
    bends: bool = False
    main: bool = False
    principal: bool = False
    end: bool = False
    simple_end: bool = False
    contrary: bool = False
    end_shear: Force | None = None
    service_moment: Moment | None = None
    permanent_moment: Moment | None = None
    cases: list[Case] = field(default_factory=list)
    claims: Sequence[Any] = ()
    required: Sequence[Any] = ()

    def origin(self, name: str) -> str | None:
        return {"service_moment": "service", "permanent_moment": "service", "end_shear": "actions.shear"}.get(name)


class Spot(NamedTuple):
    """A place that this kind of span has, the face usually in tension there, and the effects it must be checked for.

    `bends` is Unknown where the supports are not described. An effect given at its `twin`, which is built alike, stands
    for it too. So does the greatest effect if it has no named place; with a section of its `own`, that is checked here.
    """

    name: str
    sagging: bool
    bends: Any = False
    shear: bool = False
    principal: bool = False
    simple_end: bool = False
    own: bool = False
    twin: str = ""
    main: bool = True


AnyPlace = TypeVar("AnyPlace", bound=Place)


def _hogs_most_unplaced(member: Any) -> bool:
    moment, placed = min((action.moment or 0, action.at is not None) for action in member.actions)
    return bool(moment < 0 and not placed)


class Sites(Generic[AnyPlace]):
    """Shares a member's actions among its sites, and adds a blank case wherever a needed effect is not given."""

    def __init__(self, kind: type[AnyPlace], names: Sequence[str], spots: Sequence[Spot]) -> None:
        self.kind, self.names, self.spots = kind, names, spots
        self.found: dict[tuple[str, bool], AnyPlace] = {}
        # A cantilever, whose principal place is its root, hogs throughout.
        self.usual = dict.fromkeys(names, "mid" in self._principal().name)
        self.usual |= {spot.name: spot.sagging for spot in reversed(spots)}

    def site(self, name: str, sagging: bool) -> AnyPlace:
        place = self.found.get((name, sagging))
        if place is None:
            place = self.found[name, sagging] = self.kind(name, self.names.index(name), end="mid" not in name)
        return place

    def face(self, name: str, moment: float | None) -> bool:
        return moment > 0 if moment else self.usual.get(name, True)

    def fill(self, member: Any, default: str, case_of: Callable[[Any], Case]) -> None:
        moments, shears = set(), dict[str | None, float]()
        for action in member.actions:
            name, moment, case = action.at or default, action.moment, case_of(action)
            sagging = self.face(name, moment)
            place = self.site(name, sagging)
            place.cases.append(case)
            if moment is not None:
                moments |= {(name, None), (action.at, sagging)}
                place.bends = True if moment else place.bends
            if action.shear is not None and case.shear >= shears.get(action.at, 0):
                shears[action.at] = case.shear
            if case.torsion:
                other = Case(True, False, case.moment, NO_SHEAR, case.case, case.source, case.torsion, reverse=True)
                other.seismic = case.seismic
                self.site(name, not sagging).cases.append(other)
        for spot in self.spots:
            self._complete(spot, member, case_of, moments, shears)
        for load in member.service:
            name = load.at or self._principal().name
            place = self.site(name, self.face(name, load.moment))
            if load.moment is not None and abs(load.moment) >= (place.service_moment or 0):
                place.service_moment = abs(load.moment)
                place.permanent_moment = load.permanent_moment and abs(load.permanent_moment)
        for claim in member.claimed:
            name = claim.at or self._principal().name
            place = self.site(name, False if (claim.moment or 0) < 0 else self.usual.get(name, True))
            place.claims = [*place.claims, claim]

    def _principal(self) -> Spot:
        return next(spot for spot in self.spots if spot.principal)

    def _complete(
        self,
        spot: Spot,
        member: Any,
        case_of: Callable[[Any], Case],
        moments: set[Any],
        shears: dict[str | None, float],
    ) -> None:
        name = spot.name
        place, bends = self.site(name, spot.sagging), spot.bends is not False
        place.principal, place.simple_end = spot.principal, spot.simple_end
        given = (name, None) in moments
        if place.bends is not True and not (given and spot.bends is not True):
            place.bends = spot.bends
        if spot.shear:
            shared = shears.get(None)
            if shared is None or (place.end and shared < max(shears.values())):
                shared = shears.get(spot.twin)
            place.end_shear = shears.get(name, shared)
        if place.end and (spot.own or spot.principal):
            # An action at no named place may be the member's greatest, so it must be carried here too.
            for action in member.actions:
                if action.at is None:
                    case = case_of(action)
                    case.has_moment &= not spot.sagging and (action.moment or 0) < 0
                    if case.elastic_moment and (spot.sagging or case.elastic_moment > 0):
                        case.elastic_moment = None
                    place.cases.append(case)
        if member.loads is not None:
            if bends or spot.shear:
                place.cases.append(Case(bends, spot.shear, from_loads=True))
            return
        if not (given or spot.sagging):
            given = (spot.twin, False) in moments or ((None, False) in moments and _hogs_most_unplaced(member))
        lacks_moment, lacks_shear = bends and not given, spot.shear and place.end_shear is None
        if lacks_moment or lacks_shear:
            place.cases.append(Case(lacks_moment, lacks_shear))

    def mark_main(self) -> None:
        """At each place, the usual face is the main one unless only the other bends."""
        found = self.found
        for (name, sagging), place in found.items():
            other = found.get((name, not sagging))
            mine, theirs = place.bends is not False, other is not None and other.bends is not False
            place.main = other is None or (mine if mine != theirs else sagging == self.usual.get(name, True))
        for spot in self.spots:
            found[spot.name, spot.sagging].main &= spot.main
