"""The working in the PDF, member by member, with nothing worked out twice."""

from collections import Counter
from operator import attrgetter
from typing import Any

from rccheck.model.report import Finding, MemberResult, Report, Step, Working
from rccheck.reports.basis import by_file, type_name
from rccheck.reports.summary import STATUSES, Comment, Item, citation, display_units, items, utilisation_text

MOST_STEPS = 40_000
"""About 1,000 pages of working. typst holds some 3 MB for each page until the document is done."""
_BRIEF = 4
"""A working of no more steps than this is repeated rather than referred to."""
_key = attrgetter("symbol", "title", "clause", "formula", "substituted", "value", "condition", "lookups")


def _whole(finding: Finding, working: Working) -> tuple[object, ...]:
    return (finding.rule, working.formula, working.substituted, working.lookups, *map(_key, working.steps))


def _by_need(report: Report, comments: list[Comment]) -> list[Item]:
    """Every finding. The worst comment on each rule comes first, then the next worst on each, and so on."""
    seen: Counter[str] = Counter()
    turn = {}
    for comment in comments:
        seen[comment.finding.rule] += 1
        turn[id(comment.finding)] = seen[comment.finding.rule]
    last = len(comments) + 1
    return sorted(
        items(report, *STATUSES),
        key=lambda item: (turn.get(id(item.finding), last), STATUSES.index(item.finding.status)),
    )


def _beyond_room(found: list[Item]) -> set[int]:
    """The identities of the findings whose working does not fit."""
    wholes: set[tuple[object, ...]] = set()
    steps: set[tuple[int, object]] = set()
    beyond, count = set(), 0
    for member, finding in found:
        if not (working := finding.working):
            continue
        if len(steps) + count * _BRIEF >= MOST_STEPS:
            beyond.add(id(finding))
            continue
        count += 1
        if (whole := _whole(finding, working)) not in wholes:
            wholes.add(whole)
            steps.update((id(member), _key(step)) for step in working.steps)
    return beyond


def _is_datum(step: Step, symbols: set[str]) -> bool:
    """Whether the step only names an input or a constant."""
    derived = step.formula in symbols or step.formula.partition("(")[2].removesuffix(")") in symbols
    return step.substituted in ("", step.value) and not (derived or step.condition or step.lookups)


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

    def __init__(self, report: Report, comments: list[Comment], references: dict[int, str]) -> None:
        self._references = references
        self._labels: dict[int, str] = {}
        self._printed: dict[tuple[object, ...], tuple[str, str]] = {}
        self.left_out = _beyond_room(_by_need(report, comments))
        self.members = [found for found in map(self._member, report.members) if found["findings"]]

    def label(self, finding: Finding) -> str | None:
        """The name of the place where a finding's working is printed."""
        return self._labels.get(id(finding))

    def _member(self, member: MemberResult) -> dict[str, Any]:
        shown: set[tuple[object, ...]] = set()
        inputs: dict[tuple[str, str], None] = {}
        findings = []
        for finding in member.findings:
            if (working := finding.working) and id(finding) not in self.left_out:
                findings.append(self._heading(finding) | self._body(member, finding, working, shown))
                for given in working.inputs:
                    inputs[f"{given.name} = {display_units(given.value)}", given.source] = None
        return {
            "name": member.name,
            "type": type_name(member.type),
            "inputs": list(by_file(inputs).items()),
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
        here = (f"{member.name} at {finding.at}" if finding.at else member.name, self._labels[id(finding)])
        first = self._printed.setdefault(_whole(finding, working), here)
        same = first if first is not here and len(working.steps) > _BRIEF else None
        steps = {} if same else {_key(step): step for step in working.steps}
        earlier = [step for key, step in steps.items() if key in shown and step.value]
        fresh = [step for key, step in steps.items() if key not in shown]
        shown.update(steps)
        symbols = {step.symbol for step in working.steps}
        return {
            "same": same,
            "earlier": [f"{step.symbol} = {display_units(step.value)}" for step in earlier],
            "data": [_step(step) for step in fresh if _is_datum(step, symbols)],
            "steps": [_step(step) for step in fresh if not _is_datum(step, symbols)],
            "formula": display_units(working.formula),
            "substituted": display_units(working.substituted),
            "lookups": [display_units(text) for text in working.lookups],
        }
