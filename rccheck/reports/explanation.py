"""One rule in full: its formula, what it rests on, its amendment history and its examples."""

from collections.abc import Iterator
from typing import Any

from rccheck.engine import schema
from rccheck.engine.examples import Trial
from rccheck.engine.reference import Basis, NamedValue
from rccheck.engine.rulebook import Rulebook
from rccheck.engine.schema import Formula
from rccheck.reports.page import STYLES, Aside, Page, Row, Span
from rccheck.reports.rulebook import clause_text, facts, flow, formula_text, history, members_text

USUAL_DEPTH = 2


def _value_rows(value: NamedValue, basis: Basis, book: Rulebook) -> Iterator[Row]:
    spec = value.spec
    only = "" if value.members == basis.members else f"for {members_text(value.members)}"
    about = ", ".join(filter(None, (spec.title, clause_text(spec.clause), only)))
    formula = book.in_force(spec.formula, spec.was)
    lines: list[Formula] = [formula] if isinstance(formula, str) else [dict([pair]) for pair in formula.items()]
    for number, line in enumerate(lines):
        yield ["", "", formula_text(line)] if number else [Span(value.name, "bold"), "=", formula_text(line)]
    if about:
        yield ["", "", Span(about, "dim")]


def _example_rows(trial: Trial) -> Iterator[Row]:
    example = trial.example
    member = flow({key: value for key, value in example.member.items() if key != "id"})[1:-1]
    given = " with ".join(filter(None, (example.like, member)))
    yield [Span(example.expect, STYLES.get(example.expect, "")), ": ".join(filter(None, (example.title, given)))]
    details = {"amendments": example.amendments, "at": example.at, "actual": example.actual, "limit": example.limit}
    known = [f"{name} {value}" for name, value in details.items() if value is not None]
    if known := known + ["on the boundary"] * example.boundary:
        yield Aside(", ".join(known), "dim")


def _add_part(page: Page, title: str, rows: list[Row]) -> None:
    if rows:
        page.blank()
        page.text(title, style="bold")
        page.table(rows)


def _add_values(page: Page, basis: Basis, book: Rulebook, verbose: bool) -> None:
    """The nearest first, with the definitions of one name together."""
    named: dict[str, list[NamedValue]] = {}
    for value in sorted(basis.values.values(), key=lambda value: value.depth):
        named.setdefault(value.name, []).append(value)
    deeper = [name for name, values in named.items() if values[0].depth > USUAL_DEPTH and not verbose]
    shown = (value for name, values in named.items() if name not in deeper for value in values)
    _add_part(page, "Values", [row for value in shown for row in _value_rows(value, basis, book)])
    if deeper:
        page.text(f"These rest in turn on {', '.join(deeper)}. --verbose gives their formulas.", 2, "dim")


def _table_rows(rows: dict[str, Any], above: tuple[str, ...] = ()) -> Iterator[Row]:
    for key, row in rows.items():
        if isinstance(row, dict):
            yield from _table_rows(row, (*above, key))
        else:
            yield [", ".join((*above, key)), *(cell or "-" for cell in (row if isinstance(row, list) else [row]))]


def _add_table(page: Page, name: str, table: schema.Table, book: Rulebook) -> None:
    axes = ", ".join(f"{axis.name} ({axis.unit})" if axis.unit else axis.name for axis in table.axes)
    heading: list[Row] = [["", *table.columns]] if table.columns else []
    rows = _table_rows(book.in_force(table.rows, table.was))
    _add_part(page, f"{name}{f', in {table.unit}' if table.unit else ''}, by {axes}", [*heading, *rows])


def add_rule(page: Page, basis: Basis, book: Rulebook, trials: list[Trial], verbose: bool) -> None:
    spec = basis.rule.spec
    page.heading(f"{spec.id}: {spec.title}")
    if spec.about:
        page.text(" ".join(spec.about.split()), 2)
    said = [*facts(basis), ("Written in", basis.rule.source(), False)]
    page.table([Span(label, "dim"), Span(text, "bold" if formula else "")] for label, text, formula in said if text)
    _add_values(page, basis, book, verbose)
    tables: list[Row] = [[name, f"{table.spec.title}, {table.spec.clause}"] for name, table in basis.tables.items()]
    _add_part(page, "Tables", tables)
    for name, table in basis.tables.items() if verbose else ():
        _add_table(page, name, table.spec, book)
    _add_part(page, "Solvers", [[name, about] for name, about in basis.solvers.items()])
    # A dotted name belongs to a section, a place, a load case or an item of a list.
    inputs = (sorted(name for name in basis.inputs if ("." in name) == dotted) for dotted in (False, True))
    _add_part(page, "Inputs", [[", ".join(names)] for names in inputs if names])
    changes: list[Row] = [
        [f"Amendment {number}", f"{name} was {before}, and became {after}"]
        for number, name, before, after in sorted(set(history(basis)))
    ]
    _add_part(page, "Amendment history", changes or [["No change is recorded for this rule or what it rests on."]])
    own = [trial for trial in trials if trial.rule == spec.id and trial.member.get("type") in basis.members]
    _add_part(page, "Examples", [row for trial in own for row in _example_rows(trial)])
