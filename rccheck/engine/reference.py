"""What each rule rests on: its named values, tables and inputs, found from the expressions that run."""

from collections import deque
from dataclasses import dataclass, field

from rccheck.engine import schema
from rccheck.engine.examiner import Examiner
from rccheck.engine.rulebook import Located
from rccheck.engine.terms import CheckedRule
from rccheck.mechanics.signature import Curve
from rccheck.model.members import MEMBER_TYPES


@dataclass
class NamedValue:
    """`members` are the types of member for which the rule reaches this definition of the name.

    `depth` is 1 for a value that the rule names, 2 for one that such a value names, and so on.
    """

    name: str
    spec: schema.Value
    code: str
    depth: int
    members: list[str] = field(default_factory=list)


@dataclass
class Basis:
    """A rule, and all that it can reach for any of its types of member.

    `relied_on` has the code and clause that each value and table cites, with the least depth at which it is met.
    """

    rule: Located[schema.Rule]
    members: list[str] = field(default_factory=list)
    values: dict[int, NamedValue] = field(default_factory=dict)
    tables: dict[str, Located[schema.Table]] = field(default_factory=dict)
    solvers: dict[str, str] = field(default_factory=dict)
    inputs: set[str] = field(default_factory=set)
    relied_on: dict[tuple[str, str], int] = field(default_factory=dict)

    @property
    def cited(self) -> list[tuple[str, str]]:
        """The code and clause of everything that the rule itself cites."""
        spec = self.rule.spec
        clauses = [spec.clause, *(way.clause for way in spec.alternatives)]
        return [(self.rule.code, part) for clause in clauses for part in schema.clauses_of(clause)]

    def rely_on(self, code: str, clause: schema.Clause, depth: int) -> None:
        for part in schema.clauses_of(clause):
            self.relied_on[code, part] = min(depth, self.relied_on.get((code, part), depth))


def _walk(basis: Basis, rule: CheckedRule, examiner: Examiner, member_type: str) -> None:
    book = examiner.book
    shared = book.values_for(member_type)
    terms = [rule.comparison.actual, rule.comparison.limit, *rule.when, rule.within, rule.advisory]
    terms += [term for way in rule.alternatives for term in (way.when, way.comparison.actual, way.comparison.limit)]
    pending, seen = deque((term, 1) for term in terms), set()
    while pending:
        term, depth = pending.popleft()
        if term in seen:
            continue
        seen.add(term)
        if term.op == "field":
            while (owner := term.args[0]).op == "field":
                term = owner
            if owner.op == "input":
                basis.inputs.add(term.text)
        pending.extendleft((arg, depth) for arg in reversed(term.args))
        if term.op == "value":
            name, spec = term.value.name, term.value.spec
            code = shared[name].code if name in shared and shared[name].spec is spec else rule.code
            basis.values.setdefault(id(spec), NamedValue(name, spec, code, depth)).members.append(member_type)
            basis.rely_on(code, spec.clause, depth)
            pending.append((term.value.term, depth + 1))
        elif term.op == "table" or (term.op == "constant" and term.type.record is Curve):
            # A table is called by its name; handed whole to a solver, it is known by its clause.
            for name, table in book.tables.items():
                if term.text == (name if term.op == "table" else table.spec.clause):
                    basis.tables[name] = table
                    basis.rely_on(table.code, table.spec.clause, depth)
        elif term.op == "function":
            basis.solvers[term.text] = (term.value.__doc__ or "").strip().partition("\n")[0]


def bases(examiner: Examiner) -> list[Basis]:
    """Every rule in force, in order of id. An id comes again where it is written differently for another member."""
    found = {id(item.spec): Basis(item) for item in examiner.book.rules}
    for member_type in MEMBER_TYPES:
        for rule in examiner.program(member_type).rules:
            found[id(rule.spec)].members.append(member_type)
            _walk(found[id(rule.spec)], rule, examiner, member_type)
    return sorted(found.values(), key=lambda basis: basis.rule.name)
