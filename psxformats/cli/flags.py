"""Flags that several commands share."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from psxformats.engine import Engine
from psxformats.errors import UsageError
from psxformats.options import Options

PATH = click.Path(path_type=Path)
JSON = click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
FORCE = click.option("--force", "-f", is_flag=True, help="Overwrite files that exist.")
FORMAT = click.option("--format", metavar="ID", help="Read it as this format.")


def with_engine(*stages: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command the flags of `Options` for these stages, and passes it an `Engine` as its first argument."""
    fields = [field for field in dataclasses.fields(Options) if field.metadata["stage"] in stages]

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @functools.wraps(command)
        def run(**arguments: Any) -> None:
            given = [(field, arguments.pop(field.name)) for field in fields]
            options = Options(**{field.name: _parsed(field, text) for field, text in given if text is not None})
            command(Engine(options), **arguments)

        return functools.reduce(lambda inner, field: _option(field)(inner), reversed(fields), run)

    return decorate


def _flag_name(field: dataclasses.Field[Any]) -> str:
    return "--" + field.name.replace("_", "-")


def _option(field: dataclasses.Field[Any]) -> Callable[[Any], Any]:
    name, help = _flag_name(field), field.metadata["help"]
    if isinstance(field.default, bool):
        return click.option(name + f"/--no-{name[2:]}" * field.default, is_flag=True, default=field.default, help=help)
    return click.option(name, metavar=field.metadata["metavar"], multiple=field.default == (), help=help)


def _parsed(field: dataclasses.Field[Any], given: str | bool | tuple[str, ...]) -> Any:
    parse = field.metadata["parse"]
    try:
        return tuple(map(parse, given)) if isinstance(given, tuple) else parse(given)
    except ValueError as error:
        raise UsageError(f"{_flag_name(field)}: {error}") from None
