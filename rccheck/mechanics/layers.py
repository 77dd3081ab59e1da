"""Where bars lie across a beam."""

import math

from rccheck.mechanics.signature import UNLIMITED, Length, OutOfRange, Ratio, for_rules
from rccheck.model.bars import Bars, Group, bar_area

NO_SIZES = "bar sizes (only an area is given)"


def _layers(bars: Bars) -> tuple[tuple[Group, ...], ...]:
    if bars.area and not bars.layers:
        raise OutOfRange(NO_SIZES)
    return bars.layers


@for_rules
def centroid(bars: Bars, layer_gap: Length) -> Length:
    """distance from the inside of the links to the centroid of the bars."""
    moment = start = 0.0
    for layer in _layers(bars):
        tallest = 0.0
        for count, diameter in layer:
            moment += count * bar_area(diameter) * (start + diameter / 2)
            tallest = diameter if diameter > tallest else tallest
        start += tallest + layer_gap
    return moment / bars.area if moment else 0.0


def _gap(layer: tuple[Group, ...], room: float, bundle: float) -> float | None:
    count = taken = 0.0
    for number, diameter in layer:
        count, taken = count + number, taken + number * diameter
    groups = math.ceil(count / bundle)
    return (room - taken * math.sqrt(groups / count)) / (groups - 1) if groups > 1 else None


@for_rules
def least_gap(bars: Bars, room: Length, bundle: Ratio) -> Length:
    """clear gap in the most crowded layer, with the bars spread evenly inside the links."""
    gaps = [gap for layer in _layers(bars) if (gap := _gap(layer, room, bundle)) is not None]
    return min(gaps) if gaps else UNLIMITED


@for_rules
def outer_gap(bars: Bars, room: Length, bundle: Ratio) -> Length:
    """clear gap in the outermost layer, with the bars spread evenly inside the links."""
    layers = _layers(bars)
    gap = _gap(layers[0], room, bundle) if layers else None
    return room - (bars.largest or 0) if gap is None else gap


@for_rules
def count_of_size(bars: Bars, diameter: Length) -> Ratio:
    """number of bars of this diameter or more."""
    return sum(count for layer in _layers(bars) for count, size in layer if size >= diameter)
