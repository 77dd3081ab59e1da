"""The one root finder."""

from collections.abc import Callable


def solve(f: Callable[[float], float], low: float, f_low: float, high: float, f_high: float) -> float:
    """Where a rising function crosses zero between two points, by Anderson and Björck's false position."""
    if f_low >= 0 or f_high <= 0:
        return low if f_low >= 0 else high
    near = 1e-11 * (f_high - f_low)
    for _ in range(100):
        x = high - f_high * (high - low) / (f_high - f_low)
        f_x = f(x)
        if abs(f_x) <= near:
            break
        if (f_x > 0) == (f_high > 0):
            damping = 1 - f_x / f_high
            f_low *= damping if damping > 0.05 else 0.5
        else:
            low, f_low = high, f_high
        high, f_high = x, f_x
    return x
