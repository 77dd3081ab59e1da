"""The examples that rules carry: finding them, and comparing a finding with what one expects."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rccheck.engine import schema
from rccheck.engine.rulebook import SHIPPED, read_folder
from rccheck.model.document import line_of
from rccheck.model.fields import nearest
from rccheck.model.problems import InputError
from rccheck.model.report import Finding, Measure
from rccheck.units import resolve, scale

_SEVERITY = ("pass", "warn", "unchecked", "fail")


@dataclass(frozen=True)
class Trial:
    """An example, with its member written out in full."""

    rule: str
    source: str
    example: schema.Example
    member: dict[str, Any]

    def mismatch(self, findings: list[Finding]) -> str | None:
        """How the rule's worst finding differs from what is expected, or None."""
        example = self.example
        found = [finding for finding in findings if finding.rule == self.rule and example.at in (None, finding.at)]
        if not found:
            return None if example.expect == "none" else f"expected {example.expect}, but there is no finding"
        worst = max(found, key=lambda finding: (_SEVERITY.index(finding.status), finding.utilisation or 0))
        if worst.status != example.expect:
            return f"expected {example.expect}, but found {worst.status}. {worst.message}"
        for side, text, measure in (("actual", example.actual, worst.actual), ("limit", example.limit, worst.limit)):
            if text is not None and (measure is None or not _agrees(measure, text)):
                return f"expected {side} {text}, but found {measure.text(7) if measure else 'none'}"
        if example.boundary and abs((worst.utilisation or 0) - 1) > 0.005:
            return f"is marked as a boundary, but its utilisation is {worst.utilisation}"
        if example.says and example.says not in worst.message:
            return f"expected the words '{example.says}' in: {worst.message}"
        return None


def _agrees(measure: Measure, text: str) -> bool:
    """Whether the measure is the figure to within one in its last digit. A bare figure is in the finding's unit."""
    figure, _, unit = text.strip().partition(" ")
    unit = unit or measure.unit
    try:
        if resolve(unit).dimensionality != resolve(measure.unit).dimensionality:
            return False
        value = measure.value * (scale(measure.unit) / scale(unit))
        return abs(value - float(figure)) <= 10.0 ** -len(figure.partition(".")[2])
    except ValueError:
        return False


def _specimen(name: str | None, specimens: dict[str, dict[str, Any]], source: str) -> dict[str, Any]:
    if name is not None and name not in specimens:
        raise InputError.at(source, f"there is no specimen '{name}'.{nearest(name, specimens)} Add it to `specimens`")
    return specimens[name] if name else {}


def trials(folder: Path = SHIPPED) -> Iterator[Trial]:
    """Every example in a folder of rules. A specimen belongs to the file that defines it."""
    groups: list[tuple[Any, str, str, tuple[schema.Example, ...]]] = []
    for rules in read_folder(folder, schema.RuleFile):
        groups += [(rules, f"rules.{n}.examples", rule.id, rule.examples) for n, rule in enumerate(rules.content.rules)]
    for file in read_folder(folder, schema.ExampleFile):
        groups += [(file, "", rule, examples) for rule, examples in file.content.examples.items()]
    for document, path, rule, examples in groups:
        for index, example in enumerate(examples):
            data = document.data if path else document.data["examples"][rule]
            source = f"{document.name}:{line_of(data, f'{path}.{index}'.lstrip('.'))}"
            member = {"id": "example"} | _specimen(example.like, document.content.specimens, source) | example.member
            yield Trial(rule, source, example, {key: value for key, value in member.items() if value is not None})
