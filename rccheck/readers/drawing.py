"""The texts and straight lines of a DXF drawing, handed on as grids."""

import io
import logging
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from rccheck.model.problems import InputError
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.grid import Grid
from rccheck.readers.ruled import Line, Text, ruled_grids

LARGEST_DRAWING = 40_000_000
MOST_LINES = 4_000_000
MOST_ENTITIES = 300_000
DEEPEST_BLOCK = 8
_LONGEST_TEXT = 2000
_FARTHEST = 1e12
# A letter's width and the pitch of lines, in text heights. They need only place a text in the right cell.
_LETTER, _LINE_PITCH = 0.7, 5 / 3
_EXPORT = "Copy the schedules to a new drawing and save that as DXF"


def _open(data: bytes) -> Any:
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data))
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        data = data.decode("utf-16").encode()
    if not data.rstrip(b"\x00\x1a \t\r\n").upper().endswith(b"EOF"):
        raise ValueError("it has no end mark, so it is cut short or is not DXF")
    if max(data.count(b"\n"), data.count(b"\r")) > MOST_LINES:
        raise ValueError(f"it has over {MOST_LINES:,} lines")
    lines = [line.rstrip() for line in data.removeprefix(b"\xef\xbb\xbf").splitlines()]
    # Each entity starts with the group code 0. Counting them is far quicker than loading them.
    if sum(code.lstrip() == b"0" for code in lines[::2]) > MOST_ENTITIES:
        raise ValueError(f"it has over {MOST_ENTITIES:,} entities")
    return recover.read(io.BytesIO(b"\n".join(lines)))[0]


class _Collector:
    """Gathers what a plot of one layout would show, opening blocks and table objects."""

    def __init__(self, document: Any) -> None:
        # Layers that are merely off still count: some converters from DWG switch every layer off.
        self.hidden = {layer.dxf.name.lower() for layer in document.layers if layer.is_frozen()}
        self.count = 0

    def visible(self, entities: Iterable[Any], depth: int = 0) -> Iterator[Any]:
        for entity in entities:
            self.count += 1
            if self.count > MOST_ENTITIES or depth > DEEPEST_BLOCK:
                raise ValueError(f"it has over {MOST_ENTITIES:,} entities, or blocks nested over {DEEPEST_BLOCK} deep")
            kind = entity.dxftype()
            if kind not in ("INSERT", "ACAD_TABLE", "TEXT", "ATTRIB", "MTEXT", "LINE", "LWPOLYLINE", "POLYLINE"):
                continue
            layer = entity.dxf.layer.lower()
            if entity.dxf.invisible or (layer in self.hidden and not (depth and layer == "0")):
                continue
            if kind == "INSERT":
                yield from self.visible((item for item in entity.attribs if not item.is_invisible), depth + 1)
            if kind not in ("INSERT", "ACAD_TABLE"):
                yield entity
            elif kind == "ACAD_TABLE" or entity.block() is not None:
                yield from self.visible(entity.virtual_entities(), depth + 1)


def _plain(text: str) -> str:
    text = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text[:_LONGEST_TEXT])
    text = re.sub(r"%%[uok]", "", text, flags=re.IGNORECASE).encode("utf-8", "replace").decode()
    return " ".join(re.sub("%%[cC]", "Ø", text).split())


def _placed(text: str, point: Any, height: float, angle: float, across: float, rise: float) -> Text:
    """`across` is 1, 0 or -1 as the point is at the text's start, middle or end. `rise` leads up to its centre."""
    # A text that overflows its cell belongs where it starts.
    run = across * min(len(text) * _LETTER / 2, 2) * height
    offset = complex(run, rise) * complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    return Text(text, complex(point.x, point.y) + offset, height, round(angle) % 360)


def _texts(entity: Any) -> Iterator[Text]:
    dxf = entity.dxf
    if entity.dxftype() == "MTEXT":
        lines = [line for line in map(_plain, entity.plain_text(split=True, fast=False)) if line]
        row, column = divmod(dxf.attachment_point - 1, 3)
        height, pitch = dxf.char_height, dxf.char_height * _LINE_PITCH * dxf.line_spacing_factor
        first = (height + pitch * (len(lines) - 1)) * row / 2 - height / 2
        for index, line in enumerate(lines):
            yield _placed(line, dxf.insert, height, entity.get_rotation(), 1 - column, first - index * pitch)
    elif text := _plain(entity.plain_text()):
        point = dxf.get("align_point", dxf.insert) if dxf.halign or dxf.valign else dxf.insert
        if dxf.halign in (3, 5):
            point = dxf.insert.lerp(point)
        rise = 0 if dxf.halign == 4 else {2: 0, 3: -0.5}.get(dxf.valign, 0.5)
        across = {0: 1, 2: -1}.get(dxf.halign, 0)
        yield _placed(text, entity.ocs().to_wcs(point), dxf.height, dxf.rotation, across, rise * dxf.height)


def _lines(entity: Any) -> list[Line]:
    if entity.dxftype() == "LINE":
        points = [entity.dxf.start, entity.dxf.end]
    elif entity.has_arc:  # a revision cloud
        return []
    else:
        points = list(entity.vertices_in_wcs() if entity.dxftype() == "LWPOLYLINE" else entity.points())
        points += points[:1] if entity.is_closed else []
    return list(pairwise(complex(point.x, point.y) for point in points))


def _layouts(data: bytes) -> Iterator[tuple[list[Text], list[Line]]]:
    document = _open(data)
    collector = _Collector(document)
    for layout in document.layouts:
        texts: list[Text] = []
        lines: list[Line] = []
        for entity in collector.visible(layout):
            if entity.dxftype().endswith("LINE"):
                lines += [line for line in _lines(entity) if abs(line[0]) + abs(line[1]) < _FARTHEST]
            else:
                texts += [text for text in _texts(entity) if abs(text.at) < _FARTHEST and 1e-6 < text.height < 1e9]
        if texts:
            yield texts, lines


def _upright(texts: list[Text], lines: list[Line]) -> tuple[list[Text], list[Line], complex]:
    """The layout turned so that most of its text is level, and the turn."""
    angle = Counter(text.angle for text in texts).most_common(1)[0][0]
    turn = complex(math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    texts = [text._replace(at=text.at * turn, angle=(text.angle - angle) % 360) for text in texts]
    return texts, [(start * turn, end * turn) for start, end in lines], turn


def drawing_grids(data: bytes, name: str, reading: Reading) -> list[Grid]:
    """A grid for each ruled table in the drawing, with the titles above it and the notes under it."""
    if len(data) > LARGEST_DRAWING:
        raise InputError.at(name, f"the drawing is over {LARGEST_DRAWING // 1_000_000} MB. {_EXPORT}")
    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    try:
        layouts = list(_layouts(data))
    except ImportError:
        raise InputError.at(name, 'reading DXF needs an extra package. Run: pip install "rccheck[dxf]"') from None
    except Exception as error:  # A damaged file can raise nearly anything inside ezdxf.
        raise InputError.at(name, f"cannot read the drawing: {str(error)[:120].rstrip('. ')}. {_EXPORT}") from None
    grids: list[Grid] = []
    for layout in layouts:
        texts, lines, turn = _upright(*layout)
        found, loose = ruled_grids(texts, lines, name, first=len(grids) + 1)
        for grid, corner in found:
            at = corner / turn
            reading.notes.append(Remark(grid.name, None, f"has its top left corner at {at.real:.0f}, {at.imag:.0f}"))
            grids.append(grid)
        if loose:
            message = f"text outside the ruled tables was not read: {len(loose)} in all, such as '{loose[0].text[:60]}'"
            reading.skipped.append(Remark(name, None, message))
    if not grids:
        raise InputError.at(name, "no table was found. A schedule needs text inside cells ruled with straight lines")
    return grids
