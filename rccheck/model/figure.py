"""Drawings of a member, as data."""

from dataclasses import dataclass


@dataclass(slots=True)
class Figures:
    pass
