"""Text files and YAML or JSON documents, read once for submissions, rules and waivers alike.

Scalars stay text, so that YAML cannot turn a mark, a clause number or a mix into a number or a boolean.
"""

import codecs
import gc
import json
import re
from pathlib import Path
from typing import Any

import yaml

from rccheck.model.problems import TWICE, InputError
from rccheck.model.report import Remark

LARGEST_FILE = 100_000_000
DEEPEST_NESTING = 40
MOST_NODES = 6_000_000
MOST_ALIASED_NODES = 1_000_000
MOST_KEYS = 2_000
LONGEST_LIST = 200_000
LONGEST_VALUE = 100_000

_TOO_MANY = f"the file has over {MOST_NODES:,} values. Split it"
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w")
_MARKS = [(codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")]


class Mapping(dict[str, Any]):
    """A mapping that remembers its own line and the line of each key, and which keys were repeated."""

    __slots__ = ("line", "lines", "repeated")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}
        self.repeated: tuple[tuple[str, int], ...] = ()


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except (OSError, ValueError) as error:
        reason = "it is a folder" if path.is_dir() else getattr(error, "strerror", None) or str(error)
        raise InputError.at(str(path), f"cannot open the file: {reason}. Check the name") from None
    if len(data) > largest:
        raise InputError.at(str(path), f"the file is over {largest // 1_000_000} MB. Split it")
    return data


def _decode_mixed(data: bytes) -> str:
    """Text that is not all UTF-8: cp1252, or mostly UTF-8 with a few cp1252 letters typed into it later."""
    text = data.decode("utf-8-sig", errors="surrogateescape")
    stray = len(text) - len(text.encode("utf-8", errors="ignore").decode("utf-8"))
    accented = len(text) - len(text.encode("ascii", errors="ignore"))
    if 2 * stray > accented and not data.startswith(codecs.BOM_UTF8):
        return data.decode("cp1252", errors="replace")
    return text.translate({0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)})


def decode(data: bytes) -> str:
    """Text saved as UTF-8, UTF-16 or cp1252, with or without a mark, and with any line ends."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    head = data[:2000]
    if encoding == "utf-8-sig" and head.count(0) > len(head) // 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = _decode_mixed(data) if encoding == "utf-8-sig" else data.decode(encoding, errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def line_of(data: Any, path: str, default: int = 1) -> int:
    """The line of the deepest part of a dotted path that the document has."""
    line = default
    for part in path.split("."):
        if isinstance(data, Mapping) and part in data:
            line, data = data.lines[part], data[part]
        elif isinstance(data, list) and part.isdigit() and int(part) < len(data):
            data = data[int(part)]
            line = data.line if isinstance(data, Mapping) else line
    return line


def repeated_keys(data: Any, source: str, member: str | None = None) -> list[Remark]:
    """An error for each key that is given twice anywhere in `data`."""
    problems, pending = [], [data]
    while pending:
        item = pending.pop()
        for key, line in getattr(item, "repeated", ()):
            problems.append(Remark(f"{source}:{line}", member, f"{key}: {TWICE}"))
        if isinstance(item, dict | list):
            values = item.values() if isinstance(item, dict) else item
            pending += [value for value in values if not isinstance(value, str)]
    return problems


class _Builder:
    """Builds the document from parser events, which lets the limits act before memory is spent."""

    def __init__(self, text: str, source: str) -> None:
        self.next_event = _Loader(text).get_event
        self.source = source
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = self.aliased = self.deepest = 0

    def refuse(self, event: Any, message: str) -> InputError:
        return InputError.at(f"{self.source}:{event.start_mark.line + 1}", message)

    def document(self) -> Any:
        self.next_event()
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            return None
        data = self.node(self.next_event(), 0)
        self.next_event()
        while isinstance(event := self.next_event(), yaml.DocumentStartEvent):
            if self.node(self.next_event(), 0) is not None:
                raise self.refuse(event, "a second document starts here. Put it in a file of its own")
            self.next_event()
        return data

    def node(self, event: Any, depth: int) -> Any:
        kind, first = type(event), self.nodes
        self.nodes += 1
        value: Any
        if kind is yaml.AliasEvent:
            return self.alias(event, depth)
        if event.tag is not None and event.tag.rpartition(":")[2] not in ("str", "int", "float", "map", "seq"):
            raise self.refuse(event, f"the tag {event.tag[:60]} is not allowed. Remove it")
        if kind is yaml.ScalarEvent:
            if len(event.value) > LONGEST_VALUE:
                raise self.refuse(event, f"a value is over {LONGEST_VALUE:,} characters long. Check the quotes")
            value = None if not event.style and event.value in _NULLS else event.value.strip()
        else:
            self.deepest = max(self.deepest, depth)
            self.within_limits(event, depth)
            value = self.mapping(event, depth) if kind is yaml.MappingStartEvent else self.sequence(depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - first, max(self.deepest - depth, 0))
        return value

    def within_limits(self, event: Any, depth: int) -> None:
        if depth > DEEPEST_NESTING:
            raise self.refuse(event, f"nesting is deeper than {DEEPEST_NESTING} levels. Check the brackets")
        if self.aliased > MOST_ALIASED_NODES:
            raise self.refuse(event, f"aliases expand to over {MOST_ALIASED_NODES:,} values. Use `defaults`")
        if self.nodes > MOST_NODES:
            raise self.refuse(event, _TOO_MANY)

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"the alias *{event.anchor[:60]} has no finished anchor before it. Define it")
        value, size, height = self.anchors[event.anchor]
        self.nodes += size
        self.aliased += size
        self.deepest = max(self.deepest, depth + height)
        self.within_limits(event, depth + height)
        return value

    def sequence(self, depth: int) -> list[Any]:
        items = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth + 1))
            if len(items) > LONGEST_LIST:
                raise self.refuse(event, f"a list has over {LONGEST_LIST:,} items. Split the file")
            if self.nodes > MOST_NODES:
                self.within_limits(event, depth)
        return items

    def mapping(self, start: Any, depth: int) -> Mapping:
        mapping, merged = Mapping(start.start_mark.line + 1), []
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            key, value = self.node(event, depth + 1), self.node(self.next_event(), depth + 1)
            if not isinstance(key, str):
                raise self.refuse(event, "a key must be a plain name. Check the colons and brackets")
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
                continue
            if key in mapping:
                mapping.repeated += ((key, event.start_mark.line + 1),)
            mapping[key], mapping.lines[key] = value, event.start_mark.line + 1
            if len(mapping) + len(mapping.repeated) > MOST_KEYS:
                raise self.refuse(event, f"a mapping has over {MOST_KEYS:,} keys. Start each member with '- '")
            if self.nodes > MOST_NODES:
                self.within_limits(event, depth)
        for base in merged:
            if not isinstance(base, Mapping):
                raise self.refuse(start, "`<<` can merge only mappings")
            for key in [key for key in base if key not in mapping]:
                mapping[key], mapping.lines[key] = base[key], base.lines[key]
        return mapping


def parse_document(text: str, source: str) -> Any:
    """YAML or JSON as Mapping, list, str and None. Raises InputError with the line."""
    # Counting separators refuses most oversize files before any time is spent on them.
    if max(text.count(",") + text.count(": "), text.count("\n")) > MOST_NODES:
        raise InputError.at(source, _TOO_MANY)
    text = text.replace("\xa0", " ")
    if text.lstrip().startswith(("{", "[")):
        # JSON allows tabs between tokens and escapes in surrogate pairs; YAML allows neither.
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))
    # The collector would walk the growing document again and again, and it holds no cycles.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return _Builder(text.rstrip("\x1a\x00"), source).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tabbed = "\t" in "".join(text.split("\n")[line - 1 : line])
        remedy = "Indent with spaces, not tabs" if tabbed else "Check the indentation, brackets and quotes here"
        raise InputError.at(f"{source}:{line}", f"not valid YAML or JSON: {error.problem}. {remedy}") from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError.at(source, "the file is not text. Save it as YAML or JSON") from None
    finally:
        if collecting:
            gc.enable()


def load_document(path: Path) -> Any:
    return parse_document(decode(read_bytes(path)), str(path))
