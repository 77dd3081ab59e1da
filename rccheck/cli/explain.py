"""`rccheck explain`."""

from pathlib import Path

import click

from rccheck.cli import options, terminal
from rccheck.engine.coverage import coverage
from rccheck.engine.examiner import load_examiner
from rccheck.engine.examples import trials
from rccheck.engine.reference import Basis, bases
from rccheck.engine.rulebook import SHIPPED
from rccheck.engine.selection import matching, under_clause
from rccheck.model.fields import nearest
from rccheck.model.problems import InputError
from rccheck.reports import coverage as coverage_report
from rccheck.reports.explanation import add_rule
from rccheck.reports.page import Page


def _nearest(word: str, rules: list[Basis]) -> set[str]:
    """The rules that rest most directly on a clause, or on a value of this name."""
    depths: dict[int, set[str]] = {}
    for basis in rules:
        found = [depth for (_, clause), depth in basis.relied_on.items() if under_clause(clause, word)]
        found += [value.depth for value in basis.values.values() if value.name == word]
        if found and "claims" not in basis.rule.spec.groups:
            depths.setdefault(min(found), set()).add(basis.rule.name)
    return depths[min(depths)] if depths else set()


@click.command("explain")
@click.argument("words", nargs=-1, required=True, metavar="ID_OR_CLAUSE")
@options.rulebook
@click.option("--verbose", "-v", is_flag=True, help="Give every value that the rule rests on, however deep.")
def command(words: tuple[str, ...], rules: tuple[Path, ...], amendments: int | None, verbose: bool) -> int:
    """Show a rule in full, or every rule that cites a clause: slab.shear, 26.5.1.1, Table 19."""
    word, examiner = " ".join(words).strip(), load_examiner(rules, amendments)
    if not word:
        raise click.UsageError("Name a rule or a clause.")
    known = bases(examiner)
    ids = matching(word, [basis.rule.spec for basis in known])
    clauses = [entry for entry in coverage(known) if under_clause(entry.clause, word)]
    ids |= {rule for entry in clauses if not entry.indirect for rule in entry.rules}
    only_in_values = any(entry.indirect for entry in clauses) and all(
        entry.indirect for entry in clauses if entry.rules
    )
    if only_in_values or not (ids or clauses):
        ids, verbose = ids | _nearest(word, known), True
    meant = [basis for basis in known if basis.rule.name in ids]
    if meant:
        page = Page(terminal.width())
        shipped, own = list(trials(SHIPPED)), [trial for folder in rules for trial in trials(folder)]
        overlaid = {overlay.source for overlay in examiner.book.overlays}
        for basis in meant:
            add_rule(page, basis, examiner.book, own if basis.rule.source() in overlaid else shipped, verbose)
    elif clauses:
        page = coverage_report.layout(clauses, terminal.width())
    else:
        hint = nearest(word, {basis.rule.name for basis in known})
        raise InputError.at("explain", f"'{word}' matches no rule or clause.{hint} See `rccheck rules`")
    terminal.show(page)
    return 0
