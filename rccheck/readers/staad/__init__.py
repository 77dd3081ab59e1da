"""STAAD.Pro output (.ANL): each beam and column designed to IS 456, and the load factors used."""

import re
from collections.abc import Callable
from contextlib import suppress
from fnmatch import fnmatchcase
from itertools import chain, islice

from rccheck.model.problems import InputError
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.staad.beam import BeamDesign, read_beam, read_design
from rccheck.readers.staad.column import read_column
from rccheck.readers.staad.echo import Echo
from rccheck.readers.staad.factors import combinations, factor_warnings, named
from rccheck.readers.staad.frame import Frame
from rccheck.readers.staad.heading import failure
from rccheck.readers.staad.listing import Block, BlockError, Listing, read_listing

MOST_MEMBERS = 200_000
_RERUN = "Send the output file as STAAD wrote it"
_READINGS = {
    "beam": "bars in several layers are shared evenly between them, and between two printed sections the heavier "
    "bars are taken to run on to the next: check the cut-off points on the drawing. Spans are between centres",
    "column": "columns are checked for STAAD's guiding load alone, where it is printed, and with its effective "
    "lengths. Unless ELY and ELZ are set, those are the member's length, which suits only a braced frame",
}


class _Reader:
    def __init__(self, listing: Listing, name: str, reading: Reading, patterns: tuple[str, ...]) -> None:
        self.listing, self.name, self.reading, self.patterns = listing, name, reading, patterns
        self.echo = Echo(listing.commands)
        self.frame = Frame(self.echo)
        self.cases = combinations(self.echo)
        self.used: dict[str, None] = {}
        self.left_out: dict[str, None] = {}

    def say(self, remarks: list[Remark], line: int | None, block: Block | None, message: str) -> None:
        source = f"{self.name}:{line}" if line else self.name
        remarks.append(Remark(source, str(block.member) if block else None, message))

    def warner(self, block: Block) -> Callable[[int, str], None]:
        return lambda line, message: self.say(self.reading.warnings, line, block, message)

    def refuse(self, block: Block, error: BlockError) -> None:
        self.say(self.reading.errors, error.line, block, f"{block.kind} {block.member}: {error}. {_RERUN}")
        fields = {"id": str(block.member), "type": block.kind}
        self.reading.entries.append(Entry(fields, f"{self.name}:{block.line}", faulty=True))

    def latest_blocks(self) -> list[Block]:
        """A member designed again takes its last design. One designed as a beam and as a column keeps both."""
        latest = {(block.kind, block.member): block for block in self.listing.blocks}
        for block in self.listing.blocks:
            if (last := latest[block.kind, block.member]) is not block:
                message = f"{block.kind} {block.member} is designed again at line {last.line}; that design is checked"
                self.say(self.reading.skipped, block.line, block, message)
                if failure(block) or self.cases_of(block) != self.cases_of(last):
                    self.warner(block)(block.line, f"{message}, though this one failed or was for other loads")
            elif block.kind == "column" and ("beam", block.member) in latest:
                lie = {True: ", though it is upright", False: ", though it lies flat", None: ""}
                message = f"designed both as a column and as a beam{lie[self.frame.is_upright(block.member)]}"
                self.warner(block)(block.line, f"{message}. Both designs are checked; confirm which one is drawn")
        return sorted(latest.values(), key=lambda block: block.line)

    def cases_of(self, block: Block) -> tuple[str, ...] | None:
        design = self.echo.design_before(block.line)
        return design.cases if design else None

    def require_readable(self, block: Block) -> None:
        design = self.echo.design_before(block.line)
        if design and design.code and not re.match(r"IND|IS ?-?(456|13920)", design.code):
            raise BlockError(block.line, f"it is designed to CODE {design.code[:40]}, and only IS 456 designs are read")
        if not block.closed:
            raise BlockError(block.lines[-1].number, "the file ends in the middle of its design")

    def add(self, block: Block, entry: Entry) -> None:
        """Adds an entry, with the actions of the load cases asked for."""
        actions = []
        for action in entry.fields.pop("actions", ()):
            number = action["case"].split()[0].rstrip(",")
            case = self.cases.get(number)
            names = (number, case.case.title if case else number)
            if self.patterns and not any(n == word or fnmatchcase(n, word) for n in names for word in self.patterns):
                self.left_out[number] = None
                continue
            self.used[number] = None
            actions.append(action | {"seismic": case.seismic} if case and (case.known or case.seismic) else action)
        entry.fields |= {"actions": actions} if actions else {}
        self.reading.entries.append(entry)
        for line, text in dict.fromkeys([*block.messages, *filter(None, [failure(block)])]):
            self.warner(block)(line, _relayed(text, "remarks" in entry.fields))

    def members(self) -> None:
        blocks = self.latest_blocks()
        # A beam's span depends on how its neighbours bend, so all their tables are read first.
        beams: dict[int, BeamDesign] = {}
        for block in blocks:
            if block.kind == "beam":
                with suppress(BlockError):
                    beams[block.member] = read_design(block)
        sags = {member: beam.sags for member, beam in beams.items()}
        for block in blocks:
            try:
                self.require_readable(block)
                if block.kind == "column":
                    self.add(block, read_column(block, self.echo, self.name, self.warner(block)))
                else:
                    beam = beams.get(block.member) or read_design(block)
                    span = self.frame.span(block.member, beam.heading.length, sags)
                    self.add(block, read_beam(beam, span, self.echo, self.name, self.warner(block)))
            except BlockError as error:
                self.refuse(block, error)

    def account(self) -> None:
        """Says what the file should hold and does not, and how it was read."""
        reading, blocks = self.reading, self.listing.blocks
        if not self.listing.finished:
            message = f"the output stops before the end of the run, so members may be missing. {_RERUN}"
            self.say(reading.errors, blocks[-1].lines[-1].number, None, message)
        printed = {(block.kind, block.member) for block in blocks}
        for design in self.echo.designs:
            # A range may run over numbers that no member has, which only a whole frame can show.
            numbers = sorted(self.echo.members) if self.frame.whole else chain(*design.members.ranges)
            asked = (member for member in islice(numbers, MOST_MEMBERS) if member in design.members)
            if absent := [str(member) for member in asked if (design.kind, member) not in printed]:
                message = f"the file has no {design.kind} design for members {named(absent)}, so they are not checked"
                self.say(reading.warnings, design.line, None, message)
        designed = {member for _, member in printed}
        idle = (m for m in sorted(self.echo.members.keys() - designed))
        if never := [str(m) for m in idle if not any(m in design.members for design in self.echo.designs)]:
            self.say(reading.skipped, None, None, f"members {named(never)} are in the model but were not designed")
        for line, text in self.listing.messages:
            if re.search(r"^ERROR|INSTABILITY|ZERO STIFFNESS|\bMEMBER (NO\.? ?)?\d", text):
                self.say(reading.warnings, line, None, _relayed(text, False))
        notes = ["STAAD's cover is to the main bars; the nominal cover checked is that less the stirrup or tie"]
        notes += [text for kind, text in _READINGS.items() if any(block.kind == kind for block in blocks)]
        if not all(design.cases for design in self.echo.designs) or not self.echo.designs:
            notes.append("the input is not echoed in full, so the design's load combinations were not examined")
        if not any(block.find("DESIGN LOAD SUMMARY|DESIGN FORCES") for block in blocks):
            notes.append("no moments or axial forces are printed. For a check of strength, ask for a run with TRACK 1")
        for cases, what in (
            (self.used, "forces are from load cases"),
            (self.left_out, "--cases leaves out load cases"),
        ):
            notes += [f"{what} {', '.join(sorted(cases, key=float))}"] if cases else []
        for note in notes:
            self.say(reading.notes, None, None, note)


def _relayed(text: str, part_of_span: bool) -> str:
    if "DEEP BEAM" in text:
        whole = " It is part of a longer span, which is the one checked." if part_of_span else ""
        return (
            f"STAAD warns that this member is short enough to be a deep beam, and designed it as a shallow one.{whole}"
        )
    return f"STAAD says: {text[:300]}"


def read_staad(text: str, name: str, reading: Reading, cases: tuple[str, ...] = ()) -> None:
    """Adds a STAAD.Pro output file's members to `reading`. Raises InputError if it holds no concrete design."""
    listing = read_listing(text)
    if not listing.blocks:
        stopped = next((line for line in listing.messages if line.text.startswith("ERROR")), None)
        cause = f"; at line {stopped.number} STAAD says: {stopped.text[:200]}" if stopped else ""
        remedy = "Send the whole .ANL file of a STAAD.Pro run with DESIGN BEAM or DESIGN COLUMN under CODE INDIAN"
        raise InputError.at(name, f"the file has no beam or column design{cause}. {remedy}")
    reader = _Reader(listing, name, reading, tuple(map(str.upper, cases)))
    # These bear on every member, so they come first.
    for line, warning in dict.fromkeys(factor_warnings(reader.echo, reader.cases)):
        reader.say(reading.warnings, line, None, warning)
    reader.members()
    reader.account()
