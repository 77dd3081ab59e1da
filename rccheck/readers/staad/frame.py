"""How each beam is supported. A STAAD member runs from joint to joint, so it may be only part of a span."""

import math
from collections import defaultdict
from typing import NamedTuple

from rccheck.readers.staad.echo import Echo

# Directions within about 5 degrees are in line; a member steeper than 60 degrees carries a beam.
_IN_LINE, _STEEP = 0.996, 0.866
LONGEST_RUN = 200


class Span(NamedTuple):
    """`support` is None where the model leaves it open. `flipped` is a cantilever drawn from its tip."""

    length: float
    support: str | None
    members: tuple[int, ...]
    flipped: bool = False


class _End(NamedTuple):
    """`rest` is column, beam or free. `passed` lists the members on the way there, the last being at the end."""

    rest: str
    joint: int
    passed: list[int]


class Frame:
    def __init__(self, echo: Echo) -> None:
        self.echo = echo
        joints = echo.joints
        self.ends = {
            member: (start, end)
            for member, (start, end) in echo.members.items()
            if start in joints and end in joints and joints[start] != joints[end]
        }
        self.whole = echo.whole_frame and 0 < len(self.ends) == len(echo.members)
        self.at: dict[int, list[int]] = defaultdict(list)
        for member, ends in self.ends.items():
            for joint in ends:
                self.at[joint].append(member)

    def length(self, member: int) -> float:
        return math.dist(*(self.echo.joints[joint] for joint in self.ends[member]))

    def _far(self, member: int, joint: int) -> int:
        return sum(self.ends[member]) - joint

    def _direction(self, member: int, joint: int) -> list[float]:
        near, far, length = self.echo.joints[joint], self.echo.joints[self._far(member, joint)], self.length(member)
        return [(b - a) / length for a, b in zip(near, far, strict=True)]

    def is_upright(self, member: int) -> bool | None:
        if member not in self.ends:
            return None
        return abs(self._direction(member, self.ends[member][0])[self.echo.up]) > _STEEP

    def _onward(self, member: int, joint: int) -> int | None:
        back = self._direction(member, joint)
        for other in self.at[joint]:
            if sum(a * b for a, b in zip(back, self._direction(other, joint), strict=True)) < -_IN_LINE:
                return other
        return None

    def _has_column(self, joint: int) -> bool:
        return any(self._direction(member, joint)[self.echo.up] < -_STEEP for member in self.at[joint])

    def _follow(self, member: int, joint: int) -> _End:
        passed = [member]
        while not self._has_column(joint) and not any(joint in support for support in self.echo.supports):
            onward = self._onward(passed[-1], joint)
            if onward is None or len(passed) > LONGEST_RUN:
                return _End("free" if len(self.at[joint]) == 1 else "beam", joint, passed)
            passed.append(onward)
            joint = self._far(onward, joint)
        return _End("column", joint, passed)

    def _is_held(self, end: _End) -> bool:
        """Whether the end is restrained against rotation."""
        member = end.passed[-1]
        side = "STAR" if self.ends[member][0] == end.joint else "END"
        for release in self.echo.releases:
            hinged = not {"MZ", "MP", "MPZ"}.isdisjoint(release.rest.split())
            if hinged and member in release and release.rest.startswith((side, "BOTH")):
                return False
        fixed = any(end.joint in support and support.rest == "FIXED" for support in self.echo.supports)
        return fixed or self._has_column(end.joint) or self._onward(member, end.joint) is not None

    def span(self, member: int, printed: float, sags: dict[int, tuple[bool, ...]]) -> Span | None:
        """The span that a member is part of. `sags` says where each designed beam needs more steel below than above."""
        if not self.whole or member not in self.ends or abs(self.length(member) - printed) > 1:
            return None
        first, last = ends = [self._follow(member, joint) for joint in self.ends[member]]
        members = (*first.passed[:0:-1], *last.passed)
        length, rests = sum(map(self.length, members)), {end.rest for end in ends}
        support = None
        if rests == {"column"}:
            held = [end for end in ends if self._is_held(end)]
            runs_on = any(self._onward(end.passed[-1], end.joint) is not None for end in held)
            support = "continuous" if len(held) == 2 or runs_on else "simple"
        elif rests == {"column", "free"}:
            support = "cantilever"
        elif "free" not in rests and all(sags.get(part) for part in members):
            # A cross beam may hold this one up or hang from it: only the sense of the bending tells which.
            sagging = [sag for part in members for sag in self._along(part, first.joint, sags[part])]
            changes = sum(a != b for a, b in zip([False, *sagging], [*sagging, False], strict=True))
            root = next((end for end in ends if end.rest == "column"), None)
            if changes == 2:
                runs_on = bool(root and self._is_held(root) and self._onward(root.passed[-1], root.joint) is not None)
                support = "continuous" if runs_on else "simple"
            elif root and not changes:
                support = "cantilever"
        return Span(length, support, members, support == "cantilever" and last.rest == "column")

    def _along(self, member: int, origin: int, values: tuple[bool, ...]) -> tuple[bool, ...]:
        start, end = (math.dist(self.echo.joints[origin], self.echo.joints[joint]) for joint in self.ends[member])
        return values if start < end else values[::-1]
