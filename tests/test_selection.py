"""--select and --ignore."""

import pytest

import rccheck
from rccheck.engine import schema
from rccheck.engine.selection import selected, split_words
from rccheck.model.report import Scope

RULES = [
    schema.Rule(id=name, title=name, clause=clause, groups=groups, require="1 <= 2")
    for name, clause, groups in [
        ("beam.shear", {"limit_state": "40.4", "working_stress": "B-5.4"}, ["strength"]),
        ("beam.shear-stress", "40.2.3, Table 20", ["strength"]),
        ("beam.min-steel", "26.5.1.1(a)", ["detailing", "cover"]),
        ("cover.fire", "26.50, Table 2", ["Office"]),
        ("beam.deep", "29.1", ["scope"]),
    ]
]


@pytest.mark.parametrize(
    ("select", "ignore", "expected"),
    [
        ("", "", "beam.shear beam.shear-stress beam.min-steel cover.fire"),
        ("beam.shear", "", "beam.shear"),
        ("beam.shear*", "", "beam.shear beam.shear-stress"),
        ("beam.m", "", "beam.min-steel"),
        ("BEAM", "", "beam.shear beam.shear-stress beam.min-steel"),
        ("office", "", "cover.fire"),
        ("cover", "", "beam.min-steel cover.fire"),
        ("26.5", "", "beam.min-steel"),
        ("cl. 26.5.1.1", "", "beam.min-steel"),
        ("table 2", "", "cover.fire"),
        ("Annex B", "", "beam.shear"),
        ("detailing, 40.2", "", "beam.min-steel beam.shear-stress"),
        ("", "strength", "beam.min-steel cover.fire"),
        ("beam", "40", "beam.min-steel"),
        ("beam", "beam", ""),
    ],
)
def test_rules_in_force_always_include_those_of_scope(select, ignore, expected):
    assert selected(Scope(split_words(select), split_words(ignore)), RULES) == {*expected.split(), "beam.deep"}


@pytest.mark.parametrize("option", ["select", "ignore"])
def test_a_word_that_matches_nothing_is_refused(option):
    with pytest.raises(rccheck.InputError, match=f"--{option}: 'strenght' matches no rule.*Did you mean 'strength'"):
        selected(Scope(**{option: ("strenght",)}), RULES)


def test_the_report_states_its_scope_and_an_empty_one_does_not_pass():
    submission = {"format": 1, "members": [{"id": "B1", "type": "beam", "concrete": "M25", "exposure": "mild"}]}
    report = rccheck.check(submission, select="concrete", ignore="concrete.cement")
    assert {finding.rule for finding in report.members[0].findings} == {"concrete.grade"}
    assert (report.verdict, str(report.scope)) == ("pass", "only concrete, except concrete.cement")
    assert rccheck.check(submission, select="concrete", ignore="concrete").verdict == "incomplete"
