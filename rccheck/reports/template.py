"""The workbook that a consultant fills in. Its headings are the submission's own field names."""

import io
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

from rccheck.model.document import load_document
from rccheck.model.fields import OneOf, Quantity
from rccheck.readers.schedule.roles import field_at

_CONTENT = Path(__file__).with_name("template.yaml")
_LAST_ROW = 5000
_TEXT = 49  # the built-in number format for text
# A fixed date makes every copy of the workbook the same.
_CREATED = datetime(2025, 1, 1)


def _choices(member_type: str, path: str, suggested: dict[str, list[str]]) -> list[str]:
    field = field_at(member_type, path)
    if path == "type":
        return [member_type]
    if field and field.base is bool:
        return ["true", "false"]
    return list(choice.choices) if field and (choice := field.mark(OneOf)) else suggested.get(path, [])


def _member_sheet(book: Any, name: str, sheet_content: dict[str, Any], content: dict[str, Any]) -> None:
    sheet, member_type = book.add_worksheet(name), sheet_content["type"]
    heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F", "valign": "vcenter"})
    columns = {title: list(given) for title, given in content["first"].items()} | sheet_content["columns"]
    columns |= content["last"]
    columns["id"] = [columns["id"][0], *(f"Example {mark}" for mark in sheet_content["marks"])]
    columns["type"] = [columns["type"][0], *[member_type] * len(sheet_content["marks"])]
    for index, (title, (prompt, *examples)) in enumerate(columns.items()):
        path = title.partition(" ")[0]
        field = field_at(member_type, path)
        numeric = "(" in title and bool(field and field.mark(Quantity) and not field.many)
        # As text, '3-12' cannot become a date.
        style = {"align": "left"} | ({} if numeric else {"num_format": _TEXT})
        width = max(len(text or "") for text in (title, *examples)) + 3
        sheet.set_column(index, index, width, book.add_format(style))
        sheet.write_string(0, index, title, heading)
        faint = book.add_format(style | {"italic": True, "font_color": "#595959", "bg_color": "#F2F2F2"})
        for row, example in enumerate(
            (examples + [None] * len(sheet_content["marks"]))[: len(sheet_content["marks"])], 1
        ):
            sheet.write(row, index, float(example) if numeric and example else example, faint)
        choices = _choices(member_type, path, content["suggested"])
        check = {"validate": "list", "source": choices, "show_error": path not in content["suggested"]}
        prompted = {"input_title": path[:32], "input_message": prompt}
        sheet.data_validation(1, index, _LAST_ROW, index, (check if choices else {"validate": "any"}) | prompted)
    sheet.set_row(0, 24)
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)


def _notes_sheet(book: Any, notes: list[str]) -> None:
    sheet = book.add_worksheet("Read me")
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 120)
    sheet.write_string(0, 0, notes[0], book.add_format({"bold": True, "font_size": 14}))
    for row, note in enumerate(notes[1:], 2):
        sheet.write_string(row, 0, note)


def template_workbook() -> bytes:
    """A sheet for each type of member, with examples, drop-downs and a prompt in every cell."""
    content, output = load_document(_CONTENT), io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": content["notes"][0], "created": _CREATED})
        for name, sheet_content in content["sheets"].items():
            _member_sheet(book, name, sheet_content, content)
        _notes_sheet(book, content["notes"])
    return output.getvalue()
