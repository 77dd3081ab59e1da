"""Binds the rule files to one type of member: resolves names, finds cycles, and names the line of any fault."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce
from typing import Any, cast

from rccheck.engine import schema
from rccheck.engine.checker import Checker, common, deeper
from rccheck.engine.places import layout_of
from rccheck.engine.places.layout import Level
from rccheck.engine.rulebook import Located, Rulebook
from rccheck.engine.runtime import FIRST_SLOT
from rccheck.engine.syntax import ExpressionError, parse
from rccheck.engine.terms import (
    ANY,
    BOOLEAN,
    NUMBER,
    Alternative,
    CheckedRule,
    Comparison,
    Definition,
    Field,
    Note,
    Term,
    Type,
    quantity_in,
    type_of,
)
from rccheck.mechanics.layers import NO_SIZES
from rccheck.mechanics.signature import UNLIMITED, Curve
from rccheck.model.bars import Bars, Links, Mesh
from rccheck.model.fields import nearest
from rccheck.model.members import fields_of
from rccheck.model.problems import InputError
from rccheck.model.report import Relation

DEEPEST_CHAIN = 60
_TOO_DEEP = f"values depend on each other more than {DEEPEST_CHAIN} deep"
_CONSTANTS = {"true": (BOOLEAN, True), "false": (BOOLEAN, False), "unlimited": (ANY, UNLIMITED)}
_CONSTANTS |= {"pi": (NUMBER, 3.141592653589793)}
_ENDS = {"first": Field("[0]", "", False), "last": Field("[-1]", "", False)}
_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")


def _height(term: Term) -> int:
    return int(term.value.height) if term.op == "value" else max(map(_height, term.args), default=0)


class Binder:
    def __init__(self, book: Rulebook, member_type: str) -> None:
        self.book, self.member_type = book, member_type
        self.layout = layout_of(member_type)
        self.checker = Checker(self.layout, self._name, book.table)
        self.shared = book.values_for(member_type)
        self.local: dict[str, Located[schema.Value]] = {}
        self.sizes = Counter(dict.fromkeys(self.layout.values(), FIRST_SLOT))
        self.definitions: list[Definition] = []
        self.notes: list[Note] = []
        self._bound: dict[object, Term] = {}
        self._open: list[Located[schema.Value]] = []
        self._bits = 0

    def new_slot(self, level: Level) -> int:
        self.sizes[level] += 1
        return self.sizes[level] - 1

    @contextmanager
    def _within(self, item: Located[Any], key: str) -> Iterator[None]:
        try:
            yield
        except (ExpressionError, RecursionError) as error:
            message = f"{item.name}: {error}" if type(error) is ExpressionError else f"{item.name}: nests too deeply"
            raise InputError.at(item.source(key), f"{message} (for a {self.member_type})") from None

    def expression(self, text: str) -> Term:
        return self.checker.check(parse(text))

    def condition(self, text: str) -> Term:
        # Rules often share a condition. As one term, it is evaluated once for neighbouring rules.
        key = ("condition", text, *self.local.values())
        if key not in self._bound:
            self._bound[key] = self.checker.condition(parse(text))
        return self._bound[key]

    def _name(self, name: str) -> Term:
        head, _, rest = name.partition(".")
        item = self.local.get(head) or self.shared.get(head)
        if item is not None:
            term = self._bound.get(item) or self._define(item)
            term.value.uses += 1
            return self._fields(term, head, rest) if rest else term
        if name not in self._bound:
            self._bound[name] = self._input(name, head, rest)
        return self._bound[name]

    def _input(self, name: str, head: str, rest: str) -> Term:
        make = self.checker.make
        if name in _CONSTANTS:
            return make("constant", _CONSTANTS[name][0], value=_CONSTANTS[name][1], text=name)
        if name in ("limit_state", "working_stress"):
            return make("in", BOOLEAN, self._name("method"), value=(name,), text=name)
        if (table := self.book.table(name)) and len(table.axes) == 1 and table.axes[0].between != "words":
            return make("constant", Type("object", record=Curve), value=table.curve, text=table.spec.clause)
        level = self.layout.get(head) if rest else None
        if level is None:
            level, head, rest = self.layout["member"], "", name
            if name.partition(".")[0] not in (known := fields_of(level.record)):
                raise ExpressionError(f"unknown name '{name}'.{nearest(name, [*self.local, *self.shared, *known])}")
        return self._fields(Term("input", Type("object", record=level.record), level), head, rest)

    def _fields(self, term: Term, path: str, rest: str) -> Term:
        for part in rest.split("."):
            if term.type.kind == "list" and term.type.record.kind != "object" and part in _ENDS:
                term = self.checker.make("field", term.type.record, term, value=_ENDS[part], text=f"{path}.{part}")
                continue
            known = fields_of(term.type.record) if term.type.kind == "object" else {}
            if part not in known:
                raise ExpressionError(f"unknown name '{path}.{part}'.{nearest(part, known)}")
            path = f"{path}.{part}" if path else part
            by_area = term.type.record in (Bars, Mesh, Links)
            field = Field(f".{part}", NO_SIZES if by_area else path, known[part].optional, known[part].base is int)
            term = self.checker.make("field", type_of(known[part]), term, value=field, text=path)
        return term

    def _formula(self, formula: schema.Formula) -> Term:
        if isinstance(formula, str):
            return self.expression(formula)
        if list(formula)[-1:] != ["else"] or len(formula) > 20:
            raise ExpressionError("give up to 20 conditions, and end with `else`")
        *branches, (_, last) = formula.items()
        term = self.expression(last)
        for condition, text in reversed(branches):
            term = self.checker.choice(self.condition(condition), self.expression(text), term)
        return term

    def _define(self, item: Located[schema.Value]) -> Term:
        spec, local = item.spec, self.local
        if item in self._open:
            names = [other.name for other in self._open[self._open.index(item) :]]
            raise ExpressionError(f"these values depend on each other in a cycle: {' -> '.join([*names, item.name])}")
        if len(self._open) > DEEPEST_CHAIN:
            raise ExpressionError(_TOO_DEEP)
        self._open.append(item)
        self.local = local if local.get(item.name) is item else {}
        with self._within(item, "is"):
            if item.name in fields_of(self.layout["member"].record) or item.name in (*_CONSTANTS, *self.layout):
                raise ExpressionError("this name is taken by a field of the member. Choose another")
            term = self._formula(self.book.in_force(spec.formula, spec.was))
            type = term.type if spec.unit is None else common(quantity_in(spec.unit), term.type)
            if (height := _height(term) + 1) > DEEPEST_CHAIN:
                raise ExpressionError(_TOO_DEEP)
        definition = Definition(item.name, spec, item.source(""), term, term.level, self.new_slot(term.level), height)
        self.definitions.append(definition)
        bits = [1 << self._bits + index for index in range(len(spec.notes))]
        self._bits += len(bits)
        bound = self._bound[item] = Term("value", type, term.level, (), definition, item.name, term.notes | sum(bits))
        self._open.pop()
        with self._within(item, "notes"):
            definition.notes = [self._note(note, term.level, bit) for note, bit in zip(spec.notes, bits, strict=True)]
        self.notes += definition.notes
        self.local = local
        return bound

    def _note(self, spec: schema.Note, level: Level, bit: int) -> Note:
        pieces = _PLACEHOLDER.split(spec.text)
        parts = tuple(self.expression(piece) if index % 2 else piece for index, piece in enumerate(pieces))
        when = self.condition(spec.when)
        if any(term.level not in level.chain for term in (when, *parts) if isinstance(term, Term)):
            raise ExpressionError(f"a note here can use only what is known for each {level.name}")
        return Note(spec, level, bit, when, parts)

    def _comparison(self, text: str, unit: str | None) -> Comparison:
        term = self.condition(text)
        if term.op not in ("<=", ">=", "=="):
            raise ExpressionError("`require` must compare two quantities with <=, >= or ==")
        actual, limit = term.args
        type = common(actual.type, limit.type)
        return Comparison(
            actual, cast(Relation, term.op), limit, (type if unit is None else common(quantity_in(unit), type)).shown_in
        )

    def _conditions(self, texts: tuple[str, ...]) -> list[Term]:
        pending, terms = [self.condition(text) for text in reversed(texts)], []
        while pending:
            term = pending.pop()
            if term.op == "and":
                pending += reversed(term.args)
            else:
                terms.append(term)
        return terms

    def all_of(self, terms: list[Term]) -> Term:
        return self.checker.make("and", BOOLEAN, *terms) if terms else self._name("true")

    def rule(self, item: Located[schema.Rule]) -> CheckedRule:
        spec = item.spec
        self.local = {name: item.part(name, value, f"let.{name}") for name, value in spec.let.items()}
        self._bind_all(self.local)
        with self._within(item, "when"):
            when = self._conditions(spec.when)
        with self._within(item, "require"):
            reason = self.checker.make("unknown", ANY, value=spec.unchecked)
            main = self._comparison(spec.require, spec.unit) if spec.require else Comparison(reason, "<=", reason, "")
            within = self.expression(spec.within)
            common(NUMBER, within.type)
        with self._within(item, "advisory_when"):
            advisory = self.condition("true" if spec.force == "advisory" else spec.advisory_when)
        with self._within(item, "alternatives"):
            others = [
                Alternative(way, self.all_of(self._conditions(way.when)), self._comparison(way.require, way.unit))
                for way in spec.alternatives
            ]
        terms = [*when, main.actual, main.limit, within, advisory]
        terms += [term for way in others for term in (way.when, way.comparison.actual, way.comparison.limit)]
        with self._within(item, "require"):
            level = reduce(deeper, (term.level for term in terms))
            if level.name == "section":
                level = self.layout["place"]
        with self._within(item, "notes"):
            notes = [self._note(note, level, 0) for note in spec.notes]
        self.local = {}
        return CheckedRule(spec, item.code, item.source(""), level, when, main, within, advisory, others, notes)

    def topic(self, item: Located[schema.Topic]) -> Term:
        with self._within(item, "when"):
            term = self.condition(item.spec.when)
            if term.level.parent is not None:
                raise ExpressionError("a topic's condition must be about the whole member")
        return term

    def bind_all_values(self) -> None:
        self._bind_all(self.shared)

    def _bind_all(self, values: dict[str, Located[schema.Value]]) -> None:
        for item in values.values():
            if item not in self._bound:
                self._define(item)
