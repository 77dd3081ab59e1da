"""Marks and storeys as different people write them, reduced to keys that can be matched."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rccheck.units import tidy

MOST_STOREYS = 300

_ORDINAL_WORDS = """ground first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"""
_ORDINALS = {word: number for number, word in enumerate(_ORDINAL_WORDS.split())} | {"gf": 0, "g": 0, "gr": 0}
_FLOOR = r"(?:floors?|flr|fl|f)"
_NUMBERED = {
    "floor": re.compile(rf"{_FLOOR}(\d{{1,3}})|(\d{{1,3}})(?:(?:st|nd|rd|th){_FLOOR}?|{_FLOOR})(?:level|lvl)?"),
    "storey": re.compile(r"stor(?:e?ys?|ies)(\d{1,3})|(\d{1,3})(?:st|nd|rd|th)stor(?:e?ys?|ies)"),
    "level": re.compile(r"(?:levels?|lvl|l)(\d{1,3})"),
    "basement": re.compile(r"basement(\d)"),
    "": re.compile(r"(\d{1,3})(?:\.0)?"),
}
_TRAILING = re.compile(r"(?<=.)(?:floors?|flr)?(?:level|lvl)?$")
_SYNONYMS = {"footing": "base", "foundation": "base", "fdn": "base"}
_NAMED_HEIGHTS = {"base": -100.0, "basement": -1.0, "plinth": -0.5, "terrace": 1e4, "roof": 1e4}
_TO = re.compile(r"\s+(?:up\s*)?to\s+|(?<=\d)\s*-\s*(?=[a-z]*\s*\d)|(?<=\d(?:st|nd|rd|th))\s*-\s*(?=\d)")
_UP_TO, _ABOVE = re.compile(r"^up ?to ", re.IGNORECASE), re.compile(r"above (.+)", re.IGNORECASE)
_AND = re.compile(r"\s*(?:,|&|\band\b)\s*")


class Storey(NamedTuple):
    """`series` is floor, storey, level or basement; "" for a bare number; or else the whole name, with no number.

    Series are never mixed: an analysis program's Story1 may be the ground floor or the first.
    """

    series: str
    number: int | None = None

    @property
    def height(self) -> float | None:
        """A figure that puts storeys in order, where the name gives one."""
        if self.number is None:
            return _NAMED_HEIGHTS.get(self.series)
        return -self.number if self.series == "basement" else self.number

    def __str__(self) -> str:
        return self.series.title() if self.number is None else f"{self.series.title()} {self.number}".strip()


@lru_cache(maxsize=8192)
def mark_key(mark: str) -> str:
    """'b 1' is B1. Hyphens and zeros count: B1-1 is not B11."""
    return re.sub(r"(?<!\d) | (?!\d)", "", tidy(mark).casefold())


@lru_cache(maxsize=4096)
def storey_key(label: str) -> Storey:
    # A hyphen is kept where it may be a minus sign, or parts two numbers.
    text = re.sub(r"[\s_]|\.(?!\d)|(?<=\S)-(?=[a-z\s])|(?<=[a-z]{2})(?<!level)(?<!lvl)-", "", tidy(label).casefold())
    for series, pattern in _NUMBERED.items():
        if found := pattern.fullmatch(text):
            return Storey(series, int(found[found.lastindex or 1]))
    name = _TRAILING.sub("", text, count=1)
    return Storey("floor", _ORDINALS[name]) if name in _ORDINALS else Storey(_SYNONYMS.get(name, name))


def _in_series(storey: Storey, series: str) -> Storey:
    return Storey(series, storey.number) if storey.series == "" else storey


def sole_series(storeys: Iterable[Storey]) -> str:
    """The series that bare numbers belong to, if only one is in use. 'Ground' alone does not start one."""
    series = {storey.series for storey in storeys if storey.number} - {"", "basement"}
    return series.pop() if len(series) == 1 else ""


@lru_cache(maxsize=4096)
def runs(label: str) -> tuple[tuple[Storey, Storey], ...]:
    """The lowest and highest storey of each part of a label such as '1, 3 to 5'. A plain name is its own run."""
    parts = [[storey_key(end) for end in _TO.split(part)] for part in _AND.split(tidy(label).casefold()) if part]
    ends = [end for part in parts for end in part]
    if len(ends) > 1 and all(len(part) <= 2 for part in parts):
        series = sole_series(ends)
        found = tuple((_in_series(part[0], series), _in_series(part[-1], series)) for part in parts)
        if all(low == high or _rises(low, high) for low, high in found):
            return found
    return ((storey_key(label),) * 2,)


def _rises(low: Storey, high: Storey) -> bool:
    if low.number and high.number and low.series != high.series and low.series != "basement":
        return False
    return low.height is not None and high.height is not None and low.height < high.height


def _between(low: Storey, high: Storey, others: set[Storey]) -> list[Storey]:
    """The storeys strictly inside a run: those that can be counted, and those that other entries name."""
    bottom, top = low.height or 0, high.height or 0
    series = {end.series for end in (low, high) if end.number and end.series != "basement"}
    inside = {
        other
        for other in others
        if other.height is not None and bottom < other.height < top
        if not series or not other.number or other.series in (*series, "basement")
    }
    if high.number and low.number is not None and low.series != "basement":
        inside |= {Storey(high.series, n) for n in range(low.number + 1, min(high.number, MOST_STOREYS))}
    return sorted(inside, key=lambda storey: (storey.height, storey.series))


def are_chained(found: Iterable[tuple[Storey, Storey]]) -> bool:
    """Whether one range starts where another ends, as the lifts of a column do."""
    ranges = [(low, high) for low, high in found if low != high]
    return bool({low for low, _ in ranges} & {high for _, high in ranges})


def _closed(labels: Iterable[str]) -> dict[str, str]:
    """A column's 'Up to 2nd floor' starts at the footing, and its 'Above 2nd floor' then runs on to the roof."""
    tops = {label: _UP_TO.sub("", tidy(label)) for label in labels}
    closed = {label: f"base to {top}" for label, top in tops.items() if top != tidy(label)}
    if closed:
        closed |= {label: f"{found[1]} to roof" for label in tops if (found := _ABOVE.fullmatch(tidy(label)))}
    return closed


def spread(labels: Iterable[str], columns: bool) -> dict[str, list[Storey]]:
    """The storeys that each of one mark's labels stands for.

    A column 'from the ground to the first floor' is one lift, and an analysis names a lift by the level at its top.
    """
    labels = list(labels)
    closed = _closed(labels) if columns else {}
    found = {label: runs(closed.get(label, label)) for label in labels}
    series = sole_series(end for parts in found.values() for run in parts for end in run)
    found = {
        label: tuple((_in_series(low, series), _in_series(high, series)) for low, high in parts)
        for label, parts in found.items()
    }
    named = {end for parts in found.values() for run in parts for end in run}
    ranges = [(low, high) for parts in found.values() for low, high in parts if low != high]
    lifts = columns and (
        are_chained(ranges)
        or all(low.series == "base" or (low, high) == (("floor", 0), ("floor", 1)) for low, high in ranges)
    )
    storeys: dict[str, list[Storey]] = {label: [] for label in found}
    for label, parts in found.items():
        for low, high in parts:
            storeys[label] += [low] if low == high else [*([] if lifts else [low]), *_between(low, high, named), high]
    return storeys


def as_floors(label: str) -> str:
    """'Story2' as 'Floor 2'. Any other name is kept."""
    storey = storey_key(label)
    return f"Floor {storey.number}" if storey.series == "storey" else label


def are_floors(analysed: set[str], drawn: set[Storey]) -> bool:
    """Whether the analysis's Story1 to StoryN can only be the 1st to the Nth floor, as both have just those levels."""
    numbers = sorted({key.number or 0 for key in map(storey_key, analysed) if key.series == "storey"})
    whole = bool(numbers) and numbers == list(range(1, len(numbers) + 1))
    mixed = any(key.series == "floor" and key.number for key in map(storey_key, analysed))
    return whole and not mixed and {storey_key(as_floors(label)) for label in analysed} == drawn


def lowest(labels: list[str]) -> int | None:
    """The index of the lowest of some storeys, or None if their names do not say."""
    bottoms = [runs(label)[0][0] for label in labels]
    heights = [storey.height for storey in bottoms if storey.height is not None]
    if len(heights) < len(labels) or heights.count(min(heights)) > 1:
        return None
    least = heights.index(min(heights))
    series = {storey.series for storey in bottoms if storey.number} - {"", "basement"}
    return least if len(series) <= 1 or heights[least] <= 0 else None
