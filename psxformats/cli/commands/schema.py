import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

from psxformats.cli.console import complain, counted, print_json, say
from psxformats.cli.flags import FORCE, JSON, PATH, with_engine
from psxformats.describe.trial import Trial, try_schema
from psxformats.engine import Engine
from psxformats.errors import UsageError
from psxformats.export.output import Output
from psxformats.readers import SECTIONS
from psxformats.schema.schema import read_schema

_SHOWN = 20


@click.group()
def command() -> None:
    """Helps to write a schema.

    Example: psxformats schema new my_game_pak
    """


@command.command()
@click.argument("name", type=PATH)
@FORCE
def new(name: Path, force: bool) -> None:
    """Writes a commented, working schema to start from.

    Example: psxformats schema new my_game_pak
    """
    from psxformats.templating import render

    id = name.name.removesuffix(".ksy")
    if not re.fullmatch(r"[a-z][a-z0-9_]*", id):
        raise UsageError(f"'{id}' is not a format id: use a-z, then a-z, 0-9 and _")
    with Output(name.parent, force).create((f"{id}.ksy",)) as file:
        file.write(render("starter.ksy", id=id, title=id.replace("_", " ").capitalize()).encode())
    path = name.with_name(f"{id}.ksy")
    say(f"Wrote {path}. Edit it, then run: psxformats schema check {path} SAMPLE")


@command.command()
@JSON
def reference(as_json: bool) -> None:
    """Prints every key of the card. With --json, as a JSON Schema for editors.

    Example: psxformats schema reference --json > card.schema.json
    """
    from psxformats.describe.card_reference import json_schema, reference_markdown

    if as_json:
        print_json(json_schema())
    else:
        print(reference_markdown(), end="")


@command.command()
@click.argument("file", type=PATH)
@click.argument("samples", metavar="[SAMPLE]...", nargs=-1)
@JSON
@with_engine("read")
def check(engine: Engine, file: Path, samples: tuple[str, ...], as_json: bool) -> None:
    """Finds mistakes in a schema, and tries it on samples.

    Example: psxformats schema check my_game_pak.ksy LEVEL1.PAK
    """
    folders = [file.resolve().parent, *engine.options.schema]
    schema = read_schema(file, folders, SECTIONS)
    engine.catalogue.check_references(schema)
    engine = Engine(replace(engine.options, schema=(*engine.options.schema, file)))
    trials = [try_schema(engine, schema.id, sample) for sample in samples]
    if as_json:
        print_json({"format": schema.id, "samples": [vars(trial) for trial in trials]})
    else:
        say(f"{file}: '{schema.id}' has no mistakes")
        for trial in trials:
            _show(trial)
    if any(trial.faults for trial in trials):
        raise click.exceptions.Exit(1)


def _show(trial: Trial) -> None:
    say()
    say(f"{trial.path}: {trial.detection}")
    members = [f"{each['size']:>10}  {each['path']}  {each['format'] or ''}".rstrip() for each in trial.members]
    _listed(counted(len(members), "member"), members)
    gaps = [f"{gap['size']:>10}  at {gap['offset']:#x}" for gap in trial.gaps if not gap["is_padding"]]
    _listed("bytes that nothing explains", gaps)
    padding = sum(gap["size"] for gap in trial.gaps if gap["is_padding"])
    if trial.is_read and not gaps:
        say("  every byte is explained" + (f", but for {counted(padding, 'byte')} of padding" if padding else ""))
    _listed("other formats that claim it", [f"  {rival}" for rival in trial.rivals])
    for fault in trial.faults[:_SHOWN]:
        complain(fault)


def _listed(title: str, lines: Sequence[str]) -> None:
    if lines:
        say(f"  {title}:")
    for line in [*lines[:_SHOWN], *([f"  ... {len(lines) - _SHOWN} more"] if len(lines) > _SHOWN else [])]:
        say(f"  {line}")
