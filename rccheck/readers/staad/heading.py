"""What beam and column blocks share: grades, length, size, cover, force units and notices of failure."""

import re
from typing import Any, NamedTuple

from rccheck.readers.entry import Entry
from rccheck.readers.staad.listing import NUMBER, Block, BlockError, Line
from rccheck.units import LENGTH, parse_quantity, scale

MEASURE = rf"({NUMBER} ?(?:MM|CM|M|INCH|IN|FT)\b)"
_FAILURE = re.compile(
    r"\bFAIL(?:S|ED|URE)?\b|NOT ADEQUATE|INADEQUATE|INSUFFICIENT|\bEXCEED|CAN ?NOT BE|NOT POSSIBLE|"
    r"(?:INCREASE|REVISE) (?:THE )?(?:MEMBER |CROSS )?(?:SECTION|SIZE)"
)
_FORCES = {"KN": "kN", "KNS": "kN", "NEW": "N", "NEWT": "N", "MTON": "tf", "MTO": "tf", "KG": "kgf", "KIP": "kip"}
_ARMS = {
    "MET": "m",
    "METE": "m",
    "METER": "m",
    "M": "m",
    "MM": "mm",
    "MMS": "mm",
    "CM": "cm",
    "FEET": "ft",
    "INCH": "in",
}


class ForceUnits(NamedTuple):
    """Kilonewtons in the unit of force, and kilonewton metres in the unit of moment."""

    force: float = 1
    moment: float = 1


class Heading(NamedTuple):
    """Lengths are in mm. `sizes` holds width and depth, or diameter."""

    length: float
    sizes: dict[str, float]
    cover: float
    line: int


def mm(value: float) -> str:
    return f"{round(value, 1):.10g} mm"


def kn(value: float) -> str:
    return f"{round(value, 3) + 0:.10g} kN"


def knm(value: float) -> str:
    return f"{kn(value)}*m"


def millimetres(text: str, line: int) -> float:
    try:
        return parse_quantity(text, LENGTH)
    except ValueError as error:
        raise BlockError(line, str(error)) from None


def force_units(block: Block, title: str) -> ForceUnits:
    """The units printed after a table's title."""
    found, line = block.need(rf"{title} ?\( ?(\w+)[- ]+(\w+) ?\)", "the units of the forces")
    if found[1] not in _FORCES or found[2] not in _ARMS:
        raise BlockError(line, f"'{found[1]} {found[2]}' are not units of force and length that rccheck knows")
    force = scale(_FORCES[found[1]]) / scale("kN")
    return ForceUnits(force, force * scale(_ARMS[found[2]]) / scale("m"))


def failure(block: Block) -> Line | None:
    """Where STAAD says that it could not design the member."""
    return next((line for line in (*block.messages, *block.lines) if _FAILURE.search(line.text)), None)


def read_heading(block: Block) -> Heading:
    length, line = block.need(rf"LENGTH ?: ?{MEASURE}", "the member's LENGTH")
    cover, cover_line = block.need(rf"COVER ?: ?{MEASURE}", "the COVER")
    if round_size := block.find(rf"(?:SIZE|SECTION) ?: ?(?:DIA\w*\.? ?{MEASURE}|{MEASURE} ?\(?DIA)"):
        size, line = round_size
        sizes = {"diameter": millimetres(size[1] or size[2], line)}
    else:
        size, line = block.need(rf"(?:SIZE|SECTION) ?: ?{MEASURE} ?X ?{MEASURE}", "the size of the section")
        sizes = {"width": millimetres(size[1], line), "depth": millimetres(size[2], line)}
    heading = Heading(millimetres(length[1], line), sizes, millimetres(cover[1], cover_line), line)
    if min(heading.length, *sizes.values()) <= 0:
        raise BlockError(line, "the length or a size is not more than zero")
    return heading


def start_entry(block: Block, heading: Heading, link: float | None, name: str) -> Entry:
    """An entry with the grades, size and cover. The thickest stirrup or tie, `link`, lies within STAAD's cover."""
    pattern = rf"\bM ?({NUMBER}) FE ?({NUMBER}) ?\(MAIN\) FE ?({NUMBER}) ?\(SEC"
    grades, line = block.need(pattern, "the grades of concrete and steel")
    concrete, main, secondary = (f"{float(grade):.4g}" for grade in grades.groups())
    source = f"{name}:{heading.line}"
    analysis = {side: mm(size) for side, size in heading.sizes.items()}
    analysis |= {"concrete": f"M{concrete}", "steel": f"Fe{main}", "source": source}
    fields: dict[str, Any] = {"id": str(block.member), "type": block.kind, "analysis": analysis}
    fields["link_steel"] = f"Fe{secondary}"
    if link is not None:
        fields["cover"] = mm(max(heading.cover - link, 0))
    sources = dict.fromkeys(("analysis.concrete", "analysis.steel", "link_steel"), f"{name}:{line}")
    return Entry(fields, f"{name}:{block.line}", sources | dict.fromkeys(("analysis", "cover"), source))
