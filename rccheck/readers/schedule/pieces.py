"""Bar notation gathered from a row, where count, diameter, legs and spacing may each have a column."""

import re
from functools import lru_cache

from rccheck.model.bars import Mesh
from rccheck.model.notation import CLOSEST, parse_bars, parse_links
from rccheck.readers.schedule.draft import Draft, Item, joined_source
from rccheck.readers.schedule.headings import has_bars, is_nothing
from rccheck.readers.schedule.roles import Slot
from rccheck.units import LONGEST_TEXT, is_bare_number, tidy

_SPACING_ONLY = re.compile(r"@? ?[\d.]+(?: ?(?:mm|cm|\"))? ?(?:c ?/ ?c)?\.?", re.IGNORECASE)


def lines_of(text: str) -> list[str]:
    """The lines of a cell, without the plus signs between them."""
    return [line for line in (tidy(line).strip("+ ") for line in text[: 5 * LONGEST_TEXT].split("\n")) if line]


@lru_cache(maxsize=4096)
def one_line(text: str) -> str:
    return re.sub(r"\+(?: \+)+", "+", tidy(text[: 5 * LONGEST_TEXT])).strip("+ ")


@lru_cache(maxsize=4096)
def links_text(text: str) -> str:
    """Links in their plain spelling. Outer and inner links stay as written, so that both can be seen."""
    links = parse_links(text)
    return text if text.count("@") > 1 or (links.spacing or 0) < CLOSEST else str(links)


@lru_cache(maxsize=4096)
def bars_text(text: str) -> str:
    """One layer of bars in its plain spelling. An area stays as written, so that it is not rounded."""
    bars = parse_bars(text)
    return str(bars) if bars.layers else text


def mesh_text(mesh: Mesh, text: str) -> str:
    return str(mesh) if mesh.diameter or mesh.area == 0 else text


def by_sides(draft: Draft, items: list[Item], x_is_short: bool) -> list[Item]:
    """Bars along X and Y as short and long, if the table says which is which or it makes no difference."""
    axes = {"x": "short", "y": "long"}
    texts = {axis: [item.text for item in items if item.role.slot.direction == axis] for axis in axes}
    named = []
    for item in items:
        slot = item.role.slot
        if slot.direction not in axes:
            named.append(item)
        elif x_is_short or texts["x"] == texts["y"]:
            named.append(item._replace(role=item.role._replace(slot=slot._replace(direction=axes[slot.direction]))))
        elif not is_nothing(item.text):
            message = "the table does not say whether this is the shorter or the longer side. Head it Short or Long"
            draft.problems.append((item.source, f"{item.heading.text}: {message}"))
    return named


def _companion(slots: dict[Slot, Item], slot: Slot, part: str) -> Item | None:
    """The column with another part of the same bars. One diameter may serve several places, layers or directions."""
    own = slot._replace(part=part)
    wider = (
        own,
        own._replace(place=""),
        own._replace(layer=0),
        own._replace(direction=""),
        Slot(slot.group, part=part),
    )
    return next((slots[each] for each in wider if each in slots), None)


def _composed(item: Item, slots: dict[Slot, Item]) -> tuple[str, list[Item]]:
    slot, text = item.role.slot, item.text
    diameter, legs = (_companion(slots, slot, part) for part in ("diameter", "legs"))
    used = []
    if is_nothing(text):
        return text, []
    if "2" in item.heading.label.unit and is_bare_number(text):
        return f"{text} {item.heading.label.unit}", []
    if diameter and slot.part == "number" and not has_bars(text):
        counts, diameters = (re.split(r"\s*[+\n][+\s]*", each) for each in (text, diameter.text))
        joiner = "\n" if "\n" in text else "+"
        if len(diameters) in (1, len(counts)):
            return joiner.join(f"{n}-{d}" for n, d in zip(counts, diameters * len(counts), strict=False)), [diameter]
    elif diameter and (slot.part == "spacing" or not slot.part) and _SPACING_ONLY.fullmatch(tidy(text)):
        unit = item.heading.label.unit if is_bare_number(text) else ""
        text, used = f"{tidy(diameter.text)}@{tidy(text).lstrip('@ ')}{unit}", [diameter]
    if legs and not is_nothing(legs.text) and not re.match(r"\s*\d+ ?-? ?L", text, re.IGNORECASE):
        text = f"{legs.text}{'L' if legs.text.isdigit() else ''} {text}"
        used.append(legs)
    return text, used


def whole_bars(items: list[Item]) -> list[Item]:
    """An item with its whole notation for each set of bars in the row."""
    slots = {item.role.slot: item for item in items if item.role.name == "bars"}
    if not any(slot.part or item.heading.label.unit for slot, item in slots.items()):
        return list(slots.values())
    pieces: list[Item] = []
    used: set[Slot] = set()
    for slot, item in slots.items():
        spaced = slot.group == "stirrups" or slot._replace(part="spacing") in slots or slot._replace(part="") in slots
        if slot.part in ("", "spacing") or (slot.part == "number" and not spaced):
            text, others = _composed(item, slots)
            used.update(other.role.slot for other in others)
            pieces.append(item._replace(text=text, source=joined_source(each.source for each in (item, *others))))
    # A diameter that no count or spacing has claimed may be whole notation. If it is not, it will be refused.
    led = {piece.role.slot.group for piece in pieces}
    for slot, item in slots.items():
        if slot.part == "diameter" and slot not in used and (slot.group not in led or has_bars(item.text)):
            pieces.append(item._replace(text=_composed(item, slots)[0]))
    return pieces
