"""What the PDF and the comment sheet both say about a check: what it rests on, and how its items are referred to."""

import re
from collections.abc import Iterable, Iterator

from rccheck.model.report import Finding, Remark, Report
from rccheck.reports.summary import Gap, gaps, plural

_POSITION = re.compile(r"(.+):(\d+|[^:]+![A-Z]+\d+)")


def project_title(report: Report) -> str:
    name, revision = report.project.get("name"), report.project.get("revision")
    return ", ".join(filter(None, (name or "Unnamed project", revision and f"revision {revision}")))


def standard_text(report: Report) -> str:
    return f"{report.standard}. {report.edition_note}".strip() if report.edition else "None was applied."


def scope_text(report: Report) -> str:
    text = str(report.scope)
    return f"{text[0].upper()}{text[1:]}."


def basis(report: Report) -> Iterator[tuple[str, list[str]]]:
    """Each heading, and its lines."""
    yield "Project", [report.project.get("name") or "Not stated"]
    yield "Revision", [report.project.get("revision") or "Not stated"]
    for key, value in report.project.items():
        if key not in ("name", "revision"):
            yield key.replace("_", " ").capitalize(), [value]
    yield "Standard", [standard_text(report)]
    codes = {finding.code for member in report.members for finding in member.findings} - {report.edition, ""}
    if codes:
        yield "Also cited", sorted(codes)
    yield "Scope", [scope_text(report)]
    overlays = [
        f"{overlay.id} is {'replaced' if overlay.replaces else 'added'} by {overlay.source}"
        for overlay in report.overlays
    ]
    yield "Rule overlays", overlays or ["None."]
    if report.settings:
        yield "Assumed where the files are silent", [f"{name} = {value}" for name, value in report.settings.items()]
    yield "Not examined", [f"{'; '.join(report.not_examined)}." if report.not_examined else "No topic is listed."]
    yield "Software", [f"rccheck {report.version}".strip()]


def remarks(report: Report) -> list[tuple[str, list[Remark]]]:
    """What was said about the input, other than errors, by kind."""
    kinds = (("warning", report.warnings), ("skipped item", report.skipped), ("note", report.notes))
    return [(kind, found) for kind, found in kinds if found]


def input_tally(report: Report) -> str:
    """Such as '1 error, 2 warnings', or nothing."""
    return ", ".join(plural(len(found), kind) for kind, found in (("error", report.errors), *remarks(report)) if found)


def by_file(found: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Texts with their sources, listed under each file so that its name is given once."""
    files: dict[str, list[str]] = {}
    for text, source in found:
        name, position = split.groups() if (split := _POSITION.fullmatch(source)) else (source, "")
        position = f"line {position}" if position.isdigit() else position
        files.setdefault(name, []).append(f"{text} ({position})" if text and position else text or position)
    return {name: "; ".join(filter(None, texts)) for name, texts in files.items()}


def numbered_errors(report: Report) -> list[tuple[str, Remark]]:
    return [(f"E{number}", error) for number, error in enumerate(report.errors, 1)]


def numbered_gaps(report: Report) -> list[tuple[str, Gap]]:
    return [(f"U{number}", gap) for number, gap in enumerate(gaps(report), 1)]


def waiver_text(finding: Finding) -> str:
    if not (waiver := finding.waiver):
        return ""
    was = {"fail": "a failure", "warn": "a warning"}.get(waiver.was, waiver.was)
    dated = f" on {waiver.date}" if waiver.date else ""
    return f"Waived by {waiver.approver}{dated} (otherwise {was}): {waiver.reason}"


def remedy_text(finding: Finding) -> str:
    """The remedy, marked as re-checked or as general advice."""
    if not (remedy := finding.remedy) or not remedy.text:
        return ""
    return f"{'Re-checked remedy' if remedy.changes else 'Advice'}: {remedy.text}"


def type_name(member_type: str) -> str:
    return member_type.replace("_way", "-way").replace("_", " ")
