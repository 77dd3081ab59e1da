"""CSV and tab-separated text, however it was saved, as a Grid."""

import csv
import io
import re
from array import array
from collections.abc import Callable, Iterable, Iterator

from rccheck.model.document import decode
from rccheck.model.problems import InputError
from rccheck.readers.grid import Grid, column_letters, text_rows

MOST_LINES = 2_000_000

_DECLARED = re.compile(r'\s*"?sep=([^\w\n"])"?[,; \t]*(?=\n|$)', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[,;\t|])) *"(?:[^"]|"")*+"', re.MULTILINE)
_SEPARATING_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_INVISIBLE = re.compile("[\u200b\ufeff]")
# These find a whole cell's number in the file's text. "1,250" and "1.250" alone do not show which mark is decimal.
_CELL = r'(?<![^\n;\t|"]) *[-+]?'
_SURELY_DECIMAL = (
    r"(?:(?:0|\d{{4,}}){0}\d+|\d+{0}(?:\d\d?|\d{{4,}}|\d+(?=[eE]))|\d{{1,3}}(?:{1}\d{{3}})+{0}\d+)(?![\d,.])"
)
_MAYBE_THOUSANDS = r"[1-9]\d{{0,2}}{0}\d{{3}}(?![\d,.eE])"
_COMMA_NUMBER = re.compile(r"(?<![^\sxX×*+-])(\d{1,3}(?:\.\d{3})+|\d+),(\d+)(?![\d,.])")
_PLAIN_NUMBERS = re.compile(r"(?:(?:-?\d++(?:,\d++)?+(?:[eE][-+]?\d++)?+)?+\n)*+")


def _delimiter(text: str) -> str:
    sample = _QUOTED.sub("", text[:100_000].lstrip("\n"))
    lines = [line.strip() for line in sample.split("\n")]
    commas, comma_lines = len(_SEPARATING_COMMA.findall(sample)), sum("," in line for line in lines)
    other = max(";\t|", key=sample.count)
    # Commas between digits are no evidence: they may be decimal marks, or lists of marks.
    if sample.count(other) > commas and 2 * sum(other in line for line in lines) >= comma_lines:
        return other
    return ","


def _uses_decimal_commas(text: str, name: str) -> bool:
    """Raises InputError if a number could be read in two ways, a thousand times apart."""

    def first(pattern: str, mark: str, other: str) -> re.Match[str] | None:
        return re.search(_CELL + pattern.format(re.escape(mark), re.escape(other)), text) if mark in text else None

    commas, points = first(_SURELY_DECIMAL, ",", "."), first(_SURELY_DECIMAL, ".", ",")
    doubtful = None if bool(commas) != bool(points) else first(_MAYBE_THOUSANDS, ",", ".")
    if commas:
        doubtful = doubtful or first(_MAYBE_THOUSANDS, ".", ",")
    if doubtful:
        line = text.count("\n", 0, doubtful.start()) + 1
        raise InputError.at(
            f"{name}:{line}",
            f"'{doubtful[0].strip()}' is ambiguous: its comma or point could be a decimal mark or a thousands "
            "separator. Save the table as XLSX, or with decimal points and no thousands separators",
        )
    return bool(commas)


def _with_point(cell: str) -> str:
    if "," not in cell or not cell.lstrip("+-")[:1].isdigit():
        return cell
    return _COMMA_NUMBER.sub(lambda number: f"{number[1].replace('.', '')}.{number[2]}", cell)


def _cleaner(decimal_commas: bool) -> Callable[[tuple[str, ...]], Iterable[str]]:
    def clean(column: tuple[str, ...]) -> Iterable[str]:
        distinct = set(column)
        texts = list(map(str.strip, distinct))
        if decimal_commas and "," in (joined := "\n".join(texts) + "\n"):
            plain = joined.count("\n") == len(texts) and _PLAIN_NUMBERS.fullmatch(joined)
            texts = joined.replace(",", ".").split("\n")[:-1] if plain else list(map(_with_point, texts))
        # Equal cells share one string, which halves the memory of a table of forces.
        return map(dict(zip(distinct, texts, strict=True)).__getitem__, column)

    return clean


def _records(text: str, delimiter: str, name: str, lines: "array[int]") -> Iterator[list[str]]:
    """The records, while `lines` is given the line on which each starts."""
    if '" ' in text:
        quoted = rf'((?<![^\n{re.escape(delimiter)}]) *"(?:[^"]|"")*+") *'
        text = re.sub(quoted, r"\1", text)
    stream = io.TextIOWrapper(io.BytesIO(text.encode("utf-8", "replace")), "utf-8", newline="\n")
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for record in reader:
            lines.append(reader.line_num + 1)
            yield record
    except csv.Error:
        raise InputError.at(
            f"{name}:{lines[-1]}",
            'a quotation mark (") is not closed, or a cell is very long. '
            "Save the table from a spreadsheet, or write a ditto as -do-",
        ) from None


def csv_grids(data: bytes, name: str) -> list[Grid]:
    """The file's one grid. Raises InputError if it is empty, not text, or ambiguous."""
    text = decode(data).rstrip("\x1a\x00")
    if "\x00" in text or data.startswith((b"PK\x03\x04", b"%PDF")):
        raise InputError.at(name, "the file is not text, whatever its name says. Save the table as CSV or XLSX")
    if text.count("\n") > MOST_LINES:
        raise InputError.at(name, f"the file has over {MOST_LINES:,} lines. Split it")
    if not text.isascii():
        text = _INVISIBLE.sub("", text)
    if declared := _DECLARED.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    delimiter = declared[1] if declared else _delimiter(text)
    lines = array("L", [1])
    clean = _cleaner(delimiter != "," and _uses_decimal_commas(text, name))
    rows = text_rows(_records(text, delimiter, name, lines), clean, name)
    if not any(map(any, rows)):
        raise InputError.at(name, "the file is empty. Export the table again")

    def place(row: int, column: int) -> str:
        line = lines[row]
        if line != row + 1:
            return f"{name}:{line} (cell {column_letters(column)}{row + 1})"
        return f"{name}:{line}:{column_letters(column)}" if column else f"{name}:{line}"

    return [Grid(name, rows, place)]
