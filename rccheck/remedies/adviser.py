"""Remedies for a whole job, within a budget."""

from typing import Any

from rccheck.engine.examiner import Examiner
from rccheck.model.common import Member
from rccheck.model.members import fields_of
from rccheck.model.report import Finding, Remark, Remedy
from rccheck.remedies.search import Effort, Key, OutOfEffort, Search, Trial

JOB_EFFORT = 150_000
FINDING_EFFORT = 600
"""For each finding, in runs of one rule however many load cases the member has."""

_LABELS = ("id", "storey", "remarks")


def _design(member: Member) -> tuple[Any, ...]:
    """Equal for members that differ only in their names and in where they were read."""
    return tuple(_unsourced(value) for name, value in member.__dict__.items() if name not in _LABELS)


def _unsourced(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_unsourced, value))
    if not hasattr(value, "source"):
        return value
    return tuple([getattr(value, name) for name in fields_of(value.__class__) if name != "source"])


def _remedy(trial: Trial) -> Remedy:
    text = "; also ".join(change.text for change in trial.changes)
    return Remedy(f"{text[0].upper()}{text[1:]}.", trial.fields)


class Adviser:
    """Gives failures and warnings their remedies. `examiner` must have every rule in force."""

    def __init__(self, examiner: Examiner) -> None:
        self._examiner = examiner
        self._left: float = JOB_EFFORT
        self._known: dict[tuple[Any, ...], dict[Key, Trial | None]] = {}
        self._unsought = 0

    def advise(self, member: Member, findings: list[Finding]) -> None:
        wanting = [finding for finding in findings if finding.status in ("fail", "warn")]
        if not wanting:
            return
        known, search = self._known.setdefault(_design(member), {}), None
        for finding in wanting:
            key = finding.rule, finding.at
            if key not in known and self._left > 0:
                search = search or Search(self._examiner, member)
                known[key] = self._cure(search, key)
            self._unsought += key not in known
            trial = known.get(key)
            finding.remedy = _remedy(trial) if trial else self._advice(member, finding.rule)

    def _cure(self, search: Search, key: Key) -> Trial | None:
        effort = Effort(allowed := FINDING_EFFORT * search.weight)
        try:
            return search.cure(key, effort)
        except OutOfEffort:
            return None
        finally:
            self._left -= allowed - effort.left

    def _advice(self, member: Member, rule: str) -> Remedy | None:
        text = self._examiner.book.rules_for(member.type)[rule].spec.remedy
        return Remedy(text) if text else None

    def remarks(self) -> list[Remark]:
        """What the report must say if the budget ran out."""
        message = (
            f"the search for remedies reached its limit, so {self._unsought:,} later findings have general advice only."
            " Check those members on their own to get specific changes"
        )
        return [Remark("remedies", None, message)] if self._unsought else []
