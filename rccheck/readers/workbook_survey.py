"""A look at a workbook's XML before calamine loads it.

Calamine sets memory aside for every cell up to the farthest one, and gives errors and unsaved formulas as empty cells.
"""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

from rccheck.model.problems import InputError
from rccheck.readers.grid import MOST_CELLS, MOST_COLUMNS, column_letters

MOST_UNPACKED = 600_000_000
LARGEST_OTHER_PART = 50_000_000
MOST_TEXT = 300_000_000
MOST_SHEETS = 500
MOST_EMPTY_CELLS = 1_000_000
UNSAVED = "#FORMULA! (no saved value: recalculate the workbook and save it)"

Faults = dict[tuple[int, int], str]
Attributes = dict[str, str]
_LARGE_SHEET, _CHUNK, _LONG_TEXT = 4_000_000, 1_000_000, 100
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,7})\$?(\d{1,10})")
# A cell outside A1:Z499999, which is MOST_CELLS, or one whose place is written in an unusual way.
_UNUSUAL_CELL = re.compile(rb'<c(?! r="[A-Z][1-4]?\d{1,5}"|[a-z])')


def _ignore(text: str) -> None:
    pass


def _refuse_doctype(*declaration: object) -> None:
    raise ValueError("no spreadsheet writes a document type")


def _parse(
    archive: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    text: Callable[[str], None] = _ignore,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text, _refuse_doctype
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def _elements(archive: ZipFile, part: str, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    _parse(archive, part, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _text_lengths(archive: ZipFile, part: str | None) -> list[int]:
    """The length of each shared string, which calamine copies into every cell that uses it."""
    lengths: list[int] = []

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "si":
            lengths.append(0)
        elif int(attributes.get("uniqueCount", 0)) > MOST_CELLS:
            raise ValueError("more strings than cells")

    def text(content: str) -> None:
        if lengths:
            lengths[-1] += len(content)

    if part:
        _parse(archive, part, start, text)
    return lengths


def _is_plain(archive: ZipFile, part: str, lengths: list[int]) -> bool:
    """Whether a large sheet holds only short values in the usual range, so that it need not be parsed twice."""
    long = [b"%d" % index for index, length in enumerate(lengths) if length > _LONG_TEXT]
    if archive.getinfo(part).file_size < _LARGE_SHEET or len(long) > 200:
        return False
    long_text = re.compile(rb't="s"[^>]*><v>(?:%b)<' % b"|".join(long))
    with archive.open(part) as stream:
        chunk = stream.read(_CHUNK)
        if b"<sheetData>" not in chunk:
            return False
        while chunk:
            chunk += stream.read(200)
            unusual = _UNUSUAL_CELL.search(chunk)
            if (unusual and unusual.start() < len(chunk) - 20) or (long and long_text.search(chunk)):
                return False
            if (b"f" in chunk and b"<f" in chunk) or b'"e"' in chunk or b"'e'" in chunk or b":c " in chunk:
                return False
            chunk = chunk[-200:] + more if (more := stream.read(_CHUNK)) else b""
    return True


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


class _Sheet:
    """Follows a sheet's cells, for their extent and for those that hold no true value."""

    def __init__(self, title: str, lengths: list[int], never_calculated: bool) -> None:
        self.title, self.lengths, self.never_calculated = title, lengths, never_calculated
        self.faults: Faults = {}
        self.row = self.column = -1
        self.height = self.width = self.filled = self.characters = 0
        self.kind = self.tag = self.value = ""
        self.formula = self.saved = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.tag = tag
        if tag == "row":
            self.close_cell()
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "c":
            self.close_cell()
            self.kind, self.column = attributes.get("t", "n"), self.column + 1
            if "r" in attributes:
                if not (found := _REFERENCE.fullmatch(attributes["r"])):
                    raise ValueError("not a cell's name")
                self.row, self.column = int(found[2]) - 1, _column(found[1])
        elif tag == "f":
            self.formula = bool(self.kind)
        elif tag in ("v", "is"):
            self.saved = bool(self.kind)
        elif tag == "extLst":
            self.close_cell()

    def text(self, content: str) -> None:
        if self.tag == "v" and len(self.value) < _LONG_TEXT:
            self.value += content.strip()

    def close_cell(self) -> None:
        if self.saved or self.formula:
            self.filled += 1
            self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
            if self.kind == "e":
                self.faults[self.row, self.column] = self.value or "#ERROR!"
            elif self.formula and not self.has_result():
                self.faults[self.row, self.column] = UNSAVED
            elif self.kind == "s" and self.value:
                self.characters += self.lengths[int(self.value)]
            self.within_limits()
        self.kind = self.value = ""
        self.formula = self.saved = False

    def has_result(self) -> bool:
        # Programs that write formulas without working them out store 0, and ask for a calculation on loading.
        if self.never_calculated and self.value in ("", "0") and self.kind != "inlineStr":
            return False
        return self.saved and (bool(self.value) or self.kind in ("str", "inlineStr"))

    def within_limits(self) -> None:
        extent = self.height * self.width
        if self.width > MOST_COLUMNS or extent > min(MOST_CELLS, MOST_EMPTY_CELLS + 10 * self.filled):
            raise InputError.at(
                f"{self.title}!{column_letters(self.column)}{self.row + 1}",
                f"this cell stretches the sheet to {self.height:,} rows by {self.width:,} columns, over the limit of "
                f"{MOST_COLUMNS:,} columns, {MOST_CELLS:,} cells or {MOST_EMPTY_CELLS:,} cells nearly all empty. "
                "Delete stray cells far from the table, or split it",
            )
        if self.characters > MOST_TEXT:
            raise InputError.at(self.title, f"the cells hold over {MOST_TEXT:,} characters. Remove the long texts")


def survey(archive: ZipFile, name: str) -> dict[str, Faults]:
    """For each sheet, the text of cells that calamine would misread. Raises InputError if a limit is passed."""
    sizes = {item.filename: item.file_size for item in archive.infolist()}
    parts = {part.lower().replace("\\", "/"): part for part in sizes}
    if sum(sizes.values()) > MOST_UNPACKED:
        raise InputError.at(name, f"the workbook unpacks to over the limit of {MOST_UNPACKED // 10**6} MB. Split it")
    for item in archive.infolist():
        # A real sheet packs to about a tenth of its size.
        real_sheet = "sheets/" in item.filename and item.file_size < 100 * item.compress_size
        if item.file_size > LARGEST_OTHER_PART and not real_sheet:
            limit = f"the limit of {LARGEST_OTHER_PART // 10**6} MB for anything but a sheet of real data"
            raise InputError.at(name, f"its part {item.filename} unpacks to over {limit}. Save the tables as CSV")
    book = parts["xl/workbook.xml"]
    links = _elements(archive, parts["xl/_rels/workbook.xml.rels"], "Relationship")
    targets = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:].lower() for link in links}
    sheets = _elements(archive, book, "sheet")
    if len(sheets) > MOST_SHEETS:
        raise InputError.at(name, f"the workbook has over {MOST_SHEETS} sheets. Split it")
    never_calculated = any(item.get("fullCalcOnLoad") in ("1", "true") for item in _elements(archive, book, "calcPr"))
    lengths = _text_lengths(archive, parts.get("xl/sharedstrings.xml"))
    faults: dict[str, Faults] = {}
    for attributes in sheets:
        link = {key.rpartition(":")[2]: value for key, value in attributes.items()}["id"]
        sheet, part = _Sheet(f"{name}:{attributes['name']}", lengths, never_calculated), parts.pop(targets[link])
        if not _is_plain(archive, part, lengths):
            _parse(archive, part, sheet.start, sheet.text)
            sheet.close_cell()
        faults[attributes["name"]] = sheet.faults
    return faults
