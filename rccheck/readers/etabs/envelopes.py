"""Tables of greatest values: ETABS's design envelopes and summaries, and tables with one row for each beam."""

import re
from typing import Any

from rccheck import units
from rccheck.model.beam import BeamAction
from rccheck.model.column import ColumnAction
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.etabs.actions import Values, beam_places, build, largest
from rccheck.readers.etabs.combinations import Combinations, listed
from rccheck.readers.etabs.frames import Frame, Groups, charge_problems
from rccheck.readers.etabs.tables import Table
from rccheck.units import Kind

_OVERSTRESSED = re.compile(r"O/S|over ?stress|failed|see errmsg", re.IGNORECASE)
_OTHER_CODE = re.compile(
    r"- ((?:ACI|AS|BS|CSA|EN|Euro|NZS|Chinese|Hong|Italian|KBC|Mexican|Singapore|SP|TS|TCVN).*)", re.I
)
_ENDS = ("left", "right")


def _values(table: Table, kind: Kind, *names: str) -> Values:
    """A column in which O/S may stand for a number. ETABS leaves no other cell empty."""
    name = table.first(*names)
    texts = table.texts(name)
    kept = [index for index, text in enumerate(texts) if not _OVERSTRESSED.match(text)]
    part = table.only(kept)
    values = dict(zip(kept, part.numbers(name, kind, needed=kind in (units.FORCE, units.MOMENT)), strict=True))
    table.problems |= {kept[index]: problem for index, problem in part.problems.items()}
    return list(map(values.get, range(len(texts))))


def _overstressed(row: list[str]) -> bool:
    return any(map(_OVERSTRESSED.match, row))


class _Cases:
    """Keeps the values whose combination is wanted, and remembers the names for the report."""

    def __init__(self, table: Table, combinations: Combinations) -> None:
        self.table, self.combinations = table, combinations
        self.used: dict[str, None] = {}
        self.left_out: dict[str, None] = {}

    def add(self, actions: list[Any], index: int, case: str, cell: str, **values: Any) -> None:
        column = self.table.columns.get(self.table.first(case, "case"))
        name = "" if column is None else self.table.rows[index][column]
        name = "" if _OVERSTRESSED.match(name) else name
        if name and not self.combinations.matches(name):
            self.left_out[name] = None
            return
        self.used[name] = None
        values |= {"case": name or "envelope", "source": self.table.place(index, cell)}
        values["seismic"] = self.combinations.is_seismic(name)
        actions += build(
            BeamAction if "at" in values else ColumnAction, 1, **{field: [value] for field, value in values.items()}
        )


def _require(frame: Frame, place: str, source: str, overstressed: bool, **areas: float | None) -> None:
    given = {name: area for name, area in areas.items() if area is not None}
    if given or overstressed:
        required = frame.required.setdefault(place, {"source": source})
        required |= {name: max(area, required.get(name, 0)) for name, area in given.items()}
        if overstressed:
            required |= {"overstressed": True, "source": source}


def _read_beams(table: Table, groups: Groups, cases: _Cases) -> None:
    hogs, sags = table.first("hogging", "moment_min"), table.first("sagging", "moment_max", "moment")
    shear_name = table.first("shear", "shear_max", "v2")
    hogging, sagging = _values(table, units.MOMENT, hogs), _values(table, units.MOMENT, sags)
    if hogs == "hogging":
        hogging = [value and -abs(value) for value in hogging]
    shears = zip(_values(table, units.FORCE, shear_name), _values(table, units.FORCE, "shear_min"), strict=True)
    shear = list(map(largest, shears))
    torsion = _values(table, units.MOMENT, "shear_torsion", "torsion_max", "torsion")
    link_torsion = _values(table, units.MOMENT, "link_torsion")
    areas = {name: _values(table, units.AREA, name) for name in ("top", "bottom", "least_top", "least_bottom")}
    # Version 2016 heads the shear steel `At`.
    stirrups = _values(table, units.AREA_PER_WIDTH, "stirrups", "at" if table.title else "stirrups")
    stirrups = list(map(largest, zip(stirrups, _values(table, units.AREA_PER_WIDTH, "torsion_stirrups"), strict=True)))
    places = beam_places(table, groups)
    for frame, indices in groups.items():
        actions = frame.design_actions if table.title else frame.actions
        for index in indices:
            place = places[index]
            forces = {"shear": shear[index], "torsion": torsion[index] or None}
            # ETABS names a combination for each value, so its values stay apart.
            along = {} if table.title else forces
            for at in (place,) if place else _ENDS:
                if hogging[index] is not None:
                    cases.add(actions, index, "hogging_case", hogs, at=at, moment=hogging[index], **along)
                if shear[index] is not None and (table.title or hogging[index] is None):
                    cases.add(actions, index, "shear_case", shear_name, at=at, **forces)
                if abs(link_torsion[index] or 0) > abs(torsion[index] or 0):
                    twisted = forces | {"torsion": link_torsion[index]}
                    cases.add(actions, index, "link_torsion_case", "link_torsion", at=at, **twisted)
            if sagging[index] is not None:
                along = along if place else along | {"shear": None}
                cases.add(actions, index, "sagging_case", sags, at=place or "mid", moment=sagging[index], **along)
            top, bottom = (largest((areas[face][index], areas[f"least_{face}"][index])) for face in ("top", "bottom"))
            steel = {"top": top, "bottom": bottom, "stirrups": stirrups[index]}
            _require(frame, place or "mid", table.place(index), _overstressed(table.rows[index]), **steel)


def _share_or_ratio(table: Table, index: int, text: str) -> tuple[float | None, float]:
    """A column that ETABS designed has the share of steel that it needs. One that it checked has its capacity ratio."""
    found = re.fullmatch(r"(\d+(?:\.\d+)?)\s*(%?)", text)
    if not found:
        if text.strip("-–—").upper() not in ("", "N/A", "N/C") and not _OVERSTRESSED.match(text):
            table.refuse(index, "column_ratio", f"cannot read '{text[:60]}'. Give a ratio, or a percentage with %")
        return None, 0
    if found[2] or "ratio" not in table.heading_of(table.columns["column_ratio"]).lower():
        return float(found[1]) / 100, 0
    return None, float(found[1])


def _read_columns(table: Table, groups: Groups, cases: _Cases) -> None:
    # A design table's P is positive in compression, unlike that of the element forces.
    axial = _values(table, units.FORCE, "p", "axial")
    about_x, about_y = _values(table, units.MOMENT, "moment_x", "m3"), _values(table, units.MOMENT, "moment_y", "m2")
    areas, ratios = _values(table, units.AREA, "column_steel"), table.texts("column_ratio")
    for frame, indices in groups.items():
        for index in indices:
            if axial[index] is not None:
                moments = {"moment_x": about_x[index], "moment_y": about_y[index]}
                values = {name: (moment,) for name, moment in moments.items() if moment is not None}
                cases.add(frame.design_actions, index, "column_case", "p", axial=axial[index], **values)
            share, ratio = _share_or_ratio(table, index, ratios[index])
            overstressed = ratio > 1 or _overstressed(table.rows[index])
            _require(frame, "", table.place(index), overstressed, area=areas[index], share=share)


def read_envelopes(table: Table, groups: Groups, combinations: Combinations, reading: Reading) -> None:
    """Gives each member the greatest actions and the required steel of its rows."""
    if code := _OTHER_CODE.search(table.title):
        message = (
            f"the design is to {code[1]}, not IS 456, so its load factors and required steel are another code's. "
            "They are read as they stand, but cannot support a pass. Design the model to IS 456 and export it again"
        )
        reading.errors.append(Remark(table.source, None, message))
    cases = _Cases(table, combinations)
    default = "column" if table.has("column_ratio", "column_steel") else "beam"
    for frame in groups:
        if not frame.fact("type"):
            frame.learn("type", default, frame.source)
    for member_type, read in (("beam", _read_beams), ("column", _read_columns)):
        part, members = table.of({frame: rows for frame, rows in groups.items() if frame.fact("type") == member_type})
        if members:
            cases.table = part
            read(part, members, cases)
            charge_problems(part, members)
    if cases.left_out:
        message = f"values of combinations that --cases does not match are left out: {listed(cases.left_out)}"
        reading.warnings.append(Remark(table.source, None, f"{message}. An envelope holds no others in their place"))
    if not table.has("case") and (cases.used or cases.left_out):
        combinations.announce(table, list(cases.used))
    if not table.has("station", "location", "at") and default == "beam":
        message = (
            "the table names no places, so its values are taken as factored, with the greatest sagging moment at "
            "mid-span and the greatest hogging moment and shear at both ends. Element forces give a closer check"
        )
        reading.warnings.append(Remark(table.source, None, message))
