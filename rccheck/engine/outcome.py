"""How one rule stands in one scope: met, not met, or undecided, and by how much."""

from math import isfinite
from typing import Any, NamedTuple

from rccheck.engine.program import Program, ancestor
from rccheck.engine.runtime import ALL_NOTED, DATA, NOTED, TOLERANCE, Scope
from rccheck.engine.terms import Alternative, CheckedRule, Comparison, Note, Term
from rccheck.engine.unknown import Unknown, lacking
from rccheck.model.report import UNBOUNDED

PASS, WARN, UNCHECKED, FAIL = range(4)
_NOT_A_NUMBER = Unknown("values for which the rule can be calculated")


class Outcome(NamedTuple):
    """Outcomes order by how bad they are. An unchecked one has its demand in place of a utilisation."""

    rank: int
    utilisation: float
    actual: Any
    limit: Any
    scope: Scope
    missing: tuple[str, ...] = ()
    way: Alternative | None = None


def utilisation(actual: float, relation: str, limit: float, within: float = 0) -> float:
    """At most 1 when the relation holds, and above 1 when it does not."""
    slack = TOLERANCE * abs(limit)
    if relation == "==":
        # The difference as a share of the expected value, scaled so that the edge of the tolerance is 1.
        difference = abs(actual - limit)
        if difference <= within * abs(limit) + slack:
            return min((1 + difference / (abs(limit) or 1)) / (1 + within), 1.0)
        return min((1 + difference / abs(limit)) / (1 + within), UNBOUNDED) if limit else UNBOUNDED
    demand, capacity = (actual, limit) if relation == "<=" else (limit, actual)
    if demand <= capacity + slack:
        return 0.0 if demand <= 0 else demand / capacity if demand < capacity else 1.0
    return min(demand / capacity, UNBOUNDED) if capacity > 0 else UNBOUNDED


def is_worse(new: tuple[Any, ...], old: tuple[Any, ...]) -> bool:
    if new[0] != old[0] or new[1] != old[1]:
        return new[:2] > old[:2]
    # Ties go by size and then by name, so that the order of load cases changes nothing.
    return _tie_break(Outcome(*new)) < _tie_break(Outcome(*old))


def _tie_break(outcome: Outcome) -> tuple[float, str, tuple[str, ...]]:
    size = 0 if type(outcome.actual) is Unknown else outcome.actual
    return -size, getattr(outcome.scope[DATA], "case", None) or "", outcome.missing


class Decider:
    def __init__(self, program: Program, rule: CheckedRule) -> None:
        self.program, self.rule = program, rule
        self._applies = program.binder.all_of(rule.when)
        rests_on = rule.comparison.actual.notes | rule.comparison.limit.notes
        self._stand_ins = sum(note.bit for note in program.notes_in(rests_on) if note.spec.needs)

    def value(self, term: Term, scope: Scope) -> Any:
        return self.program.value(term, scope, self.rule.level)

    def _compare(self, scope: Scope, actual: Any, relation: str, limit: Any) -> Any:
        within = self.value(self.rule.within, scope) if relation == "==" else 0
        if (unknown := lacking(actual, limit, within)) is not None:
            return unknown
        return utilisation(actual, relation, limit, within) if isfinite(actual + limit) else _NOT_A_NUMBER

    def outcome(self, scope: Scope, actual: Any, limit: Any) -> Outcome:
        ratio = self._compare(scope, actual, self.rule.comparison.relation, limit)
        if type(ratio) is not Unknown and ratio <= 1:
            return Outcome(PASS, ratio, actual, limit, scope)
        doubts = [ratio, self.value(self._applies, scope)]
        for way in self.rule.alternatives:
            if (applies := self.value(way.when, scope)) is not False:
                other, relation, bound, _ = way.comparison
                sides = self.value(other, scope), self.value(bound, scope)
                second = self._compare(scope, sides[0], relation, sides[1])
                if type(second) is Unknown or second <= 1:
                    if lacking(applies, second) is None:
                        return Outcome(PASS, second, *sides, scope, way=way)
                    doubts += [applies, second]
        advisory = self.value(self.rule.advisory, scope)
        unknown = lacking(*doubts)
        if unknown is None:
            unknown = lacking(advisory)
        missing = self._stood_in_for(scope) if unknown is None else unknown.missing
        if missing:
            size = actual if type(actual) is not Unknown and self.rule.comparison.relation == "<=" else 0
            return Outcome(UNCHECKED, size, actual, limit, scope, missing)
        return Outcome(WARN if advisory else FAIL, ratio, actual, limit, scope)

    def _stood_in_for(self, scope: Scope) -> tuple[str, ...]:
        """The inputs whose least favourable stand-ins this failure rests on."""
        made = self.own_notes(self.rule.comparison, scope, self._stand_ins)
        return tuple(dict.fromkeys(note.spec.needs or "" for note in made))

    def own_notes(self, comparison: Comparison, scope: Scope, wanted: int = -1) -> dict[Note, Scope]:
        """The notes that a comparison rests on, each with its scope. Rules share scopes, so it is worked afresh."""
        program, level = self.program, self.rule.level
        wanted &= (comparison.actual.notes | comparison.limit.notes) & ancestor(scope, level, program.member)[ALL_NOTED]
        made: dict[Note, Scope] = {}
        if wanted:
            chain = program.afresh(scope, level)
            self.value(comparison.actual, chain[-1])
            self.value(comparison.limit, chain[-1])
            others = [found for pair in zip(chain, level.chain, strict=True) for found in program.reached(*pair)]
            for holder in (*chain, *others):
                for note in program.notes_in(holder[NOTED] & wanted):
                    made.setdefault(note, holder)
        return made
