"""Waivers applied to a report. Each covers one finding, for as long as that finding gets no worse."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from rccheck import units
from rccheck.model.fields import keyword, nearest
from rccheck.model.report import (
    UNBOUNDED,
    Acceptance,
    Finding,
    MemberResult,
    Remark,
    Report,
    WaiverUse,
    member_verdict,
    report_verdict,
)
from rccheck.readers.waivers import Waiver, read_waivers

State = Literal["applied", "lapsed", "unused", "refused"]
_KINDS = {kind.unit: kind for kind in (*units.SETTINGS.values(), units.NUMBER)}
# Reports print values to four significant figures.
_PRINTED = 5e-4
_STATUS_WORDS = {"fail": "a failure", "warn": "a warning", "unchecked": "unchecked"}


class _NotApplied(Exception):
    """`faulty` says that the waiver is badly written, whatever the submission."""

    def __init__(self, state: State, why: str, faulty: bool = False) -> None:
        self.state, self.why, self.faulty = state, why, faulty


def apply_waivers(report: Report, path: Path) -> None:
    """Marks the findings that the file's waivers cover, says what became of each waiver, and revises the verdicts."""
    marks: dict[str, list[MemberResult]] = {}
    for member in report.members:
        marks.setdefault(member.id, []).append(member)
    unread = {error.member for error in report.errors}
    for source, waiver in read_waivers(path, report.inputs, report.errors):
        state: State = "applied"
        try:
            member = _member(waiver, marks, unread)
            _waive(waiver, source, _finding(waiver, member))
            member.verdict = member_verdict(member.findings)
        except _NotApplied as fault:
            state = fault.state
            verb = {"lapsed": "has lapsed", "unused": "is unused"}.get(state, "is not applied")
            message = f"the waiver of {waiver.rule} for {waiver.member} {verb}: {fault.why}"
            (report.errors if fault.faulty else report.warnings).append(Remark(source, waiver.member, message))
        report.waivers.append(WaiverUse(source, waiver.member, waiver.storey, waiver.rule, waiver.at, state))
    report.verdict = report_verdict(report.members, report.errors)


def _member(waiver: Waiver, marks: dict[str, list[MemberResult]], unread: set[str | None]) -> MemberResult:
    if waiver.member not in marks:
        if waiver.member in unread:
            raise _NotApplied("unused", "the member could not be read")
        raise _NotApplied("unused", f"there is no such member.{nearest(waiver.member, marks) or ' Remove the waiver'}")
    storey = waiver.storey and keyword(waiver.storey)
    found = [
        member
        for member in marks[waiver.member]
        if storey in (None, keyword(member.storey or "")) and waiver.type in (None, member.type)
    ]
    if not found:
        known = ", ".join(f"{member.type} {member.name}" for member in marks[waiver.member])
        raise _NotApplied("unused", f"its storey or type is not that of {known}")
    # A footing may have its column's mark; the rule usually tells them apart.
    types = {member.type for member in found if any(f.rule == waiver.rule.lower() for f in member.findings)}
    found = [member for member in found if member.type in types] or found[:1]
    if len(found) > 1:
        field = "type" if len(types) > 1 else "storey"
        choices = ", ".join(dict.fromkeys(str(getattr(member, field)) for member in found))
        raise _NotApplied("refused", f"{len(found)} members have that mark. Add `{field}:`, one of {choices}")
    return found[0]


def _finding(waiver: Waiver, member: MemberResult) -> Finding:
    found = [finding for finding in member.findings if finding.rule == waiver.rule.lower()]
    if not found:
        hint = nearest(waiver.rule, {finding.rule for finding in member.findings if finding.status != "pass"})
        raise _NotApplied("unused", f"the member has no finding of that rule in this check.{hint}")
    if waiver.at:
        places = ", ".join(finding.at or "the whole member" for finding in found)
        found = [finding for finding in found if keyword(finding.at or "") == keyword(waiver.at)]
        if not found:
            raise _NotApplied("unused", f"there is no finding at {waiver.at}. The rule was checked for {places}")
    unmet = [finding for finding in found if finding.merit != "pass"]
    if not unmet:
        raise _NotApplied("unused", "the rule is now met. Remove the waiver")
    found = [finding for finding in unmet if finding.merit == waiver.status] or unmet
    if len(found) > 1:
        places = ", ".join(str(finding.at) for finding in found)
        raise _NotApplied("refused", f"it could mean any of {places}. Write a waiver for each, with `at:`")
    return found[0]


def _waive(waiver: Waiver, source: str, finding: Finding) -> None:
    if finding.waiver:
        raise _NotApplied("unused", f"the waiver at {finding.waiver.source} covers the same finding. Keep one")
    if finding.status == "fail" and waiver.status != "fail":
        worse = [f"it was {_STATUS_WORDS[waiver.status]} and is now a failure"]
    elif finding.status != waiver.status:
        words = f"it is for {_STATUS_WORDS[waiver.status]}" if waiver.status != "unchecked" else "it is for no result"
        remedy = f"To accept that, write `status: {finding.status}`"
        raise _NotApplied("refused", f"{words}, but the finding is {_STATUS_WORDS[finding.status]}. {remedy}")
    else:
        _require_record(waiver, finding)
        worse = list(_worsening(waiver, finding))
    if worse:
        finding.notes += (f"The waiver approved by {waiver.approver} has lapsed: {'; '.join(worse)}.",)
        raise _NotApplied("lapsed", f"{'; '.join(worse)}. The finding needs a remedy or a new approval")
    finding.waiver = Acceptance(" ".join(waiver.reason.split()), waiver.approver, finding.status, source, waiver.date)
    finding.status, finding.remedy = "waived", None


def _require_record(waiver: Waiver, finding: Finding) -> None:
    """Refuses a waiver from which no worsening could be told."""
    if finding.utilisation is None:
        return
    sides = {side: measure for side in ("actual", "limit") if (measure := getattr(finding, side))}
    bounded = finding.utilisation < UNBOUNDED
    if (bounded and waiver.utilisation) or (sides and all(getattr(waiver, side) for side in sides)):
        return
    lines = [f"utilisation: {finding.utilisation:.4f}"] if bounded else [f"{k}: {v}" for k, v in sides.items()]
    wanted = " and ".join(f"`{line}`" for line in lines)
    raise _NotApplied("refused", f"it does not record what was accepted. To accept it as it is now, add {wanted}", True)


def _worsening(waiver: Waiver, finding: Finding) -> Iterator[str]:
    if waiver.utilisation and finding.utilisation:
        # Reports print two decimals or more, and the waiver may have copied either.
        digits = max(2, len(waiver.utilisation.partition(".")[2]))
        if finding.utilisation > units.parse_quantity(waiver.utilisation, units.NUMBER) + 0.5000001 * 10**-digits:
            yield f"the utilisation is {finding.utilisation:.{digits}f}, above the {waiver.utilisation} accepted"
    for side, harmful_rise in (("actual", "<="), ("limit", ">=")):
        text, measure = getattr(waiver, side), getattr(finding, side)
        if text is None:
            continue
        if measure is None:
            yield f"the {side} value, accepted at {text}, is no longer known"
            continue
        kind = _KINDS.get(measure.unit) or units.Kind("the finding's kind", measure.unit, str(measure))
        try:
            accepted = units.parse_quantity(text, kind) / units.scale(measure.unit)
        except ValueError as error:
            raise _NotApplied("refused", f"{side}: {error}", True) from None
        rise = measure.value - accepted
        harm = abs(rise) if finding.relation == "==" else rise if finding.relation == harmful_rise else -rise
        if harm > _PRINTED * abs(accepted):
            yield f"the {side} value is {measure}, where {text} was accepted"
