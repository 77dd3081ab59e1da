"""Actions made a column at a time, and where along a beam each belongs."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields
from itertools import repeat
from typing import Any, TypeVar

from rccheck import units
from rccheck.model.common import Action
from rccheck.model.fields import keyword
from rccheck.readers.etabs.frames import Groups
from rccheck.readers.etabs.tables import Table

A = TypeVar("A", bound=Action)
Values = list[float | None]

# Extra top bars and close stirrups are counted on up to a quarter of the span, and curtailed bottom bars beyond it.
# A station on the quarter point, give or take rounding, is in the middle zone.
_END_ZONE = 0.248
_BEAM_PLACES = {
    "left": "left l start i end_i i_end endi left_end left_support",
    "mid": "mid m middle centre center midspan mid_span span",
    "right": "right r end j end_j j_end endj right_end right_support",
}
_PLACE_OF = {word: place for place, words in _BEAM_PLACES.items() for word in words.split()}
_NOISE = 1e-3


def build(record: type[A], count: int, **columns: Iterable[Any]) -> list[A]:
    """Actions from numbers already in N and mm. Parsing each again would take most of a tower's time."""
    actions = list(map(object.__new__, repeat(record, count)))
    for item in fields(record):
        deque(map(getattr(record, item.name).__set__, actions, columns.get(item.name, repeat(None))), maxlen=0)
    return actions


def without_noise(values: Values, zero: float | None = 0.0) -> Values:
    """A solver's 1e-17 is nothing, and its sign must not choose the face in tension."""
    return [zero if value is not None and -_NOISE < value < _NOISE else value for value in values]


def largest(values: Iterable[float | None]) -> float | None:
    return max((value for value in values if value is not None), key=abs, default=None)


def position_column(table: Table) -> str:
    """The column that says where each row is. ETABS's force tables have a Location too, which is not that."""
    return table.first("station", "location", "at") if table.title else table.first("station", "at", "location")


def is_distance(table: Table, texts: Sequence[str]) -> bool:
    return position_column(table) == "station" or any(text.lstrip("+-.")[:1].isdigit() for text in set(texts))


def _elements(table: Table, groups: Groups) -> Iterator[tuple[list[int], float | None]]:
    """The rows and length of each element of the model. Several may bear one mark, each with its own stations."""
    uniques = table.texts("unique")
    for frame, indices in groups.items():
        names = set(map(uniques.__getitem__, indices))
        if len(names) == 1:
            yield indices, frame.fact("length")
        else:
            yield from (([index for index in indices if uniques[index] == name], None) for name in sorted(names))


def beam_places(table: Table, groups: Groups) -> list[str | None]:
    """Left, mid or right for each row, from a word or from its station; None where the table does not say."""
    name = position_column(table)
    texts = table.texts(name)
    if not table.has(name) or not is_distance(table, texts):
        words = {text: _PLACE_OF.get(keyword(text)) for text in set(texts)}
        for index, text in enumerate(texts) if any(text and not words[text] for text in words) else ():
            if text and not words[text]:
                table.refuse(index, name, f"'{text[:60]}' is not a place on a beam. Write left, mid or right")
        return list(map(words.__getitem__, texts))
    stations = table.numbers(name, units.SPAN, needed=True)
    places: list[str | None] = [None] * len(texts)
    for indices, length in _elements(table, groups):
        known = {station for index in indices if (station := stations[index]) is not None}
        first, last = min(known, default=0), max(known, default=0)
        # Stations run from face to face. If those of an end are missing, only the length shows where the ends are.
        if length and (first > _END_ZONE * length or last < (1 - _END_ZONE) * length):
            first, last = 0, length
        elif first > _END_ZONE * (first + last):
            first = 0
        if first < 0 or (length and last > 1.02 * length):
            table.refuse(indices[-1], name, "a station lies outside the member's length. Check both, and their units")
        elif not length and len(known) == 1:
            table.refuse(indices[0], name, "one station does not show where the ends are. Add the others, or a length")
        left, right = first + _END_ZONE * (last - first), last - _END_ZONE * (last - first)
        zones: dict[float | None, str] = {x: "left" if x < left else "right" if x > right else "mid" for x in known}
        for index in indices:
            places[index] = zones.get(stations[index])
    return places
