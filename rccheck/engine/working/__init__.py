"""The working behind a finding, drawn from the same terms that computed it."""

from rccheck.engine.working.notation import show
from rccheck.engine.working.writer import Writer

__all__ = ["Writer", "show"]
