"""The working behind a finding, drawn from the same terms that computed it."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from rccheck.engine.places.layout import Level
from rccheck.engine.program import Program, ancestor
from rccheck.engine.runtime import AGGREGATES, DATA, Scope
from rccheck.engine.schema import clause_for
from rccheck.engine.syntax import BINDING
from rccheck.engine.terms import Comparison, Term
from rccheck.engine.unknown import Unknown
from rccheck.mechanics.signature import UNLIMITED
from rccheck.model.grades import Steel
from rccheck.model.report import Input, Step, Working
from rccheck.units import format_number, format_quantity

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "theta": "θ", "rho": "ρ"}
_GREEK |= {"sigma": "σ", "tau": "τ", "phi": "φ", "pi": "π"}
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_ATOM = 99


@cache
def symbol(name: str) -> str:
    """A value's name as the standard prints it: tau_c_max is τc,max."""
    head, _, rest = name.partition("_")
    if head in _GREEK and "." not in name and len(rest.partition("_")[0]) <= 3:
        return _GREEK[head] + rest.replace("_", ",")
    if head in _GREEK:
        return f"{_GREEK[head]},{rest}"
    return re.sub(r"^([A-Za-z]{1,3})_(?=[a-z]{1,4}$)", r"\1,", name)


def show(value: Any, term: Term) -> str:
    if type(value) is Unknown:
        return "?"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if abs(value) >= UNLIMITED**0.7:
            return "no limit"
        unit = term.type.shown_in
        # Odd powers arise inside empirical formulas, and are already in N and mm.
        return (
            f"{format_number(value)} {unit}" if re.search(r"\^(-|1\b|\d[\d.])", unit) else format_quantity(value, unit)
        )
    if isinstance(value, str) or type(value).__str__ is not object.__str__ and not hasattr(value, "model_fields_set"):  # noqa: RUF021
        return str(value)
    return term.text or "..."


class Writer:
    """Follows the branches that the evaluation took. `source_of` says where a field of the member was read."""

    def __init__(self, program: Program, source_of: Callable[[str], str]) -> None:
        self.program, self.source_of = program, source_of
        self.steps: dict[tuple[int, int], Step | None] = {}
        self.inputs: dict[tuple[str, str], Input] = {}
        self.lookups: list[str] = []
        self.conditions: list[str] = []

    def working(self, comparison: Comparison, scope: Scope, level: Level) -> Working:
        sides = [self.write(side, scope, level, 0) for side in (comparison.actual, comparison.limit)]
        formula, substituted = (f" {_SIGNS[comparison.relation]} ".join(texts) for texts in zip(*sides, strict=True))
        steps = tuple(step for step in self.steps.values() if step)
        return Working(formula, substituted, steps, tuple(self.inputs.values()), tuple(self.lookups))

    def write(self, term: Term, scope: Scope, level: Level, binding: int, follow: bool = True) -> tuple[str, str]:
        """The term in symbols and in numbers, in brackets if it binds more loosely than its surroundings."""
        op, args = term.op, term.args

        def value(of: Term) -> Any:
            return self.program.value(of, scope, level)

        def parts(terms: Any, binding: int = 0) -> list[tuple[str, ...]]:
            return list(zip(*(self.write(part, scope, level, binding, follow) for part in terms), strict=True))

        if op == "if":
            taken = value(args[0])
            if type(taken) is Unknown:
                return self.write(args[0], scope, level, binding, follow)[0], "?"
            if taken and follow:
                self.conditions.append(self.write(args[0], scope, level, 0, follow=False)[0])
            return self.write(args[1] if taken else args[2], scope, level, binding, follow)
        if op == "first":
            taken = next((arg for arg in args if type(value(arg)) is not Unknown), args[-1])
            return self.write(taken, scope, level, binding, follow)
        if op in ("constant", "unknown", "value", "field"):
            return self.leaf(term, scope, level, binding, follow)
        if op in AGGREGATES:
            return self.aggregate(term, ancestor(scope, level, term.level), follow)
        if op == "in":
            text = term.text or f"{parts(args)[0][0]} is {' or '.join(term.value)}"
            return text.replace("_", " "), show(value(term), term)
        if op in ("not", "negate"):
            texts = [("not " if op == "not" else "−") + text for (text,) in parts(args, BINDING[op])]
        elif op in BINDING:
            tight = BINDING[op] + (op in ("-", "/", "^"))
            sides = parts(args[:1], BINDING[op] + (op == "^")), parts(args[1:], tight)
            sign = "^" if op == "^" else f" {_SIGNS.get(op, op)} "
            texts = [sign.join(left + right) for left, right in zip(*sides, strict=True)]
        else:
            name = term.value.spec.clause if op == "table" else "√" if op == "sqrt" else term.text or op
            texts = [f"{name}({', '.join(inner)})" for inner in parts(args)]
            if follow and op == "table" and type(value(term)) is not Unknown:
                self.lookups.append(term.value.describe(*map(value, args)))
            elif follow and op == "function":
                self.lookups.append(f"{name}: {(term.value.__doc__ or '').strip().partition(chr(10))[0]}")
        bracket = "({})" if BINDING.get(op, _ATOM) < binding else "{}"
        return bracket.format(texts[0]), bracket.format(texts[1])

    def leaf(self, term: Term, scope: Scope, level: Level, binding: int, follow: bool) -> tuple[str, str]:
        found = self.program.value(term, scope, level)
        number = show(found, term)
        name = term.value.spec.symbol if term.op == "value" else ""
        name = name or (symbol(term.text) if term.op != "field" else term.text) or number
        if term.type.kind == "object" and number == term.text:
            number = name
        if (" " in number and binding > BINDING["^"]) or (number.startswith("-") and binding):
            number = f"({number})"
        if follow:
            self.follow(term, scope, level)
        return name, number

    def follow(self, term: Term, scope: Scope, level: Level) -> None:
        """Records the step behind a named value, or the input behind a field."""
        while term.op == "field" and (term.args[0].op != "input" and not _is_record(term.args[0])):
            term = term.args[0]
        root = term
        while root.op == "field":
            root = root.args[0]
        if root.op == "value":
            self.step(root, ancestor(scope, level, root.level))
        elif root.op == "input":
            data, found = ancestor(scope, level, root.level)[DATA], self.program.value(term, scope, level)
            name = term.text
            if root.level.parent and hasattr(data, "origin"):
                name = data.origin(name.partition(".")[2])
            if name and type(found) is not Unknown:
                source = getattr(data, "source", None) if root.level.parent else None
                text = str(found) if isinstance(found, Steel) else show(found, term)
                self.inputs.setdefault((name, text), Input(name, text, source or self.source_of(name)))

    def step(self, term: Term, scope: Scope) -> None:
        definition = term.value
        key = (id(definition), id(scope))
        if key in self.steps:
            return
        self.steps[key] = None
        outer, self.lookups, self.conditions = (self.lookups, self.conditions), [], []
        formula, substituted = self.write(definition.term, scope, term.level, 0)
        result = show(self.program.value(term, scope, term.level), term)
        method = ancestor(scope, term.level, self.program.member)[DATA].method
        del self.steps[key]
        self.steps[key] = Step(
            definition.spec.symbol or symbol(definition.name),
            definition.spec.title,
            clause_for(definition.spec.clause, method),
            formula,
            substituted,
            "" if result == definition.name else result,
            " and ".join(self.conditions),
            tuple(self.lookups),
        )
        self.lookups, self.conditions = outer

    def aggregate(self, term: Term, owner: Scope, follow: bool) -> tuple[str, str]:
        """Writes the member of the set that decided the result."""
        inner, where = term.args
        result, level, value = self.program.value(term, owner, term.level), term.value, self.program.value
        for scope in self.program.below(level)(owner):
            if value(where, scope, level) is True and (type(result) is Unknown or value(inner, scope, level) == result):
                formula, substituted = self.write(inner, scope, level, _ATOM, follow)
                if term.op == "one_of":
                    return f"{formula} at {getattr(scope[DATA], 'name', level.name)}", substituted
                return f"{term.op.replace('_of', '')} {formula} of any {level.name}", substituted
        return f"{term.op.replace('_', ' ')} {level.name}", show(result, term)


def _is_record(term: Term) -> bool:
    """Whether the term is a mapping in the submission, whose fields are inputs in their own right."""
    return hasattr(term.type.record, "model_fields")
