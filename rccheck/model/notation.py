"""Bar notation as it is written on drawings. Ambiguous forms are refused with the reason."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Annotated, NamedTuple

from rccheck import units
from rccheck.model.bars import NO_BARS, Bars, Group, Links, Mesh, bar_area
from rccheck.model.fields import Parsed
from rccheck.units import parse_quantity, tidy

# Bounds on what can be meant, wider than anything rolled or built.
MOST_BARS, MOST_LAYERS, MOST_LEGS = 500, 10, 24
_DIAMETERS, _WIDEST = (4, 50), 2000
# A spacing with no unit that is closer than these may be in cm or inches.
CLOSEST, _CLOSEST_PITCH = 35, 15

_DIAMETER_SIGN = re.compile(r"%%C|[ØøΦφϕɸ⌀∅íÍ]", re.IGNORECASE)
_NONE = re.compile(r"[- ]+|NONE|NIL|0")
_BEFORE = r"(?:(?:TMT|TOR|DIA\.?|[TYR#])\s*-?\s*)?"
_AFTER = r"(?:\s*MM)?(?:\s*(?:TMT|TOR|DIA\.?|[TYD#]))*(?:\s*MM)?"
_DIAMETER = rf"(?P<mark>{_BEFORE})(?P<diameter>\d{{1,3}}(?:\.\d)?){_AFTER}"
_BAR_WORD = (
    r"(?:THROUGH(?:OUT)?|THRU|TH|EXTRA|EXT?|CURT(?:AIL(?:ED)?)?|BENT(?: ?-? ?UP)?|CRANK(?:ED)?|STR(?:AIGHT)?|ALL|"
    r"SIDE|SFR|E\.?F|(?:ON )?EACH|FACE|BARS?|NOS?)\.?"
)
_BAR_REMARK = rf"(?:{_BAR_WORD}|\((?:{_BAR_WORD} ?)+\)|\(\d*\.?\d+ ?L\)|-[A-Z]\d+)"
_GROUP = re.compile(
    rf"(?P<count>\d{{1,6}})\s*(?:(?:NOS?\.?)\s*(?:-|OF)?|-|X|(?=[TYR#]))\s*{_DIAMETER}(?:\s*{_BAR_REMARK})*\.?",
    re.ASCII,
)
_COUNT_LAST = re.compile(r"([TY]?\d\d?(?: ?MM)?(?: ?(?:TOR|DIA\.?|T))?) ?[-,X ] ?(\d{1,3}) ?NOS?\.?")
_IN_LAYERS = re.compile(r"(.+?) \(?IN ([1-9]|TWO) ?(?:LAYERS?|ROWS?)\)?")
_TWO_FACES = " dist. on two faces"
_LEGGED = r"\s*-?\s*(?:LEGGED|LEGS?|LGD\.?|LVS|L)"
_LEGS = rf"(?:(?P<legs>\d{{1,3}}){_LEGGED}\s*[-.,]?\s*)?"
_LEGS_LATER = re.compile(rf"(.*?[^-\s,(])[-\s,(]+(\d\d?){_LEGGED}\b\)?(.*)")
_SPACED = re.compile(
    rf"{_LEGS}{_DIAMETER}\s*(?:STIRRUPS?|STRPS?\.?|RINGS?|TIES|LINKS?|BARS)?\s*(?P<by>@|AT|-)\s*"
    r"""(?P<spacing>\d{1,5}(?:\.\d+)?(?: \d/\d)?)\s*(?P<unit>MM|CM|INCH|IN|"|M\b)?"""
    r"""\s*(?:%%P|±)?\s*(?:C\s*/\s*C|C\.?C|CRS)?\.?"""
    r"\s*(?P<remark>.*)",
    re.ASCII,
)
_BENT_UP = re.compile(r"ALT(?:ERNATE)?\.?\s*(?:BARS?\s*)?(?:BENT(?:\s*-?\s*UP)?|CRANK(?:ED)?)")
_SETS = re.compile(r"(\d\d?)\s*-?\s*SETS?(?:\s*&\s*(\d\d?)\s*-?\s*LINKS?)?")
_HARMLESS = re.compile(
    r"(?:(?:ALL\s*)?STR(?:AIGHT)?|DIST(?:RIBUTION)?|MAIN|STEEL|BARS?|MASTER|BOX|OUTER|INNER|STIRRUPS|RINGS|TIES|LINKS|"
    r"THROUGHOUT|[\s().,\[\]])*"
)
_MONTH = r"(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)"
_REFUSALS = [
    (
        rf"\d[-/ ]{_MONTH}|^{_MONTH}[A-Z]*[-/ ]\d|^\d{{4}}-\d\d-\d\d|^\d\d?[-/.]\d\d?[-/.]\d{{2,4}}$|^4\d{{4}}$",
        "it is a date: a spreadsheet has altered the bars. Format the cell as text and type them again",
    ),
    (r"AS\s*(?:/|PER)|REFER|SEE |TAKEN FROM|THK", "the value is given somewhere else. State it here"),
    (r"#\s*\d\s*@.*\"|-\s*#\s*\d(?!\d)", "'#' before one digit may be a US bar number or a size in mm. Write it in mm"),
    (r"\(\s*\d+\s*\+\s*\d+\s*\)", "it does not say which face or layer each count belongs to. List them separately"),
    (r"\d\s*/\s*[TY]?\d", "it gives alternatives or zones without naming them. Give one value for each place"),
    (r"^\d+\s*-\s*[A-QSU-XZ]\d", "it gives a bar mark, not a diameter. Give the diameter in mm"),
    (r'^(?:"|-?DO-?|DITTO|SAME AS.*)$', "a ditto has nothing to repeat here. Write the bars out"),
    (rf"^{_DIAMETER}$", "it gives a diameter with no count or spacing"),
]


class _Spaced(NamedTuple):
    diameter: float
    spacing: float
    legs: int | None
    plain: bool
    bent_up: bool


def _plain(value: object) -> str:
    if isinstance(value, dict | list | tuple | bool) or len(text := str(value)) > units.LONGEST_TEXT:
        raise ValueError("must be bar notation, such as '3-16' or '10@150'")
    return _DIAMETER_SIGN.sub("T", tidy(text)).upper().replace("×", "X")


def _refusal(text: str, example: str) -> ValueError:
    reason = next((reason for pattern, reason in _REFUSALS if re.search(pattern, text)), None)
    return ValueError(f"cannot read '{text}'{f': {reason}' if reason else ''}. Write it like {example}")


def _diameter(found: re.Match[str]) -> float:
    diameter = float(found["diameter"])
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        raise ValueError(f"'{found[0]}' gives a {diameter:g} mm bar. The count comes first, then the diameter in mm")
    return diameter


@lru_cache(maxsize=4096)
def _layer(text: str) -> tuple[tuple[Group, ...], bool]:
    groups, plain = [], False
    for part in map(str.strip, re.split("[+&]", text)):
        turned = _COUNT_LAST.fullmatch(part)
        found = _GROUP.fullmatch(f"{turned[2]}-{turned[1]}" if turned else part)
        if not found or re.fullmatch(r"#\s*", found["mark"]) and len(found["diameter"]) == 1:  # noqa: RUF021
            raise _refusal(text, "'3-16', '3-16+2-12', '[3-25, 2-25]' or '804 mm^2'")
        if not 0 < int(found["count"]) <= MOST_BARS:
            raise ValueError(f"'{text}' needs a count of 1 to {MOST_BARS} bars")
        groups.append((int(found["count"]), _diameter(found)))
        plain |= found["mark"].startswith("R")
    return tuple(groups), plain


def _area(text: str, kind: units.Kind) -> float | None:
    with suppress(ValueError):
        if (area := parse_quantity(text, kind)) >= 0:
            return area
    return None


def _equal_layers(found: re.Match[str]) -> tuple[str, ...]:
    """'6-16 in 2 layers' is 3-16 in each."""
    groups, plain = _layer(found[1])
    layers = 2 if found[2] == "TWO" else int(found[2])
    if len(groups) > 1 or groups[0][0] % layers:
        raise ValueError(f"'{found[0]}' does not say which bars lie in each layer. Write it like '[3-16, 2-16]'")
    return (f"{groups[0][0] // layers}-{'R' if plain else ''}{groups[0][1]:g}",) * layers


@lru_cache(maxsize=4096)
def _bars(texts: tuple[str, ...]) -> Bars:
    texts = tuple(map(_plain, texts))
    if len(texts) == 1:
        if texts[0].startswith("[") and texts[0].endswith("]"):
            texts = tuple(part.strip() for part in texts[0][1:-1].split(","))
        elif (layered := _IN_LAYERS.fullmatch(texts[0])) is not None:
            texts = _equal_layers(layered)
        elif _NONE.fullmatch(texts[0]):
            return NO_BARS
        elif (area := _area(texts[0], units.AREA)) is not None:
            return Bars(area) if area else NO_BARS
    if not 0 < len(texts) <= MOST_LAYERS:
        raise ValueError(f"needs 1 to {MOST_LAYERS} layers of bars, outermost first")
    layers = [_layer(text) for text in texts]
    bars = Bars.of(tuple(groups for groups, _ in layers), any(plain for _, plain in layers))
    if (bars.count or 0) > MOST_BARS:
        raise ValueError(f"has more than {MOST_BARS} bars. Check the counts")
    return bars


def parse_bars(value: object) -> Bars:
    """'3-16', '4-T25 + 6-T20', a list of layers, an area, or a dash for none."""
    items = value if isinstance(value, list | tuple) else (value,)
    return _bars(tuple([item if isinstance(item, str) else _plain(item) for item in items]))


def _spaced(text: str, example: str, closest: float) -> list[_Spaced]:
    parts = []
    for part in re.sub(r"(SETS?)\s*\+", r"\1&", text).split("+"):
        later = _LEGS_LATER.fullmatch(part.strip())
        found = _SPACED.fullmatch(f"{later[2]}L-{later[1]}{later[3]}" if later else part.strip())
        # Without legs or a type letter, '8-150' has the form of a count and a diameter.
        if not found or (found["by"] == "-" and not found["legs"] and not found["mark"]):
            raise _refusal(text, example)
        sets = _SETS.search(found["remark"])
        remark, bent_up = _BENT_UP.subn("", _SETS.sub("", found["remark"]))
        if not _HARMLESS.fullmatch(remark) or ("#" in found["mark"] and found["unit"] in ('"', "IN", "INCH")):
            raise _refusal(text, example)
        diameter, unit = _diameter(found), found["unit"]
        spacing = parse_quantity(f"{found['spacing']} {(unit or 'mm').lower()}", units.LENGTH)
        if not max(diameter, 0 if unit else closest) <= spacing <= _WIDEST:
            raise ValueError(f"the spacing in '{text}' could be in inches, cm or mm. Give its unit, like '8@150 mm'")
        legs = int(found["legs"]) if found["legs"] else None
        if sets and legs is None:
            legs = 2 * int(sets[1]) + int(sets[2] or 0)
        if legs is not None and not 0 < legs <= MOST_LEGS:
            raise ValueError(f"'{text}' needs 1 to {MOST_LEGS} legs")
        parts.append(_Spaced(diameter, spacing, legs, found["mark"].startswith("R"), bool(bent_up)))
    return parts


@lru_cache(maxsize=4096)
def _mesh(text: str) -> Mesh:
    if _NONE.fullmatch(text):
        return Mesh(0.0, text="none")
    if (area := _area(text, units.AREA_PER_WIDTH)) is not None:
        return Mesh(area, text=units.format_quantity(area, "mm^2/m"))
    if (faces := text.replace(_TWO_FACES.upper(), "")) != text:
        return on_two_faces(_mesh(faces))
    if _GROUP.fullmatch(text):
        raise ValueError(f"'{text}' is a count of bars, but a spacing is needed here. Write it like '10@150'")
    parts = _spaced(text, "'10@150' or '251 mm^2/m'", CLOSEST)
    if any(part.legs for part in parts):
        raise ValueError(f"'{text}' has legs, as stirrups do. Write a mesh like '10@150'")
    bent_up = any(part.bent_up for part in parts)
    written = "+".join(
        f"{'R' if part.plain else ''}{part.diameter:g}@{part.spacing:g}{' mm' if part.spacing < CLOSEST else ''}"
        for part in parts
    )
    spacings = {part.spacing for part in parts}
    return Mesh(
        area=sum(bar_area(part.diameter) / part.spacing for part in parts),
        diameter=max(part.diameter for part in parts),
        # Sets at one spacing alternate. Unequal sets may leave gaps as wide as the closer set's.
        spacing=min(spacings) / (len(parts) if len(spacings) == 1 else 1),
        plain=any(part.plain for part in parts),
        alternate_bent_up=bent_up,
        text=written + (" alt. bent up" if bent_up else ""),
    )


def on_two_faces(mesh: Mesh) -> Mesh:
    """Distribution bars at the top and the bottom: twice the steel, but no closer together."""
    return replace(mesh, area=2 * mesh.area, text=mesh.text + _TWO_FACES) if mesh.area and mesh.diameter else mesh


def parse_mesh(value: object) -> Mesh:
    """'10@150', 'T12 @ 100 C/C ALT. BENT UP', an area per metre, or a dash for none."""
    return _mesh(_plain(value))


def _on_one_face(value: object) -> Mesh:
    mesh = parse_mesh(value)
    if mesh.text.endswith(_TWO_FACES):
        raise ValueError(f"'{mesh.text}' counts two faces, as only distribution may. Give the bars of one face")
    return mesh


def parse_mat(value: object) -> Mesh:
    """A footing's bars: a mesh, a count across the whole width such as '14-12', or their whole area."""
    text = _plain(value)
    first = text.split("+")[0].strip()
    if _GROUP.fullmatch(first) or _COUNT_LAST.fullmatch(first) or _area(text, units.AREA) is not None:
        bars = parse_bars(text)
        return Mesh(diameter=bars.largest, counted=bars, plain=bars.plain, text=str(bars))
    return _on_one_face(text)


@lru_cache(maxsize=4096)
def _links(text: str, closest: float) -> Links:
    if (area := _area(text, units.AREA_PER_WIDTH)) is not None:
        return Links(area=area)
    parts = _spaced(text, "'2L-8@150'", closest)
    if any(part.bent_up for part in parts):
        raise _refusal(text, "'2L-8@150'")
    # Outer and inner links must each meet the limits, so the thinnest bar and the widest spacing stand for all.
    legs = [part.legs for part in parts if part.legs]
    return Links(
        diameter=min(part.diameter for part in parts),
        spacing=max(part.spacing for part in parts),
        legs=sum(legs) if len(legs) == len(parts) else None,
        plain=any(part.plain for part in parts),
    )


def parse_links(value: object) -> Links:
    """'2L-8@150', 'T8@200 C/C', or the area of all legs per metre."""
    return _links(_plain(value), CLOSEST)


def parse_helix(value: object) -> Links:
    """Like links, but a pitch may really be as close as the bar allows."""
    return _links(_plain(value), _CLOSEST_PITCH)


def _schema(*examples: str) -> dict[str, object]:
    return {"type": "string", "description": "bar notation", "examples": list(examples)}


BarsField = Annotated[Bars, Parsed(parse_bars, _schema("3-16+2-12", "804 mm^2") | {"type": ["string", "array"]})]
MeshField = Annotated[Mesh, Parsed(_on_one_face, _schema("10@150", "251 mm^2/m"))]
DistributionField = Annotated[Mesh, Parsed(parse_mesh, _schema("8@200", "8@200 dist. on two faces"))]
MatField = Annotated[Mesh, Parsed(parse_mat, _schema("12@150", "14-12"))]
LinksField = Annotated[Links, Parsed(parse_links, _schema("2L-8@150"))]
HelixField = Annotated[Links, Parsed(parse_helix, _schema("8@50"))]
