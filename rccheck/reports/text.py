"""The report for a terminal."""

from rccheck.model.report import Report
from rccheck.reports.summary import comments, gaps, printable


def render(report: Report) -> str:
    lines = [f"{error.source}: {error.member or ''} {error.message}" for error in report.errors]
    lines += [f"{c.finding.status} {'; '.join(c.places)}: {c.finding.message}" for c in comments(report)]
    lines += [f"Missing {'; '.join(gap.missing)}: {', '.join(gap.rules)}" for gap in gaps(report)]
    return "".join(f"{printable(line)}\n" for line in (*lines, f"Verdict: {report.verdict}"))
