"""Levers on sizes, lengths and grades. The steps and reaches are building practice, not limits of the standard."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from rccheck.remedies.change import Change, Ladder, Lever, value_at, words

_CONCRETE = (20, 25, 30, 35, 40, 45, 50, 55, 60)
_STEEL = ("Fe415", "Fe415D", "Fe500", "Fe500D", "Fe550D")
_BENDS = ("135 deg", "180 deg")
_DEPTH_STEP = {"beam": 25, "footing": 25, "wall_footing": 25}
_SLAB_STEP, _COLUMN_STEP, _PLAN_STEP, _LENGTH_STEP, _COVER_STEP = 5, 25, 50, 10, 5
_MOST_COVER, _MOST_GROWTH = 100, 2
# How much longer each detail can sensibly be made.
_LONGER = {"end_anchorage": 600, "support_embedment": 600, "joint_anchorage": 1500, "anchorage": 2500}
_LONGER |= {"stirrup_zone": 2500, "end_zone": 2500, "corner_mesh.length": 2500, "dowel_embedment": 2500}
_LONGER |= {"link_hook.tail": 200, "crank.length": 1500, "layer_gap": 50, "couplers.stagger": 600}
_LONGER |= {"bottom_anchorage": 2500, "dowel_projection": 2500, "footing_confinement": 600}
_LONGER_IN_LISTS = {
    "laps": ("length", "straight", "from_face"),
    "hooks": ("straight",),
    "curtailment": ("extension", "past_inflection", "bundle_stagger", "top_all", "top_half", "edge_top_length"),
}
_SHORTER = ("first_stirrup", "restraint_spacing", "flange.effective_width", "crank.tie_distance")
_SHORTER_IN_LISTS = {"laps": ("link_spacing",), "curtailment": ("bottom_from_continuous", "bottom_from_discontinuous")}


def mm(length: float) -> str:
    return f"{round(length, 2):g} mm"


def above(size: float, step: int, most: float) -> range:
    """The round sizes above this one."""
    return range((math.floor(size / step + 1e-6) + 1) * step, int(most) + 1, step)


def below(size: float, step: int, least: float) -> range:
    """The round sizes below this one, largest first."""
    return range((math.ceil(size / step - 1e-6) - 1) * step, math.ceil(least) - 1, -step)


def _length(path: str, bound: str, value: float) -> Change:
    return Change(f"{words(path)} {mm(value)}{bound}", {path: mm(value)})


def _shifted(member: Any, by: float, *paths: str) -> dict[str, str]:
    """Stated figures that must move with a change."""
    return {path: mm(old + by) for path in paths if (old := value_at(member, path)) is not None}


def _in_lists(member: Any, lists: dict[str, tuple[str, ...]], at: str | None) -> Iterator[str]:
    number = (at or "").rpartition(" ")[2]
    for name, fields in lists.items():
        for index in range(len(getattr(member, name, ()))):
            if not number.isdigit() or int(number) == index + 1:
                yield from (f"{name}.{index}.{field}" for field in fields)


def details(member: Any, at: str | None) -> Iterator[Ladder]:
    """Anchorages, laps and zones made longer; gaps made shorter."""
    for path, reach in (_LONGER | dict.fromkeys(_in_lists(member, _LONGER_IN_LISTS, at), 2500)).items():
        if (old := value_at(member, path)) is not None:
            yield Ladder(above(old, _LENGTH_STEP, old + reach), partial(_length, path, ""))
    for path in (*_SHORTER, *_in_lists(member, _SHORTER_IN_LISTS, at)):
        if old := value_at(member, path):
            yield Ladder(below(old, _LENGTH_STEP, old / 10), partial(_length, path, " or less"))


def stated_depth(member: Any, at: str | None) -> Iterator[Ladder]:
    if old := value_at(member, "effective_depth"):
        yield Ladder(below(old, 1, old / 2), partial(_length, "effective_depth", " or less"))
    if old := value_at(member, "compression_depth"):
        yield Ladder(above(old, 1, old * 3), partial(_length, "compression_depth", " or more"))


def hook_angle(member: Any, at: str | None) -> Iterator[Ladder]:
    if value_at(member, "link_hook.angle") is not None:
        yield Ladder(_BENDS, lambda angle: Change(f"link hooks bent to {angle}", {"link_hook.angle": angle}))


def cover(member: Any, at: str | None) -> Iterator[Ladder]:
    def make(path: str, old: float, new: int) -> Change:
        inward = _shifted(member, new - old, "compression_depth", "bar_centre")
        fields = {path: mm(new)} | _shifted(member, old - new, "effective_depth") | inward
        return Change(f"{words(path)} {mm(new)}", fields)

    path = "bar_centre" if member.cover is None else "cover"
    if (old := value_at(member, path)) is not None:
        yield Ladder(above(old, _COVER_STEP, _MOST_COVER), partial(make, path, old))


def depth(member: Any, at: str | None) -> Iterator[Ladder]:
    def make(path: str, old: float, new: int) -> Change:
        fields = {path: mm(new)}
        if path == "depth":
            level = [name for name in ("edge_depth", "tip_depth", "landing_depth") if value_at(member, name) == old]
            fields |= _shifted(member, new - old, "effective_depth", *level)
        return Change(f"{words(path)} {mm(new)}", fields, cost=path == "depth")

    step = _DEPTH_STEP.get(member.type, _SLAB_STEP)
    for path in ("depth", f"sections.{at}.depth", "landing_depth", "edge_depth", "tip_depth"):
        if old := value_at(member, path):
            most = member.depth if path in ("edge_depth", "tip_depth") and member.depth else old * _MOST_GROWTH
            yield Ladder(above(old, step, most), partial(make, path, old))


def width(member: Any, at: str | None) -> Iterator[Ladder]:
    if member.width:
        yield Ladder(above(member.width, _COLUMN_STEP, member.width * _MOST_GROWTH), partial(_length, "width", ""))


def _enlarged(step: int, sides: tuple[str, ...]) -> Lever:
    """A section or plan grown on one side or on both, ranked by its area."""

    def lever(member: Any, at: str | None) -> Iterator[Ladder]:
        old = {side: size for side in sides if (size := value_at(member, side))}

        def make(grown: tuple[str, ...], sizes: tuple[int, ...]) -> Change:
            new = dict(zip(grown, sizes, strict=True))
            text = ", ".join(f"{side} {mm(size)}" for side, size in new.items())
            # A long thin shape saves little, so keeping the proportions is preferred.
            area = math.prod((old | new).values()) * (1 if len(new) == len(old) else 1.05)
            return Change(text, {side: mm(size) for side, size in new.items()}, area)

        for grown in dict.fromkeys([tuple(old), *((side,) for side in old)]):
            steps = [above(old[side], step, old[side] * _MOST_GROWTH) for side in grown]
            yield Ladder(list(zip(*steps, strict=False)), partial(make, grown))

    return lever


column_size = _enlarged(_COLUMN_STEP, ("width", "depth", "diameter"))
plan_size = _enlarged(_PLAN_STEP, ("length", "width"))


def concrete(member: Any, at: str | None) -> Iterator[Ladder]:
    if member.concrete:
        grades = [f"M{fck}" for fck in _CONCRETE if fck > member.concrete]
        yield Ladder(grades, lambda grade: Change(f"concrete {grade}", {"concrete": grade}))


def steel(member: Any, at: str | None) -> Iterator[Ladder]:
    def make(path: str, grade: str) -> Change:
        return Change(f"{words(path)} {grade}", {path: grade}, abs(int(grade[2:5]) - getattr(member, path).fy))

    for path in ("steel", "link_steel"):
        if getattr(member, path):
            yield from (Ladder([grade], partial(make, path)) for grade in _STEEL)
