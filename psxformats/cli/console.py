"""What commands print: results on standard output, and all else on standard error."""

from __future__ import annotations

import contextlib
import json
import logging
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

import click

from psxformats.errors import Problem

_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f]")


def plain(text: str) -> str:
    """Names from a disc must not steer the terminal."""
    return _CONTROL.sub(lambda match: f"\\x{ord(match[0]):02x}", text)


def say(text: str = "") -> None:
    print(plain(text))


def note(text: str) -> None:
    print(plain(text), file=sys.stderr)


def complain(text: str) -> None:
    note(f"psxformats: {text}")


def print_json(document: Any) -> None:
    print(json.dumps(document, indent=2))


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row))
        say("  ".join(cells).rstrip())


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def problems_as_json(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return [asdict(problem) for problem in problems]


def finish(problems: Sequence[Problem], shown: int = 20) -> None:
    """Reports damage, one line for each file, and ends the command with status 1 if there was any."""
    by_file: dict[str | None, list[Problem]] = {}
    for problem in problems:
        if not problem.harmless:
            by_file.setdefault(problem.file, []).append(problem)
    for found in list(by_file.values())[:shown]:
        complain(str(found[0]) + (f" (and {counted(len(found) - 1, 'more problem')})" if found[1:] else ""))
    if len(by_file) > shown:
        complain(f"and {counted(len(by_file) - shown, 'more damaged file')}; --json lists them all")
    if by_file:
        raise click.exceptions.Exit(1)


class MessageHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.WARNING:
            complain(f"warning: {record.getMessage()}")
        elif sys.stderr.isatty():
            note(record.getMessage())


@contextlib.contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    """Gives a function that adds a share of the whole. The bar shows only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda share: None
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(plain(title), total=1)
        yield lambda share: bar.advance(task, share)
