"""What the echoed input says: the frame, the load cases, and what was in force at each DESIGN command."""

import re
from bisect import bisect_left
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.readers.staad.listing import NUMBER, Line
from rccheck.units import scale

Point = tuple[float, float, float]
_LENGTHS = {"MET": "m", "MM": "mm", "CM": "cm", "FEE": "ft", "FT": "ft", "FOO": "ft", "INC": "in"}
_LOAD = re.compile(r"LOAD(?:ING)? (COMB\w* (?:(?:SRSS|ABS) )?)?(\d{1,9})\b ?(?:LOADTYPE (\S+) ?)?(?:TITLE ?)?(.*)")
_DESIGN = re.compile(r"DESI\w* (BEAM|COLU)\w* ?(.*)")
_PARAMETER = re.compile(rf"(ELY|ELZ|ULY|ULZ|RFACE) ({NUMBER}) (.*)")
_SIZE = re.compile(rf"\b([YZ][DB]) ({NUMBER})")
_TERM = re.compile(rf"(R?\d{{1,9}}) ({NUMBER})(?: |$)")
_ITEM = re.compile(r"(\d{1,9})(?: TO (\d{1,9}))?(?: |$)")


class Numbers:
    """A list such as `1 TO 15 50`, never expanded. ALL holds every number; a group's name leaves it `vague`."""

    def __init__(self, text: str) -> None:
        text = re.sub(r"^(?:MEMB\w*|LIST) ", "", text)
        self.every = text.startswith("ALL")
        self.ranges: list[range] = []
        start = 0
        while found := _ITEM.match(text, start):
            self.ranges.append(range(int(found[1]), int(found[2] or found[1]) + 1))
            start = found.end()
        self.rest = text[start:]
        self.vague = not self.every and (not self.ranges or self.rest.startswith("_"))

    def __contains__(self, number: int) -> bool:
        return self.every or any(number in span for span in self.ranges)


@dataclass(slots=True)
class LoadCase:
    """A primary case has the `commands` that load it. A combination, or a case of repeated loads, has `terms`."""

    name: str
    line: int
    title: str
    load_type: str
    commands: list[str] = field(default_factory=list)
    terms: list[tuple[str, float]] = field(default_factory=list)


class Design(NamedTuple):
    """A DESIGN command. `cases` is None where the LOAD LIST in force cannot be followed."""

    line: int
    kind: str
    members: Numbers
    cases: tuple[str, ...] | None
    load_list: Line | None
    code: str


class Echo:
    def __init__(self, commands: list[Line]) -> None:
        self.joints: dict[int, Point] = {}
        self.members: dict[int, tuple[int, int]] = {}
        self.supports: list[Numbers] = []
        self.releases: list[Numbers] = []
        self.tees: list[tuple[Numbers, dict[str, float], int]] = []
        self.loads: dict[str, LoadCase] = {}
        self.designs: list[Design] = []
        self.up = 1
        self.whole_frame = True
        self._groups: dict[str, str] = {}
        self._envelopes: dict[int, Numbers] = {}
        self._parameters: list[tuple[int, str, float, Numbers]] = []
        self._load_list: Line | None = None
        self._code = ""
        self._mm = 0.0
        self._read: Callable[[Line], None] | None = None
        for command in commands:
            self._command(command)

    def design_before(self, line: int) -> Design | None:
        index = bisect_left(self.designs, line, key=lambda design: design.line)
        return self.designs[index - 1] if index else None

    def parameter(self, name: str, member: int, line: int) -> float | None:
        """A design parameter as it stood at a line: 0 if never set, None if it cannot be told."""
        for given, key, value, members in reversed(self._parameters):
            if key == name and given < line and (member in members or members.vague):
                return value if member in members else None
        return 0.0 if self.design_before(line) else None

    def _numbers(self, text: str) -> Numbers:
        return Numbers(re.sub(r"_\w+", lambda name: self._groups.get(name[0], name[0]), text))

    def _command(self, line: Line) -> None:
        text = line.text
        head = " ".join(word[:4] for word in text.split()[:2])
        tables = {
            "JOIN COOR": self._joint,
            "MEMB INCI": self._incidence,
            "MEMB PROP": self._property,
            "MEMB RELE": lambda row: self.releases.append(self._numbers(row.text)),
            "SUPP": lambda row: self.supports.append(self._numbers(row.text)),
        }
        if head.startswith("UNIT"):
            named = (unit for word in text.split() for start, unit in _LENGTHS.items() if word.startswith(start))
            self._mm = next(map(scale, named), self._mm)
        elif head in tables:
            self._read = tables[head]
            self.whole_frame &= "CYL" not in text
        elif load := _LOAD.match(text):
            self._start_load(load[2], line, load[4], load[3] or "", bool(load[1]))
        elif load := re.match(r"LOAD (R\d{1,9})\b ?(?:LOADTYPE (\S+) ?)?(?:TITLE ?)?(.*)", text):
            self._start_load(load[1], line, load[3], load[2] or "", False)
        elif self._setting(line, head):
            self._read = None
        elif self._read:
            self._read(line)

    def _setting(self, line: Line, head: str) -> bool:
        """Takes a command that ends any table or load case. False for any other line."""
        text = line.text
        if head == "LOAD LIST":
            self._load_list = line
        elif head.startswith("CHAN"):
            self._load_list = None
        elif text.startswith("CODE "):
            self._code = text[5:]
        elif text == "SET Z UP":
            self.up = 2
        elif head in ("ELEM INCI", "SURF INCI"):
            self.whole_frame = False
        elif found := _DESIGN.match(text):
            kind = "beam" if found[1] == "BEAM" else "column"
            members = self._numbers(found[2])
            self.designs.append(Design(line.number, kind, members, self._in_force(), self._load_list, self._code))
        elif found := _PARAMETER.match(text):
            self._parameters.append((line.number, found[1], float(found[2]), self._numbers(found[3])))
        elif found := re.fullmatch(r"(.*) ENVELOPE (\d{1,9})(?: TYPE.*)?", text):
            self._envelopes[int(found[2])] = Numbers(found[1])
        elif self._read is None and (found := re.fullmatch(r"(_\w+) ([\d TO]+)", text)):
            self._groups[found[1]] = found[2]
        else:
            return bool(re.match(r"(?:PERF|PDEL|PRIN|STAR|DEFI|CONS|END|PARA|FINI)", text))
        return True

    def _in_force(self) -> tuple[str, ...] | None:
        text = " ".join(self._load_list.text.split()[2:]) if self._load_list else "ALL"
        lists = [Numbers(text)]
        if text.startswith("ENV"):
            wanted = Numbers(text.partition(" ")[2])
            lists = [cases for number, cases in self._envelopes.items() if number in wanted]
        names = tuple(name for name in self.loads if name.isdigit() and any(int(name) in cases for cases in lists))
        return names or None

    def _start_load(self, name: str, line: Line, title: str, load_type: str, combines: bool) -> None:
        case = self.loads[name] = LoadCase(name, line.number, title, load_type)

        def read(row: Line) -> None:
            nonlocal combines
            if re.match(r"(?:REPE|REFE)\w* LOAD", row.text):
                combines = True
            elif combines and _TERM.match(row.text):
                case.terms += [(load, float(factor)) for load, factor in _TERM.findall(row.text)]
            else:
                combines = False
                case.commands.append(row.text)

        self._read = read

    def _row(self, line: Line) -> list[float]:
        """A row of a table of numbers. Any other command ends the table; rows that generate more are not followed."""
        with suppress(ValueError):
            if re.fullmatch(r"[-+.\dE ]+", line.text):
                return [float(word) for word in line.text.split()]
        if line.text.startswith("REPE") or not line.text[0].isalpha():
            self.whole_frame = False
        else:
            self._read = None
        return []

    def _joint(self, line: Line) -> None:
        if row := self._row(line):
            self.whole_frame &= len(row) in (3, 4)
            x, y, z = (value * self._mm for value in (*row, 0, 0, 0)[1:4])
            if max(map(abs, (row[0], x, y, z))) < 1e9:
                self.joints[int(row[0])] = x, y, z

    def _incidence(self, line: Line) -> None:
        if row := self._row(line):
            self.whole_frame &= len(row) == 3
            if len(row) >= 3 and max(map(abs, row)) < 1e9:
                self.members[int(row[0])] = int(row[1]), int(row[2])

    def _property(self, line: Line) -> None:
        sizes = {name: float(value) * self._mm for name, value in _SIZE.findall(line.text)}
        if "ZB" in sizes:
            self.tees.append((self._numbers(line.text), sizes, line.number))
