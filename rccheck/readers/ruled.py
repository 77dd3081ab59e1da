"""Tables rebuilt from loose texts and lines. A point is a complex number, with y upwards."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from statistics import median
from typing import NamedTuple

from rccheck.model.problems import InputError
from rccheck.readers.grid import Grid, column_letters

MOST_STEPS = 10_000_000
MOST_CELLS = 1_000_000
_FEWEST_CELLS = 4
# In text heights: how far a title or note may stand from the table or the last such line.
_CAPTION_GAP, _MOST_CAPTIONS = 5, 12

Line = tuple[complex, complex]
Box = tuple[float, float, float, float]
"""Top, left, bottom, right."""


class Text(NamedTuple):
    text: str
    at: complex
    height: float
    angle: int


class Rule(NamedTuple):
    """A level or plumb line: where it lies, and its extent along itself."""

    at: float
    start: float
    end: float


def _rules(pieces: list[Rule], slack: float) -> list[Rule]:
    """Pieces that are in line and touch, made one. The result is sorted by position."""
    lined: dict[float, list[Rule]] = {}
    at = None
    for piece in sorted(pieces):
        at = piece.at if at is None or piece.at - at > slack else at
        lined.setdefault(at, []).append(piece)
    rules: list[Rule] = []
    for at, group in lined.items():
        for _, start, end in sorted(group, key=lambda piece: piece.start):
            if rules and rules[-1].at == at and start <= rules[-1].end + slack:
                rules[-1] = rules[-1]._replace(end=max(end, rules[-1].end))
            else:
                rules.append(Rule(at, start, end))
    return rules


class _Budget:
    """Stops a search through a drawing that is far denser than any schedule."""

    def __init__(self, name: str) -> None:
        self.name, self.left = name, MOST_STEPS

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise InputError.at(self.name, "the drawing is too dense to search. Save the schedules alone as DXF")


class _Frame:
    """Rules that cross or touch each other."""

    def __init__(self, levels: list[Rule], plumbs: list[Rule], budget: _Budget) -> None:
        self.levels, self.plumbs, self.budget = levels, plumbs, budget
        self.left, self.right = min(rule.start for rule in levels), max(rule.end for rule in levels)
        self.bottom, self.top = min(rule.start for rule in plumbs), max(rule.end for rule in plumbs)

    def between(self, rules: list[Rule], at: float, along: float, low: float, high: float) -> tuple[float, float]:
        """The nearest rule on each side of a point, or the frame's edge."""
        split = bisect_left(rules, (at,))
        before = next((i for i in range(split - 1, -1, -1) if rules[i].start <= along <= rules[i].end), -1)
        after = next((i for i in range(split, len(rules)) if rules[i].start <= along <= rules[i].end), len(rules))
        self.budget.spend(after - before)
        return rules[before].at if before >= 0 else low, rules[after].at if after < len(rules) else high

    def cells(self, texts: Iterable[Text]) -> dict[Box, list[Text]]:
        cells = defaultdict(list)
        for text in texts:
            x, y = text.at.real, text.at.imag
            if self.bottom < y < self.top:
                left, right = self.between(self.plumbs, x, y, self.left, self.right)
                bottom, top = self.between(self.levels, y, x, self.bottom, self.top)
                cells[top, left, bottom, right].append(text)
        return cells


def _frames(lines: list[Line], slack: float, budget: _Budget) -> list[_Frame]:
    level, plumb = [], []
    for start, end in lines:
        run, middle = end - start, (start + end) / 2
        if abs(run.imag) <= min(slack, abs(run.real) / 20):
            level.append(Rule(middle.imag, *sorted((start.real, end.real))))
        elif abs(run.real) <= min(slack, abs(run.imag) / 20):
            plumb.append(Rule(middle.real, *sorted((start.imag, end.imag))))
    levels, plumbs = _rules(level, slack), _rules(plumb, slack)
    leader = list(range(len(levels) + len(plumbs)))

    def root(index: int) -> int:
        while leader[index] != index:
            leader[index] = index = leader[leader[index]]
        return index

    for index, rule in enumerate(levels):
        reach = range(bisect_left(plumbs, (rule.start - slack,)), bisect_left(plumbs, (rule.end + slack,)))
        budget.spend(len(reach))
        for other in reach:
            if plumbs[other].start - slack <= rule.at <= plumbs[other].end + slack:
                leader[root(len(levels) + other)] = root(index)
    groups: dict[int, tuple[list[Rule], list[Rule]]] = defaultdict(lambda: ([], []))
    for index, rule in enumerate(levels + plumbs):
        groups[root(index)][index >= len(levels)].append(rule)
    return [_Frame(*group, budget) for group in groups.values() if min(map(len, group)) >= 2]


def _text_lines(texts: list[Text]) -> list[str]:
    """Texts grouped into lines in reading order. One drawn twice in the same place counts once."""
    turn = {90: -1j, 270: 1j}.get(texts[0].angle if texts else 0, 1)
    lines: list[list[Text]] = []
    for text in sorted(texts, key=lambda text: -(text.at * turn).imag):
        if not lines or ((lines[-1][0].at - text.at) * turn).imag > text.height / 2:
            lines.append([])
        if not any(text.text == other.text and abs(text.at - other.at) < text.height / 2 for other in lines[-1][-50:]):
            lines[-1].append(text)
    return [" ".join(text.text for text in sorted(line, key=lambda text: (text.at * turn).real)) for line in lines]


def _captions(texts: list[Text], edge: float, direction: int) -> Iterator[Text]:
    """The texts that follow each other closely, going up or down from a table's edge."""
    beyond = sorted(
        (text for text in texts if (text.at.imag - edge) * direction > 0), key=lambda t: t.at.imag * direction
    )
    for text in beyond[:_MOST_CAPTIONS]:
        if abs(text.at.imag - edge) > _CAPTION_GAP * text.height:
            return
        edge = text.at.imag
        yield text


def _grid(name: str, cells: dict[Box, list[Text]], titles: list[Text], notes: list[Text]) -> Grid:
    tops, lefts = sorted({-box[0] for box in cells}), sorted({box[1] for box in cells})
    if len(tops) * len(lefts) > MOST_CELLS:
        raise InputError.at(name, f"the table has over {MOST_CELLS:,} cells. Split it")
    above = _text_lines(titles)
    rows = [[line] + [""] * (len(lefts) - 1) for line in above + _text_lines(notes)]
    rows[len(above) : len(above)] = [[""] * len(lefts) for _ in tops]
    merged = []
    for (top, left, bottom, right), texts in cells.items():
        row, column = len(above) + bisect_left(tops, -top), bisect_left(lefts, left)
        last = len(above) + bisect_left(tops, -bottom) - 1, bisect_left(lefts, right) - 1
        rows[row][column] = "\n".join([rows[row][column], *_text_lines(texts)]).strip()
        if last > (row, column):
            merged.append((row, column, *last))
    return Grid(name, rows, lambda row, column: f"{name}!{column_letters(column)}{row + 1}", merged)


def ruled_grids(
    texts: list[Text], lines: list[Line], name: str, first: int
) -> tuple[list[tuple[Grid, complex]], list[Text]]:
    """Each table with its top left corner, numbered from `first`, and the texts that belong to none."""
    budget = _Budget(name)
    ordered = sorted(texts, key=lambda text: text.at.real)
    free = set(texts)

    def free_across(frame: _Frame, margin: float = 0) -> list[Text]:
        start, end = (
            bisect_right(ordered, x, key=lambda text: text.at.real) for x in (frame.left - margin, frame.right)
        )
        budget.spend(end - start)
        return [text for text in ordered[start:end] if text in free]

    height = median(text.height for text in texts)
    tables = []
    # Smallest first, so that a sheet's border does not claim the tables inside it.
    for frame in sorted(_frames(lines, height * 0.4, budget), key=lambda f: (f.right - f.left) * (f.top - f.bottom)):
        cells = frame.cells(free_across(frame))
        if len(cells) >= _FEWEST_CELLS:
            tables.append((frame, cells))
            free.difference_update(*cells.values())
    tables.sort(key=lambda table: (-table[0].top, table[0].left))
    captions: list[list[list[Text]]] = [[] for _ in tables]
    # Titles are claimed first: a text between two tables is more often a title than a note.
    for direction in (1, -1):
        for (frame, _), claimed in zip(tables, captions, strict=True):
            edge = frame.top if direction == 1 else frame.bottom
            claimed.append(list(_captions(free_across(frame, 2 * height), edge, direction)))
            free.difference_update(claimed[-1])
    grids = [
        (_grid(f"{name}:table {number}", cells, *claimed), complex(frame.left, frame.top))
        for number, ((frame, cells), claimed) in enumerate(zip(tables, captions, strict=True), first)
    ]
    return grids, [text for text in texts if text in free]
