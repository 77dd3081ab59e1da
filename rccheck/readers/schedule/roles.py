"""What a heading means for one type of member."""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from rccheck.model.fields import Parsed, Quantity
from rccheck.model.members import MEMBER_TYPES, FieldType, fields_of
from rccheck.readers.schedule.headings import GROUPS, Heading
from rccheck.readers.schedule.words import KINDS

PLACES = ("left", "mid", "right")
_DIRECTIONS = ("short", "long", "along", "across", "along_length", "along_width", "both_ways")
_PARTS = ("legs", "number", "diameter", "spacing")
_OF_BARS = {*GROUPS, *PLACES, *_DIRECTIONS, *_PARTS, "bars", "main", "support", "straight", "extra", "bent_up"}
_OF_BARS |= {"curtailed", "layer", "each_face", "span", "size", "location", "step"}
# Fields that schedules also use as plain words, in a looser sense.
_LOOSE = {"id", "type", "storey", "remarks", "concrete", "steel", "width", "depth", "length", "bottom", "top", "bars"}
_LOOSE |= {"stirrups", "ties", "distribution"}
_REPEATABLE = ("remarks", "ignored", "type", "grade", "storey")
_INITIALS = {place[0]: place for place in PLACES}
_LETTERED = {"l": "along_length", "b": "along_width", "x": "x", "y": "y"}
_SIDES = {"b": "width", "w": "width", "d": "depth", "t": "depth", "h": "depth", "l": "length"}


class Slot(NamedTuple):
    """The bars that a column gives: which they are, where they lie, and which `part` of the notation it holds."""

    group: str = ""
    place: str = ""
    extent: str = ""
    direction: str = ""
    layer: int = 0
    each_face: bool = False
    part: str = ""


class Role(NamedTuple):
    """`name` says how a column is read. A 'field' has a `path` in the member, 'bars' a `slot`, and a size a `step`."""

    name: str
    path: str = ""
    slot: Slot = Slot()
    step: int = 0


IGNORED = Role("ignored")


def kind_of(member_type: str) -> str:
    return member_type.rpartition("_")[2]


@lru_cache(maxsize=4096)
def field_at(member_type: str, path: str) -> FieldType | None:
    """The field at a dotted path. In a list, a number or a place picks the item."""
    field = FieldType(MEMBER_TYPES[member_type], (), False, False)
    for depth, part in enumerate(path.split(".")):
        if part in fields_of(field.base) and not field.mark(Parsed):
            field = fields_of(field.base)[part]
        elif (
            depth == 1
            and field.many
            and (part in tuple("0123456789") or (is_place(part) and "at" in fields_of(field.base)))
        ):
            field = field._replace(many=False)
        else:
            return None
    return field if field.marks or not fields_of(field.base) else None


def is_place(word: str) -> bool:
    return word.removeprefix("short_").removeprefix("long_") in (*PLACES, "support", "landing")


def _first(tags: frozenset[str], names: tuple[str, ...]) -> str:
    return next((name for name in names if name in tags), "")


def _slot(heading: Heading, tags: frozenset[str], kind: str) -> Slot | None:
    parts = [part for part in _PARTS if part in tags and not (part == "number" and "legs" in tags)]
    parts = ["diameter"] if "size" in tags and not parts else parts
    group = _first(tags, ("side_face", "stirrups", "distribution", "top", "bottom"))
    if {"top", "bottom"} <= tags:
        group = "both"
    elif not group and kind in ("beam", "column") and tags & {"legs", "spacing"}:
        group = "stirrups"
    elif not group and kind == "beam" and tags & {"bent_up", "main"}:
        group = "bottom"
    places = [place for place in PLACES if place in tags]
    place = "support" if places == ["left", "right"] else "".join(places) or _first(tags, ("support",))
    if not place and kind == "beam" and heading.holds == "bars" and not heading.label.number:
        # '(M)' was taken for metres.
        place = _INITIALS.get(heading.label.letters or heading.label.unit.lower(), "")
    if not place and "span" in tags and kind == "beam" and "span" in heading.cells[-1].text.lower():
        place = "mid"
    # 'Curtailed at L/4' says where bars stop, not where they are.
    if group == "bottom" and tags & {"curtailed", "bent_up"} and kind == "beam":
        place = "mid" if place in ("", "support", "mid") else "unplaced"
    direction = _first(tags, _DIRECTIONS) or _LETTERED.get(heading.label.letters, "")
    if "across" in tags and tags & {"short", "long"}:
        return None
    if kind == "footing" and tags & {"short", "long"}:
        direction = _first(tags, ("short", "long"))
    # A count for one face of a column is not its whole steel.
    all_round = group in ("", "side_face") and not place and "each_face" not in tags and heading.label.letters != "d"
    fits = {
        "beam": group not in ("", "distribution") and not tags & set(_DIRECTIONS),
        "column": (group == "stirrups" or all_round) and not tags & set(_DIRECTIONS),
    }.get(kind, group not in ("stirrups", "side_face") and place not in ("left", "right") and "legs" not in tags)
    if not fits or place not in ("", "support", *PLACES):
        return None
    return Slot(
        group=group,
        place=place,
        extent=_first(tags, ("bent_up", "extra", "curtailed", "straight")).replace("curtailed", "extra"),
        direction="" if kind in ("beam", "column") else direction or ("along" if "main" in tags else ""),
        layer=heading.label.number if "layer" in tags or kind == "footing" else int({"distribution", "top"} <= tags),
        each_face="each_face" in tags,
        part=parts[0] if len(parts) == 1 else "",
    )


def _size(heading: Heading, tags: frozenset[str], member_type: str) -> Role | None:
    label, kind = heading.label, kind_of(member_type)
    if tags <= {"size", "step"} and not label.sides and label.letters in _SIDES:
        tags = tags - {"size"} | {_SIDES[label.letters]}
    tags = tags - {"size", "step"} or (tags and frozenset({"size"}))
    if len(tags) == 1 and (name := min(tags)) in ("size", "width", "depth", "length"):
        if kind == "footing":
            return Role(name, step=label.number)
        if name == "length":
            return Role("length") if kind == "beam" else Role("depth") if kind == "column" and label.letters else None
        return Role(name) if kind in ("beam", "column") or name == "depth" else None
    if tags - {"effective", "clear", "short", "long"} in ({"span"}, {"span", "length"}) or tags == {"clear"}:
        side = _first(tags, ("short", "long"))
        if member_type == "one_way_slab" and side == "long":
            return IGNORED
        side = f"{side}_" if member_type == "two_way_slab" else ""
        path = f"{'clear_' if 'clear' in tags else ''}{side}span"
    else:
        sizes = {"depth edge": "edge_depth", "depth effective": "effective_depth", "diameter": "diameter"}
        path = sizes.get(" ".join(sorted(tags)), "")
    return Role("field", path) if field_at(member_type, path) else None


def role_of(heading: Heading, member_type: str) -> Role | None:
    """None if the heading is not understood. The heading of the marks is chosen before this is asked."""
    label, kind = heading.label, kind_of(member_type)
    tags = label.tags - {*KINDS, "member"}
    field = None if label.name in _LOOSE else field_at(member_type, label.name)
    if field and not (heading.holds == "bars" and (field.mark(Quantity) or label.name == "support")):
        return Role("field", label.name)
    if "remarks" in tags or tags == {"type"}:
        return None if label.unknown else Role("remarks" if "remarks" in tags else "type")
    if tags & {"ignore", "group"} or heading.mark_rank == 1:
        return IGNORED
    if label.unknown:
        return None
    if tags <= {"grade", "bars", "type"} and ("grade" in tags or heading.holds == "grades"):
        return Role("grade", "steel" if "bars" in tags else "") if heading.kind in ("", kind) else None
    if heading.holds == "grades" and tags - {"grade", "bars"} == {"stirrups"} and field_at(member_type, "link_steel"):
        return Role("field", "link_steel")
    if kind == "footing" and heading.kind == "column":
        part = "id" if heading.mark_rank else min(tags) if tags in ({"size"}, {"width"}, {"depth"}) else ""
        part = _SIDES.get(label.letters, part) if tags <= {"size"} and not label.sides else part
        part = "size" if heading.holds == "sizes" else part
        return Role("column", part.replace("length", "depth")) if part else None
    if heading.kind not in ("", kind, {"beam": "lintel", "stair": "slab", "slab": "stair"}.get(kind)):
        return Role("storey") if tags == {"storey"} else None
    if tags in ({"storey"}, {"storey", "mark"}, {"storey", "number"}):
        return Role("storey")
    if tags == {"location"}:
        return Role("location")
    if not tags and label.storey:
        return Role("mixed") if kind == "column" else None
    if "stirrups" in tags and tags & {"distribution", "length"}:
        return Role("zone", slot=Slot(place=_first(tags, (*PLACES, "support")))) if kind == "beam" else None
    named = tags & {*GROUPS, "bars", "main", "spacing", "legs", "along", "across", "both_ways"}
    part_of_mesh = kind in ("slab", "footing") and tags & {"diameter", "number"}
    if named or part_of_mesh or (tags and heading.holds == "bars" and not tags & {"size", "depth", "length"}):
        slot = _slot(heading, tags, kind) if tags <= _OF_BARS else None
        return Role("bars", slot=slot) if slot else None
    return _size(heading, tags, member_type)


def roles_of(headings: list[Heading], marks: list[int], filled: list[bool], member_type: str) -> list[Role | None]:
    """The role of each heading. Two columns that seem to give the same thing cannot be told apart: neither is read."""
    roles = [IGNORED if index in marks else role_of(heading, member_type) for index, heading in enumerate(headings)]
    names = [heading.label.name for heading in headings]
    # A list is given whole or item by item, not both.
    outer = {role.path.partition(".")[0] for role in roles if role and "." in role.path}
    roles = [None if role and role.name == "field" and role.path in outer else role for role in roles]
    # In a table of several types, each has its own word for links.
    if {"stirrups", "ties"} <= set(names):
        roles[names.index("stirrups" if member_type == "column" else "ties")] = None
    # Of D and d, the lesser is an edge or effective depth.
    depths = [index for index, role in enumerate(roles) if role == Role("depth")]
    if [names[index].rpartition(".")[2] for index in depths] == ["d", "d"]:
        roles[depths[1]] = None if member_type == "column" else Role("depth", step=2)
    if member_type == "footing" and any(role and role.name == "size" for role in roles):
        roles = [None if role and role.name in ("length", "width") else role for role in roles]
    keys = [(role, heading.label.storey) for role, heading in zip(roles, headings, strict=True)]
    counts = Counter(key for key, used in zip(keys, filled, strict=True) if used)
    return [
        role if role and (role.name in _REPEATABLE or counts[role, storey] == int(used)) else None
        for (role, storey), used in zip(keys, filled, strict=True)
    ]
