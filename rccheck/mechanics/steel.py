"""Stress-strain curves of reinforcement."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache

from rccheck.mechanics.signature import Curve, Stress, for_rules


@dataclass(frozen=True, eq=False)
class SteelCurve:
    """Straight between its points, from the origin, flat after the last, and the same in compression."""

    strains: tuple[float, ...]
    stresses: tuple[float, ...]

    def stress(self, strain: float) -> float:
        size, strains, stresses = abs(strain), self.strains, self.stresses
        if size <= strains[1]:
            return strain * stresses[1] / strains[1]
        if size >= strains[-1]:
            return stresses[-1] if strain > 0 else -stresses[-1]
        high = bisect_left(strains, size, 1)
        share = (size - strains[high - 1]) / (strains[high] - strains[high - 1])
        stress = stresses[high - 1] + share * (stresses[high] - stresses[high - 1])
        return stress if strain > 0 else -stress


@for_rules
@lru_cache(maxsize=64)
def mild_steel(fyd: Stress, Es: Stress) -> SteelCurve:
    """elastic up to the design yield stress, then flat."""
    return SteelCurve((0, fyd / Es), (0, fyd))


@for_rules
@lru_cache(maxsize=64)
def cold_worked_steel(fyd: Stress, Es: Stress, inelastic: Curve) -> SteelCurve:
    """elastic strain plus the tabulated inelastic strain at each share of the design yield stress."""
    strains = (share * fyd / Es + strain for share, strain in inelastic)
    return SteelCurve((0, *strains), (0, *(share * fyd for share, _ in inelastic)))
