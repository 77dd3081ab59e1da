"""Files and mappings read into one joined list of entries."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rccheck.model.document import load_document
from rccheck.readers.entry import Entry, Reading

Source = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class ReadOptions:
    settings: Mapping[str, Any] = field(default_factory=dict)
    cases: tuple[str, ...] = ()
    labels: Path | None = None
    headers: tuple[Path, ...] = ()


def read(sources: Sequence[Source], options: ReadOptions) -> Reading:
    reading = Reading()
    for source in sources:
        data = source if isinstance(source, Mapping) else load_document(Path(source))
        for member in data["members"]:
            reading.entries.append(Entry({**options.settings, **data.get("defaults", {}), **member}, "submission"))
    return reading
