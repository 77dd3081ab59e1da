"""The one mechanism for missing data: a value that absorbs every operation and remembers what it lacks."""

from typing import Any


class Unknown:
    __slots__ = ("missing",)

    def __init__(self, *missing: str) -> None:
        self.missing = missing

    def merged(self, other: object) -> "Unknown":
        if type(other) is not Unknown or other.missing == self.missing:
            return self
        return Unknown(*dict.fromkeys(self.missing + other.missing))

    def same(self) -> "Unknown":
        return self

    __add__ = __sub__ = __mul__ = __truediv__ = __pow__ = __and__ = __or__ = __xor__ = merged
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = __rpow__ = __rand__ = __ror__ = __rxor__ = merged
    __lt__ = __le__ = __gt__ = __ge__ = merged
    __neg__ = __abs__ = same

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown{self.missing}"


def lacking(*values: Any) -> Unknown | None:
    """Everything that these values lack, or None when all are known."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else found.merged(value)
    return found
