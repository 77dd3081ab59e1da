"""Which rules to run on a member, and in which form."""

from collections import Counter
from operator import attrgetter
from typing import Any

from rccheck.engine.folding import Folder
from rccheck.engine.judge import Judge
from rccheck.engine.program import Program
from rccheck.engine.terms import CheckedRule
from rccheck.model.common import Member
from rccheck.model.fields import OneOf
from rccheck.model.members import fields_of

WORTH_FOLDING = 100
"""Members of one pattern seen before the rules are folded for it. Folding costs about as much as checking that many."""
_MOST_PATTERNS = 64


class Plan:
    """`judges` and `topics` take a member's scope, and list those that may apply to it."""

    def __init__(self, program: Program, rules: list[CheckedRule], folder: Folder | None = None) -> None:
        self.program = program
        forms = [(rule, folder.rule(rule) if folder else rule) for rule in rules]
        judges = [Judge(program, rule, form) for rule, form in forms if form]
        topics = [(name, folder.conditions([when]) if folder else [when]) for name, when in program.topics.items()]
        self.judges = program.compiler.sieve([(judge, judge.member_conditions) for judge in judges], program.member)
        self.topics = program.compiler.sieve(
            [(name, when) for name, when in topics if when is not None], program.member
        )


class Planner:
    """A member's pattern is the fields that it gives, and its choices among words."""

    def __init__(self, program: Program, ids: set[str]) -> None:
        self.program = program
        self._rules = [rule for rule in program.rules if rule.spec.id in ids]
        self._general = Plan(program, self._rules)
        self._words = [name for name, kind in fields_of(program.member.record).items() if kind.mark(OneOf)]
        self._choices = attrgetter(*self._words)
        self._seen: Counter[Any] = Counter()
        self._folded: dict[Any, Plan] = {}

    def plan_for(self, member: Member) -> Plan:
        given = member.__pydantic_fields_set__
        pattern = frozenset(given), self._choices(member)
        if pattern not in self._folded:
            if len(self._seen) > WORTH_FOLDING * _MOST_PATTERNS:
                self._seen.clear()
            self._seen[pattern] += 1
            if self._seen[pattern] <= WORTH_FOLDING or len(self._folded) >= _MOST_PATTERNS:
                return self._general
            known = {name: value for name, value in vars(member).items() if name not in given or name in self._words}
            self._folded[pattern] = Plan(self.program, self._rules, Folder(known))
        return self._folded[pattern]
