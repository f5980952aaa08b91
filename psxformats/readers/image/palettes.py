"""A picture's palettes: its own, those of `--clut`, or those of a file beside it."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.colours import rgba_of, words_in
from psxformats.assets.image import Image
from psxformats.assets.member import index_name
from psxformats.assets.origin import Origin
from psxformats.errors import Error, UnknownFormatError
from psxformats.readers.image.section import PaletteFile
from psxformats.sources.files import DiskFolder, File
from psxformats.sources.source import MemorySource, Source

_COLOUR_SIZES = {"console": 2, "rgb": 3, "rgb6": 3, "bgrx": 4, "grey": 1}
_LARGEST_BARE_PALETTE = 0x10000


@dataclass(frozen=True)
class Palettes:
    data: Source
    # The colours in each row; 0 where there are no rows.
    row: int = 0
    format: str = "console"

    @property
    def count(self) -> int:
        return self.data.size // _COLOUR_SIZES[self.format]

    @property
    def width(self) -> int:
        return min(self.row or self.count, self.count)

    def rgba(self, transparency: str) -> Bytes:
        """All the colours, in one list."""
        if self.format == "console":
            return rgba_of(words_in(self.data.read()), transparency)
        size = _COLOUR_SIZES[self.format]
        levels = np.frombuffer(self.data.read(0, self.count * size), np.uint8).reshape(-1, size)
        if self.format == "rgb6":
            return opaque((levels << 2 | levels >> 4 & 3).astype(np.uint8))
        return opaque(levels[:, 2::-1] if self.format == "bgrx" else levels)


def opaque(levels: Bytes) -> Bytes:
    """RGBA from RGB, or from grey with one channel."""
    rgba = np.full((*levels.shape[:-1], 4), 255, np.uint8)
    rgba[..., :3] = levels
    return rgba


def in_rows(colours: Bytes, width: int) -> Bytes:
    return np.pad(colours, ((0, -len(colours) % width), (0, 0))).reshape(-1, width, 4)


def for_indexes(palettes: Palettes | None, indexes: Bytes, count: int, origin: Origin) -> Bytes:
    """Palettes x `count` x RGBA."""
    if palettes is None:
        return opaque(np.linspace(0, 255, count).astype(np.uint8)[None, :, None])
    colours = palettes.rgba(origin.engine.options.transparency)
    width, highest = min(palettes.width, count), int(indexes.max(initial=0))
    if highest >= width and len(colours) % count == 0:
        width = count  # Some tools store 256 colours as a square of 16 x 16.
    if highest >= width:
        cause = f"uses the index {highest}, but its palette has {width} colours; those pixels are left transparent"
        origin.subject.report("beyond_palette", cause)
    return np.pad(in_rows(colours, width), ((0, 0), (0, count - width), (0, 0)))


def borrowed(wanted: PaletteFile | None, origin: Origin) -> Palettes | None:
    clut = origin.engine.options.clut
    if clut and Path(origin.file.path) != Path(clut):
        file = DiskFolder(Path(clut).parent).file(Path(clut).name)
        palettes = _palettes_of(file, None, origin)
        if palettes is None:
            raise Error("has no palette", file.path)
        return palettes
    for file, format in _candidates(wanted, origin.file) if wanted else ():
        with contextlib.suppress(Error):
            if palettes := _palettes_of(file, format, origin):
                return palettes
    return None


def _candidates(wanted: PaletteFile, file: File) -> Iterator[tuple[File, str | None]]:
    names: list[tuple[str, str | None]] = [(name, None) for name in wanted.name]
    if wanted.format and file.name.isdecimal():
        names += [(index_name(int(file.name) + step), wanted.format) for step in (1, -1)]
    for name, format in names:
        with contextlib.suppress(Error):
            if found := file.companion(name):
                yield found, format


def _palettes_of(file: File, format: str | None, origin: Origin) -> Palettes | None:
    try:
        # Without its folder, it cannot look for a palette in turn.
        asset = origin.engine.open(replace(file, folder=None), format)
    except UnknownFormatError:
        if format or not 0 < file.source.size <= _LARGEST_BARE_PALETTE or file.source.size % 32:
            return None
        return Palettes(origin.subject.use(file).source)
    if not isinstance(asset, Image):
        return None
    stored = asset._stored()
    block = stored.palette or (stored.pixels if stored.bits in (16, None) else None)
    if block is None:
        return None
    origin.subject.use(file)
    return Palettes(MemorySource(block.words.tobytes()), block.words.shape[1])
