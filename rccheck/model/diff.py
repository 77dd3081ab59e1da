"""How the findings of a revised submission differ from those of the one before."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, computed_field

from rccheck.model.report import EXIT_CODES, Finding, Remark, Verdict

Trend = Literal["better", "worse", "same"]


@dataclass(slots=True)
class Change:
    """One rule at one place in both reports. `old` or `new` is None where that report has no such finding."""

    member: str
    storey: str | None
    type: str
    rule: str
    at: str | None
    old: Finding | None
    new: Finding | None
    trend: Trend | None = None
    reason: str | None = None


@dataclass(slots=True)
class MemberChange:
    """A member that only one of the reports has, with its verdict there."""

    id: str
    storey: str | None
    type: str
    verdict: Verdict


@dataclass(slots=True)
class Side:
    """One of the two reports compared."""

    files: list[str]
    revision: str | None
    verdict: Verdict
    members: int
    errors: list[Remark]


class Diff(BaseModel):
    """Every failure and warning of the old report is in exactly one of fixed, still_open, waived and unverified."""

    model_config = ConfigDict(defer_build=True)

    format: Literal[1] = 1
    before: Side
    after: Side
    cautions: list[str] = []
    fixed: list[Change] = []
    still_open: list[Change] = []
    new: list[Change] = []
    waived: list[Change] = []
    unverified: list[Change] = []
    now_checked: list[Change] = []
    removed_members: list[MemberChange] = []
    added_members: list[MemberChange] = []

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Verdict:
        """The new report's, except that it is no pass while an old failure is neither shown to be fixed nor waived."""
        if self.before.errors and not self.before.members:
            return "error"
        doubtful = any(change.old and change.old.merit == "fail" for change in self.unverified)
        return "incomplete" if doubtful and self.after.verdict == "pass" else self.after.verdict

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")
