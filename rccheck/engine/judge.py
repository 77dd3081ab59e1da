"""Runs one rule over a member's places and load cases, and makes a finding of the worst at each place."""

from collections.abc import Callable
from typing import Any

from rccheck.engine.outcome import FAIL, PASS, UNCHECKED, WARN, Decider, Outcome, is_worse, noted
from rccheck.engine.program import Program
from rccheck.engine.runtime import DATA, Scope
from rccheck.engine.schema import clause_for
from rccheck.engine.terms import CheckedRule, Note
from rccheck.engine.unknown import Unknown
from rccheck.engine.working import show
from rccheck.mechanics.signature import UNLIMITED
from rccheck.model.report import Finding, Measure, Status
from rccheck.units import scale

_STATUS: tuple[Status, ...] = ("pass", "warn", "unchecked", "fail")
_HUGE = UNLIMITED**0.7

Observer = Callable[[Finding, "Judge", Outcome], None]


def _measure(value: Any, unit: str) -> Measure | None:
    return None if type(value) is Unknown or not abs(value) < _HUGE else Measure(value / scale(unit), unit)


class Judge:
    def __init__(self, program: Program, rule: CheckedRule) -> None:
        self.program, self.rule, self.level = program, rule, rule.level
        self.member_conditions = [term for term in rule.when if term.level is program.member]
        self.member_gate = program.binder.all_of(self.member_conditions)
        self._rows: Callable[[Scope], Any] | None = None

    def _prepare(self) -> Callable[[Scope], Any]:
        rule, (actual, relation, limit, unit) = self.rule, self.rule.comparison
        self._decider = Decider(self.program, rule)
        self._named = hasattr(self.level.site.record, "name")
        self._by_case = self.level is not self.level.site and hasattr(self.level.record, "case")
        self._sign, self._scale = {"<=": 1, ">=": -1}.get(relation, 0), scale(unit)
        self._heads = {
            method: (rule.spec.id, rule.code, clause_for(rule.spec.clause, method), rule.spec.title)
            for method in ("limit_state", "working_stress")
        }
        self._notes = actual.notes | limit.notes
        self._remarks = any(not note.spec.only for note in rule.notes)
        self._fixed_sentences: dict[int, tuple[str, ...]] = {0: ()}
        self._rows = self.program.compiler.rows(rule.when, actual, limit, self.level)
        return self._rows

    def run(self, root: Scope, findings: list[Finding], observer: Observer | None) -> None:
        """Adds this rule's findings for a member that has passed `member_gate`."""
        rows = (self._rows or self._prepare())(root)
        worst: dict[str | None, tuple[Any, ...]] = {}
        sign = self._sign
        for site, scope, actual, limit in rows:
            demand, capacity = (actual, limit) if sign > 0 else (limit, actual)
            # Most outcomes are plain passes. They skip the decider, and stay bare tuples.
            if sign and type(demand) is float is type(capacity) and 0 < demand <= capacity < _HUGE:
                outcome: tuple[Any, ...] = (PASS, demand / capacity, actual, limit, scope)
            else:
                outcome = self._decider.outcome(scope, actual, limit)
            at = None if site is root else site[DATA].name if self._named else self._numbered(root, site)
            if at not in worst or is_worse(outcome, worst[at]):
                worst[at] = outcome
        for at, outcome in worst.items():
            head, scope = self._heads[root[DATA].method], outcome[4]
            if type(outcome) is Outcome:
                finding = self._finding(head, root[DATA].method, at, outcome)
            else:
                _, relation, _, unit = self.rule.comparison
                actual, limit = Measure(outcome[2] / self._scale, unit), Measure(outcome[3] / self._scale, unit)
                finding = Finding(*head, "pass", at, None, actual, relation, limit, outcome[1])
                if self._notes or self._remarks:
                    known = None if self._remarks else self._fixed_sentences.get(noted(scope) & self._notes)
                    finding.notes = self._sentences(Outcome(*outcome)) if known is None else known
            if self._by_case:
                finding.case, finding.source = scope[DATA].case, scope[DATA].source
            findings.append(finding)
            if observer:
                observer(finding, self, Outcome(*outcome))

    def _numbered(self, root: Scope, site: Scope) -> str:
        level = self.level.site
        return f"{level.name} {1 + [scope is site for scope in self.program.scopes(root, level)].index(True)}"

    def _text(self, note: Note, scope: Scope) -> str:
        value = self._decider.value
        return "".join(part if isinstance(part, str) else show(value(part, scope), part) for part in note.parts)

    def _sentences(self, outcome: Outcome) -> tuple[str, ...]:
        scope, way, failing = outcome.scope, outcome.way, outcome.rank in (WARN, FAIL)
        bits = noted(scope) & (way.comparison.actual.notes | way.comparison.limit.notes if way else self._notes)
        notes = [note for note in self.program.binder.notes if note.bit & bits] if bits else []
        notes += [note for note in self.rule.notes if not way and self._decider.value(note.when, scope) is True]
        texts = [self._text(note, scope) for note in notes if failing or not note.spec.only]
        sentences = tuple(dict.fromkeys([way.spec.text, *texts] if way else texts))
        if not (failing or way) and all(len(note.parts) == 1 or note.spec.only for note in notes):
            self._fixed_sentences[bits] = sentences
        return sentences

    def _finding(self, head: tuple[str, str, str, str], method: str, at: str | None, outcome: Outcome) -> Finding:
        way = outcome.way
        _, relation, _, unit = (way or self.rule).comparison
        sides = _measure(outcome.actual, unit), relation, _measure(outcome.limit, unit)
        ratio = None if outcome.rank == UNCHECKED else outcome.utilisation
        finding = Finding(
            *head, _STATUS[outcome.rank], at, None, *sides, ratio, outcome.missing, self._sentences(outcome)
        )
        if way:
            finding.clause = clause_for(way.spec.clause, method)
        return finding
