"""Concrete and steel grades, in the spellings found on drawings."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

from rccheck import units
from rccheck.model.fields import OneOf, Quantity, Stress
from rccheck.units import parse_quantity, tidy

_CONCRETE = r"M\s*[-:]?\s*(\d{1,3}(?:\.\d)?)(?:\s*(?:GRADE|CONCRETE))*"
_STEEL = r"(?:FE|HYSD|TMT|FY)\s*[-:]?\s*(?:FE\s*-?\s*)?(\d{3})\s*-?\s*(D|S)?(?:\s*\(?(?:TMT|HYSD|TOR|CRS|GRADE)\)?)*"
_GRADES = re.compile(rf"(?:{_CONCRETE})?[\s:,/&]*(?:{_STEEL})?", re.ASCII)
# Wider than any grade made: outside these, the figure is a slip or is in other units.
_FCK_RANGE, _FY_RANGE = (5, 120), (200, 800)


@dataclass(frozen=True, slots=True)
class Steel:
    fy: Stress
    ductility: Annotated[str, OneOf("ordinary", "D", "S")] = "ordinary"

    def __str__(self) -> str:
        return f"Fe{self.fy:g}{'' if self.ductility == 'ordinary' else self.ductility}"


def _stress(text: str, remedy: str) -> float:
    try:
        return parse_quantity(text, units.STRESS)
    except ValueError:
        raise ValueError(f"cannot read the grade '{text[:60]}'. {remedy}") from None


@lru_cache(maxsize=256)
def parse_concrete(text: str) -> float:
    """fck in MPa from 'M25', 'M-25' or a stress."""
    remedy = "Write an IS 456 grade such as 'M25', or a stress such as '25 N/mm^2'"
    plain = tidy(text).upper()[: units.LONGEST_TEXT]
    if re.match(r"1\s*:\s*[\d.]+\s*:\s*\d", plain):
        raise ValueError(f"'{plain}' is a nominal mix, which does not state a strength. {remedy}")
    if re.match(r"C\s*\d|AS\s*3600|ACI", plain):
        raise ValueError(f"'{plain}' is another code's grade, which may be a cylinder strength. {remedy}")
    found = _GRADES.fullmatch(plain)
    fck = float(found[1]) if found and found[1] else _stress(text, remedy)
    if not _FCK_RANGE[0] <= fck <= _FCK_RANGE[1]:
        raise ValueError(f"'{plain}' is no grade in N/mm^2; it may be an old grade in kg/cm^2. {remedy}")
    return fck


@lru_cache(maxsize=256)
def parse_steel(text: str) -> Steel:
    """A grade from 'Fe415', 'Fe 500D TMT', 'HYSD500' or a stress."""
    remedy = "Write a grade such as 'Fe500' or 'Fe500D', or a stress such as '415 N/mm^2'"
    plain = tidy(text).upper()[: units.LONGEST_TEXT]
    if re.fullmatch(r"(TOR|TMT|HYSD|CTD)( STEEL| BARS?)?", plain):
        raise ValueError(f"'{plain}' names a kind of bar but not its yield stress. {remedy}")
    found = _GRADES.fullmatch(plain)
    steel = Steel(float(found[2]), found[3] or "ordinary") if found and found[2] else Steel(_stress(text, remedy))
    if not _FY_RANGE[0] <= steel.fy <= _FY_RANGE[1]:
        raise ValueError(f"'{plain}' is not the yield stress of a reinforcing bar. {remedy}")
    return steel


class Grade(Quantity):
    """A grade, which may also be written as a stress."""

    def __init__(self, of_steel: bool) -> None:
        super().__init__(units.STRESS)
        read = parse_steel if of_steel else parse_concrete
        self.parse = lambda value: read(str(value))
        self.schema |= {"description": "grade", "examples": ["Fe500D" if of_steel else "M25"]}


ConcreteGrade = Annotated[float, Grade(of_steel=False)]
SteelGrade = Annotated[Steel, Grade(of_steel=True)]
