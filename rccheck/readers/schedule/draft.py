"""A member being put together from the cells of a row."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rccheck.readers.schedule.headings import Heading
from rccheck.readers.schedule.roles import Role, field_at, is_place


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

    def fields(self) -> tuple[dict[str, Any], dict[str, str]]:
        """The values nested as in a submission, and their sources with the items of each list numbered."""
        fields: dict[str, Any] = {}
        sources: dict[str, str] = {}
        indexes: dict[str, dict[str, int]] = {}
        for path, value in self.values.items():
            name, *rest = path.split(".")
            listed = field_at(self.type, f"{name}.0") or field_at(self.type, f"{name}.0.{path.rpartition('.')[2]}")
            target, keys = fields, [name, *rest]
            if rest and listed:
                key = rest[0] if len(rest) > 1 or rest[0].isdigit() else "0"
                items = fields.setdefault(name, [])
                index = indexes.setdefault(name, {}).setdefault(key, len(items))
                if rest[-1].isdigit():
                    items.append(value)
                    sources[f"{name}.{index}"] = self.sources[path]
                    continue
                if index == len(items):
                    place = key.partition("#")[0]
                    items.append({"at": place} if is_place(place) else {})
                    sources[f"{name}.{index}"] = self.sources[path]
                target, keys = items[index], rest[-1:]
                sources[f"{name}.{index}.{rest[-1]}"] = self.sources[path]
            else:
                sources[path] = self.sources[path]
            for key in keys[:-1]:
                target = target.setdefault(key, {})
            target[keys[-1]] = value
        return fields, sources
