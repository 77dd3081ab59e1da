"""A beam's block, as an entry."""

from collections.abc import Callable
from typing import Any, NamedTuple

from rccheck.readers.entry import Entry
from rccheck.readers.staad.beam_tables import Force, Station, read_forces, read_stations
from rccheck.readers.staad.echo import Echo
from rccheck.readers.staad.frame import Span
from rccheck.readers.staad.heading import MEASURE, Heading, failure, millimetres, mm, read_heading, start_entry
from rccheck.readers.staad.listing import Block, BlockError
from rccheck.readers.staad.placing import Placing


class BeamDesign(NamedTuple):
    block: Block
    heading: Heading
    stations: list[Station]
    forces: list[Force]

    @property
    def sags(self) -> tuple[bool, ...]:
        """Whether the beam sags at each station, as far as the steel required shows."""
        needs = [station.required for station in self.stations if len(station.required) == 2]
        return tuple(need["bottom"] > need["top"] for need in needs if need["bottom"] != need["top"])


def read_design(block: Block) -> BeamDesign:
    heading = read_heading(block)
    if "diameter" in heading.sizes:
        raise BlockError(heading.line, "a round section is designed as a beam, which rccheck does not cover")
    stations = read_stations(block, heading.length, failure(block) is not None)
    return BeamDesign(block, heading, stations, read_forces(block, heading.length))


def _flange(design: BeamDesign, echo: Echo) -> tuple[float, dict[str, str] | None]:
    """The web's width and the flange, from the block or else from the member's property in the input."""
    block, sizes = design.block, design.heading.sizes
    labels = ("WEB WIDTH", "FLANGE WIDTH", "FLANGE (?:DEPTH|THICKNESS)")
    printed = [block.find(rf"{label} ?[:=] ?{MEASURE}") for label in labels]
    web, width, thickness = (millimetres(found[0][1], found[1]) if found else None for found in printed)
    for members, tee, line in echo.tees:
        if block.member in members and abs(tee.get("YD", 0) - sizes["depth"]) < 1:
            if not 0 < tee.get("YB", 0) < tee["YD"] or not 0 < tee["ZB"] <= tee.get("ZD", 0):
                raise BlockError(line, "the section is neither a rectangle nor a tee, so rccheck does not cover it")
            web, width, thickness = web or tee["ZB"], width or tee["ZD"], thickness or tee["YD"] - tee["YB"]
    web = web or sizes["width"]
    if width and width <= web:
        raise BlockError(design.heading.line, "cannot tell the width of the web from that of the flange")
    return web, {"shape": "T", "width": mm(width), "thickness": mm(thickness)} if width and thickness else None


def read_beam(design: BeamDesign, span: Span | None, echo: Echo, name: str, warn: Callable[[int, str], None]) -> Entry:
    block, heading, stations, forces = design
    web, flange = _flange(design, echo)
    heading = heading._replace(sizes=heading.sizes | {"width": web})
    links = [station.stirrups for station in stations] + [force.stirrups for force in forces]
    entry = start_entry(block, heading, max((link.diameter for link in links if link), default=None), name)
    if span is None:
        # STAAD gives the shear near an end only where it finds a support there.
        supported = sum(force.is_at_d for force in forces) == 2
        hogs = bool(stations) and all(station.required.get("top") for station in (stations[0], stations[-1]))
        span = Span(heading.length, ("continuous" if hogs else "simple") if supported else None, (block.member,))
    analysis = entry.fields["analysis"]
    strength_ratio = float(analysis["steel"].removeprefix("Fe")) / max(float(analysis["concrete"].removeprefix("M")), 1)
    placing = Placing(stations, forces, heading, strength_ratio, span.flipped)
    required = placing.required(name)
    if failed := failure(block):
        required.append({"at": "mid", "overstressed": True, "source": f"{name}:{failed.number}"})
    fields: dict[str, Any] = {"span": mm(span.length), "support": span.support, "flange": flange}
    if len(span.members) > 1:
        fields["remarks"] = f"{mm(heading.length)} of a span made of members {', '.join(map(str, span.members))}"
    entry.sources |= dict.fromkeys(fields, f"{name}:{heading.line}")
    fields |= {"sections": placing.sections(), "required": required, "actions": placing.actions(name)}
    entry.fields |= {key: value for key, value in fields.items() if value}
    for place, station in placing.places.items():
        entry.sources |= {f"sections.{place}.{part}": f"{name}:{line}" for part, line in station.lines.items()}
    if loaded := next((force for force in forces if force.axial), None):
        warn(loaded.line, "the beam carries axial force, which its check leaves out. Check it as a column too")
    return entry
