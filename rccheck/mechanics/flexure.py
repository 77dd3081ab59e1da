"""Equilibrium of a rectangular or flanged section in bending. Without a flange, bf is b and Df is zero."""

import math
from dataclasses import dataclass
from functools import lru_cache

from rccheck.mechanics.roots import solve
from rccheck.mechanics.signature import Area, Force, Inertia, Length, Moment, Ratio, Stress, for_rules
from rccheck.mechanics.steel import SteelCurve


@dataclass(frozen=True, slots=True, eq=False)
class Concrete:
    """A parabola up to `stress` at `knee`, then flat up to the `ultimate` strain."""

    stress: Stress
    knee: Ratio
    ultimate: Ratio


@dataclass(frozen=True, slots=True, eq=False)
class StressBlock:
    """The web's mean stress and its depth as a share of x; the flange's stress and its depth from x and Df."""

    mean: Stress
    lever: Ratio
    flange: Stress
    x_share: Ratio
    Df_share: Ratio

    def parts(self, x: float, b: float, bf: float, Df: float) -> tuple[float, float, float]:
        """The web's force, the flange's force, and the depth over which the flange's acts."""
        if x <= Df or not Df:
            return self.mean * bf * x, 0.0, 0.0
        depth = min(Df, self.x_share * x + self.Df_share * Df)
        return self.mean * b * x, self.flange * (bf - b) * depth, depth


@for_rules
@lru_cache(maxsize=64)
def parabola(stress: Stress, knee: Ratio, ultimate: Ratio) -> Concrete:
    """a parabola up to the design stress, then flat up to the ultimate strain."""
    return Concrete(stress, knee, ultimate)


@for_rules
@lru_cache(maxsize=64)
def stress_block(mean: Stress, lever: Ratio, flange: Stress, x_share: Ratio, Df_share: Ratio) -> StressBlock:
    """the mean stress in the web and its lever; the stress in the flange and its depth."""
    return StressBlock(mean, lever, flange, x_share, Df_share)


@for_rules
def net_bar_stress(strain: Ratio, steel: SteelCurve, concrete: Concrete) -> Stress:
    """the bar's stress at this strain, less that of the concrete it displaces."""
    if strain <= 0:
        return steel.stress(strain)
    share = strain / concrete.knee
    return steel.stress(strain) - concrete.stress * (share * (2 - share) if share < 1 else 1)


@for_rules
def neutral_axis(
    T: Force,
    b: Length,
    bf: Length,
    Df: Length,
    Asc: Area,
    dc: Length,
    block: StressBlock,
    steel: SteelCurve,
    concrete: Concrete,
) -> Length:
    """depth at which the concrete and the compression bars balance the tension T."""

    def excess(x: float) -> float:
        web, flange, _ = block.parts(x, b, bf, Df)
        return web + flange + Asc * net_bar_stress(concrete.ultimate * (1 - dc / x), steel, concrete) - T

    # Without the bars and the flange the axis could lie no deeper than this.
    deepest = max(T / (block.mean * b), dc, 1e-6)
    shallowest = min(deepest, dc) if dc and excess(dc) < 0 else 1e-6
    return solve(excess, shallowest, excess(shallowest), deepest, excess(deepest))


@for_rules
def compression_for(M: Moment, b: Length, bf: Length, Df: Length, d: Length, block: StressBlock) -> Force:
    """force in the concrete when it alone resists M about the tension steel."""

    def excess(x: float) -> float:
        web, flange, depth = block.parts(x, b, bf, Df)
        return web * (d - block.lever * x) + flange * (d - depth / 2) - M

    return sum(block.parts(solve(excess, 0, -M, d, excess(d)), b, bf, Df)[:2])


@dataclass(slots=True)
class Elastic:
    """A section's neutral axis, from the compression face, and its second moment of area in concrete units."""

    x: Length
    inertia: Inertia


@for_rules
def cracked_section(
    b: Length, bf: Length, Df: Length, d: Length, Ast: Area, m: Ratio, Asc: Area, dc: Length, mc: Ratio
) -> Elastic:
    """elastic section with no concrete in tension; tension bars count m times, compression bars mc times."""

    def axis(width: float, wings: float, top: float) -> float:
        area, moment = wings + m * Ast + top, wings * Df / 2 + m * Ast * d + top * dc
        return (math.sqrt(area * area + 2 * width * moment) - area) / width

    for ratio in (mc, m):
        x = axis(bf, 0, ratio * Asc)
        if x > Df > 0:
            x = axis(b, (bf - b) * Df, ratio * Asc)
        if x >= dc:
            break
    concrete = (bf * x**3 - (bf - b) * max(x - Df, 0) ** 3) / 3
    return Elastic(x, concrete + m * Ast * (d - x) ** 2 + ratio * Asc * (x - dc) ** 2)


@for_rules
def gross_section(b: Length, bf: Length, Df: Length, D: Length) -> Elastic:
    """uncracked concrete section, without its steel."""
    wings = (bf - b) * Df
    x = (b * D * D + wings * Df) / (2 * (b * D + wings))
    return Elastic(x, b * D * (D * D / 12 + (D / 2 - x) ** 2) + wings * (Df * Df / 12 + (x - Df / 2) ** 2))


@for_rules
def elastic_steel_for(M: Moment, stress: Stress, m: Ratio, b: Length, bf: Length, Df: Length, d: Length) -> Area:
    """tension steel that M stresses to the given stress in a cracked elastic section."""

    def excess(Ast: float) -> float:
        section = cracked_section(b, bf, Df, d, Ast, m, 0, 0, m)
        return stress * section.inertia / (m * (d - section.x)) - M

    # The lever arm lies between d and two thirds of it.
    least, most = M / (stress * d), 1.5 * M / (stress * d)
    return solve(excess, least, excess(least), most, excess(most))
