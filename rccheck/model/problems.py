"""Bad input, and pydantic's complaints put into plain words."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from pydantic import ValidationError

from rccheck.model.fields import nearest
from rccheck.model.members import fields_of
from rccheck.model.report import Remark


class InputError(ValueError):
    """Input that cannot be used at all: a file, a rule file or an option. `problems` lists every cause."""

    def __init__(self, *problems: Remark) -> None:
        super().__init__("\n".join(f"{problem.source}: {problem.message}" for problem in problems))
        self.problems = list(problems)

    @classmethod
    def at(cls, source: str, message: str) -> "InputError":
        return cls(Remark(source, None, message))


NOT_A_MAPPING = "must be a mapping of fields, such as {name: value}"
TWICE = "is given twice. Keep one"
_WORDING = {
    "missing": "is missing. Add it",
    "model_type": NOT_A_MAPPING,
    "dict_type": NOT_A_MAPPING,
    "dataclass_type": NOT_A_MAPPING,
    "tuple_type": "must be a list, such as [a, b]",
    "list_type": "must be a list, such as [a, b]",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "int_parsing": "must be a whole number",
    "int_from_float": "must be a whole number",
    "int_type": "must be a whole number",
    "string_type": "must be text",
}


@lru_cache(maxsize=1024)
def unknown_field(name: str, known: tuple[str, ...]) -> str:
    return f"unknown field.{nearest(name, known) or ' Remove it, or see `rccheck schema`.'}"


def _known_fields(record: Any, path: tuple[int | str, ...]) -> tuple[str, ...]:
    for part in path:
        if isinstance(part, str) and part in fields_of(record):
            record = fields_of(record)[part].base
    return tuple(fields_of(record))


def plain_errors(error: ValidationError, record: type) -> Iterator[tuple[str, str]]:
    """Each complaint about `record` as a dotted path and a message."""
    for item in error.errors(include_url=False):
        path = item["loc"]
        if item["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
            message = unknown_field(str(path[-1]), _known_fields(record, path[:-1]))
        else:
            message = _WORDING.get(item["type"]) or item["msg"].removeprefix("Value error, ")
        yield ".".join(map(str, path)), message.replace("Input should", "must")
