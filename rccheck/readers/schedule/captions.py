"""What the titles and notes of a table say about all its members."""

import re
from contextlib import suppress
from pathlib import PureWindowsPath

from rccheck.model.fields import keyword
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.schedule.beams import stirrup_zones
from rccheck.readers.schedule.draft import Item
from rccheck.readers.schedule.headings import Cell, Heading
from rccheck.readers.schedule.marks import deleted_marks
from rccheck.readers.schedule.member import grades_in
from rccheck.readers.schedule.roles import Role, Slot
from rccheck.readers.schedule.sheet import Table
from rccheck.readers.schedule.words import GRADE, KINDS, Label, Vocabulary
from rccheck.readers.storeys import mark_key
from rccheck.units import tidy

_UNITS = re.compile(r"\b(?:DIMENSIONS?|SIZES?|DIMS?)\b.{0,20}\bIN (MM|CM|INCH(?:ES)?|MET(?:RE|ER)S?)\b", re.IGNORECASE)
_COVER = re.compile(
    r"\b(?:CLEAR |NOMINAL )?COVER(?: IS| SHALL BE)?[ :=-]*(\d\d) ?MM\b(?! (?:TO|FOR|IN))", re.IGNORECASE
)
_STIRRUPS = re.compile(
    r"(?:NOTES?|\d\d?)?[ .:)-]*(?:ALL |PROVIDE )?(?:STIRRUPS|RINGS|TIES|LINKS)"
    r"(?: SHALL BE| ARE)?[ :=-]*(.*@.*?)(?: THROUGHOUT)?\.?",
    re.IGNORECASE,
)
_OTHER_TYPE = re.compile(r"\b((?:SHEAR |RETAINING )?WALL|PILE(?: CAP)?|RAFT|CORBEL)S?\b", re.IGNORECASE)
_NOT_A_GRADE = re.compile(r"\bDRG|DWG|DRAWING|JOB|BLOCK|PLOT|PROJECT|M ?-?(?:0|\d{3}|\d[^05])", re.IGNORECASE)
_OTHER_CONCRETE = re.compile(r"P\.? ?C\.? ?C|LEAN|BLINDING|LEVELL?ING|PILE|EXCEPT|UP ?TO|ABOVE|BELOW", re.IGNORECASE)


def _named_kind(text: str, words: Vocabulary) -> str:
    storey = words.storey_in(text)
    tags = words.label(tidy(text).replace(storey, " ") if storey else text).tags
    return next((kind for kind in KINDS if kind in tags), "")


def _other_type(table: Table) -> str:
    """A type that the rules do not cover, if the heading of the marks or the last title is about it alone."""
    marks = max(table.headings, key=lambda heading: heading.mark_rank)
    for text in (marks.text, *(cell.text for cell in table.titles[-1:]), table.grid.sheet):
        if (found := _OTHER_TYPE.search(text)) and not re.search("COLUMN|BEAM|FOOTING|SLAB|LINTEL", text.upper()):
            return keyword(found[1])
    return ""


def table_kind(table: Table, words: Vocabulary) -> str:
    """The kind of member that a table lists: by its headings, its title, its sheet's name, or the columns it has."""
    headings = table.headings
    tags = frozenset().union(*(heading.label.tags for heading in headings))
    names = {heading.label.name for heading in headings}
    titled = next(filter(None, (_named_kind(cell.text, words) for cell in reversed(table.titles))), "")
    marked = max(headings, key=lambda heading: heading.mark_rank).kind
    mats = bool(tags & {"short", "long", "both_ways", "along_length", "along_width"})
    if (
        marked in ("column", "footing", "")
        and ("footing" in tags or titled == "footing")
        and (mats or "stirrups" not in tags)
    ):
        return "footing"
    if marked == "column" and mats and "stirrups" not in tags and not names & {"bars_along_width", "bars"}:
        return "footing"
    if not marked and (other := _other_type(table)):
        return other
    if titled == "lintel" or ("lintel" in tags and not marked):
        return "lintel"
    if named := marked or titled or _named_kind(table.grid.sheet, words):
        return named
    if "id" in names and "type" in names:
        return ""
    if "stirrups" in tags or "ties" in names:
        return "beam" if tags & {"top", "bottom"} else "column" if "bars" in tags else ""
    if tags & {"size", "width"}:
        return "footing" if mats else "beam" if tags & {"top", "bottom"} else "column" if "bars" in names else ""
    if mats or tags & {"along", "distribution"}:
        return "slab"
    return _named_kind(PureWindowsPath(table.grid.name).stem, words)


class Captions:
    """The unit, grades, cover, stirrups, storey and deleted marks that stand around a table."""

    def __init__(self, table: Table, kind: str, words: Vocabulary, reading: Reading) -> None:
        self.unit = ""
        self.items: list[Item] = []
        self.deleted: dict[tuple[str, str], Remark] = {}
        self.names = [cell.text for cell in table.titles] + [table.grid.sheet]
        self.storey = next(filter(None, map(words.storey_in, self.names)), "")
        stated: dict[str, dict[str, str]] = {}
        for cell in (*table.titles, *table.notes):
            source, text = table.place(cell), tidy(cell.text[:2000])
            try:
                used = self._read(text, source, stated, _named_kind(text, words) in ("", kind))
            except ValueError as error:
                reading.errors.append(Remark(source, None, str(error)))
                continue
            if not used and cell in table.notes:
                remarks = reading.warnings if "@" in text or GRADE.search(text) else reading.skipped
                remarks.append(Remark(source, None, f"the note '{text[:100]}' is not applied to any member"))
        for path, values in stated.items():
            value, source = next(iter(values.items()))
            if len(values) > 1:
                message = f"the titles and notes give {' and '.join(values)} for {path}, so neither is used"
                reading.warnings.append(Remark(source, None, message))
            else:
                role = Role("bars", slot=Slot("stirrups")) if path == "stirrups" else Role("field", path)
                reading.notes.append(Remark(source, None, f"{path}: {value} serves the rows that give none"))
                self.items.append(Item(role, value, source, Heading((Cell(path, 0, 0),), Label())))

    def _read(self, text: str, source: str, stated: dict[str, dict[str, str]], of_these: bool) -> bool:
        deleted = deleted_marks(text)
        self.deleted |= {(mark_key(mark), ""): Remark(source, mark, "is listed as deleted") for mark in deleted}
        found: dict[str, str] = {}
        if of_these and not _OTHER_CONCRETE.search(text) and not _NOT_A_GRADE.search(text):
            found = grades_in(text) if len(set(GRADE.findall(text))) <= 2 else {}
        if of_these and (cover := _COVER.search(text)):
            found["cover"] = f"{cover[1]} mm"
        if stirrups := _STIRRUPS.fullmatch(text):
            with suppress(ValueError):
                stirrup_zones(stirrups[1])
                found["stirrups"] = stirrups[1]
        for path, value in found.items():
            stated.setdefault(path, {}).setdefault(value, source)
        if unit := _UNITS.search(text):
            self.unit = unit[1]
        return bool(deleted or found or unit)
