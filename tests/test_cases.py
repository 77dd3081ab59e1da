"""The worked cases: teaching examples and made-up members, with model-computed expected values."""

from pathlib import Path

import pytest
import yaml

import rccheck

SEVERITY = {"fail": 3, "warn": 2, "pass": 1}
BOOKS = {
    path.stem: yaml.safe_load(path.read_text("utf-8")) for path in sorted(Path(__file__).with_name("cases").iterdir())
}
CASES = [
    pytest.param(case, book.get("args", [None])[-1], id=f"{name}/{case['member']['id']}")
    for name, book in BOOKS.items()
    for case in book["cases"]
]


@pytest.mark.parametrize(("case", "amendments"), CASES)
def test_worked_case(case, amendments):
    report = rccheck.check({"format": 1, "members": [case["member"]]}, amendments=amendments and int(amendments))
    assert report.errors == []
    for expected in case["expect"]:
        found = [
            f for f in report.members[0].findings if f.rule == expected["rule"] and expected.get("at") in (None, f.at)
        ]
        assert found, expected
        worst = max(found, key=lambda f: (SEVERITY.get(f.status, 0), f.utilisation or 0))
        context = f"{expected}: {worst.at}: {worst.message}"
        assert worst.status == expected.get("status", worst.status), context
        for side in {"actual", "limit"} & set(expected):
            value = getattr(getattr(worst, side), "value", None)
            assert value == pytest.approx(expected[side], rel=expected.get("tol", 0.015)), context
