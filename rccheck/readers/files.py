"""Hands each source to its reader. Readers are imported when first needed, to keep a small check quick."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from rccheck.model.document import decode, parse_document, read_bytes
from rccheck.model.problems import InputError
from rccheck.model.report import InputFile, Remark
from rccheck.readers.entry import Reading
from rccheck.readers.formats import Format, format_of
from rccheck.readers.grid import Grid
from rccheck.readers.options import ReadOptions, Source
from rccheck.readers.origin import Origin, Role
from rccheck.readers.submission import read_submission
from rccheck.readers.typing_slips import cut_bars, other_code_page


def open_file(path: Path, reading: Reading) -> bytes | None:
    """The file's bytes, with its checksum recorded; None if the same bytes were read before."""
    import hashlib

    data = read_bytes(path)
    file = InputFile(str(path), hashlib.sha256(data).hexdigest())
    if data and (twin := next((other for other in reading.inputs if other.sha256 == file.sha256), None)):
        again = "was given twice" if twin.name == file.name else f"is a copy of {twin.name}"
        reading.notes.append(Remark(file.name, None, f"the file {again}, and was read once"))
        return None
    reading.inputs.append(file)
    return data


def grids_of(data: bytes, name: str, kind: Format, reading: Reading) -> list[Grid]:
    if kind == "drawing":
        from rccheck.readers.drawing import drawing_grids

        return drawing_grids(data, name, reading)
    if kind == "workbook":
        from rccheck.readers.workbook import workbook_grids

        return workbook_grids(data, name)
    from rccheck.readers.delimited import csv_grids

    if not data.isascii():
        reading.warnings += other_code_page(data, decode(data), name)
    return csv_grids(data, name)


class _Files:
    def __init__(self, options: ReadOptions, reading: Reading) -> None:
        self.options, self.reading = options, reading
        self.origins: list[Origin] = []
        self.tables: dict[str, list[Grid]] = {}
        self.drawings: list[Grid] = []

    def add(self, source: Source, name: str) -> None:
        if isinstance(source, dict | Mapping):
            self.origins.append(read_submission(source, name, self.reading))
            return
        if not isinstance(source, str | os.PathLike):
            raise InputError.at(name, f"must be a file name or a mapping, not a {type(source).__name__}")
        if (data := open_file(Path(source), self.reading)) is None:
            return
        name = str(Path(source))
        kind = format_of(data, name)
        if kind == "submission":
            text = decode(data)
            self.reading.warnings += other_code_page(data, text, name) + cut_bars(text, name)
            self.origins.append(read_submission(parse_document(text, name), name, self.reading))
        elif kind == "staad":
            from rccheck.readers.staad import read_staad

            try:
                read_staad(decode(data), name, self.reading, self.options.cases)
            finally:
                self.collect([name], "analysis")
        else:
            grids = grids_of(data, name, kind, self.reading)
            self.tables[name] = [] if kind == "drawing" else grids
            self.drawings += grids if kind == "drawing" else []

    def collect(self, names: list[str], role: Role) -> None:
        """Sorts the entries that a reader has just added by the file that each came from."""
        origins = {name: Origin(name, role) for name in names}
        for entry in self.reading.entries:
            origins[_file_of(entry.source, names) or names[0]].entries.append(entry)
        self.reading.entries.clear()
        self.origins += [origin for origin in origins.values() if origin.entries]

    def read_grids(self) -> None:
        """Analysis tables first, as they may refer to each other across files. The other grids are schedules."""
        names, reading = list(self.tables), self.reading
        rest = [grid for grids in self.tables.values() for grid in grids]
        if rest:
            from rccheck.readers.etabs import read_tables

            try:
                rest = read_tables(rest, reading, self.options.cases)
            except InputError as error:
                reading.errors += error.problems
                rest = []
            self.collect(names, "analysis")
        left = set(map(id, rest))
        used = {name for name, grids in self.tables.items() if any(id(grid) not in left for grid in grids)}
        self.tables.clear()
        if rest or self.drawings:
            from rccheck.readers.schedule import read_schedules

            try:
                read_schedules(self.drawings + rest, reading, self.options.headers)
            except InputError as error:
                reading.errors += error.problems
            self.collect(names, "schedule")
        used |= {origin.name for origin in self.origins} | {_file_of(error.source, names) for error in reading.errors}
        remedy = "It needs a schedule with a heading for the marks and rows under it, or a table of member forces"
        reading.errors += [Remark(name, None, f"no members were found. {remedy}") for name in names if name not in used]


def _file_of(source: str, names: list[str]) -> str:
    return max((name for name in names if source.startswith(name)), key=len, default="")


def read_files(sources: Sequence[Source], options: ReadOptions, reading: Reading) -> list[Origin]:
    """What each source holds, in the order given. A file that cannot be read is an error, and the rest go on."""
    files = _Files(options, reading)
    for number, source in enumerate(sources, 1):
        try:
            files.add(source, "submission" if len(sources) == 1 else f"submission {number}")
        except InputError as error:
            reading.errors += error.problems
    if files.tables:
        files.read_grids()
        order = {file.name: index for index, file in enumerate(reading.inputs)}
        files.origins.sort(key=lambda origin: order.get(origin.name, -1))
    return files.origins
