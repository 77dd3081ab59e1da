"""The report as JUnit XML: a suite for each member and a test case for each finding.

Pipelines count a skipped test as harmless, so what could not be read or checked is an error here.
"""

from typing import NamedTuple
from xml.sax.saxutils import escape

from rccheck.model.report import Finding, Report, Status
from rccheck.reports.basis import remedy_text, standard_text, waiver_text
from rccheck.reports.summary import citation, printable, remark_text, utilisation_text

_ELEMENTS: dict[Status, str] = {"fail": "failure", "unchecked": "error", "warn": "skipped", "waived": "skipped"}
_QUOTE = {'"': "&quot;"}
_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


class _Case(NamedTuple):
    name: str
    element: str | None
    kind: str
    message: str


def _attributes(**values: object) -> str:
    return " ".join(f'{name}="{escape(printable(str(text)), _QUOTE)}"' for name, text in values.items())


def _totals(cases: list[_Case]) -> str:
    found = {name: sum(case.element == element for case in cases) for name, element in _TOTALS.items()}
    return _attributes(tests=len(cases), **found)


def _finding_case(finding: Finding) -> _Case:
    parts = [finding.message]
    if finding.utilisation is not None:
        parts.append(f"Utilisation {utilisation_text(finding.utilisation)}.")
    if finding.case:
        parts.append(f"Load case {finding.case}.")
    parts.append(f"{citation(finding)}.")
    parts += filter(None, (waiver_text(finding), remedy_text(finding)))
    name = f"{finding.rule} at {finding.at}" if finding.at else finding.rule
    return _Case(name, _ELEMENTS.get(finding.status), finding.status, " ".join(parts))


def _input_cases(report: Report) -> list[_Case]:
    cases = [
        _Case(f"{kind} {number}: {remark.source}", element, kind, remark_text(remark))
        for kind, element, remarks in (("error", "error", report.errors), ("warning", "skipped", report.warnings))
        for number, remark in enumerate(remarks, 1)
    ]
    if not report.errors and not any(member.findings for member in report.members):
        cases.append(_Case("findings", "error", "unchecked", "No rule in scope gave a finding."))
    return cases


def _case(suite: str, case: _Case) -> str:
    head = f"    <testcase {_attributes(classname=suite, name=case.name)}"
    if case.element is None:
        return f"{head}/>"
    details = _attributes(type=case.kind, message=case.message)
    return f"{head}><{case.element} {details}>{escape(printable(case.message))}</{case.element}></testcase>"


def render(report: Report) -> bytes:
    suites = [("input", _input_cases(report))]
    suites += [(member.name, list(map(_finding_case, member.findings))) for member in report.members]
    facts = {
        "verdict": report.verdict,
        "standard": standard_text(report),
        "scope": report.scope,
        "overlays": ", ".join(overlay.id for overlay in report.overlays),
        "not_examined": "; ".join(report.not_examined),
    }
    properties = [f"      <property {_attributes(name=name, value=value)}/>" for name, value in facts.items() if value]
    lines = ['<?xml version="1.0" encoding="UTF-8"?>']
    lines.append(f'<testsuites name="rccheck" {_totals([case for _, cases in suites for case in cases])}>')
    for number, (name, cases) in enumerate(suites):
        lines.append(f"  <testsuite {_attributes(name=name)} {_totals(cases)}>")
        lines += [] if number else ["    <properties>", *properties, "    </properties>"]
        lines += [*(_case(name, case) for case in cases), "  </testsuite>"]
    return "\n".join((*lines, "</testsuites>\n")).encode("ascii", "xmlcharrefreplace")
