"""Standard output and standard error: encodings, colour, progress and closed pipes."""

import codecs
import errno
import io
import os
import shutil
import sys
import time
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import TextIO

from rccheck.model.problems import InputError
from rccheck.reports.page import USUAL_WIDTH, Page
from rccheck.reports.summary import printable

NARROWEST, WIDEST = 60, 120
QUIET_SECONDS = 1.0
_PLAIN = {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "×": "x", "√": "sqrt", "·": "*", "²": "^2", "³": "^3", "⁴": "^4"}


def _spelt(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER "):
        return name.rpartition(" ")[2].lower()
    return _PLAIN.get(character) or character.encode("unicode_escape").decode("ascii")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


def prepare() -> None:
    """Makes the streams spell out what their encoding lacks: τ as tau, ≤ as <=."""
    codecs.register_error("rccheck", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="rccheck")


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def _capable(stream: TextIO | None) -> bool:
    return is_terminal(stream) and os.environ.get("TERM") != "dumb"


def width() -> int:
    if not is_terminal(sys.stdout) and "COLUMNS" not in os.environ:
        return USUAL_WIDTH
    # A line that fills the last column makes some Windows consoles add an empty one.
    return min(max(shutil.get_terminal_size().columns - 1, NARROWEST), WIDEST)


def _in_colour(page: Page) -> None:
    from rich.console import Console
    from rich.segment import Segment, Segments
    from rich.style import Style

    segments = []
    for line in page.lines:
        segments += [*(Segment(text, Style.parse(style)) for text, style in line), Segment.line()]
    Console().print(Segments(segments), crop=False, end="")


def show(content: Page | str | bytes) -> None:
    """Writes to standard output. A reader that leaves early, such as `head`, is not an error."""
    if sys.stdout is None:
        return
    try:
        if isinstance(content, bytes):
            sys.stdout.buffer.write(content)
        elif isinstance(content, Page) and _capable(sys.stdout) and not os.environ.get("NO_COLOR"):
            _in_colour(content)
        else:
            sys.stdout.write(str(content))
        sys.stdout.flush()
    except OSError as error:
        # Python flushes again as it exits, so give it somewhere to write.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # Windows reports a closed pipe as an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise InputError.at("standard output", f"cannot write: {error.strerror}") from None


def tell(message: str) -> None:
    """One line on standard error."""
    if sys.stderr is not None:
        with suppress(OSError):
            print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    """A callback for `check`. Its bar appears on a terminal once the run has proved long, and is then wiped."""
    if not _capable(sys.stderr):
        yield None
        return
    due = time.monotonic() + QUIET_SECONDS
    with ExitStack() as stack:
        bar = None

        def advance(done: int, total: int) -> None:
            nonlocal bar
            if bar is None and done < total and time.monotonic() > due:
                from rich.console import Console
                from rich.progress import MofNCompleteColumn, Progress

                columns = (*Progress.get_default_columns(), MofNCompleteColumn())
                bar = stack.enter_context(Progress(*columns, console=Console(stderr=True), transient=True))
                bar.add_task("Checking members", total=total)
            if bar is not None:
                bar.update(bar.task_ids[0], completed=done, total=total)

        yield advance
