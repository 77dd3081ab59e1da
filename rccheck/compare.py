"""Two revisions compared. A failure counts as fixed only when the same rule is seen to pass at the same place."""

from collections.abc import Sequence
from typing import Any

from rccheck.audit import check
from rccheck.engine.examiner import load_examiner
from rccheck.model.declared import CASE, CONDITION, ITEM, LOAD, STEEL
from rccheck.model.diff import Change, Diff, MemberChange, Side, Trend
from rccheck.model.report import UNBOUNDED, Finding, MemberResult, Report
from rccheck.readers import Source
from rccheck.readers.saved import is_report, load_report

Revision = Report | Source | Sequence[Source]
_OPEN = ("fail", "warn")
# Saved reports round utilisation to four decimals.
_NOISE = 1e-4


def diff(old: Revision, new: Revision, **options: Any) -> Diff:
    """What changed from `old` to `new`: each a submission as for `check`, a saved JSON report, or a Report.

    `options` are those of `check`, for whichever are submissions. Waivers apply to `new` alone.
    """
    saved = _saved(old), _saved(new)
    before = saved[0] or check(old, **options | {"waivers": None, "remedies": False})  # type: ignore[arg-type]
    after = saved[1] or check(new, **options)  # type: ignore[arg-type]
    result = _Comparison(before, after).result
    if saved[1] and options.get("waivers"):
        result.cautions.append("The waivers were not applied: the new report is a saved one. Give its submission.")
    return result


def _saved(revision: Revision) -> Report | None:
    source: Any = revision[0] if isinstance(revision, list | tuple) and len(revision) == 1 else revision
    return source if isinstance(source, Report) else load_report(source) if is_report(source) else None


def _side(report: Report) -> Side:
    files = [file.name for file in report.inputs]
    return Side(files, report.project.get("revision"), report.verdict, len(report.members), report.errors)


def _basis(report: Report) -> dict[str, str]:
    return {
        "standard": report.standard,
        "added rules": ", ".join(sorted({overlay.id for overlay in report.overlays})) or "none",
        "scope": str(report.scope),
        "settings": ", ".join(f"{name}={value}" for name, value in sorted(report.settings.items())) or "none",
        "version of rccheck": report.version,
    }


def _trend(old: Finding, new: Finding) -> Trend:
    if old.merit != new.merit:
        return "worse" if new.merit == "fail" else "better"
    was, now = old.utilisation or 0, new.utilisation or 0
    if was == now == UNBOUNDED:
        # With no capacity in either, the demand decides.
        demands = [finding.limit if finding.relation == ">=" else finding.actual for finding in (old, new)]
        was, now = (demand.value if demand else 0 for demand in demands)
    return "same" if abs(now - was) <= _NOISE else "worse" if now > was else "better"


def _same(old: Finding, new: Finding, side: str) -> bool:
    was, now = getattr(old, side), getattr(new, side)
    return bool(was and now and abs(was.value - now.value) <= 1e-7 * abs(was.value))


def _rests_on_loads(finding: Finding) -> bool:
    groups = {group for rule in load_examiner().book.rules if rule.name == finding.rule for group in rule.spec.groups}
    return finding.case is not None or "detailing" not in groups or "strength" in groups


def _bears_on(dropped: str, old: Finding, new: Finding, now: MemberResult) -> bool:
    """Whether dropping this declaration may be what turned the old finding into the new."""
    if dropped.startswith(CASE):
        return old.case == dropped.removeprefix(CASE)
    if dropped.startswith(LOAD):
        return _rests_on_loads(old)
    if dropped.startswith(STEEL):
        # Bars given another way, such as by section, are not missed.
        missed = (text.partition(".")[0] for finding in now.findings for text in finding.missing)
        return dropped.removeprefix(STEEL) in missed
    if dropped.startswith(ITEM):
        # Items are numbered, so with one gone the next takes its place.
        return (old.at or "").rpartition(" ")[2].isdigit() or old.rule.startswith(("claim.", "analysis."))
    return dropped.startswith(CONDITION) and not _same(old, new, "limit")


def _in_words(dropped: str) -> str:
    return dropped if dropped.startswith(CASE) else dropped.partition(" ")[2]


class _Comparison:
    def __init__(self, before: Report, after: Report) -> None:
        self.before, self.after = before, after
        was, now = _basis(before), _basis(after)
        self.other_rules = any(was[key] != now[key] for key in ("standard", "added rules"))
        cautions = [f"The {key} changed from {was[key]} to {now[key]}." for key in was if was[key] != now[key]]
        cautions += [
            f"{remark.source}: {remark.message}" for remark in after.warnings if self._of_waiver(remark.source)
        ]
        self.result = Diff(before=_side(before), after=_side(after), cautions=cautions)
        self.unreadable = {error.member for error in after.errors if not self._of_waiver(error.source)}
        self.rules_run = {finding.rule for member in after.members for finding in member.findings}
        old, new = ({(m.id, m.storey, m.type): m for m in report.members} for report in (before, after))
        for key in old | new:
            self._member(key, old.get(key), new.get(key))

    def _of_waiver(self, source: str) -> bool:
        return any(use.source == source for use in self.after.waivers)

    def _member(self, key: tuple[str, str | None, str], was: MemberResult | None, now: MemberResult | None) -> None:
        if now and not was:
            self.result.added_members.append(MemberChange(*key, now.verdict))
        if was and not now and not self._unread(was):
            self.result.removed_members.append(MemberChange(*key, was.verdict))
        old, new = ({(f.rule, f.at): f for f in member.findings} if member else {} for member in (was, now))
        for place in old | new:
            change = Change(*key, *place, old.get(place), new.get(place))
            if was and change.old and change.old.merit in _OPEN:
                self._follow(change, change.old, was, now)
            elif change.new:
                self._notice(change, change.new)

    def _unread(self, member: MemberResult) -> bool:
        return bool(self.unreadable & {member.id, member.name}) or (bool(self.unreadable) and not self.after.members)

    def _notice(self, change: Change, new: Finding) -> None:
        """Files a finding that was not open before."""
        was_unchecked = change.old is not None and change.old.status == "unchecked"
        if new.status == "waived":
            self.result.waived.append(change)
        elif new.status in _OPEN or (new.status == "unchecked" and not was_unchecked):
            self.result.new.append(change)
        elif new.status == "pass" and was_unchecked:
            self.result.now_checked.append(change)

    def _follow(self, change: Change, old: Finding, was: MemberResult, now: MemberResult | None) -> None:
        """Files what became of a failure or warning."""
        new = change.new
        if new and new.merit in _OPEN:
            change.trend = _trend(old, new)
            if old.waiver and not new.waiver:
                change.reason = "it is no longer waived"
            (self.result.waived if new.waiver else self.result.still_open).append(change)
            return
        if now is None:
            change.reason = self._why_absent(was)
        elif new is None:
            change.reason = self._why_gone(old)
        elif new.merit == "unchecked":
            change.reason = f"it is now unchecked, for want of {'; '.join(new.missing)}"
        else:
            change.reason = self._doubt(old, new, was, now)
        (self.result.unverified if change.reason else self.result.fixed).append(change)

    def _why_absent(self, member: MemberResult) -> str:
        if self._unread(member):
            return "the member could not be read"
        return "the member was removed" + (", or is in input that could not be read" if None in self.unreadable else "")

    def _why_gone(self, old: Finding) -> str:
        if old.rule not in self.rules_run and (self.before.scope != self.after.scope or self.other_rules):
            return "the rule is not among those now checked"
        return "the rule gives no finding here now: what it examined was removed, or it no longer applies"

    def _doubt(self, old: Finding, new: Finding, was: MemberResult, now: MemberResult) -> str | None:
        """Why a finding that now passes may not have been fixed."""
        kept = set(now.declared)
        dropped = [_in_words(item) for item in was.declared if item not in kept and _bears_on(item, old, new, now)]
        if dropped:
            return f"it passes, but this is no longer given: {', '.join(dropped)}"
        if self.other_rules and _same(old, new, "actual"):
            return "it passes with the same value, but under other rules"
        return None
