"""The worked cases in tests/cases: teaching examples and made-up members, with model-computed expected values."""

from pathlib import Path
from typing import NamedTuple

import yaml

SEVERITY = {"fail": 3, "warn": 2, "pass": 1}
USUAL_TOLERANCE = 0.015


class Case(NamedTuple):
    name: str
    amendments: int | None
    member: dict
    expect: list

    def mismatch(self, findings):
        """How the findings differ from what is expected, or None. Without `at`, a rule's worst finding is compared."""
        for expected in self.expect:
            found = [f for f in findings if f.rule == expected["rule"] and expected.get("at") in (None, f.at)]
            if not found:
                return f"no finding for {expected}"
            worst = max(found, key=lambda f: (SEVERITY.get(f.status, 0), f.utilisation or 0))
            agrees = worst.status == expected.get("status", worst.status)
            for side in {"actual", "limit"} & set(expected):
                measure, slack = getattr(worst, side), expected.get("tol", USUAL_TOLERANCE) * abs(expected[side])
                agrees &= measure is not None and abs(measure.value - expected[side]) <= slack
            if not agrees:
                return f"expected {expected}, but found {worst.status} at {worst.at}: {worst.message}"
        return None


def _cases(path):
    book = yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    amendments = int(book["args"][-1]) if "args" in book else None
    return [Case(f"{path.stem}/{c['member']['id']}", amendments, c["member"], c["expect"]) for c in book["cases"]]


CASES = [case for path in sorted(Path(__file__).with_name("cases").iterdir()) for case in _cases(path)]
