"""Compares the moment capacities of varied sections with those of two other programs.

    pip install rcdesign==0.4.13 structural-lib-is456==0.25.0
    python benchmarks/compare_sections.py

It takes two minutes or so, as rcdesign integrates symbolically.

Beams are compared with rcdesign, which integrates the stress-strain curves where Annex G has a rounded stress block.
Over-reinforced beams are drawn again, as rcdesign credits them with more than the limiting moment.

Columns are compared with the fibre analysis of structural-lib-is456, which takes each bar where it lies. Its usual
column call puts all the steel on two faces, and rcdesign gives a column's yielded tension bars the wrong sign.
Neither program has round columns, and the fibre analysis leaves out net tension.

The capacities of rccheck are read from its findings, so the bars' positions and the rules are compared too. A column's
comes from the working, which rounds it to four figures.
"""

import math
import random
import statistics

from rcdesign.is456.concrete import Concrete
from rcdesign.is456.rebar import RebarGroup, RebarHYSD, RebarLayer, RebarMS, ShearRebarGroup
from rcdesign.is456.section import FlangedBeamSection, RectBeamSection
from rcdesign.is456.stressblock import LSMStressBlock
from scipy.optimize import brentq
from structural_lib.codes.is456.column.pmm import pm_interaction_slice_for_layout
from structural_lib.core.data_types import ColumnReinforcementBar, ColumnReinforcementLayout
from structural_lib.core.materials import Steel

import rccheck

SECTIONS, LINK = 120, 8
CONCRETES, STEELS, BARS = (20, 25, 30, 35, 40, 50), (250, 415, 500, 550), (12, 16, 20, 25, 32)


def findings(member, **options):
    report = rccheck.check({"format": 1, "members": [{"id": "M", **member}]}, **options)
    assert not report.errors, report.errors
    return {finding.rule: finding for finding in report.members[0].findings}


def section(kind, b, D, cover, fck, fy):
    sizes = {"width": f"{b} mm", "depth": f"{D} mm", "cover": f"{cover} mm"}
    return {"type": kind, "concrete": f"M{fck}", "steel": f"Fe{fy}", **sizes}


def beam(rng):
    """A beam's group and description, and its capacity by each program; None if it is over-reinforced."""
    b, D, cover = rng.choice([230, 250, 300, 400]), rng.randrange(300, 901, 25), rng.choice([25, 30, 45])
    fck, fy, bar, count = rng.choice(CONCRETES), rng.choice(STEELS), rng.choice(BARS), rng.randint(2, b // 70)
    group = rng.choice(["singly reinforced", "doubly reinforced", "flanged"])
    member = section("beam", b, D, cover, fck, fy) | {"bottom": f"{count}-{bar}", "stirrups": f"2L-{LINK}@150"}
    member |= {"support": "simple", "span": "12 m", "actions": {"moment": "1 kN*m"}}
    steel = (RebarMS if fy == 250 else RebarHYSD)("", fy)
    layers = [RebarLayer(steel, [bar] * count, -(cover + LINK + bar / 2))]
    if group == "doubly reinforced":
        top, top_count = rng.choice(BARS[:4]), rng.randint(2, 3)
        member["top"] = f"{top_count}-{top}"
        layers.append(RebarLayer(steel, [top] * top_count, cover + LINK + top / 2))
    parts = LSMStressBlock(), Concrete("", fck), RebarGroup(layers), ShearRebarGroup([]), cover
    peer = RectBeamSection(b, D, *parts)
    if group == "flanged":
        bf, Df = b + rng.randrange(100, 701, 100), rng.choice([75, 100, 125])
        member["flange"] = {"shape": "T", "thickness": f"{Df} mm", "effective_width": f"{bf} mm"}
        peer = FlangedBeamSection(b, D, bf, Df, *parts)
    found = findings(member)
    if found["beam.neutral-axis"].status != "pass":
        return None
    # Its own search for the neutral axis starts at 10 mm, below that of a lightly reinforced flange.
    theirs = float(peer.Mu(brentq(lambda xu: float(peer.C_T(xu)), 1, D, xtol=1e-3))) / 1e6
    text = f"{b} x {D}, M{fck}, Fe{fy}, bottom {member['bottom']}, top {member.get('top', 'none')}"
    text += f", flange {bf} x {Df}" if group == "flanged" else ""
    return group, text, found["beam.flexure"].limit.value, theirs


def column(rng):
    """As for a beam, at a point of the other program's interaction curve."""
    b, D, cover = rng.randrange(250, 601, 25), rng.randrange(300, 901, 25), rng.choice([40, 45, 50])
    fck, fy, across, along = rng.choice(CONCRETES), rng.choice(STEELS), rng.randint(2, 4), rng.randint(2, 6)
    other, corner = sorted(rng.choices(BARS, k=2))
    x, y = (side / 2 - cover - LINK - corner / 2 for side in (b, D))
    bars = tuple(
        ColumnReinforcementBar(
            x * (2 * i / (across - 1) - 1),
            y * (2 * j / (along - 1) - 1),
            math.pi / 4 * (corner if i in (0, across - 1) and j in (0, along - 1) else other) ** 2,
            Steel(fy),
        )
        for i in range(across)
        for j in range(along)
        if i in (0, across - 1) or j in (0, along - 1)
    )
    if not 0.008 <= sum(bar.area_mm2 for bar in bars) / (b * D) <= 0.06:
        return None
    axis = rng.choice("xy")
    fibres = {"x": {"n_fibers_x": 8, "n_fibers_y": 400}, "y": {"n_fibers_x": 400, "n_fibers_y": 8, "theta_deg": 90}}
    layout = ColumnReinforcementLayout(bars)
    curve = pm_interaction_slice_for_layout(b_mm=b, D_mm=D, fck_nmm2=fck, reinforcement=layout, **fibres[axis])
    point = rng.choice(curve.points)
    member = section("column", b, D, cover, fck, fy) | {"bars_along_width": across, "bars_along_depth": along}
    member |= {"bars": f"4-{corner}" + (f"+{len(bars) - 4}-{other}" if len(bars) > 4 else ""), "ties": f"{LINK}@150"}
    member |= {"unsupported_length": "2 m", "end_condition": "pinned_pinned"}
    member["actions"] = {"axial": f"{point.Pu_kN:.6f} kN", f"moment_{axis}": "1 kN*m"}
    steps = findings(member, working="all")["column.interaction"].working.steps
    ours = next(float(step.value.split()[0]) for step in steps if step.symbol == f"Mu{axis}1")
    group = f"neutral axis {'within the bars' if point.min_steel_strain < 0 else 'beyond the bars'}"
    text = f"{b} x {D}, M{fck}, Fe{fy}, {member['bars']}, about {axis} at {point.Pu_kN:.0f} kN"
    return group, text, ours, point.resultant_moment_kNm


def compare(name, make):
    rng, rows = random.Random(456), []
    while len(rows) < SECTIONS:
        if row := make(rng):
            rows.append((row[2] / row[3] - 1, *row))
    print(name)
    for group in [*sorted({row[1] for row in rows}), "all"]:
        gaps = [row[0] for row in rows if group in ("all", row[1])]
        mean = statistics.fmean(map(abs, gaps))
        print(f"  {group}: {len(gaps)} sections, from {min(gaps):+.2%} to {max(gaps):+.2%}, mean size {mean:.2%}")
    gap, _, text, ours, theirs = max(rows, key=lambda row: abs(row[0]))
    print(f"  largest: {gap:+.2%}, {ours:.2f} against {theirs:.2f} kN*m, for {text}")


if __name__ == "__main__":
    print("A positive difference means that rccheck gives the greater capacity.")
    compare("Beams, against rcdesign", beam)
    compare("Columns, against structural-lib-is456", column)
