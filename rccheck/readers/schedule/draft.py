"""A member being put together from the cells of a row."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rccheck.model.members import MEMBER_TYPES, fields_of
from rccheck.readers.schedule.headings import Heading
from rccheck.readers.schedule.roles import Role, field_at, is_place

_ROW_CASE = re.compile(r"\w+\.#\d+\.case")
_KEYED = re.compile(r"(\w+)\.(\w*)(#\d+)?\.\w+")


class Item(NamedTuple):
    """A cell that holds something, with what its heading means."""

    role: Role
    text: str
    source: str
    heading: Heading


def joined_source(sources: Iterable[str]) -> str:
    """Several cells of one sheet, as in `a.xlsx:Beams!C7+D7`."""
    first, *others = dict.fromkeys(sources)
    return "+".join([first, *(source[max(map(source.rfind, "!:")) + 1 :] for source in others)])


@dataclass(slots=True)
class Draft:
    """`values` and `sources` are by dotted path. `cautions` say how something that is not stated was read."""

    type: str
    lintel: bool = False
    unit: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    problems: list[tuple[str, str]] = field(default_factory=list)
    cautions: list[tuple[str, str]] = field(default_factory=list)

    def put(self, path: str, value: Any, source: str) -> None:
        if self.values.setdefault(path, value) != value:
            self.problems.append((source, f"{path}: '{value}' differs from '{self.values[path]}'. Give one value"))
        self.sources.setdefault(path, source)

    def default(self, path: str, value: Any, source: str) -> None:
        if path not in self.values and field_at(self.type, path):
            self.put(path, value, source)

    @contextmanager
    def reading(self, item: Item) -> Iterator[None]:
        """Makes a ValueError a problem of the item's cell."""
        try:
            yield
        except ValueError as error:
            self.problems.append((item.source, f"{item.heading.text or item.role.name}: {error}"))

    def _listed(self) -> dict[str, str]:
        """Each path that is inside a list, with its item numbered from 0.

        Until now an item has been named by its place and row, as in `actions.left#0.moment`.
        """
        numbers: dict[str, dict[str, int]] = {}
        paths = {}
        for path in self.values:
            name, *rest = path.split(".")
            if rest and (outer := fields_of(MEMBER_TYPES[self.type]).get(name)) and outer.many:
                key, inner = (rest[0], rest[1:]) if len(rest) > 1 or rest[0].isdigit() else ("0", rest)
                known = numbers.setdefault(name, {})
                paths[path] = ".".join([name, str(known.setdefault(key, len(known))), *inner])
        return paths

    def _name_actions(self) -> None:
        """Gives each action the place that its heading names, and the load case of its row."""
        cases = {path: self.values.pop(path) for path in list(self.values) if _ROW_CASE.fullmatch(path)}
        for path, source in list(self.sources.items()):
            if path in self.values and (found := _KEYED.fullmatch(path)):
                name, place, row = found.groups()
                if is_place(place) and field_at(self.type, f"{name}.{place}.at"):
                    self.put(f"{name}.{place}{row or ''}.at", place, source)
                if (case := f"{name}.{row}.case") in cases:
                    self.put(f"{name}.{place}{row}.case", cases[case], self.sources[case])

    def fields(self) -> tuple[dict[str, Any], dict[str, str]]:
        """The values nested as in a submission, and their sources."""
        self._name_actions()
        fields: dict[str, Any] = {}
        sources: dict[str, str] = {}
        listed = self._listed()
        for path, value in self.values.items():
            target, (*outer, last) = fields, listed.get(path, path).split(".")
            for key in outer:
                target = target.setdefault(key, {})
            target[last] = value
            sources[".".join([*outer, last])] = self.sources[path]
            if path in listed:
                sources.setdefault(".".join(outer), self.sources[path])
        for name in {path.partition(".")[0] for path in listed}:
            fields[name] = list(fields[name].values())
        return fields, sources
