"""`rccheck convert`."""

from pathlib import Path
from typing import Any

import click

from rccheck.cli import ERROR, options, terminal
from rccheck.cli.output import Output
from rccheck.model.problems import InputError
from rccheck.model.report import Remark
from rccheck.readers import ReadOptions, read
from rccheck.readers.convert import to_yaml
from rccheck.readers.members import build_member
from rccheck.reports.summary import plural, remark_text


@click.command("convert")
@options.files
@options.output
@options.reading
def command(output: Path | None, **given: Any) -> int:
    """Read the files as `rccheck check` would, and write their members as one YAML submission.

    Exits with 2 if anything could not be read; the rest is still written.
    """
    if output and output.suffix.lower() in (".json", ".csv", ".xlsx"):
        raise InputError.at(str(output), "convert writes YAML. End the name in .yaml")
    destination = Output(output, options.paths_in(given))
    reading = read(given.pop("files"), ReadOptions(**given))
    problems: list[Remark] = []
    sound = sum(build_member(entry, problems) is not None for entry in reading.entries)
    errors = list(dict.fromkeys((*reading.errors, *problems)))
    if not reading.entries or (not sound and destination.exists):
        raise InputError(*errors)
    destination.write(to_yaml(reading).encode("utf-8"))
    for kind, remarks in (("error", errors), ("warning", reading.warnings), ("skipped", reading.skipped)):
        for remark in remarks:
            terminal.tell(f"{kind}: {remark_text(remark)}")
    if output:
        terminal.tell(f"Wrote {plural(len(reading.entries), 'member')} to {output}.")
    return ERROR if errors else 0
