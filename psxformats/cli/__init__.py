"""The command line. Each module in `commands` is one command."""

from __future__ import annotations

import importlib
import logging
import os
import pkgutil
import sys
from typing import Annotated

import typer

import psxformats
from psxformats.cli import commands
from psxformats.cli.console import MessageHandler, complain
from psxformats.errors import Error, UsageError


def _show_version(asked: bool) -> None:
    if asked:
        print(f"psxformats {psxformats.__version__}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Opens everything on a PlayStation 1 disc.

    Example: psxformats extract game.cue -o out
    """


def build_app(only: str | None = None) -> typer.Typer:
    """With `only`, the other commands are not imported, which shortens every start."""
    app = typer.Typer(
        name="psxformats",
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(_top)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [only] if only in names else names:
        command = importlib.import_module(f"{commands.__name__}.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    for name in ("psxformats", "psxcodecs"):
        logging.getLogger(name).handlers = [MessageHandler()]
        logging.getLogger(name).setLevel(logging.INFO)
    try:
        try:
            build_app(arguments[0] if arguments else None)(arguments, prog_name="psxformats")
        finally:
            sys.stdout.flush()
    except Error as error:
        complain(str(error))
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except KeyboardInterrupt:
        complain("interrupted; no file is left half written")
        sys.exit(130)
    except BrokenPipeError:
        # Python would complain of the closed pipe again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
