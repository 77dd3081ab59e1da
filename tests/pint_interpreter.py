"""Evaluates checked terms on pint quantities. It shares no arithmetic with the compiler that it is compared with.

None stands for a missing value, and a bare float for a number that fits any dimension: 0 or `unlimited`.
Tables and mechanics are called as they are, once pint has accepted their arguments.
"""

import math
import operator
from functools import cache
from typing import get_type_hints

from rccheck.engine.program import ancestor
from rccheck.engine.runtime import DATA
from rccheck.engine.unknown import Unknown
from rccheck.mechanics.signature import OutOfRange
from rccheck.model.members import unwrap
from rccheck.units import registry, resolve

Quantity = registry.Quantity
BASE = {"[length]": "mm", "[force]": "N", "[time]": "h", "[mass]": "kg"}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}


@cache
def base_unit(dimension):
    return math.prod((registry.Unit(BASE[name]) ** power for name, power in dimension.items()), start=registry.Unit(""))


@cache
def units_of(function):
    """Of each argument, then of the result. None where it is not a number."""
    hints = map(unwrap, get_type_hints(function, include_extras=True).values())
    return [hint.mark(str) or "" if hint.base in (float, int) and not hint.many else None for hint in hints]


def alike(values):
    unit = next((each.units for each in values if isinstance(each, Quantity)), None)
    return [each if unit is None or isinstance(each, Quantity) else Quantity(each, unit) for each in values]


def magnitude(value, unit=""):
    """In N and mm. pint raises unless the value has the dimension of `unit`."""
    return value.m_as(base_unit(resolve(unit).dimensionality)) if isinstance(value, Quantity) else value


def call(function, args, units):
    *wanted, result = units
    found = function(*(arg if unit is None else magnitude(arg, unit) for arg, unit in zip(args, wanted, strict=True)))
    if isinstance(found, Unknown):
        return None
    return found if result is None else Quantity(found, base_unit(resolve(result).dimensionality))


def either(values, decisive):
    """`or` when True decides, `and` when False does. Later values are not worked out once it is decided."""
    doubt = False
    for each in values:
        if each is decisive:
            return decisive
        doubt |= each is None
    return None if doubt else not decisive


def strict(term, args):
    """An operation whose arguments are all known."""
    op, a = term.op, args[0]
    if op == "field":
        access = term.value.access
        return a[int(access[1:-1])] if access.startswith("[") else getattr(a, access[1:])
    if op in ARITHMETIC:
        result = ARITHMETIC[op](*(args if op in "*/" else alike(args)))
        return getattr(result, "magnitude", result) if term.type.kind == "any" else result
    if op in ORDER:
        a, b = alike(args)
        return ORDER[op](0, 0) if abs(a - b) <= 1e-9 * abs(b) else ORDER[op](a, b)
    if op in ("min", "max"):
        return {"min": min, "max": max}[op](alike(args))
    if op in ("^", "sqrt"):
        power = 0.5 if op == "sqrt" else magnitude(args[1])
        size = math.sqrt(getattr(a, "m", a)) if op == "sqrt" else math.pow(getattr(a, "m", a), power)
        return Quantity(size, getattr(a, "units", registry.Unit("")) ** power)
    if op == "table":
        axes = [None if axis.between == "words" else axis.unit for axis in term.value.axes]
        return call(term.value, args, [*axes, term.value.spec.unit])
    if op == "function":
        return call(term.value, args, units_of(term.value))
    if op in ("floor", "ceil"):
        size = magnitude(a)
        return round(size) if math.isclose(size, round(size), rel_tol=1e-9) else getattr(math, op)(size)
    if op == "in":
        return a in term.value
    simple = {"not": operator.not_, "negate": operator.neg, "abs": abs}
    return simple[op](a) if op in simple else getattr(math, op)(magnitude(a))


class Interpreter:
    def __init__(self, program):
        self.program, self.known = program, {}

    def formula(self, term, scope, level):
        """A whole formula, which is missing where any part of it cannot be calculated."""
        try:
            return self.evaluate(term, scope, level)
        except (ArithmeticError, ValueError):
            return None

    def evaluate(self, term, scope, level):
        found = self.step(term, scope, level)
        if found is None or isinstance(found, Unknown):
            return None
        if term.type.kind != "number":
            return found
        if not isinstance(found, Quantity):
            return Quantity(float(found), base_unit(term.type.dimension))
        assert found.dimensionality == term.type.dimension, term
        return found

    def step(self, term, scope, level):
        op = term.op
        args = (self.evaluate(arg, scope, level) for arg in term.args)
        if op in ("constant", "unknown"):
            return term.value if op == "constant" else None
        if op == "input":
            return ancestor(scope, level, term.level)[DATA]
        if op == "value":
            own = ancestor(scope, level, term.level)
            if (key := (term.value, id(own))) not in self.known:
                self.known[key] = self.formula(term.value.term, own, term.level)
            return self.known[key]
        if op in ("greatest", "least", "any_of", "one_of"):
            return self.aggregate(term, ancestor(scope, level, term.level))
        if op in ("and", "or"):
            return either(args, op == "or")
        if op == "if":
            taken = next(args)
            return None if taken is None else self.evaluate(term.args[1 if taken else 2], scope, level)
        if op == "first":
            return next((arg for arg in args if arg is not None), None)
        if op == "given":
            found = next(args)
            return found is not None and (term.args[0].type.kind != "list" or len(found) > 0)
        values = list(args)
        try:
            return None if any(each is None for each in values) else strict(term, values)
        except OutOfRange:
            return None

    def aggregate(self, term, owner):
        level, (wanted, where) = term.value, term.args
        values = [
            None if chosen is None else self.formula(wanted, scope, level)
            for scope in self.program.below(level)(owner)
            if (chosen := self.formula(where, scope, level)) is not False
        ]
        if term.op == "any_of":
            return either(values, True)
        if term.op == "one_of":
            return next(iter(values), None)
        if not values or any(each is None for each in values):
            return None
        return {"greatest": max, "least": min}[term.op](alike(values))
