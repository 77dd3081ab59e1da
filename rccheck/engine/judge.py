"""Runs one rule over a member's places and load cases, and makes a finding of the worst at each place."""

from collections.abc import Callable
from functools import cached_property
from math import isfinite
from typing import Any, NamedTuple

from rccheck.engine.codegen import Compiled
from rccheck.engine.program import Program, ancestor
from rccheck.engine.runtime import DATA, NOTED, PARENT, TOLERANCE, Scope
from rccheck.engine.schema import clause_for
from rccheck.engine.terms import Alternative, CheckedRule, Note, Term
from rccheck.engine.unknown import Unknown, lacking
from rccheck.engine.working import show
from rccheck.mechanics.signature import UNLIMITED
from rccheck.model.report import UNBOUNDED, Finding, Measure, Status
from rccheck.units import scale

PASS, WARN, UNCHECKED, FAIL = range(4)
_STATUS: tuple[Status, ...] = ("pass", "warn", "unchecked", "fail")
_HUGE = UNLIMITED**0.7
_NOT_A_NUMBER = Unknown("values for which the rule can be calculated")


class Outcome(NamedTuple):
    """A rule in one scope. Outcomes order by how bad they are."""

    rank: int
    utilisation: float
    actual: Any
    limit: Any
    scope: Scope
    missing: tuple[str, ...] = ()
    way: Alternative | None = None


Observer = Callable[[Finding, "Judge", Outcome], None]


def utilisation(actual: float, relation: str, limit: float, within: float = 0) -> float:
    """At most 1 when the relation holds, and above 1 when it does not."""
    slack = TOLERANCE * abs(limit)
    if relation == "==":
        demand, capacity = abs(actual - limit), within * abs(limit)
        if not capacity:
            return 1.0 if demand <= slack else min(1 + demand / (abs(limit) or demand), UNBOUNDED)
    else:
        demand, capacity = (actual, limit) if relation == "<=" else (limit, actual)
    if demand <= capacity + slack:
        return 0.0 if demand <= 0 else demand / capacity if demand < capacity else 1.0
    return min(demand / capacity, UNBOUNDED) if capacity > 0 else UNBOUNDED


def _measure(value: Any, unit: str) -> Measure | None:
    return None if type(value) is Unknown or not abs(value) < _HUGE else Measure(value / scale(unit), unit)


class Judge:
    def __init__(self, program: Program, rule: CheckedRule) -> None:
        self.program, self.rule = program, rule
        self.level, self.site = rule.level, rule.level.site
        self.relation, self.unit = rule.comparison.relation, rule.comparison.unit
        all_of = program.binder.all_of
        self.applies = all_of(rule.when)
        self.member_gate = all_of([term for term in rule.when if term.level is program.member])
        self._notes = rule.comparison.actual.notes | rule.comparison.limit.notes
        self._stand_ins = sum(note.bit for note in program.binder.notes if note.spec.needs) & self._notes
        self._sites = program.below(self.site) if self.site.parent else None
        self._inner = program.below(self.level) if self.level is not self.site else None

    def _gate(self, shallowest: int, deepest: int) -> Term | None:
        terms = [term for term in self.rule.when if shallowest <= term.level.depth <= deepest]
        return self.program.binder.all_of(terms) if terms else None

    @cached_property
    def _site_gate(self) -> Compiled | None:
        gate = self._gate(1, self.site.depth) if self._inner else None
        return self.program.compiler.function(gate, self.site) if gate else None

    @cached_property
    def _sides(self) -> Compiled:
        gate = self._gate(self.site.depth + 1 if self._inner else 1, self.level.depth)
        return self.program.compiler.several(self.rule.comparison[::2], self.level, gate)  # type: ignore[arg-type]

    def _value(self, term: Term, scope: Scope) -> Any:
        return self.program.value(term, scope, self.level)

    def run(self, root: Scope, findings: list[Finding], observer: Observer | None) -> None:
        """Adds this rule's findings for a member that has passed `member_gate`."""
        worst: dict[str | None, Outcome] = {}
        sides, inner, site_gate = self._sides, self._inner, self._site_gate
        for number, site in enumerate(self._sites(root) if self._sites else (root,), 1):
            if site_gate and site_gate(site) is False:
                continue
            for scope in inner(site) if inner else (site,):
                if (pair := sides(scope)) is None:
                    continue
                outcome = self._outcome(scope, *pair)
                at = None if site is root else getattr(site[DATA], "name", None) or f"{self.site.name} {number}"
                if at not in worst or _worse(outcome, worst[at]):
                    worst[at] = outcome
        for at, outcome in worst.items():
            findings.append(self._finding(root[DATA].method, at, outcome))
            if observer:
                observer(findings[-1], self, outcome)

    def _compare(self, scope: Scope, actual: Any, relation: str, limit: Any) -> Any:
        within = self._value(self.rule.within, scope) if relation == "==" else 0
        if type(actual) is Unknown or type(limit) is Unknown or type(within) is Unknown:
            return lacking(actual, limit, within)
        return utilisation(actual, relation, limit, within) if isfinite(actual + limit) else _NOT_A_NUMBER

    def _outcome(self, scope: Scope, actual: Any, limit: Any) -> Outcome:
        ratio = self._compare(scope, actual, self.relation, limit)
        if type(ratio) is not Unknown and ratio <= 1:
            return Outcome(PASS, ratio, actual, limit, scope)
        doubts = [ratio, self._value(self.applies, scope)]
        for way in self.rule.alternatives:
            if (applies := self._value(way.when, scope)) is not False:
                other, relation, bound, _ = way.comparison
                sides = self._value(other, scope), self._value(bound, scope)
                second = self._compare(scope, sides[0], relation, sides[1])
                if type(second) is Unknown or second <= 1:
                    if lacking(applies, second) is None:
                        return Outcome(PASS, second, *sides, scope, way=way)
                    doubts += [applies, second]
        advisory = self._value(self.rule.advisory, scope)
        unknown = lacking(*doubts)
        if unknown is None:
            unknown = lacking(advisory)
        missing = self._stood_in_for(scope) if unknown is None else unknown.missing
        if missing:
            size = actual if type(actual) is not Unknown and self.relation == "<=" else 0
            return Outcome(UNCHECKED, size, actual, limit, scope, missing)
        return Outcome(WARN if advisory else FAIL, ratio, actual, limit, scope)

    def _stood_in_for(self, scope: Scope) -> tuple[str, ...]:
        """The inputs whose least favourable stand-ins this failure rests on."""
        if not _noted(scope) & self._stand_ins:
            return ()
        # Another rule may have used the stand-in, so work this one out afresh.
        fresh: Scope = []
        for level in self.level.chain:
            old = ancestor(scope, self.level, level)
            fresh = [old[DATA], fresh or None, 0, *[None] * (len(old) - NOTED - 1)]
        self._sides(fresh)
        used = _noted(fresh) & self._stand_ins
        return tuple(dict.fromkeys(note.spec.needs or "" for note in self.program.binder.notes if note.bit & used))

    def _text(self, note: Note, scope: Scope) -> str:
        return "".join(part if isinstance(part, str) else show(self._value(part, scope), part) for part in note.parts)

    def _sentences(self, outcome: Outcome) -> tuple[str, ...]:
        scope, way = outcome.scope, outcome.way
        bits = _noted(scope) & (way.comparison.actual.notes | way.comparison.limit.notes if way else self._notes)
        if not (bits or way or self.rule.notes):
            return ()
        notes = [note for note in self.program.binder.notes if note.bit & bits] if bits else []
        notes += [note for note in self.rule.notes if not way and self._value(note.when, scope) is True]
        texts = [self._text(note, scope) for note in notes if not note.spec.only or outcome.rank in (WARN, FAIL)]
        return tuple(dict.fromkeys([way.spec.text, *texts] if way else texts))

    def _finding(self, method: str, at: str | None, outcome: Outcome) -> Finding:
        spec, way, data = self.rule.spec, outcome.way, outcome.scope[DATA]
        _, relation, _, unit = way.comparison if way else self.rule.comparison
        inner = self._inner is not None
        return Finding(
            spec.id,
            self.rule.code,
            clause_for(way.spec.clause if way else spec.clause, method),
            spec.title,
            _STATUS[outcome.rank],
            at,
            getattr(data, "case", None) if inner else None,
            _measure(outcome.actual, unit),
            relation,  # type: ignore[arg-type]
            _measure(outcome.limit, unit),
            None if outcome.rank == UNCHECKED else outcome.utilisation,
            outcome.missing,
            self._sentences(outcome),
            getattr(data, "source", None) if inner else None,
        )


def _noted(scope: Scope) -> int:
    bits: int = scope[NOTED]
    while (scope := scope[PARENT]) is not None:
        bits |= scope[NOTED]
    return bits


def _worse(new: Outcome, old: Outcome) -> bool:
    if new.rank != old.rank or new.utilisation != old.utilisation:
        return new[:2] > old[:2]
    # Ties go by size and then by name, so that the order of load cases changes nothing.
    return _tie_break(new) < _tie_break(old)


def _tie_break(outcome: Outcome) -> tuple[float, str, tuple[str, ...]]:
    size = 0 if type(outcome.actual) is Unknown else outcome.actual
    return -size, getattr(outcome.scope[DATA], "case", None) or "", outcome.missing
