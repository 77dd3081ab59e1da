"""The working in the PDF, member by member, with nothing worked out twice."""

from dataclasses import astuple
from typing import Any

from rccheck.model.report import Finding, MemberResult, Report, Step, Working
from rccheck.reports.basis import type_name
from rccheck.reports.summary import citation, display_units, utilisation_text


def _step(step: Step) -> dict[str, Any]:
    """`equals` is the formula, the numbers and the result, less any that only repeats the one before."""
    parts = dict.fromkeys(display_units(part) for part in (step.formula, step.substituted, step.value) if part)
    return {
        "symbol": step.symbol,
        "title": step.title,
        "clause": step.clause,
        "equals": list(parts),
        "remarks": [
            display_units(text) for text in (step.condition and f"since {step.condition}", *step.lookups) if text
        ],
    }


class Workings:
    """`members` lists the working to print. `references` gives a finding's comment number, by its identity."""

    def __init__(self, report: Report, references: dict[int, str]) -> None:
        self._references = references
        self._labels: dict[int, str] = {}
        self._printed: dict[tuple[object, ...], tuple[str, str]] = {}
        self.members = [
            self._member(member) for member in report.members if any(finding.working for finding in member.findings)
        ]

    def label(self, finding: Finding) -> str | None:
        """The name of the place where a finding's working is printed."""
        return self._labels.get(id(finding))

    def _member(self, member: MemberResult) -> dict[str, Any]:
        shown: set[tuple[object, ...]] = set()
        inputs: dict[str, dict[str, None]] = {}
        findings = []
        for finding in member.findings:
            if working := finding.working:
                findings.append(self._heading(finding) | self._body(member, finding, working, shown))
                for given in working.inputs:
                    inputs.setdefault(given.source, {})[f"{given.name} = {display_units(given.value)}"] = None
        return {
            "name": member.name,
            "type": type_name(member.type),
            "inputs": [[source, "; ".join(values)] for source, values in inputs.items()],
            "findings": findings,
        }

    def _heading(self, finding: Finding) -> dict[str, Any]:
        self._labels[id(finding)] = f"w{len(self._labels)}"
        reference = self._references.get(id(finding))
        about = (
            citation(finding),
            finding.at and f"at {finding.at}",
            finding.case and f"load case {finding.case}",
            reference and (f"comment {reference}" if reference.isdigit() else f"item {reference}"),
        )
        ratio = utilisation_text(finding.utilisation)
        lacking = f"Missing: {'; '.join(finding.missing)}." if finding.missing else ""
        result = ", ".join(filter(None, (finding.comparison, ratio and f"utilisation {ratio}")))
        return {
            "label": self._labels[id(finding)],
            "status": finding.status,
            "title": finding.title,
            "about": " · ".join(filter(None, about)),
            "result": display_units(result),
            "notes": [display_units(note) for note in (lacking, *finding.notes) if note],
        }

    def _body(
        self, member: MemberResult, finding: Finding, working: Working, shown: set[tuple[object, ...]]
    ) -> dict[str, Any]:
        keys = [astuple(step) for step in working.steps]
        whole = (finding.rule, working.formula, working.substituted, working.lookups, *keys)
        here = (f"{member.name} at {finding.at}" if finding.at else member.name, self._labels[id(finding)])
        first = self._printed.setdefault(whole, here)
        same = first if first is not here and keys else None
        steps = [] if same else [(key in shown, step) for key, step in zip(keys, working.steps, strict=True)]
        shown.update(() if same else keys)
        return {
            "same": same,
            "earlier": [f"{step.symbol} = {display_units(step.value)}" for seen, step in steps if seen and step.value],
            "steps": [_step(step) for seen, step in steps if not seen],
            "formula": display_units(working.formula),
            "substituted": display_units(working.substituted),
            "lookups": [display_units(text) for text in working.lookups],
        }
