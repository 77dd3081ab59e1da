"""Which format a file is in, by its content first and its suffix second."""

import re
from pathlib import PurePath
from typing import Literal

from rccheck.model.document import decode
from rccheck.model.problems import InputError

Format = Literal["submission", "delimited", "workbook", "drawing", "staad"]

_READABLE = "rccheck reads YAML, JSON, CSV, XLSX, DXF and STAAD .ANL files"
_DWG = "a DWG drawing cannot be read. In the CAD program use Save As (or DXFOUT), choose DXF, and check that file"
_PDF = (
    "a PDF cannot be read. Ask for the schedule as DXF (Save As in the CAD program), XLSX or CSV,"
    " or fill in the workbook from `rccheck template`"
)
_ETABS = (
    "an ETABS model holds no results that can be read. Run it, then use Display > Show Tables and export"
    " the element forces, frame assignments and sections to Excel (XLSX)"
)
_STAAD = "a STAAD model holds no results. Run the analysis with its concrete design, and check the output file (.ANL)"
_MODEL = "this model cannot be read. Export its schedules and member forces as XLSX or CSV"
_PICTURE = "a picture cannot be read. Ask for the schedule as DXF, XLSX or CSV"
_DOCUMENT = "a word-processor document cannot be read. Copy its tables into a spreadsheet and save it as XLSX or CSV"
_ARCHIVE = "an archive cannot be read. Unpack it, and name the files in it"
_REFUSED_STARTS = [
    (rb"AC10\d\d", _DWG),
    (rb"\s*%PDF-", _PDF),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*", _PICTURE),
    (rb"\x1f\x8b|Rar!|7z\xbc\xaf", _ARCHIVE),
    (rb"\{\\rtf", _DOCUMENT),
]
_REFUSED_SUFFIXES = {
    suffix: message
    for suffixes, message in (
        (".dwg .dwf .dwt", _DWG),
        (".pdf", _PDF),
        (".e2k .edb .ebk .$et", _ETABS),
        (".std", _STAAD),
        (".sdb .s2k .fdb .f2k .rvt .ifc .rcdx .mdb .accdb", _MODEL),
        (".png .jpg .jpeg .tif .tiff .bmp", _PICTURE),
        (".doc .docx .odt .rtf", _DOCUMENT),
        (".zip .rar .7z .gz", _ARCHIVE),
    )
    for suffix in suffixes.split()
}
_SUFFIXES: dict[str, Format] = {
    **dict.fromkeys((".yaml", ".yml", ".json"), "submission"),
    **dict.fromkeys((".csv", ".tsv"), "delimited"),
    ".dxf": "drawing",
    ".anl": "staad",
}
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_DXF = r"\s*(?:999\s*\n.*\n\s*)*0\s*\n\s*SECTION\s*\n"
_STAAD_OUTPUT = r"(?m)^\W*\*\s+STAAD.*\*\s*$|B E A M +N O\.|C O L U M N +N O\."
_SUBMISSION = r"""(?im)\A\s*\{|^["']?(?:members|defaults|format)["']?\s*:"""


def format_of(data: bytes, name: str) -> Format:
    """Raises InputError, saying what to export instead, for a file that no reader takes."""
    suffix = PurePath(name).suffix.lower()
    for start, message in _REFUSED_STARTS:
        # A table may well start with the mark AC1012.
        if re.match(start, data[:64]) and (message != _DWG or 0 in data[:16] or suffix not in (".csv", ".tsv")):
            raise InputError.at(name, message)
    if data.startswith(b"AutoCAD Binary DXF"):
        return "drawing"
    head = decode(data[:20_000])
    if re.match(_DXF, head[:2000]):
        return "drawing"
    if suffix in _REFUSED_SUFFIXES:
        raise InputError.at(name, _REFUSED_SUFFIXES[suffix])
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return "workbook"
    if not head.strip() and len(data) <= 20_000:
        raise InputError.at(name, "the file is empty, so it has no members. Save or export it again")
    return _text_format(head, suffix, name)


def _text_format(head: str, suffix: str, name: str) -> Format:
    if re.match(r"(?i)\s*STAAD\s+(?:SPACE|PLANE|FLOOR|TRUSS)\b", head):
        raise InputError.at(name, _STAAD)
    if re.search(r"(?m)^\$ PROGRAM INFORMATION", head):
        raise InputError.at(name, _ETABS)
    if suffix in _SUFFIXES and (suffix == ".anl" or "\x00" not in head.rstrip("\x00")):
        return _SUFFIXES[suffix]
    if re.search(_STAAD_OUTPUT, head[:8000]):
        return "staad"
    if "\x00" not in head and not head.lstrip().startswith("<"):
        if re.search(_SUBMISSION, head):
            return "submission"
        if re.search(r"[,;\t]", head):
            return "delimited"
    if suffix in _WORKBOOKS:
        raise InputError.at(name, "the file is damaged, or is not a workbook. Open it in Excel and save it as XLSX")
    raise InputError.at(name, f"the format was not recognised. {_READABLE}")
