"""Flags that several commands share."""

from __future__ import annotations

import dataclasses
import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from psxformats.engine import Engine
from psxformats.errors import UsageError
from psxformats.options import Options

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
Force = Annotated[bool, typer.Option("--force", "-f", help="Overwrite files that exist.")]
FormatId = Annotated[str | None, typer.Option("--format", metavar="ID", help="Read it as this format.")]
InputPath = Annotated[str, typer.Argument(metavar="PATH", help="A file. The path may continue into a container.")]


def with_engine(*stages: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command the flags of `Options` for these stages, and passes it an `Engine` as its first argument."""
    fields = [field for field in dataclasses.fields(Options) if field.metadata.get("stage") in stages]

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @functools.wraps(command)
        def run(**arguments: Any) -> None:
            given = [(field, arguments.pop(field.name)) for field in fields]
            options = Options(**{field.name: _parsed(field, text) for field, text in given if text is not None})
            command(Engine(options), **arguments)

        own = list(inspect.signature(command, eval_str=True).parameters.values())[1:]
        parameters = [*own, *map(_parameter, fields)]
        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return run

    return decorate


def _flag_name(field: dataclasses.Field[Any]) -> str:
    return "--" + field.name.replace("_", "-")


def _parameter(field: dataclasses.Field[Any]) -> inspect.Parameter:
    name, metavar = _flag_name(field), field.metadata["metavar"]
    kind: Any = list[str] | None if isinstance(field.default, tuple) else str | None
    if isinstance(field.default, bool):
        name, metavar, kind = name + (f"/--no-{name[2:]}" if field.default else ""), None, bool | None
    option = typer.Option(name, metavar=metavar, help=field.metadata["help"])
    return inspect.Parameter(
        field.name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=Annotated[kind, option]
    )


def _parsed(field: dataclasses.Field[Any], given: str | bool | list[str]) -> Any:
    parse = field.metadata["parse"]
    try:
        return tuple(map(parse, given)) if isinstance(given, list) else parse(given)
    except ValueError as error:
        raise UsageError(f"{_flag_name(field)}: {error}") from None
