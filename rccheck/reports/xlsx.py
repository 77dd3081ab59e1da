"""The comment sheet: a workbook that goes to the consultant and comes back with responses."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from io import BytesIO
from textwrap import wrap
from typing import Any, NamedTuple

import xlsxwriter

from rccheck.model.report import Measure, Remark, Report
from rccheck.reports import basis
from rccheck.reports.summary import (
    MEANINGS,
    STATUSES,
    Item,
    citation,
    comments,
    counts,
    display_units,
    items,
    plural,
    printable,
    tally,
)

Cell = str | float | None
MOST_ROWS = 1_000_000
"""Below Excel's limit. A longer list goes on to another sheet."""
LONGEST_CELL = 32_000

_SHADES = {"fail": "#F8D7D4", "error": "#F8D7D4", "warn": "#FDEBC8", "unchecked": "#E3E8F4", "waived": "#E9E0F0"}
_SHADES["input warning"] = _SHADES["warn"]
_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#27384A", "text_wrap": True, "valign": "top"}
_CELL = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#C8CDD3"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "line": {},
    "header": _CELL | _HEADER,
    # The prefix keeps "=1+1" text even after someone edits the cell.
    "text": _CELL | {"quote_prefix": True},
    "status": _CELL | {"bold": True},
    "number": _CELL | {"align": "center"},
    "ratio": _CELL | {"align": "center", "num_format": "0.000"},
    "blank": _CELL | {"bg_color": "#FFFDF0"},
    "closure": _CELL | {"bg_color": "#FFFDF0"},
}
_STYLES |= {status: _STYLES["status"] | {"bg_color": shade} for status, shade in _SHADES.items()}


class Column(NamedTuple):
    title: str
    width: int
    style: str = "text"


_WHERE = (Column("Member", 11), Column("Storey", 10), Column("Place", 14))
_TRACE = (Column("Load case", 13), Column("Type", 13), Column("Rule", 24), Column("Source", 30))
_STATUS, _REFERENCE = Column("Status", 12, "status"), Column("Report ref.", 9, "number")
_CLAUSE, _RATIO = Column("Clause", 22), Column("Utilisation", 12, "ratio")
_COMMENTS = (
    *(Column("No.", 6, "number"), _REFERENCE, _STATUS, *_WHERE, _CLAUSE, Column("Comment", 46), _RATIO),
    *(Column("Action", 34), Column("Consultant's response", 34, "blank"), Column("Closure", 10, "closure")),
    *(Column("Closed by and date", 14, "blank"), *_TRACE),
)
_FINDINGS = (
    *(*_WHERE, _STATUS, _CLAUSE, Column("Check", 40)),
    *(Column("Actual", 10, "number"), Column("Relation", 10, "number"), Column("Limit", 10, "number")),
    *(Column("Unit", 9), _RATIO, Column("Remarks", 56), _REFERENCE, *_TRACE),
)
_BASIS = (Column("Item", 24), Column("Statement", 90), Column("Member", 14), Column("Source", 40))


def _height(columns: Sequence[Column], cells: Sequence[Cell]) -> float:
    """In points, for the wrapped text. Not every spreadsheet fits its rows on opening a file."""
    pairs = zip(columns, cells, strict=True)
    lines = max(_lines(cell, column.width) if isinstance(cell, str) else 1 for column, cell in pairs)
    return min(15 * lines + 2, 409)


@lru_cache(maxsize=4096)
def _lines(text: str, width: int) -> int:
    return len(wrap(text[:2000], width - 1)) or 1


class _Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}

    def write(self, sheet: Any, row: int, column: int, value: Cell, style: str) -> None:
        look = self.styles[str(value) if style == "status" and value in _SHADES else style]
        if value is None or value == "":
            sheet.write_blank(row, column, None, look)
        elif not isinstance(value, str):
            sheet.write_number(row, column, value, look)
        else:
            text = printable(value)
            text = text if len(text) <= LONGEST_CELL else f"{text[:LONGEST_CELL]} [cut to fit the cell]"
            if text.startswith("<r>"):
                # XlsxWriter would take this for its own rich-text XML and write it unescaped.
                sheet.write_rich_string(row, column, text[0], text[1], text[2:], look)
            else:
                sheet.write_string(row, column, text, look)

    def table(self, name: str, columns: Sequence[Column], rows: list[list[Cell]], lines: Sequence[str] = ()) -> None:
        """Adds a sheet, or as many as the rows need, with `lines` above the headings."""
        for part, start in enumerate(range(0, len(rows) or 1, MOST_ROWS), 1):
            sheet = self.workbook.add_worksheet(name if part == 1 else f"{name} {part}")
            top, chunk = len(lines), rows[start : start + MOST_ROWS]
            for row, line in enumerate(lines):
                self.write(sheet, row, 0, line, "line" if row else "title")
            for index, column in enumerate(columns):
                sheet.set_column(index, index, column.width)
                self.write(sheet, top, index, column.title, "header")
                if column.style == "closure" and chunk:
                    choices = {"validate": "list", "source": ["Open", "Closed"], "show_error": False}
                    sheet.data_validation(top + 1, index, top + len(chunk), index, choices)
            for row, cells in enumerate(chunk, top + 1):
                sheet.set_row(row, _height(columns, cells))
                for index, (column, cell) in enumerate(zip(columns, cells, strict=True)):
                    self.write(sheet, row, index, cell, column.style)
            sheet.autofilter(top, 0, top + len(chunk), len(columns) - 1)
            sheet.freeze_panes(top + 1, 0)
            sheet.set_row(top, 32)
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
            sheet.hide_gridlines(2)
            sheet.set_paper(8)  # A3
            sheet.set_landscape()
            sheet.set_margins(0.4, 0.4)
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(top)
            sheet.set_footer("&L&A&RPage &P of &N")


def _where(item: Item) -> list[Cell]:
    return [item.member.id, item.member.storey, item.finding.at]


def _trace(item: Item) -> list[Cell]:
    member, finding = item
    return [finding.case, basis.type_name(member.type), finding.rule, finding.source or member.source]


def _remark_row(reference: Cell, status: str, remark: Remark, action: str) -> list[Cell]:
    cells = {"Report ref.": reference, "Status": status, "Member": remark.member, "Comment": remark.message}
    cells |= {"Action": action, "Source": remark.source}
    return [cells.get(column.title) for column in _COMMENTS[1:]]


def _comment_row(reference: Cell, item: Item) -> list[Cell]:
    finding = item.finding
    action = basis.waiver_text(finding) or display_units(basis.remedy_text(finding))
    if finding.status == "unchecked":
        action = "Supply what is missing, or check it by other means."
    told = (citation(finding), display_units(finding.message), finding.utilisation, action)
    return [reference, finding.status, *_where(item), *told, None, None, None, *_trace(item)]


def _figure(measure: Measure | None) -> float | None:
    return float(f"{measure.value:.6g}") if measure else None


def _finding_row(item: Item, reference: Cell) -> list[Cell]:
    finding = item.finding
    actual, limit = finding.actual, finding.limit
    measure = actual or limit
    remarks = (f"Missing: {'; '.join(finding.missing)}." if finding.missing else "", *map(display_units, finding.notes))
    return [
        *(*_where(item), finding.status, citation(finding), finding.title),
        _figure(actual),
        {"<=": "≤", ">=": "≥", "==": "equals"}[finding.relation] if measure else None,
        _figure(limit),
        display_units(measure.unit) if measure else None,
        finding.utilisation,
        " ".join(filter(None, (*remarks, basis.waiver_text(finding)))),
        *(reference, *_trace(item)),
    ]


def _basis_rows(report: Report) -> Iterator[list[Cell]]:
    for heading, lines in basis.basis(report):
        for line in lines:
            yield [heading, line, None, None]
    for file in report.inputs:
        yield ["Input file", f"SHA-256 {file.sha256}", None, file.name]
    for kind, found in basis.remarks(report):
        for remark in found:
            yield [kind.capitalize(), remark.message, remark.member, remark.source]


def _heading(report: Report) -> list[str]:
    about_input = basis.input_tally(report)
    return [
        f"Comment sheet: {basis.project_title(report)}",
        f"Verdict: {report.verdict.upper()}. {MEANINGS[report.verdict]} "
        f"Findings for {plural(len(report.members), 'member')}: {tally(counts(report).findings)}. "
        + (f"Input: {about_input}. " if about_input else "")
        + "See also the Basis sheet.",
        f"{basis.standard_text(report)} Scope: {report.scope}."
        + (f" {plural(len(report.overlays), 'rule overlay')}." if report.overlays else ""),
    ]


def render(report: Report) -> bytes:
    """A row for each finding that needs action, then every finding, then what the check rests on."""
    commented = [(comment.number, item) for comment in comments(report) for item in comment.items]
    unchecked = [(label, item) for label, gap in basis.numbered_gaps(report) for item in gap.items]
    references: dict[int, Cell] = {id(item.finding): number for number, item in commented}
    references |= {id(item.finding): label for label, item in unchecked}
    rows = [_remark_row(label, "error", error, "Correct the input.") for label, error in basis.numbered_errors(report)]
    rows += [_comment_row(number, item) for number, item in commented]
    rows += [_remark_row(None, "input warning", warning, "Explain or correct it.") for warning in report.warnings]
    rows += [_comment_row(label, item) for label, item in unchecked]
    numbered: list[list[Cell]] = [[number, *row] for number, row in enumerate(rows, 1)]
    findings = [_finding_row(item, references.get(id(item.finding))) for item in items(report, *STATUSES)]
    output = BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        book = _Book(workbook)
        book.table("Comments", _COMMENTS, numbered, _heading(report))
        book.table("All findings", _FINDINGS, findings)
        book.table("Basis", _BASIS, list(_basis_rows(report)))
    return output.getvalue()
