import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from psxformats.cli.console import counted, finish, print_json, problems_as_json, progress_bar, say
from psxformats.cli.flags import AsJson, Force, FormatId, with_engine
from psxformats.engine import Engine
from psxformats.errors import UsageError
from psxformats.export.extract import Extraction
from psxformats.export.output import Output
from psxformats.export.report import Item
from psxformats.sources.files import DiskFolder, File


@with_engine("read", "decode", "write", "extract", "jobs")
def command(
    engine: Engine,
    path: Annotated[str, typer.Argument(metavar="PATH", help="A disc image, an archive, any other file, or a folder.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Where to write. By default, NAME_extracted.")
    ] = None,
    raw: Annotated[bool, typer.Option("--raw", help="Write the members themselves, one level deep.")] = False,
    format: FormatId = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Opens everything, all the way down, and writes pictures, sounds and movies.

    Example: psxformats extract game.cue -o out
    """
    output = output or Path(f"{Path(path).resolve().stem}_extracted")
    items = run(engine, path, output, raw, format, force)
    if as_json:
        print_json({"output": str(output), "items": [_as_json(item) for item in items]})
    elif len(items) > 1 or not items[0].is_damaged if items else True:
        summarise(items, output)
    finish([problem for item in items for problem in item.problems])


def run(engine: Engine, path: str, folder: Path, raw: bool, format: str | None, force: bool) -> list[Item]:
    if Path(path).is_dir():
        if format:
            raise UsageError("--format is for one file, not a folder")
        files, asset = _files_in(Path(path), folder), None
        inputs = [Path(file.path) for _, file in files]
    else:
        files, asset = [], engine.open_path(path, format)
        inputs = [Path(path), *Path(path).parents, *map(Path, (asset.path, *asset._origin.subject.used))]
    with (
        progress_bar(Path(path).name) as advance,
        Extraction(engine, Output(folder, force, inputs), raw, advance) as extraction,
    ):
        if asset:
            extraction.add_asset(asset, Path(path).name)
        else:
            extraction.add_files(files)
    return extraction.items


def _files_in(root: Path, output: Path) -> list[tuple[Sequence[str], File]]:
    files: list[tuple[Sequence[str], File]] = []
    for path, subfolders, _ in os.walk(root):
        subfolders[:] = sorted(name for name in subfolders if Path(path, name).resolve() != output.resolve())
        folder = DiskFolder(Path(path))
        files += [(Path(path).relative_to(root).parts, folder.file(name)) for name in folder.names()]
    return files


def summarise(items: Sequence[Item], output: Path) -> None:
    kinds = Counter(item.kind or "file" for item in items if item.outcome == "converted")
    outcomes = Counter(item.outcome for item in items)
    say(f"Wrote {counted(sum(len(item.outputs) for item in items), 'file')} to {output}")
    lines = {
        "converted": ", ".join(counted(count, kind) for kind, count in kinds.most_common()),
        "copied": outcomes["copied"] and counted(outcomes["copied"], "file"),
        "unknown": outcomes["unknown"] and counted(outcomes["unknown"], "file") + ", copied unchanged",
        "damaged": (damaged := sum(item.is_damaged for item in items)) and counted(damaged, "file"),
    }
    for label, text in lines.items():
        if text:
            say(f"  {label + ':':<11}{text}")


def _as_json(item: Item) -> dict[str, object]:
    outputs = ["/".join(parts) for parts in item.outputs]
    return vars(item) | {"outputs": outputs, "problems": problems_as_json(item.problems)}
