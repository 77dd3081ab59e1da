"""`rccheck schema`."""

import json
from pathlib import Path
from typing import Any

import click

from rccheck.cli import options
from rccheck.cli.output import Output

_NAMES = ("submission", "rules", "report", "waivers")
_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def _schema(name: str) -> dict[str, Any]:
    from rccheck.engine.schema import RuleFile
    from rccheck.model.report import Report
    from rccheck.readers.schema import submission_schema

    if name == "submission":
        return submission_schema()
    if name == "report":
        return Report.model_json_schema(mode="serialization")
    return RuleFile.model_json_schema()


@click.command("schema", short_help="Print the JSON Schema of a kind of file.")
@click.argument("name", required=False, type=click.Choice(_NAMES, False))
@options.output
def command(name: str | None, output: Path | None) -> int:
    """Print the JSON Schema of one kind of file; or, with no name, one document that holds them all by name."""
    schemas = {each: {"$schema": _DIALECT} | _schema(each) for each in ([name] if name else _NAMES)}
    Output(output).write(json.dumps(schemas[name] if name else schemas, indent=2) + "\n")
    return 0
