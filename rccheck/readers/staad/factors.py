"""The load combinations that a design used, compared with Table 18 and with their own titles."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rccheck.engine.examiner import load_examiner
from rccheck.readers.staad.echo import Design, Echo, LoadCase
from rccheck.readers.staad.listing import Line

KINDS = ("dead", "imposed", "lateral")
MOST_NAMED = 20
# Factors are typed to two places.
_SLACK = 0.005

# A case's type is surest, then what it applies, then its title: WL is as often a wall load as a wind load.
_BY_TYPE = {"DEAD": "dead", "LIVE": "imposed", "ROOF": "imposed", "SEIS": "seismic", "WIND": "wind"}
_BY_COMMAND = {r"^(?:1893|UBC|IBC) LOAD|^SPEC": "seismic", r"^WIND LOAD": "wind"}
_BY_TITLE = {
    r"\b(?:E[QL][XYZ]?[PN]?|EARTH ?QUAKE|SEISMIC)\b": "seismic",
    r"\b(?:WIND|WL? ?[-+]?[XZ])\b": "wind",
    r"\b(?:DL|DEAD|SELF ?WEIGHT|SW|SIDL)\b": "dead",
    r"\b(?:LL|IL|LIVE|IMPOSED)\b": "imposed",
}
_TITLE_WORDS = {
    "dead": r"D\.?L?|DEAD",
    "imposed": r"L\.?L?|I\.?L|LIVE|IMPOSED",
    "lateral": r"E\.?[QL][XYZ]?|E[XZ]|W\.?L?[XZ]|WIND|SEISMIC",
}
_TITLE_TOKEN = re.compile(r"\d{1,3}\.\d{1,4}|[A-Z]+(?:\.[A-Z]\b)?|[()\[\]+-]")


class Combination(NamedTuple):
    """`factors` has one factor for each kind of load present. `lateral` is the chief lateral case and its sense."""

    case: LoadCase
    factors: dict[str, float]
    lateral: tuple[str, bool] | None
    seismic: bool
    known: bool


def _kind(case: LoadCase) -> str | None:
    if case.load_type not in ("", "NONE"):
        return _BY_TYPE.get(case.load_type[:4])
    for pattern, kind in _BY_COMMAND.items():
        if any(re.search(pattern, command) for command in case.commands):
            return kind
    kinds = {kind for pattern, kind in _BY_TITLE.items() if re.search(pattern, case.title)}
    return kinds.pop() if len(kinds) == 1 else None


def combinations(echo: Echo) -> dict[str, Combination]:
    """Every load case as factors on primary cases. A case can only combine those that come before it."""
    primaries: dict[str, dict[str, float]] = {}
    kinds = {name: _kind(case) for name, case in echo.loads.items()}
    found = {}
    for name, case in echo.loads.items():
        loads = primaries[name] = {} if case.terms else {name: 1.0}
        for part, factor in case.terms:
            for primary, share in list(primaries.get(part, {part: 1.0}).items()):
                loads[primary] = loads.get(primary, 0) + factor * share
        of_kind: dict[str | None, dict[str, float]] = {}
        for primary, factor in loads.items():
            if factor:
                of_kind.setdefault(kinds.get(primary), {})[primary] = factor
        lateral = of_kind.get("seismic", {}) | of_kind.get("wind", {})
        # Every dead load takes the full factor; a second imposed or lateral load may rightly take less.
        groups = zip(KINDS, (of_kind.get("dead"), of_kind.get("imposed"), lateral), (min, max, max), strict=True)
        factors = {kind: pick(map(abs, group.values())) for kind, group, pick in groups if group}
        chief = max(lateral.items(), key=lambda item: abs(item[1]), default=None)
        sense = (chief[0], chief[1] > 0) if chief else None
        found[name] = Combination(case, factors, sense, "seismic" in of_kind, None not in of_kind)
    return found


@cache
def _table() -> dict[str, dict[str, float]]:
    table = load_examiner().book.table("table_18")
    assert table
    return {name: {kind: cell for kind, cell in row.items() if cell} for name, row in table.root.items()}


def _row(factors: dict[str, float]) -> str:
    if "lateral" not in factors:
        return "gravity"
    if "imposed" in factors:
        return "all"
    return "overturning" if factors.get("dead", 0) <= _table()["overturning"]["dead"] + _SLACK else "lateral"


def _is_enough(combination: Combination) -> bool:
    row = _row(combination.factors)
    # Less dead load is the more severe where it holds the structure down.
    kinds = ["lateral"] if row == "overturning" else combination.factors
    return all(combination.factors[kind] >= _table()[row][kind] - _SLACK for kind in kinds)


def _written(factors: dict[str, float]) -> str:
    return " + ".join(f"{factors[kind]:.3g} {kind}" for kind in KINDS if kind in factors)


def named(names: list[str] | tuple[str, ...]) -> str:
    return ", ".join(names[:MOST_NAMED]) + (f" and {len(names) - MOST_NAMED} more" if names[MOST_NAMED:] else "")


def title_factors(title: str) -> dict[str, float]:
    """The factors that a title such as `1.2(DL + LL + EQ)` or `0.9DL + 1.5EQ` states."""
    stated: dict[str, float] = {}
    outer: list[float | None] = [None]
    pending = None
    for token in _TITLE_TOKEN.findall(title):
        factor = pending * (outer[-1] or 1) if pending else outer[-1]
        if token[0].isdigit():
            pending = float(token)
        elif token in "([":
            outer.append(factor)
        elif token in ")]" and len(outer) > 1:
            outer.pop()
        elif factor and (kind := next((k for k, words in _TITLE_WORDS.items() if re.fullmatch(words, token)), None)):
            stated[kind] = max(factor, stated.get(kind, 0))
        if not token[0].isdigit() and token not in ("X", "OF"):
            pending = None
    return stated


def _contradiction(combination: Combination) -> str | None:
    case, factors = combination.case, combination.factors
    for kind, stated in title_factors(case.title).items() if case.terms else ():
        if (combination.known or kind in factors) and abs(stated - factors.get(kind, 0)) > _SLACK:
            return f"is titled '{case.title}' but its load factors are {_written(factors) or 'on other loads'}"
    return None


def _shortfall(combination: Combination, sound: list[Combination]) -> str | None:
    """Low factors do no harm where the design also used the same loads with full ones."""
    factors, row = combination.factors, _row(combination.factors)
    if not combination.case.terms or "dead" not in factors or _is_enough(combination):
        return None
    for other in sound:
        if (
            other.lateral == combination.lateral
            and _row(other.factors) == row
            and other.factors.keys() >= factors.keys()
        ):
            return None
    full = {kind: factor for kind, factor in _table()[row].items() if kind in factors}
    return f"is below the load factors of Table 18 ({_written(full)})"


def _omissions(cases: dict[str, Combination], design: Design, used: list[Combination]) -> str | None:
    """What is wrong with the set of cases as a whole."""
    sound = [case for case in used if _is_enough(case)]
    left_out = [
        name
        for name, case in cases.items()
        if case.case.terms and case.case.line < design.line and case.factors and _is_enough(case)
        if not any(other.lateral == case.lateral and _row(other.factors) == _row(case.factors) for other in sound)
    ]
    if design.load_list and left_out:
        return (
            f"'{design.load_list.text}' is still in force at the design, which therefore used only load "
            f"{named(design.cases or ())} and left out combinations {named(left_out)}, whose load factors meet "
            "Table 18. Unless another run covers them, list them before the design and run it again"
        )
    if not any(case.case.terms for case in used):
        return (
            f"the design used only primary load cases ({named(design.cases or ())}) and no combination. Unless their "
            "loads were typed already factored, it is below the load factors of Table 18"
        )
    if not all(case.known for case in used if case.case.terms):
        return None
    combined = [case for case in used if case.case.terms]
    imposed = any("imposed" in case.factors for case in cases.values())
    if not any(
        not case.lateral and "dead" in case.factors and ("imposed" in case.factors) == imposed for case in combined
    ):
        return f"the design used no combination with Table 18's load factors of {_written(_table()['gravity'])}"
    chief = {case.lateral[0] for case in combined if case.lateral}
    alone = [name for name, case in cases.items() if case.lateral and not case.case.terms and name not in chief]
    if alone and not chief:
        return f"lateral load {named(alone)} is in no combination, so it never takes the load factors of Table 18"
    return None


def factor_warnings(echo: Echo, cases: dict[str, Combination]) -> Iterator[Line]:
    """What is wrong with the loads of each design, at the line to look at."""
    for design in {design.cases: design for design in echo.designs if design.cases}.values():
        used = [cases[name] for name in design.cases or ()]
        sound = [case for case in used if _is_enough(case)]
        if omission := _omissions(cases, design, used):
            yield Line(design.load_list.number if design.load_list else design.line, omission)
        for case in used:
            titled, low = _contradiction(case), _shortfall(case, sound)
            if titled or low:
                said = f"{titled}, which {low}" if titled and low else titled or f"({_written(case.factors)}) {low}"
                yield Line(case.case.line, f"load combination {case.case.name} {said}. Correct it and design again")
        if vague := [case.case.name for case in used if case.case.terms and not case.known and not case.factors]:
            yield Line(
                design.line,
                f"combinations {named(vague)} could not be examined: nothing tells which of their loads are dead, "
                "imposed or lateral. Give each primary case a LOADTYPE",
            )
