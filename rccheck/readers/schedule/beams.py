"""A beam's bars at its left, middle and right. Bars count only at the places that they are sure to reach."""

import re
from typing import Any, NamedTuple

from rccheck.model.bars import Bars
from rccheck.model.notation import parse_bars, parse_links
from rccheck.readers.schedule import sizes
from rccheck.readers.schedule.draft import Draft, Item, joined_source
from rccheck.readers.schedule.headings import has_bars, is_nothing
from rccheck.readers.schedule.pieces import bars_text, lines_of, links_text, one_line, whole_bars
from rccheck.readers.schedule.roles import PLACES

_ENDS = ("left", "right")
_EXTRA = re.compile(r"(?<![A-Z])(?:EXTRA|EXT?|CURT\w*|CUT)\b|\(\d*\.?\d+ ?L\)", re.IGNORECASE)
_BENT = re.compile(r"(?<![A-Z])(?:BENT|CRANK)", re.IGNORECASE)
_SIDE = re.compile(r"(?<![A-Z])(?:SIDE|SFR)\b", re.IGNORECASE)
_EACH_FACE = re.compile(r"(?<![A-Z])E\.?F\b|EACH", re.IGNORECASE)
_BY_DUTY = re.compile("MAIN|TENSION|COMPRESSION|HANGER|ANCHOR|HOLDING", re.IGNORECASE)
_FACE = re.compile(r"\b(?:TOP|BOT|BTM|UPPER|LOWER)", re.IGNORECASE)
_SPACING = r"[\d.]+(?: ?(?:MM|CM|\"))?(?: ?C ?/ ?C)?"
_LINKS = rf"(?:\d+ ?-? ?L[A-Z]*[ .-]*)?[A-Z#Ø]{{0,3}} ?\d+[^@\d]{{0,9}}@ ?{_SPACING}"
_ZONE_WORDS = r"(?:\d+ ?NOS?\b\.?|UP ?TO L ?/ ?\d|SUPPORTS?|JOINTS?|ENDS?|NEAR|AT|FOR|IN|EACH|BOTH|[\s,;&()+:.-]|AND)*"
_REST = r"(?:REST|REMAINING|BALANCE|ELSEWHERE|MID(?:DLE| ?SPAN)?)"
_TWO_ZONES = re.compile(
    rf"{_ZONE_WORDS}?(?P<ends>{_LINKS}){_ZONE_WORDS}?"
    rf"(?:{_REST}[ :-]*(?:(?P<before>{_LINKS})|@? ?(?P<spacing>{_SPACING}))|"
    rf"(?P<after>{_LINKS})[ (]*(?:AT |IN |FOR )?{_REST})[ ).]*",
    re.IGNORECASE,
)
_COUNT = r"(\d{1,3}) ?(?:NOS?\b\.?|-(?= ?\d+ ?L))"
_ZONE_COUNT = re.compile(rf"^\(?(?:{_COUNT}|REST)\)?[ ,:-]*|[ ,(-]+(?:{_COUNT}|REST)\)?$", re.IGNORECASE)

Found = tuple[Any, str]
"""A value and its source."""


class _Layer(NamedTuple):
    text: str
    places: tuple[str, ...]
    rank: str
    order: int
    source: str


def _places(place: str) -> tuple[str, ...]:
    return _ENDS if place == "support" else (place,) if place else PLACES


def _side_face(draft: Draft, text: str, each_face: bool, source: str) -> str:
    bars = parse_bars(text)
    groups = [group for layer in bars.layers for group in layer]
    if groups and not each_face and not _EACH_FACE.search(text) and all(count % 2 == 0 for count, _ in groups):
        draft.cautions.append((source, "side-face bars not marked EF (each face) are shared between the two faces"))
        groups = [(count // 2, diameter) for count, diameter in groups]
    return str(Bars.of((tuple(groups),), bars.plain) if groups else bars)


def _layers(draft: Draft, item: Item, face: str) -> list[_Layer]:
    """Each line of a cell is a layer. Its groups may each reach different places."""
    slot, layers = item.role.slot, []
    text = one_line(item.text)
    if is_nothing(text):
        return [_Layer("", _places(slot.place), "none", 0, item.source)] if slot.extent in ("", "straight") else []
    lines = [line.strip() for line in text[1:-1].split(",")] if text[0] + text[-1] == "[]" else lines_of(item.text)
    for index in range(len(lines) - 1, 0, -1):
        if not has_bars(lines[index]):
            lines[index - 1 : index + 1] = [f"{lines[index - 1]} {lines[index]}"]
    if len(lines) == 1 and ((whole := parse_bars(lines[0])).layer_count or 0) > 1:
        lines = [str(Bars.of((layer,), whole.plain)) for layer in whole.layers]
    for number, line in enumerate(lines):
        parse_bars(line)
        for group in re.split("[+&]", line):
            extent = "bent_up" if _BENT.search(group) else "extra" if _EXTRA.search(group) else slot.extent
            if _SIDE.search(group):
                draft.put("side_face", _side_face(draft, group, False, item.source), item.source)
                continue
            places, rank = _places(slot.place), "total" if slot.place else "base"
            if extent in ("extra", "bent_up"):
                places = places if slot.place else _ENDS if face == "top" else ("mid",)
                rank = "added" if not slot.place or slot.extent else rank
            if extent == "bent_up" and face == "bottom":
                for end in _ENDS:
                    draft.put(f"sections.{end}.bent_up.bars", bars_text(group), item.source)
            layers.append(_Layer(bars_text(group), places, rank, 100 * slot.layer + number, item.source))
    return layers or [_Layer("", PLACES, "none", 0, item.source)]


def _at(draft: Draft, layers: list[_Layer], place: str) -> Found | None:
    here = [layer for layer in layers if place in layer.places]
    ranks = {layer.rank for layer in here}
    if not here:
        return None
    # A column for this place holds everything there, unless its heading says that its bars are extra.
    counted = [layer for layer in here if layer.text and not (layer.rank == "base" and "total" in ranks)]
    rows: dict[tuple[bool, int, str], list[str]] = {}
    for layer in counted:
        shares_line = any(other.rank != "added" and other.source == layer.source for other in counted)
        rows.setdefault((layer.rank == "added" and not shares_line, layer.order, layer.source), []).append(layer.text)
    if len({key[0] for key in rows}) > 1:
        draft.cautions.append((counted[-1].source, "extra and curtailed bars are taken to lie in a layer of their own"))
    texts = ["+".join(rows[key]) for key in sorted(rows, key=lambda key: key[:2])]
    value = texts if len(texts) > 1 else texts[0] if texts else "none"
    return value, joined_source(layer.source for layer in counted or here)


def stirrup_zones(text: str) -> dict[str, str]:
    """The stirrups at each place, from one spacing or from words such as 'T8@100 UPTO L/4, REST @ 200'."""
    zones = _TWO_ZONES.fullmatch(text[:200])
    if not zones:
        return dict.fromkeys(PLACES, links_text(text))
    rest = zones["before"] or zones["after"] or f"{zones['ends'].partition('@')[0]}@{zones['spacing']}"
    return {place: links_text(rest if place == "mid" else zones["ends"]) for place in PLACES}


def _stirrups(item: Item, found: dict[str, Found]) -> None:
    text, place = one_line(item.text), item.role.slot.place
    if is_nothing(text):
        return
    if place:
        found |= dict.fromkeys(_places(place), (links_text(_ZONE_COUNT.sub("", text)), item.source))
    else:
        for each, links in stirrup_zones(text).items():
            found.setdefault(each, (links, item.source))


def _zone(draft: Draft, items: list[Item], stirrups: dict[str, Found]) -> None:
    """The shorter end zone, from its length or from a count of stirrups."""
    lengths: list[Found] = []
    for item in items:
        if item.role.name != "zone" and item.role.slot.group != "stirrups":
            continue
        slot, text = item.role.slot, one_line(item.text)
        links = stirrups.get(_places(slot.place)[0])
        if slot.place not in ("support", *_ENDS) or is_nothing(text) or not links:
            continue
        counted = re.search(_COUNT, text, re.IGNORECASE) or (
            re.fullmatch(r"(\d{1,3})", text) if slot.part == "number" else None
        )
        if item.role.name == "zone" and not re.search("L|REST", text, re.IGNORECASE) and not counted:
            with draft.reading(item):
                lengths.append((sizes.length(text, item.heading.label.unit or draft.unit, sizes.SPAN), item.source))
        elif counted:
            lengths.append((max(int(counted[1]) - 1, 0) * (parse_links(links[0]).spacing or 0), item.source))
    if lengths:
        draft.default("stirrup_zone", sizes.written(min(lengths)[0]), min(lengths)[1])


def _put(draft: Draft, name: str, found: dict[str, Found]) -> None:
    values = [value for value, _ in found.values()]
    if len(found) == len(PLACES) and values.count(values[0]) == len(values):
        draft.put(name, values[0], joined_source(source for _, source in found.values()))
    else:
        for place in filter(found.__contains__, PLACES):
            draft.put(f"sections.{place}.{name}", *found[place])


def _turned_over(draft: Draft, items: list[Item]) -> list[Item]:
    """A cantilever's main bars are at the top and its hanger bars below, unless a heading names a face."""
    other = {"bottom": "top", "top": "bottom"}
    faced = [item for item in items if item.role.slot.group in other]
    if draft.values.get("support") != "cantilever" or not all(_BY_DUTY.search(item.heading.text) for item in faced):
        return items
    if not faced or any(_FACE.search(item.heading.text) for item in faced):
        return items
    draft.cautions.append(
        (faced[0].source, "a cantilever's main bars, with no face stated, are taken to be at the top")
    )
    # Such a table gives the root's moment by its size alone.
    for path in [path for path in draft.values if re.fullmatch(r"actions\.#\d+\.moment", path)]:
        draft.values[path] = "-" + draft.values[path].lstrip("+- ")
        if (place := path.replace("moment", "at")) not in draft.values:
            draft.put(place, "left", draft.sources[path])
    return [
        item._replace(role=item.role._replace(slot=slot._replace(group=other.get(slot.group, slot.group))))
        for item in items
        for slot in (item.role.slot,)
    ]


def read_beam(draft: Draft, items: list[Item]) -> None:
    layers: dict[str, list[_Layer]] = {"bottom": [], "top": []}
    stirrups: dict[str, Found] = {}
    side_face: dict[str, Found] = {}
    for item in _turned_over(draft, whole_bars(items)):
        slot = item.role.slot
        with draft.reading(item):
            if slot.group == "stirrups":
                _stirrups(item, stirrups)
            elif slot.group == "side_face":
                text = "-" if is_nothing(item.text) else one_line(item.text)
                bars = _side_face(draft, text, slot.each_face, item.source)
                side_face |= dict.fromkeys(_places(slot.place), (bars, item.source))
            else:
                for face in layers if slot.group == "both" else (slot.group,):
                    layers[face] += _layers(draft, item, face)
    for face, given in layers.items():
        _put(draft, face, {place: found for place in PLACES if (found := _at(draft, given, place))})
    _put(draft, "stirrups", stirrups)
    _put(draft, "side_face", side_face)
    _zone(draft, items, stirrups)
