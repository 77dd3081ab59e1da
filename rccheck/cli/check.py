"""`rccheck check`."""

from importlib import import_module
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import click

from rccheck.audit import check
from rccheck.cli import options, terminal
from rccheck.cli.output import Output, format_for
from rccheck.model.problems import InputError
from rccheck.model.report import Report
from rccheck.reports.summary import counts, remark_text, tally
from rccheck.version import __version__


class _Format(NamedTuple):
    """What a format asks of the check unless told otherwise, and whether people or programs read it."""

    suffixes: tuple[str, ...]
    working: str = "none"
    binary: bool = False
    for_programs: bool = False


_FORMATS = {
    "text": _Format((".txt", ".log")),
    "json": _Format((".json",), for_programs=True),
    "html": _Format((".html", ".htm"), working="auto"),
    "pdf": _Format((".pdf",), working="failures", binary=True),
    "xlsx": _Format((".xlsx",), binary=True),
    "junit": _Format((".xml",), for_programs=True),
}
_SUFFIXES = {suffix: name for name, form in _FORMATS.items() for suffix in form.suffixes}


def _deliver(report: Report, form: str, output: Output, verbose: bool = False) -> None:
    if output.path:
        for error in report.errors:
            terminal.tell(f"error: {remark_text(error)}")
        if report.errors and not report.members and output.exists:
            terminal.tell(f"Nothing was checked, so the earlier {output.path} is left as it was.")
            return
    module = import_module(f"rccheck.reports.{form}")
    output.write(module.layout(report, output.width, verbose) if form == "text" else module.render(report))
    if output.path:
        terminal.tell(f"Wrote {output.path}. Verdict: {report.verdict}. Findings: {tally(counts(report).findings)}.")


def _refuse(error: InputError, form: str, output: Output) -> int:
    """A program that asked for a report gets one, even of a check that could not start."""
    if not _FORMATS[form].for_programs:
        raise error
    report = Report(verdict="error", version=__version__, errors=error.problems)
    if not output.path:
        for problem in error.problems:
            terminal.tell(f"error: {remark_text(problem)}")
    _deliver(report, form, output)
    return report.exit_code


class _Check(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        words = [word.lower() for arg in args for word in arg.split("=", 1)]
        try:
            return super().parse_args(ctx, args)
        except click.UsageError as error:
            form = dict(pairwise(words)).get("--format")
            if form not in _FORMATS or not _FORMATS[form].for_programs:
                raise
            ctx.exit(_refuse(InputError.at("command line", error.format_message()), form, Output(None)))


@click.command("check", cls=_Check)
@options.files
@options.formats(_SUFFIXES)
@options.reading
@options.scope
@options.rulebook
@options.waivers
@click.option("--verbose", "-v", is_flag=True, help="Give passes in full, and shorten no list.")
@click.option(
    "--working",
    type=click.Choice(["failures", "all", "none"], False),
    is_flag=False,
    flag_value="failures",
    help="Show formulas and numbers; on its own, for failures.",
)
@click.option("--remedies/--no-remedies", default=None, help="Look for cures. On, except for json and junit.")
def command(
    form: str | None, output: Path | None, verbose: bool, working: str | None, remedies: bool | None, **given: Any
) -> int:
    """Check a submission: YAML or JSON, schedules (CSV, XLSX, DXF) and analysis output (STAAD, ETABS).

    Several files are one submission, joined by mark and storey.

    Exit codes: 0 pass, 1 fail, 2 error in the input, 3 incomplete.
    """
    form = format_for(form, output, _SUFFIXES)
    wanted, destination = _FORMATS[form], Output(None)
    try:
        destination = Output(output, options.paths_in(given), wanted.binary)
        with terminal.progress_bar() as progress:
            report = check(
                given.pop("files"),
                working=working or wanted.working,  # type: ignore[arg-type]
                remedies=not wanted.for_programs if remedies is None else remedies,
                figures=form == "html",
                progress=progress,
                **given,
            )
    except InputError as error:
        return _refuse(error, form, destination)
    _deliver(report, form, destination, verbose)
    return report.exit_code
