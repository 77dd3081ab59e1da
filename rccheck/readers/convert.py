"""What was understood, written as a submission that can be edited and checked again."""

import json
import re
from collections.abc import Iterator
from dataclasses import is_dataclass
from functools import lru_cache
from typing import Any

import yaml

from rccheck.model.members import MEMBER_TYPES, fields_of
from rccheck.model.report import Remark
from rccheck.readers.entry import Entry, Reading
from rccheck.readers.members import build_member
from rccheck.readers.submission import FORMAT
from rccheck.readers.typed import UNRESOLVED
from rccheck.readers.values import written

_SHARED = ("method", "concrete", "steel", "link_steel", "exposure", "seismic_zone")
_FIRST = ("id", "type", "storey", "width", "depth", "diameter", "length")
_WIDTH = 110
_PLAIN = re.compile(r"-?[A-Za-z0-9](?:[\w @+*/^().%!-]|:(?=\w))*(?<! )", re.ASCII)
_WHOLE = re.compile(r"0|[1-9]\d{0,8}", re.ASCII)
_RESOLVER: Any = yaml.resolver.Resolver()


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    """Plain where any YAML reader would take it as written, and quoted otherwise."""
    if _WHOLE.fullmatch(text) or (
        _PLAIN.fullmatch(text) and _RESOLVER.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str")
    ):
        return text
    quoted = json.dumps(text.encode("utf-8", "replace").decode("utf-8"), ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in quoted)


def _flow(value: Any) -> str:
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, dict) or is_dataclass(value):
        pairs = (f"{_text(name)}: {_flow(item)}" for name, item in written(value).items() if item is not None)
        return f"{{{', '.join(pairs)}}}"
    return json.dumps(value)


def _field(name: str, value: Any, indent: str) -> Iterator[str]:
    """On one line if it fits; load cases always have a line each."""
    many = isinstance(value, list | tuple) and len(value) > 0
    if not (many and len(value) > 1 and not isinstance(value[0], str)):
        line = f"{indent}{_text(name)}: {_flow(value)}"
        if len(line) <= _WIDTH or not (many or isinstance(value, dict)):
            yield line
            return
    yield f"{indent}{_text(name)}:"
    if many:
        yield from (f"{indent}  - {_flow(item)}" for item in value)
    else:
        yield from (
            line for key, item in value.items() if item is not None for line in _field(key, item, indent + "  ")
        )


def _comment(text: str) -> str:
    return "# " + "".join(char if char.isprintable() else " " for char in text)


def _said(remark: Remark) -> str:
    return ": ".join(filter(None, (remark.source, remark.member, remark.message)))


def _member(entry: Entry, shared: dict[str, Any], problems: list[Remark], unresolved: list[str]) -> Iterator[str]:
    order = (*_FIRST, *fields_of(MEMBER_TYPES.get(entry.fields.get("type", ""))), *entry.fields)
    fields = {name: entry.fields[name] for name in order if entry.fields.get(name) is not None and name not in shared}
    # Forces go last, as they may run to many lines.
    fields |= {name: fields.pop(name) for name in ("required", "service", "actions") if name in fields}
    if unresolved:
        fields[UNRESOLVED] = unresolved
    lines = [line for name, value in fields.items() for line in _field(name, value, "    ")]
    yield f"  {_comment(entry.source)}"
    yield from (f"  {_comment(f'ERROR {problem.message}')}" for problem in problems)
    yield f"  - {lines[0].lstrip()}"
    yield from lines[1:]


def _shared(entries: list[Entry]) -> dict[str, Any]:
    """The grades and settings that every member has alike, to be written once."""
    first = entries[0].fields if len(entries) > 1 else {}
    alike = (name for name in _SHARED if all(entry.fields.get(name) == first.get(name) for entry in entries))
    return {name: first[name] for name in alike if first.get(name) is not None}


def _heading(reading: Reading) -> Iterator[str]:
    yield "# A submission written by `rccheck convert`."
    yield from (_comment(f"Read from {file.name} (SHA-256 {file.sha256[:16]})") for file in reading.inputs)
    lists = {"Could not be read": reading.errors, "Warnings": reading.warnings, "Skipped": reading.skipped}
    for title, remarks in (lists | {"Notes": reading.notes}).items():
        if remarks:
            yield f"#\n# {title}:"
            yield from (_comment(f"  {_said(remark)}") for remark in remarks)


def to_yaml(reading: Reading) -> str:
    """Checked again, the text gives the same findings.

    An error stays an error: a bad value is written as it stood, and any other fault under `unresolved`.
    Bad values are found only here, and are added to `reading.errors`.
    """
    problems: list[list[Remark]] = [[] for _ in reading.entries]
    for entry, found in zip(reading.entries, problems, strict=True):
        build_member(entry, found)
    in_values = dict.fromkeys(problem for found in problems for problem in found)
    faulty = {entry.fields.get("id") for entry in reading.entries if entry.faulty} - {None}
    by_member: dict[str | None, list[str]] = {}
    for error in reading.errors:
        if error not in in_values:
            by_member.setdefault(error.member if error.member in faulty else None, []).append(_said(error))
    shared = {} if in_values else _shared(reading.entries)
    reading.errors = list(dict.fromkeys([*reading.errors, *in_values]))
    lines = [*_heading(reading), f"format: {FORMAT}"]
    for name, block in (("project", reading.project), ("defaults", shared), (UNRESOLVED, by_member.pop(None, []))):
        lines += _field(name, block, "") if block else []
    lines.append("members:" if reading.entries else "members: []")
    for entry, found in zip(reading.entries, problems, strict=True):
        causes = by_member.get(entry.fields.get("id"), ["an error at the top of the file bears on this member"])
        lines += [*_member(entry, shared, found, causes if entry.faulty else []), ""]
    return "\n".join(lines).rstrip("\n") + "\n"
