"""The JSON Schema of a submission, for editors and for programs that write one."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from rccheck import units
from rccheck.model.common import OtherMember
from rccheck.model.members import CHECKED_TYPES, MEMBER_TYPES
from rccheck.readers.entry import MOST_MEMBERS
from rccheck.readers.submission import FORMAT

_TEXT = {"type": ["string", "number"]}


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _reference(name: str) -> dict[str, str]:
    return {"$ref": f"#/$defs/{name}"}


def _definitions() -> dict[str, Any]:
    records = dict.fromkeys(MEMBER_TYPES.values())
    _, schema = models_json_schema([(record, "validation") for record in records], schema_generator=_Generator)
    definitions: dict[str, Any] = schema["$defs"]
    for record in records:
        names = [name for name, other in MEMBER_TYPES.items() if other is record]
        definitions[record.__name__]["properties"]["type"] = {"enum": names}
        # The type may come from the defaults or from another file.
        definitions[record.__name__]["required"] = ["id", "type"] if record is OtherMember else ["id"]
    definitions["Footing"]["properties"]["column"]["anyOf"].append(_TEXT)
    return definitions


def _member() -> dict[str, Any]:
    """Chooses by type, so that a validator's message is about that type's fields."""
    records = [record.__name__ for record in dict.fromkeys(MEMBER_TYPES.values())]
    choices = [
        {
            "if": {"required": ["type"], "properties": {"type": _reference(f"{name}/properties/type")}},
            "then": _reference(name),
        }
        for name in records
    ]
    untyped = {"if": {"required": ["type"]}, "else": {"anyOf": [_reference(name) for name in records]}}
    return {"type": "object", "properties": {"type": {"enum": list(MEMBER_TYPES)}}, "allOf": [*choices, untyped]}


def _defaults(definitions: dict[str, Any]) -> dict[str, Any]:
    fields: dict[str, list[dict[str, str]]] = {}
    for record in CHECKED_TYPES.values():
        for name in definitions[record.__name__]["properties"]:
            fields.setdefault(name, []).append(_reference(f"{record.__name__}/properties/{name}"))
    return {
        "description": "Fields for every member whose type has them and that leaves them out.",
        "type": "object",
        "properties": {name: {"anyOf": choices} for name, choices in fields.items() if name != "id"}
        | {"loads": {"type": "object"}},
        "patternProperties": {r"^\w+(\.\w+)+$": {}},
        "additionalProperties": False,
    }


def submission_schema() -> dict[str, Any]:
    """It describes the regular spelling. The reader also takes keys and choices in any case and spacing."""
    definitions = _definitions()
    unit_keys = {name: {"type": "string", "examples": [kind.unit]} for name, kind in units.SETTINGS.items()}
    return {
        "$schema": GenerateJsonSchema.schema_dialect,
        "title": "rccheck submission",
        "type": "object",
        "properties": {
            "$schema": {"type": "string"},
            "format": {"const": FORMAT},
            "project": {"type": ["object", "string"], "additionalProperties": _TEXT},
            "units": {
                "description": "The unit that a bare number takes.",
                "type": "object",
                "properties": unit_keys,
                "additionalProperties": False,
            },
            "defaults": _defaults(definitions),
            "members": {"type": "array", "items": _member(), "minItems": 1, "maxItems": MOST_MEMBERS},
        },
        "additionalProperties": False,
        "anyOf": [{"required": [name]} for name in ("members", "defaults", "project")],
        "$defs": definitions,
    }
