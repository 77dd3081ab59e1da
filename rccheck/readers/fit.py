"""Bars that no one could place in the section: a slip in the input, not a design to be judged."""

from collections.abc import Iterator

from rccheck.model.bars import Bars, Links, Mesh
from rccheck.model.beam import Beam, Section
from rccheck.model.column import Column
from rccheck.model.common import Fault, Member
from rccheck.units import format_quantity

# Each mesh, and the one that lies between it and the face.
_MESHES = {
    "one_way_slab": {"bottom": "", "top": "", "bottom_at_support": "", "distribution": "bottom"},
    "stair": {"bottom": "", "top": "", "distribution": "bottom"},
    "two_way_slab": {"bottom_short": "", "top_short": "", "bottom_long": "bottom_short", "top_long": "top_short"},
    "footing": {"bars_long": "", "bars_short": "bars_long", "top": ""},
    "wall_footing": {"bars": "", "distribution": "bars", "top": ""},
}
_WHOLE = Section.model_construct()


def _diameter(steel: Links | Mesh | None) -> float:
    return (steel and steel.diameter) or 0


def _stack(bars: Bars | None, gap: float) -> float:
    if bars is None or len(bars.layers) < 2:
        return (bars and bars.largest) or 0
    return sum(max(diameter for _, diameter in layer) + gap for layer in bars.layers) - gap


def _fault(field: str, needed: float, room: float) -> Fault:
    sizes = f"they need {format_quantity(needed, 'mm')}, and the section has {format_quantity(room, 'mm')}"
    return field, f"the bars cannot lie in the section: with their cover {sizes}. Check the bars, cover and units"


def _beam(beam: Beam) -> Iterator[Fault]:
    gap, places = beam.layer_gap or 0, vars(beam.sections) if beam.sections else {"": None}
    for place, given in places.items():
        section = given or _WHOLE
        bottom, top, depth = section.bottom or beam.bottom, section.top or beam.top, section.depth or beam.depth
        steel = _stack(bottom, gap) + _stack(top, gap)
        needed = 2 * ((beam.cover or 0) + _diameter(section.stirrups or beam.stirrups)) + steel
        if steel and depth and needed > depth:
            yield _fault(f"sections.{place}" if given else "bottom" if bottom else "top", needed, depth)
            return


def _column(column: Column) -> Iterator[Fault]:
    bar = _stack(column.bars, 0) if column.bars and len(column.bars.layers) < 2 else 0
    side = min(filter(None, (column.width, column.depth, column.diameter)), default=0)
    edge = (column.cover or 0) + _diameter(column.ties or column.helix) + bar / 2
    needed = 2 * (column.bar_centre or edge) + bar
    if bar and side and needed > side:
        yield _fault("bars", needed, side)


def misfits(member: Member) -> Iterator[Fault]:
    """Layers may touch here: too small a gap is a matter for the rules."""
    if isinstance(member, Beam):
        yield from _beam(member)
    elif isinstance(member, Column):
        yield from _column(member)
    else:
        fields = vars(member)
        depth = min(filter(None, (fields.get("depth"), fields.get("landing_depth"))), default=0)
        for name, outer in _MESHES.get(member.type, {}).items():
            needed = (member.cover or 0) + _diameter(fields.get(outer)) + _diameter(fields[name])
            if depth and fields[name] and needed > depth:
                yield _fault(name, needed, depth)
                return
