"""The command line. Each command is the function `command` in the module of its name, and returns the exit code."""

import gc
import sys
from importlib import import_module
from typing import Any

import click

from rccheck.version import __version__

_COMMANDS = {
    "check": "Check a submission and report the findings.",
    "diff": "Compare a revised submission with the one before.",
    "convert": "Write what was understood as an editable submission.",
    "template": "Write a workbook for a consultant to fill in.",
    "rules": "List the rules, or test your own.",
    "explain": "Show a rule's formula, inputs, amendments and examples.",
    "coverage": "List each clause as checked, not checked yet, or not a check.",
    "schema": "Print the JSON Schema of a kind of file.",
}
ERROR, INTERRUPTED = 2, 130


def _reasons(error: Exception) -> list[str]:
    from rccheck.model.problems import InputError
    from rccheck.reports.summary import remark_text

    if isinstance(error, InputError):
        return [remark_text(problem) for problem in error.problems]
    if isinstance(error, MemoryError):
        return ["there is not enough memory. Check fewer members at a time"]
    if sys.flags.dev_mode:
        raise error
    return [f"a fault in rccheck stopped the run: {error!r}. Set PYTHONDEVMODE=1 to see where, and please report it"]


def _import_pint_alone() -> None:
    """pint imports numpy wherever it finds it. No rule needs it, and it is a good part of a short run."""
    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        try:
            import_module("pint")
        finally:
            del sys.modules["numpy"]


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        # click would import every command to list it.
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"rccheck.cli.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        """Left to click and Python, Ctrl-C and a crash would both exit with 1, which here means a failed design."""
        try:
            _import_pint_alone()
            from rccheck.cli import terminal

            terminal.prepare()
            code = super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            code = INTERRUPTED
        except click.UsageError as error:
            terminal.tell(f"error: {' '.join(error.format_message().split())}")
            terminal.tell(f"See `{(error.ctx or ctx).command_path} --help`.")
            code = ERROR
        except click.exceptions.Exit:
            raise
        except Exception as error:
            for reason in _reasons(error):
                terminal.tell(f"error: {reason}")
            code = ERROR
        ctx.exit(code)


@click.group(
    "rccheck", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, message="rccheck %(version)s")
def cli() -> None:
    """Checks reinforced-concrete designs against IS 456:2000.

    Start with `rccheck check FILE`.
    """


def main() -> None:
    # A check makes millions of objects that live to the end. Collecting as often as Python likes only slows it.
    gc.set_threshold(500_000, 10, 1000)
    try:
        cli(prog_name="rccheck")
    finally:
        gc.freeze()
