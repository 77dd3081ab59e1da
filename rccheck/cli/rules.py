"""`rccheck rules`."""

import json
from collections import Counter
from pathlib import Path

import click

from rccheck.audit import check
from rccheck.cli import options
from rccheck.cli.output import Output, format_for
from rccheck.engine.examiner import load_examiner
from rccheck.engine.examples import Trial, trials
from rccheck.engine.reference import bases
from rccheck.engine.rulebook import SHIPPED
from rccheck.engine.selection import selected, split_words
from rccheck.model.problems import InputError
from rccheck.model.report import EXIT_CODES, Scope
from rccheck.reports.page import STYLES, Page
from rccheck.reports.rulebook import as_data, layout, render_markdown
from rccheck.reports.summary import plural


def _problem(trial: Trial, rules: tuple[Path, ...], amendments: int | None) -> str | None:
    wanted = amendments if trial.example.amendments is None else trial.example.amendments
    try:
        report = check({"format": 1, "members": [trial.member]}, rules=rules, amendments=wanted)
    except InputError as error:
        return "; ".join(problem.message for problem in error.problems)
    return "; ".join(error.message for error in report.errors) or trial.mismatch(report.members[0].findings)


def _test(folder: Path, rules: tuple[Path, ...], amendments: int | None, page: Page) -> int:
    """Runs the examples in a folder, with its rules laid over the others."""
    shipped = folder.resolve() == SHIPPED.resolve()
    folder, rules = (SHIPPED, rules) if shipped else (folder, (*rules, folder))
    book = load_examiner(rules, amendments).book
    ids, found = {item.name for item in book.rules}, list(trials(folder))
    problems = [
        (trial, _problem(trial, rules, amendments) if trial.rule in ids else "there is no rule of this id")
        for trial in found
    ]
    failed = [(trial, problem) for trial, problem in problems if problem]
    for trial, problem in failed:
        page.text(f"FAIL {trial.source}: {trial.rule}: {problem}", style=STYLES["fail"], hang=5)
    names, missed = Counter(trial.rule for trial in found), Counter(trial.rule for trial, _ in failed)
    page.table([name, f"{count - missed[name]} of {count}"] for name, count in names.items())
    if untested := [overlay.id for overlay in book.overlays if overlay.id in ids and overlay.id not in names]:
        page.text(f"No examples for {', '.join(untested)}.", style=STYLES["warn"])
    page.text(f"{len(found) - len(failed)} of {plural(len(found), 'example')} passed.", style="bold")
    return EXIT_CODES["fail" if failed else "pass" if found else "incomplete"]


@click.command("rules")
@click.option("--test", type=options.PATH, metavar="DIR", help="Run the examples in this folder of rule files.")
@options.formats(options.REFERENCE_SUFFIXES)
@options.scope
@options.rulebook
def command(
    test: Path | None,
    form: str | None,
    output: Path | None,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    rules: tuple[Path, ...],
    amendments: int | None,
) -> int:
    """List the rules in force, with their clauses.

    With --test, exit with 0 if every example gets the finding it expects, 1 if not, and 3 if there are none.
    """
    form, destination = format_for(form, output, options.REFERENCE_SUFFIXES), Output(output, (*rules, test))
    if test:
        if form != "text" or select or ignore:
            raise click.UsageError("--test runs every example and writes text. Leave out the format and the scope.")
        page = Page(destination.width)
        code = _test(test, rules, amendments, page)
        destination.write(page)
        return code
    known = bases(load_examiner(rules, amendments))
    ids = selected(Scope(split_words(select), split_words(ignore)), [basis.rule.spec for basis in known])
    chosen = [basis for basis in known if basis.rule.name in ids]
    if form == "json":
        destination.write(json.dumps(list(map(as_data, chosen)), indent=2) + "\n")
    else:
        destination.write(render_markdown(chosen) if form == "markdown" else layout(chosen, destination.width))
    return 0
