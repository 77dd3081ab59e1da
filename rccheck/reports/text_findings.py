"""The parts of the terminal report that give findings."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from rccheck.model.report import Finding, Working
from rccheck.reports.basis import type_name, waiver_text
from rccheck.reports.page import STYLES, Aside, Page, Row, Span, listed
from rccheck.reports.summary import Comment, Gap, Item, citation, places, plural, remedies, utilisation_text

MOST_NAMES = 16
MOST_CAPACITIES = 100


def by_rule(found: Iterable[Item]) -> list[list[Item]]:
    groups: dict[tuple[str, str], list[Item]] = {}
    for item in found:
        groups.setdefault((item.finding.rule, item.finding.clause), []).append(item)
    return list(groups.values())


def _rule_title(page: Page, finding: Finding) -> None:
    page.blank()
    page.title(finding.title, finding.rule)
    page.text(citation(finding), style="dim")


def working_lines(working: Working) -> Iterator[Aside]:
    yield Aside("Working:", "bold")
    for step in working.steps:
        sides = " = ".join(dict.fromkeys(filter(None, (step.symbol, step.formula, step.substituted, step.value))))
        about = ", ".join(filter(None, (step.title, step.clause, step.condition and f"as {step.condition}")))
        yield Aside(f"{sides} [{about}]" if about else sides, indent=2)
        yield from (Aside(lookup, "dim", 4) for lookup in step.lookups)
    yield Aside(f"Required: {working.formula}, that is {working.substituted}", indent=2)
    yield from (Aside(lookup, "dim", 4) for lookup in working.lookups)
    sources: dict[str, list[str]] = {}
    for given in working.inputs:
        sources.setdefault(given.source, []).append(f"{given.name} {given.value}")
    yield from (Aside(f"From {source}: {'; '.join(names)}", "dim", 2) for source, names in sources.items())


def _with_case(where: str, finding: Finding) -> str:
    return f"{where}, case {finding.case}" if finding.case else where


def _comment_rows(comment: Comment, said: set[str], verbose: bool) -> Iterator[Row]:
    """`said` holds the notes and advice that are given once for the whole rule."""
    finding, (first, *others) = comment.finding, comment.places
    ratio = Span(utilisation_text(finding.utilisation), STYLES[finding.status])
    yield [f"{comment.number}.", Span(_with_case(first, finding), "bold"), finding.comparison or "not met", ratio]
    if others:
        yield Aside(f"Also {'; '.join(others)}")
    if finding.missing:
        yield Aside(f"Missing: {'; '.join(finding.missing)}")
    yield from (Aside(note, "dim") for note in finding.notes if note not in said)
    if finding.waiver:
        yield Aside(waiver_text(finding), STYLES["waived"])
    for text, cured in remedies(comment).items():
        if text not in said:
            whose = "" if len(cured) == len(comment.items) else f" for {'; '.join(places(cured))}"
            checked = cured[0].finding.remedy and cured[0].finding.remedy.changes
            yield Aside(f"{'Remedy' if checked else 'Advice'}{whose}: {text}", "cyan")
    if verbose:
        sources = dict.fromkeys(found.source or member.source for member, found in comment.items)
        yield Aside(f"Read from {', '.join(sources)}", "dim")
    if finding.working:
        yield from working_lines(finding.working)


def add_comments(page: Page, comments: list[Comment], verbose: bool) -> None:
    """A table for each rule. What is the same for all its rows is said once, below them."""
    for _, grouped in groupby(comments, lambda comment: (comment.finding.rule, comment.finding.clause)):
        group = list(grouped)
        findings = [finding for comment in group for _, finding in comment.items]
        notes = [note for note in findings[0].notes if all(note in finding.notes for finding in findings)]
        general = (finding.remedy for finding in findings if finding.remedy and not finding.remedy.changes)
        advice = list(dict.fromkeys(remedy.text for remedy in general if remedy.text))
        rows = [row for comment in group for row in _comment_rows(comment, {*notes, *advice}, verbose)]
        rows += [Aside(note, "dim") for note in notes] + [Aside(f"Advice: {text}", "cyan") for text in advice]
        _rule_title(page, findings[0])
        page.table(rows, right=(0, 3), whole=(2,))


def _capacity_rows(found: list[Item]) -> list[Row]:
    """A row for the members that have the same figures."""
    known: dict[str, dict[str, list[str]]] = {}
    for member, finding in found:
        figure = finding.comparison if finding.actual else str(finding.limit)
        known.setdefault(member.name, {}).setdefault(figure, []).extend(filter(None, [finding.at]))
    members: dict[str, list[str]] = {}
    for name, figures in known.items():
        text = "; ".join(f"{figure} ({', '.join(at)})" if at else figure for figure, at in figures.items())
        members.setdefault(text, []).append(name)
    return [[listed(names), text] for text, names in members.items()]


def add_missing(page: Page, unchecked: Iterable[Item], verbose: bool) -> None:
    """A group for each input. A finding that lacks two is in both."""
    groups: dict[str, Gap] = {}
    for item in unchecked:
        for name in item.finding.missing:
            groups.setdefault(name, Gap((name,), [])).items.append(item)
    page.text("By the input that is missing, or the reason:", 2, "dim")
    for name, gap in sorted(groups.items(), key=lambda pair: -len(pair[1].items)):
        page.text(name, 2, STYLES["unchecked"], hang=2)
        members = listed(gap.members, None if verbose else MOST_NAMES)
        page.table([[Span("in", "dim"), members], [Span("for", "dim"), ", ".join(gap.rules)]], indent=6)


def add_capacities(page: Page, unchecked: Iterable[Item]) -> None:
    """The forces and moments that members can carry, where what they must carry is not known."""
    known = (item for item in unchecked if item.finding.limit and item.finding.limit.unit.startswith("kN"))
    for number, found in enumerate(by_rule(item for item in known if item.finding.relation == "<=")):
        if not number:
            page.heading("CAPACITIES, NOT CHECKED AGAINST ACTIONS")
        rows = _capacity_rows(found)
        _rule_title(page, found[0].finding)
        page.table(rows[:MOST_CAPACITIES], whole=(1,))
        if len(rows) > MOST_CAPACITIES:
            page.text(f"--verbose gives {plural(len(rows) - MOST_CAPACITIES, 'more row')}.", 2, "dim")


def add_passes(page: Page, passed: Iterable[Item]) -> None:
    """A row for each rule, with the finding that comes nearest to its limit."""
    rows: list[Row] = [[Span(text, "dim") for text in ("Rule", "Clause", "Passes", "Highest", "In")]]
    for found in sorted(by_rule(passed), key=lambda found: found[0].finding.rule):
        worst = max(found, key=lambda item: item.finding.utilisation or 0)
        finding = worst.finding
        clause, ratio = finding.clause.partition(",")[0], utilisation_text(finding.utilisation)
        rows.append([finding.rule, clause, f"{len(found):,}", ratio, worst.member.name])
    page.table(rows, right=(2, 3))


def add_in_full(page: Page, found: Iterable[Item]) -> None:
    """Each finding, member by member."""
    for _, grouped in groupby(found, lambda item: id(item.member)):
        rows: list[Row] = []
        for member, finding in grouped:
            if not rows:
                page.blank()
                page.title(f"{member.name}, {type_name(member.type)}", member.source)
            where = _with_case(f"{finding.rule} at {finding.at}" if finding.at else finding.rule, finding)
            status = Span(finding.status, STYLES[finding.status])
            rows.append([status, where, finding.comparison, utilisation_text(finding.utilisation)])
            missing = [f"Missing: {'; '.join(finding.missing)}."] if finding.missing else []
            rows.append(Aside(" ".join((f"{finding.title}, {citation(finding)}.", *missing, *finding.notes)), "dim"))
            rows += working_lines(finding.working) if finding.working else ()
        page.table(rows, right=(3,), whole=(2,))
