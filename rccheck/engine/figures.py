"""A member's drawings, from the values that its rules used."""

from rccheck.engine.program import Program
from rccheck.model.common import Member
from rccheck.model.figure import Figures


def figures_of(program: Program, member: Member) -> Figures | None:
    return None
