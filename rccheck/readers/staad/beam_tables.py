"""The tables of a beam's block, at each level of detail. Lengths are in mm, forces in kN and moments in kN*m."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.model.bars import bar_area
from rccheck.readers.staad.heading import MEASURE, ForceUnits, force_units, millimetres
from rccheck.readers.staad.listing import NUMBER, Block, BlockError, Line

FACES = ("top", "bottom")
MOST_STATIONS = 100
# The diameter sign differs with the version and with the code page that the file passed through.
_SIGN = r"[^\d\s@|()/.-]{0,3}"
_BARS = rf"(\d{{1,3}}) ?- ?(\d\d?)(?!\d){_SIGN}"
_LEGGED = rf"(\d\d?) LEGGED (\d\d?)(?!\d){_SIGN}"
_WIDE_CELL = rf"({NUMBER}) ?/ ?{NUMBER} ?\( ?{_BARS} ?\)"
_WIDE_ROW = re.compile(rf"({NUMBER}) ?\| ?{_WIDE_CELL} ?\| ?{_WIDE_CELL} ?\| ?(\d\d?){_SIGN} ?@ ?{MEASURE}.*")


class Steel(NamedTuple):
    """The bars on one face. `layers` is 0 where it is not printed."""

    bars: int
    diameter: int
    layers: int

    @property
    def area(self) -> float:
        return self.bars * bar_area(self.diameter)


class Stirrups(NamedTuple):
    legs: int
    diameter: int
    spacing: float

    @property
    def area(self) -> float:
        return self.legs * bar_area(self.diameter) / self.spacing


@dataclass(slots=True)
class Station:
    """`lines` has the line of top, bottom, stirrups and required."""

    x: float
    bars: dict[str, Steel] = field(default_factory=dict)
    required: dict[str, float] = field(default_factory=dict)
    stirrups: Stirrups | None = None
    lines: dict[str, int] = field(default_factory=dict)


class Force(NamedTuple):
    """`effect` is moment or shear; or start or end, for the shear at d from that support, which has `stirrups`."""

    x: float
    effect: str
    value: float
    torsion: float
    axial: float
    case: str
    line: int
    stirrups: Stirrups | None = None

    @property
    def is_at_d(self) -> bool:
        return self.effect in ("start", "end")


def _stirrups(legs: str, diameter: str, spacing: str, line: int) -> Stirrups:
    stirrups = Stirrups(int(legs), int(diameter), millimetres(spacing, line))
    if min(stirrups) <= 0:
        raise BlockError(line, "the stirrups have no legs, diameter or spacing")
    return stirrups


def _part(block: Block, title: str) -> list[Line]:
    """The rows from a title to the next one."""
    rows: list[Line] = []
    for line in block.lines:
        if rows and re.match(r"SUMMARY OF|SHEAR DESIGN RESULTS|DESIGN LOAD SUMMARY|=====", line.text):
            if not line.text.startswith(title):
                break
        elif rows or line.text.startswith(title):
            rows.append(line)
    return rows[1:]


def _cells(
    rows: list[Line], label: str, pattern: str, count: int, below: bool = False
) -> tuple[list[re.Match[str]], int]:
    """One match for each station, from the row with a label or from the row below it."""
    index = next((index + below for index, row in enumerate(rows) if row.text.startswith(label)), len(rows))
    row = rows[min(index, len(rows) - 1)]
    cells = list(re.finditer(pattern, row.text)) if index < len(rows) else []
    if len(cells) != count:
        raise BlockError(row.number, f"the {label} row of the table does not have {count} readable entries")
    return cells, row.number


def _positions(rows: list[Line]) -> list[float]:
    head = next((row for row in rows if row.text.startswith("SECTION")), None)
    return [millimetres(text, head.number) for text in re.findall(MEASURE, head.text)] if head else []


def _read_required(block: Block, rows: list[Line], stations: list[Station]) -> None:
    block.need(r"SUMMARY OF REINF\. AREA ?\(SQ\. ?MM\)", "the required steel in Sq.mm")
    for face in reversed(FACES):
        cells, line = _cells(rows, face.upper(), rf"(?<= ){NUMBER}(?= |$)", len(stations))
        for station, cell in zip(stations, cells, strict=True):
            station.required[face], station.lines["required"] = float(cell[0]), line


def _steel(bars: str, diameter: str, layers: str, line: int) -> Steel:
    if int(bars) and not int(diameter):
        raise BlockError(line, "cannot read the bars at this section: their diameter is zero")
    return Steel(int(bars), int(diameter), int(layers))


def _read_provided(block: Block, stations: list[Station]) -> None:
    rows, count = _part(block, "SUMMARY OF PROVIDED"), len(stations)
    if _positions(rows) != [station.x for station in stations]:
        raise BlockError(block.line, "cannot find the table of provided bars, with the sections of the required steel")
    for face in FACES:
        cells, line = _cells(rows, face.upper(), _BARS, count)
        layers, _ = _cells(rows, face.upper(), r"(\d\d?) LAYER", count, below=True)
        for station, cell, layer in zip(stations, cells, layers, strict=True):
            station.bars[face], station.lines[face] = _steel(cell[1], cell[2], layer[1], line), line
    cells, line = _cells(rows, "SHEAR", _LEGGED, count)
    spacings, _ = _cells(rows, "SHEAR", rf"@ ?{MEASURE}", count, below=True)
    for station, cell, spacing in zip(stations, cells, spacings, strict=True):
        station.stirrups, station.lines["stirrups"] = _stirrups(cell[1], cell[2], spacing[1], line), line


def _read_wide(block: Block, rows: list[Line], stations: list[Station]) -> None:
    """TRACK 2 has a row for each station."""
    legs, _ = block.need(r"\( ?(\d\d?) LEGGED ?\)", "the number of stirrup legs")
    block.need(r"\| ?TOP ?\| ?BOTTOM ?\|", "the TOP and BOTTOM headings")
    for number, text in rows:
        if text[0].isdigit():
            if not (row := _WIDE_ROW.fullmatch(text)):
                raise BlockError(number, "cannot read the bars at this section")
            bars = {"top": _steel(row[3], row[4], "0", number), "bottom": _steel(row[6], row[7], "0", number)}
            required = {"top": float(row[2]), "bottom": float(row[5])}
            lines = dict.fromkeys((*FACES, "stirrups", "required"), number)
            stations.append(Station(float(row[1]), bars, required, _stirrups(legs[1], row[8], row[9], number), lines))


def read_stations(block: Block, length: float, failed: bool) -> list[Station]:
    """The sections with their steel. For a design that failed, as much as is printed for all of them."""
    rows = _part(block, "SUMMARY OF REINF")
    stations = [Station(x) for x in _positions(rows)]
    try:
        if stations:
            _read_required(block, rows, stations)
            _read_provided(block, stations)
        elif rows:
            _read_wide(block, rows, stations)
    except BlockError:
        if not failed:
            raise
    places = [station.x for station in stations]
    if (
        3 <= len(places) <= MOST_STATIONS
        and places == sorted(set(places))
        and abs(places[-1] - length) + abs(places[0]) < 1
    ):
        return stations
    if failed:
        return []
    raise BlockError(block.line, "cannot find a table of steel that runs from one end of the beam to the other")


def _force_rows(rows: list[Line], units: ForceUnits) -> list[Force]:
    head = next((row for row in rows if re.match(r"\(IN MM\) ?\|.*MZ.*\|.*VY", row.text)), rows[0])
    groups = [re.sub(r"LOAD ?(?:CASE|#)", "CASE", part).split() for part in head.text.split("|")[1:3]]
    if len(groups) < 2 or "MZ" not in groups[0] or "VY" not in groups[1] or not all("CASE" in g for g in groups):
        raise BlockError(head.number, "cannot read the headings of the load table")
    forces: list[Force] = []
    x = None
    for number, text in rows:
        position, *cells = (cell.strip() for cell in text.split("|"))
        if not cells or number <= head.number or position.startswith(("SECTION", "(IN")):
            continue
        if re.fullmatch(NUMBER, position):
            x = float(position)
        for names, cell, (key, effect) in zip(groups, [*cells, ""], (("MZ", "moment"), ("VY", "shear")), strict=False):
            # Wide numbers can run together at a minus sign.
            words = re.sub(r"(?<=\d)-", " -", cell).split()
            if not words and not position:
                continue
            if x is None or len(words) != len(names) or not all(re.fullmatch(NUMBER, word) for word in words):
                raise BlockError(number, "cannot read this row of the load table")
            row = dict(reversed(list(zip(names, words, strict=True))))
            value = float(row[key]) * (units.moment if effect == "moment" else units.force)
            torsion, axial = float(row.get("MX", 0)) * units.moment, float(row.get("P", 0)) * units.force
            # The second row of a station is the hogging one, whichever sign it is printed with.
            value = -abs(value) if effect == "moment" and not position else value
            forces.append(Force(x, effect, value, torsion, axial, row["CASE"], number))
    return forces


def read_forces(block: Block, length: float) -> list[Force]:
    """The load table of TRACK 1 and 2, and the shears at d from each support."""
    rows = _part(block, "DESIGN LOAD SUMMARY")
    units = force_units(block, "DESIGN LOAD SUMMARY") if rows else ForceUnits()
    forces = _force_rows(rows, units) if rows else []
    if rows and not (0 < len(forces) <= 3 * MOST_STATIONS and abs(forces[-1].x - length) + abs(forces[0].x) < 1):
        raise BlockError(rows[0].number, "the load table does not run from one end of the beam to the other")
    for index, (number, text) in enumerate(block.lines):
        if head := re.match(rf"SHEAR DESIGN RESULTS AT {MEASURE} AWAY FROM (START|END)", text):
            after = " ".join(line.text for line in block.lines[index + 1 : index + 3])
            shear = re.match(
                rf"VY ?= ?({NUMBER}) MX ?= ?({NUMBER}) LD ?= ?(\d+)(?: PROVIDE {_LEGGED} ?@ ?{MEASURE})?", after
            )
            if not shear:
                raise BlockError(number, "cannot read the shear near the support")
            away, line = millimetres(head[1], number), block.lines[index + 1].number
            stirrups = _stirrups(shear[4], shear[5], shear[6], line) if shear[4] else None
            value, torsion = float(shear[1]) * units.force, float(shear[2]) * units.moment
            x = away if head[2] == "START" else length - away
            forces.append(Force(x, head[2].lower(), value, torsion, 0, shear[3], line, stirrups))
    return forces
