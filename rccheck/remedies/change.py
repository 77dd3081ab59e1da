"""Changes to a member, written as a user would write them in a submission."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from rccheck.model.common import Member
from rccheck.model.fields import Parsed
from rccheck.model.members import fields_of


class Change(NamedTuple):
    """`fields` maps dotted fields to their new text. `cost` ranks the changes that one lever offers."""

    text: str
    fields: dict[str, str]
    cost: float = 0

    def analysed(self, member: Member) -> "Change":
        """The change made in the analysis model too, wherever that agrees with the drawing now."""
        model = {
            f"analysis.{path}": text
            for path, text in self.fields.items()
            if (assumed := getattr(member.analysis, path, None)) and assumed == getattr(member, path)
        }
        return Change(f"{self.text} (analyse again with this)", self.fields | model, self.cost) if model else self

    def outright(self) -> "Change":
        """The change in words that do not refer to what was there before."""
        return self._replace(text=", ".join(f"{words(path)} {text}" for path, text in self.fields.items()))


class Ladder(NamedTuple):
    """Ever stronger changes of one kind, each made only when it is tried."""

    values: Sequence[Any]
    make: Callable[[Any], Change]

    def rung(self, index: int) -> Change:
        return self.make(self.values[index])


Lever = Callable[[Any, str | None], Iterable[Ladder]]
"""One way of changing a member, for a finding at a place."""


def value_at(record: Any, path: str) -> Any:
    """What a dotted field holds, or None where the member has no such thing."""
    for part in path.split("."):
        record = record[int(part)] if part.isdigit() else getattr(record, part, None)
    return record


def _set(record: Any, path: list[str], text: str) -> Any:
    name, *rest = path
    if name.isdigit():
        index = int(name)
        return (*record[:index], _set(record[index], rest, text), *record[index + 1 :])
    declared = fields_of(record.__class__)[name]
    if rest:
        value = _set(getattr(record, name) or declared.base(), rest, text)
    else:
        value = parsed.parse(text) if (parsed := declared.mark(Parsed)) else int(text)
    return record.model_copy(update={name: value})


def changed(member: Member, fields: dict[str, str]) -> Member | None:
    """The member with these fields read as a submission's would be, or None if it would then be refused."""
    try:
        for path, text in fields.items():
            member = _set(member, path.split("."), text)
    except ValueError:
        return None
    return None if any(member.faults()) else member


def words(path: str) -> str:
    """A dotted field as it is spoken of: laps.0.length is 'lap 1 length'."""
    match path.split("."):
        case [items, index, name] if index.isdigit():
            path = f"{items.removesuffix('s')} {int(index) + 1} {name}"
        case ["sections", place, name]:
            path = f"{name} at {place}"
    return path.replace("_", " ").replace(".", " ")
