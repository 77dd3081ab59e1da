"""The search for one member's remedies: screen changes on the one rule, then check the likeliest with them all."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from heapq import heappop, heappush
from typing import NamedTuple

from rccheck.engine.examiner import Examiner
from rccheck.engine.judge import Judge
from rccheck.engine.program import Program
from rccheck.model.common import Action, Member
from rccheck.model.report import Finding
from rccheck.remedies.change import Change, Ladder, Lever, changed
from rccheck.remedies.levers import levers_for

Key = tuple[str, str | None]
"""A rule and a place."""
Findings = dict[Key, Finding]

_RECHECKS, _FURTHER_RUNGS, _FOLLOW_UPS, _NEAR_MISSES = 8, 2, 3, 2
# Effort: of a check with every rule, and the load cases that double it.
_WHOLE_CHECK, _COLUMN_CASES, _OTHER_CASES = 5, 2, 12


class OutOfEffort(Exception):
    pass


@dataclass(slots=True)
class Effort:
    """Work still allowed, in runs of one rule on a member with one load case. Not time, so that results repeat."""

    left: float

    def spend(self, amount: float) -> None:
        self.left -= amount
        if self.left < 0:
            raise OutOfEffort


class Trial(NamedTuple):
    """Changes made, the member they give, and the findings they harm."""

    changes: tuple[Change, ...]
    member: Member
    harmed: list[Key]

    @property
    def fields(self) -> dict[str, str]:
        return _fields(self.changes)


def _fields(changes: tuple[Change, ...]) -> dict[str, str]:
    return {path: text for change in changes for path, text in change.fields.items()}


@lru_cache(maxsize=1024)
def _judge(program: Program, rule_id: str) -> Judge:
    return Judge(program, next(rule for rule in program.rules if rule.spec.id == rule_id))


def _is_harmed(old: Finding | None, new: Finding) -> bool:
    # Any change to the design puts the consultant's own figures out of date.
    if new.status == "pass" or (new.status == "warn" and new.rule.startswith("claim.")):
        return False
    if old is None or old.status != new.status:
        return old is None or (old.status, new.status) != ("fail", "warn")
    if new.status == "unchecked":
        return not set(new.missing) <= set(old.missing)
    return new.status == "fail" and (new.utilisation or 0) > (old.utilisation or 0) * (1 + 1e-9)


class Search:
    """`examiner` has every rule in force, whatever the report selects: a remedy must break none of them."""

    def __init__(self, examiner: Examiner, member: Member) -> None:
        self.examiner, self.member = examiner, member
        self.program = examiner.program(member.type)
        self._actions: tuple[Action, ...] = getattr(member, "actions", ())
        self._cases = {action.case for action in self._actions[:1]} | {None}
        self._governing: tuple[Action, ...] = ()
        self.weight = self._weight(self._actions)
        self.baseline = self._examine(member)
        self._checked: dict[frozenset[tuple[str, str]], Findings] = {}

    def cure(self, key: Key, effort: Effort) -> Trial | None:
        """Changes after which this finding passes and no other is harmed. Raises OutOfEffort."""
        self.effort, self.target = effort, key
        start = Trial((), self.member, [key])
        found = self._cure(start, _FOLLOW_UPS)
        return found and self._pruned(start, found)

    def _pruned(self, start: Trial, found: Trial) -> Trial:
        """Without any change that its follow-ups have made needless."""
        for spare in found.changes[:-1]:
            rest = tuple(change for change in found.changes if change is not spare)
            trial = self._recheck(start, Change("", _fields(rest)), self.target)
            if trial and not trial.harmed:
                found = trial._replace(changes=rest)
        return found

    def _cure(self, start: Trial, follow_ups: int) -> Trial | None:
        key = start.harmed[0]
        for lever in levers_for(self.member.type, key[0]):
            misses = []
            for trial in self._trials(start, lever, key):
                if not trial.harmed:
                    return trial
                misses.append(trial)
            # A deeper slab needs more distribution steel, say: cure that too before trying something more drastic.
            misses.sort(key=lambda trial: len(trial.harmed))
            for trial in misses[: 0 if not follow_ups else 1 if start.changes else _NEAR_MISSES]:
                if found := self._cure(trial, follow_ups - 1):
                    return found
        return None

    def _trials(self, start: Trial, lever: Lever, key: Key) -> Iterator[Trial]:
        """The lever's changes that cure the finding, cheapest first, each checked with every rule."""
        queue: list[tuple[float, int, int, int]] = []
        ladders = list(lever(start.member, key[1]))
        for number, ladder in enumerate(ladders):
            if (rung := self._lowest_cure(start, ladder, key)) is not None:
                heappush(queue, (ladder.rung(rung).cost, number, rung, 0))
        for _ in range(_RECHECKS):
            if not queue:
                return
            _, number, rung, climbed = heappop(queue)
            ladder = ladders[number]
            if trial := self._recheck(start, ladder.rung(rung).analysed(self.member), key):
                yield trial
            if climbed < _FURTHER_RUNGS and rung + 1 < len(ladder.values):
                heappush(queue, (ladder.rung(rung + 1).cost, number, rung + 1, climbed + 1))

    def _lowest_cure(self, start: Trial, ladder: Ladder, key: Key) -> int | None:
        def cures(rung: int) -> bool:
            return self._screen(start, ladder.rung(rung), key)

        last = len(ladder.values) - 1
        if last < 0 or cures(0):
            return None if last < 0 else 0
        # The top of a ladder can overshoot, as when the steel no longer fits, so the middle is tried as well.
        top = next((rung for rung in dict.fromkeys((last, last // 3)) if rung and cures(rung)), None)
        return top and bisect_left(range(top), True, lo=1, key=cures)

    def _screen(self, start: Trial, change: Change, key: Key) -> bool:
        """Whether the one rule is met, under the load cases that have governed any finding so far."""
        self.effort.spend(self._weight(self._governing))
        lean = start.member
        if len(self._governing) < len(self._actions):
            lean = lean.model_copy(update={"actions": self._governing})
        if not (member := changed(lean, change.fields)):
            return False
        judge, root = _judge(self.program, key[0]), self.program.open(member)
        findings: list[Finding] = []
        if self.program.value(judge.member_gate, root, self.program.member) is not False:
            judge.run(root, findings, None)
        return self._settled(key, next((finding for finding in findings if finding.at == key[1]), None))

    def _settled(self, key: Key, finding: Finding | None) -> bool:
        if key == self.target:
            return finding is not None and finding.status == "pass"
        return finding is None or not _is_harmed(self.baseline.get(key), finding)

    def _recheck(self, start: Trial, change: Change, key: Key) -> Trial | None:
        # A follow-up may replace an earlier change whole, but must not undo a part of one.
        kept = tuple(old for old in start.changes if not old.fields.keys() <= change.fields.keys())
        if any(next(iter(old.fields)) in change.fields for old in kept):
            return None
        changes = (*kept, change if kept == start.changes else change.outright())
        if not (member := changed(start.member, change.fields)):
            return None
        if (written := frozenset(_fields(changes).items())) not in self._checked:
            self.effort.spend(self.weight * _WHOLE_CHECK)
            self._checked[written] = self._examine(member)
        findings = self._checked[written]
        harmed = [other for other in findings if not self._settled(other, findings[other])]
        if key in harmed or self.target in harmed or self.target not in findings:
            return None
        return Trial(changes, member, harmed)

    def _examine(self, member: Member) -> Findings:
        findings = self.examiner.examine(member)
        self._cases.update(finding.case for finding in findings)
        self._governing = tuple(action for action in self._actions if action.case in self._cases)
        return {(finding.rule, finding.at): finding for finding in findings}

    def _weight(self, actions: tuple[Action, ...]) -> float:
        return 1 + len(actions) / (_COLUMN_CASES if self.member.type == "column" else _OTHER_CASES)
