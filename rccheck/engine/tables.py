"""Tables of the standard: lookup, interpolation, and refusal outside their range."""

import math
from bisect import bisect_left
from typing import Any

from rccheck.engine import schema
from rccheck.engine.runtime import TOLERANCE
from rccheck.engine.syntax import ExpressionError
from rccheck.engine.unknown import Unknown, lacking
from rccheck.mechanics.signature import Curve
from rccheck.units import format_quantity, scale

Trace = list[tuple[tuple[Any, ...], float]]
"""The cells that a lookup read: their keys and their value."""


def _number(text: Any, unit: str) -> float:
    try:
        top, _, bottom = str(text).partition("/")
        number = float(top) / float(bottom or 1) * scale(unit)
    except (ValueError, ZeroDivisionError):
        number = math.nan
    if not math.isfinite(number):
        raise ExpressionError(f"'{str(text)[:40]}' in the table is not a number in {unit or 'no unit'}")
    return number


class Table:
    def __init__(self, spec: schema.Table, rows: dict[str, Any]) -> None:
        self.spec = spec
        self.axes = spec.axes
        for unit in (spec.unit, *(axis.unit for axis in self.axes)):
            try:
                scale(unit)
            except ValueError as error:
                raise ExpressionError(str(error)) from None
        if len(set(spec.columns)) < len(spec.columns):
            raise ExpressionError("`columns` names a column twice")
        self.root = self._build(rows, ())

    def _build(self, rows: Any, path: tuple[str, ...]) -> Any:
        depth = len(path)
        if depth == len(self.axes):
            return None if rows is None else _number(rows, self.spec.unit)
        axis = self.axes[depth]
        if isinstance(rows, list) and len(rows) == len(self.spec.columns):
            rows = dict(zip(self.spec.columns, rows, strict=True))
        if not isinstance(rows, dict) or not rows:
            raise ExpressionError(
                f"{'row ' + ', '.join(path) if path else '`rows`'} needs one entry for every {axis.name}"
            )
        cells = {key: self._build(row, (*path, key)) for key, row in rows.items()}
        if axis.between == "words":
            return cells
        keys = [_number(key, axis.unit) for key in cells]
        if keys != sorted(set(keys)):
            raise ExpressionError(f"the values of {axis.name} must rise")
        return keys, list(cells.values())

    @property
    def curve(self) -> Curve:
        if None in self.root[1]:
            raise ExpressionError(f"{self.spec.clause} has an empty cell, so it cannot serve as a curve")
        return Curve(zip(*self.root, strict=True))

    def __call__(self, *keys: Any) -> Any:
        return lacking(*keys) if Unknown in map(type, keys) else self._read(self.root, keys, 0, None, ())

    def describe(self, *keys: Any) -> str:
        """The cells that a lookup reads, in words."""
        trace: Trace = []
        self._read(self.root, keys, 0, trace, ())
        cells = (f"{self._place(path)}: {format_quantity(value, self.spec.unit)}" for path, value in trace)
        return f"{self.spec.clause}{', interpolated between' if len(trace) > 1 else ' at'} {'; '.join(cells)}"

    def _place(self, keys: tuple[Any, ...]) -> str:
        return ", ".join(
            f"{axis.name} {key if isinstance(key, str) else format_quantity(key, axis.unit)}"
            for axis, key in zip(self.axes, keys, strict=False)
        )

    def _read(self, node: Any, keys: tuple[Any, ...], depth: int, trace: Trace | None, path: tuple[Any, ...]) -> Any:
        if node is None:
            return Unknown(f"{self.spec.clause} has no entry for {self._place(keys[:depth])}")
        if depth == len(keys):
            if trace is not None:
                trace.append((path, node))
            return node
        key, deeper = keys[depth], depth + 1
        if type(node) is dict:
            return self._read(node.get(key), keys, deeper, trace, (*path, key))
        axis, (marks, rows) = self.axes[depth], node
        slack = TOLERANCE * abs(key)
        index: int | None
        index = upper = bisect_left(marks, key - slack)
        if not math.isfinite(key):
            index = None
        elif upper == len(marks):
            index = upper - 1 if axis.above == "hold" else None
        elif marks[upper] <= key + slack:
            pass
        elif upper == 0:
            index = 0 if axis.below == "hold" else None
        elif axis.between == "linear":
            low = self._read(rows[upper - 1], keys, deeper, trace, (*path, marks[upper - 1]))
            high = self._read(rows[upper], keys, deeper, trace, (*path, marks[upper]))
            return low + (high - low) * ((key - marks[upper - 1]) / (marks[upper] - marks[upper - 1]))
        elif axis.between != "upper":
            index = upper - 1 if axis.between == "lower" else None
        if index is None:
            return self._read(None, keys, deeper, trace, path)
        return self._read(rows[index], keys, deeper, trace, (*path, marks[index]))
