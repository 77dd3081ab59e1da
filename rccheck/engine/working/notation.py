"""Names and values as an engineer writes them."""

import re
from functools import cache
from typing import Any

from rccheck.engine.runtime import HUGE
from rccheck.engine.terms import Term
from rccheck.engine.unknown import Unknown
from rccheck.model.bars import Bars, Links, Mesh
from rccheck.model.grades import Steel
from rccheck.units import format_number, format_quantity

SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "theta": "θ", "rho": "ρ"}
_GREEK |= {"sigma": "σ", "tau": "τ", "phi": "φ", "pi": "π", "lambda": "λ", "psi": "ψ"}
_PARTS = {"area": "A", "diameter": "φ", "largest": "φmax", "smallest": "φmin", "spacing": "s", "count": "n"}
_PARTS |= {"first": "end1", "last": "end2"}
_LOADS = {"loads.dead": "dead load", "loads.live": "live load", "loads.finishes": "finishes"}
_SYMBOL = re.compile(r"(?!(?:at|in|is|no|of|on|to)$)(?:[A-Z][a-z0-9]{1,3}|[a-z][a-z0-9]|f[a-z]{2})")
_ODD_POWER = re.compile(r"\^(-|1\b|\d[\d.])")


def words(name: str) -> str:
    return name.replace("_", " ").replace(".", " ")


@cache
def symbol(name: str) -> str:
    """A value's name as the standard would print it: τc,max, xu,max or w_dead; a name made of words stays words."""
    head, *rest = name.split("_")
    if head in _GREEK:
        joint = "" if not rest or len(rest[0]) <= 3 else "_"
        return _GREEK[head] + joint + ",".join(rest)
    if len(head) == 1 and rest:
        return f"{head}_{','.join(rest)}"
    return ",".join((head, *rest)) if _SYMBOL.fullmatch(head) else words(name)


def is_words(name: str) -> bool:
    """Whether a name, as printed, is no symbol of the standard."""
    return " " in name or (len(name) > 3 and name.isascii() and name.isalpha() and name.islower())


def part_of(part: str, whole: str) -> str:
    """A property of some steel, or of a calculated section: φ(stirrups), x(elastic)."""
    return f"{_PARTS.get(part) or symbol(part)}({whole})"


def field_label(path: str, in_list: bool) -> str:
    """An input as formulas name it. The heading of a list, or of a section, is left out."""
    return _LOADS.get(path) or words(path.rpartition(".")[2] if in_list else path)


def has_notation(value: Any) -> bool:
    """Whether the value can be written out, as a quantity or 3-16 can and a stress-strain curve cannot."""
    if type(value) is tuple:
        return all(map(has_notation, value))
    return isinstance(value, int | float | str | Unknown | Bars | Mesh | Links | Steel)


def is_unlimited(value: Any) -> bool:
    return isinstance(value, float) and abs(value) >= HUGE


def show_in(value: Any, unit: str) -> str:
    if type(value) is Unknown:
        return "?"
    if is_unlimited(value):
        return "no limit"
    # Odd powers arise inside empirical formulas, and are already in N and mm.
    return f"{format_number(value)} {unit}" if _ODD_POWER.search(unit) else format_quantity(value, unit)


def show(value: Any, term: Term) -> str:
    """A term's value with its unit. What has no notation goes by its name."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float | Unknown):
        return show_in(value, term.type.shown_in)
    if not has_notation(value):
        return symbol(term.text)
    if type(value) is tuple:
        items = [show_in(item, term.type.record.shown_in) for item in value]
        return f"[{', '.join(items)}]" if len(items) > 1 else "".join(items) or "none"
    return str(value).replace("_", " ")
