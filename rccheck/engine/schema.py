"""What a rule file may contain. docs/writing-rules.md explains each key."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from rccheck.model.fields import Many, OneOf, Record
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.report import Status

MemberType = Annotated[str, OneOf(*MEMBER_TYPES)]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
RuleId = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_.-]*$")]
Formula = str | dict[str, str]
"""An expression, or conditions mapped to expressions, tried in order and ending with `else`."""
Clause = str | dict[Literal["limit_state", "working_stress"], str]


def clauses_of(clause: Clause) -> list[str]:
    texts = [clause] if isinstance(clause, str) else clause.values()
    return list(dict.fromkeys(part.strip() for text in texts for part in text.split(",") if part.strip()))


def clause_for(clause: Clause, method: Any) -> str:
    return clause if isinstance(clause, str) else clause.get(method) or ", ".join(clause.values())


class Note(Record):
    """A sentence for the findings that rest on a value. With `needs`, the value is a least favourable stand-in."""

    text: str
    when: str = "true"
    needs: str | None = None
    only: Literal["failing"] | None = None


Notes = Many[Annotated[Note, BeforeValidator(lambda note: {"text": note} if isinstance(note, str) else note)]]


class Value(Record):
    model_config = ConfigDict(populate_by_name=True)

    formula: Formula = Field(alias="is")
    title: str = ""
    symbol: str = ""
    clause: Clause = ""
    unit: str | None = None
    members: Many[MemberType] = ()
    was: dict[int, Formula] = {}
    notes: Notes = ()


def _as_value(value: Any) -> Any:
    return value if isinstance(value, dict) and "is" in value else {"is": value}


Values = dict[Name, Annotated[Value, BeforeValidator(_as_value)]]


class Axis(Record):
    """`between: words` makes the keys words. `hold` takes the outermost row for anything beyond it."""

    name: str
    unit: str = ""
    between: Literal["linear", "lower", "upper", "exact", "words"] = "linear"
    below: Literal["hold", "refuse"] = "refuse"
    above: Literal["hold", "refuse"] = "refuse"


class Table(Record):
    """`rows` nests one mapping for each axis. With `columns`, the last axis is a list in that order."""

    title: str
    clause: str
    unit: str = ""
    axes: Annotated[Many[Axis], Field(min_length=1, max_length=6)]
    columns: tuple[str, ...] = ()
    rows: dict[str, Any]
    was: dict[int, dict[str, Any]] = {}


class Example(Record):
    """A member, as changes to a specimen, and the finding it must get. `none` means no finding."""

    title: str = ""
    like: str | None = None
    member: dict[str, Any] = {}
    amendments: int | None = None
    expect: Status | Literal["none"]
    boundary: bool = False
    at: str | None = None
    actual: str | None = None
    limit: str | None = None
    says: str | None = None


class Alternative(Record):
    """Another way that the standard allows of meeting a rule."""

    when: Many[str] = ()
    require: str
    unit: str | None = None
    clause: Clause
    text: str


class Rule(Record):
    id: RuleId
    title: str
    clause: Clause
    about: str = ""
    force: Literal["mandatory", "advisory"] = "mandatory"
    groups: Many[str] = ()
    members: Many[MemberType] = ()
    when: Many[str] = ()
    let: Values = {}
    require: str | None = None
    unchecked: str | None = None
    within: str = "0"
    unit: str | None = None
    advisory_when: str = "false"
    alternatives: Many[Alternative] = ()
    notes: Notes = ()
    remedy: str = ""
    examples: tuple[Example, ...] = ()

    @model_validator(mode="after")
    def _has_one_outcome(self) -> "Rule":
        if (self.require is None) == (self.unchecked is None):
            raise ValueError("give either `require`, a comparison, or `unchecked`, the reason it cannot be decided")
        return self


class Topic(Record):
    """Something that the report lists as not examined, for a member that meets `when`."""

    name: str
    when: str = "true"
    members: Many[MemberType] = ()


class RuleFile(Record):
    format: Literal[1, "1"] = 1
    code: str = "Project requirement"
    members: Many[MemberType] = ()
    tables: dict[Name, Table] = {}
    values: Values = {}
    rules: tuple[Rule, ...] = ()
    topics: tuple[Topic, ...] = ()
    specimens: dict[str, dict[str, Any]] = {}


class ExampleFile(Record):
    """NAME.examples.yaml: examples by rule id, kept beside the rules so that a check need not read them."""

    format: Literal[1, "1"] = 1
    specimens: dict[str, dict[str, Any]] = {}
    examples: dict[RuleId, tuple[Example, ...]] = {}


class Edition(Record):
    """rules/edition.yaml: the standard that the shipped rules encode."""

    name: str
    amendments: int
    note: str
