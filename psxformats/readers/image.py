"""The `image` section: uncompressed pixels, direct or through palettes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.image import Image, Picture
from psxformats.assets.origin import Origin
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.source import Source

_DEPTHS = (4, 8, 16, 24)


@dataclass
class Section:
    width: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    height: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    bits: Expression[int] = key(keys.INTEGER, "For each pixel: 4 or 8 (indexed), 16 or 24.", required=True)
    pixels: Expression[Source] | None = key(keys.VIEW, "Rows from the top. By default, the whole file or member.")
    stride: Expression[int] | None = key(keys.INTEGER, "The bytes from one row to the next, if rows are padded.")
    palette: Expression[Source] | None = key(keys.VIEW, "16-bit colours: one palette or several. Without it, grey.")
    colors: Expression[int] | None = key(keys.INTEGER, "The colours in each palette, if fewer than `bits` can index.")


SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "image"


def read(section: Section, origin: Origin, scope: Scope | None = None) -> Image:
    scope = scope or origin.scope
    width, height, bits = section.width(scope), section.height(scope), section.bits(scope)
    if bits not in _DEPTHS or width < 0 or height < 0:
        raise origin.error(f"{width} x {height} pixels of {bits} bits are no picture")
    pixels = value_of(section.pixels, scope, origin.file.source)
    palette = value_of(section.palette, scope, None)
    if palette and not width * height:
        return _palette_as_picture(origin, palette, value_of(section.colors, scope, 16))
    stride = max(value_of(section.stride, scope, 0), -(-width * bits // 8))
    colors = min(value_of(section.colors, scope, 1 << bits) or 1 << bits, 1 << bits)
    if pixels.size < stride * height:
        origin.subject.report("cut_off", f"is cut off: {pixels.size // stride} of its {height} rows are there")
    if bits <= 8 and not (palette and palette.size):
        origin.subject.report("no_palette", "has no palette, and is shown in grey", harmless=True)

    def decode() -> Picture:
        rows = np.frombuffer(pixels.read(0, stride * height).ljust(stride * height, b"\0"), np.uint8)
        rows = rows.reshape(height, stride)
        if bits <= 8:
            indexes = np.stack([rows & 15, rows >> 4], axis=2).reshape(height, stride * 2) if bits == 4 else rows
            return Picture(np.ascontiguousarray(indexes[:, :width]), _palettes(palette, colors, 1 << bits))
        if bits == 16:
            return Picture(rgba_of(rows[:, : width * 2].tobytes()).reshape(height, width, 4))
        rgb = rows[:, : width * 3].reshape(height, width, 3)
        return Picture(np.pad(rgb, ((0, 0), (0, 0), (0, 1)), constant_values=255))

    return Image(origin, width, height, decode)


def rgba_of(data: bytes) -> Bytes:
    """The console's 16-bit colours, of which 0000h is transparent."""
    words = np.frombuffer(data, "<u2", len(data) // 2)
    levels = words[:, None] >> np.array([0, 5, 10], np.uint16) & 31
    return np.column_stack([levels << 3 | levels >> 2, (words != 0) * 255]).astype(np.uint8)


def _palettes(palette: Source | None, colors: int, indexes: int) -> Bytes:
    if palette is None or palette.size < 2:
        grey = np.linspace(0, 255, indexes).astype(np.uint8)
        return np.column_stack([grey, grey, grey, np.full(indexes, 255, np.uint8)])[None]
    stored = rgba_of(palette.read())
    palettes = np.pad(stored, ((0, -len(stored) % colors), (0, 0))).reshape(-1, colors, 4)
    return np.pad(palettes, ((0, 0), (0, indexes - colors), (0, 0)))


def _palette_as_picture(origin: Origin, palette: Source, colors: int) -> Image:
    origin.subject.report("no_pixels", "has a palette and no pixels; the palette is shown", harmless=True)
    swatches = _palettes(palette, max(colors, 1), max(colors, 1))
    return Image(origin, swatches.shape[1], len(swatches), lambda: Picture(swatches))
