"""Which clauses the rules check, derived from what they cite and from the list in rules/coverage.yaml."""

from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from rccheck.engine.reference import Basis
from rccheck.engine.rulebook import SHIPPED
from rccheck.engine.selection import under_clause
from rccheck.model.document import load_document
from rccheck.model.fields import Many, Record

State = Literal["checked", "checked in part", "not checked yet", "not a design check"]


class Clause(Record):
    """One line of rules/coverage.yaml, which explains the keys."""

    clause: str
    title: str
    check: bool = True
    also: Many[str] = ()
    parts: Many[str] = ()
    by: Many[str] = ()
    boundary: bool = False
    gap: str = ""


class Catalogue(Record):
    codes: dict[str, dict[str, tuple[Clause, ...]]]


@dataclass(frozen=True)
class Coverage:
    """`rules` cite the clause or, when `indirect`, rest on a value that does, the nearest first.

    `flagged_by` are the rules that report a member under the clause as unchecked.
    """

    code: str
    section: str
    clause: str
    title: str
    state: State
    rules: list[str]
    indirect: bool
    left_out: str
    flagged_by: list[str]


def _owner(cited: str, clauses: list[Clause]) -> tuple[Clause, str] | None:
    """The listed clause that a citation falls under most closely, and the citation as a part of that clause."""
    names = [(name, each) for each in clauses for name in (each.clause, *each.also) if under_clause(cited, name)]
    if not names:
        return None
    name, owner = max(names, key=lambda pair: len(pair[0]))
    # A table or figure stands for its clause, unless the clause is more than the table.
    return owner, cited if name == owner.clause or owner.parts else owner.clause


def _left_out(clause: Clause, cited: set[str]) -> str:
    """A clause with listed parts needs each of them cited. Any other must be cited whole."""
    parts = [clause.clause + part if part.startswith("(") else part for part in clause.parts]
    lacking = [part for part in parts if not any(under_clause(found, part) for found in cited)]
    if not parts and clause.clause not in cited:
        lacking = [f"anything but {', '.join(sorted(cited))}"]
    return "; ".join(filter(None, (", ".join(lacking), clause.gap)))


@dataclass
class _Citations:
    """The parts of one clause that are cited, and by which rules. An indirect one has its depth."""

    parts: set[str] = field(default_factory=set)
    direct: set[str] = field(default_factory=set)
    indirect: dict[str, int] = field(default_factory=dict)
    flags: set[str] = field(default_factory=set)


def _citations(code: str, clauses: list[Clause], bases: list[Basis]) -> dict[str, _Citations]:
    found = {clause.clause: _Citations() for clause in clauses}
    owner_of = cache(lambda cited: _owner(cited, clauses))
    for basis in bases:
        rule, decides = basis.rule.name, basis.rule.spec.require is not None
        depths = (basis.relied_on if decides else {}) | dict.fromkeys(basis.cited, 0)
        cited = [(*owner, depth) for (its, name), depth in depths.items() if its == code and (owner := owner_of(name))]
        for clause, part, depth in [*cited, *((each, each.clause, 0) for each in clauses if rule in each.by)]:
            citations = found[clause.clause]
            if not decides:
                citations.flags.add(rule)
            elif not depth:
                citations.parts.add(part)
                citations.direct.add(rule)
            elif not clause.boundary:
                citations.parts.add(part)
                citations.indirect[rule] = min(depth, citations.indirect.get(rule, depth))
    return found


def _entry(code: str, section: str, clause: Clause, found: _Citations) -> Coverage:
    rules = sorted(found.direct) or sorted(found.indirect, key=lambda rule: (found.indirect[rule], rule))
    state: State = "not checked yet" if clause.check else "not a design check"
    left_out = ""
    if rules and clause.check:
        left_out = _left_out(clause, found.parts)
        state = "checked in part" if left_out else "checked"
    indirect = bool(rules) and not found.direct
    return Coverage(code, section, clause.clause, clause.title, state, rules, indirect, left_out, sorted(found.flags))


def coverage(bases: list[Basis], catalogue: Catalogue | None = None) -> list[Coverage]:
    """A citation counts for the clause it names, never for the clauses below that one."""
    catalogue = catalogue or Catalogue.model_validate(load_document(SHIPPED / "coverage.yaml"))
    # A rule about the designer's own figures checks the arithmetic, not the design.
    bases = [basis for basis in bases if "claims" not in basis.rule.spec.groups]
    entries = []
    for code, sections in catalogue.codes.items():
        found = _citations(code, [clause for section in sections.values() for clause in section], bases)
        for section, clauses in sections.items():
            entries += [_entry(code, section, clause, found[clause.clause]) for clause in clauses]
    return entries
