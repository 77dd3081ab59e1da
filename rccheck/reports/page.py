"""Plain text laid out to a width. Everything put on a page is made printable first."""

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from rccheck.reports.summary import printable

USUAL_WIDTH = 100
STYLES = {
    "error": "bold magenta",
    "fail": "bold red",
    "warn": "yellow",
    "waived": "cyan",
    "unchecked": "yellow",
    "incomplete": "bold yellow",
    "pass": "green",
}
_GAP = "  "
_NARROW, _LONG_WORD = 16, 36
# A number stays on the line of its unit, and a mark on that of its storey.
_BREAK = re.compile(r"(?<!\d) +(?![ (])| +(?![ (]|(?:mm|m|kN|MPa|kPa|%)(?![A-Za-z]))")


class Span(NamedTuple):
    """Text, and the style it takes on a terminal."""

    text: str
    style: str = ""


class Aside(NamedTuple):
    """A paragraph between the rows of a table, starting under its second column."""

    text: str
    style: str = ""
    indent: int = 0


Row = Sequence[str | Span] | Aside


def wrap(text: str, width: int, hang: int = 0) -> list[str]:
    """Lines that fit, those after the first indented by `hang`. Paths and names are never cut."""
    if len(text) <= width:
        return [text]
    first, *words = _BREAK.split(text)
    lines = [first]
    for word in words:
        if len(lines[-1]) + 1 + len(word) > width:
            lines.append(" " * hang + word)
        else:
            lines[-1] += f" {word}"
    return lines


def listed(names: Sequence[str], most: int | None = None, separator: str = ", ") -> str:
    if most is None or len(names) <= most + 1:
        return separator.join(names)
    return f"{separator.join(names[:most])} and {len(names) - most:,} more"


def _span(cell: str | Span) -> Span:
    return Span(printable(cell)) if isinstance(cell, str) else Span(printable(cell.text), cell.style)


def _widths(rows: list[list[Span]], room: int, whole: Collection[int]) -> list[int]:
    """The widest columns give way first, and those in `whole` last, but none past a word of ordinary length."""
    columns = [{cell.text for cell in column} for column in zip(*rows, strict=True)]
    widths = [min(max(map(len, column)), room) for column in columns]
    longest = (max(len(word) for text in column for word in _BREAK.split(text)) for column in columns)
    least = [min(max(length, _NARROW), _LONG_WORD) for length in longest]
    for _ in range(sum(widths) + len(_GAP) * (sum(map(bool, widths)) - 1) - room):
        if loose := [index for index, width in enumerate(widths) if width > least[index]]:
            widths[max(loose, key=lambda index: (index not in whole, widths[index]))] -= 1
    return widths


class Page:
    def __init__(self, width: int = USUAL_WIDTH) -> None:
        self.width = width
        self.lines: list[list[Span]] = []

    def __str__(self) -> str:
        return "".join("".join(span.text for span in line) + "\n" for line in self.lines)

    def blank(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append([])

    def heading(self, text: str, style: str = "bold") -> None:
        self.blank()
        self.text(text, style=style)
        if (spare := self.width - len(self.lines[-1][0].text) - 1) > 0:
            self.lines[-1].append(Span(" " + "-" * spare, "dim"))

    def text(self, text: str, indent: int = 0, style: str = "", hang: int = 0) -> None:
        for line in wrap(printable(text), self.width - indent, hang):
            self.lines.append([Span(" " * indent + line, style)])

    def title(self, text: str, remark: str, style: str = "bold") -> None:
        """`text` at the left and `remark` at the right, on one line if both fit."""
        text, remark = printable(text), printable(remark)
        if (spare := self.width - len(text) - len(remark)) >= len(_GAP):
            self.lines.append([Span(text, style), Span(" " * spare + remark)])
        else:
            self.text(text, style=style)
            self.text(remark, 2, hang=2)

    def table(
        self, rows: Iterable[Row], indent: int = 2, right: Collection[int] = (), whole: Collection[int] = ()
    ) -> None:
        """Cells wrap within their columns, and empty columns take no room. Those in `right` align right."""
        prepared = [row if isinstance(row, Aside) else [_span(cell) for cell in row] for row in rows]
        widths = _widths([row for row in prepared if not isinstance(row, Aside)], self.width - indent, whole)
        for row in prepared:
            if isinstance(row, Aside):
                self.text(row.text, indent + widths[0] + len(_GAP) + row.indent, row.style, hang=2)
                continue
            wrapped = (wrap(cell.text, width) for cell, width in zip(row, widths, strict=True))
            for texts in zip_longest(*wrapped, fillvalue=""):
                line, owed = [], indent
                for index, (text, width) in enumerate(zip(texts, widths, strict=True)):
                    spare = max(width - len(text), 0)
                    if text:
                        line += [Span(" " * (owed + spare * (index in right))), Span(text, row[index].style)]
                        owed = len(_GAP) + spare * (index not in right)
                    elif width:
                        owed += width + len(_GAP)
                self.lines.append(line)
