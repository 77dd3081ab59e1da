"""The optional table that gives the mark on the drawings for each label in the analysis."""

import re
from pathlib import Path
from typing import NamedTuple

from rccheck.model.problems import InputError
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.files import grids_of, open_file
from rccheck.readers.formats import format_of
from rccheck.readers.grid import Grid
from rccheck.readers.merge import DETAILING
from rccheck.readers.origin import Origin, Untyped
from rccheck.readers.storeys import Storey, mark_key, spread, storey_key
from rccheck.readers.typed import name_of
from rccheck.units import LONGEST_TEXT

_DRAWN, _ANALYSED = r"(?:drawing|schedule|mark)", r"(?:analysis|etabs|staad|model)"
_STOREY = r"(?:store?y|floor|level)"
_HEADINGS = {
    "mark_storey": rf"{_DRAWN}{_STOREY}",
    "storey": rf"{_ANALYSED}?{_STOREY}",
    "mark": rf"(?:{_DRAWN}|beam|column|member)?marks?|{_DRAWN}(?:id|label|name|no)?|id",
    "label": rf"{_ANALYSED}?(?:label|member|element|frame|beam|column)(?:label|no|id|name)?s?|{_ANALYSED}(?:id|name)?",
}
_SHAPE = "A labels table has the headings Label and Mark, and may have Storey and Drawing storey"


class Row(NamedTuple):
    mark: str
    storey: str
    source: str


Labels = dict[tuple[str, Storey | None], Row]


def _columns(cells: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in enumerate(cells):
        word = re.sub(r"[^a-z]", "", cell[:LONGEST_TEXT].lower())
        if name := next((name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, word)), None):
            columns.setdefault(name, index)
    return columns


def _read_grid(grid: Grid, labels: Labels, errors: list[Remark]) -> bool:
    """Adds the rows under the grid's headings, and says whether it has them."""
    columns: dict[str, int] = {}
    for number, cells in enumerate(grid.rows):
        if not {"label", "mark"} <= columns.keys():
            columns = _columns(cells)
            continue
        row = {name: " ".join(cells[index][:LONGEST_TEXT].split()) for name, index in columns.items()}
        source = grid.place(number, columns["label"])
        if row["label"] and row["mark"]:
            new = Row(row["mark"], row.get("mark_storey", ""), source)
            storeys = spread([row["storey"]], False)[row["storey"]] if row.get("storey") else [None]
            for label in filter(str.strip, row["label"].split(",")):
                for storey in storeys:
                    old = labels.setdefault((mark_key(label).removesuffix(".0"), storey), new)
                    if (mark_key(old.mark), storey_key(old.storey)) != (mark_key(new.mark), storey_key(new.storey)):
                        message = f"label {label.strip()} has another mark or storey at {old.source}. Keep one"
                        errors.append(Remark(source, new.mark, message))
        elif any(row.values()):
            errors.append(Remark(source, row["mark"] or None, "the row needs both a label and a mark. Fill it in"))
    return {"label", "mark"} <= columns.keys()


def _read_labels(path: Path, reading: Reading) -> Labels:
    name, labels = str(path), Labels()
    if (data := open_file(path, reading)) is None:
        raise InputError.at(name, "the labels table is also among the files to check. Give it only as --labels")
    kind = format_of(data, name)
    grids = grids_of(data, name, kind, reading) if kind in ("delimited", "workbook") else []
    if not sum(_read_grid(grid, labels, reading.errors) for grid in grids):
        raise InputError.at(name, f"no table of labels was found. {_SHAPE}. Save it as CSV or XLSX")
    if not labels:
        reading.warnings.append(Remark(name, None, "the labels table has no rows, so no label was changed"))
    return labels


def _only_forces(entry: Entry) -> bool:
    names = set(map(name_of, entry.raw)) if isinstance(entry, Untyped) else entry.fields.keys()
    return "actions" in names and DETAILING.isdisjoint(names)


def relabel(path: Path, origins: list[Origin], reading: Reading) -> None:
    """Gives the analysis members, and those of a submission that holds only forces, their marks."""
    try:
        labels = _read_labels(path, reading)
    except InputError as error:
        reading.errors += error.problems
        # Joined by their own labels, forces could meet the wrong member's bars.
        for origin in origins:
            for entry in origin.entries:
                entry.faulty |= origin.role == "analysis" or _only_forces(entry)
        return
    unused = dict.fromkeys(labels.values())
    for origin in origins:
        if origin.role != "analysis" and not all(map(_only_forces, origin.entries)):
            continue
        origin.role = "analysis"
        for entry in origin.entries:
            label, storey = mark_key(entry.fields.get("id", "")), storey_key(entry.fields.get("storey") or "")
            keys = (storey, Storey("", storey.number), None)
            if row := next((labels[label, key] for key in keys if (label, key) in labels), None):
                entry.fields = entry.fields | {"id": row.mark} | ({"storey": row.storey} if row.storey else {})
                unused.pop(row, None)
    reading.warnings += [Remark(row.source, row.mark, "no member of the analysis has this label") for row in unused]
