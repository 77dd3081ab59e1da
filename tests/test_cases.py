import pytest
from worked_cases import CASES

import rccheck


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_worked_case(case):
    report = rccheck.check({"format": 1, "members": [case.member]}, amendments=case.amendments)
    assert report.errors == []
    assert case.mismatch(report.members[0].findings) is None
