from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

from psxformats.cli.console import counted, finish, print_json, progress_bar, say
from psxformats.cli.flags import FORCE, FORMAT, JSON, PATH, with_engine
from psxformats.engine import Engine
from psxformats.extraction.gallery import PAGE
from psxformats.extraction.report import Item, manifest
from psxformats.extraction.run import extract


@click.command()
@click.argument("path")
@click.option("--output", "-o", metavar="DIR", type=PATH, help="Where to write. By default, NAME_extracted.")
@click.option("--raw", is_flag=True, help="Write the members themselves, one level deep.")
@FORMAT
@FORCE
@JSON
@with_engine("read", "decode", "write", "extract", "jobs")
def command(
    engine: Engine, path: str, output: Path | None, raw: bool, format: str | None, force: bool, as_json: bool
) -> None:
    """Writes all the pictures, sounds and movies in a disc or file.

    It opens archives all the way down, and copies what it cannot convert. PATH may also be a folder.

    Example: psxformats extract game.cue -o out
    """
    output = output or Path(f"{Path(path).resolve().stem}_extracted")
    with progress_bar(Path(path).name) as advance:
        items = extract(engine, Path(path), output, raw, format, force, advance)
    if as_json:
        print_json(manifest(Path(path).name, items))
    elif len(items) != 1 or not items[0].is_damaged:
        summarise(items, output)
    finish([problem for item in items for problem in item.problems])


def summarise(items: Sequence[Item], output: Path) -> None:
    kinds = Counter(
        "other file" if item.kind in ("data", "archive") else str(item.kind)
        for item in items
        if item.outcome == "converted"
    )
    outcomes = Counter(item.outcome for item in items)
    say(f"Wrote {counted(sum(len(item.outputs) for item in items), 'file')} to {output}")
    lines = {
        "converted": ", ".join(counted(count, kind) for kind, count in kinds.most_common()),
        "copied": outcomes["copied"] and counted(outcomes["copied"], "file"),
        "unknown": outcomes["unknown"] and counted(outcomes["unknown"], "file") + ", copied unchanged",
        "skipped": outcomes["skipped"] and f"{counted(outcomes['skipped'], 'link')} or the like",
        "damaged": (damaged := sum(item.is_damaged for item in items)) and counted(damaged, "file"),
        "gallery": output / PAGE if (output / PAGE).is_file() else None,
    }
    for label, text in lines.items():
        if text:
            say(f"  {label + ':':<11}{text}")
