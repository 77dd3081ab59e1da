"""Where a command's result goes: standard output, or a file that is replaced whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from rccheck.cli import terminal
from rccheck.model.problems import InputError
from rccheck.reports.page import USUAL_WIDTH, Page


def format_for(given: str | None, path: Path | None, suffixes: Mapping[str, str]) -> str:
    """The format asked for, else the one that the output's suffix stands for, else the first."""
    if given or path is None:
        return given or next(iter(suffixes.values()))
    if path.suffix.lower() not in suffixes:
        message = f"the name does not tell the format. End it in {', '.join(suffixes)}, or add --format"
        raise InputError.at(str(path), message)
    return suffixes[path.suffix.lower()]


def _same_file(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


class Output:
    """Refuses at once, before any long work, a path that cannot be written or that is one of the `inputs`."""

    def __init__(self, path: Path | None, inputs: Iterable[Path | None] = (), binary: bool = False) -> None:
        self.path = path
        if path is None:
            if binary and terminal.is_terminal(sys.stdout):
                raise InputError.at("--output", "this format cannot be shown on a terminal. Name a file to write")
        elif os.path.isdir(path):
            raise InputError.at(str(path), "is a folder. Give --output the name of a file")
        elif not os.path.isdir(path.parent):
            raise InputError.at(str(path), f"cannot write the file: there is no folder {path.parent}. Create it first")
        elif os.path.exists(path):
            for source in filter(None, inputs):
                if any(_same_file(path, file) for file in (source.rglob("*") if os.path.isdir(source) else [source])):
                    raise InputError.at(str(path), "is also an input, and would be lost. Give --output another name")

    @property
    def exists(self) -> bool:
        return self.path is not None and os.path.isfile(self.path)

    @property
    def width(self) -> int:
        return USUAL_WIDTH if self.path else terminal.width()

    def write(self, content: Page | str | bytes) -> None:
        if self.path is None:
            terminal.show(content)
            return
        try:
            _replace(self.path, content if isinstance(content, bytes) else str(content).encode("utf-8", "replace"))
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or error
            message = f"cannot write the file: {reason}. Close it if it is open, or give --output another name"
            raise InputError.at(str(self.path), message) from None


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not path.is_file():
        # A device or a pipe is written to, never replaced.
        path.write_bytes(data)
        return
    path = Path(os.path.realpath(path))
    if path.exists() and not os.access(path, os.W_OK):
        raise ValueError("it is read-only")
    draft = path.with_name(f".rccheck-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
