"""The rules themselves: a list for a terminal, and the reference page of the manual."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from rccheck.engine import schema
from rccheck.engine.reference import Basis
from rccheck.engine.rulebook import edition
from rccheck.model.members import CHECKED_TYPES
from rccheck.reports import markdown
from rccheck.reports.page import Page, Row, Span
from rccheck.reports.summary import plural

_KEY = """\
Each rule reads `actual relation limit`, in the language of [the rule files](writing-rules.md). \
`rccheck explain ID` adds the named values, tables and inputs that a rule rests on, and its examples. \
[Coverage](coverage.md) lists the same rules by clause."""


def clause_text(clause: schema.Clause) -> str:
    if isinstance(clause, str):
        return clause
    return "; ".join(f"{text} ({method.replace('_', ' ')})" for method, text in clause.items())


def formula_text(formula: schema.Formula) -> str:
    if isinstance(formula, str):
        return " ".join(formula.split())
    return "; ".join(f"else {text}" if when == "else" else f"if {when}: {text}" for when, text in formula.items())


def members_text(members: list[str]) -> str:
    return "all" if members == list(CHECKED_TYPES) else ", ".join(members)


def facts(basis: Basis) -> Iterator[tuple[str, str, bool]]:
    """What a rule says: a label, the text, and whether that is an expression."""
    spec = basis.rule.spec
    yield "Clause", f"{basis.rule.code} {clause_text(spec.clause)}", False
    yield "Members", members_text(basis.members), False
    yield "Force", spec.force, False
    yield "Groups", ", ".join(spec.groups), False
    yield from (("And" if number else "When", text, True) for number, text in enumerate(spec.when))
    yield ("Requires", spec.require, True) if spec.require else ("Unchecked", spec.unchecked or "", False)
    yield "Within", "" if spec.within == "0" else spec.within, True
    yield "Advisory when", "" if spec.advisory_when == "false" else spec.advisory_when, True
    for way in spec.alternatives:
        yield f"Or, by {clause_text(way.clause)}", way.require, True
        yield from (("but only when", text, True) for text in way.when)
    yield "Advice", spec.remedy, False


def history(basis: Basis) -> Iterator[tuple[int, str, str, str]]:
    """Each change to a value or a table that the rule rests on: the amendment, the name, before and after."""
    for value in basis.values.values():
        numbers = sorted(value.spec.was)
        texts = [*(formula_text(value.spec.was[number]) for number in numbers), formula_text(value.spec.formula)]
        for number, (before, after) in zip(numbers, pairwise(texts), strict=True):
            yield number, value.name, before, after
    for name, table in basis.tables.items():
        numbers = sorted(table.spec.was)
        printings = [*(table.spec.was[number] for number in numbers), table.spec.rows]
        for number, (old, new) in zip(numbers, pairwise(printings), strict=True):
            yield number, name, _rows_not_in(old, new), _rows_not_in(new, old)


def flow(data: object) -> str:
    """Data as it would be typed on one line of YAML."""
    if isinstance(data, dict):
        return "{" + ", ".join(f"{key}: {flow(value)}" for key, value in data.items()) + "}"
    return f"[{', '.join(map(flow, data))}]" if isinstance(data, list) else "null" if data is None else str(data)


def _rows_not_in(rows: dict[str, object], other: dict[str, object]) -> str:
    return flow({key: row for key, row in rows.items() if other.get(key) != row})[1:-1] or "no entry"


def _by_family(bases: list[Basis]) -> Iterator[tuple[str, Iterator[Basis]]]:
    return groupby(bases, lambda basis: basis.rule.name.partition(".")[0])


def layout(bases: list[Basis], width: int) -> Page:
    page = Page(width)
    for family, group in _by_family(bases):
        rows: dict[Row, None] = {}
        for basis in group:
            spec = basis.rule.spec
            title = f"{spec.title} (advisory)" if spec.force == "advisory" else spec.title
            code = "" if basis.rule.code == edition().name else f"{basis.rule.code} "
            rows[Span(spec.id, "bold"), title, code + "".join(schema.clauses_of(spec.clause)[:1])] = None
        page.heading(family)
        page.table(rows, whole=(2,))
    page.heading(plural(len({basis.rule.name for basis in bases}), "rule"))
    page.text(f"Each has its main clause, of {edition().name} unless another code is named.", 2)
    page.text(
        f"Groups: {', '.join(sorted({group for basis in bases for group in basis.rule.spec.groups}))}.", 2, hang=2
    )
    page.text("`rccheck explain ID` shows one rule in full.", 2)
    return page


def as_data(basis: Basis) -> dict[str, object]:
    keys = {"id", "title", "clause", "force", "groups", "when", "require", "unchecked", "remedy"}
    rule = basis.rule
    more = {"code": rule.code, "members": basis.members, "inputs": sorted(basis.inputs), "source": rule.source()}
    return rule.spec.model_dump(mode="json", include=keys) | more


def _markdown_rule(basis: Basis) -> Iterator[str]:
    spec = basis.rule.spec
    yield markdown.text(" ".join(filter(None, (f"{spec.title}.", spec.about.strip()))))
    lines = [
        f"- {label}: {markdown.code(text) if is_formula else markdown.text(text)}"
        for label, text, is_formula in facts(basis)
        if text
    ]
    lines += [f"- Where: {markdown.code(f'{name} = {formula_text(each.formula)}')}" for name, each in spec.let.items()]
    if changed := dict.fromkeys(f"{markdown.code(name)} (Amendment {number})" for number, name, _, _ in history(basis)):
        lines.append(f"- Amended: {', '.join(changed)}")
    yield "\n".join(lines)


def render_markdown(bases: list[Basis]) -> str:
    blocks = [_KEY]
    for family, group in _by_family(bases):
        blocks.append(f"## {family}")
        for name, variants in groupby(group, lambda basis: basis.rule.name):
            blocks += [f"### {name}", *(block for basis in variants for block in _markdown_rule(basis))]
    return markdown.document("Rule reference", "rccheck rules --output docs/rules.md", blocks)
