"""The report for a terminal. It leads with what must change and ends with the verdict."""

from collections import Counter

from rccheck.model.report import MemberResult, Remark, Report, Status, Verdict
from rccheck.reports.basis import standard_text, type_name
from rccheck.reports.page import STYLES, USUAL_WIDTH, Page, Row, Span, listed
from rccheck.reports.summary import (
    MEANINGS,
    comments,
    counts,
    items,
    plural,
    remark_text,
    tally,
    utilisation_text,
)
from rccheck.reports.text_findings import MOST_NAMES, add_capacities, add_comments, add_in_full, add_missing, add_passes

MOST_MEMBER_ROWS = 40
_HEADINGS: dict[Status, str] = {"fail": "FAILED", "warn": "ADVISORY PROVISIONS NOT MET", "waived": "WAIVED"}
_VERDICTS: tuple[Verdict, ...] = ("error", "fail", "incomplete", "pass")


def _add_errors(page: Page, errors: list[Remark]) -> None:
    if errors:
        page.heading(f"ERRORS IN THE INPUT: {len(errors):,}", STYLES["error"])
    for error in errors:
        page.text(remark_text(error), 2, hang=4)


def _add_remarks(page: Page, heading: str, remarks: list[Remark], verbose: bool, style: str = "bold") -> None:
    """What is said of several members is said once."""
    alike: dict[str, list[Remark]] = {}
    for remark in remarks:
        alike.setdefault(remark.message, []).append(remark)
    if remarks:
        page.heading(f"{heading}: {len(remarks):,}", style)
    for first, *others in alike.values():
        page.text(remark_text(first), 2, hang=4)
        names = [
            f"{other.member} ({other.source})" if verbose and other.member else other.member or other.source
            for other in others
        ]
        if names:
            page.text(f"Also {listed(names, None if verbose else MOST_NAMES)}", 6, "dim", hang=2)


def _status_heading(page: Page, report: Report, status: Status, heading: str) -> bool:
    """Starts the part for a status, if any finding has it."""
    found = Counter(id(member) for member, _ in items(report, status))
    if found:
        page.heading(f"{heading}: {plural(found.total(), 'finding')} in {plural(len(found), 'member')}", STYLES[status])
    return bool(found)


def _member_row(member: MemberResult) -> Row:
    findings = tally(Counter(finding.status for finding in member.findings))
    return [member.name, type_name(member.type), Span(member.verdict, STYLES[member.verdict]), findings]


def _add_members(page: Page, members: list[MemberResult], verbose: bool) -> None:
    if members:
        page.heading(f"MEMBERS: {len(members):,}")
    if verbose or len(members) <= MOST_MEMBER_ROWS:
        page.table(map(_member_row, members))
    else:
        names = {verdict: [member.name for member in members if member.verdict == verdict] for verdict in _VERDICTS}
        page.table([Span(key, STYLES[key]), listed(found, MOST_NAMES)] for key, found in names.items() if found)


def _failing_rules(report: Report) -> str:
    """A long report has scrolled its failures away by the time it ends."""
    ratios: dict[str, list[float]] = {}
    for _, finding in items(report, "fail"):
        ratios.setdefault(finding.rule, []).append(finding.utilisation or 0)
    ranked = sorted(ratios, key=lambda rule: (-max(ratios[rule]), rule))
    return ", ".join(f"{rule} ({utilisation_text(max(ratios[rule]))})" for rule in ranked)


def _add_verdict(page: Page, report: Report) -> None:
    members, findings = counts(report)
    overlays = (f"{each.id} ({'replaced' if each.replaces else 'added'}, {each.source})" for each in report.overlays)
    facts = {
        "Members": ", ".join(f"{members[verdict]:,} {verdict}" for verdict in _VERDICTS if members[verdict]) or "none",
        "Findings": tally(findings),
        "Failing": _failing_rules(report),
        "Standard": standard_text(report),
        "Scope": str(report.scope),
        "Own rules": "; ".join(overlays),
        "Defaults set": "; ".join(f"{name} = {value}" for name, value in report.settings.items()),
        "Not examined": "; ".join(report.not_examined),
    }
    page.heading(f"VERDICT: {report.verdict.upper()}", STYLES[report.verdict])
    page.text(MEANINGS[report.verdict] if findings else "Nothing was checked.", 2)
    page.table([Span(name, "dim"), text] for name, text in facts.items() if text)


def layout(report: Report, width: int = USUAL_WIDTH, verbose: bool = False) -> Page:
    """Errors and failures are never cut short. Other long lists are, unless `verbose`."""
    page = Page(width)
    project = [value if name == "name" else f"{name} {value}" for name, value in report.project.items()]
    page.text(", ".join(project) or "rccheck report", style="bold")
    if report.inputs:
        page.text(", ".join(file.name for file in report.inputs), style="dim")
    _add_errors(page, report.errors)
    numbered = comments(report)
    for status, heading in _HEADINGS.items():
        if _status_heading(page, report, status, heading):
            add_comments(page, [comment for comment in numbered if comment.finding.status == status], verbose)
    _add_remarks(page, "WARNINGS", report.warnings, verbose, STYLES["warn"])
    _add_remarks(page, "SKIPPED IN THE INPUT", report.skipped, verbose)
    _add_remarks(page, "NOTES", report.notes, verbose)
    in_full = verbose or any(finding.working for _, finding in items(report, "pass", "unchecked"))
    if _status_heading(page, report, "pass", "PASSED"):
        (add_in_full if in_full else add_passes)(page, items(report, "pass"))
    if _status_heading(page, report, "unchecked", "NOT CHECKED"):
        add_missing(page, items(report, "unchecked"), verbose)
        if in_full:
            add_in_full(page, items(report, "unchecked"))
        else:
            add_capacities(page, items(report, "unchecked"))
    _add_members(page, report.members, verbose)
    _add_verdict(page, report)
    return page


def render(report: Report, width: int = USUAL_WIDTH, verbose: bool = False) -> str:
    return str(layout(report, width, verbose))
