"""What compiled expressions call. Nothing else is within their reach."""

import math
from collections.abc import Callable
from typing import Any

from rccheck.engine.unknown import Unknown, lacking
from rccheck.mechanics.signature import UNLIMITED, OutOfRange

TOLERANCE = 1e-9
"""Relative. It absorbs floating-point error at a limit, and is the only tolerance in any comparison."""

HUGE = UNLIMITED**0.7
"""Anything larger came from `unlimited`, and is not shown as a number."""

Scope = list[Any]
"""The values known for one member, section, place, load case or list item. These slots come first.

NOTED has a bit for each note made in the scope; the member's ALL_NOTED has those made anywhere in the member.
"""
DATA, PARENT, NOTED, ALL_NOTED, FIRST_SLOT = range(5)

_NO_ITEMS = Unknown("loads, actions or other items for the rule to range over")


def guarded(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, giving Unknown for an unknown argument or for values outside its range."""

    def call(*args: Any) -> Any:
        for arg in args:
            if type(arg) is Unknown:
                return lacking(*args)
        try:
            return function(*args)
        except OutOfRange as error:
            return Unknown(str(error))

    return call


def numbered(name: str, scope: Scope, scopes: list[Scope]) -> str:
    """The place of an item in a list, such as `lap 2`."""
    return f"{name} {1 + [other is scope for other in scopes].index(True)}"


def _extreme(pick: Callable[[list[Any]], Any]) -> Callable[[list[Any]], Any]:
    def of(values: list[Any]) -> Any:
        if Unknown in map(type, values):
            return lacking(*values)
        return pick(values) if values else _NO_ITEMS

    return of


def _any_of(values: list[Any]) -> Any:
    return True in values or (Unknown in map(type, values) and lacking(*values))


AGGREGATES = {"greatest": _extreme(max), "least": _extreme(min), "any_of": _any_of, "one_of": lambda _: _NO_ITEMS}
"""Each takes the values found. `one_of` stops at its first, so it gets here only with none."""
PLAIN_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "floor": lambda x: float(math.floor(x + TOLERANCE * abs(x))),
    "ceil": lambda x: float(math.ceil(x - TOLERANCE * abs(x))),
}
