"""The command line."""

from importlib import import_module

import click

from rccheck.version import __version__

_COMMANDS = ("check",)


class _Commands(click.Group):
    """Each command is the function `command` in the module of its name, imported when it is wanted."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"rccheck.cli.{cmd_name}").command if cmd_name in _COMMANDS else None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="rccheck", message="%(prog)s %(version)s")
def cli() -> None:
    """Checks reinforced-concrete designs against IS 456:2000."""


def main() -> None:
    cli(prog_name="rccheck")
