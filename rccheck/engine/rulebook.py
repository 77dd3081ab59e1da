"""Rule files read from disk: the shipped ones, then a user's laid over them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ValidationError

from rccheck.engine import schema
from rccheck.engine.syntax import ExpressionError
from rccheck.engine.tables import Table
from rccheck.model.document import decode, line_of, load_document, parse_document, read_bytes, repeated_keys
from rccheck.model.members import CHECKED_TYPES
from rccheck.model.problems import InputError, plain_errors
from rccheck.model.report import Overlay, Remark

_PACKAGE = Path(__file__).parent.parent
SHIPPED = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent / "rules"
Spec = TypeVar("Spec")
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True, eq=False)
class Document(Generic[Spec]):
    name: str
    data: Any
    content: Spec


@dataclass(frozen=True, eq=False)
class Located(Generic[Spec]):
    """A rule, value, table or topic, with where it is written and the types of member it is for."""

    name: str
    spec: Spec
    document: Document[schema.RuleFile]
    path: str
    members: tuple[str, ...]

    @property
    def code(self) -> str:
        return self.document.content.code

    def source(self, key: str = "") -> str:
        return f"{self.document.name}:{line_of(self.document.data, f'{self.path}.{key}')}"

    def part(self, name: str, spec: Model, path: str) -> "Located[Model]":
        return Located(name, spec, self.document, f"{self.path}.{path}", self.members)


@lru_cache(maxsize=256)
def parse_file(text: str, name: str, model: type[Model]) -> Document[Model]:
    data = parse_document(text, name)
    if problems := repeated_keys(data, name):
        raise InputError(*problems)
    try:
        return Document(name, data, model.model_validate(data))
    except ValidationError as error:
        faults = plain_errors(error, model)
        raise InputError(
            *(Remark(f"{name}:{line_of(data, path)}", None, f"{path or 'the file'}: {text}") for path, text in faults)
        ) from None


def read_folder(folder: Path, model: type[Model]) -> list[Document[Model]]:
    """The rule files or the example files in a folder and those below it, or the one file named."""
    if not folder.exists():
        raise InputError.at(str(folder), "no such folder of rules. Check the name")
    paths = (
        [folder] if folder.is_file() else sorted(folder.glob("*/*.yaml") if folder == SHIPPED else folder.rglob("*"))
    )
    return [
        parse_file(decode(read_bytes(path)), _shown(path), model)
        for path in paths
        if path.suffix.lower() in (".yaml", ".yml", ".json")
        and path.stem.lower().endswith(".examples") == (model is schema.ExampleFile)
    ]


def _shown(path: Path) -> str:
    return path.relative_to(SHIPPED.parent).as_posix() if path.is_relative_to(SHIPPED) else str(path)


@cache
def edition() -> schema.Edition:
    return schema.Edition.model_validate(load_document(SHIPPED / "edition.yaml"))


@cache
def shipped_files() -> tuple[Document[schema.RuleFile], ...]:
    # IS 456 comes before the codes that add to it.
    return tuple(sorted(read_folder(SHIPPED, schema.RuleFile), key=lambda file: file.content.code != edition().name))


def _items(document: Document[schema.RuleFile]) -> Iterator[tuple[str, Located[Any]]]:
    file = document.content
    members = file.members or tuple(CHECKED_TYPES)
    for name, table in file.tables.items():
        yield "table", Located(name, table, document, f"tables.{name}", ("",))
    for name, value in file.values.items():
        yield "value", Located(name, value, document, f"values.{name}", value.members or members)
    for index, rule in enumerate(file.rules):
        yield "rule", Located(rule.id, rule, document, f"rules.{index}", rule.members or members)
    for index, topic in enumerate(file.topics):
        yield "topic", Located(topic.name, topic, document, f"topics.{index}", topic.members or members)


class Rulebook:
    """Every rule, value, table and topic in force. `layers` are groups of files; a later one replaces by name."""

    def __init__(self, layers: Iterable[Iterable[Document[schema.RuleFile]]], amendments: int) -> None:
        self.amendments = amendments
        self.overlays: list[Overlay] = []
        self._items: dict[tuple[str, str], dict[str, Located[Any]]] = {}
        self._tables: dict[str, Table] = {}
        for depth, layer in enumerate(layers):
            self._lay([found for document in layer for found in _items(document)], depth > 0)

    def _lay(self, items: list[tuple[str, Located[Any]]], overlay: bool) -> None:
        own = {item for _, item in items}
        for kind, item in items:
            replaces = False
            for member_type in item.members:
                named = self._items.setdefault((kind, member_type), {})
                if (earlier := named.get(item.name)) in own and earlier is not item and earlier:
                    message = f"the {kind} '{item.name}' is also defined at {earlier.source()}. Keep one"
                    raise InputError.at(item.source(), message)
                replaces |= earlier is not None
                named[item.name] = item
            if overlay and (kind == "rule" or replaces):
                self.overlays.append(Overlay(item.name, item.source(), replaces))

    def in_force(self, current: Spec, was: dict[int, Spec]) -> Spec:
        """What held with these amendments. `was` maps an amendment to what stood before it."""
        return next((was[number] for number in sorted(was) if self.amendments < number), current)

    def values_for(self, member_type: str) -> dict[str, Located[schema.Value]]:
        return self._items.get(("value", member_type), {})

    def rules_for(self, member_type: str) -> dict[str, Located[schema.Rule]]:
        return self._items.get(("rule", member_type), {})

    def topics_for(self, member_type: str) -> dict[str, Located[schema.Topic]]:
        return self._items.get(("topic", member_type), {})

    @property
    def tables(self) -> dict[str, Located[schema.Table]]:
        return self._items.get(("table", ""), {})

    @property
    def rules(self) -> list[Located[schema.Rule]]:
        """Each rule once. An id appears again where it is written differently for another type of member."""
        found = (item for (kind, _), named in self._items.items() if kind == "rule" for item in named.values())
        return list(dict.fromkeys(found))

    def table(self, name: str) -> Table | None:
        if name not in self._tables and (item := self.tables.get(name)):
            try:
                self._tables[name] = Table(item.spec, self.in_force(item.spec.rows, item.spec.was))
            except ExpressionError as error:
                raise InputError.at(item.source("rows"), f"{name}: {error}") from None
        return self._tables.get(name)
