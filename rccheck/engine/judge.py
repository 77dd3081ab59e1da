"""Runs one rule over a member's places and load cases, and makes a finding of the worst at each place."""

from collections.abc import Callable
from typing import Any

from rccheck.engine.codegen import Row
from rccheck.engine.outcome import FAIL, PASS, UNCHECKED, WARN, Decider, Outcome, is_worse
from rccheck.engine.program import Program, ancestor
from rccheck.engine.runtime import DATA, HUGE, Scope
from rccheck.engine.schema import clause_for
from rccheck.engine.terms import CheckedRule, Note
from rccheck.engine.unknown import Unknown
from rccheck.engine.working import show
from rccheck.model.report import Finding, Measure, Status
from rccheck.units import scale

_STATUS: tuple[Status, ...] = ("pass", "warn", "unchecked", "fail")

Observer = Callable[[Finding, "Judge", Outcome], None]


def _measure(value: Any, unit: str) -> Measure | None:
    return None if type(value) is Unknown or not abs(value) < HUGE else Measure(value / scale(unit), unit)


class Judge:
    """`folded` is the same rule, simplified for the members that this judge will see."""

    def __init__(self, program: Program, rule: CheckedRule, folded: CheckedRule | None = None) -> None:
        self.program, self.rule, self.level, self._folded = program, rule, rule.level, folded or rule
        self.member_conditions = [term for term in self._folded.when if term.level is program.member]
        self.member_gate = program.binder.all_of(self.member_conditions)
        self._rows: Callable[[Scope], list[Row]] = self._first_rows

    def _first_rows(self, root: Scope) -> list[Row]:
        """Most rules never meet a member that they apply to, so the rest of the set-up waits for one."""
        rule, spec, (_, relation, _, unit) = self.rule, self.rule.spec, self.rule.comparison
        self._decider = Decider(self.program, rule)
        self._by_case = self.level is not self.level.site and hasattr(self.level.record, "case")
        self._constants = {
            method: (spec.id, rule.code, clause_for(spec.clause, method), spec.title, relation, unit, scale(unit))
            for method in ("limit_state", "working_stress")
        }
        self._fixed = all(note.spec.only or (note.when.op == "constant" and not note.parts[1:]) for note in rule.notes)
        self._passing_sentences: dict[int, tuple[str, ...]] = {}
        self._rows = self.program.compiler.rows(self._folded)
        return self._rows(root)

    def run(self, root: Scope, findings: list[Finding], observer: Observer | None) -> None:
        """Adds this rule's findings for a member that has passed `member_gate`."""
        rows = self._rows(root)
        for at, scope, actual, limit, ratio, bits in self._governing(rows) if len(rows) > 1 else rows:
            id, code, clause, title, relation, unit, size = self._constants[root[DATA].method]
            outcome = None
            if ratio is None:
                outcome = self._decider.outcome(scope, actual, limit)
                finding = self._finding(root[DATA].method, at, outcome, bits)
            else:
                notes = self._passing_sentences.get(bits)
                if notes is None:
                    notes = self._sentences(Outcome(PASS, ratio, actual, limit, scope), bits)
                left, right = Measure(actual / size, unit), Measure(limit / size, unit)
                finding = Finding(id, code, clause, title, "pass", at, None, left, relation, right, ratio, (), notes)
            if self._by_case:
                finding.case, finding.source = scope[DATA].case, scope[DATA].source
            findings.append(finding)
            if observer:
                observer(finding, self, outcome or Outcome(PASS, ratio or 0, actual, limit, scope))

    def _governing(self, rows: list[Row]) -> list[Row]:
        worst: dict[str | None, tuple[tuple[Any, ...], Row]] = {}
        for row in rows:
            at, scope, actual, limit, ratio, _ = row
            outcome = (PASS, ratio, actual, limit, scope) if ratio else self._decider.outcome(scope, actual, limit)
            if at not in worst or is_worse(outcome, worst[at][0]):
                worst[at] = outcome, row
        return [row for _, row in worst.values()]

    def _text(self, note: Note, scope: Scope) -> str:
        value, parts = self.program.value, note.parts
        return "".join(part if isinstance(part, str) else show(value(part, scope, note.level), part) for part in parts)

    def _sentences(self, outcome: Outcome, bits: int) -> tuple[str, ...]:
        scope, way, failing = outcome.scope, outcome.way, outcome.rank in (WARN, FAIL)
        if way or failing:
            notes = self._decider.own_notes((way or self.rule).comparison, scope)
        else:
            notes = {note: ancestor(scope, self.level, note.level) for note in self.program.notes_in(bits)}
        for note in () if way else self.rule.notes:
            if (failing or not note.spec.only) and self._decider.value(note.when, scope) is True:
                notes[note] = scope
        texts = [self._text(note, holder) for note, holder in notes.items() if failing or not note.spec.only]
        sentences = tuple(dict.fromkeys([way.spec.text, *texts] if way else texts))
        if self._fixed and not (failing or way) and all(len(note.parts) == 1 for note in notes):
            self._passing_sentences[bits] = sentences
        return sentences

    def _finding(self, method: str, at: str | None, outcome: Outcome, bits: int) -> Finding:
        spec, way = self.rule.spec, outcome.way
        _, relation, _, unit = (way or self.rule).comparison
        head = spec.id, self.rule.code, clause_for((way.spec if way else spec).clause, method), spec.title
        sides = _measure(outcome.actual, unit), relation, _measure(outcome.limit, unit)
        ratio = None if outcome.rank == UNCHECKED else outcome.utilisation
        notes = self._sentences(outcome, bits)
        return Finding(*head, _STATUS[outcome.rank], at, None, *sides, ratio, outcome.missing, notes)
