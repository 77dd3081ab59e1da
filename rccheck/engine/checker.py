"""Gives each expression a type, with pint proving its dimensions."""

from collections.abc import Callable
from functools import cache, reduce
from importlib import import_module
from pkgutil import iter_modules
from typing import Any, get_type_hints

from rccheck import mechanics
from rccheck.engine.places.layout import Layout, Level
from rccheck.engine.runtime import AGGREGATES, PLAIN_FUNCTIONS
from rccheck.engine.syntax import COMPARISONS, ExpressionError, Node
from rccheck.engine.tables import Table
from rccheck.engine.terms import ANY, BOOLEAN, NUMBER, TEXT, Term, Type, quantity_in, type_of
from rccheck.mechanics.signature import FOR_RULES
from rccheck.model.fields import nearest
from rccheck.model.members import unwrap

_BUILT_IN = ("min", "max", "abs", "sqrt", "given", "first", "missing", "outside", *PLAIN_FUNCTIONS, *AGGREGATES)
_ABSENT = Type("absent")
"""What `missing` and `outside` give. It fits everywhere, whereas ANY fits only where a number does."""
_OPEN = ("absent", "any")


@cache
def _functions() -> dict[str, Callable[..., Any]]:
    for module in iter_modules(mechanics.__path__):
        import_module(f"{mechanics.__name__}.{module.name}")
    return FOR_RULES


@cache
def _signature(function: Callable[..., Any]) -> list[Type]:
    return [type_of(unwrap(hint)) for hint in get_type_hints(function, include_extras=True).values()]


def deeper(a: Level, b: Level) -> Level:
    if a is b or b in a.chain:
        return a
    if a not in b.chain:
        raise ExpressionError(f"values of each {a.name} and of each {b.name} cannot be used together")
    return b


def common(a: Type, b: Type) -> Type:
    """The type of two things that are added, compared or chosen between."""
    for one, other in ((a, b), (b, a)):
        if one.kind == "absent" or (one.kind == "any" and other.kind in ("number", "any")):
            return other
    a, b = (NUMBER if type.kind == "any" else type for type in (a, b))
    if a.kind != b.kind or a.record is not b.record or (a.dimension is not b.dimension and a.dimension != b.dimension):
        fault = "dimensions" if a.kind == b.kind == "number" else "types"
        raise ExpressionError(f"the {fault} do not agree: {a} against {b}")
    if a.kind == "text":
        return a if a.choices == b.choices else TEXT
    return a if a.unit is not None else b


def _numeric(term: Term) -> Type:
    if term.type.kind not in ("number", *_OPEN):
        raise ExpressionError(f"expected a number but found {term.type}")
    return term.type


@cache
def _product(op: str, a: Type, b: Type) -> Type:
    if a.kind in _OPEN or b.kind in _OPEN:
        return ANY
    if not b.dimension and not b.unit:
        return a
    if op == "*" and not a.dimension and not a.unit:
        return b
    return Type("number", a.dimension * b.dimension if op == "*" else a.dimension / b.dimension)


class Checker:
    """`name` resolves a name to a term; `table` finds a table, or gives None."""

    def __init__(self, layout: Layout, name: Callable[[str], Term], table: Callable[[str], Table | None]) -> None:
        self.layout, self.name, self.table = layout, name, table
        self.member = layout["member"]

    def make(self, op: str, type: Type, *args: Term, value: Any = None, text: str = "") -> Term:
        level, notes = self.member, 0
        for arg in args:
            level, notes = deeper(level, arg.level), notes | arg.notes
        return Term(op, type, level, args, value, text, notes)

    def condition(self, node: Node) -> Term:
        term = self.check(node)
        if term.type.kind not in ("boolean", "absent"):
            raise ExpressionError("expected a condition, such as depth > 300 mm, which is true or false")
        return term

    def check(self, node: Node) -> Term:
        op = node.op
        if op == "name":
            return self.name(node.value)
        if op == "number":
            return self.make("constant", quantity_in(node.unit) if node.value or node.unit else ANY, value=node.value)
        if op == "text":
            return self.make("constant", TEXT, value=node.value)
        if op == "call":
            return self.call(node.value, node.args)
        if op in ("and", "or", "not"):
            return self.make(op, BOOLEAN, *map(self.condition, node.args))
        if op == "if":
            return self.choice(self.condition(node.args[0]), self.check(node.args[1]), self.check(node.args[2]))
        if op in COMPARISONS:
            return self.comparison(op, *node.args)
        if op == "list":
            raise ExpressionError("a list can only follow `in`")
        args = [self.check(arg) for arg in node.args]
        types = [_numeric(arg) for arg in args]
        if op == "^":
            return self.power(*args)
        return self.make(op, _product(op, *types) if op in "*/" else reduce(common, types, ANY), *args)

    def choice(self, condition: Term, then: Term, otherwise: Term) -> Term:
        return self.make("if", common(then.type, otherwise.type), condition, then, otherwise)

    def power(self, base: Term, exponent: Term) -> Term:
        common(NUMBER, exponent.type)
        if not base.type.dimension:
            return self.make("^", NUMBER, base, exponent)
        if exponent.op != "constant" or not 0 < exponent.value <= 12:
            raise ExpressionError("a quantity with a unit can only be raised to a fixed number above 0 and up to 12")
        return self.make("^", Type("number", base.type.dimension**exponent.value), base, exponent)

    def comparison(self, op: str, left: Node, right: Node) -> Term:
        a = self.check(left)
        if op == "in" and right.op != "list":
            raise ExpressionError('`in` needs a list of words, such as ["simple", "continuous"]')
        others = [self.check(node) for node in (right.args if op == "in" else (right,))]
        kind = reduce(common, [other.type for other in others], a.type).kind
        if kind == "text" and op in ("==", "!=", "in"):
            if any(other.op != "constant" for other in others):
                raise ExpressionError("a word can only be compared with a word in quotes, on the right")
            for word in (other.value for other in others if a.type.choices and other.value not in a.type.choices):
                raise ExpressionError(f"'{word}' is not one of {', '.join(a.type.choices)}")
            term = self.make("in", BOOLEAN, a, value=tuple(other.value for other in others))
            return self.make("not", BOOLEAN, term) if op == "!=" else term
        if op == "in":
            raise ExpressionError("`in` compares words only")
        _numeric(a), _numeric(others[0])
        return self.make(op, BOOLEAN, a, others[0])

    def call(self, name: str, nodes: tuple[Node, ...]) -> Term:
        if name in AGGREGATES:
            return self.aggregate(name, nodes)
        args = [self.check(node) for node in nodes]
        if name in ("min", "max", "first") and len(args) > 1:
            types = [arg.type if name == "first" else _numeric(arg) for arg in args]
            return self.make(name, reduce(common, types), *args)
        if name in _BUILT_IN:
            if len(args) > 1 or name in ("min", "max", "first"):
                raise ExpressionError(f"{name} does not take {len(args)} argument{'s' * (len(args) > 1)}")
            return self.single(name, args[0])
        if table := self.table(name):
            wanted = [TEXT if axis.between == "words" else quantity_in(axis.unit) for axis in table.axes]
            op, target, result = "table", table, quantity_in(table.spec.unit)
        elif function := _functions().get(name):
            *wanted, result = _signature(function)
            op, target = "function", function  # type: ignore[assignment]
        else:
            raise ExpressionError(f"unknown table or function '{name}'.{nearest(name, [*_BUILT_IN, *_functions()])}")
        if len(args) != len(wanted):
            raise ExpressionError(f"{name} takes {len(wanted)} argument{'s' * (len(wanted) > 1)}, not {len(args)}")
        for arg, type in zip(args, wanted, strict=True):
            common(type, arg.type)
        return self.make(op, result, *args, value=target, text=name)

    def single(self, name: str, arg: Term) -> Term:
        if name == "given":
            return self.make(name, BOOLEAN, arg)
        if name in ("missing", "outside"):
            if arg.op != "constant" or arg.type.kind != "text":
                raise ExpressionError(f"{name} takes text in quotes")
            return self.make("unknown", _ABSENT, value=arg.value)
        type = _numeric(arg)
        if name == "sqrt" and type.dimension:
            if any(power % 2 for power in type.dimension.values()):
                raise ExpressionError(f"the square root of {type} has no unit. State it, as in sqrt(fck * 1 MPa)")
            type = Type("number", type.dimension**0.5)
        elif name != "abs":
            type = common(NUMBER, type)
        return self.make(name, type, arg)

    def aggregate(self, name: str, nodes: tuple[Node, ...]) -> Term:
        level = self.layout.get(nodes[0].value) if nodes[0].op == "name" else None
        if level is None or level.parent is None or len(nodes) not in (2, 3):
            levels = ", ".join(list(self.layout)[1:])
            raise ExpressionError(f"{name} takes one of {levels}, then an expression, and optionally a condition")
        value = self.condition(nodes[1]) if name == "any_of" else self.check(nodes[1])
        where = self.condition(nodes[2]) if len(nodes) == 3 else self.name("true")
        if name in ("greatest", "least"):
            _numeric(value)
        if deeper(level, deeper(value.level, where.level)) is not level:
            raise ExpressionError(f"{name}({level.name}, ...) needs one value for each {level.name}")
        return Term(name, value.type, level.parent.site, (value, where), level, notes=value.notes | where.notes)
