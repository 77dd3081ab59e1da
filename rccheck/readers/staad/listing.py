"""An output file's lines, sorted into the echo of the input and one block for each designed member."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

NUMBER = r"[-+]?(?:\d{1,12}(?:\.\d{0,12})?|\.\d{1,12})(?:E[-+]?\d{1,3})?"
LONGEST_LINE = 400

_CONTROL = re.compile(r"[\x00-\x1f]")
_PAGE = re.compile(r"PAGE NO\. ?[\d*]*$")
_ECHO = re.compile(r"(\d{1,7})\.(?: (.*))?")
_HEADING = re.compile(r"(BEAM|COLUMN)NO\.?(\d{1,9})DESIGN")
_SECTION_END = re.compile(r"END OF (?:\w+ DESIGN|THE STAAD)")
_MESSAGE = re.compile(r"\** ?(?:WARNING|ERROR|NOTE)\b")
_NAMED = re.compile(r"\b(?:MEMBER|BEAM|COLUMN)(?: NO\.?)? ?[:#]? ?(\d{1,9})\b")


class Line(NamedTuple):
    """A line in capitals with single spaces, and its number in the file."""

    number: int
    text: str


class BlockError(ValueError):
    """A member's block that cannot be read."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


@dataclass(slots=True)
class Block:
    kind: str
    member: int
    line: int
    lines: list[Line] = field(default_factory=list)
    messages: list[Line] = field(default_factory=list)
    closed: bool = False

    def find(self, pattern: str) -> tuple[re.Match[str], int] | None:
        """The first match in the block, and its line."""
        search = re.compile(pattern).search
        return next(((found, line.number) for line in self.lines if (found := search(line.text))), None)

    def need(self, pattern: str, what: str) -> tuple[re.Match[str], int]:
        if found := self.find(pattern):
            return found
        raise BlockError(self.line, f"cannot find or read {what}")


@dataclass(slots=True)
class Listing:
    """`messages` are those of STAAD's warnings and errors that belong to no block."""

    commands: list[Line] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    messages: list[Line] = field(default_factory=list)
    finished: bool = False


def _lines(text: str) -> list[Line]:
    # Not splitlines(): a form feed starts a page, but no editor counts it as a line.
    raw = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    plain = [" ".join(_CONTROL.sub(" ", line[:LONGEST_LINE]).upper().split()) for line in raw]
    headers = {number for number, line in enumerate(plain, 1) if _PAGE.search(line)}
    # A page's second line may repeat a comment from the input.
    comments = {found[2] for line in plain if "*" in line and (found := _ECHO.fullmatch(line))}
    headers |= {number + 1 for number in headers if number < len(plain) and plain[number] in comments}
    return [Line(number, line) for number, line in enumerate(plain, 1) if number not in headers]


def _commands(echo: list[Line]) -> list[Line]:
    """One command a line: comments dropped, continuations joined, and lists split at semicolons."""
    commands: list[Line] = []
    held: list[Line] = []
    for line in echo:
        if line.text.startswith("*"):
            continue
        held.append(line._replace(text=line.text.removesuffix(" -")))
        if not line.text.endswith(" -"):
            parts = " ".join(part.text for part in held).split(";")
            commands += [Line(held[0].number, part.strip()) for part in parts if part.strip()]
            held = []
    return commands


def _message(lines: list[Line], start: int) -> Line:
    """A message with the lines that it runs on to."""
    parts = [lines[start].text]
    for _, text in lines[start + 1 : start + 8]:
        if parts[-1].endswith("*") or not text[:1].isalpha() or _HEADING.match(text.replace(" ", "")):
            break
        parts.append(text)
    return Line(lines[start].number, " ".join(parts).strip("* "))


def _hand_over(listing: Listing, block: Block) -> None:
    """Gives a new block the messages printed ahead of it, even those that fell inside the block before."""
    for messages in (listing.messages, *(earlier.messages for earlier in listing.blocks[-1:])):
        while messages and (named := _NAMED.search(messages[-1].text)) and int(named[1]) == block.member:
            block.messages.insert(0, messages.pop())


def read_listing(text: str) -> Listing:
    listing, echo, lines = Listing(), [], _lines(text)
    block: Block | None = None
    for index, line in enumerate(lines):
        if not line.text:
            continue
        echoed = _ECHO.fullmatch(line.text)
        heading = None if echoed else _HEADING.match(line.text.replace(" ", ""))
        ends = _SECTION_END.search(line.text)
        if block and (echoed or heading or ends):
            block.closed, block = True, None
        if echoed:
            echo.append(Line(line.number, echoed[2] or ""))
            listing.finished |= echo[-1].text.startswith("FINI")
        elif heading:
            block = Block(heading[1].lower(), int(heading[2]), line.number, [line])
            _hand_over(listing, block)
            listing.blocks.append(block)
            listing.finished = False
        elif ends:
            listing.finished |= "STAAD" in line.text
        elif _MESSAGE.match(line.text):
            (block or listing).messages.append(_message(lines, index))
        elif block:
            block.closed = line.text.startswith("=====") and len(block.lines) > 2
            block.lines.append(line)
    listing.commands = _commands(echo)
    return listing
