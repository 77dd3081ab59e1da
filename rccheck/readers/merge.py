"""What several files say of one member, made into one entry."""

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import permutations
from typing import Any

from rccheck.model.beam import Section
from rccheck.model.common import Analysed
from rccheck.model.members import MEMBER_TYPES, FieldType, fields_of
from rccheck.readers.defaults import Defaults, Path, ruled_out
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.orient import orient
from rccheck.readers.origin import Part
from rccheck.readers.values import listed, meaning, same
from rccheck.units import LONGEST_TEXT

# If the drawing gives any of these, none of the steel that an analysis program chose is what will be built.
DETAILING = frozenset(("bottom", "top", "sections", "stirrups", "bars", "ties", "helix"))
_WITH_DETAILING = DETAILING | {
    *("side_face", "bent_up", "layer_gap", "stirrup_angle", "stirrup_zone", "effective_depth", "compression_depth"),
    *("bars_along_width", "bars_along_depth", "bar_centre", "legs_along_width", "legs_along_depth"),
    *("end_ties", "end_zone", "link_steel"),
}
_ASSUMED = {name: kind for name, kind in fields_of(Analysed).items() if name != "source"}
_MOST_ROWS = 20
_IDENTITY = ("id", "type", "storey")
# Of several analysis members under one mark, the longest or the most demanding stands for all.
_GREATEST: tuple[str, ...] = ("span", "clear_span", "unsupported_length", "effective_length_x", "effective_length_y")
_GREATEST += ("required_steel", "overstressed")

Clash = Callable[[Entry, Entry, Path, FieldType | None], None]


def _absorb(member: Entry, other: Entry, record: Any, clash: Clash, parent: Path = ()) -> None:
    """Adds what `other` says to `member`. Lists of load cases and the like add up."""
    for name, value in other.get(parent).items():
        path, kind = (*parent, name), fields_of(record).get(name)
        dotted, own = ".".join(path), member.get(path)
        if value is None or dotted in _IDENTITY:
            continue
        if own is None:
            member.put(path, value, other.source_of(dotted))
            if isinstance(value, dict | list):
                member.sources |= {key: place for key, place in other.sources.items() if key.startswith(f"{dotted}.")}
        elif kind and kind.many and fields_of(kind.base) and name != "steps":
            if own != value:
                own, added = listed(own), listed(value)
                member.put(path, own + added, member.source_of(dotted))
                for index in range(len(added)):
                    member.sources[f"{dotted}.{len(own) + index}"] = other.source_of(f"{dotted}.{index}")
        elif kind and isinstance(own, dict) and isinstance(value, dict):
            _absorb(member, other, kind.base, clash, path)
        elif name in ("remarks", "source"):
            if name == "remarks" and str(value) not in str(own):
                member.put(path, f"{own}; {value}", member.source_of(dotted))
        elif not same(own, value, kind):
            clash(member, other, path, kind)


def _difference(member: Entry, other: Entry, path: Path) -> str:
    first, second = (str(entry.get(path))[:80] for entry in (member, other))
    return f"is '{second}' here, but '{first}' at {member.source_of('.'.join(path))}"


def _assumed(entry: Entry) -> Entry:
    """An analysis member with its size and grades at the top, like a drawn one's."""
    flat = entry.copy()
    for name, value in (flat.fields.pop("analysis", None) or {}).items():
        if name in _ASSUMED:
            flat.put((name,), value, entry.source_of(f"analysis.{name}"))
        else:
            flat.put(("analysis", name), value, entry.source_of("analysis"))
    return flat


def _distance(first: Any, second: Any, name: str) -> float:
    """How far apart two sizes or grades are. One that cannot be read is furthest, so that its error is reported."""
    try:
        one, other = (getattr(value, "fy", value) for value in (meaning(v, _ASSUMED[name]) for v in (first, second)))
    except ValueError:
        return math.inf
    return float(abs(one - other))


class Merger:
    """`notes` are defaults from files that hold no members; `settings` are those from `--set`."""

    def __init__(self, reading: Reading, notes: list[Defaults], settings: Defaults | None) -> None:
        self.reading, self.notes, self.settings = reading, notes, settings
        self.overridden: dict[tuple[str, str], list[str]] = {}

    def merge(self, parts: list[Part], identity: dict[str, str]) -> Entry:
        drawn = [part for part in parts if part.origin.role != "analysis"]
        analysed = [part for part in parts if part.origin.role == "analysis"]
        first = drawn[0].entry if drawn else Entry({}, parts[0].entry.source)
        member = Entry({**identity, **first.fields, **identity}, first.source, dict(first.sources))
        member.faulty = any(part.entry.faulty for part in parts)
        for part in drawn[1:]:
            _absorb(member, part.entry, MEMBER_TYPES[identity["type"]], self._refuse)
        for one, other in permutations(
            [part.entry for part in drawn if part.origin.role == "schedule"][:_MOST_ROWS], 2
        ):
            self._compare_places(member, one, other)
        detailed = not DETAILING.isdisjoint(member.fields)
        if drawn:
            self._fill(member, [part.origin.defaults for part in drawn])
            self._fill(member, list(self.notes))
        if analysed:
            self._add_analysis(member, [_assumed(part.entry) for part in analysed], detailed)
            self._fill(member, [part.origin.defaults for part in analysed])
            self._fill(member, [] if drawn else list(self.notes))
        if self.settings:
            self.settings.fill(member)
        return member

    def _refuse(self, member: Entry, other: Entry, path: Path, kind: FieldType | None = None) -> None:
        member.faulty = True
        message = f"{_difference(member, other, path)}. Make them agree"
        self.reading.errors.append(other.remark(message, ".".join(path)))

    def _compare_places(self, member: Entry, whole: Entry, other: Entry) -> None:
        """One schedule's bars for a whole beam against another's at a place, which would silently override them."""
        for place, section in (other.fields.get("sections") or {}).items():
            for name in section.keys() & whole.fields.keys():
                path, value = ("sections", place, name), whole.fields[name]
                if whole.get(path) is None and not same(value, section[name], fields_of(Section).get(name)):
                    stated = Entry({}, whole.source)
                    stated.put(path, value, whole.source_of(name))
                    self._refuse(stated, other, path)
                    member.faulty = True

    def _fill(self, member: Entry, blocks: list[Defaults | None]) -> None:
        """Defaults of equal standing: they too must agree."""
        for offer in [block.offer(member) for block in dict.fromkeys(blocks) if block]:
            for path, value, source in offer:
                if member.get(path) is None:
                    member.put(path, value, source)
                else:
                    other = Entry({"id": member.fields.get("id")}, source)
                    other.put(path, value, source)
                    _absorb(member, other, MEMBER_TYPES[member.fields["type"]], self._refuse)

    def _keep_drawn(self, member: Entry, other: Entry, path: Path, kind: FieldType | None) -> None:
        # A model's lengths are between centres, so they seldom equal the drawing's.
        if path[0] not in _GREATEST:
            message = f"{_difference(member, other, path)}, which was used"
            self.reading.warnings.append(other.remark(message, ".".join(path)))

    def _keep_greater(self, member: Entry, other: Entry, path: Path, kind: FieldType | None) -> None:
        if path[0] in _GREATEST:
            with suppress(ValueError):
                if meaning(other.get(path), kind) > meaning(member.get(path), kind):
                    member.put(path, other.get(path), other.source_of(path[0]))
                return
        self._refuse(member, other, path)

    def _add_analysis(self, member: Entry, models: list[Entry], detailed: bool) -> None:
        record = MEMBER_TYPES[member.fields["type"]]
        drawn, together = member.copy(), Entry({}, models[0].source)
        for model in models:
            if change := orient(model, drawn):
                self.reading.warnings.append(model.remark(change))
            source = model.fields.pop("analysis", {}).get("source") or model.source[-LONGEST_TEXT:]
            if member.get(("analysis", "source")) is None:
                member.put(("analysis", "source"), source, model.source)
            for name in list(model.fields):
                if name in _ASSUMED and (name in drawn.fields or ruled_out(drawn, (name,), None)):
                    self._compare(member, model, name, source)
                elif (detailed and self._is_programs_steel(drawn, name)) or ruled_out(drawn, (name,), None):
                    del model.fields[name]
            _absorb(together, model, record, self._keep_greater)
        member.faulty |= together.faulty
        self._note_overrides(member, together)
        _absorb(member, together, record, self._keep_drawn)

    def _is_programs_steel(self, drawn: Entry, name: str) -> bool:
        """A program's cover goes with its own bars, and is used with the drawing's only for want of another."""
        if name == "cover":
            return "cover" in drawn.fields or bool(self.settings and ("cover",) in self.settings.given)
        return name in _WITH_DETAILING

    def _compare(self, member: Entry, model: Entry, name: str, source: str) -> None:
        """Moves a size or grade to `analysis`, for the rules. Of several, the furthest from the drawing's is kept."""
        value, kept = model.fields.pop(name), member.get(("analysis", name))
        drawn = member.fields.get(name)
        if kept is None or _distance(value, drawn, name) > _distance(kept, drawn, name):
            member.put(("analysis", name), value, model.source_of(name))
            if _distance(value, drawn, name):
                member.put(("analysis", "source"), source, model.source)

    def _note_overrides(self, member: Entry, together: Entry) -> None:
        for name, kind in _ASSUMED.items() if self.settings else ():
            setting, value = self.settings and self.settings.given.get((name,)), together.fields.get(name)
            if setting and value is not None and not same(setting.value, value, kind):
                self.overridden.setdefault((name, str(value)), []).append(member.fields["id"])
