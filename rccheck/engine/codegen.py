"""Turns checked terms into Python functions on floats. Each is compiled when it is first called."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from rccheck.engine.places.layout import Level
from rccheck.engine.runtime import AGGREGATES, ALL_NOTED, DATA, HUGE, NOTED, PLAIN_FUNCTIONS, Scope, guarded, numbered
from rccheck.engine.source import Body
from rccheck.engine.tables import Table
from rccheck.engine.terms import CheckedRule, Definition, Term
from rccheck.engine.unknown import Unknown

Compiled = Callable[[Scope], Any]
Row = tuple[str | None, Scope, Any, Any, float | None, int]
"""A rule in one scope: the place, the scope, both sides, the utilisation if it plainly passes, and its notes' bits."""
_FUNCTIONS: dict[str, Callable[..., float]] = {**PLAIN_FUNCTIONS, "sqrt": math.sqrt, "pow": math.pow}
_NAMESPACE = {"__builtins__": {}, "type": type, "abs": abs, "U": Unknown, "Errors": (ArithmeticError, ValueError)}
_NAMESPACE |= {"float": float, "numbered": numbered}
_NAMESPACE |= {name: guarded(function) for name, function in _FUNCTIONS.items()} | AGGREGATES


def _indented(lines: Sequence[str]) -> list[str]:
    return [f" {line}" for line in lines]


class Compiler:
    """`below` maps a level to the function that lists its scopes under a scope, and the slot that then keeps them."""

    def __init__(self, below: dict[Level, tuple[Compiled, int]]) -> None:
        self.below = below
        self.namespace: dict[str, Any] = dict(_NAMESPACE)
        self._names: dict[object, str] = {}
        self._functions: dict[tuple[Term, Level], Compiled] = {}

    def keep(self, thing: object) -> str:
        name = f"k{len(self.namespace)}"
        self.namespace[name] = thing
        return name

    def callee(self, target: Definition | Term | Callable[..., object]) -> str:
        """The name by which source calls a named value, an aggregate, a table or a function of mechanics."""

        def first_call(scope: Scope) -> Any:
            function = self._value(target) if isinstance(target, Definition) else self._aggregate(target)
            self.namespace[self._names[target]] = function
            return function(scope)

        if target not in self._names:
            if isinstance(target, Definition | Term):
                self._names[target] = self.keep(first_call)
            else:
                self._names[target] = self.keep(lru_cache(64)(target) if isinstance(target, Table) else guarded(target))
        return self._names[target]

    def _define(self, level: Level, body: Body, lines: Sequence[str]) -> Compiled:
        exec("\n ".join([f"def compiled(s{level.depth}):", *body.climb(level), *lines]), self.namespace)
        function: Compiled = self.namespace.pop("compiled")
        return function

    def _loop(self, level: Level, body: Body, lines: Sequence[str]) -> list[str]:
        """The lines, run for each scope of `level` under the current place or member."""
        assert level.parent
        owner, (lister, slot) = level.parent.site, self.below[level]
        climb, scope = body.climb(level, owner.depth + 1), body.scope(owner)
        return [f"for s{level.depth} in {scope}[{slot}] or {self.keep(lister)}({scope}):", *_indented([*climb, *lines])]

    def _value(self, definition: Definition) -> Compiled:
        level, body = definition.level, Body(self)
        lines = [*body.assign("r", definition.term, definition.name), f"s{level.depth}[{definition.slot}] = r"]
        for note in definition.notes:
            slots = f"s{level.depth}[{NOTED}]", f"{body.scope(level.chain[0])}[{ALL_NOTED}]"
            lines += [*body.assign("n", note.when), "if n is True:", *(f" {slot} |= {note.bit}" for slot in slots)]
        return self._define(level, body, [*lines, "return r"])

    def _aggregate(self, term: Any) -> Compiled:
        body, (value, where) = Body(self), term.args
        each = [
            *body.assign("r", where),
            "if r is False: continue",
            "if r is True:",
            *_indented(body.assign("r", value)),
        ]
        each.append("return r" if term.op == "one_of" else "found.append(r)")
        lines = ["found = []", *self._loop(term.value, body, each), f"return {term.op}(found)"]
        return self._define(term.level, body, lines)

    def function(self, term: Term, level: Level) -> Compiled:
        """The term as a function of a scope of `level`."""
        if (term, level) not in self._functions:
            body = Body(self)
            self._functions[term, level] = self._define(level, body, [*body.assign("r", term), "return r"])
        return self._functions[term, level]

    def sieve(self, items: Sequence[tuple[object, Sequence[Term]]], level: Level) -> Compiled:
        """A function that lists the items none of whose conditions is false. A shared first one is evaluated once."""
        body, lines = Body(self), ["found = []"]
        shared: dict[Term, str] = {}
        for item, conditions in items:
            block = [f"found.append({self.keep(item)})"]
            for condition in reversed(conditions[1:]):
                block = [*body.assign("g", condition), "if g is not False:", *_indented(block)]
            if conditions and conditions[0] not in shared:
                lines += body.assign(shared.setdefault(conditions[0], f"g{len(shared)}"), conditions[0])
            lines += [f"if {shared[conditions[0]]} is not False:", *_indented(block)] if conditions else block
        return self._define(level, body, [*lines, "return found"])

    def rows(self, rule: CheckedRule) -> Callable[[Scope], list[Row]]:
        """A function of the member's scope that lists a Row wherever none of the rule's conditions is false."""
        body, level, site, (actual, relation, limit, _) = Body(self), rule.level, rule.level.site, rule.comparison
        low, high = "ab" if relation == "<=" else "ba"
        plain = f"{relation != '=='} and type(a) is float is type(b) and 0 < {low} <= {high} < {HUGE}"
        mask = actual.notes | limit.notes
        bits = f"({' | '.join(f'{body.scope(each)}[{NOTED}]' for each in level.chain)}) & {mask}" if mask else "0"
        at = "None"
        if hasattr(site.record, "name"):
            at = f"s{site.depth}[{DATA}].name"
        elif site.parent:
            at = f"numbered({self.keep(site.name)}, s{site.depth}, s0[{self.below[site][1]}])"
        lines = [*body.assign("a", actual), *body.assign("b", limit)]
        lines.append(f"found.append(({at}, s{level.depth}, a, b, {low} / {high} if {plain} else None, {bits}))")
        for stage in dict.fromkeys((level, site)):
            if stage.parent:
                own = [term for term in rule.when if stage.parent.site.depth < term.level.depth <= stage.depth]
                gates = [line for term in own for line in (*body.assign("g", term), "if g is False: continue")]
                lines = self._loop(stage, body, [*gates, *lines])
        return self._define(level.chain[0], body, ["found = []", *lines, "return found"])
