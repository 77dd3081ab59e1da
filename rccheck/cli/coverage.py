"""`rccheck coverage`."""

import json
from dataclasses import asdict
from pathlib import Path

import click

from rccheck.cli import options
from rccheck.cli.output import Output, format_for
from rccheck.engine.coverage import coverage
from rccheck.engine.examiner import load_examiner
from rccheck.engine.reference import bases
from rccheck.reports.coverage import layout, render_markdown


@click.command("coverage")
@options.formats(options.REFERENCE_SUFFIXES)
@options.rulebook
def command(form: str | None, output: Path | None, rules: tuple[Path, ...], amendments: int | None) -> int:
    """List the clauses of IS 456 and IS 13920, with the rules that check each and what is left out."""
    form, destination = format_for(form, output, options.REFERENCE_SUFFIXES), Output(output, rules)
    entries = coverage(bases(load_examiner(rules, amendments)))
    if form == "json":
        destination.write(json.dumps(list(map(asdict, entries)), indent=2) + "\n")
    else:
        destination.write(render_markdown(entries) if form == "markdown" else layout(entries, destination.width))
    return 0
