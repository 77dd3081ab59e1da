"""The report as JSON: indented, with one line for each finding."""

import json
from dataclasses import replace
from functools import cache
from io import BytesIO

from pydantic import TypeAdapter

from rccheck.model.report import Finding, MemberResult, Report


@cache
def _adapters() -> tuple[TypeAdapter[MemberResult], TypeAdapter[Finding]]:
    return TypeAdapter(MemberResult), TypeAdapter(Finding)


def _member(member: MemberResult) -> bytes:
    members, findings = _adapters()
    before, key, after = members.dump_json(replace(member, findings=[]), ensure_ascii=True).partition(b'"findings":[')
    lines = b",".join(b"\n      " + findings.dump_json(finding, ensure_ascii=True) for finding in member.findings)
    return b"\n    " + before + key + lines + after


def render(report: Report) -> bytes:
    """ASCII, so that no console or pipe can spoil it. The same report always gives the same bytes."""
    head = json.dumps(report.model_dump(mode="json", exclude={"members"}), indent=2).removesuffix("\n}")
    # Written piece by piece, so that a large report is in memory only once.
    buffer = BytesIO()
    buffer.write(head.encode("ascii") + b',\n  "members": [')
    for number, member in enumerate(report.members):
        buffer.write(b"," * bool(number) + _member(member))
    buffer.write(b"\n  ]\n}\n")
    return buffer.getvalue()
