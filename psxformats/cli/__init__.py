"""The command line. Each module in `commands` is one command."""

from __future__ import annotations

import importlib
import logging
import os
import pkgutil
import sys

import click

import psxformats
from psxformats.cli import commands
from psxformats.cli.console import MessageHandler, complain
from psxformats.errors import Error, UsageError


class _Commands(click.Group):
    """Imports only the command that is run, which shortens every start."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 110})
@click.version_option(psxformats.__version__, message="psxformats %(version)s")
def app() -> None:
    """Opens everything on a PlayStation 1 disc. A path may continue into containers: game.cue/DATA/PACK.1/0001

    Example: psxformats extract game.cue -o out
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    for name in ("psxformats", "psxcodecs"):
        logging.getLogger(name).handlers = [MessageHandler()]
        logging.getLogger(name).setLevel(logging.INFO)
    try:
        try:
            status = app.main(arguments, "psxformats", standalone_mode=False, windows_expand_args=False)
        finally:
            sys.stdout.flush()
    except Error as error:
        complain(str(error))
        status = 2 if isinstance(error, UsageError) else 1
    except click.ClickException as error:
        error.show()
        status = error.exit_code
    except (click.Abort, KeyboardInterrupt):
        complain("interrupted; no file is left half written")
        status = 130
    except BrokenPipeError:
        # Python would complain of the closed pipe again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    sys.exit(status or 0)
