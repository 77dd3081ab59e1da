"""The rules for one type of member, checked and ready to run."""

from collections.abc import Iterator
from functools import cached_property
from operator import attrgetter
from typing import Any

from rccheck.engine.binder import Binder
from rccheck.engine.codegen import Compiled, Compiler
from rccheck.engine.places.layout import Level
from rccheck.engine.rulebook import Rulebook
from rccheck.engine.runtime import DATA, FIRST_SLOT, PARENT, Scope
from rccheck.engine.terms import Note, Term
from rccheck.model.common import Member


class Program:
    def __init__(self, book: Rulebook, member_type: str) -> None:
        self.binder = binder = Binder(book, member_type)
        self.layout = binder.layout
        self.member = self.layout["member"]
        self.rules = [binder.rule(item) for item in book.rules_for(member_type).values()]
        self.topics = {name: binder.topic(item) for name, item in book.topics_for(member_type).items()}
        binder.bind_all_values()
        self._notes = {note.bit: note for note in binder.notes}
        self._below = {level: self._lister(level) for level in self.layout.values() if level.parent}
        owners = [(level.parent.site, slot) for level, (_, slot) in self._below.items() if level.parent]
        self._lists = [(self._below[owner][1], slot) for owner, slot in owners if owner.parent]
        self.compiler = Compiler(self._below)
        self._terms: dict[str, Term] = {}

    @cached_property
    def _blanks(self) -> dict[Level, Scope]:
        return {level: [None, None, 0, 0] + [None] * (size - FIRST_SLOT) for level, size in self.binder.sizes.items()}

    def _lister(self, level: Level) -> tuple[Compiled, int]:
        assert level.parent
        owner = level.parent.site
        slot, path = self.binder.new_slot(owner), level.chain[owner.depth + 1 :]
        order = attrgetter("order") if hasattr(level.record, "order") else None

        def scopes_below(scope: Scope) -> list[Scope]:
            found: list[Scope] | None = scope[slot]
            if found is None:
                found = [scope]
                for step in path:
                    blank, parents, found = self._blanks[step], found, []
                    for parent in parents:
                        for item in step.items(parent[DATA]):
                            found.append(child := blank.copy())
                            child[DATA], child[PARENT] = item, parent
                if order and len(found) > 1:
                    found.sort(key=lambda child: order(child[DATA]))
                scope[slot] = found
            return found

        return scopes_below, slot

    def below(self, level: Level) -> Compiled:
        """The function that lists the scopes of `level` under a place, or under the member."""
        return self._below[level][0]

    def open(self, member: Member) -> Scope:
        """A member's scope, with nothing computed yet."""
        root = self._blanks[self.member].copy()
        root[DATA] = member
        return root

    def afresh(self, scope: Scope, level: Level) -> list[Scope]:
        """A scope and those above it, the member's first, with nothing computed yet."""
        chain: list[Scope] = []
        for each in level.chain:
            fresh = self._blanks[each].copy()
            fresh[DATA], fresh[PARENT] = ancestor(scope, level, each)[DATA], chain[-1] if chain else None
            chain.append(fresh)
        return chain

    def close(self, root: Scope) -> None:
        """Scopes and their children refer to each other. Parting them frees them without the garbage collector."""
        for outer, inner in self._lists:
            for scope in root[outer] or ():
                scope[inner] = None
        root.clear()

    def scopes(self, root: Scope, level: Level) -> list[Scope]:
        """Every scope of a level in the member."""
        if level.parent is None:
            return [root]
        return [scope for owner in self.scopes(root, level.parent.site) for scope in self.below(level)(owner)]

    def reached(self, scope: Scope, level: Level) -> Iterator[Scope]:
        """The scopes below this one that have been listed so far, with the sections that they belong to."""
        for child, (_, slot) in self._below.items():
            if child.parent and child.parent.site is level:
                for found in scope[slot] or ():
                    yield from (ancestor(found, child, each) for each in child.chain[level.depth + 1 :])
                    yield from self.reached(found, child)

    def notes_in(self, bits: int) -> Iterator[Note]:
        while bits:
            yield self._notes[lowest := bits & -bits]
            bits ^= lowest

    def value(self, term: Term | str, scope: Scope, level: Level) -> Any:
        """A term, or an expression in the rules' language, evaluated in a scope of `level`. It may be Unknown."""
        if isinstance(term, str):
            term = self._terms.get(term) or self._terms.setdefault(term, self.binder.expression(term))
        return self.compiler.function(term, term.level)(ancestor(scope, level, term.level))


def ancestor(scope: Scope, level: Level, wanted: Level) -> Scope:
    for _ in range(level.depth - wanted.depth):
        scope = scope[PARENT]
    return scope
