"""Rules folded for a pattern of member give the findings of the general rules."""

import pytest
from worked_cases import CASES

from rccheck.engine import plan
from rccheck.engine.examiner import Examiner, load_examiner
from rccheck.engine.examples import trials
from rccheck.readers import ReadOptions, read
from rccheck.readers.members import build_member

# One member for each set of fields, and of those every sixth: folding for a member is slow beside checking it.
WRITTEN = [case.member for case in CASES] + [trial.member for trial in trials()]
MEMBERS = list({frozenset(member): member for member in WRITTEN}.values())[::6]


@pytest.fixture(scope="module")
def examiners():
    book = load_examiner().book
    return Examiner(book), Examiner(book)


@pytest.mark.parametrize("fields", MEMBERS, ids=lambda fields: fields["type"])
def test_folding_changes_no_finding(fields, examiners, monkeypatch):
    member = build_member(read([{"members": [fields]}], ReadOptions()).entries[0], [])
    general_topics, folded_topics = {}, {}
    general = examiners[0].examine(member, general_topics)
    monkeypatch.setattr(plan, "WORTH_FOLDING", 0)
    monkeypatch.setattr(plan, "_MOST_PATTERNS", len(MEMBERS))
    assert examiners[1].examine(member, folded_topics) == general
    assert folded_topics == general_topics
