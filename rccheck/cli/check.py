"""`rccheck check`."""

import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from rccheck import InputError, Report, check


@click.command("check")
@click.argument("files", nargs=-1, required=True)
@click.option("--format", "form", default="text")
@click.option("--output", "-o")
@click.option("--set", "settings", multiple=True)
@click.option("--select", multiple=True)
@click.option("--ignore", multiple=True)
@click.option("--rules", multiple=True)
@click.option("--cases", multiple=True)
@click.option("--headers", multiple=True)
@click.option("--labels")
@click.option("--waivers")
@click.option("--amendments", type=int)
def command(files: tuple[str, ...], form: str, output: str | None, settings: tuple[str, ...], **options: Any) -> None:
    """Check a submission."""
    try:
        report = check(files, settings=dict(text.split("=", 1) for text in settings), **options)
    except InputError as error:
        report = Report(verdict="error", errors=error.problems)
    data = import_module(f"rccheck.reports.{form}").render(report)
    data = data.encode() if isinstance(data, str) else data
    Path(output).write_bytes(data) if output else sys.stdout.buffer.write(data)
    sys.exit(report.exit_code)
