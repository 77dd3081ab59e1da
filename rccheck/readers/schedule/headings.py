"""A column's heading, put together from the header cells above it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rccheck.readers.schedule.words import GRADE, KINDS, Label, Vocabulary
from rccheck.units import LONGEST_TEXT, tidy

GROUPS = frozenset({"bottom", "top", "stirrups", "side_face", "distribution"})
_BARS = re.compile(r"@ ?\d|\d ?(?:-|nos?\.?[ -]*) ?[tyr#øφɸ]? ?\d|\d ?[ty#øφɸ] ?\d|\d ?mm\^?2", re.IGNORECASE)
_SIZE = re.compile(r"""\d["' m]{0,4}[x×*] ?\d""", re.IGNORECASE)
_ONLY_SIZE = re.compile(r"""[\d.]+["' m]{0,4}[x×*] ?[\d.]+["' m]{0,4}""", re.IGNORECASE)
_NOTHING = re.compile(r"[-_. ]*|nil|none|n\.?/?a\.?", re.IGNORECASE)


class Cell(NamedTuple):
    """A text and its place in the grid. Every position of a merged range holds the same Cell."""

    text: str
    row: int
    column: int


def is_nothing(text: str) -> bool:
    """Whether a cell is empty or says 'none here'."""
    return not text or (not text[0].isdigit() and bool(_NOTHING.fullmatch(tidy(text))))


@lru_cache(maxsize=8192)
def has_bars(text: str) -> bool:
    return bool(_BARS.search(tidy(text[:LONGEST_TEXT])))


@lru_cache(maxsize=8192)
def has_size(text: str) -> bool:
    return bool(_SIZE.search(tidy(text[:LONGEST_TEXT])))


@dataclass(frozen=True, eq=False)
class Heading:
    """`label` sums up the header `cells`. `holds` is 'bars', 'grades' or 'sizes' when such stand under them."""

    cells: tuple[Cell, ...]
    label: Label
    holds: str = ""

    @property
    def text(self) -> str:
        return " / ".join(tidy(cell.text)[:60] for cell in self.cells)

    @property
    def kind(self) -> str:
        return next((kind for kind in KINDS if kind in self.label.tags), "")

    @property
    def mark_rank(self) -> int:
        return 0 if self.holds == "sizes" else mark_rank(self.label)


@lru_cache(maxsize=8192)
def mark_rank(label: Label) -> int:
    """How surely a heading is that of the members' marks: 3 for 'BEAM NO.', 2 for 'BEAM', 1 for 'TYPE', else 0."""
    named = label.tags & {*KINDS, "member", "other"}
    rest = label.tags - named
    if label.storey or label.number or label.sides or (label.unknown and not (named and "mark" in rest)):
        return 0
    if rest <= {"mark", "number", "size", "type"} and ("mark" in rest or (named and "number" in rest)):
        return 3
    if named and not rest and not label.letters:
        return 2
    return int(rest in ({"type"}, {"number"}, {"group"}, {"group", "number"}))


def _combined(labels: list[Label]) -> Label:
    # A lower cell that names other bars than its parent, such as SFR, is not that parent's child.
    group = next((label.tags & GROUPS for label in reversed(labels) if label.tags & GROUPS - {"distribution"}), None)
    tags = frozenset().union(*(label.tags for label in labels))
    leaf_first = labels[::-1]
    return Label(
        tags=tags - (GROUPS - {"distribution"}) | group if group else tags,
        unknown=tuple(word for label in labels for word in label.unknown),
        letters=next((label.letters for label in leaf_first if label.letters), ""),
        number=next((label.number for label in leaf_first if label.number), 0),
        unit=next((label.unit for label in leaf_first if label.unit), ""),
        name=".".join(label.name for label in labels if label.name),
        sides=next((label.sides for label in leaf_first if label.sides), ""),
        storey=next((label.storey for label in labels if label.storey), ""),
        grades=tuple(grade for label in labels for grade in label.grades),
    )


def heading_of(cells: Sequence[Cell], body: Sequence[Cell], words: Vocabulary) -> Heading:
    """The heading made by header cells, given from the top down, over the cells of `body`."""
    samples = [cell.text for cell in body[:200] if not is_nothing(cell.text)]
    holds = "bars" if any(map(has_bars, samples)) else "grades" if any(map(GRADE.match, samples)) else ""
    holds = holds or ("sizes" if samples and all(_ONLY_SIZE.fullmatch(tidy(text[:40])) for text in samples) else "")
    texts = [cell.text for cell in cells]
    whole = words.standing_for(" ".join(texts))
    if whole and not (holds == "bars" and whole.startswith(("actions.", "short_span", "long_span"))):
        texts = [whole]
    return Heading(tuple(cells), _combined([words.label(text) for text in texts]), holds)
