"""STAAD's five or thirteen sections brought to rccheck's three places, without crediting steel that is not there."""

from typing import Any

from rccheck.readers.staad.beam_tables import FACES, Force, Station, Steel, Stirrups
from rccheck.readers.staad.heading import Heading, kn, knm, mm

_SAME_PLACE = 1.0
# Where it prints no layers, STAAD is taken to keep this clear gap, or the bar's diameter, within a layer.
_STAAD_GAP = 25.0


class Placing:
    """`strength_ratio` is fy / fck. A `flipped` beam has its left at STAAD's end joint."""

    def __init__(
        self, stations: list[Station], forces: list[Force], heading: Heading, strength_ratio: float, flipped: bool
    ) -> None:
        self.stations, self.forces, self.heading, self.strength_ratio = stations, forces, heading, strength_ratio
        self.start, self.end = ("right", "left") if flipped else ("left", "right")
        self.near_support = {self.start if f.effect == "start" else self.end: f for f in forces if f.is_at_d}
        self.places: dict[str, Station] = {}
        self.stirrups: dict[str, Stirrups] = {}
        if stations:
            middle = min(stations, key=lambda station: abs(station.x - heading.length / 2))
            self.places = {self.start: stations[0], "mid": middle, self.end: stations[-1]}
        for place in self.places:
            zone = [s.stirrups for s in (stations[1:-1] if place == "mid" else [self.places[place]])]
            zone += [self.near_support[place].stirrups] if place in self.near_support else []
            if printed := [stirrups for stirrups in zone if stirrups]:
                self.stirrups[place] = min(printed, key=lambda stirrups: (stirrups.area, -stirrups.spacing))

    def _layers(self, steel: Steel) -> list[str]:
        """Bars shared evenly between layers, which gives the least effective depth."""
        gap = max(_STAAD_GAP, steel.diameter)
        fit = max(2, int((self.heading.sizes["width"] - 2 * self.heading.cover + gap) // (steel.diameter + gap)))
        layers = min(steel.layers or -(-steel.bars // fit), steel.bars)
        return [f"{(steel.bars + layers - 1 - layer) // layers}-{steel.diameter}" for layer in range(layers)]

    def sections(self) -> dict[str, dict[str, Any]]:
        sections: dict[str, dict[str, Any]] = {}
        for place in sorted(self.places):
            section = sections[place] = {}
            for face, steel in self.places[place].bars.items():
                layers = self._layers(steel) or ["none"]
                section[face] = layers if len(layers) > 1 else layers[0]
            if stirrups := self.stirrups.get(place):
                section["stirrups"] = f"{stirrups.legs}L-{stirrups.diameter}@{stirrups.spacing:g}"
        return {place: section for place, section in sections.items() if section}

    def _nearest(self, x: float) -> list[str]:
        """The places by distance. A quarter point counts as nearer the middle."""
        length = self.heading.length
        distances = {self.start: x, "mid": abs(x - length / 2) - _SAME_PLACE, self.end: length - x}
        return sorted(distances, key=lambda place: distances[place])

    def _around(self, x: float) -> list[Station]:
        """The station at x, or the two either side. Of those two, the heavier steel runs on to the other."""
        before = [station for station in self.stations if station.x < x + _SAME_PLACE][-1:]
        return before + [station for station in self.stations if station.x > x - _SAME_PLACE][:1]

    def _host(self, x: float, face: str) -> tuple[str, Steel | None]:
        """The place that stands for a face at x; and the bars at x, if that place has others."""
        nearest = self._nearest(x)
        around = [station.bars[face] for station in self._around(x) if face in station.bars]
        if not around:
            return nearest[0], None
        steel = max(around, key=lambda bars: bars.area)
        held = {place: self.places[place].bars[face] for place in nearest[:2]}
        if same := [place for place, bars in held.items() if bars == steel]:
            return same[0], None
        lighter = [place for place, bars in held.items() if 0 < bars.area <= steel.area]
        host = min(lighter or held, key=lambda place: abs(held[place].area - steel.area))
        return host, steel if steel.bars and held[host].bars else None

    def _capacity_ratio(self, host: Steel, own: Steel) -> float:
        """How much more moment `host` resists than `own`, erring high. The lever arm shortens as steel is added."""
        width, depth = self.heading.sizes["width"], self.heading.sizes["depth"] - self.heading.cover
        arms = [max(depth - steel.area * self.strength_ratio / width, depth / 2, 1) for steel in (host, own)]
        return host.area / own.area * max(1, arms[0] / arms[1])

    def required(self, name: str) -> list[dict[str, Any]]:
        """Steel required at each station. One whose bars no place has is kept only if they are short of it."""
        rows: dict[tuple[float, str], dict[str, Any]] = {}
        for station in self.stations:
            for face, area in station.required.items():
                place, own = self._host(station.x, face)
                if own and area <= own.area:
                    continue
                area *= self.places[place].bars[face].area / own.area if own else 1
                row = rows.setdefault(
                    (station.x, place), {"at": place, "source": f"{name}:{station.lines['required']}"}
                )
                row[face] = f"{area:.2f} mm^2"
        return list(rows.values())

    def _shear_host(self, x: float) -> str:
        """The nearest place with the stirrups at x; failing that, the one with the heaviest that are no heavier."""
        nearest = self._nearest(x)[:2]
        around = [station.stirrups.area for station in self._around(x) if station.stirrups]
        lighter = [place for place in nearest if around and self.stirrups[place].area <= max(around)]
        return max(lighter, key=lambda place: self.stirrups[place].area, default=nearest[0])

    def _shear(self, force: Force) -> dict[str, Any]:
        fields = {"shear": kn(force.value)}
        for place, at_d in self.near_support.items():
            away, critical = (x if place == self.start else self.heading.length - x for x in (force.x, at_d.x))
            if force is at_d:
                return {"at": place, **fields}
            if away < critical and not force.is_at_d:
                # STAAD, like 40.5, lets the concrete carry more here. The shear at d is what the stirrups must carry.
                return {"at": place, **fields, "shear_span": mm(max(away, _SAME_PLACE))}
        return {"at": self._shear_host(force.x), **fields}

    def actions(self, name: str) -> list[dict[str, Any]]:
        """Each case is named by its number, then its station if that is not a place."""
        actions: dict[tuple[Any, ...], dict[str, Any]] = {}
        for force in self.forces:
            label, ratio = force.case, 1.0
            if not any(abs(force.x - self.heading.length * share) < _SAME_PLACE for share in (0, 0.5, 1)):
                label += f" at {mm(force.x)}"
            if force.effect == "moment":
                face = FACES[force.value > 0]
                place, own = self._host(force.x, face)
                if own:
                    ratio = self._capacity_ratio(self.places[place].bars[face], own)
                    label += f", scaled by {ratio:.2f} from {own.bars}-{own.diameter}"
                fields = {"at": place, "moment": knm(force.value * ratio)}
            else:
                fields = self._shear(force)
            fields |= {"torsion": knm(force.torsion * ratio)} if force.torsion else {}
            # A moment and a shear of one case at one station stay together.
            key: tuple[Any, ...] = (label, fields["at"], force.x, force.torsion)
            if key in actions and any(effect in fields and effect in actions[key] for effect in ("moment", "shear")):
                key += (force.line,)
            actions.setdefault(key, {"case": label, "source": f"{name}:{force.line}"}).update(fields)
        # Left open, the rules would pair a torsion with the greatest moment or shear of another case and station.
        rest = {"moment": knm(0), "shear": kn(0)} if any(force.effect == "moment" for force in self.forces) else {}
        return [action | rest | action if "torsion" in action else action for action in actions.values()]
