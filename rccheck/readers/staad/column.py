"""A column's block, as an entry."""

from collections.abc import Callable
from typing import Any

from rccheck.readers.entry import Entry
from rccheck.readers.staad.echo import Echo
from rccheck.readers.staad.heading import (
    MEASURE,
    Heading,
    failure,
    force_units,
    kn,
    knm,
    millimetres,
    mm,
    read_heading,
    start_entry,
)
from rccheck.readers.staad.listing import NUMBER, Block

# STAAD's Z axis lies along the width, so bending about it is across the depth: rccheck's x.
_AXES = (("x", "Z", "depth"), ("y", "Y", "width"))
_PRINTED = 0.02
"""What rounding to two places can add up to."""


def _pair(block: Block, label: str) -> list[float]:
    """A row's values about Z and Y; 0 for a dash or for no such row."""
    found = block.find(rf"^{label}[^:]*: ?({NUMBER}|-+) ({NUMBER}|-+)$")
    return [abs(float(value)) if value.strip("-") else 0.0 for value in found[0].groups()] if found else [0.0, 0.0]


def _action(block: Block, name: str) -> dict[str, Any] | None:
    """The guiding load, without the minimum and additional moments that the rules apply for themselves."""
    if not block.find("DESIGN AXIAL FORCE|INITIAL MOMENTS"):
        return None
    axial, line = block.need(rf"DESIGN AXIAL FORCE[^:]*: ?({NUMBER})$", "the axial force")
    for label in ("INITIAL MOMENTS", "TOTAL DESIGN MOMENTS"):
        block.need(rf"^{label} ?: ?{NUMBER} {NUMBER}$", f"the {label}")
    units = force_units(block, "DESIGN FORCES")
    case, _ = block.need(r"GUIDING LOAD CASE ?: ?(\d+)", "the GUIDING LOAD CASE")
    action = {"case": case[1], "axial": kn(float(axial[1]) * units.force), "source": f"{name}:{line}"}
    rows = (_pair(block, label) for label in ("INITIAL", "MOMENTS DUE TO MIN", "ADDITION", "TOTAL DESIGN"))
    for (axis, _, _), initial, least, added, total in zip(_AXES, *rows, strict=True):
        # A braced slender column's initial moment is a mean of its two ends. Only the total shows the larger end.
        moment = total - added if total - added > max(initial, least) + _PRINTED else initial
        action[f"moment_{axis}"] = knm(moment * units.moment)
    return action


def _lengths(block: Block, heading: Heading, echo: Echo) -> dict[str, str]:
    """Effective lengths from the factors in the input; failing those, from the slenderness printed."""
    lengths, unsupported = {}, []
    for (axis, letter, side), ratio in zip(_AXES, _pair(block, "SLENDERNESS RATIOS"), strict=True):
        size = heading.sizes.get(side) or heading.sizes["diameter"]
        factor = echo.parameter(f"EL{letter}", block.member, block.line)
        length = None if factor is None else (factor or 1) * heading.length
        if ratio and (length is None or abs(length / size - ratio) > _PRINTED):
            length = ratio * size
        if length:
            lengths[f"effective_length_{axis}"] = mm(length)
        unsupported.append(echo.parameter(f"UL{letter}", block.member, block.line) or 1)
    return lengths | {"unsupported_length": mm(max(unsupported) * heading.length)}


def read_column(block: Block, echo: Echo, name: str, warn: Callable[[int, str], None]) -> Entry:
    heading, failed = read_heading(block), failure(block)
    bars_pattern = (
        rf"MAIN REINFORCEMENT ?: ?PROVIDE (\d{{1,4}}) ?- ?(\d{{1,3}}) ?(?:MM )?DIA[^(]*(?:\(.*%, ?({NUMBER}))?"
    )
    ties_pattern = rf"REINFORCEMENT ?: ?PROVIDE {MEASURE} ?DIA\.? ?([A-Z. ]*)@ ?{MEASURE}"
    area_pattern = rf"REQD\. STEEL AREA ?: ?({NUMBER}) ?SQ\.? ?(MM|CM|IN)"
    patterns = {"the main bars": bars_pattern, "the ties": ties_pattern, "the required steel": area_pattern}
    bars, ties, area = (block.find(text) if failed else block.need(text, what) for what, text in patterns.items())
    link = millimetres(ties[0][1], ties[1]) if ties else None
    entry = start_entry(block, heading, link, name)

    def give(line: int, **fields: Any) -> None:
        entry.fields |= fields
        entry.sources |= dict.fromkeys(fields, f"{name}:{line}")

    give(heading.line, **_lengths(block, heading, echo))
    if braced := block.find(r"\b(UN)?BRACED"):
        give(braced[1], braced=not block.find("UNBRACED"))
    if bars:
        count = int(bars[0][1])
        give(bars[1], bars=f"{count}-{bars[0][2]}")
        four_faces = block.find(r"\(EQUALLY DISTRIBUTED\)") and not echo.parameter("RFACE", block.member, block.line)
        if four_faces and count % 4 == 0 and "width" in heading.sizes:
            give(bars[1], bars_along_width=count // 4 + 1, bars_along_depth=count // 4 + 1)
    if ties:
        kind = "helix" if "HELI" in ties[0][0] or "SPIRAL" in ties[0][0] else "ties"
        give(ties[1], **{kind: f"{link:g}@{millimetres(ties[0][3], ties[1]):g}"})
    if area:
        give(area[1], required_steel=f"{area[0][1]} {area[0][2].lower()}^2")
    if action := _action(block, name):
        entry.fields["actions"], entry.sources["actions"] = [action], action["source"]
    if failed:
        give(failed.number, overstressed=True)
    if (ratio := block.find(rf"\bIR ?: ?({NUMBER})")) and float(ratio[0][1]) > 1:
        warn(ratio[1], f"STAAD's own interaction ratio on the bars provided is {ratio[0][1]}, which is over 1")
    return entry
