"""What every report format shares: counts, numbered comments, gaps in the input, and safe text."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rccheck.model.report import UNBOUNDED, Finding, MemberResult, Remark, Report, Status, Verdict

STATUSES: tuple[Status, ...] = ("fail", "warn", "waived", "unchecked", "pass")
"""In the order that reports give them."""
MEANINGS: dict[Verdict, str] = {
    "error": "Some input could not be read. What could be read was checked.",
    "fail": "The design does not meet every requirement checked.",
    "incomplete": "Nothing failed, but some rules that apply could not be checked.",
    "pass": "Every mandatory requirement checked is met, unless it is listed as waived.",
}
_SIGNS = {"^2": "²", "^3": "³", "^4": "⁴", "N*m": "N·m"}
_UNIT_SIGNS = re.compile(r"(?<=m)\^[234](?!\.?\d)|N\*m")
_HIDDEN = ("Cc", "Cf", "Cs", "Cn", "Zl", "Zp")
_JOINERS = "\u200c\u200d"  # Indian scripts need these.


def _visible(character: str) -> str:
    if character in "\t\n\r":
        return " "
    if unicodedata.category(character) in _HIDDEN and character not in _JOINERS:
        return character.encode("unicode_escape").decode("ascii")
    return character


def printable(text: str) -> str:
    """One line of text, with control characters, escapes and direction overrides spelt out."""
    return text if text.isprintable() else "".join(map(_visible, text))


def display_units(text: str) -> str:
    """Text with its units as they are printed: mm^2 as mm², kN*m as kN·m."""
    return _UNIT_SIGNS.sub(lambda found: _SIGNS[found[0]], text)


def utilisation_text(value: float | None) -> str:
    """Two decimals, or as many more as it takes for a failure not to read as 1.00."""
    if value is None:
        return ""
    if value >= UNBOUNDED:
        return "unbounded"
    digits = next((digits for digits in range(2, 9) if value <= 1 or round(value, digits) > 1), 9)
    return f"{value:.{digits}f}"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def citation(finding: Finding) -> str:
    return f"{finding.code} {finding.clause}".strip()


def remark_text(remark: Remark) -> str:
    return ": ".join(filter(None, (remark.source, remark.member, remark.message)))


class Item(NamedTuple):
    member: MemberResult
    finding: Finding


def items(report: Report, *statuses: Status) -> Iterator[Item]:
    """The findings with any of these statuses, in the report's order."""
    for member in report.members:
        for finding in member.findings:
            if finding.status in statuses:
                yield Item(member, finding)


def places(found: Iterable[Item]) -> list[str]:
    """Each member once, with its places: `B1 at left, right`."""
    named: dict[str, dict[str, None]] = {}
    for member, finding in found:
        named.setdefault(member.name, {}).update({finding.at: None} if finding.at else {})
    return [f"{name} at {', '.join(at)}" if at else name for name, at in named.items()]


class Counts(NamedTuple):
    """Members by verdict, and findings by status."""

    members: Counter[Verdict]
    findings: Counter[Status]


def counts(report: Report) -> Counts:
    return Counts(
        Counter(member.verdict for member in report.members),
        Counter(finding.status for member in report.members for finding in member.findings),
    )


def tally(found: Counter[Status]) -> str:
    return ", ".join(f"{found[status]:,} {status}" for status in STATUSES if found[status]) or "none"


@dataclass(slots=True)
class Comment:
    """Findings that read the same but for the member and the place. `finding` stands for them all."""

    number: int
    items: list[Item]

    @property
    def finding(self) -> Finding:
        return self.items[0].finding

    @property
    def places(self) -> list[str]:
        return places(self.items)


def comments(report: Report) -> list[Comment]:
    """Failures, then warnings, then waived findings, numbered from 1 alike in every format.

    Those of one rule stay together. The rule that is missed by most comes first, as does its worst finding.
    """
    groups: dict[tuple[object, ...], list[Item]] = {}
    worst: dict[tuple[str, str], float] = {}
    for item in items(report, "fail", "warn", "waived"):
        finding = item.finding
        # Remedies are left out of the key, so that asking for them does not change the numbers.
        waiver = finding.waiver and (finding.waiver.reason, finding.waiver.approver, finding.waiver.date)
        key = (finding.status, finding.rule, finding.clause, finding.case, finding.message, waiver)
        groups.setdefault(key, []).append(item)
        rule = (finding.status, finding.rule)
        worst[rule] = max(worst.get(rule, 0), finding.utilisation or 0)

    def order(group: list[Item]) -> tuple[int, float, str, float]:
        finding = group[0].finding
        rank = STATUSES.index(finding.status)
        return rank, -worst[finding.status, finding.rule], finding.rule, -(finding.utilisation or 0)

    return [Comment(number, group) for number, group in enumerate(sorted(groups.values(), key=order), 1)]


def remedies(comment: Comment) -> dict[str, list[Item]]:
    """Each remedy's text, and the findings it is for: members that fail alike may need different changes."""
    found: dict[str, list[Item]] = {}
    for item in comment.items:
        if item.finding.remedy and item.finding.remedy.text:
            found.setdefault(item.finding.remedy.text, []).append(item)
    return found


@dataclass(slots=True)
class Gap:
    """The unchecked findings that lack the same inputs, or have the same reason."""

    missing: tuple[str, ...]
    items: list[Item]

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(finding.rule for _, finding in self.items))

    @property
    def members(self) -> list[str]:
        return list(dict.fromkeys(member.name for member, _ in self.items))


def gaps(report: Report) -> list[Gap]:
    """Unchecked findings by what would unlock them, the largest group first."""
    groups: dict[frozenset[str], Gap] = {}
    for item in items(report, "unchecked"):
        groups.setdefault(frozenset(item.finding.missing), Gap(item.finding.missing, [])).items.append(item)
    return sorted(groups.values(), key=lambda gap: -len(gap.items))
