"""What every reader gives: members written as in a submission, each field traceable to where it was read."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rccheck.model.report import InputFile, Remark

MOST_MEMBERS = 100_000


@dataclass(slots=True)
class Entry:
    """One member as one file gives it: `fields` as in a YAML submission, with units in the text.

    `source` is like `a.yaml:14` or `b.xlsx:Beams!A7`. `sources` refines it for dotted fields, like `sections.left.top`.
    An entry that is `faulty` had an error, already reported: its member is not checked from what other files give.
    """

    fields: dict[str, Any]
    source: str
    sources: dict[str, str] = field(default_factory=dict)
    faulty: bool = False

    def source_of(self, path: str) -> str:
        while path and path not in self.sources:
            path = path.rpartition(".")[0]
        return self.sources.get(path, self.source)

    def copy(self) -> "Entry":
        return Entry(dict(self.fields), self.source, dict(self.sources), self.faulty)

    def get(self, path: Sequence[str]) -> Any:
        """The value at a path. One that is no mapping, where the path needs one, stands for all that is under it."""
        value: Any = self.fields
        for name in path:
            if not isinstance(value, dict):
                break
            value = value.get(name)
        return value

    def put(self, path: Sequence[str], value: Any, source: str) -> None:
        """Sets a field. Inner mappings are copied on the way, as other entries may share them."""
        fields = self.fields
        for name in path[:-1]:
            fields[name] = dict(fields.get(name) or {})
            fields = fields[name]
        fields[path[-1]] = value
        self.sources[".".join(path)] = source

    def remark(self, message: str, path: str = "") -> Remark:
        return Remark(self.source_of(path), self.fields.get("id"), f"{path}: {message}" if path else message)


@dataclass(slots=True)
class Reading:
    """Everything understood from one file, or from all once joined. Every row is an entry, an error or skipped."""

    entries: list[Entry] = field(default_factory=list)
    errors: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    project: dict[str, str] = field(default_factory=dict)
    inputs: list[InputFile] = field(default_factory=list)
