"""The report that is signed. A fixed typst template is given JSON, so no user's text is ever read as markup."""

import json
import unicodedata
from collections.abc import Callable
from importlib.resources import files
from typing import Any

from rccheck.model.problems import InputError
from rccheck.model.report import Report
from rccheck.reports.pdf_content import content
from rccheck.reports.summary import printable

_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"


def _printable(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _printable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_printable(value) for value in data]
    return printable(data) if isinstance(data, str) else data


def _without_glyphs(characters: list[str], drawn: Callable[[str], bool]) -> list[str]:
    if not characters or drawn(" ".join(characters)):
        return []
    if not (half := len(characters) // 2):
        return characters
    return _without_glyphs(characters[:half], drawn) + _without_glyphs(characters[half:], drawn)


def render(report: Report) -> bytes:
    """The PDF, with the working of every finding that carries one. Raises InputError without the `pdf` extra."""
    try:
        import typst
    except ImportError:
        message = 'a PDF report needs the pdf extra. Run: pip install "rccheck[pdf]", or print the HTML report instead'
        raise InputError.at("--format pdf", message) from None
    fonts = typst.Fonts()

    def drawn(text: str) -> bool:
        # An ordinary PDF gets an empty box for a character that no font has; PDF/A refuses it, and so finds it.
        try:
            typst.compile(_PROBE, font_paths=fonts, sys_inputs={"text": text}, pdf_standards=["a-2b"])
        except typst.TypstError:
            return False
        return not any(unicodedata.category(character) == "Co" for character in text)

    data = json.dumps(_printable(content(report)), ensure_ascii=False)
    lacking = _without_glyphs(sorted(character for character in set(data) if not character.isascii()), drawn)
    inputs = {
        "report": data.translate({ord(character): f"[U+{ord(character):04X}]" for character in lacking}),
        "spelt": "yes" if lacking else "no",
    }
    template = files(__package__).joinpath("pdf.typ").read_bytes()
    return typst.compile(template, font_paths=fonts, sys_inputs=inputs, pdf_tags=False)
