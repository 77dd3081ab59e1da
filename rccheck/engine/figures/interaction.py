"""A column's interaction curve about each axis, with its load cases."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from rccheck.engine.figures.parts import Values, spread
from rccheck.engine.outcome import UNCHECKED, Decider
from rccheck.engine.program import Program, ancestor
from rccheck.mechanics.column import Envelope, moment_capacity
from rccheck.model.figure import Interaction, LoadPoint, Point
from rccheck.units import format_number, scale

_STRENGTH_RULES = ("column.axial", "column.interaction", "column.limit-state")
_AXES = {"x": "depth", "y": "width"}
_POINTS = 29
_KN, _KNM = scale("kN"), scale("kN*m")


@dataclass(frozen=True)
class _Section:
    """An envelope that compares equal to that of any other column of the same section."""

    likeness: tuple[object, ...]
    strength: Envelope = field(compare=False)


@lru_cache(maxsize=1024)
def _curve(section: _Section, with_tension: bool) -> tuple[Point, ...]:
    strength = section.strength
    loads = spread(-strength.pull if with_tension else 0, strength.squash, _POINTS)
    points = [(moment_capacity(strength, load) / _KNM, load / _KN) for load in loads[with_tension:-1]]
    return *[(0.0, loads[0] / _KN)] * with_tension, *points, (0.0, loads[-1] / _KN)


@lru_cache(maxsize=16)
def _deciders(program: Program) -> list[Decider]:
    return [Decider(program, rule) for rule in program.rules if rule.spec.id in _STRENGTH_RULES]


def _utilisation(case: Values) -> float | None:
    """The worst under the strength rules that apply to the case; None where that is unchecked."""
    outcomes = []
    for decider in _deciders(case.program):
        rule = decider.rule
        if all(case[term] is not False for term in rule.when):
            scope = ancestor(case.scope, case.level, rule.level)
            sides = (decider.value(side, scope) for side in (rule.comparison.actual, rule.comparison.limit))
            outcomes.append(decider.outcome(scope, *sides)[:2])
    rank, ratio = max(outcomes, default=(UNCHECKED, 0.0))
    return None if rank == UNCHECKED else ratio


def _load_points(cases: list[tuple[Values, float | None]], axis: str) -> Iterator[LoadPoint]:
    worst = max(cases, key=lambda pair: pair[1] or 0, default=None)
    for pair in cases:
        case, ratio = pair
        # Where the design moment cannot be found, the moment given is still worth seeing.
        moment = 0 if case["axial_decides"] else case[f"first(Mu{axis}_e, to_ultimate * M{axis}_end)"]
        met = None if ratio is None else ratio <= 1
        yield LoadPoint(case.record.case or "", moment / _KNM, case["Pu"] / _KN, met, pair is worst and met is not None)


def _legend(values: Values, cases: list[tuple[Values, float | None]]) -> tuple[str, ...]:
    if not cases:
        return ("No load case is given.",)
    lines = []
    if any(not case["axial_decides"] for case, _ in cases):
        lines.append("Moments include the least eccentricity and any additional moment.")
    if (factor := values["to_ultimate"]) != 1:
        lines.append(f"Limit state curve; the working loads are multiplied by {format_number(factor)}.")
    if any(ratio and ratio > 1 for _, ratio in cases):
        lines.append(
            "Inside the curve a case can still fail: by bending about both axes, or by an axial or stress limit."
        )
    return tuple(lines)


def interactions_of(values: Values) -> Iterator[Interaction]:
    strengths: dict[str, Envelope] = {axis: found for axis in _AXES if (found := values[f"strength_{axis}"])}
    if not strengths:
        return
    cases = [(case, _utilisation(case)) for case in values.each("case") if case["Pu"] is not None]
    with_tension = any(case["Pu"] < 0 for case, _ in cases)
    charts: dict[tuple[tuple[Point, ...], tuple[LoadPoint, ...]], list[str]] = {}
    for axis, strength in strengths.items():
        shape = strength.axis.breadth, strength.axis.depth, strength.axis.orientations
        curve = _curve(_Section((*shape, strength.squash, strength.pull, strength.whole), strength), with_tension)
        charts.setdefault((curve, tuple(_load_points(cases, axis))), []).append(axis)
    for index, ((curve, points), axes) in enumerate(charts.items()):
        about = f"across the {_AXES[axes[0]]} (M{axes[0]})" if len(axes) == 1 else "about either axis"
        yield Interaction(f"Interaction, bending {about}", curve, points, () if index else _legend(values, cases))
