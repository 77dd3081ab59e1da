"""The meshes of a slab or a stair."""

import re
from collections.abc import Iterator

from rccheck.model.notation import on_two_faces, parse_mesh
from rccheck.readers.schedule.draft import Draft, Item, joined_source
from rccheck.readers.schedule.headings import is_nothing
from rccheck.readers.schedule.pieces import by_sides, lines_of, mesh_text, one_line, whole_bars
from rccheck.readers.schedule.roles import Slot
from rccheck.units import LENGTH, parse_quantity

BOTH_WAYS = re.compile(r"[ ,(]*(?:BOTH ?WAYS?|EACH WAY|\bB ?/ ?W\b|\bB\.W\b\.?|\bE\.W\b\.?)\)?", re.IGNORECASE)
_BOTTOM = r"(?:BOTTOM|BOTT|BOT|BTM)"
_FACE = re.compile(
    rf"[ ,(]*(?:@|\bAT\b)? ?\b(?:(TOP|{_BOTTOM})\b\.?(?: ?(?:&|AND) ?(TOP|{_BOTTOM})\b\.?)?|(T ?& ?B)\b)\)?", re.I
)
# How far such bars run along the other face is not stated, so they do not count there.
_BENT_BACK = re.compile(r"(?:&|AND)? ?(?:EVERY )?ALT\w*\.? BARS? BENT BACK(?: (?:ALONG|AT) \w+\.?)?", re.IGNORECASE)
_SIDE = re.compile("short|long")
_AXES = re.compile(r"\bL[XY]\b", re.IGNORECASE)
_SIDES = {"short": "short", "along": "short", "along_width": "short", "both_ways": "both"}
_SIDES |= {"long": "long", "across": "long", "along_length": "long"}


def _statements(text: str) -> Iterator[tuple[str, set[str]]]:
    """Each mesh in a cell, with the faces that the cell names for it."""
    parts: list[str] = []
    for line in lines_of(text):
        if not parts or re.search(r"@ ?\d", line):
            parts.append(line)
        else:
            parts[-1] += f" {line}"
    if not any(map(_FACE.search, parts)):
        parts = [one_line(text)]
    for part in parts:
        part = _BENT_BACK.sub("", part)
        named = " ".join(found[0] for found in _FACE.finditer(part)).upper()
        faces = {
            face for face, word in (("top", "TOP|T ?& ?B"), ("bottom", f"{_BOTTOM}|T ?& ?B")) if re.search(word, named)
        }
        yield _FACE.sub("", part).strip(), faces


def slab_type(items: list[Item]) -> str:
    """One way if the second bars are distribution steel or there are none, else two way."""
    for item in items:
        slot, text = item.role.slot, item.text.upper()
        if item.role.name != "bars" or is_nothing(text) or "DIST" in text or slot.group == "distribution":
            continue
        if slot.direction in ("long", "y", "along_length", "both_ways") or BOTH_WAYS.search(text):
            return "two_way_slab"
        if slot.direction == "across" and re.search("BENT|CRANK|MAIN", text):
            return "two_way_slab"
    return "one_way_slab"


def _faces(draft: Draft, item: Item, text: str) -> set[str]:
    slot = item.role.slot
    if slot.group in ("top", "bottom", "both"):
        return {"top", "bottom"} if slot.group == "both" else {slot.group}
    if slot.place == "support":
        return {"top"}
    if draft.values.get("support") == "cantilever" and not parse_mesh(text).alternate_bent_up:
        draft.cautions.append(
            (item.source, "a cantilever's main bars, with no face stated, are taken to be at the top")
        )
        return {"top"}
    return {"bottom"}


def _paths(draft: Draft, item: Item, text: str, faces: set[str], side: str) -> list[str]:
    slot = item.role.slot
    if slot.group == "distribution" and draft.type == "two_way_slab":
        return []
    if slot.group == "distribution" or (side == "long" and draft.type != "two_way_slab"):
        return (
            []
            if "top" in faces | {slot.group} and "bottom" not in faces and draft.values.get("support") != "cantilever"
            else ["distribution"]
        )
    faces = faces or _faces(draft, item, text)
    # Top bars are checked at the supports and bottom bars in the span, so bars elsewhere do not stand in for them.
    paths = [face for face in sorted(faces) if (face, slot.place) not in (("top", "mid"), ("bottom", "support"))]
    if draft.type == "two_way_slab":
        if not side and paths == ["top"] and (slot.place == "support" or slot.extent == "extra"):
            draft.cautions.append(
                (item.source, "bars over a slab's supports, with no direction, are taken at them all")
            )
            side = "both"
        if not side and not is_nothing(text):
            raise ValueError("a two-way slab needs the direction of its bars. Say short, long or both ways")
        return [f"{path}_{each}" for path in paths for each in ("short", "long") if side in (each, "both")]
    if draft.type == "one_way_slab" and slot.place == "support" and "bottom" in faces:
        paths.append("bottom_at_support")
    return [*paths, "distribution"] if side == "both" else paths


def _as_long_bars(item: Item) -> Item:
    """Where one-way and two-way slabs share a table, the distribution column has a two-way slab's long bars."""
    if item.role.slot != Slot("distribution"):
        return item
    return item._replace(role=item.role._replace(slot=Slot(direction="long")))


def _shorter_first(draft: Draft) -> None:
    """Lx and Ly may be a plan's axes, and not the shorter and the longer span. The bars then turn with them."""
    for prefix in ("", "clear_"):
        spans = [draft.values.get(f"{prefix}{side}_span") for side in ("short", "long")]
        if all(spans) and parse_quantity(spans[0], LENGTH) > parse_quantity(spans[1], LENGTH):
            draft.values, draft.sources = (
                {_SIDE.sub(lambda side: "long" if side[0] == "short" else "short", path): each[path] for path in each}
                for each in (draft.values, draft.sources)
            )
            return


def read_slab(draft: Draft, items: list[Item]) -> None:
    found: dict[str, list[tuple[str, Item]]] = {}
    has_lx = any(item.role.path.endswith("short_span") and _AXES.search(item.heading.text) for item in items)
    bars = by_sides(draft, whole_bars(items), has_lx)
    both_ways_given = any(BOTH_WAYS.search(item.text) for item in bars)
    if (
        draft.type == "two_way_slab"
        and not both_ways_given
        and not any(_SIDES.get(item.role.slot.direction) in ("long", "both") for item in bars)
    ):
        bars = list(map(_as_long_bars, bars))
    for item in bars:
        with draft.reading(item):
            for text, faces in [("-", set())] if is_nothing(item.text) else _statements(item.text):
                text, both_ways = BOTH_WAYS.subn("", text)
                side = "both" if both_ways else _SIDES.get(item.role.slot.direction, "")
                mesh = mesh_text(parse_mesh(text), text)
                paths = _paths(draft, item, text, faces, side)
                if not paths and mesh != "none":
                    draft.cautions.append((item.source, f"the bars under '{item.heading.text}' are not checked"))
                for path in paths:
                    twice = path == "distribution" and (len(faces) == 2 or item.role.slot.group == "both")
                    found.setdefault(path, []).append(
                        (mesh_text(on_two_faces(parse_mesh(text)), text) if twice else mesh, item)
                    )
    for path, given in found.items():
        meshes = [(mesh, item) for mesh, item in given if mesh != "none"]
        extra = [(mesh, item) for mesh, item in meshes if item.role.slot.extent == "extra"]
        if path == "distribution" and meshes:
            if len(meshes) > 1:
                draft.cautions.append((meshes[0][1].source, "of two sets of distribution bars, the lighter is checked"))
            meshes = [min(meshes, key=lambda pair: parse_mesh(pair[0]).area or 0)]
        elif len(meshes) - len(extra) > 1:
            draft.problems.append((meshes[1][1].source, f"{path}: two sets of bars are given for it. Join them with +"))
        elif path == "bottom" and extra and len(meshes) > 1 and draft.type == "one_way_slab":
            draft.default("bottom_at_support", *next((m, item.source) for m, item in meshes if (m, item) not in extra))
        if meshes or any(item.role.slot.extent != "extra" for _, item in given):
            source = joined_source(item.source for _, item in meshes or given)
            draft.put(path, "+".join(mesh for mesh, _ in meshes) or "none", source)
    if all(
        _AXES.search(item.heading.text) for item in items if _SIDE.search(item.role.path + item.role.slot.direction)
    ):
        _shorter_first(draft)
