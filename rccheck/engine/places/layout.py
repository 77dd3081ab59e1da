"""The levels at which a member is examined: the member, its sections, their places, and their load cases."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any

from rccheck.model.common import Hook, Lap


@dataclass(slots=True, eq=False)
class Level:
    """Rules read the fields of `record` as NAME.FIELD. `items` gives the records under one of the parent's.

    Findings are made at the `site`: the nearest `labelled` level, whose records have a `name` or are numbered.
    A record may also have `case` and `source`, `order`, and `origin(field)`: the member's field behind its own.
    """

    name: str
    record: type
    parent: "Level | None" = None
    items: Callable[[Any], Sequence[Any]] = tuple
    labelled: bool = False
    chain: tuple["Level", ...] = field(init=False)
    depth: int = field(init=False)
    site: "Level" = field(init=False)

    def __post_init__(self) -> None:
        self.chain = (*self.parent.chain, self) if self.parent else (self,)
        self.depth = len(self.chain) - 1
        self.site = self.parent.site if self.parent and not self.labelled else self


class Layout(dict[str, Level]):
    """The levels of one type of member, by name."""

    def __init__(self, record: type) -> None:
        self["member"] = Level("member", record)
        self.add("lap", Lap, "member", "laps", labelled=True)
        self.add("hook", Hook, "member", "hooks", labelled=True)

    def add(
        self, name: str, record: type, parent: str, items: str | Callable[[Any], Sequence[Any]], labelled: bool = False
    ) -> None:
        self[name] = Level(name, record, self[parent], attrgetter(items) if isinstance(items, str) else items, labelled)
