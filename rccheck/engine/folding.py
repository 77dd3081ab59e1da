"""Rules with their settled parts worked out beforehand, for many members that leave out the same fields.

Folding changes no result: it only drops branches that such members cannot take. Values keep their slots, so folded and
unfolded rules can share a scope.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rccheck.engine.terms import CheckedRule, Definition, Term


def _constant(term: Term, value: Any) -> Term:
    return Term("constant", term.type, term.level.chain[0], value=value)


def _is(term: Term, value: bool) -> bool:
    return term.op == "constant" and term.value is value


class Folder:
    """`known` gives some of the member's fields by name: a word, true or false, an empty list, or None."""

    def __init__(self, known: Mapping[str, Any]) -> None:
        self.known = known
        self._values: dict[Definition, Term] = {}

    def rule(self, rule: CheckedRule) -> CheckedRule | None:
        """The rule folded, or None if it cannot apply."""
        when = self.conditions(rule.when)
        if when is None:
            return None
        actual, limit = (
            replace(self.term(side), notes=side.notes) for side in (rule.comparison.actual, rule.comparison.limit)
        )
        return replace(rule, when=when, comparison=rule.comparison._replace(actual=actual, limit=limit))

    def conditions(self, terms: list[Term]) -> list[Term] | None:
        """Those still open, or None if one is false."""
        still_open = []
        for term in map(self.term, terms):
            if _is(term, False):
                return None
            if not _is(term, True):
                still_open.append(term)
        return still_open

    def term(self, term: Term) -> Term:
        if term.op == "value":
            if term.value not in self._values:
                self._value(term)
            if (folded := self._values[term.value]).op == "value":
                folded.value.uses += 1
            return folded
        if not term.args:
            return term
        if term.op == "field" and term.args[0].op == "input" and not term.level.parent and term.text in self.known:
            value = self.known[term.text]
            return (
                Term("unknown", term.type, term.level, value=term.value.missing)
                if value is None
                else _constant(term, value)
            )
        if term.op == "if":
            # Only the branch that is taken is folded, so that the other's values do not count as used.
            condition = self.term(term.args[0])
            if condition.op == "constant":
                return self.term(term.args[1 if condition.value else 2])
            if condition.op == "unknown":
                return condition
            return replace(term, args=(condition, *map(self.term, term.args[1:])))
        return self._simplified(replace(term, args=tuple(map(self.term, term.args))))

    def _value(self, term: Term) -> None:
        formula = self.term(term.value.term)
        # A note may speak of its own value, so the value is known before its notes are folded.
        definition = replace(term.value, term=formula, uses=0, notes=[])
        self._values[term.value] = replace(term, value=definition)
        notes = [replace(note, when=self.term(note.when)) for note in term.value.notes]
        definition.notes = [note for note in notes if not _is(note.when, False)]
        if not definition.notes and formula.op in ("constant", "unknown"):
            self._values[term.value] = formula

    def _simplified(self, term: Term) -> Term:
        op, args, first = term.op, term.args, term.args[0]
        if op == "first":
            kept = (*(arg for arg in args[:-1] if arg.op != "unknown"), args[-1])
            return kept[0] if len(kept) == 1 or kept[0].op == "constant" else replace(term, args=kept)
        if op in ("and", "or"):
            # Terms before the one that settles it may have notes to make, so only a leading one decides.
            kept = tuple(arg for arg in args if not _is(arg, op == "and"))
            if not kept or _is(kept[0], op == "or"):
                return kept[0] if kept else first
            return kept[0] if len(kept) == 1 else replace(term, args=kept)
        if first.op == "unknown" and op in ("field", "in", "not", "given"):
            return _constant(term, False) if op == "given" else first
        if first.op != "constant":
            return term
        if op in ("given", "not", "in"):
            return _constant(
                term,
                first.value in term.value if op == "in" else first.value != () if op == "given" else not first.value,
            )
        return term
