"""A whole check: read, examine, and gather the Report."""

import os
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, get_args

from rccheck.engine.examiner import load_examiner
from rccheck.engine.figures import figures_of
from rccheck.engine.judge import Judge, Observer
from rccheck.engine.outcome import Outcome
from rccheck.engine.program import Program
from rccheck.engine.rulebook import edition
from rccheck.engine.selection import split_words
from rccheck.engine.working import Writer
from rccheck.model.declared import declared
from rccheck.model.problems import InputError
from rccheck.model.report import Finding, MemberResult, Report, Scope, member_verdict, report_verdict
from rccheck.readers import ReadOptions, Source, read
from rccheck.readers.entry import Entry
from rccheck.readers.members import build_member
from rccheck.remedies import Adviser
from rccheck.version import __version__
from rccheck.waivers import apply_waivers

PathLike = str | os.PathLike[str]
Detail = Literal["none", "failures", "all", "auto"]
_DETAILS = get_args(Detail)
_FEW_MEMBERS = 300
"""Up to this many, `working="auto"` gives the working of every finding; beyond, that of failures and warnings."""

# Rules and models are compiled when first used and then shared, so threads take turns, a member at a time.
_ENGINE = threading.RLock()


def _paths(paths: PathLike | Iterable[PathLike]) -> tuple[Path, ...]:
    if paths == ():
        return ()
    return (Path(paths),) if isinstance(paths, str | os.PathLike) else tuple(map(Path, paths))


def _writes_working(program: Program, entry: Entry, detail: Detail) -> Observer:
    writer = Writer(program, entry.source_of)

    def add_working(finding: Finding, judge: Judge, outcome: Outcome) -> None:
        if judge.rule.spec.require and (detail == "all" or finding.status in ("fail", "warn")):
            comparison = (outcome.way or judge.rule).comparison
            finding.working = writer.working(comparison, outcome.scope, judge.level)

    return add_working


def check(
    submission: Source | Sequence[Source],
    *,
    settings: Mapping[str, Any] | None = None,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    rules: PathLike | Iterable[PathLike] = (),
    amendments: int | None = None,
    cases: str | Iterable[str] = (),
    labels: PathLike | None = None,
    headers: PathLike | Iterable[PathLike] = (),
    working: Detail = "none",
    remedies: bool = False,
    figures: bool = False,
    waivers: PathLike | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Report:
    """Checks a submission: a file, a mapping, or a list of them to be joined.

    Problems with the submission or the waivers are listed in the Report's `errors`. A bad option or rule file
    raises InputError. `progress` is called with the number of members done and the total.
    """
    scope = Scope(split_words(select), split_words(ignore))
    folders = _paths(rules)
    patterns = (cases,) if isinstance(cases, str) else tuple(cases)
    options = ReadOptions(settings or {}, patterns, Path(labels) if labels else None, _paths(headers))
    if working not in _DETAILS:
        raise InputError.at("working", f"give one of {', '.join(_DETAILS)}")
    with _ENGINE:
        examiner = load_examiner(folders, amendments, scope)
        adviser = Adviser(load_examiner(folders, amendments)) if remedies else None
        reading = read(submission if isinstance(submission, (list, tuple)) else [submission], options)  # type: ignore[list-item]
    if working == "auto":
        working = "all" if len(reading.entries) <= _FEW_MEMBERS else "failures"
    results: list[MemberResult] = []
    topics: dict[str, None] = {}
    for done, entry in enumerate(reading.entries, 1):
        with _ENGINE:
            if member := build_member(entry, reading.errors):
                program = examiner.program(member.type)
                observer = None if working == "none" else _writes_working(program, entry, working)
                findings = examiner.examine(member, topics, observer)
                if adviser:
                    adviser.advise(member, findings)
                drawn = figures_of(program, member) if figures else None
                named = (member.id, member.storey, member.type)
                results.append(
                    MemberResult(*named, member_verdict(findings), entry.source, findings, drawn, declared(member))
                )
        if progress:
            progress(done, len(reading.entries))
    report = Report(
        verdict=report_verdict(results, reading.errors),
        version=__version__,
        project=reading.project,
        edition=edition().name,
        amendments=examiner.book.amendments,
        edition_note=edition().note,
        scope=scope,
        settings={name: str(value) for name, value in options.settings.items()},
        overlays=list(examiner.book.overlays),
        inputs=reading.inputs,
        errors=reading.errors,
        warnings=reading.warnings + (adviser.remarks() if adviser else []),
        notes=reading.notes,
        skipped=reading.skipped,
        waivers=[],
        not_examined=sorted(topics),
        members=results,
    )
    if waivers is not None:
        with _ENGINE:
            apply_waivers(report, Path(waivers))
    return report
