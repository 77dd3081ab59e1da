"""`rccheck template`."""

from pathlib import Path

import click

from rccheck.cli import options, terminal
from rccheck.cli.output import Output
from rccheck.model.problems import InputError

USUAL_NAME = Path("rccheck-template.xlsx")


@click.command("template")
@click.argument("file", required=False, type=options.PATH)
@click.option("--output", "-o", type=options.PATH, help="The same as FILE.")
def command(file: Path | None, output: Path | None) -> int:
    """Write a workbook with a sheet for each type of member, by default as rccheck-template.xlsx.

    Once filled in, it can be given to `rccheck check`.
    """
    from rccheck.reports.template import template_workbook

    if file and output:
        raise click.UsageError("Give FILE or --output, not both.")
    destination = Output(file or output or USUAL_NAME)
    if destination.exists and not (file or output):
        raise InputError.at(str(USUAL_NAME), "is already there, and may be filled in. Give --output another name")
    destination.write(template_workbook())
    terminal.tell(f"Wrote {destination.path}.")
    return 0
