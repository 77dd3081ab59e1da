"""The places of a beam: left, mid and right, each with a top and a bottom face."""

from dataclasses import dataclass
from typing import Any

from rccheck.engine.places.layout import Layout
from rccheck.engine.places.sites import NO_MOMENT, NO_SHEAR, Case, Place, Sites, Spot
from rccheck.engine.unknown import Unknown
from rccheck.mechanics.signature import Length
from rccheck.model.bars import Bars, Links
from rccheck.model.beam import Beam, BeamAction, BeamClaim, BentUp, Cutoff, Required, Section
from rccheck.model.fields import Slope

TYPES = ("beam",)
_NAMES = ("left", "mid", "right")
_LACKS: dict[str, Any] = {
    name: Unknown(name) for name in ("bottom", "top", "stirrups", "side_face", "depth", "support")
}
_NO_OVERRIDE = Section()


@dataclass(slots=True)
class BeamSection:
    """A cross-section, with the face that is in tension. Places whose bars are alike share one."""

    sagging: bool
    tension: Bars
    compression: Bars
    stirrups: Links
    side_face: Bars
    depth: Length
    bent_up: BentUp | None
    slope: Slope | None
    places: list[Place]
    override: Section

    def origin(self, path: str) -> str | None:
        """The field of the member that a field of this section came from."""
        name, dot, rest = path.partition(".")
        faces = ("bottom", "top") if self.sagging else ("top", "bottom")
        name = {"tension": faces[0], "compression": faces[1]}.get(name, name)
        if name not in Section.model_fields:
            return None
        return f"{f'sections.{self.places[0].name}.' if getattr(self.override, name) else ''}{name}{dot}{rest}"


def _case(action: BeamAction) -> Case:
    moment, shear, torsion = action.moment, action.shear, abs(action.torsion or 0.0)
    return Case(
        bool(moment or torsion),
        shear is not None or torsion > 0,
        NO_MOMENT if moment is None else abs(moment),
        NO_SHEAR if shear is None else abs(shear),
        action.case,
        action.source,
        torsion,
        action.axial or 0.0,
        action.shear_span,
        action.elastic_moment,
        action.seismic,
    )


def _face_elastic_moments(sites: Sites[Place]) -> None:
    """Make each elastic moment a magnitude on the face it puts in tension, which redistribution may have changed."""
    cases = [(name, sagging, case) for (name, sagging), place in sites.found.items() for case in place.cases]
    for name, sagging, case in cases:
        if not (elastic := case.elastic_moment):
            continue
        if (elastic > 0) == sagging:
            case.elastic_moment = abs(elastic)
        else:
            case.elastic_moment = None
            left = NO_MOMENT if case.moment is NO_MOMENT else 0.0
            other = Case(False, False, left, NO_SHEAR, case.case, case.source, elastic_moment=abs(elastic))
            sites.site(name, not sagging).cases.append(other)


def _pair_torsion(sites: Sites[Place]) -> None:
    """Torsion given without a moment or a shear takes it from the other cases at its place, face by face."""
    cases = [(name, sagging, case) for (name, sagging), place in sites.found.items() for case in place.cases]
    moments = [(at, face, 0.0 if c.torsion else c.moment) for at, face, c in cases if c.moment is not NO_MOMENT]
    shears = [(at, 0.0 if case.torsion else case.shear) for at, _, case in cases if case.shear is not NO_SHEAR]
    for name, sagging, case in cases:
        if case.torsion and case.shear is NO_SHEAR:
            case.shear = max((shear for at, shear in shears if at == name), default=NO_SHEAR)
        if case.torsion and case.moment is NO_MOMENT and (here := [m for at, _, m in moments if at == name]):
            pulling = max((moment for at, face, moment in moments if (at, face) == (name, sagging)), default=0.0)
            case.reverse &= not pulling
            case.moment = min(here) if case.reverse else pulling


def _weigh_senses(beam: Beam, sites: Sites[Place]) -> None:
    """A usual face that the moments only compress is not in bending, unless they cannot be the whole story."""
    for spot in sites.spots:
        place, other = sites.found[spot.name, spot.sagging], sites.found.get((spot.name, not spot.sagging))
        if other is None or other.bends is not True or place.bends is not True:
            continue
        if not any(case.moment == 0 or (case.has_moment and not case.reverse) for case in place.cases):
            placed = any(action.moment and action.at == spot.name for action in beam.actions)
            hogs = any((action.moment or 0) < 0 for action in beam.actions)
            if placed and (beam.support is None or (beam.support == "continuous" and hogs)):
                place.bends = False
            else:
                place.contrary = beam.support is not None


def _end_spot(beam: Beam, name: str, own: dict[str, Section]) -> Spot:
    end_span = beam.support == "continuous" and beam.position == "end"
    twin = "" if end_span or "left" in own or "right" in own else "right" if name == "left" else "left"
    has_own = name in own or "mid" in own
    if beam.support == "simple" or (end_span and name == "left"):
        return Spot(name, True, shear=True, simple_end=True, own=has_own, twin=twin)
    if beam.support == "continuous":
        # Shear is carried here by the top bars, and at mid by the bottom ones.
        has_own = has_own or beam.loads is not None or any((action.moment or 0) < 0 for action in beam.actions)
        return Spot(name, False, True, True, own=has_own, twin=twin)
    # With the supports undescribed, only heavier top bars show that an end hogs.
    top, mid_top = (own.get(at, _NO_OVERRIDE).top or beam.top for at in (name, "mid"))
    heavier = top is not None and top.area > (mid_top.area if mid_top else 0)
    heavier |= any(need.top for need in beam.required if need.at == name)
    if heavier or (top is not None and top.area):
        return Spot(name, False, heavier or _LACKS["support"], True, own=True)
    return Spot(name, True, shear=True, own=True)


def _spots(beam: Beam, own: dict[str, Section]) -> list[Spot]:
    if beam.support == "cantilever":
        rest = [Spot(name, False, True, True, own=True) for name in _NAMES[1:] if name in own]
        return [Spot("left", False, True, True, principal=True, own="left" in own), *rest]
    ends = [_end_spot(beam, name, own) for name in ("left", "right") if beam.support or name in own]
    if beam.support == "simple" and not (
        own or beam.loads or beam.seismic_zone or any(action.at for action in beam.actions)
    ):
        # The two ends are alike, and the actions at mid stand for them in all but anchorage.
        shear = not any(action.shear is not None for action in beam.actions)
        return [Spot("mid", True, True, principal=True), ends[0]._replace(main=shear)]
    webs = {(at.stirrups or beam.stirrups, at.depth or beam.depth) for at in own.values()}
    if own and len(own) < len(_NAMES):
        webs.add((beam.stirrups, beam.depth))
    # Where the web changes along the span, the shear at the ends does not answer for the middle.
    varies = len(webs) > 1 and (
        beam.loads is not None
        or (beam.support is not None and any(a.moment is not None and a.at in (None, "mid") for a in beam.actions))
    )
    shear = varies or not (ends or any(action.shear is not None for action in beam.actions))
    only_hogs = not beam.support and beam.bottom is None and "mid" not in own and beam.top is not None
    return [Spot("mid", True, not (only_hogs and any(action.moment for action in beam.actions)), shear, True), *ends]


def _as_designed(beam: Beam, spot: Spot) -> Spot:
    """Where a design program asks for steel on the unusual face alone, that is the face in tension."""
    needs = [(need.top, need.bottom) for need in beam.required if (need.at or "mid") == spot.name]
    usual = {need[spot.sagging] for need in needs} - {None}
    if beam.loads is None and usual == {0} and any(need[not spot.sagging] for need in needs):
        return spot._replace(sagging=not spot.sagging, bends=True, simple_end=False)
    return spot


def _section(beam: Beam, override: Section, sagging: bool) -> BeamSection:
    bottom, top = override.bottom or beam.bottom or _LACKS["bottom"], override.top or beam.top or _LACKS["top"]
    return BeamSection(
        sagging,
        bottom if sagging else top,
        top if sagging else bottom,
        override.stirrups or beam.stirrups or _LACKS["stirrups"],
        override.side_face or beam.side_face or _LACKS["side_face"],
        override.depth or beam.depth or _LACKS["depth"],
        override.bent_up or beam.bent_up,
        override.slope,
        [],
        override,
    )


def _acts_at(beam: Beam, name: str) -> bool:
    return any(action.at == name for action in beam.actions)


def _sections(beam: Beam) -> list[BeamSection]:
    own = {name: section for name in _NAMES if (section := getattr(beam.sections, name))} if beam.sections else {}
    sites = Sites(Place, _NAMES, [_as_designed(beam, spot) for spot in _spots(beam, own)])
    sites.fill(beam, "mid", _case)
    if any(action.torsion and None in (action.moment, action.shear) for action in beam.actions):
        _pair_torsion(sites)
    _weigh_senses(beam, sites)
    if beam.redistribution is not None:
        _face_elastic_moments(sites)
    if beam.inflection and beam.support in (None, "continuous"):
        for name in ("left", "right"):
            sites.site(name, True)
    for need in beam.required:
        for sagging in (True, False):
            place = sites.site(need.at or "mid", sagging)
            place.required = [*place.required, need]
    for name in _NAMES:
        if beam.seismic_zone or name in own or name == sites.spots[0].name:
            override = own.get(name, _NO_OVERRIDE)
            for sagging, bars in ((True, override.bottom or beam.bottom), (False, override.top or beam.top)):
                if bars or beam.seismic_zone:
                    sites.site(name, sagging)
    sites.mark_main()
    sections: dict[tuple[str, bool], BeamSection] = {}
    for (name, sagging), place in sites.found.items():
        tapered = beam.tip_depth is not None and name != "left" and (name in own or _acts_at(beam, name))
        key = (name if name in own or tapered else "", sagging)
        if key not in sections:
            sections[key] = section = _section(beam, own.get(name, _NO_OVERRIDE), sagging)
            if tapered and section.override.depth is None:
                section.depth = Unknown(f"sections.{name}.depth")  # type: ignore[assignment]
        sections[key].places.append(place)
    return list(sections.values())


def arrange(layout: Layout, member_type: str) -> None:
    layout.add("section", BeamSection, "member", _sections)
    layout.add("place", Place, "section", "places", labelled=True)
    layout.add("case", Case, "place", "cases")
    layout.add("claim", BeamClaim, "place", "claims")
    layout.add("need", Required, "place", "required")
    layout.add("cutoff", Cutoff, "member", "curtailment", labelled=True)
