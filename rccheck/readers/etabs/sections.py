"""Section and material definitions: the size and grades that the analysis assumed, and which members are steel."""

import re
from dataclasses import dataclass, field
from typing import Any

from rccheck import units
from rccheck.model.grades import parse_concrete, parse_steel
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.etabs.frames import Frame
from rccheck.readers.etabs.tables import Table
from rccheck.units import format_quantity

_STEEL_NAME = re.compile(
    r"IS[A-Z]{1,2}\s*\d|(\d+\s*)?(UB|UC|PFC|[RSC]HS|HSS|IPE|HE[ABM]?|[NW]PB)\s*\d|W\d+\s*X\s*\d{1,3}(\.\d)?$",
    re.IGNORECASE,
)
_NOT_CONCRETE = re.compile(r"steel|composite|cold.?formed|alumin|timber|flange|filled", re.IGNORECASE)
_SIZE_IN_NAME = re.compile(r"(?<![\d.])(\d{3,4})\s*[X*×]\s*(\d{3,4})(?![\d.]|\s*[X*×])", re.IGNORECASE)
_GRADE_IN_NAME = re.compile(r"(?<![A-Z])M-?(\d\d)(?![\dX*])", re.IGNORECASE)
_FOREIGN_GRADE = re.compile(r"C\d\d/\d\d|AS\s*3600|ACI|\d\s*[PK]SI", re.IGNORECASE)
_SIZES = ("width", "depth", "diameter")


def _mm(value: float) -> str:
    return format_quantity(value, "mm", 6)


@dataclass(slots=True)
class Definitions:
    """Sections and materials by name, each with the cells of its row that matter."""

    reading: Reading
    sections: dict[str, dict[str, Any]] = field(default_factory=dict)
    materials: dict[str, dict[str, Any]] = field(default_factory=dict)
    said: set[str] = field(default_factory=set)

    def read(self, table: Table) -> None:
        of_sections = table.kind == "sections"
        known = self.sections if of_sections else self.materials
        numbers = (
            dict.fromkeys((*_SIZES, "web"), units.LENGTH) if of_sections else {"fc": units.STRESS, "fy": units.STRESS}
        )
        columns: dict[str, list[Any]] = {name: table.numbers(name, kind) for name, kind in numbers.items()}
        columns |= {name: table.texts(name) for name in ("material", "shape", "type", "bar_material")}
        # Newer versions have a table for each shape or kind of material, and name it only in the title.
        kind = table.title.partition(" - ")[2]
        for index, name in enumerate(table.texts(table.first("name", "section", "material"))):
            row = {column: values[index] for column, values in columns.items() if values[index]}
            if re.match(r"steel|conc\w* (?!.*reinf)", kind, re.IGNORECASE) and not re.search("rebar", kind.lower()):
                row.setdefault("shape" if of_sections else "type", kind)
            if row.keys() & numbers.keys():
                row["source"] = table.place(index)
            if index in table.problems:
                row["problem"] = table.problems[index]
            known.setdefault(name.casefold(), {}).update(row)

    def warn_once(self, source: str, message: str, topic: str = "") -> None:
        if (topic or message) not in self.said:
            self.said.add(topic or message)
            self.reading.warnings.append(Remark(source, None, message))

    def _section(self, frame: Frame) -> dict[str, Any]:
        return self.sections.get((frame.fact("section") or "").casefold(), {})

    def _material(self, name: str | None) -> dict[str, Any]:
        return self.materials.get((name or "").casefold(), {})

    def is_steel(self, frame: Frame) -> bool:
        section = self._section(frame)
        material = self._material(section.get("material") or frame.fact("material"))
        for word in (material.get("type"), frame.fact("procedure"), frame.fact("shape"), section.get("shape")):
            if word and word.lower().startswith("conc"):
                return False
            if word and _NOT_CONCRETE.search(word):
                return True
        return bool(_STEEL_NAME.match(frame.fact("section") or ""))

    def _size(self, frame: Frame) -> tuple[dict[str, float], str]:
        section, name = self._section(frame), frame.fact("section") or ""
        shape = (section.get("shape") or "rectangular").lower()
        named = _SIZE_IN_NAME.search(name)
        if stated := {side: frame.fact(side) for side in _SIZES if frame.fact(side)}:
            size, source = stated, frame.facts[next(iter(stated))][1]
        elif "source" in section:
            source, sides = section["source"], {"depth": "depth", "width": "width" if "rect" in shape else "web"}
            if "circ" in shape:
                sides = {"diameter": "diameter" if "diameter" in section else "depth"}
            size = {side: section[column] for side, column in sides.items() if column in section}
        elif named and "rect" in shape:
            source = frame.facts["section"][1]
            message = f"sizes are taken from the names of sections, such as '{name}', as width x depth"
            self.warn_once(source, f"{message}. A name can be wrong: add the frame section definitions", "named sizes")
            return {"width": float(named[1]), "depth": float(named[2])}, source
        else:
            return {}, frame.source
        if named and len(size) == 2 and sorted(map(int, named.groups())) != sorted(map(round, size.values())):
            actual = f"{_mm(size.get('width', 0))} wide and {_mm(size.get('depth', 0))} deep"
            self.warn_once(source, f"section '{name}' is {actual}, whatever its name says. That size is used")
        return size, source

    def _concrete(self, frame: Frame) -> str | None:
        name = self._section(frame).get("material") or frame.fact("material") or frame.fact("section") or ""
        material, named = self._material(name), _GRADE_IN_NAME.search(name)
        source = material.get("source", frame.source)
        if foreign := _FOREIGN_GRADE.search(name):
            remedy = "It is neither used nor compared with the drawing: give the IS 456 grade"
            message = f"'{name}' names another code's concrete, perhaps by cylinder strength. {remedy}"
            self.warn_once(source, message, foreign[0])
            return None
        if "fc" not in material:
            return f"M{named[1]}" if named else None
        grade = f"M{round(material['fc'], 1):g}"
        if named and grade != f"M{named[1]}":
            self.warn_once(source, f"material '{name}' is {grade}, whatever its name says. That strength is used")
        return grade

    def _steel(self, frame: Frame) -> str | None:
        name = self._section(frame).get("bar_material") or ""
        if fy := self._material(name).get("fy"):
            return f"Fe{fy:.0f}"
        found = re.search(r"(?:HYSD|FE|MILD)\W?(\d{3})(?!\d)", name, re.IGNORECASE)
        return f"Fe{found[1]}" if found else None

    def assumed(self, frame: Frame) -> dict[str, str]:
        """The member's `analysis` field."""
        section = self._section(frame)
        for row in (section, self._material(section.get("material")), self._material(section.get("bar_material"))):
            if "problem" in row:
                frame.refuse(*row["problem"])
        size, source = self._size(frame)
        fields = {side: _mm(value) for side, value in size.items()}
        for name, grade, parse in (
            ("concrete", self._concrete(frame), parse_concrete),
            ("steel", self._steel(frame), parse_steel),
        ):
            try:
                if grade and parse(grade):
                    fields[name] = grade
            except ValueError:
                self.warn_once(
                    source, f"the model's {name}, {grade}, is no real grade and is not used. Check its units"
                )
        return fields | {"source": source} if fields else {}
