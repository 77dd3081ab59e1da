"""The Python source of one term.

It is put together from fixed templates, slot numbers and the names of declared fields. Text and objects from a rule
file reach it only as references to the namespace, never as source.
"""

from collections.abc import Callable
from typing import Protocol

from rccheck.engine.places.layout import Level
from rccheck.engine.runtime import AGGREGATES, DATA, PARENT, TOLERANCE
from rccheck.engine.terms import Definition, Term
from rccheck.engine.unknown import Unknown

_MOST_INLINED = 3


class Linker(Protocol):
    def keep(self, thing: object) -> str: ...
    def callee(self, target: Definition | Term | Callable[..., object]) -> str: ...


def _fixed(term: Term) -> Term:
    """What a name stands for, where that is a constant, an input or another name, with nothing to note about it."""
    while term.op == "value" and not term.value.notes and _is_plain(term.value.term):
        term = term.value.term
    return term


def _is_plain(term: Term) -> bool:
    return term.op in ("constant", "unknown", "value") or (term.op == "field" and term.args[0].op == "input")


def _logic(op: str, args: list[str], names: tuple[str, ...]) -> str:
    """One false term settles `and`, and one true term settles `or`, even beside an unknown one."""
    test, join = ("is not False", " & ") if op == "and" else ("is True", " | ")
    tests = [f"({name} := {arg}) {test}" for name, arg in zip(names, args, strict=True)]
    return f"({f' {op} '.join([*tests, join.join(names)])})"


class Body:
    """Source for use in one function, where the scope at each depth is s0, s1, and so on."""

    def __init__(self, linker: Linker) -> None:
        self.linker, self.keep = linker, linker.keep
        self.shallowest, self.count = 99, 0
        self.level: Level | None = None
        self.inlined = 0

    def assign(self, target: str, term: Term, name: str = "a formula") -> list[str]:
        self.level = term.level
        failure = self.keep(Unknown(f"values for which {name} can be calculated"))
        return [f"try: {target} = {self.source(term)}", f"except Errors: {target} = {failure}"]

    def climb(self, level: Level, top: int = 0) -> list[str]:
        """Lines that name the scopes above that of `level`, as far as they are used and no higher than depth `top`."""
        depths = range(level.depth, max(self.shallowest, top), -1)
        return [f"s{depth - 1} = s{depth}[{PARENT}]" for depth in depths]

    def scope(self, level: Level) -> str:
        self.shallowest = min(self.shallowest, level.depth)
        return f"s{level.depth}"

    def temporary(self) -> str:
        self.count += 1
        return f"t{self.count}"

    def source(self, term: Term) -> str:
        # A part's temporaries are spent once it has a value, so its neighbours use the same names again.
        count = self.count
        source = self._source(_fixed(term))
        self.count = count
        return source

    def _source(self, term: Term) -> str:
        op = term.op
        if op == "constant":
            return repr(term.value) if isinstance(term.value, float | bool) else self.keep(term.value)
        if op == "unknown":
            return self.keep(Unknown(term.value))
        if op == "input":
            return f"{self.scope(term.level)}[{DATA}]"
        if op == "value":
            return self.named(term.value)
        if op in AGGREGATES:
            return f"{self.linker.callee(term)}({self.scope(term.level)})"
        if op in ("<", "<=", ">", ">=", "==", "!="):
            return self.comparison(op, *term.args)
        if op in ("given", "first"):
            return self.fallback(term)
        own = [self.temporary() for _ in range(len(term.args) + 1 if op in ("and", "or", "min", "max") else 1)]
        return self.operation(term, [self.source(arg) for arg in term.args], *own)

    def named(self, definition: Definition) -> str:
        level = definition.level
        if definition.uses == 1 and not definition.notes and level is self.level and self.inlined < _MOST_INLINED:
            # Keeping a value that only one formula reads would cost more than it saves.
            self.inlined += 1
            source = self.source(definition.term)
            self.inlined -= 1
            return source
        scope, t = self.scope(level), self.temporary()
        return (
            f"({t} if ({t} := {scope}[{definition.slot}]) is not None else {self.linker.callee(definition)}({scope}))"
        )

    def fallback(self, term: Term) -> str:
        t, first = self.temporary(), _fixed(term.args[0])
        # A value that cannot be calculated must arrive here as Unknown, so nothing is inlined.
        level, self.level = self.level, None
        if term.op == "first":
            *tried, last = [self.source(arg) for arg in term.args]
            source = f"({''.join(f'{t} if type({t} := {arg}) is not U else ' for arg in tried)}{last})"
        elif first.op == "field" and first.args[0].op == "input" and first.level.parent is None:
            read = f"{self.source(first.args[0])}{first.value.access}"
            source = f"({read} {'not in (None, ())' if first.type.kind == 'list' else 'is not None'})"
        else:
            source = f"(type({t} := {self.source(first)}) is not U{f' and {t} != ()' * (first.type.kind == 'list')})"
        self.level = level
        return source

    def operation(self, term: Term, args: list[str], t: str, *names: str) -> str:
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
            return _logic(op, args, names)
        if op == "if":
            return f"({args[1]} if ({t} := {a}) is True else {args[2]} if {t} is False else {t})"
        if op == "in":
            return f"({t} if type({t} := {a}) is U else {t} in {self.keep(term.value)})"
        if op in ("min", "max"):
            for b, name, other in zip(args[1:], names, names[1:], strict=False):
                choice = f"({name} := {a}) {'<=' if op == 'min' else '>='} ({other} := {b})"
                a = f"({name} if ({t} := {choice}) is True else {other} if {t} is False else {t})"
            return a
        if op in ("table", "function"):
            return f"{self.linker.callee(term.value)}({', '.join(args)})"
        return {"not": f"({a} ^ True)", "negate": f"(-{a})"}.get(op) or f"{op}({a})"

    def comparison(self, op: str, left: Term, right: Term) -> str:
        t, a, right = self.temporary(), self.source(left), _fixed(right)
        if op in ("==", "!="):
            sign = "<=" if op == "==" else ">"
            if right.op == "constant":
                return f"(abs({a} - {right.value!r}) {sign} {TOLERANCE * abs(right.value)!r})"
            return f"(abs({a} - ({t} := {self.source(right)})) {sign} {TOLERANCE} * abs({t}))"
        slack = TOLERANCE if op in ("<=", ">") else -TOLERANCE
        if right.op == "constant":
            return f"({a} {op} {right.value + slack * abs(right.value)!r})"
        return f"({a} {op} ({t} := {self.source(right)}) + {slack} * abs({t}))"
