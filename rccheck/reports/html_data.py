"""The findings as the page's script reads them. Whatever occurs twice is stored once, to keep the page small."""

import json
from typing import Any

from rccheck.model.figure import Drawing, Figures, Interaction
from rccheck.model.report import Finding, MemberResult, Report, Working
from rccheck.reports.summary import display_units, printable, utilisation_text
from rccheck.reports.svg import NAMESPACE, drawing_svg, interaction_legend, interaction_svg

# Without these the data could close its own script element.
_MARKUP = {ord(character): f"\\u{ord(character):04x}" for character in "<>&"}


def shown(text: str) -> str:
    """rccheck's own wording, which may quote the user's, ready to print."""
    return display_units(printable(text))


def type_name(member_type: str) -> str:
    return member_type.replace("_way_", "-way ").replace("_", " ").capitalize()


def usage(finding: Finding) -> str:
    """The utilisation to show. Two figures that ought to agree use up no capacity, so they have none."""
    return "" if finding.relation == "==" else utilisation_text(finding.utilisation)


class _Pool:
    """Numbers each distinct text, and each distinct list of such numbers. 0 stands for nothing."""

    def __init__(self) -> None:
        self.numbers: dict[str | tuple[int, ...], int] = {"": 0}
        self._known: dict[object, int] = {}

    def add(self, tree: Any) -> int:
        """The number of a text or of nested tuples of text. A part that already has a number is given as that."""
        if not tree:
            return 0
        if type(tree) is int:
            return tree
        key = tree if type(tree) is str else tuple(map(self.add, tree))
        return self.numbers.setdefault(key, len(self.numbers))

    def wording(self, text: str) -> int:
        if text not in self._known:
            self._known[text] = self.add(shown(text))
        return self._known[text]

    def wordings(self, *texts: str) -> int:
        return self.add(tuple(map(self.wording, texts)))

    def figure(self, figure: Drawing | Interaction) -> int:
        if figure not in self._known:
            if isinstance(figure, Drawing):
                svg, legend = drawing_svg(figure), figure.legend
            else:
                svg, legend = interaction_svg(figure), interaction_legend(figure)
            elements = tuple(svg.replace(NAMESPACE, "", 1).split("\n"))
            self._known[figure] = self.add((figure.title, elements, self.wordings(*legend)))
        return self._known[figure]

    def working(self, working: Working) -> int:
        steps = []
        for step in working.steps:
            texts = (step.symbol, step.title, step.clause, step.formula, step.substituted, step.value, step.condition)
            key = (texts, step.lookups)
            if key not in self._known:
                self._known[key] = self.add((*map(self.wording, texts), self.wordings(*step.lookups)))
            steps.append(self._known[key])
        inputs = tuple((item.name, self.wording(item.value), item.source) for item in working.inputs)
        formula, substituted = self.wording(working.formula), self.wording(working.substituted)
        return self.add((formula, substituted, tuple(steps), inputs, self.wordings(*working.lookups)))

    def finding(self, finding: Finding) -> int:
        remedy, waiver = finding.remedy, finding.waiver
        check = (finding.status, finding.rule, finding.code, finding.clause, finding.title)
        remarks = (
            self.wordings(*finding.missing),
            self.wordings(*finding.notes),
            remedy and remedy.text and (self.wording(remedy.text), "rechecked" * bool(remedy.changes)),
            waiver and (waiver.reason, waiver.approver, waiver.date),
        )
        result = (self.wording(finding.comparison), usage(finding))
        working = finding.working and self.working(finding.working)
        return self.add((check, finding.at, finding.case, *result, remarks, finding.source, working))

    def member(self, member: MemberResult) -> int:
        drawn = member.figures or Figures()
        figures = (*map(self.figure, drawn.drawings), *map(self.figure, drawn.interactions))
        about = (member.name, member.storey, type_name(member.type), member.verdict, member.source)
        return self.add((*about, tuple(map(self.finding, member.findings)), figures))


def page_data(report: Report) -> str:
    """JSON that is safe inside a script element. data.js unpacks it, and must list the fields in the same order."""
    pool = _Pool()
    members = [pool.member(member) for member in report.members]
    entries = [printable(entry) if isinstance(entry, str) else entry for entry in pool.numbers]
    return json.dumps({"pool": entries, "members": members}, ensure_ascii=False, separators=(",", ":")).translate(
        _MARKUP
    )
