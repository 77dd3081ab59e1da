"""What the PDF says, as plain data for pdf.typ to lay out."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from rccheck.model.report import Finding, MemberResult, Remark, Report
from rccheck.reports import basis
from rccheck.reports.pdf_working import Workings
from rccheck.reports.summary import (
    MEANINGS,
    STATUSES,
    Comment,
    Gap,
    Item,
    citation,
    comments,
    counts,
    display_units,
    items,
    places,
    plural,
    remedies,
    tally,
    utilisation_text,
)

Data = dict[str, Any]
_FIGURE = re.compile(r"\d[\d.]*(?= (?:mm|kN|MPa|kPa|%))")
_FEW = 12
"""Up to this many findings are named one by one where a longer list would only be counted or merged."""


def _names(found: Iterable[Item]) -> list[str]:
    return list(dict.fromkeys(member.name for member, _ in found))


def _listed(names: list[str]) -> str:
    return "; ".join(names) if len(names) <= _FEW else f"{plural(len(names), 'member')}: {'; '.join(names)}"


def _tally(findings: Iterable[Finding]) -> list[int]:
    found = Counter(finding.status for finding in findings)
    return [found[status] for status in STATUSES]


def _comment(comment: Comment, workings: Workings) -> Data:
    finding = comment.finding
    advice = [
        display_units(basis.remedy_text(found[0].finding))
        + ("" if len(found) == len(comment.items) else f" (for {'; '.join(places(found))})")
        for found in remedies(comment).values()
    ]
    return {
        "number": comment.number,
        "members": _listed(comment.places),
        "case": finding.case,
        "comparison": display_units(finding.comparison or "not met"),
        "utilisation": utilisation_text(finding.utilisation),
        "citation": citation(finding),
        "remarks": [*map(display_units, finding.notes), *advice],
        "waiver": basis.waiver_text(finding),
        "working": workings.label(finding),
    }


def _comments_by_rule(found: list[Comment], workings: Workings) -> list[Data]:
    """A remark that every comment under a rule shares is made once, above them."""

    def heading(comment: Comment) -> Data:
        finding = comment.finding
        return {"status": finding.status, "title": finding.title, "rule": finding.rule}

    groups = []
    for head, same in groupby(found, heading):
        rows = [_comment(comment, workings) for comment in same]
        cited = list(dict.fromkeys(row["citation"] for row in rows))
        shared = [text for text in rows[0]["remarks"] if len(rows) > 1 and all(text in row["remarks"] for row in rows)]
        for row in rows:
            own = [text for text in row["remarks"] if text not in shared]
            row["remarks"] = [f"By {row['citation']}.", *own] if len(cited) > 1 else own
        groups.append(head | {"citation": "; ".join(cited), "shared": shared, "rows": rows})
    return groups


def _gap(label: str, gap: Gap) -> Data:
    """The checks that were held up, merged where they concern the same members."""
    checks: dict[str, list[Item]] = {}
    few = len(gap.items) <= _FEW
    for item in gap.items:
        finding = item.finding
        known = f": {display_units(finding.comparison)}" if few and finding.limit else ""
        checks.setdefault(f"{finding.title} ({citation(finding)}){known}", []).append(item)
    merged: dict[str, list[str]] = {}
    for check, found in checks.items():
        merged.setdefault(_listed(places(found) if few else _names(found)), []).append(check)
    return {
        "label": label,
        "missing": display_units("; ".join(gap.missing)),
        "count": plural(len(gap.items), "finding"),
        "rows": [{"checks": names, "members": members} for members, names in merged.items()],
    }


def _origins(found: Iterable[Remark]) -> str:
    files = basis.by_file((remark.member or "", remark.source) for remark in found)
    return "; ".join(f"{name}: {texts}" if texts else name for name, texts in files.items())


def _remarks(found: Iterable[Remark]) -> list[list[str]]:
    """Each message once, with where it was said."""
    alike: dict[str, list[Remark]] = {}
    for remark in found:
        alike.setdefault(remark.message, []).append(remark)
    return [[message, _origins(remarks)] for message, remarks in alike.items()]


def _assumptions(report: Report) -> list[Data]:
    """The notes on findings that have no comment. Those that differ only in their figures are given once."""
    noted: dict[str, list[Item]] = {}
    for item in items(report, "pass", "unchecked"):
        for note in item.finding.notes:
            noted.setdefault(note, []).append(item)
    alike: dict[str, list[str]] = {}
    for note in noted:
        alike.setdefault(_FIGURE.sub("", note), []).append(note)
    rows = []
    for notes in alike.values():
        found = [item for note in notes for item in noted[note]]
        rows.append(
            {
                "text": display_units(notes[0]) + (" (The figures vary; this is the first.)" if notes[1:] else ""),
                "checks": "; ".join(dict.fromkeys(finding.title for _, finding in found)),
                "members": _listed(_names(found)),
            }
        )
    return rows


def _member(member: MemberResult, references: dict[int, str]) -> Data:
    referred = {references[id(finding)] for finding in member.findings if id(finding) in references}
    return {
        "name": member.name,
        "type": basis.type_name(member.type),
        "verdict": member.verdict,
        "tally": _tally(member.findings),
        "references": ", ".join(sorted(referred, key=lambda label: (not label.isdigit(), len(label), label))),
    }


def _rules(report: Report) -> list[Data]:
    applied: dict[tuple[str, str, str], list[Finding]] = {}
    for _, finding in items(report, *STATUSES):
        applied.setdefault((finding.rule, finding.title, citation(finding)), []).append(finding)
    return [
        {"rule": rule, "title": title, "citation": cited, "tally": _tally(findings)}
        for (rule, title, cited), findings in sorted(applied.items())
    ]


def _by_type(report: Report) -> list[list[str | int]]:
    found = Counter((member.type, member.verdict) for member in report.members)
    rows: list[list[str | int]] = []
    for kind in dict.fromkeys(member.type for member in report.members):
        numbers = [found[kind, verdict] for verdict in ("fail", "incomplete", "pass")]
        rows.append([basis.type_name(kind).capitalize(), *numbers, sum(numbers)])
    return rows


def content(report: Report) -> Data:
    numbered, gaps = comments(report), basis.numbered_gaps(report)
    references = {id(item.finding): str(comment.number) for comment in numbered for item in comment.items}
    references |= {id(item.finding): label for label, gap in gaps for item in gap.items}
    workings = Workings(report, numbered, references)
    return {
        "title": basis.project_title(report),
        "software": f"rccheck {report.version}".strip(),
        "standard": report.standard if report.edition else "",
        "verdict": report.verdict,
        "meaning": MEANINGS[report.verdict],
        "limited": basis.scope_text(report) if report.scope.select or report.scope.ignore else "",
        "findings": tally(counts(report).findings),
        "types": _by_type(report),
        "input_tally": basis.input_tally(report),
        "basis": list(basis.basis(report)),
        "inputs": [[file.name, file.sha256] for file in report.inputs],
        "errors": [[label, error.message, _origins([error])] for label, error in basis.numbered_errors(report)],
        "comments": _comments_by_rule(numbered, workings),
        "gaps": [_gap(label, gap) for label, gap in gaps],
        "remarks": [[f"{kind.capitalize()}s", _remarks(found)] for kind, found in basis.remarks(report)],
        "assumptions": _assumptions(report),
        "members": [_member(member, references) for member in report.members],
        "rules": _rules(report),
        "working": workings.members,
        "left_out": plural(len(workings.left_out), "finding") if workings.left_out else "",
    }
