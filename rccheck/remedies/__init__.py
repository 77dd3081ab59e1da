"""Remedies: the least change that is seen, on checking the member again, to cure a finding."""

from rccheck.remedies.adviser import Adviser

__all__ = ["Adviser"]
