"""Turns checked terms into Python functions on floats.

The source is put together from fixed templates, slot numbers and the names of declared fields. Text and objects from
a rule file reach it only as references to the namespace, never as source.
"""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

from rccheck.engine import runtime
from rccheck.engine.places.layout import Level
from rccheck.engine.runtime import AGGREGATES, DATA, NOTED, PARENT, PLAIN_FUNCTIONS, TOLERANCE, Scope, guarded
from rccheck.engine.terms import Definition, Term
from rccheck.engine.unknown import Unknown

Compiled = Callable[[Scope], Any]
_BUILT_IN = {name: guarded(function) for name, function in {**PLAIN_FUNCTIONS, "sqrt": math.sqrt}.items()}
_NAMESPACE = {"__builtins__": {}, "type": type, "abs": abs, "U": Unknown, "Errors": (ArithmeticError, ValueError)}
_NAMESPACE |= {"min": runtime.lesser, "max": runtime.greater, "pow": guarded(math.pow), **_BUILT_IN, **AGGREGATES}


class Compiler:
    """`below(level)` gives the function that lists the scopes of that level under a scope."""

    def __init__(self, below: Callable[[Level], Compiled]) -> None:
        self.below = below
        self.namespace: dict[str, Any] = dict(_NAMESPACE)
        self._names: dict[Definition, str] = {}
        self._functions: dict[tuple[Term, Level], Compiled] = {}

    def keep(self, thing: object) -> str:
        name = f"k{len(self.namespace)}"
        self.namespace[name] = thing
        return name

    def define(self, level: Level, body: "Body", lines: Sequence[str]) -> Compiled:
        climb = [f"s{depth - 1} = s{depth}[{PARENT}]" for depth in range(level.depth, body.shallowest, -1)]
        exec("\n ".join([f"def compiled(s{level.depth}):", *climb, *lines]), self.namespace)
        function: Compiled = self.namespace.pop("compiled")
        return function

    def function(self, term: Term, level: Level) -> Compiled:
        """The term as a function of a scope of `level`."""
        if (term, level) not in self._functions:
            body = Body(self)
            self._functions[term, level] = self.define(level, body, [*body.assign("r", term, "a formula"), "return r"])
        return self._functions[term, level]

    def several(self, terms: Sequence[Term], level: Level, gate: Term | None = None) -> Compiled:
        """One function giving every term's value, or None where the gate is false."""
        body = Body(self)
        lines = [*body.assign("g", gate, "a condition"), "if g is False: return None"] if gate else []
        lines += [line for index, term in enumerate(terms) for line in body.assign(f"r{index}", term, "a formula")]
        return self.define(level, body, [*lines, f"return ({''.join(f'r{index},' for index in range(len(terms)))})"])

    def name_of(self, definition: Definition) -> str:
        """The name of the function that fills a value's slot. It is compiled when first called."""

        def first_call(scope: Scope) -> Any:
            level, body = definition.term.level, Body(self)
            own = f"s{level.depth}"
            lines = [*body.assign("r", definition.term, definition.name), f"{own}[{definition.slot}] = r"]
            for note in definition.notes:
                lines += [*body.assign("n", note.when, "a note"), f"if n is True: {own}[{NOTED}] |= {note.bit}"]
            function = self.namespace[self._names[definition]] = self.define(level, body, [*lines, "return r"])
            return function(scope)

        if definition not in self._names:
            self._names[definition] = self.keep(first_call)
        return self._names[definition]


def _fixed(term: Term) -> Term:
    """The constant behind a name, where there is nothing to note about it."""
    while term.op == "value" and term.value.term.op in ("constant", "value") and not term.value.notes:
        term = term.value.term
    return term


class Body:
    """The source of one function."""

    def __init__(self, compiler: Compiler) -> None:
        self.compiler, self.keep = compiler, compiler.keep
        self.shallowest, self.count = 99, 0

    def assign(self, target: str, term: Term, name: str) -> list[str]:
        failure = self.keep(Unknown(f"values for which {name} can be calculated"))
        return [f"try: {target} = {self.source(term)}", f"except Errors: {target} = {failure}"]

    def scope(self, level: Level) -> str:
        self.shallowest = min(self.shallowest, level.depth)
        return f"s{level.depth}"

    def temporary(self) -> str:
        self.count += 1
        return f"t{self.count}"

    def source(self, term: Term) -> str:
        term = _fixed(term)
        op, t = term.op, self.temporary()
        if op == "constant":
            return repr(term.value) if isinstance(term.value, float | bool) else self.keep(term.value)
        if op == "unknown":
            return self.keep(Unknown(term.value))
        if op == "input":
            return f"{self.scope(term.level)}[{DATA}]"
        if op == "value":
            scope, function = self.scope(term.level), self.compiler.name_of(term.value)
            return f"({t} if ({t} := {scope}[{term.value.slot}]) is not None else {function}({scope}))"
        if op in AGGREGATES:
            parts = [self.keep(self.compiler.function(arg, term.value)) for arg in term.args]
            return f"{op}({self.keep(self.compiler.below(term.value))}({self.scope(term.level)}), {', '.join(parts)})"
        if op in ("<", "<=", ">", ">=", "==", "!="):
            return self.comparison(op, *term.args)
        return self.operation(term, [self.source(arg) for arg in term.args], t)

    def operation(self, term: Term, args: list[str], t: str) -> str:
        op, a = term.op, args[0]
        if op == "field":
            read = f"{a}{term.value.access}"
            if term.args[0].op != "input":
                read = f"({t} if type({t} := {a}) is U else {t}{term.value.access})"
            # Counts become floats, which overflow where whole numbers would grow without bound.
            real = " + 0.0" * term.value.whole
            if not term.value.optional:
                return f"({read}{real})"
            return f"({t}{real} if ({t} := {read}) is not None else {self.keep(Unknown(term.value.missing))})"
        if op in ("+", "-", "*", "/"):
            return f"({a} {op} {args[1]})"
        if op == "^":
            whole = term.args[1].op == "constant" and term.args[1].value.is_integer()
            return f"({a} ** {args[1]})" if whole else f"pow({a}, {args[1]})"
        if op in ("and", "or"):
            names = [self.temporary() for _ in args]
            test, join = ("is not False", " & ") if op == "and" else ("is True", " | ")
            tests = [f"({name} := {arg}) {test}" for name, arg in zip(names, args, strict=True)]
            return f"({f' {op} '.join([*tests, join.join(names)])})"
        if op == "if":
            return f"({args[1]} if ({t} := {a}) is True else {args[2]} if {t} is False else {t})"
        if op == "in":
            return f"({t} if type({t} := {a}) is U else {t} in {self.keep(term.value)})"
        if op == "given":
            return f"(type({t} := {a}) is not U{f' and {t} != ()' if term.args[0].type.kind == 'list' else ''})"
        if op == "first":
            return f"({''.join(f'{t} if type({t} := {arg}) is not U else ' for arg in args[:-1])}{args[-1]})"
        if op in ("min", "max"):
            return reduce(lambda left, right: f"{op}({left}, {right})", args)
        if op in ("table", "function"):
            return f"{self.keep(term.value if op == 'table' else guarded(term.value))}({', '.join(args)})"
        return {"not": f"({a} ^ True)", "negate": f"(-{a})"}.get(op) or f"{op}({a})"

    def comparison(self, op: str, left: Term, right: Term) -> str:
        a, t, right = self.source(left), self.temporary(), _fixed(right)
        if op in ("==", "!="):
            return f"(abs({a} - ({t} := {self.source(right)})) {'<=' if op == '==' else '>'} {TOLERANCE} * abs({t}))"
        slack = TOLERANCE if op in ("<=", ">") else -TOLERANCE
        if right.op == "constant":
            return f"({a} {op} {right.value + slack * abs(right.value)!r})"
        return f"({a} {op} ({t} := {self.source(right)}) + {slack} * abs({t}))"
