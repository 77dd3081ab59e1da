"""One row's cells made into a member."""

import re

from rccheck import units
from rccheck.model.fields import Parsed, Quantity, keyword, nearest
from rccheck.model.grades import parse_concrete, parse_steel
from rccheck.model.members import CHECKED_TYPES, MEMBER_TYPES
from rccheck.readers.schedule import sizes
from rccheck.readers.schedule.beams import read_beam
from rccheck.readers.schedule.columns import read_column, unmixed
from rccheck.readers.schedule.draft import Draft, Item
from rccheck.readers.schedule.footings import read_footing
from rccheck.readers.schedule.headings import is_nothing
from rccheck.readers.schedule.pieces import lines_of, one_line
from rccheck.readers.schedule.roles import Role, field_at, kind_of
from rccheck.readers.schedule.slabs import read_slab
from rccheck.readers.schedule.words import GRADE, KINDS
from rccheck.units import is_bare_number, tidy

DITTO = re.compile(r"""["〃]|,,|-* ?(?:DO|DITTO|") ?\.? ?-*|(?:SAME )?AS ABOVE|SAME""", re.IGNORECASE)
SAME_AS = re.compile(r"(?:SAME AS|SIMILAR TO) (?:(?:BEAM|SLAB|COLUMN|FOOTING) )?(\S+?)\.?", re.IGNORECASE)
_BARS_ELSEWHERE = re.compile(r"(?:BARS?|STEEL|REINF).* TAKEN FROM", re.IGNORECASE)
_SUPPORTS = {
    "cantilever": r"^(?:(?!from|to|with|for|of|not?|propped|end)\w+ )?cant(?:i|ilever)?\.?(?: (?!end|side)\w+)?$",
    "simple": r"^simply supported(?: \w+)?$|^simple$|^s[ ./]*s$",
    "continuous": r"^cont(?:inuous)?(?: beam| slab)?$",
}
_DESCRIBED = {
    "slab": {
        **{"flat_slab": "flat slab", "ribbed_slab": "ribbed|waffle"},
        **{"two_way_slab": r"(?:two|2) ?way", "one_way_slab": r"(?:one|1) ?way|^canti"},
    },
    "footing": {
        **{"raft": r"\braft\b", "combined_footing": r"\bcombined\b", "pile_cap": "pile ?cap"},
        "wall_footing": r"\b(?:wall|strip) footing|^strip$",
        "footing": "isolated|^(?:pad|box|stepped|sloped)$",
    },
    "column": {"shear_wall": r"^(?:shear |lift )?wall$"},
    "beam": {"deep_beam": "^deep beam$"},
}
_READERS = {"beam": read_beam, "slab": read_slab, "stair": read_slab, "column": read_column, "footing": read_footing}


def _words(text: str) -> str:
    return keyword(text[: units.LONGEST_TEXT]).replace("_", " ").strip(" .()")


def _support_in(text: str) -> str:
    return next((support for support, pattern in _SUPPORTS.items() if re.search(pattern, _words(text))), "")


def type_of(stated: str, descriptions: list[str], kind: str) -> str:
    """A member's type, or 'slab' or 'lintel', from its type cell, what describes it, and its table's kind."""
    name = _words(stated).replace(" ", "_")
    if name in MEMBER_TYPES and name not in ("footing", "column"):
        return name
    kind = kind if kind and name not in KINDS else next((each for each in KINDS if each in name.split("_")), "")
    kind = kind or ("slab" if re.search("(?:one|two)_way", name) else "")
    if not kind:
        remedy = nearest(name, MEMBER_TYPES) or f" Give a type column with {', '.join(CHECKED_TYPES)}"
        raise ValueError(
            f"type: cannot tell what kind of member this is{f' from {stated[:60]!r}' if stated else ''}.{remedy}"
        )
    for text in map(_words, (stated, *descriptions)):
        for member_type, pattern in _DESCRIBED.get(kind, {}).items():
            if re.search(pattern, text):
                return member_type
    return kind


def grades_in(text: str) -> dict[str, str]:
    """The concrete and steel that a cell such as 'M25 : Fe500' names."""
    found: dict[str, str] = {}
    for part in GRADE.findall(text):
        name, grade = (
            ("concrete", f"M{parse_concrete(part):g}") if part[0] in "Mm" else ("steel", str(parse_steel(part)))
        )
        if found.setdefault(name, grade) != grade:
            raise ValueError(f"'{text[:60]}' gives two grades of {name}. Give one")
    return found


def _grade(draft: Draft, item: Item) -> None:
    text, label = one_line(item.text), item.heading.label
    steel = item.role.path or label.name == "fy" or "steel" in label.name
    if is_bare_number(text) and (label.unit or label.name in ("fck", "fy")):
        text = f"{text} {label.unit or 'MPa'}"
    found = grades_in(text)
    if not found or re.search(r"\d", GRADE.sub("", text)):
        (parse_steel if steel else parse_concrete)(text)
        found = {"steel" if steel else "concrete": text}
    for name, grade in found.items():
        draft.put(name, grade, item.source)


def _value(text: str, path: str, unit: str, draft: Draft, quantity: Quantity | None) -> str:
    if quantity and quantity.kind in (units.LENGTH, units.SPAN):
        scale = sizes.SPAN if quantity.kind is units.SPAN else sizes.SECTION
        scale = sizes.DETAIL if re.search("cover|aggregate|gap|bar$|bar_centre|first", path) else scale
        return sizes.written(sizes.length(text, unit or draft.unit, scale))
    return f"{text} {unit}" if unit and is_bare_number(text) else text


def _field(draft: Draft, item: Item) -> None:
    path, unit = item.role.path, item.heading.label.unit
    if draft.type == "beam" and re.fullmatch(r"actions\.support#\d+\.moment", path) and not is_nothing(item.text):
        # A support moment hogs, whatever sign it is written with.
        for end in ("left",) if draft.values.get("support") == "cantilever" else ("left", "right"):
            role = item.role._replace(path=path.replace("support", end))
            _field(draft, item._replace(role=role, text="-" + tidy(item.text).lstrip("+- ")))
        return
    field = field_at(draft.type, re.sub(r"#\d+", "", path).replace("..", "."))
    assert field
    text, parsed = one_line(item.text), field.mark(Parsed)
    notation = bool(parsed) and parsed.schema.get("description") == "bar notation"
    if is_nothing(text) and not notation:
        return
    if path == "support":
        text = _support_in(text) or text
    if notation and len(lines := lines_of(item.text)) > 1 and "array" in parsed.schema["type"]:
        text = f"[{', '.join(lines)}]"
    several = field.many and (text.startswith("[") or ";" in text)
    texts = [part.strip() for part in re.split("[,;]", text.strip("[]"))] if several else [text]
    values = [_value(each, path, unit, draft, field.mark(Quantity)) for each in texts]
    for value in values if parsed else ():
        parsed.parse(value)
    draft.put(path, values if several else values[0], item.source)


def _two_depths(draft: Draft, second: float, source: str) -> None:
    """Under D and d, in either order, the greater is the overall depth."""
    first = units.parse_quantity(draft.values.pop("depth"), units.LENGTH), draft.sources.pop("depth")
    for path, (value, place) in zip(("effective_depth", "depth"), sorted((first, (second, source))), strict=True):
        draft.put(path, sizes.written(value), place)


def _section(draft: Draft, item: Item) -> None:
    name, label = item.role.name, item.heading.label
    unit = label.unit or draft.unit
    if name == "length":
        path = "clear_span" if draft.lintel else "span"
        draft.put(path, sizes.written(sizes.length(item.text, unit, sizes.SPAN)), item.source)
        draft.cautions.append((item.source, f"'{item.heading.text}' is taken as the {path.replace('_', ' ')}"))
    elif name == "depth" and item.role.step and "depth" in draft.values:
        _two_depths(draft, sizes.length(item.text, unit, sizes.SECTION), item.source)
    elif name != "size":
        draft.put(name, sizes.written(sizes.length(item.text, unit, sizes.SECTION)), item.source)
    elif draft.type == "column" and (diameter := sizes.round_size(item.text, unit)):
        draft.put("diameter", sizes.written(diameter), item.source)
    else:
        order = ("depth", "width") if label.sides in ("db", "lb") else ("width", "depth")
        for side, value in zip(order, sizes.sides(item.text, unit, sizes.SECTION, sizes.SECTION), strict=True):
            draft.put(side, sizes.written(value), item.source)
        if grade := re.search(r"(?<![A-Z])M ?-?\d\d(?=\)?$)", item.text, re.IGNORECASE):
            draft.put("concrete", grades_in(grade[0])["concrete"], item.source)


def _described(draft: Draft, item: Item) -> None:
    text = tidy(item.text[:1000])
    if item.role.name == "remarks":
        draft.values["remarks"] = "; ".join(filter(None, (draft.values.get("remarks"), text)))
        draft.sources.setdefault("remarks", item.source)
    if _BARS_ELSEWHERE.search(text):
        raise ValueError(f"'{text[:80]}' leaves the bars to be found somewhere else. State them in this row alone")
    if support := _support_in(text):
        draft.default("support", support, item.source)


def _precedence(item: Item) -> tuple[bool, bool, bool]:
    """The support is settled first, as the meaning of a moment depends on it; then the other fields."""
    return item.role.path != "support", item.role.name not in ("type", "remarks"), item.role.name != "field"


def read_member(draft: Draft, items: list[Item]) -> None:
    """Fills the draft of a type that the rules cover."""
    items = [part for item in items for part in (unmixed(item) if item.role.name == "mixed" else (item,))]
    kind, readable = kind_of(draft.type), []
    bars: dict[Role, str] = {}
    for item in sorted(items, key=_precedence):
        name = item.role.name
        with draft.reading(item):
            text = tidy(item.text[: units.LONGEST_TEXT])
            if name != "remarks" and (DITTO.fullmatch(text) or SAME_AS.fullmatch(text)):
                raise ValueError(f"'{text}' has no value that it surely repeats. Write the value out")
            if name == "bars" and (first := bars.setdefault(item.role, item.text)) != item.text:
                raise ValueError(f"'{text}' differs from '{tidy(first[:60])}' in another row of this mark. Give one")
            readable.append(item)
            if name == "field":
                _field(draft, item)
            elif is_nothing(item.text):
                continue
            elif name in ("remarks", "type"):
                _described(draft, item)
            elif name == "grade":
                _grade(draft, item)
            elif name in ("size", "width", "depth", "length") and kind != "footing":
                _section(draft, item)
    _READERS[kind](draft, readable)
