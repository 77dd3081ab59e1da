"""rccheck as a library."""

import copy
import gc
import json
import subprocess
import sys
from pathlib import Path

import pytest
from review_members import BEAM, SLAB, job

import rccheck
from rccheck.reports.json import render

JOB = job(BEAM | {"bottom": "2-12"}, SLAB | {"distribution": "10@350"})
# A fresh process, since the races would be in what is compiled on first use.
THREADS = """
import json, sys, rccheck
from concurrent.futures import ThreadPoolExecutor
sys.setswitchinterval(1e-5)
def run(amendments):
    return rccheck.check(json.loads(sys.argv[1]), amendments=amendments, working="failures", remedies=True).to_dict()
with ThreadPoolExecutor(6) as pool:
    print(json.dumps(list(pool.map(run, [5, 5, 0] * 2))))
"""


def test_check_prints_nothing_and_changes_nothing(capfd):
    submission = copy.deepcopy(JOB)
    first = rccheck.check(submission).to_dict()
    rccheck.check(submission, amendments=0, select="slab", settings={"fire_rating": "2 h"}, remedies=True)
    assert rccheck.check(submission).to_dict() == first
    assert submission == JOB
    assert gc.isenabled()
    assert capfd.readouterr() == ("", "")


def test_reports_share_nothing():
    first = rccheck.check(JOB)
    expected = first.to_dict()
    for name in ("warnings", "notes", "errors", "waivers", "overlays", "not_examined", "inputs"):
        getattr(first, name).append("changed")
    first.members[0].findings[0].status = "waived"
    assert rccheck.check(JOB).to_dict() == expected


def test_threads_get_the_same_reports():
    slabs = job(JOB["members"][1])
    command = [sys.executable, "-c", THREADS, json.dumps(slabs)]
    done = subprocess.run(command, capture_output=True, text=True, check=True, cwd=Path(__file__).parent.parent)
    expected = [rccheck.check(slabs, amendments=n, working="failures", remedies=True).to_dict() for n in (5, 5, 0)]
    assert json.loads(done.stdout) == expected * 2
    assert expected[0]["members"] != expected[2]["members"]


def test_to_json_and_to_dict_are_the_json_report():
    report = rccheck.check(JOB, working="all", remedies=True)
    assert json.loads(report.to_json()) == report.to_dict() == json.loads(render(report))


def test_progress_counts_members():
    calls = []
    rccheck.check(JOB, progress=lambda done, total: calls.append((done, total)))
    assert calls == [(1, 2), (2, 2)]


@pytest.mark.parametrize(
    ("working", "statuses"),
    [("none", set()), ("failures", {"fail"}), ("all", {"fail", "pass"}), ("auto", {"fail", "pass"})],
)
def test_working_is_given_as_asked(working, statuses):
    found = rccheck.check(JOB, working=working).members[1].findings
    assert {finding.status for finding in found if finding.working} - {"unchecked", "warn"} == statuses


@pytest.mark.parametrize("option", [{"working": "some"}, {"amendments": 9}, {"select": "no.such-rule"}])
def test_a_bad_option_raises(option):
    with pytest.raises(rccheck.InputError):
        rccheck.check(JOB, **option)
