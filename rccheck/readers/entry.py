"""What every reader gives: members written as in a submission, each field traceable to where it was read."""

from dataclasses import dataclass, field
from typing import Any

from rccheck.model.report import InputFile, Remark


@dataclass(slots=True)
class Entry:
    """One member as one file gives it: `fields` as in a YAML submission, with units in the text.

    `source` is like `a.yaml:14` or `b.xlsx:Beams!A7`. `sources` refines it for dotted fields, such as `sections.left.top`.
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


@dataclass(slots=True)
class Reading:
    """Everything understood from one file, or from all of them once joined. Every row is an entry, an error or skipped."""

    entries: list[Entry] = field(default_factory=list)
    errors: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    project: dict[str, str] = field(default_factory=dict)
    inputs: list[InputFile] = field(default_factory=list)
