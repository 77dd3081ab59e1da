"""Every shipped rule is proved, and gives the findings that its examples expect."""

import pytest

import rccheck
from rccheck.engine.examiner import load_examiner
from rccheck.engine.examples import trials
from rccheck.engine.rulebook import edition

TRIALS = list(trials())
RULES = {item.name: item.spec for item in load_examiner().book.rules}


@pytest.mark.parametrize("amendments", range(edition().amendments + 1))
def test_every_expression_is_proved(amendments):
    examiner = load_examiner(amendments=amendments)
    examiner.prove()
    assert examiner.program("beam").rules


@pytest.mark.parametrize("trial", TRIALS, ids=lambda trial: f"{trial.rule}@{trial.source}")
def test_example(trial):
    report = rccheck.check({"members": [trial.member]}, amendments=trial.example.amendments)
    assert report.errors == []
    assert trial.rule in RULES
    assert trial.mismatch(report.members[0].findings) is None


@pytest.mark.parametrize("rule", RULES.values(), ids=list(RULES))
def test_rule_has_each_kind_of_example(rule):
    examples = [trial.example for trial in TRIALS if trial.rule == rule.id]
    kinds = {example.expect for example in examples} | {"boundary" for example in examples if example.boundary}
    wanted = {"pass", "boundary", "warn" if rule.force == "advisory" else "fail"} if rule.require else {"unchecked"}
    if rule.require == "1 <= 0":  # It fails wherever it applies.
        wanted = {"fail"}
    assert kinds >= wanted | ({"none"} if rule.when else set())
    assert rule.groups
    assert rule.remedy
