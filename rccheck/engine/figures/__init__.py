"""A member's drawings, from the values that its rules used. One whose size is not given has none."""

from rccheck.engine.figures.beam import beam_drawings
from rccheck.engine.figures.column import column_drawings
from rccheck.engine.figures.footing import footing_drawings, wall_footing_drawings
from rccheck.engine.figures.interaction import interactions_of
from rccheck.engine.figures.parts import Values
from rccheck.engine.figures.slab import slab_drawings
from rccheck.engine.program import Program
from rccheck.model.beam import Beam
from rccheck.model.column import Column
from rccheck.model.common import Member
from rccheck.model.figure import Drawing, Figures, Interaction
from rccheck.model.footing import Footing, WallFooting
from rccheck.model.slab import OneWaySlab, Stair, TwoWaySlab


def figures_of(program: Program, member: Member) -> Figures | None:
    values = Values(program, program.open(member), program.member)
    drawings: tuple[Drawing, ...] = ()
    interactions: tuple[Interaction, ...] = ()
    if isinstance(member, Beam):
        drawings = tuple(beam_drawings(member, values))
    elif isinstance(member, OneWaySlab | TwoWaySlab | Stair):
        drawings = tuple(slab_drawings(member, values))
    elif isinstance(member, Column):
        drawings, interactions = tuple(column_drawings(member, values)), tuple(interactions_of(values))
    elif isinstance(member, Footing):
        drawings = tuple(footing_drawings(member))
    elif isinstance(member, WallFooting):
        drawings = tuple(wall_footing_drawings(member))
    return Figures(drawings, interactions) if drawings or interactions else None
