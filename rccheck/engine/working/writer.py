"""Writes out a rule's terms for one member, following the branches that the evaluation took.

It asks only for values that the evaluation needed: working out any other would add its notes to later findings.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from inspect import signature
from itertools import islice

from rccheck.engine.places.layout import Level
from rccheck.engine.program import Program, ancestor
from rccheck.engine.runtime import AGGREGATES, DATA, PARENT, Scope
from rccheck.engine.schema import clause_for
from rccheck.engine.syntax import BINDING
from rccheck.engine.terms import Comparison, Term
from rccheck.engine.unknown import Unknown
from rccheck.engine.working import phrase
from rccheck.engine.working.notation import (
    SIGNS,
    field_label,
    has_notation,
    is_unlimited,
    is_words,
    part_of,
    show,
    show_in,
    symbol,
)
from rccheck.engine.working.phrase import Named, Phrase, built_on, worded
from rccheck.model.members import fields_of
from rccheck.model.report import Input, Step, Working

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_FEW_ARGUMENTS = 3


def _table_name(clause: str) -> str:
    return f"table in {clause}" if clause[:1].isdigit() else clause


def _place_of(scope: Scope) -> str:
    """The places that a scope belongs to; nothing for the member as a whole."""
    while scope[PARENT] is not None:
        record = scope[DATA]
        if names := [place.name for place in getattr(record, "places", [record]) if hasattr(place, "name")]:
            return " and ".join(names)
        scope = scope[PARENT]
    return ""


def _origin(term: Term, scope: Scope) -> str:
    """The field of the submission that a term reads; nothing for one that rccheck itself made up."""
    record, path = scope[DATA], term.text.partition(".")[2]
    if term.level.parent is None:
        return term.text
    if hasattr(record, "origin"):
        return record.origin(path) or ""
    fields = fields_of(term.level.chain[0].record).items()
    return next((f"{name}.{path}" for name, declared in fields if declared.base is type(record)), "")


def _settled(body: Phrase) -> tuple[Phrase, str]:
    """The phrase with whatever its reasons stand on, and those reasons in words."""
    whole = built_on([*body.reasons, body], body.symbols, body.numbers, body.binding)
    return whole, " and ".join(dict.fromkeys(reason.symbols for reason in body.reasons))


def _in_order(named: tuple[Named, ...]) -> tuple[Step, ...]:
    """Each step once, the given values and the constants first. Where a symbol has two values, the title says whose."""
    unique = {(item.step.symbol, item.step.substituted, item.step.value): item for item in reversed(named)}
    kept = set(unique.values())
    uses = Counter(item.step.symbol for item in kept)
    order = sorted(dict.fromkeys(named), key=lambda item: 2 if item.body.steps else not item.body.inputs)
    return tuple(
        replace(item.step, title=f"{item.step.title}, at {item.place}".lstrip(", "))
        if uses[item.step.symbol] > 1 and item.place
        else item.step
        for item in order
        if item in kept
    )


class Writer:
    """Serves one member, and writes each of its values once. `source_of` says where a field of the member was read."""

    def __init__(self, program: Program, source_of: Callable[[str], str]) -> None:
        self.program, self.source_of = program, source_of
        self._value = program.value
        self._written: dict[tuple[Term, int], Phrase] = {}

    def working(self, comparison: Comparison, scope: Scope, level: Level) -> Working:
        sides = []
        for term in (comparison.actual, comparison.limit):
            side, result = self.write(term, scope, level), show_in(self._value(term, scope, level), comparison.unit)
            if side.constant is not None:
                side = replace(side, symbols=result, numbers=result)
            sides.append(side if result in (side.numbers, "?") else replace(side, numbers=f"{side.numbers} = {result}"))
        (actual, limit), sign = sides, SIGNS[comparison.relation]
        texts = f"{actual.symbols} {sign} {limit.symbols}", f"{actual.numbers} {sign} {limit.numbers}"
        whole, reason = _settled(built_on(sides, *texts))
        inputs = {(item.name, item.value): item for item in whole.inputs}
        lookups = tuple(dict.fromkeys((f"since {reason}", *whole.lookups) if reason else whole.lookups))
        return Working(whole.symbols, whole.numbers, _in_order(whole.steps), tuple(inputs.values()), lookups)

    def write(self, term: Term, scope: Scope, level: Level) -> Phrase:
        scope = ancestor(scope, level, term.level)
        key = (term, id(scope))
        if key not in self._written:
            self._written[key] = self._write(term, scope, term.level)
        return self._written[key]

    def _write(self, term: Term, scope: Scope, level: Level) -> Phrase:
        op, args = term.op, term.args
        if op == "constant":
            number = term.text if term.type.kind == "object" else show(term.value, term)
            return worded("π") if term.text == "pi" else Phrase(number, number, constant=term.value)
        if op == "value":
            return self._named(term, scope)
        if op == "field":
            return self._field(term, scope)
        if op == "if":
            return self._choice(term, scope)
        if op == "first":
            given = (arg for arg in args if type(self._value(arg, scope, level)) is not Unknown)
            return self.write(next(given, args[0]), scope, level)
        if op in AGGREGATES:
            return self._aggregate(term, scope)
        if op == "unknown" or term.type.kind == "boolean":
            return worded(show(self._value(term, scope, level), term))
        parts = [self.write(arg, scope, level) for arg in args]
        if op == "negate":
            return parts[0] if parts[0].constant == 0 else phrase.prefixed("−", parts[0], BINDING[op])
        if op in BINDING:
            return phrase.operation(op, *parts)
        if op in ("min", "max"):
            return phrase.extreme(op, parts, self._value(term, scope, level))
        if op == "abs" and (self._value(args[0], scope, level) >= 0) is True:
            return parts[0]
        if op == "sqrt":
            return parts[0] if parts[0].constant == 1 else phrase.call("√", parts)
        called = phrase.call(_table_name(term.value.spec.clause) if op == "table" else term.text or op, parts)
        if op == "table" and type(self._value(term, scope, level)) is not Unknown:
            called.lookups += (term.value.describe(*(self._value(arg, scope, level) for arg in args)),)
        elif op == "function" and term.value.__doc__:
            takes = f"({', '.join(signature(term.value).parameters)})" if len(args) > _FEW_ARGUMENTS else ""
            called.lookups += (f"{term.text}{takes}: {term.value.__doc__.strip().splitlines()[0]}",)
        return called

    def _choice(self, term: Term, scope: Scope) -> Phrase:
        condition, then, otherwise = term.args
        holds = self._value(condition, scope, term.level)
        if type(holds) is Unknown:
            return worded("?")
        taken, other = (then, otherwise) if holds else (otherwise, then)
        chosen = self.write(taken, scope, term.level)
        # A guard against the impossible explains nothing, and of a list of cases only the one taken does.
        if other.op == "unknown" or is_unlimited(other.value) or (not holds and taken.op == "if"):
            return chosen
        return chosen.because(*self._reasons(condition, holds, scope, term.level))

    def _reasons(self, term: Term, holds: bool, scope: Scope, level: Level) -> Iterator[Phrase]:
        """Why a condition came out as it did, leaving out tests for mere presence."""
        op, args = term.op, term.args
        if op == "not":
            yield from self._reasons(args[0], not holds, scope, level)
        elif op in ("and", "or", "first"):
            deciding = (arg for arg in args if self._value(arg, scope, level) is holds)
            for arg in deciding if op == ("and" if holds else "or") else islice(deciding, 1):
                yield from self._reasons(arg, holds, scope, level)
        elif op == "value" and not term.value.spec.title:
            yield from self._reasons(term.value.term, holds, scope, level)
        elif op == "value" and holds:
            title = term.value.spec.title
            yield worded(title[0].lower() + title[1:])
        elif op == "in" and holds and not term.text:
            subject = self.write(args[0], scope, level)
            if subject.inputs:
                yield worded(f"{subject.symbols} is {subject.numbers}", subject)
        elif op in _OPPOSITES or (op == "==" and holds):
            left, right = (self.write(arg, scope, level) for arg in args)
            if not any(side.constant == 0 or is_unlimited(side.constant) for side in (left, right)):
                sides = []
                for side, arg in zip((left, right), args, strict=True):
                    result = show(self._value(arg, scope, level), arg)
                    sides.append(side.symbols if op == "==" or result == side.symbols else f"{side.symbols} ({result})")
                relation = op if holds else _OPPOSITES[op]
                yield worded(f" {SIGNS.get(relation, relation)} ".join(sides), left, right)

    def _field(self, term: Term, scope: Scope) -> Phrase:
        found = self._value(term, scope, term.level)
        number, owner, part = show(found, term), term.args[0], term.text.rpartition(".")[2]
        if owner.op != "input" and not hasattr(owner.type.record, "model_fields"):
            whole = self.write(owner, scope, term.level)
            if owner.type.kind == "list" and "," not in whole.numbers:
                return whole
            name = part_of(part, whole.symbols)
            return built_on([whole], name, number if has_notation(found) else name)
        path = _origin(term, scope)
        label = field_label(part if term.level.parent and not path else path, term.level.parent is not None)
        if not path or type(found) is Unknown or not has_notation(found) or found == ():
            return Phrase(label, number)
        source = (term.level.parent and getattr(scope[DATA], "source", None)) or self.source_of(path)
        return Phrase(label, number, inputs=(Input(path, number, source),))

    def _named(self, term: Term, scope: Scope) -> Phrase:
        """A step for the value, unless it only gives another name to something."""
        spec, found = term.value.spec, self._value(term, scope, term.level)
        name, body = spec.symbol or symbol(term.value.name), self.write(term.value.term, scope, term.level)
        method = ancestor(scope, term.level, self.program.member)[DATA].method
        clause, place = clause_for(spec.clause, method), _place_of(scope)
        if isinstance(found, str | bool):
            return body
        if inner := body.named:
            # Of two names for one thing, the shorter is the standard's symbol.
            if len(name) >= len(inner.step.symbol) or not spec.title:
                return replace(body, reasons=())
            clause, place = inner.step.clause or clause, inner.place
            body = replace(inner.body.because(*body.reasons), lookups=(*inner.body.lookups, *body.lookups))
        elif body.constant in (0, 1) or is_unlimited(body.constant):
            return replace(body, reasons=())
        elif body.is_plain and (not spec.title or (body.inputs and not clause and is_words(name))):
            return body
        whole, reason = _settled(body)
        result = show(found, term) if has_notation(found) else ""
        formula = "" if body.symbols in (result, name, "?") else body.symbols
        substituted = "" if body.numbers in (result, body.symbols) else body.numbers
        value = "not known" if type(found) is Unknown else result
        step = Step(name, spec.title, clause, formula, substituted, value, reason, tuple(dict.fromkeys(whole.lookups)))
        named = Named(step, body, place)
        steps, inputs = (*dict.fromkeys(whole.steps), named), tuple({id(item): item for item in whole.inputs}.values())
        return Phrase(name, result or name, named=named, steps=steps, inputs=inputs)

    def _aggregate(self, term: Term, owner: Scope) -> Phrase:
        """Writes the member of the set that decided the result."""
        (inner, where), level = term.args, term.value
        result = self._value(term, owner, term.level)
        scopes = [scope for scope in self.program.below(level)(owner) if self._value(where, scope, level) is True]
        scopes = scopes[:1] if term.op == "one_of" else scopes
        values = [self._value(inner, scope, level) for scope in scopes]
        for scope, value in zip(scopes, values, strict=True):
            if value == result or (type(value) is type(result) is Unknown):
                chosen = self.write(inner, scope, level)
                if type(result) is not Unknown and len(set(values)) > 1:
                    return phrase.qualified(term.op, chosen)
                return chosen
        return worded(show(result, term))
