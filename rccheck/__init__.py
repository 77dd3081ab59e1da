"""Checks reinforced-concrete designs against IS 456:2000."""

from importlib import import_module
from typing import TYPE_CHECKING

from rccheck.version import __version__

__all__ = ["Diff", "Finding", "InputError", "MemberResult", "Report", "__version__", "check", "diff", "load_report"]

if TYPE_CHECKING:
    from rccheck.audit import check
    from rccheck.compare import diff
    from rccheck.model.diff import Diff
    from rccheck.model.problems import InputError
    from rccheck.model.report import Finding, MemberResult, Report
    from rccheck.readers.saved import load_report
else:
    # Imported when first used, so that `rccheck --help` need not load pint and pydantic.
    _HOMES = {
        "check": "audit",
        "diff": "compare",
        "Diff": "model.diff",
        "InputError": "model.problems",
        "load_report": "readers.saved",
    } | dict.fromkeys(("Finding", "MemberResult", "Report"), "model.report")

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'rccheck' has no attribute '{name}'")
        return globals().setdefault(name, getattr(import_module(f"rccheck.{_HOMES[name]}"), name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
