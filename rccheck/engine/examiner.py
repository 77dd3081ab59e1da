"""The engine's front door: a set of rules, and the findings they give for a member."""

import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from rccheck.engine import schema
from rccheck.engine.judge import Observer
from rccheck.engine.plan import Planner
from rccheck.engine.program import Program
from rccheck.engine.rulebook import Document, Rulebook, edition, read_folder, shipped_files
from rccheck.engine.selection import selected
from rccheck.model.common import Member
from rccheck.model.members import MEMBER_TYPES
from rccheck.model.problems import InputError
from rccheck.model.report import Finding, Scope


class Examiner:
    def __init__(self, book: Rulebook, scope: Scope = Scope()) -> None:  # noqa: B008
        self.book, self.scope = book, scope
        self._ids = selected(scope, [item.spec for item in book.rules])
        self._planners: dict[str, Planner] = {}

    def _planner(self, member_type: str) -> Planner:
        if member_type not in self._planners:
            self._planners[member_type] = Planner(Program(self.book, member_type), self._ids)
        return self._planners[member_type]

    def program(self, member_type: str) -> Program:
        return self._planner(member_type).program

    def prove(self) -> None:
        """Checks every table, and every expression for every type of member. Raises InputError at a fault."""
        for name in self.book.tables:
            self.book.table(name)
        for member_type in MEMBER_TYPES:
            self._planner(member_type)

    def examine(
        self, member: Member, topics: dict[str, None] | None = None, observer: Observer | None = None
    ) -> list[Finding]:
        """The member's findings. What was not examined is added to `topics`; `observer` sees each finding made."""
        plan = self._planner(member.type).plan_for(member)
        root = plan.program.open(member)
        findings: list[Finding] = []
        for judge in plan.judges(root):
            judge.run(root, findings, observer)
        if topics is not None:
            topics.update(dict.fromkeys(plan.topics(root)))
        if observer is None:
            plan.program.close(root)
        return findings


@lru_cache(maxsize=16)
def _examiner(overlays: tuple[tuple[Document[schema.RuleFile], ...], ...], amendments: int, scope: Scope) -> Examiner:
    examiner = Examiner(Rulebook([shipped_files(), *overlays], amendments), scope)
    # The shipped rules are proved as each type of member is first met; a user's are proved at once.
    if overlays:
        examiner.prove()
    return examiner


def load_examiner(
    folders: Iterable[str | os.PathLike[str]] = (),
    amendments: int | None = None,
    scope: Scope = Scope(),  # noqa: B008
) -> Examiner:
    """The shipped rules with each folder's laid over them. Raises InputError for a bad rule file or option."""
    latest = edition().amendments
    if amendments is not None and not 0 <= amendments <= latest:
        raise InputError.at("--amendments", f"give a number from 0 to {latest}. {edition().note}")
    overlays = []
    for folder in folders:
        overlays.append(tuple(read_folder(Path(folder), schema.RuleFile)))
        if not overlays[-1]:
            raise InputError.at(str(folder), "holds no rule files. Name a folder of .yaml files")
    return _examiner(tuple(overlays), latest if amendments is None else amendments, scope)
