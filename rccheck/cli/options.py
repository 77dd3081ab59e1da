"""The options that several commands share."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])
REFERENCE_SUFFIXES = {".txt": "text", ".json": "json", ".md": "markdown"}
PATH = click.Path(path_type=Path, readable=False)
"""Not opened here: a file that cannot be read is one error in the report, and the others are still checked."""


def _settings(context: click.Context, parameter: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.partition("="))
        if not name or not value:
            raise click.BadParameter(f'{text!r} is not FIELD=VALUE. Write it like --set "cover=30 mm"')
        if settings.setdefault(name, value) != value:
            raise click.BadParameter(f"{name!r} is given two values. Keep one")
    return settings


def _unless_dash(context: click.Context, parameter: click.Parameter, path: Path | None) -> Path | None:
    return None if path == Path("-") else path


def _together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return apply


def _repeatable(*names: str, metavar: str, help: str, **more: Any) -> Callable[[Command], Command]:
    return click.option(*names, multiple=True, metavar=metavar, help=f"{help} Repeatable.", **more)


files = click.argument("files", nargs=-1, required=True, type=PATH, metavar="FILE...")
output = click.option(
    "--output", "-o", type=PATH, callback=_unless_dash, help="Write this file instead of standard output."
)
waivers = click.option("--waivers", type=PATH, metavar="FILE", help="Accepted findings, with reason and approver.")
reading = _together(
    _repeatable(
        "--set", "settings", metavar="FIELD=VALUE", callback=_settings, help="A default for what the files leave out."
    ),
    _repeatable("--cases", metavar="PATTERN", help="Use only these load combinations of an analysis file."),
    click.option("--labels", type=PATH, metavar="FILE", help="A table that maps analysis labels to marks."),
    _repeatable("--headers", type=PATH, metavar="FILE", help="Your office's words for a schedule's columns."),
)
rulebook = _together(
    _repeatable("--rules", type=PATH, metavar="DIR", help="Extra rule files; a known id is replaced."),
    click.option("--amendments", type=int, metavar="N", help="Apply amendments 1 to N only; 0 is the first printing."),
)
scope = _together(
    _repeatable("--select", metavar="WORDS", help="Only these rule ids, id prefixes, clauses or groups."),
    _repeatable("--ignore", metavar="WORDS", help="Leave out these rule ids, id prefixes, clauses or groups."),
)


def formats(suffixes: Mapping[str, str]) -> Callable[[Command], Command]:
    """--format and --output. `suffixes` maps a file's suffix to its format, the default first."""
    names = list(dict.fromkeys(suffixes.values()))
    help = f"By default, what the suffix of --output stands for, or else {names[0]}."
    return _together(click.option("--format", "form", type=click.Choice(names, False), help=help), output)


def paths_in(options: Mapping[str, Any]) -> list[Path]:
    """Every file or folder that the options name."""
    values = [item for value in options.values() for item in (value if isinstance(value, tuple) else (value,))]
    return [value for value in values if isinstance(value, Path)]
