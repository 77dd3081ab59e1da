"""A comparison of two revisions, as plain text or JSON."""

from collections.abc import Iterator

from rccheck.model.diff import Change, Diff, MemberChange, Side
from rccheck.model.report import Finding
from rccheck.reports.summary import citation, plural, printable, utilisation_text

_FINDINGS = {
    "new": "New",
    "still_open": "Still open",
    "unverified": "Not shown to be fixed",
    "waived": "Waived",
    "fixed": "Fixed",
    "now_checked": "Unchecked before, passing now",
}
_MEMBERS = {"removed_members": "Members removed", "added_members": "Members added"}
_TRENDS = {"better": " (better)", "worse": " (WORSE)", "same": " (unchanged)", None: ""}


def render_json(diff: Diff) -> bytes:
    return diff.model_dump_json(indent=2, ensure_ascii=True).encode("ascii") + b"\n"


def render_text(diff: Diff) -> str:
    return "".join(f"{printable(line)}\n" for line in _lines(diff))


def _name(mark: str, storey: str | None) -> str:
    return f"{mark} ({storey})" if storey else mark


def _state(finding: Finding) -> str:
    if finding.merit == "unchecked":
        return f"{finding.status}, missing {'; '.join(finding.missing)}"
    utilisation = "" if finding.utilisation is None else f"utilisation {utilisation_text(finding.utilisation)}"
    return ", ".join(filter(None, (finding.status, finding.comparison, utilisation, finding.case)))


def _change(change: Change) -> Iterator[str]:
    old, new = change.old, change.new
    finding = new or old
    assert finding
    place = _name(change.member, change.storey) + (f" at {change.at}" if change.at else "")
    yield f"  {place}: {finding.title} [{change.rule}, {citation(finding)}]{_TRENDS[change.trend]}"
    if old and (not new or _state(old) != _state(new)):
        yield f"      was: {_state(old)}"
    if new:
        yield f"      now: {_state(new)}"
    if change.reason:
        yield f"      {change.reason[0].upper()}{change.reason[1:]}."
    if new and new.waiver:
        yield f"      Approved by {new.waiver.approver}: {new.waiver.reason}"
    if new and new.remedy and new.remedy.text:
        yield f"      Remedy: {new.remedy.text}"


def _member(member: MemberChange) -> str:
    return f"  {_name(member.id, member.storey)}: {member.type.replace('_', ' ')}, verdict {member.verdict}"


def _side(label: str, side: Side) -> Iterator[str]:
    named = [*side.files, *([f"revision {side.revision}"] if side.revision else []), plural(side.members, "member")]
    yield f"{label}: {', '.join(named)}: {side.verdict}"
    for error in side.errors:
        yield f"  error: {': '.join(filter(None, (error.source, error.member, error.message)))}"


def _lines(diff: Diff) -> Iterator[str]:
    yield from _side("Old", diff.before)
    yield from _side("New", diff.after)
    yield from (f"Caution: {caution}" for caution in diff.cautions)
    for key, heading in (_FINDINGS | _MEMBERS).items():
        if found := getattr(diff, key):
            yield from ("", f"{heading} ({len(found):,})")
            for item in found:
                yield from _change(item) if key in _FINDINGS else [_member(item)]
    counts = [f"{len(diff.fixed):,} fixed", f"{len(diff.still_open):,} still open", f"{len(diff.new):,} new"]
    counts += [f"{len(diff.unverified):,} not shown to be fixed"] * bool(diff.unverified)
    counts += [f"{len(diff.waived):,} waived"] * bool(diff.waived)
    counts += [f"{plural(len(diff.removed_members), 'member')} removed"] * bool(diff.removed_members)
    yield from ("", f"Verdict: {diff.verdict}. {', '.join(counts)}.")
