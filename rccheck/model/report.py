"""The result of a check. Every report format is drawn from one Report."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, computed_field

from rccheck.model.figure import Figures
from rccheck.units import format_number

Status = Literal["pass", "fail", "warn", "unchecked", "waived"]
Verdict = Literal["pass", "fail", "incomplete", "error"]
Relation = Literal["<=", ">=", "=="]

EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "error": 2, "incomplete": 3}
UNBOUNDED = 999.0
"""The utilisation of something that has no capacity at all."""


def _round_utilisation(value: float) -> float:
    # Rounding must not make a failure read as 1.
    return value if 1 < value < 1.0001 else round(value, 4)


def _absent(value: object) -> bool:
    return not value


Rounded = Annotated[float, PlainSerializer(lambda value: float(f"{value:.8g}"), return_type=float)]
Utilisation = Annotated[float, PlainSerializer(_round_utilisation, return_type=float)]
Omitted = Field(exclude_if=_absent)
"""Leaves a key out of the JSON when it is empty."""


@dataclass(slots=True)
class Measure:
    value: Rounded
    unit: str

    def text(self, digits: int = 4) -> str:
        return f"{format_number(self.value, digits)} {self.unit}".rstrip()

    def __str__(self) -> str:
        return self.text()


@dataclass(slots=True)
class Step:
    """One named value: `symbol` = `formula` = `substituted` = `value`."""

    symbol: str
    title: str
    clause: str
    formula: str
    substituted: str
    value: str
    condition: str = ""
    lookups: tuple[str, ...] = ()


@dataclass(slots=True)
class Input:
    name: str
    value: str
    source: str


@dataclass(slots=True)
class Working:
    """How a finding was reached. The steps come in the order of calculation."""

    formula: str
    substituted: str
    steps: tuple[Step, ...]
    inputs: tuple[Input, ...]
    lookups: tuple[str, ...] = ()


@dataclass(slots=True)
class Remedy:
    """A change that was re-checked, with the fields it sets; or, with no `changes`, the rule's general advice."""

    text: str
    changes: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class Acceptance:
    """Why a finding is waived, and the status it would otherwise have."""

    reason: str
    approver: str
    was: Status
    source: str = ""
    date: Annotated[str | None, Omitted] = None


@dataclass(slots=True)
class Finding:
    """One rule at one place, for the governing load case. `source` is where that case was read."""

    rule: str
    code: str
    clause: str
    title: str
    status: Status
    at: str | None
    case: str | None
    actual: Measure | None
    relation: Relation
    limit: Measure | None
    utilisation: Utilisation | None
    missing: Annotated[tuple[str, ...], Omitted] = ()
    notes: Annotated[tuple[str, ...], Omitted] = ()
    source: Annotated[str | None, Omitted] = None
    remedy: Annotated[Remedy | None, Omitted] = None
    waiver: Annotated[Acceptance | None, Omitted] = None
    working: Annotated[Working | None, Omitted] = None

    @property
    def merit(self) -> Status:
        """The status that the finding has without any waiver."""
        return self.waiver.was if self.waiver else self.status

    @property
    def comparison(self) -> str:
        """Provided against required, with enough digits to tell them apart."""
        if self.limit is None:
            return f"provided {self.actual}" if self.actual else ""
        bound = {"<=": "at most", ">=": "at least", "==": "expected"}[self.relation]
        if self.actual is None:
            return f"{bound} {self.limit}"
        actual, limit = str(self.actual), str(self.limit)
        if actual == limit and (self.utilisation or 0) > 1:
            actual, limit = self.actual.text(8), self.limit.text(8)
        return f"{actual} against {bound} {limit}"

    @computed_field  # type: ignore[prop-decorator]
    @property
    def message(self) -> str:
        if self.merit == "unchecked":
            known = f" ({self.comparison})" if self.comparison else ""
            return " ".join((f"{self.title}: not checked{known}. Missing: {'; '.join(self.missing)}.", *self.notes))
        return " ".join((f"{self.title}: {self.comparison or 'not met'}.", *self.notes))


@dataclass(slots=True)
class MemberResult:
    """`declared` names the loads, cases and conditions given, so that a later report shows any that were dropped."""

    id: str
    storey: str | None
    type: str
    verdict: Verdict
    source: str
    findings: list[Finding]
    figures: Annotated[Figures | None, Omitted] = None
    declared: Annotated[tuple[str, ...], Omitted] = ()

    @property
    def name(self) -> str:
        return f"{self.id} ({self.storey})" if self.storey else self.id


@dataclass(slots=True, frozen=True)
class Remark:
    """Something said about the input: an error, a warning, a note or a skipped row."""

    source: str
    member: str | None
    message: str


@dataclass(slots=True, frozen=True)
class InputFile:
    name: str
    sha256: str


@dataclass(slots=True, frozen=True)
class Overlay:
    """A rule, value or table from `--rules`."""

    id: str
    source: str
    replaces: bool


@dataclass(slots=True, frozen=True)
class WaiverUse:
    """What became of one waiver. Any but an applied one is explained in the report's warnings or errors."""

    source: str
    member: str
    storey: str | None
    rule: str
    at: str | None
    state: Literal["applied", "lapsed", "unused", "refused"]


@dataclass(slots=True, frozen=True)
class Scope:
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()

    def __str__(self) -> str:
        text = f"only {', '.join(self.select)}" if self.select else "all rules"
        return f"{text}, except {', '.join(self.ignore)}" if self.ignore else text


class Report(BaseModel):
    """The findings for a submission, and what they rest on."""

    model_config = ConfigDict(defer_build=True)

    format: Literal[1] = 1
    verdict: Verdict
    version: str = ""
    project: dict[str, str] = {}
    edition: str = ""
    amendments: int = 0
    edition_note: str = ""
    scope: Scope = Scope()
    settings: dict[str, str] = {}
    overlays: list[Overlay] = []
    inputs: list[InputFile] = []
    errors: list[Remark] = []
    warnings: list[Remark] = []
    notes: list[Remark] = []
    skipped: list[Remark] = []
    waivers: list[WaiverUse] = []
    not_examined: list[str] = []
    members: list[MemberResult] = []

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    def to_dict(self) -> dict[str, Any]:
        """The JSON report as plain Python values."""
        return self.model_dump(mode="json")

    def to_json(self, indent: int | None = None) -> str:
        """The JSON report as ASCII text, which `rccheck.load_report` reads back once saved."""
        return self.model_dump_json(indent=indent, ensure_ascii=True)

    @property
    def standard(self) -> str:
        """The edition and its amendments, in words."""
        if self.amendments == 0:
            return f"{self.edition}, first printing"
        return f"{self.edition} with Amendment{' 1' if self.amendments == 1 else f's 1 to {self.amendments}'}"


def member_verdict(findings: Iterable[Finding]) -> Verdict:
    statuses = {finding.status for finding in findings}
    return "fail" if "fail" in statuses else "incomplete" if "unchecked" in statuses else "pass"


def report_verdict(members: list[MemberResult], errors: list[Remark]) -> Verdict:
    """The first that holds of error, fail, incomplete and pass. A check that decided nothing is incomplete."""
    verdicts = {member.verdict for member in members}
    if errors:
        return "error"
    if "fail" in verdicts:
        return "fail"
    return "incomplete" if "incomplete" in verdicts or not any(member.findings for member in members) else "pass"
