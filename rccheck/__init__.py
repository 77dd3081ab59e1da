"""Checks reinforced-concrete designs against IS 456:2000."""

from rccheck.audit import check
from rccheck.compare import diff
from rccheck.model.diff import Diff
from rccheck.model.problems import InputError
from rccheck.model.report import Finding, MemberResult, Report
from rccheck.readers.saved import load_report
from rccheck.version import __version__

__all__ = ["Diff", "Finding", "InputError", "MemberResult", "Report", "__version__", "check", "diff", "load_report"]
