"""Which clauses the rules check, derived from what they cite and from the list in rules/coverage.yaml."""

from dataclasses import dataclass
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
    gap: str = ""


class Catalogue(Record):
    codes: dict[str, dict[str, tuple[Clause, ...]]]


@dataclass(frozen=True)
class Coverage:
    """`rules` cite the clause or, when `indirect`, rest on a value that does. `flagged_by` report it unchecked."""

    code: str
    section: str
    clause: str
    title: str
    state: State
    rules: list[str]
    indirect: bool
    left_out: str
    flagged_by: list[str]


def _owner(cited: str, clauses: list[Clause]) -> tuple[str, str] | None:
    """The listed clause that a citation falls under most closely, and the citation as a part of that clause."""
    names = [(name, each) for each in clauses for name in (each.clause, *each.also) if under_clause(cited, name)]
    if not names:
        return None
    name, owner = max(names, key=lambda pair: len(pair[0]))
    # A table or figure stands for its clause, unless the clause is more than the table.
    return owner.clause, cited if name == owner.clause or owner.parts else owner.clause


def _left_out(clause: Clause, cited: set[str]) -> str:
    """A clause with listed parts needs each of them cited. Any other must be cited whole."""
    parts = [clause.clause + part if part.startswith("(") else part for part in clause.parts]
    lacking = [part for part in parts if not any(under_clause(found, part) for found in cited)]
    if not parts and clause.clause not in cited:
        lacking = [f"anything but {', '.join(sorted(cited))}"]
    return "; ".join(filter(None, (", ".join(lacking), clause.gap)))


def _code_coverage(code: str, sections: dict[str, tuple[Clause, ...]], bases: list[Basis]) -> list[Coverage]:
    clauses = [clause for section in sections.values() for clause in section]
    owners = {name: _owner(name, clauses) for name in {name for b in bases for _, name in (*b.cited, *b.relied_on)}}
    cited: dict[str, set[str]] = {}
    rules: dict[tuple[str, str], set[str]] = {}
    for basis in bases:
        decides = basis.rule.spec.require is not None
        ways = {"direct": basis.cited, "indirect": basis.relied_on} if decides else {"flag": basis.cited}
        for way, citations in ways.items():
            for owner, part in filter(None, (owners[name] for its_code, name in citations if its_code == code)):
                rules.setdefault((owner, way), set()).add(basis.rule.name)
                cited.setdefault(owner, set()).update([part] if decides else [])

    def entry(section: str, clause: Clause) -> Coverage:
        direct, indirect, flags = (
            sorted(rules.get((clause.clause, way), ())) for way in ("direct", "indirect", "flag")
        )
        state: State = "not checked yet" if clause.check else "not a design check"
        left_out = ""
        if direct or (indirect and clause.check):
            left_out = _left_out(clause, cited[clause.clause])
            state = "checked in part" if left_out else "checked"
        by = direct or indirect
        return Coverage(code, section, clause.clause, clause.title, state, by, by != direct, left_out, flags)

    return [entry(section, clause) for section, listed in sections.items() for clause in listed]


def coverage(bases: list[Basis], catalogue: Catalogue | None = None) -> list[Coverage]:
    """A citation counts for the clause it names, never for the clauses below that one."""
    catalogue = catalogue or Catalogue.model_validate(load_document(SHIPPED / "coverage.yaml"))
    return [entry for code, sections in catalogue.codes.items() for entry in _code_coverage(code, sections, bases)]
