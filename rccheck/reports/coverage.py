"""The coverage of the standards, for a terminal and for the manual."""

from collections import Counter
from collections.abc import Callable
from itertools import groupby
from typing import get_args

from rccheck.engine.coverage import Coverage, State
from rccheck.reports import markdown
from rccheck.reports.page import STYLES, Aside, Page, Row, Span, listed

MOST_INDIRECT_RULES = 4
_STYLES = {"checked": STYLES["pass"], "checked in part": STYLES["warn"], "not checked yet": STYLES["fail"]}
_KEY = """\
Each clause is listed with the rules that cite it. The list is derived from the rule files.

- **checked**: a rule compares the design with the clause, or applies it in a value that rules rest on.
- **checked in part**: the same, with what is left out.
- **not checked yet**: the clause bears on a design, and the checking engineer must cover it by other means.
- **not a design check**: a definition, a material property, a method of analysis or a matter for the site.

Many rules need an input that is optional, such as laps or a fire rating. A report names those topics under \
"not examined" when the input is absent. [The rule reference](rules.md) gives each rule's conditions."""


def _rules(entry: Coverage, name: Callable[[str], str]) -> str:
    names = [name(rule) for rule in entry.rules]
    sentences = [f"Applied in {listed(names, MOST_INDIRECT_RULES)}." if entry.indirect else ", ".join(names)]
    if entry.flagged_by:
        sentences.append(f"Reported as unchecked by {', '.join(map(name, entry.flagged_by))}.")
    return "; ".join(sentence.rstrip(".") for sentence in sentences if sentence)


def _totals(entries: list[Coverage]) -> dict[str, Counter[State]]:
    return {code: Counter(each.state for each in group) for code, group in groupby(entries, lambda each: each.code)}


def layout(entries: list[Coverage], width: int) -> Page:
    page = Page(width)
    for (code, section), group in groupby(entries, lambda entry: (entry.code, entry.section)):
        rows: list[Row] = []
        for entry in group:
            rows.append([entry.clause, entry.title, Span(entry.state, _STYLES.get(entry.state, "dim"))])
            rows += [Aside(rules, "dim", 2)] if (rules := _rules(entry, str)) else []
            rows += [Aside(f"Left out: {entry.left_out}", "dim", 2)] if entry.left_out else []
        page.heading(f"{code}: {section}")
        page.table(rows)
    page.heading("CLAUSES")
    totals = _totals(entries)
    page.table([code, ", ".join(f"{totals[code][state]} {state}" for state in get_args(State))] for code in totals)
    return page


def render_markdown(entries: list[Coverage]) -> str:
    totals = ([code, *(str(found[state]) for state in get_args(State))] for code, found in _totals(entries).items())
    blocks = [_KEY, markdown.table(["Code", *(state.capitalize() for state in get_args(State))], totals)]
    for (code, section), group in groupby(entries, lambda entry: (entry.code, entry.section)):
        rows = (
            [
                each.clause,
                markdown.text(each.title),
                each.state,
                _rules(each, markdown.code),
                markdown.text(each.left_out),
            ]
            for each in group
        )
        blocks += [f"## {code}: {section}", markdown.table(["Clause", "Subject", "Status", "Rules", "Left out"], rows)]
    return markdown.document("Coverage", "rccheck coverage --output docs/coverage.md", blocks)
