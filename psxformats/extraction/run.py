"""One extraction, from a path to a folder."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from psxformats.engine import Engine
from psxformats.errors import UnknownFormatError, UsageError
from psxformats.export.output import Output
from psxformats.extraction.gallery import write_gallery
from psxformats.extraction.jobs import Jobs
from psxformats.extraction.report import Item, manifest
from psxformats.extraction.walk import Walk
from psxformats.sources.files import DiskFolder, File


def extract(
    engine: Engine,
    path: Path,
    folder: Path,
    raw: bool,
    format: str | None,
    force: bool,
    advance: Callable[[float], None],
) -> list[Item]:
    output = Output(folder, force, [path, *path.parents])
    jobs = Jobs(output, engine.options, advance)
    walk, is_complete = Walk(engine, jobs, raw), False
    try:
        if path.is_dir():
            if format:
                raise UsageError("--format is for one file, not a folder")
            files = _files_in(path, folder)
            output.protect(Path(file.path) for _, file in files)
            walk.add_files(files)
        else:
            _add_file(engine, path, format, walk, output)
        is_complete = True
    finally:
        jobs.finish(wait=is_complete)
    if walk.has_gallery and any(item.outputs for item in walk.items):
        write_gallery(output, manifest(path.resolve().name, walk.items))
    return walk.items


def _add_file(engine: Engine, path: Path, format: str | None, walk: Walk, output: Output) -> None:
    try:
        asset = engine.open_path(path, format)
    except UnknownFormatError:
        if not format:
            walk.add_hits(engine.file_at(path))
        if not walk.items:
            raise
        return
    output.protect(map(Path, (asset.path, *asset._origin.subject.used)))
    walk.add_asset(asset, path.name)


def _files_in(root: Path, output: Path) -> list[tuple[Sequence[str], File]]:
    files: list[tuple[Sequence[str], File]] = []
    for path, subfolders, _ in os.walk(root):
        subfolders[:] = sorted(name for name in subfolders if Path(path, name).resolve() != output.resolve())
        folder = DiskFolder(Path(path))
        files += [(Path(path).relative_to(root).parts, folder.file(name)) for name in folder.names()]
    return files
