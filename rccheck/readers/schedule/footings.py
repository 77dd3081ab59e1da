"""A footing's plan, steps, column and mats."""

from rccheck.model.notation import parse_mat, parse_mesh
from rccheck.readers.schedule import sizes
from rccheck.readers.schedule.draft import Draft, Item, joined_source
from rccheck.readers.schedule.headings import is_nothing
from rccheck.readers.schedule.marks import expand_marks
from rccheck.readers.schedule.pieces import by_sides, mesh_text, one_line, whole_bars
from rccheck.readers.schedule.slabs import BOTH_WAYS

Tier = dict[str, tuple[float, str]]
"""The length, width and depth of one block, with their sources."""


def _tiers(draft: Draft, items: list[Item]) -> tuple[list[Tier], bool]:
    """The blocks from the base up, and whether the heading says which side is the length."""
    tiers: dict[int, Tier] = {}
    named = False
    for item in items:
        name, label = item.role.name, item.heading.label
        if name not in ("size", "length", "width", "depth") or is_nothing(item.text):
            continue
        tier, unit = tiers.setdefault(max(item.role.step, 1), {}), label.unit or draft.unit
        named |= name in ("length", "width") or bool(label.sides)
        with draft.reading(item):
            if name == "size":
                order = ("width", "length", "depth") if label.sides.startswith("b") else ("length", "width", "depth")
                found = zip(order, sizes.sides(item.text, unit, sizes.PLAN, sizes.PLAN, sizes.SECTION), strict=False)
                tier |= {side: (value, item.source) for side, value in found}
            else:
                tier[name] = (
                    sizes.length(item.text, unit, sizes.SECTION if name == "depth" else sizes.PLAN),
                    item.source,
                )
    return [tiers[step] for step in sorted(tiers)], named


def _shape(draft: Draft, tiers: list[Tier]) -> None:
    for side in ("length", "width"):
        if side in tiers[0]:
            draft.put(side, sizes.written(tiers[0][side][0]), tiers[0][side][1])
    depths = [tier["depth"] for tier in tiers if "depth" in tier]
    if len(tiers) > 1 and all(len(tier) == 3 for tier in tiers):
        source = joined_source(source for _, source in depths)
        draft.put("depth", sizes.written(sum(depth for depth, _ in depths)), source)
        draft.cautions.append((source, "each depth of a stepped footing is taken as that step's own thickness"))
        for index, tier in enumerate(tiers[1:]):
            for side, (value, source) in tier.items():
                draft.put(f"steps.{index}.{side}", sizes.written(value), source)
    elif any(tier.keys() != {"depth"} for tier in tiers[1:]) and not draft.problems:
        source = next(source for tier in tiers[1:] for _, source in tier.values())
        draft.problems.append((source, "steps: each step needs its length, width and depth. Give all three"))
    elif depths:
        draft.put("depth", sizes.written(max(depths)[0]), max(depths)[1])
        if min(depths)[0] < max(depths)[0]:
            draft.put("edge_depth", sizes.written(min(depths)[0]), min(depths)[1])
            draft.cautions.append((min(depths)[1], "the lesser of a footing's two depths is taken as that at its edge"))


def _column(draft: Draft, item: Item) -> None:
    part, unit = item.role.path, item.heading.label.unit or draft.unit
    if part == "id":
        if marks := expand_marks(item.text):
            draft.put("column.id", ", ".join(marks), item.source)
    elif part != "size":
        draft.put(f"column.{part}", sizes.written(sizes.length(item.text, unit, sizes.SECTION)), item.source)
    elif diameter := sizes.round_size(item.text, unit):
        draft.put("column.diameter", sizes.written(diameter), item.source)
    else:
        found = sorted(sizes.sides(item.text, unit, sizes.SECTION, sizes.SECTION))
        for side, value in zip(("width", "depth"), found, strict=True):
            draft.put(f"column.{side}", sizes.written(value), item.source)
        if found[0] != found[1]:
            draft.cautions.append((item.source, "a column's longer side is taken to lie along its footing's length"))


def _mats(draft: Draft, items: list[Item], sides: dict[str, str]) -> None:
    tops = []
    square = "length" in draft.values and draft.values["length"] == draft.values.get("width")
    square = square and draft.values.get("column.width") == draft.values.get("column.depth")
    for item in by_sides(draft, whole_bars(items), square and not any("moment" in path for path in draft.values)):
        slot = item.role.slot
        text, both_ways = BOTH_WAYS.subn("", one_line(item.text))
        if is_nothing(text):
            continue
        with draft.reading(item):
            mat = parse_mesh(text) if slot.part == "spacing" or draft.type == "wall_footing" else parse_mat(text)
            if slot.group in ("top", "both") and mat.area:
                tops.append((mat.area, mesh_text(mat, text), item.source))
            if slot.group == "top":
                continue
            if draft.type == "wall_footing":
                lengthwise = slot.group == "distribution" or slot.direction in ("long", "along_length")
                paths = ["distribution" if lengthwise else "bars"]
            elif both_ways or slot.direction == "both_ways":
                paths = ["bars_long", "bars_short"]
            elif slot.direction in sides:
                paths = [sides[slot.direction]]
            else:
                raise ValueError("a footing needs the direction of its bars. Say short, long or both ways")
            for path in paths:
                draft.put(path, mesh_text(mat, text), item.source)
    if tops:
        draft.put("top", *min(tops)[1:])


def read_footing(draft: Draft, items: list[Item]) -> None:
    tiers, named = _tiers(draft, items)
    base = tiers[0] if tiers else {}
    wider = {"length", "width"} <= base.keys() and base["width"][0] > base["length"][0]
    # The longer side becomes the length, unless the row's own fields count on the sides as they are given.
    turned = wider and not any(
        path.startswith(("bars_", "actions", "service", "column.", "top_")) for path in draft.values
    )
    turned = turned and not any(item.role.name == "column" and item.role.path in ("width", "depth") for item in items)
    if turned:
        other = {"length": "width", "width": "length"}
        tiers = [{other.get(side, side): found for side, found in tier.items()} for tier in tiers]
    if tiers:
        _shape(draft, tiers)
    for item in items:
        if item.role.name == "column" and not is_nothing(item.text):
            with draft.reading(item):
                _column(draft, item)
    mats = ("bars_long", "bars_short")
    sides = dict(zip(("long", "short"), mats[::-1] if wider and not turned else mats, strict=True))
    crossed = turned if named else wider and not turned
    _mats(
        draft, items, sides | dict(zip(("along_length", "along_width"), mats[::-1] if crossed else mats, strict=True))
    )
