"""`rccheck diff`."""

from pathlib import Path
from typing import Any

import click

from rccheck.cli import options
from rccheck.cli.output import Output, format_for
from rccheck.compare import diff
from rccheck.reports.diff import render_json, render_text

_SUFFIXES = {".txt": "text", ".log": "text", ".json": "json"}


@click.command("diff")
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.formats(_SUFFIXES)
@options.reading
@options.scope
@options.rulebook
@options.waivers
def command(form: str | None, output: Path | None, **given: Any) -> int:
    """List what was fixed, what is still open, what is new, and which members were removed.

    OLD and NEW are each a submission or a saved JSON report. The options apply to submissions.
    """
    form = format_for(form, output, _SUFFIXES)
    destination = Output(output, options.paths_in(given))
    changes = diff(given.pop("old"), given.pop("new"), **given)
    destination.write(render_json(changes) if form == "json" else render_text(changes))
    return changes.exit_code
