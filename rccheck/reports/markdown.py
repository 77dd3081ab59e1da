"""The little Markdown that the generated pages of the manual need."""

import re
from collections.abc import Iterable, Sequence

from rccheck.reports.summary import printable

_MARKUP = re.compile(r"[\\`*\[\]<|]|(?<!\w)_")


def text(words: str) -> str:
    return _MARKUP.sub(lambda mark: f"\\{mark[0]}", printable(words))


def code(words: str) -> str:
    return f"`{printable(words).replace('`', chr(39))}`"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def document(title: str, command: str, blocks: Iterable[str]) -> str:
    notice = f"<!-- Generated from rules/. Rewrite it with: {command} -->"
    return "\n\n".join((f"# {title}", notice, *blocks)) + "\n"
