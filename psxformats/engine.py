"""Joins the stages: a catalogue and options in, assets out."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Iterator
from pathlib import Path

from psxformats.assets.asset import Asset
from psxformats.assets.hit import Hit
from psxformats.assets.member import Member
from psxformats.detect.cache import Stamp, stamp
from psxformats.detect.catalogue import Catalogue, schema_files
from psxformats.detect.detector import Detector
from psxformats.detect.locations import standard_locations
from psxformats.errors import Error
from psxformats.options import Options
from psxformats.schema.schema import Schema
from psxformats.sources.files import DiskFolder, File


def catalogue_with(locations: tuple[Path, ...]) -> Catalogue:
    """Shared between calls, until a schema in one of these locations changes."""
    return _catalogue(locations, tuple(stamp(path) for location in locations for path in schema_files(location)))


@functools.lru_cache(maxsize=8)
def _catalogue(locations: tuple[Path, ...], stamps: tuple[Stamp, ...]) -> Catalogue:
    return Catalogue(locations)


class Engine:
    def __init__(self, options: Options | None = None) -> None:
        self.options = options or Options()
        self.catalogue = catalogue_with((*standard_locations(), *map(Path, self.options.schema)))
        self.detector = Detector(self, self.catalogue)

    def with_options(self, options: Options) -> Engine:
        return Engine(options)

    def schema(self, format: str) -> Schema:
        return self.catalogue.schema(format)

    def open(self, file: File, format: str | Schema | None = None) -> Asset:
        if format is None:
            return self.detector.open(file)
        return self.detector.open_as(file, format if isinstance(format, Schema) else self.schema(str(format)))

    def volumes(self, file: File) -> list[Asset]:
        return self.detector.volumes(file)

    def scan(self, file: File, start: int = 0, stop: int | None = None) -> Iterator[Hit]:
        from psxformats.detect.scan import scan

        return scan(self, self.catalogue, file, start, file.source.size if stop is None else stop)

    def file_at(self, path: str | os.PathLike[str]) -> File:
        file, member = self.locate(path)
        return member._load()[0] if member else file

    def locate(self, path: str | os.PathLike[str]) -> tuple[File, Member | None]:
        """The file on disk that a path starts with, and the member of it that the rest names."""
        whole = Path(path)
        try:
            on_disk = next((part for part in (whole, *whole.parents) if part.exists()), whole)
            if not on_disk.is_file():
                is_there = on_disk == whole and whole.exists()
                kind = "is a folder, not a file" if whole.is_dir() else "is not an ordinary file"
                raise Error(kind if is_there else "there is no such file", str(path))
        except (OSError, ValueError) as error:
            raise Error(f"cannot be read ({getattr(error, 'strerror', error)})", str(path)) from None
        file = DiskFolder(on_disk.parent).file(on_disk.name)
        return file, None if on_disk == whole else self.open(file).member(whole.relative_to(on_disk).as_posix())

    def open_path(self, path: str | os.PathLike[str], format: str | None = None) -> Asset:
        file, member = self.locate(path)
        asset = member.open(format) if member else self.open(file, format)
        asset._opened_from = file.folder
        return asset

    def export(self, asset: Asset, path: Path, options: Options) -> None:
        self.write(asset, path, options, overwrite=True, advance=lambda share: None)

    def mime_bundle(self, asset: Asset) -> dict[str, str]:
        from psxformats.export.notebook import mime_bundle

        return mime_bundle(asset)

    def write(
        self, asset: Asset, path: Path, options: Options, overwrite: bool, advance: Callable[[float], None]
    ) -> Asset:
        """Returns the asset that was written: that inside a compressed file, if it is one."""
        from psxformats.export.output import Output
        from psxformats.export.target import Target
        from psxformats.export.writers import writer_named, writers_for

        while not writers_for(asset) and len(asset.members) == 1:
            asset = asset[0]
        inputs = [Path(asset.path), *Path(asset.path).parents, *map(Path, asset._origin.subject.used)]
        target = Target(Output(path.parent, overwrite, inputs), (path.name,), options, advance)
        writer_named(asset, path.suffix).write(asset, target)
        return asset
