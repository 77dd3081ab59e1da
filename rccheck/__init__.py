"""Checks reinforced-concrete designs against IS 456:2000."""

from rccheck.audit import check
from rccheck.model.problems import InputError
from rccheck.model.report import Finding, MemberResult, Report
from rccheck.version import __version__

__all__ = ["Finding", "InputError", "MemberResult", "Report", "__version__", "check"]
