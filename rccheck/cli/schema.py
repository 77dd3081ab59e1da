"""`rccheck schema`."""

import json
from pathlib import Path
from typing import Any, Literal

import click
from pydantic import ConfigDict
from pydantic.json_schema import GenerateJsonSchema

from rccheck.cli import options
from rccheck.cli.output import Output
from rccheck.engine.schema import RuleFile
from rccheck.model.fields import Record
from rccheck.model.report import Report
from rccheck.readers.waivers import Waiver

_NAMES = ("submission", "rules", "report", "waivers")
_DIALECT = "https://json-schema.org/draft/2020-12/schema"


class _WaiverFile(Record):
    model_config = ConfigDict(title="Waivers")

    format: Literal[1, "1"] = 1
    waivers: list[Waiver]


class _AsTyped(GenerateJsonSchema):
    """rccheck reads every scalar as text, but to an editor's YAML parser `clause: 33.1` is a number."""

    def str_schema(self, schema: Any) -> dict[str, Any]:
        found = super().str_schema(schema)
        return found if "pattern" in found else found | {"type": ["string", "number", "boolean"]}


def _schema(name: str) -> dict[str, Any]:
    if name == "submission":
        from rccheck.readers.schema import submission_schema

        return submission_schema()
    if name == "report":
        return Report.model_json_schema(mode="serialization")
    return (RuleFile if name == "rules" else _WaiverFile).model_json_schema(schema_generator=_AsTyped)


@click.command("schema")
@click.argument("name", required=False, type=click.Choice(_NAMES, False))
@options.output
def command(name: str | None, output: Path | None) -> int:
    """Print the JSON Schema of one kind of file; or, with no name, one document that holds them all by name."""
    schemas = {each: {"$schema": _DIALECT} | _schema(each) for each in ([name] if name else _NAMES)}
    Output(output).write(json.dumps(schemas[name] if name else schemas, indent=2) + "\n")
    return 0
